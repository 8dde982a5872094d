namespace RodFmu.Tests;

/// <summary>Every list has a limit, which the manual states and whose message gives a reason.</summary>
public class LimitTests : Scratch
{
    private const string Site = "water.depth = 200\ntypes.chain = { diameter = 0.333, massPerLength = 685, EA = 3.27e9 }\n";
    private const string Chain = Site + "fairlead.position = [-58, 0, -14]\ntip.startPosition = [-837.6, 0, -200]\n";
    private const string OneSection = Chain + "line = { type = 'chain', length = 850 }\n";

    [Theory]
    [InlineData("[[motion]]", 10_000)]
    [InlineData("[[load]]", 10_000)]
    [InlineData("[[external]]", 10_000)]
    [InlineData("[[failure]]", 4_000)]
    [InlineData("[[rao]]", 10_000)]
    [InlineData("[[waves.component]]", 10_000)]
    [InlineData("[types.t#]", 10_000)]
    [InlineData("[bodies.b#]", 2_000)]
    [InlineData("[points.p#]", 4_000)]
    [InlineData("[lines.l#]", 2_000)]
    public void OneTableTooManyIsRefusedByItsHeader(string header, int most) =>
        Refused(OneSection + Repeated(header + "\n", most + 1), most, $"line {most + 6}:");

    [Theory]
    [InlineData("motion = [", "{ input = 'x', amplitude = 1, period = 9 },", "]", 10_000)]
    [InlineData("load = [", "{ at = 0.5 },", "]", 10_000)]
    [InlineData("external = [", "{ on = 'tip' },", "]", 10_000)]
    [InlineData("failure = [", "{ point = 'tip' },", "]", 4_000)]
    [InlineData("rao = [", "{ motion = 'surge', table = [] },", "]", 10_000)]
    [InlineData("marineGrowth.thickness = [", "[#, 0],", "]", 10_000)]
    [InlineData("", "types.t# = {}\n", "", 10_000)]
    public void SoIsOneThatIsWrittenInline(string start, string item, string end, int most) =>
        Refused(OneSection + start + Repeated(item, most + 1) + end, most);

    [Theory]
    [InlineData("LINE TYPES", 10_000)]
    [InlineData("POINTS", 4_000)]
    [InlineData("LINES", 2_000)]
    [InlineData("FAILURE", 4_000)]
    [InlineData("EXTERNAL LOADS", 10_000)]
    public void SoIsARowOfAMoorDynFile(string section, int most) =>
        Refused($"--- MoorDyn ---\n--- {section} ---\nID A B\n(-) (-) (-)\n" + Repeated("# 1 2 3 4 5 6 7 8 9\n", most + 1), most);

    [Fact]
    public void TheRowsOfATypeCountForEachOfItsSections()
    {
        string rope = $"types.rope = {{ diameter = 0.1, massPerLength = 9, tensionTable = [{Repeated("[#, #],", 1001)}] }}\n";
        Refused(Chain + rope + $"line.sections = [{Repeated("{ type = 'rope', length = 1 },", 1000)}]", 1_000_000);
    }

    [Fact]
    public void TheStationsOfAllLinesAreCounted()
    {
        const string Ends = "points.a = { kind = 'fixed', position = [0, 0, 0] }\npoints.b = { kind = 'driven', position = [9, 0, 0] }\n";
        string lines = Repeated("lines.l# = { pointA = 'a', pointB = 'b', length = 9, diameter = 1, massPerLength = 1, EA = 1 }\n", 101);
        Refused("run.stations = 1000\n" + Ends + lines, 100_000, "line 1: run.stations: there are 101000 stations");
    }

    [Fact]
    public void TheMostSectionsHangAsOneDoes()
    {
        string sections = Repeated($"{{ type = 'chain', length = {850.0 / Limits.Sections} }},", Limits.Sections);
        Near.Relative(Tension(OneSection), Tension(Chain + $"line.sections = [{sections}]"), 1e-3);
    }

    [Fact]
    public void SoDoManyLinesInSeries()
    {
        const int Count = 300;
        string PointAt(int index) => $"points.p{index} = {{ kind = '{index switch { 0 => "fixed", Count => "driven", _ => "free" }}', "
            + $"position = [{double.Lerp(-837.6, -58, (double)index / Count)}, 0, {double.Lerp(-200, -14, (double)index / Count)}] }}\n";
        string LineTo(int index) =>
            $"lines.l{index} = {{ pointA = 'p{index - 1}', pointB = 'p{index}', type = 'chain', length = {850.0 / Count} }}\n";
        string series = Site + PointAt(0) + string.Concat(Enumerable.Range(1, Count).Select(index => PointAt(index) + LineTo(index)));
        Near.Relative(Tension(OneSection), Tension(series), 1e-3);
    }

    private static double Tension(string model) => CaseReader.Read(model, "case").Started().Get("fairlead.tension");

    /// <summary>With its number, from 1, in the place of #.</summary>
    private static string Repeated(string item, int count) =>
        string.Concat(Enumerable.Range(1, count).Select(number => item.Replace("#", $"{number}")));

    private void Refused(string model, int most, string place = "")
    {
        Outcome outcome = Rodfmu("static", Write("case", model));
        Assert.Equal(2, outcome.Code);
        Assert.Contains($"the limit is {most}, as ", outcome.Messages);
        Assert.Contains(place, outcome.Messages);
    }
}
