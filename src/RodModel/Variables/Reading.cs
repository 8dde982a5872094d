using RodModel.Coupling;
using RodSolver.Facade;

namespace RodModel.Variables;

/// <summary>How an output and its first derivative are read from a run. A struct, so that a table of them is compact.</summary>
internal readonly struct Reading
{
    private readonly Func<MooringRun, double>? value;
    private readonly RowReader? row;
    private readonly int index;

    public Reading(Func<MooringRun, double> value, Func<MooringRun, double>? rate = null)
    {
        this.value = value;
        Rate = rate;
    }

    /// <summary>For one of several outputs that are read together.</summary>
    public Reading(RowReader row, int index, Func<MooringRun, double>? rate = null)
    {
        this.row = row;
        this.index = index;
        Rate = rate;
    }

    public Func<MooringRun, double>? Rate { get; }

    /// <summary>Of a number that the <see cref="StationTable"/> holds.</summary>
    public int StationKey { get; private init; } = StationTable.NoKey;

    public static Reading OfStation(int key, int? rateKey = null) =>
        new(run => run.Stations[key], rateKey is { } rate ? run => run.Stations[rate] : null) { StationKey = key };

    public double Value(MooringRun run) => row is null ? value!(run) : run.InRow(row, index);
}
