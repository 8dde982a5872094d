using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Meshing;
using RodSolver.Topology;

namespace RodSolver.Statics;

/// <summary>Chooses the mesh and the shape with which a run starts, from the geometry alone.</summary>
internal static class Start
{
    private const int MostRemeshes = 4;

    // A sketch only has to show where the line bends and lies.
    private const double SketchSoftness = 1e-5;
    private const double RefitSoftness = 3e-3;

    public static (Structure Structure, Buffer<Node> Shape) Find(Network network, Boundary boundary, double time)
    {
        StartShape start = network.System.Solver.Start;
        if (start == StartShape.Released)
        {
            Release.Place(network, boundary);
        }

        bool ignoresFriction = false;
        try
        {
            if (network.System.Sticks() && start != StartShape.Straight && Laying.Find(network, boundary, time) is { } laid)
            {
                return laid;
            }
        }
        catch (SolveException)
        {
            // An equilibrium without friction is one with it too, though not the nearest.
            ignoresFriction = true;
        }

        (Structure structure, Buffer<Node> shape) = OnFirstMesh(network, boundary, time);
        (structure, shape) = RestRefinement.Apply(structure, shape, time);
        structure.StartedWithoutFriction = ignoresFriction;
        return (structure, shape);
    }

    /// <summary>The start before its mesh is refined, with friction as the network has it.</summary>
    public static (Structure, Buffer<Node>) OnFirstMesh(Network network, Boundary boundary, double time)
    {
        SolverSettings settings = network.System.Solver;
        if (settings.Start == StartShape.Straight || (network.System.Gravity == 0 && settings.LoadSteps == 0))
        {
            (Structure structure, Buffer<Node> shape) = Straight(network, boundary);
            new Homotopy(structure).Apply(0);
            if (settings.Start == StartShape.Straight || IsAtRest(structure, shape, time))
            {
                return (structure, shape);
            }
        }

        if (settings.LoadSteps > 0)
        {
            return ByLoadSteps(network, boundary, time, settings.LoadSteps);
        }

        if (IsCantilever(network))
        {
            try
            {
                return ByLoadSteps(network, boundary, time, 4);
            }
            catch (SolveException)
            {
                // A long and limp cantilever, or one that meets the seabed, is better found as a cable.
            }
        }

        return FromCable(network, boundary, time);
    }

    private static (Structure, Buffer<Node>) Straight(Network network, Boundary boundary)
    {
        var structure = new Structure(network, MeshPlanner.Uniform(network), boundary);
        return (structure, ShapeFit.Of(structure, FirstShape.Straight(network, boundary)));
    }

    /// <summary>A straight line with no load is in equilibrium as it is, unless it is compressed and may buckle.</summary>
    private static bool IsAtRest(Structure structure, Buffer<Node> shape, double time)
    {
        structure.Surroundings.MoveTo(time, structure.Boundary.Current);
        structure.Norm.MeasureRoundOff(shape);
        var newton = new StaticNewton(structure, shape);
        newton.EvaluateShape();
        ForceScales.Raise(structure, meshed => meshed.LargestTension);
        return newton.Imbalance < 1e-3 && Array.TrueForAll(structure.Sections, meshed => meshed.Evaluate(shape, 0, 1).Length > 1 - 1e-9)
            && structure.Supports.All(support => support.Neighbour < 0
                || (shape[support.Neighbour] - shape[support.Node]).ToVec3().Unit.Cross(support.Axis).Length < 1e-9);
    }

    private static (Structure, Buffer<Node>) ByLoadSteps(Network network, Boundary boundary, double time, int steps)
    {
        (Structure structure, Buffer<Node> shape) = Straight(network, boundary);
        new Continuation(structure, shape, time).StepLoads(steps);
        return network.System.Solver.Graded
            ? Refit(new(network, MeshPlanner.Final(structure, shape), boundary), (structure, shape), time)
            : (structure, shape);
    }

    private static (Structure, Buffer<Node>) FromCable(Network network, Boundary boundary, double time)
    {
        var cable = new Structure(network, MeshPlanner.Sketch(network), boundary, asCable: true);
        Buffer<Node> shape = ShapeFit.Of(cable, FirstShape.Sagging(network, boundary));
        new Continuation(cable, shape, time).Stiffen(1, SketchSoftness);
        for (int pass = 0; pass < MostRemeshes && !MeshPlanner.Resolves(cable, shape); pass++)
        {
            (cable, shape) = Refit(new(network, MeshPlanner.Draft(cable, shape, 1.5), boundary, asCable: true), (cable, shape),
                time, RefitSoftness, SketchSoftness);
        }

        try
        {
            return WithBending(cable, shape, [.. cable.Sections.Select(meshed => new Unfolded(network, meshed, shape))], time);
        }
        catch (SolveException) when (Array.Exists(network.Sections, section => section.Material.BendingStiffness > 0))
        {
            // A stiff line with little to spare does not heap at its foot, but bows out as a whole.
            return WithBending(cable, shape, [.. cable.Sections.Select(meshed => new Unfolded(network, meshed, shape, whole: true))], time);
        }
    }

    /// <summary>Goes from the equilibrium of a cable to that of the real lines on their own mesh.</summary>
    private static (Structure, Buffer<Node>) WithBending(Structure cable, Buffer<Node> shape, Unfolded[] unfolded, double time)
    {
        Network network = cable.Network;
        Boundary boundary = cable.Boundary;
        if (Array.Exists(unfolded, section => section.Differs))
        {
            // Buckled line takes quite another shape than the cable's, so the mesh is graded anew.
            var draft = new Structure(network, MeshPlanner.Draft(cable, shape, 2), boundary);
            (cable, shape) = Refit(draft, (cable, shape), time, Homotopy.Bending, RefitSoftness, (section, s) => unfolded[section].At(s));
        }

        var structure =
            new Structure(network, network.System.Solver.Graded ? MeshPlanner.Final(cable, shape) : MeshPlanner.Uniform(network), boundary);
        bool bends = Array.Exists(network.Sections, section => section.Material.BendingStiffness > 0);
        return Refit(structure, (cable, shape), time, bends && cable.IsCable ? Homotopy.Bending : RefitSoftness);
    }

    /// <summary>Solves a structure from the equilibrium of a similar one, as it stiffens from one softness to another.</summary>
    /// <param name="curve">By default the earlier shape.</param>
    public static (Structure, Buffer<Node>) Refit(Structure structure, (Structure Structure, Buffer<Node> Shape) earlier, double time,
        double from = RefitSoftness, double until = 0, Func<int, double, Vec3>? curve = null)
    {
        Buffer<Node> shape = ShapeFit.Of(structure, curve ?? Curve(earlier.Structure, earlier.Shape));
        structure.Rigid?.Copy(earlier.Structure.Rigid!, earlier.Shape, shape);
        ForceScales.Copy(earlier.Structure, structure);
        var guess = new Buffer<Node>(shape.Span);
        try
        {
            new Continuation(structure, shape, time).Stiffen(from, until);
            return (structure, shape);
        }
        catch (SolveException) when (structure.Sections.Length > 0)
        {
            ForceScales.Copy(earlier.Structure, structure);
            if (new PseudoTransient(structure, guess).TryStiffen(from, until))
            {
                return (structure, guess);
            }

            throw;
        }
    }

    private static Func<int, double, Vec3> Curve(Structure structure, Buffer<Node> shape) => (section, s) =>
        structure.Sections[section].Evaluate(shape, s, 0);

    private static bool IsCantilever(Network network)
    {
        if (network.System.Lines.Count != 1 || network.HasRigidParts)
        {
            return false;
        }

        SectionEnd a = network.Sections[0].A, b = network.Sections[^1].B;
        return Array.TrueForAll(network.Sections, section => section.Material.BendingStiffness > 0)
            && ((network.IsClamp(a) && network.IsLoose(b)) || (network.IsClamp(b) && network.IsLoose(a)));
    }
}
