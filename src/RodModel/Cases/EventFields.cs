using FmuSlave;
using RodSolver;

namespace RodModel.Cases;

/// <summary>The keys of failures and winches, in the manner of <see cref="Fields"/>.</summary>
internal static class EventFields
{
    public static readonly Enumeration Ends = new("LineEnd", ["A", "B"]);

    public static readonly FieldList<Failure> Failure = new()
    {
        Edition.Second,
        { "atTime", "s", "Time at which the lines part; 0 for none", f => f.AtTime, (f, v) => f with { AtTime = v } },
        { "atTension", "N", "Tension of any of them at which they part; 0 for none", f => f.AtTension, (f, v) => f with { AtTension = v } },
    };

    public static readonly FieldList<Winch> Winch = new()
    {
        Edition.Second,
        { "payout", "m", "Unstretched line beyond its length; negative hauls in", w => w.Payout, (w, v) => w with { Payout = v } },
    };
}
