using FmuSlave;
using RodSolver;

namespace RodModel.Cases;

/// <summary>The keys that only some line types have, in the manner of <see cref="Fields"/>.</summary>
internal static class MaterialFields
{
    public static readonly FieldList<Rope> Rope = new()
    {
        Edition.Second,
        {
            "dynamicEA", "N", "A rope's stiffness in quick motion, with no mean tension",
            r => r.DynamicEA, (r, v) => r with { DynamicEA = v }
        },
        {
            "dynamicEASlope", "1", "The rise of that stiffness with each newton of mean tension",
            r => r.DynamicEASlope, (r, v) => r with { DynamicEASlope = v }
        },
        { "creepBA", "N.s", "The dashpot against which a rope creeps", r => r.CreepBA, (r, v) => r with { CreepBA = v } },
    };

    public static readonly FieldList<Rope> Syrope = new()
    {
        Edition.Second,
        {
            "workingCurve", new Enumeration("WorkingCurve", ["none", "linear", "quadratic", "exp"]), "The form of Syrope's working curve",
            r => (int)r.WorkingCurve, (r, v) => r with { WorkingCurve = (WorkingCurve)v }
        },
        {
            "k1", "1", "The share of the peak strain that stays; from 1 up, a linear curve's stiffness",
            r => r.K1, (r, v) => r with { K1 = v }
        },
        { "k2", "1", "How much the working curve bends", r => r.K2, (r, v) => r with { K2 = v } },
        { "peakTension", "N", "The highest mean tension before the run", r => r.PeakTension, (r, v) => r with { PeakTension = v } },
        {
            "meanTension", "N", "The mean tension at the start; 0 for that of the equilibrium",
            r => r.MeanTension, (r, v) => r with { MeanTension = v }
        },
    };

    public static readonly FieldList<Lift> Lift = new()
    {
        Edition.Second,
        { "Cl", "1", "Lift coefficient of vortex shedding", l => l.Cl, (l, v) => l with { Cl = v } },
        { "dF", "1", "Half the range of f D / U over which shedding locks on to the line", l => l.DF, (l, v) => l with { DF = v } },
        { "cF", "1", "The centre of that range", l => l.CF, (l, v) => l with { CF = v } },
    };

    /// <summary>These are no parameters of an FMU.</summary>
    public static readonly FieldList<LineType> Options = new()
    {
        {
            "tableEnd", new Enumeration("TableEnd", ["extend", "hold"]), "What a table gives past its last row",
            t => (int)t.TableEnd, (t, v) => t with { TableEnd = (TableEnd)v }
        },
        {
            "frictionSpeedFactor", "1", "Factor on seabed.frictionSpeed for this type",
            t => t.FrictionSpeedFactor, (t, v) => t with { FrictionSpeedFactor = v }
        },
    };
}
