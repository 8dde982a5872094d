using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Evaluations;

namespace RodSolver.Statics;

/// <summary>
/// Takes laid lines slowly to the boundary of their structure, against the bed's friction: the current and the level loads rise, and the
/// driven points go to their offsets.
/// </summary>
internal sealed class Preloading
{
    private const int Strides = 10;
    private const double OnTheWay = 1e-4;
    private const double AtTheEnd = 1e-7;

    // Slack line that slides has no stiffness at all. A stride that these iterations do not solve is stiffened from this softness.
    private const int QuickIterations = 30;
    private const double Softness = 3e-3;

    // Smaller moves, as shares of the lines' length, are round-off.
    private const double LeastMove = 1e-12;
    private readonly Structure structure;
    private readonly Buffer<Node> shape;
    private readonly Boundary laid;
    private readonly Boundary loaded;
    private readonly double time;
    private readonly Kinematics before;
    private readonly StaticNewton newton;

    /// <param name="laid">The boundary under which the shape is in equilibrium, in still water.</param>
    public Preloading(Structure structure, Buffer<Node> shape, Boundary laid, double time)
    {
        this.structure = structure;
        this.shape = shape;
        this.laid = laid;
        this.time = time;
        loaded = new(structure.Boundary);
        before = new(structure.NodeCount);
        newton = new(structure, shape) { From = before, KeepsOpenPlaces = true };
    }

    public bool IsNeeded
    {
        get
        {
            RodSystem system = structure.Network.System;
            bool Moves(int point) => (loaded.Positions[point] - laid.Positions[point]).Length > LeastMove * structure.Network.Length;
            return loaded.Current != default || system.Water.HasProfile || !loaded.Forces.SequenceEqual(laid.Forces)
                || system.ExternalLoads.Any(load => load.Force with { Z = 0 } != default)
                || Enumerable.Range(0, system.Points.Count).Any(Moves) || IsUnbalanced();
        }
    }

    /// <exception cref="SolveException">A stride failed. The boundary is the structure's own again.</exception>
    public void Run()
    {
        try
        {
            for (int stride = 1; stride <= Strides; stride++)
            {
                Reach((double)stride / Strides, Softness);
            }
        }
        catch (SolveException)
        {
            // Half way, a body may slide far on slack lines with nothing to stop it. Under the whole load they are taut.
            shape.CopyFrom(before.Position);
            Reach(1, softness: 1);
        }
        finally
        {
            structure.Boundary.CopyFrom(loaded);
        }
    }

    /// <summary>Friction may be too weak along a line, or across it, to hold the line as it was laid.</summary>
    private bool IsUnbalanced()
    {
        structure.Surroundings.MoveTo(time, loaded.Current);
        structure.Norm.MeasureRoundOff(shape);
        before.Position.CopyFrom(shape);
        newton.EvaluateShape();
        return newton.Imbalance > OnTheWay;
    }

    private void Reach(double share, double softness)
    {
        Boundary boundary = structure.Boundary;
        for (int point = 0; point < boundary.Positions.Length; point++)
        {
            boundary.Positions[point] = loaded.Positions[point] + (1 - share) * (laid.Positions[point] - loaded.Positions[point]);
            boundary.Forces[point] = loaded.Forces[point] + (1 - share) * (laid.Forces[point] - loaded.Forces[point]);
        }

        structure.Surroundings.MoveTo(time, boundary.Current, levelFactor: share);
        before.Position.CopyFrom(shape);
        double tolerance = share < 1 ? OnTheWay : AtTheEnd;
        if (!newton.Solve(new(tolerance, QuickIterations) { LongestMove = structure.Network.LongestLine / 10 }))
        {
            new Continuation(structure, shape, time, before).Stiffen(softness, levelFactor: share);
            newton.EvaluateShape();
        }

        structure.AcceptFriction();
    }
}
