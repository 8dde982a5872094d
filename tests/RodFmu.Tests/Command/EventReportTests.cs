namespace RodFmu.Tests;

public class EventReportTests : Scratch
{
    [Fact]
    public void TheReportDrawsABodyAndShowsItsFailureAndItsWinch()
    {
        string arch = CaseWriter.Write(Bodies.Arch).Replace("length = 118", "length = 118\nwinch = 'B'")
            + "[[failure]]\npoint = 'point4'\natTime = 1.25\n[[failure]]\npoint = 'point5'\n";
        Rodfmu("simulate", Write("arch.toml", arch), "--stop-time", "3", "--output", In("out.csv"), "--report", In("run.html")).Succeeded();
        Assert.All(new[] { "class=\"body\"", ">1.25<", ">held<", ">failure 1<", "line4.payout", "body1.angles[2]" },
            text => Assert.Contains(text, Read("run.html")));
    }
}
