using System.Text.RegularExpressions;
using RodCli;

namespace RodFmu.Tests;

public class ReportTests : Scratch
{
    private const string Hostile = "</script><img src=x onerror=alert(1)>_{&";

    [Fact]
    public void RainflowCountsTheStandardsExample()
    {
        // ASTM E1049, figure 6.
        (double Range, double Cycles)[] counted = [(3, 0.5), (4, 1.5), (6, 0.5), (8, 1), (9, 0.5)];
        var rainflow = new Rainflow(1, 4);
        Array.ForEach<double>([-2, 0, 1, 1, -3, 5, 2, -1, 3, -4, 4, -2], rainflow.Add);
        Assert.All(rainflow.EquivalentRanges(2).Zip([1, 4]), pair =>
            Near.Relative(Math.Pow(counted.Sum(bin => bin.Cycles * Math.Pow(bin.Range, pair.Second)) / 2, 1.0 / pair.Second),
                pair.First, 1e-12));
    }

    [Fact]
    public void ALongHistoryIsThinnedButKeepsItsPeak()
    {
        var trace = new Trace(new("x", "", ""));
        for (int time = 0; time < 200_000; time++)
        {
            trace.Add(time, time == 77_777 ? 9 : Math.Sin(time));
        }

        Assert.InRange(trace.History.Count(), 1000, 2400);
        Assert.Contains(new(77_777, 9), trace.History);
    }

    [Theory]
    [InlineData("static", "Mooring stiffness")]
    [InlineData("simulate", "DEL, m = 4")]
    [InlineData("modes", "frequency [Hz]")]
    public void APageIsSelfContainedHasUnitsAndKeepsNamesAsText(string verb, string own)
    {
        string page = Report(verb);
        Assert.All(new[] { own, "z [m]", "Tension [kN]", "Curvature [1/m]", "seabed", "surface", "Elements", "&lt;/script&gt;&lt;img" },
            text => Assert.Contains(text, page));
        Assert.DoesNotMatch("<img|(src|href)=\"(?!data:)|url\\((?!#)|NaN", page);
    }

    [Fact]
    public void InABrowserTheSliderAndTheButtonMoveTheLines()
    {
        string browser = Repository.Peer("RODFMU_BROWSER", "chromium");
        Write("probe.html", Report("simulate").Replace("</body>", """
            <script>
            const seen = [], look = () => seen.push(document.getElementById("label").textContent + "="
                + document.querySelector(".moving polyline").getAttribute("points"));
            look();
            document.getElementById("slider").value = 150;
            document.getElementById("slider").dispatchEvent(new Event("input"));
            look();
            document.getElementById("play").click();
            setTimeout(() => { look(); document.body.textContent = `<<${document.images.length}|${seen.join("|")}>>`; }, 500);
            </script></body>
            """));
        string dom = Run(browser,
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync",
            "--user-data-dir=" + In("profile"), .. Environment.IsPrivilegedProcess
                ? new[] { "--no-sandbox" } : [], "--virtual-time-budget=2000", "--dump-dom", "file://" + In("probe.html"),
        ]).Succeeded().Output;
        string[] seen = Regex.Match(dom, "&lt;&lt;(.*)&gt;&gt;").Groups[1].Value.Split('|');
        Assert.Equal(["0", "t = 0 s", "t = 15 s"], seen[..3].Select(look => look.Split(" s=")[0] + (look == "0" ? "" : " s")));
        Assert.Distinct(seen[1..].Select(look => look.Split(" s=")[1]));
    }

    private string Report(string verb)
    {
        Case model = Parts.Line(0).Change(Cases.Mooring("semi-submersible").With("run.stopTime=25"),
            line => line with { Name = Hostile }) with
        { Name = Hostile };
        Rodfmu(verb, Write("case.toml", CaseWriter.Write(model)), "--report", In("report.html")).Succeeded();
        return Read("report.html");
    }
}
