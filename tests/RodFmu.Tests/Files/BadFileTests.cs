namespace RodFmu.Tests;

/// <summary>An error gives the file, the line, the value and what was expected.</summary>
public class BadFileTests : Scratch
{
    [Theory]
    [InlineData("length = 200.5", "length = -3", "line 3:|line.length|-3|above zero")]
    [InlineData("length = 200.5", "length = nan", "line 3:|line.length")]
    [InlineData("length = 200.5", "length = \"long\"", "line 3:|long|number")]
    [InlineData("length = 200.5", "lenght = 200.5", "line 3:|lenght|Did you mean length?")]
    [InlineData("Cd = 1.2", "Cd = 1.2\nelements = 2000000", "line 9:|2000000|100000")]
    [InlineData("EA = 5.0e+8\n", "", "EA")]
    [InlineData("0, -50]", "0, -60]", "line 15:|tip.startPosition|seabed")]
    [InlineData("0, -50]", "-50]", "line 15:|tip.startPosition")]
    [InlineData("[water]", "[watter]", "line 16:|Did you mean water?")]
    [InlineData("[tip]", "[tip]\ncondition = 'fre'", "line 15:|fre|free")]
    [InlineData("[tip]", "[tip", "line 14:")]
    [InlineData("name =", "format = 2\nname =", "line 1:|format|later release")]
    public void ACaseFile(string from, string to, string words) => Refused(words, "static", Write("bad", Samples.Toml.Replace(from, to)));

    [Theory]
    [InlineData("1 chain 1 2", "1 chian 1 2", "line 14:|chian|Did you mean chain?")]
    [InlineData("1 chain 1 2", "1 chain 1 7", "line 14:|7")]
    [InlineData("200.5 20", "1,200 20", "line 14:|1,200|group thousands")]
    [InlineData("0.1 60.5", "0.1 -60.5", "line 5:|-60.5")]
    [InlineData("2 Coupled", "1 Coupled", "line 10:|line 9")]
    [InlineData("5.0e+8", "SYROPE:rope.dat|1|2", "line 5:|Syrope")]
    [InlineData("--- END", "--- FAILURE ---\n1 2 9 10 0\n--- END", "line 18:|there is no line")]
    public void AMoorDynFile(string from, string to, string words) =>
        Refused(words, "static", Write("bad", Samples.MoorDyn.Replace(from, to)));

    [Theory]
    [InlineData("position[1]", "postion[1]", "line 1:|Did you mean fairlead.position[1]?")]
    [InlineData("current.velocity[2]", "line.length", "line 1:|--set")]
    [InlineData("current.velocity[2]", "fairlead.position[1]", "line 1:|two columns")]
    [InlineData("time,", "zeit,", "line 1:|zeit|expected time")]
    [InlineData("[2]\n", "[2]\ns,kg,m/s\n", "kg|expected m")]
    [InlineData("1.5,", "0.25,", "line 4:|0.25|backwards")]
    [InlineData("1.5,", "#DIV/0!,", "line 4:|#DIV/0!")]
    [InlineData("0.125", "NaN", "line 3:|NaN|finite")]
    [InlineData("0.125", "", "line 3:|fairlead.position[1]")]
    [InlineData("0.125", "0,125", "line 3:|semicolons")]
    [InlineData("1.5,", "0.75,", "ends at t = 0.75|stop time of 1")]
    public void AMotionFile(string from, string to, string words) =>
        Refused(words, "simulate", Write("case", Samples.Toml), "--stop-time", "1", "--input",
            Write("bad", Samples.Motion.Replace(from, to)));

    [Fact]
    public void AFileThatIsMissingEmptyBinaryOrHuge()
    {
        Refused("no such file", "static", In("bad"));
        Refused("empty", "static", Write("bad", "\n"));
        Refused("not a text file", "static", Write("bad", "PK\u0003\u0004\0\0\0\0\0\0x"));
        using (FileStream huge = File.Create(In("bad")))
        {
            huge.SetLength(1L << 32);
        }

        Refused("limit of 16 MB", "static", In("bad"));
    }

    private void Refused(string words, params string[] arguments)
    {
        Outcome outcome = Rodfmu(arguments);
        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.All(words.Split('|').Append(In("bad")), word => Assert.Contains(word, outcome.Messages));
    }
}
