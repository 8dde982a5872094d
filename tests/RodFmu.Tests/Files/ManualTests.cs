using System.Text.RegularExpressions;

namespace RodFmu.Tests;

public class ManualTests
{
    [Theory]
    [InlineData("docs/case-file.md")]
    [InlineData("docs/bodies.md")]
    [InlineData("docs/sea.md")]
    [InlineData("docs/events.md")]
    public void TheCasesOfTheManualStartUnderTension(string page)
    {
        MatchCollection cases = Regex.Matches(File.ReadAllText(Repository.PathOf(page)), "(?s)```toml\n(.*?)```");
        Assert.NotEmpty(cases);
        Assert.All(cases,
            text => Assert.InRange(CaseReader.Read(text.Groups[1].Value, "manual").Started().Run.Simulation.ForceOnB(0).Length, 1e4, 1e7));
    }

    [Fact]
    public void TheTutorialsMoorDynFileHasThePublishedPretension() =>
        Near.Relative(911_089, CaseFile.Load(Repository.PathOf("examples/mooring/oc3-hywind.dat")).Started().Get("line2.tensionB"), 1e-3);

    [Fact]
    public void EveryLinkLeadsToAFileAndAHeading()
    {
        foreach (string page in Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md")))
        {
            foreach (Match link in Regex.Matches(File.ReadAllText(page), @"\]\(([^#)]*)#?([^)]*)\)"))
            {
                string target = link.Groups[1].Length > 0 ? Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value) : page;
                Assert.Contains(link.Groups[2].Value, File.ReadLines(target).Where(line => line.StartsWith('#'))
                    .Select(heading => Regex.Replace(heading.ToLowerInvariant(), "[^a-z0-9 -]", "").Trim().Replace(' ', '-')).Append(""));
            }
        }
    }
}
