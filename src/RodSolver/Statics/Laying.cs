using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Topology;

namespace RodSolver.Statics;

/// <summary>
/// Starts lines on a bed that sticks. Where they lie depends on their past, so they are given the simplest one. They are laid as the case
/// draws them, in still water, with only the friction that keeps them there. <see cref="Preloading"/> then brings them to the start.
/// </summary>
internal static class Laying
{
    // A driven point that starts further than this share of the longest line from its nominal place is not offset, but set up anew.
    private const double LongestOffset = 0.25;

    /// <returns>Null where friction has no part in the equilibrium.</returns>
    /// <exception cref="SolveException">No equilibrium with friction was found.</exception>
    public static (Structure Structure, Buffer<Node> Shape)? Find(Network network, Boundary boundary, double time)
    {
        (Structure laid, Buffer<Node> shape) = Lay(network, WhenLaid(network, boundary), time);
        var unloaded = new Boundary(laid.Boundary);
        foreach ((int point, Vec3 force) in new TikhonovSprings(laid).Holds(shape))
        {
            unloaded.Forces[point] += force;
        }

        var structure = new Structure(network, laid.Mesh, boundary, contactLayers: laid.ContactLayers);
        foreach ((MeshedSection meshed, MeshedSection original) in structure.Sections.Zip(laid.Sections))
        {
            meshed.SetScales(original.ForceScale, original.Material.Axial.RoundingStrain);
        }

        TakeHold(structure, shape, laid.Network.Laying);
        var preloading = new Preloading(structure, shape, unloaded, time);
        if (preloading.IsNeeded)
        {
            if (!Array.Exists(structure.StickingContacts, contact => contact.Touches)
                && !laid.Sections.Any(meshed => HeightsOnBed(meshed, shape).Any()))
            {
                return null;
            }

            preloading.Run();
        }

        return (structure, shape);
    }

    /// <summary>Gives friction the forces with which it holds the laid shape.</summary>
    private static void TakeHold(Structure structure, Buffer<Node> shape, LayingFriction friction)
    {
        var atRest = new Kinematics(structure.NodeCount);
        atRest.Position.CopyFrom(shape);
        structure.Add(new(atRest, Terms.Static, Tangent.None, default) { Laying = friction });
        structure.AcceptFriction();
    }

    /// <summary>No current, no level loads, and the driven points at their nominal places.</summary>
    private static Boundary WhenLaid(Network network, Boundary boundary)
    {
        var laid = new Boundary(boundary) { Current = default };
        foreach (ref Vec3 force in laid.Forces)
        {
            force = new(0, 0, force.Z);
        }

        (int Index, Vec3 Nominal)[] driven = [.. network.System.Points.Index().Where(point => point.Item.Kind == PointKind.Driven)
            .Select(point => (point.Index, point.Item.LaidPosition ?? point.Item.Position))];
        bool isOffset = driven.All(point => (boundary.Positions[point.Index] - point.Nominal).Length < LongestOffset * network.LongestLine);
        foreach ((int index, Vec3 nominal) in isOffset ? driven : [])
        {
            laid.Positions[index] = nominal;
        }

        return laid;
    }

    private static (Structure, Buffer<Node>) Lay(Network network, Boundary boundary, double time)
    {
        RodSystem given = network.Given;

        // Friction that differs along and across a line would turn slack line, which has no stiffness against that.
        double eitherWay = Math.Max(given.Seabed.Friction, given.Seabed.AxialFriction ?? 0);
        RodSystem calm = given with
        {
            Seabed = given.Seabed with { Friction = eitherWay, AxialFriction = null },
            Water = given.Water with { Profile = [], RotatingProfile = null, CurrentRecord = null },
            ExternalLoads = [.. given.ExternalLoads.Select(load => load with { Force = new(0, 0, load.Force.Z) })],
        };
        Network With(LayingFriction friction) => new(calm, network.Waves, network.Rods, network.Alterations) { Laying = friction };

        (Structure structure, Buffer<Node> shape) = Start.OnFirstMesh(With(LayingFriction.AcrossAndAlong), boundary, time);
        if (!given.Seabed.IsLevel && TensionBearsSlope(structure, shape))
        {
            (structure, shape) = Start.Refit(new(With(LayingFriction.Across), structure.Mesh, boundary), (structure, shape), time);
        }

        return RestRefinement.Apply(structure, shape, time);
    }

    /// <summary>Whether the lines stay taut with no friction along them, so that they need none to stay where they lie.</summary>
    private static bool TensionBearsSlope(Structure structure, Buffer<Node> shape)
    {
        if (structure.Network.HasLooseEnd)
        {
            return false;
        }

        new StaticNewton(structure, shape).EvaluateShape();
        return structure.Sections.GroupBy(meshed => meshed.Section.Line).All(line =>
        {
            // On a smooth bed the tension falls by the weight of a metre for each metre of descent.
            double fall = line.Sum(meshed => HeightsOnBed(meshed, shape).ToArray() is [_, ..] heights
                ? meshed.Nominal.WeightScale * (heights.Max() - heights.Min()) : 0);
            return fall == 0 || line.All(meshed => Enumerable.Range(0, meshed.Space.Elements).Min(meshed.ElementTension) > fall);
        });
    }

    private static IEnumerable<double> HeightsOnBed(MeshedSection meshed, Buffer<Node> shape) => meshed.Space.Breaks[1..^1]
        .Select(s => meshed.Evaluate(shape, s, 0))
        .Where(place => meshed.Nominal.Contact.Clearance(place) < meshed.Nominal.Contact.Level + meshed.Nominal.SurfaceWidth)
        .Select(place => place.Z);
}
