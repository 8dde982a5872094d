using Basics;
using RodSolver.Algebra;
using RodSolver.Assembly;

namespace RodSolver.Results;

/// <summary>What a line exerts on a fixed or driven point, and how fast that changed over the last step.</summary>
internal record struct SupportLoad(Vec3 Force, Vec3 Moment, Vec3 ForceRate, Vec3 MomentRate)
{
    public static SupportLoad operator +(in SupportLoad a, in SupportLoad b) =>
        new(a.Force + b.Force, a.Moment + b.Moment, a.ForceRate + b.ForceRate, a.MomentRate + b.MomentRate);

    /// <summary>The same load about a centre from which the support lies at an arm that turns with an angular velocity.</summary>
    public readonly SupportLoad Moved(Vec3 arm, Vec3 spin) =>
        this with { Moment = Moment + arm.Cross(Force), MomentRate = MomentRate + arm.Cross(ForceRate) + spin.Cross(arm).Cross(Force) };
}

/// <summary>
/// The loads on all supports at the last accepted step, taken as reactions, which are far more exact than EA times strain.
/// </summary>
internal sealed class SupportLoads(Structure structure)
{
    private readonly SupportLoad[] loads = new SupportLoad[structure.Network.EndCount];

    /// <summary>By the index of <see cref="Boundary.Directions"/>. Zero for an end at a free point.</summary>
    public ref readonly SupportLoad this[int lineEnd] => ref loads[lineEnd];

    /// <summary>Reads the structure's residual.</summary>
    /// <param name="positions">The shape to which it belongs.</param>
    /// <param name="step">The time since the last record; infinite for none.</param>
    public void Record(in Buffer<Node> positions, double step)
    {
        foreach (Support support in structure.Supports)
        {
            ref SupportLoad load = ref loads[support.End.LineEnd];
            (Vec3 force, Vec3 moment) = support.Load(positions, structure.Residual);
            load = new(force, moment, 1 / step * (force - load.Force), 1 / step * (moment - load.Moment));
        }
    }

    public void CopyFrom(SupportLoads source) => source.loads.CopyTo(loads, 0);

    public void Exchange(StateExchange exchange) => exchange.Values(loads.AsSpan());
}
