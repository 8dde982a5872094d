using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Materials;
using RodSolver.Meshing;
using RodSolver.Running;
using RodSolver.Solving;
using RodSolver.Statics;
using RodSolver.Topology;

namespace RodSolver.Facade;

/// <summary>Finds how the support loads in equilibrium change when the supports move a little, which gives a static stiffness.</summary>
internal sealed class NearbyEquilibria
{
    private readonly Group group;
    private readonly Structure structure;
    private readonly Buffer<Node> equilibrium;
    private readonly Buffer<Node> shape;
    private readonly StaticNewton newton;
    private readonly Kinematics? slipsFrom;

    /// <param name="solver">A group at its start. It is left untouched.</param>
    private NearbyEquilibria(GroupSolver solver)
    {
        group = solver.Group;
        Structure source = solver.Structure;
        source.Load(solver.State);
        structure = new(source.Network, source.Mesh, new(source.Boundary), contactLayers: source.ContactLayers);
        foreach ((MeshedSection meshed, MeshedSection original) in structure.Sections.Zip(source.Sections))
        {
            meshed.SetScales(original.ForceScale, original.Material.Axial.RoundingStrain);
            if (meshed.Material.StickSlip is not null)
            {
                // Friction keeps the force with which it holds the lines against a current.
                meshed.VariablesOf(StickSlip.Kind).CopyFrom(original.VariablesOf(StickSlip.Kind));
            }
        }

        structure.CopyContacts(source);
        equilibrium = new(solver.State.History.Now.Position.Span);
        shape = new(equilibrium.Length);

        // Friction is left out, unless it is all that holds a line.
        if (source.Sticks && source.Network.HasLooseEnd)
        {
            slipsFrom = new(equilibrium.Length);
            slipsFrom.Position.CopyFrom(equilibrium);
        }

        newton = new(structure, shape) { From = slipsFrom };
        structure.Surroundings.MoveTo(solver.Time, structure.Boundary.Current);
    }

    /// <summary>One for each group of a simulation at its start.</summary>
    public static NearbyEquilibria[] Of(Simulation simulation) => [.. simulation.Groups.Select(run => new NearbyEquilibria(run.Solver))];

    /// <summary>Whether every section's mesh was refined at rest, until its force is smooth in the position.</summary>
    public static bool IsSmooth(Simulation simulation) => simulation.Groups.Select(run => run.Solver.Structure.Network)
        .All(network => network.Sections.All(section => MeshControl.Adapts(network, section)));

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
        var loads = new SupportLoad[group.Ends.Length];
        structure.StoreSupportLoads(shape, double.PositiveInfinity, loads);
        for (int end = 0; end < group.Ends.Length; end++)
        {
            wholeLoads[group.Ends[end]] = loads[end];
        }
    }
}
