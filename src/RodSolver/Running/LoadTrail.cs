using Basics;
using RodSolver.Algebra;
using RodSolver.Results;

namespace RodSolver.Running;

/// <summary>The loads on a group's supports at its last four steps. They know no mesh, so they run on smoothly across a new one.</summary>
internal sealed class LoadTrail(int ends)
{
    private readonly Stencil stencil = new();
    private readonly (Node Force, Node Moment)[][] steps = [.. Enumerable.Range(0, Stencil.Depth).Select(_ => new (Node, Node)[ends])];

    /// <summary>Keeps those of the last accepted step, unless they have been kept already.</summary>
    public void Record(double time, SupportLoads loads)
    {
        if (stencil.EndsAt(time))
        {
            return;
        }

        stencil.Add(time);
        (Node, Node)[] newest = Stencil.Recycle(steps);
        for (int end = 0; end < ends; end++)
        {
            newest[end] = (loads[end].Force.ToNode(), loads[end].Moment.ToNode());
        }
    }

    public void Clear() => stencil.Clear();

    public SupportLoad At(double time, int end)
    {
        stencil.Weigh(time);
        Node force = default, moment = default, forceRate = default, momentRate = default;
        for (int step = 0; step < stencil.Count; step++)
        {
            ref (Node Force, Node Moment) load = ref steps[step][end];
            Node weight = All(stencil.Weight(step)), rateWeight = All(stencil.RateWeight(step));
            force = Fma(weight, load.Force, force);
            moment = Fma(weight, load.Moment, moment);
            forceRate = Fma(rateWeight, load.Force, forceRate);
            momentRate = Fma(rateWeight, load.Moment, momentRate);
        }

        return new(force.ToVec3(), moment.ToVec3(), forceRate.ToVec3(), momentRate.ToVec3());
    }

    public void Exchange(StateExchange exchange)
    {
        stencil.Exchange(exchange);
        for (int step = 0; step < stencil.Count; step++)
        {
            foreach (ref (Node Force, Node Moment) load in steps[step].AsSpan())
            {
                load.Force = exchange.Pass(load.Force.ToVec3()).ToNode();
                load.Moment = exchange.Pass(load.Moment.ToVec3()).ToNode();
            }
        }
    }
}
