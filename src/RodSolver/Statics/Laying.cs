using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Materials;
using RodSolver.Topology;

namespace RodSolver.Statics;

/// <summary>
/// Starts lines on a bed that sticks. Where they lie depends on their past, so they are laid in still water, with no friction in them,
/// and the current then rises against the bed's grip.
/// </summary>
internal static class Laying
{
    private const double LongestStride = 0.1;
    private const double ShortestStride = 1e-3;
    private const double Tolerance = 1e-7;

    /// <returns>Null where the bed's grip has no part in the equilibrium, or where no such equilibrium was found.</returns>
    public static (Structure Structure, Buffer<Node> Shape)? Find(Network network, Boundary boundary, double time)
    {
        RodSystem system = network.System;
        bool flows = boundary.Current != default || system.Water.HasProfile;
        if (!flows || system.Solver.Start == StartShape.Straight
            || !Array.Exists(network.Sections, section => section.Material.Grip is not null))
        {
            return null;
        }

        RodSystem calm = network.Given with { Water = system.Water with { Profile = [], RotatingProfile = null, CurrentRecord = null } };
        var stillWater = new Network(calm, network.Waves, network.Rods, network.Alterations);
        (Structure laid, Buffer<Node> shape) = Start.Find(stillWater, new(boundary) { Current = default }, time);
        if (!Array.Exists(laid.Sections, meshed => TouchesBed(meshed, shape)))
        {
            return null;
        }

        var structure = new Structure(network, laid.Mesh, boundary, cushions: laid.Cushions);
        foreach ((MeshedSection meshed, MeshedSection original) in structure.Sections.Zip(laid.Sections))
        {
            meshed.Material = original.Material;
            meshed.ForceScale = original.ForceScale;
        }

        return RaiseCurrent(structure, shape, time) ? (structure, shape) : null;
    }

    private static bool TouchesBed(MeshedSection meshed, Buffer<Node> shape) => meshed.Space.Breaks[1..^1]
        .Any(s => meshed.Firm.Contact.Clearance(meshed.Evaluate(shape, s, 0)) < meshed.Firm.Contact.Level + meshed.Firm.SurfaceWidth);

    private static bool RaiseCurrent(Structure structure, Buffer<Node> shape, double time)
    {
        var before = new Kinematics(structure.NodeCount);
        var newton = new StaticNewton(structure, shape) { From = before };
        double reached = 0, stride = LongestStride;
        while (reached < 1 && stride > ShortestStride)
        {
            double share = reached + stride > 1 - ShortestStride ? 1 : reached + stride;
            before.Position.CopyFrom(shape);
            structure.Surroundings.MoveTo(time, structure.Boundary.Current, dragFactor: share);
            if (!newton.Solve(new(Tolerance, 300) { LongestMove = structure.Network.LengthOf(0) / 10 }))
            {
                stride /= 3;
                continue;
            }

            // A rope stays relaxed, so only the grip moves on.
            foreach (MeshedSection meshed in structure.Sections)
            {
                meshed.MemoryOf(Grip.Kind).Accept();
            }

            reached = share;
            stride = Math.Min(2 * stride, LongestStride);
        }

        return reached == 1;
    }
}
