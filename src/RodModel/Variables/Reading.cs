using RodModel.Coupling;

namespace RodModel.Variables;

/// <summary>How an output and its first derivative are read from a run.</summary>
internal sealed class Reading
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

    public double Value(MooringRun run) => row is null ? value!(run) : run.InRow(row, index);
}
