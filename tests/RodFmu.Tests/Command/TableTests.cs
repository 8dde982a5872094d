using CsCheck;
using RodCli.Sweep;

namespace RodFmu.Tests;

/// <summary>Every row of a table is used, refused, or of a kind that cannot be data.</summary>
public class TableTests : TableScratch
{
    private static readonly Gen<string> Awkward = Gen.OneOf(
        Gen.OneOfConst("S1", "m", "s", "-", "(a)", "[m]", "deg", "unit", "name", "input", "line.length", "Total", "mean", "#1", "#1 calm",
            "# 2", "#N/A", "12\" chain", "14\"", "\"", "\"big\" one", "a,b", "a;b", "7", "1,5", "1.5", "sep=;", ""),
        Gen.String[Gen.Char["ab1\"#,;'( \t|"], 0, 6].Select(text => text.Trim()));

    [Theory]
    [InlineData("S1,\nS2,845\nS3,840", "S1|S2|S3")]
    [InlineData("12\" chain,850\nplain,845\n14\" chain,840\nlast,835", "12\" chain|plain|14\" chain|last")]
    [InlineData("\"#1 calm\",850\n\"#2 storm, long\",845\nthird,840", "#1 calm|#2 storm, long|third")]
    [InlineData("-,m\n#1 calm,850\n# it's a 5\" swell, or more\n\"open,845\nTotal,840", "#1 calm|\"open|Total")]
    [InlineData("a,400\nb,450\nTotal,850", "a|b")]
    public void TheRunsOfATable(string rows, string names) =>
        Assert.Equal(names.Split('|'), Cells(List("name,line.length\n" + rows).Succeeded().Output)["name"]);

    [Fact]
    public void ATableWithAnyAwkwardNamesAndRemarksGivesBackAllOfItsRows()
    {
        var variables = new MooringInterface(Cases.Default());
        Gen<string> value = Gen.OneOfConst("", "845", "8.5e2");
        Gen<string> between = Gen.OneOfConst("", "", "\n", "# checked, twice\n", "# a 5\" swell\n", "#\n");
        Gen<string> title = Gen.OneOfConst("", "Load cases, 3\" chain\n", "Name of the study\n\n", "# name\n");
        Gen<string> remark = Gen.OneOf(Awkward, Gen.Const("two\nlines, at least"));
        var anyRows = Gen.Select(Awkward, value, remark, between).Array[1, 5];
        Gen.Select(anyRows, Gen.Char[",;\t"], Gen.Int[0, 5], title, Gen.Bool).ForAll(600, table =>
        {
            (var rows, char separator, int order, string above, bool quotesAll) = table;
            string Cell(string text) => quotesAll || text.Contains(separator) || text.Contains('\n') || text is ['"', ..] or ['#', ' ', ..]
                ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
            string[] orders = ["012", "120", "201", "021", "102", "210"];
            string Row(params string[] cells) => string.Join(separator, orders[order].Select(column => Cell(cells[column - '0'])));
            // A row with nothing in it is blank.
            rows = [.. rows.Select(row => row is ("", "", "", _) ? row with { Item2 = "845" } : row)];
            string text = above + Row("name", "line.length", "remarks") + "\n"
                + string.Concat(rows.Select(row => row.Item4 + Row(row.Item1, row.Item2, row.Item3) + "\n"));
            SweepRun[] runs = new CaseTable(Write("cases.csv", text), variables, _ => { }).Runs;
            IEnumerable<(string, string)> expected = rows.Select(row => (row.Item1, row.Item2.Replace("8.5e2", "850")));
            Assert.True(expected.SequenceEqual(runs.Select(run => (run.Name, run.Values[0]))), text);
        });
    }

    [Theory]
    [InlineData("name,line.length\n\"12 chain,850\nplain,845\n14\",840", "line 2:")]
    [InlineData("name,line.length,remarks\na,850,\"\nb,845,\"", "line 2:")]
    [InlineData("name,line.length (kg)\na,850", "expected m")]
    [InlineData("name,line.length (mm)\n-,m\na,850", "in its heading")]
    [InlineData("name,hours\na,\nb,3", "line 2:")]
    public void WhatIsInDoubtIsRefused(string table, string message) => Refused(table, message);

    [Fact]
    public void ACommentThatCouldBeARowIsReported() =>
        Assert.Contains("line 2: \"# 1,850\" is taken for a comment", List("name,line.length\n# 1,850\nb,845").Succeeded().Messages);

    [Fact]
    public void ValuesAreConvertedToTheUnitsOfTheirParameters()
    {
        string runs = List("line.EA [MN],line.diameter,waves.jonswap.heading (deg),motion[1].amplitude\n,mm,,cm\n3270,333,180,250").Output;
        Assert.Equal([3.27e9, 0.333, 3.14159265358979, 2.5], Cells(runs).Keys.Skip(3).Select(name => Column(runs, name)[0]));
    }

    [Theory]
    [InlineData("deg/s", "rad/s", Math.PI / 180)]
    [InlineData("KN-M", "N.m", 1e3)]
    [InlineData("kNm²", "N.m2", 1e3)]
    [InlineData("t/m^3", "kg/m3", 1e3)]
    [InlineData("m s^-1", "m/s", 1.0)]
    [InlineData("kn", "m/s", 1852.0 / 3600)]
    [InlineData("kn", "N", 1e3)]
    [InlineData("MM", "m", 1e-3)]
    [InlineData("1/ft", "1/m", 1 / 0.3048)]
    [InlineData("mn", "N", null)]
    [InlineData("Hz", "rad/s", null)]
    [InlineData("ton", "kg", null)]
    public void Units(string given, string wanted, double? factor) =>
        Assert.Equal(factor ?? double.NaN, UnitOfMeasure.Factor(given, wanted) ?? double.NaN, 1e-12);

    [Fact]
    public void TheStatedLimitsAreTheRealOnes()
    {
        string remark = new('x', 1 << 20);
        Assert.Equal(17, Column(List("line.Cd,remarks\n" + string.Concat(Enumerable.Repeat($"1,{remark}\n", 17))).Output, "run").Length);
        Assert.Contains("the limit is 1000000", List("line.Cd\n" + string.Concat(Enumerable.Repeat("1\n", 1_000_001))).Messages);
    }
}
