using RodCli.Sweep;

namespace RodCli.Checks;

/// <summary>What was so in a run that limits what it shows.</summary>
[Flags]
internal enum RunTraits
{
    None = 0,

    /// <summary>It has no length, although something would move the lines.</summary>
    AtRestOnly = 1 << 0,
    TooShort = 1 << 1,
    FewWaves = 1 << 2,
    NothingMoves = 1 << 3,

    /// <summary>There are waves, and no driven point moves.</summary>
    StillPlatform = 1 << 4,

    /// <summary>There are waves, and some driven points move while others do not.</summary>
    StillPoints = 1 << 5,

    /// <summary>There are waves, and only the case's motions move the platform.</summary>
    NoWaveResponse = 1 << 6,

    /// <summary>The response to the waves was added to a motion file.</summary>
    ResponseAdded = 1 << 7,
    MotionsReplaced = 1 << 8,
    OffsetReplaced = 1 << 9,
    LineParted = 1 << 10,

    /// <summary>There are waves, and a platform's mean position is the origin.</summary>
    NoOffset = 1 << 11,

    /// <summary>The solver still took many substeps between two readings in the last pass.</summary>
    Unresolved = 1 << 12,
}

/// <summary>What holds for one run as a whole, as it stands in the table of runs.</summary>
/// <param name="Duration">The time in which cycles were counted.</param>
/// <param name="Drift">The furthest that a floater moves when a line breaks.</param>
/// <param name="PeaksFrom">The time from which extremes were taken.</param>
/// <param name="CyclesFrom">The same for cycles and means.</param>
/// <param name="LostCables">By their indices among the lines of the intact case.</param>
internal sealed record RunRecord(double Duration, double Drift, double PeaksFrom, double CyclesFrom, RunTraits Traits, int[] LostCables)
{
    public static readonly string[] Columns = ["duration", "drift", "peaksFrom", "cyclesFrom", "traits", "lostCables"];

    /// <summary>Under <see cref="Columns"/>. Lines count from 1 there.</summary>
    public string[] Cells =>
    [
        $"{Duration:G12}", $"{Drift}", $"{PeaksFrom:G12}", $"{CyclesFrom:G12}", $"{Traits}".Replace(", ", " "),
        ListCell.Of(LostCables.Select(line => line + 1.0)),
    ];

    public static RunRecord Read(SweepRow row)
    {
        string[] cells = Array.ConvertAll(Columns, column => row[column]);
        return new(double.Parse(cells[0]), double.Parse(cells[1]), double.Parse(cells[2]), double.Parse(cells[3]),
            Enum.Parse<RunTraits>(cells[4].Replace(' ', ',')), [.. ListCell.Numbers(cells[5]).Select(line => (int)line - 1)]);
    }
}

/// <summary>A run that has finished, with its row.</summary>
internal sealed record FinishedRun(SweepRun Plan, SweepRow Row)
{
    public RunRecord Record { get; } = RunRecord.Read(Row);

    public bool IsBroken => Plan.Broken != "";
}
