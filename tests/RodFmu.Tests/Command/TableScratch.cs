namespace RodFmu.Tests;

/// <summary>Lists the runs that the text of a table of cases gives.</summary>
public abstract class TableScratch : Scratch
{
    protected Outcome List(string table) => Rodfmu("sweep", DefaultCase, "--table", Write("cases.csv", table), "--list");

    protected void Refused(string table, string message)
    {
        Outcome outcome = List(table);
        Assert.Equal(2, outcome.Code);
        Assert.Contains(message, outcome.Messages);
    }
}
