using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Materials;
using RodSolver.Results;
using RodSolver.Solving;
using RodSolver.Statics;
using RodSolver.Topology;

namespace RodSolver.Running;

/// <summary>Finds how the support loads in equilibrium change when the supports move a little, which gives a static stiffness.</summary>
internal sealed class NearbyEquilibria
{
    private readonly Group group;
    private readonly Structure structure;
    private readonly Buffer<Node> equilibrium;
    private readonly Buffer<Node> shape;
    private readonly StaticNewton newton;
    private readonly Kinematics? slipsFrom;

    /// <param name="run">A group at its start. It is left untouched.</param>
    public NearbyEquilibria(GroupRun run)
    {
        (group, Structure source) = (run.Group, run.Structure);
        structure = new(source.Network, source.Mesh, new(source.Boundary), cushions: source.Cushions);
        foreach ((MeshedSection meshed, MeshedSection original) in structure.Sections.Zip(source.Sections))
        {
            (meshed.Material, meshed.ForceScale) = (original.Material, original.ForceScale);
            if (meshed.Material.Grip is not null)
            {
                // Friction keeps the force with which it holds the lines against a current.
                meshed.MemoryOf(Grip.Kind).CopyFrom(original.MemoryOf(Grip.Kind));
            }
        }

        structure.CopyGrips(source);
        equilibrium = new(run.Motion.Position.Span);
        shape = new(equilibrium.Length);

        // Friction is left out, unless it is all that holds a line.
        if (source.Sticks && source.Network.HasLooseEnd)
        {
            slipsFrom = new(equilibrium.Length);
            slipsFrom.Position.CopyFrom(equilibrium);
        }

        newton = new(structure, shape) { From = slipsFrom };
        structure.Surroundings.MoveTo(run.Time, structure.Boundary.Current);
    }

    /// <param name="point">Its index in the whole system.</param>
    public bool Has(int point) => group.Points.Contains(point);

    /// <summary>Finds the support loads in the equilibrium that goes with a slightly different boundary.</summary>
    /// <param name="whole">The boundary of the whole system.</param>
    /// <param name="wholeLoads">Receives them, by the whole system's line ends.</param>
    public void Solve(Boundary whole, SupportLoad[] wholeLoads)
    {
        group.Extract(whole, structure.Boundary);
        shape.CopyFrom(equilibrium);
        var options = new NewtonOptions(1e-9, 20) { FullSteps = 20 };
        if (!newton.Solve(options) && !newton.Solve(options with { MaxIterations = 200, FullSteps = 0 }))
        {
            new Continuation(structure, shape, structure.Surroundings.Time, slipsFrom).Stiffen(1e-4);
        }

        newton.EvaluateShape();
        var loads = new SupportLoads(structure);
        loads.Record(shape, double.PositiveInfinity);
        for (int end = 0; end < group.Ends.Length; end++)
        {
            wholeLoads[group.WholeEnd(end)] = loads[end];
        }
    }
}
