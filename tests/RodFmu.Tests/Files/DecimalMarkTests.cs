namespace RodFmu.Tests;

/// <summary>A number such as 5.000 is read where its table shows what the mark means, and is named where it does not.</summary>
public class DecimalMarkTests : TableScratch
{
    [Theory]
    [InlineData("name;hours;Hs;Tp\ncalm;5.000;1;7\nrough;3.000;4;10\nstorm;766;6;11", "line 2: hours = \"5.000\": this point may")]
    [InlineData("name;hours;Hs;Tp\ncalm;7.866;1;7\nrough;900;3,5;9,5", "line 2: hours = \"7.866\": this point may")]
    [InlineData("name\thours\ncalm\t5.000\nrough\t3.766", "line 2: hours = \"5.000\"")]
    [InlineData("name,hours\nstorm,766\ncalm,8.000", "line 3: hours = \"8.000\"")]
    [InlineData("name,hours,Hs\ncalm,7.866,\"1,5\"", "line 2: hours = \"7.866\"")]
    [InlineData("name;hours\nstorm;766\ncalm;8,000", "line 3: hours = \"8,000\": this comma may")]
    [InlineData("name;line.length\nlong;1.200", "line 2: line.length = \"1.200\"")]
    [InlineData("name;line.length;Hs\nlong;1.200;2,5", "line 2: line.length = \"1.200\"")]
    [InlineData("name;Hs (mm)\nrough;3.500", "line 2: Hs = \"3.500\"")]
    [InlineData("name;line.EA\nsoft;3.270.000", "line 2: line.EA = \"3.270.000\": write the number with no marks")]
    [InlineData("name,line.length\nlong,1 200", "line 2: line.length = \"1 200\"")]
    [InlineData("Hs;Tp\n1,5;7,5\n2.5;8,5", "line 3: Hs = \"2.5\": the other numbers have decimal commas")]
    public void TheCellInDoubtIsNamed(string table, string message) => Refused(table, message);

    [Theory]
    [InlineData("line.length,hours\n845.125,1\n850,2")]
    [InlineData("line.length;Hs\n845.125;0.5")]
    [InlineData("line.length;Hs\n845.125;1.500")]
    [InlineData("line.length;Hs\n845,125;2")]
    [InlineData("line.length\tHs\n845,125\t2,5")]
    [InlineData("line.length,hours\n845.125,1.250\n850,8765")]
    public void ASoundTableIsRead(string table) => Assert.Equal(845.125, Column(List(table).Succeeded().Output, "line.length")[0]);

    [Theory]
    [InlineData("time;fairlead.position[1]\n0;-58.000\n1;-57.500", 0)]
    [InlineData("time\tfairlead.position[1]\n0\t-58\n1\t-57.875", 0)]
    [InlineData("time,tip.load[3]\n0,5.000\n1,12.000", 0)]
    [InlineData("time;tip.load[3]\n0.000;5.000\n1.000;12.000", 0)]
    [InlineData("time;tip.load[3]\n0;5.000\n1;12.000", 2)]
    [InlineData("time;fairlead.position[1] (mm)\n0;-58.000\n1;-57.500", 2)]
    [InlineData("time (ms);fairlead.position[1]\n0;-58\n500;-58\n1.000;-57", 2)]
    public void AMotionWithThreeDecimals(string motion, int code)
    {
        Outcome outcome = Rodfmu("simulate", DefaultCase, "--input", Write("motion.csv", motion), "--stop-time", "0");
        Assert.Equal((code, code == 2), (outcome.Code, outcome.Messages.Contains("may group thousands")));
    }

    [Fact]
    public void ATableWithNoNamesFollowsTheSameRule()
    {
        static List<NumberRow> Rows(string text) => NumberRows.Read(text, new("record", 1), _ => ["s", "m"]);
        Assert.Equal(1.25, Rows("0 1.250\n1 -1.250")[0][1]);
        Assert.StartsWith("record, line 2: \"1.000\"", Assert.Throws<InputException>(() => Rows("999;0,5\n1.000;0,25")).Message);
    }
}
