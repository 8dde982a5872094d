using Basics;
using RodSolver.Results;

namespace RodSolver.Running;

/// <summary>The loads on a group's supports at its last four steps. They know no mesh, so they run on smoothly across a new one.</summary>
internal sealed class LoadTrail(int ends)
{
    private readonly Stencil stencil = new();
    private readonly (Vec3 Force, Vec3 Moment)[][] steps = [.. Enumerable.Range(0, Stencil.Depth).Select(_ => new (Vec3, Vec3)[ends])];

    /// <summary>Keeps those of the last accepted step, unless they have been kept already.</summary>
    public void Record(double time, SupportLoads loads)
    {
        if (stencil.EndsAt(time))
        {
            return;
        }

        stencil.Add(time);
        (Vec3, Vec3)[] newest = Stencil.Recycle(steps);
        for (int end = 0; end < ends; end++)
        {
            newest[end] = (loads[end].Force, loads[end].Moment);
        }
    }

    public void Clear() => stencil.Clear();

    public SupportLoad At(double time, int end)
    {
        stencil.Weigh(time);
        Vec3 force = default, moment = default, forceRate = default, momentRate = default;
        for (int step = 0; step < stencil.Count; step++)
        {
            ref (Vec3 Force, Vec3 Moment) load = ref steps[step][end];
            force += stencil.Weight(step) * load.Force;
            moment += stencil.Weight(step) * load.Moment;
            forceRate += stencil.RateWeight(step) * load.Force;
            momentRate += stencil.RateWeight(step) * load.Moment;
        }

        return new(force, moment, forceRate, momentRate);
    }

    public void Exchange(StateExchange exchange)
    {
        stencil.Exchange(exchange);
        for (int step = 0; step < stencil.Count; step++)
        {
            foreach (ref (Vec3 Force, Vec3 Moment) load in steps[step].AsSpan())
            {
                exchange.Value(ref load.Force);
                exchange.Value(ref load.Moment);
            }
        }
    }
}
