using RodSolver.Algebra;

namespace RodSolver.States;

/// <summary>
/// The loads on a group's supports at its last steps, by the index of <see cref="Boundary.Directions"/>. They know no mesh, so their dense
/// output runs on smoothly across a new one. An end at a free point has none.
/// </summary>
internal sealed class SupportHistory(int ends)
{
    /// <summary>The steps through which a cubic goes.</summary>
    public const int Depth = 4;

    /// <summary>At the last step, with their rates over it.</summary>
    public readonly SupportLoad[] Latest = new SupportLoad[ends];

    /// <summary>The newest first, like the loads.</summary>
    public readonly double[] Times = new double[Depth];
    private readonly (Node Force, Node Moment)[] loads = new (Node, Node)[Depth * ends];

    public int Count { get; set; }

    public ref (Node Force, Node Moment) At(int step, int end) => ref loads[step * ends + end];

    /// <summary>Makes <see cref="Latest"/> the newest step.</summary>
    public void Push(double time)
    {
        Array.Copy(Times, 0, Times, 1, Depth - 1);
        Array.Copy(loads, 0, loads, ends, (Depth - 1) * ends);
        Times[0] = time;
        for (int end = 0; end < ends; end++)
        {
            loads[end] = (Latest[end].Force.ToNode(), Latest[end].Moment.ToNode());
        }

        Count = Math.Min(Count + 1, Depth);
    }

    /// <summary>Forgets the steps before the last, as a polynomial must not pass through a jump.</summary>
    public void Restart(double time)
    {
        Count = 0;
        Push(time);
    }

    public void CopyFrom(SupportHistory source)
    {
        source.Latest.CopyTo(Latest, 0);
        source.Times.CopyTo(Times, 0);
        source.loads.CopyTo(loads, 0);
        Count = source.Count;
    }
}
