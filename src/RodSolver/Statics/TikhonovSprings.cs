using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Evaluations;
using RodSolver.Loads;
using RodSolver.Materials;
using RodSolver.Rigid;
using RodSolver.Topology;

namespace RodSolver.Statics;

/// <summary>
/// Level springs that draw free points, bodies and rods to where the case puts them. They fade as the structure stiffens, so they change
/// no equilibrium that is unique. Where there are many, as for a floater on a slack line, they lead to the one that is nearest to the
/// case's places. This is Tikhonov's regularisation.
/// </summary>
internal sealed class TikhonovSprings
{
    // The hold on a loose end builds up over this share of its line's length.
    private const double HoldSlip = 1e-5;
    private static readonly Block Level = Block.Across(new(0, 0, 1));
    private readonly (NodeSum NodeSum, Vec3 Given, double Weight)[] springs;
    private readonly LooseEnd[] looseEnds;
    private double stiffness;
    private double blur;

    public TikhonovSprings(Structure structure)
    {
        List<(NodeSum, Vec3, double)> all =
            [.. structure.FreePoints.Select(point => (NodeSum.Of(point.Node), structure.Boundary.Positions[point.Index], 1.0))];
        if (structure.Rigid is { } rigid)
        {
            foreach (Solid solid in rigid.Solids)
            {
                all.AddRange(solid.Places.Select(place => (place, rigid.GivenAt(place), 1.0)));
                all.AddRange(solid.Axes.Select(axis => (axis, rigid.GivenAt(axis), solid.Size * solid.Size)));
            }
        }

        springs = [.. all];
        looseEnds = structure.Network.Laying == LayingFriction.None
            ? [] : [.. structure.FreePoints.Select(point => LooseEndAt(structure, point)).OfType<LooseEnd>()];
    }

    /// <summary>Follows the softness of the structure.</summary>
    /// <param name="total">The stiffness of all the springs together.</param>
    /// <param name="bedBlur">The height over which the seabed is blurred.</param>
    public void Soften(double total, double bedBlur)
    {
        stiffness = total / Math.Max(springs.Length, 1);
        blur = bedBlur;
    }

    public void Add(in Assembler assembler)
    {
        foreach ((NodeSum spot, Vec3 given, double weight) in stiffness > 0 ? springs : [])
        {
            assembler.Push(spot, weight * stiffness * (Level * (given - assembler.Position(spot))));
            assembler.Resist(spot, spot, weight * stiffness * Level);
        }

        foreach (LooseEnd end in looseEnds)
        {
            assembler.Push(end.NodeSum, Hold(end, assembler.Position(end.NodeSum), out Block rate));
            assembler.Resist(end.NodeSum, end.NodeSum, rate);
        }
    }

    /// <summary>The force that holds each loose end in a shape, by the index of its point.</summary>
    public IEnumerable<(int Point, Vec3 Force)> Holds(Buffer<Node> shape) =>
        looseEnds.Select(end => (end.Point, Hold(end, end.NodeSum.In(shape), out _)));

    /// <summary>A line is laid with no friction along it. So its loose end is held in its place by as much as that could give.</summary>
    private static LooseEnd? LooseEndAt(Structure structure, FreePoint point)
    {
        Network network = structure.Network;
        RodSystem system = network.System;
        SectionEnd end = network.Ends[point.Index].First();
        Line line = system.Lines[end.LineEnd / 2];
        Vec3 given = structure.Boundary.Positions[point.Index];
        double weight = line.Sections.Sum(section => section.Length * Math.Max(system.WeightOf(section.Type), 0));
        bool lies = network.IsLoose(end) && given.Z - system.SeabedAt(given) < StickSlip.OnTheBed * line.Length;
        double limit = system.Seabed.Friction * weight;
        return lies && limit > 0 ? new(point.Index, NodeSum.Of(point.Node), given, limit, HoldSlip * line.Length) : null;
    }

    /// <summary>Coulomb's limit, rounded off: limit d / sqrt(|d|^2 + slip^2), with d the way back to the given place.</summary>
    private Vec3 Hold(LooseEnd end, Vec3 place, out Block rate)
    {
        Vec3 back = Level * (end.Given - place);
        double reach = double.Hypot(back.Length, Math.Max(end.ElasticSlip, blur));
        rate = end.Limit / reach * (Level - Block.Outer(back / reach, back / reach));
        return end.Limit / reach * back;
    }

    private sealed record LooseEnd(int Point, NodeSum NodeSum, Vec3 Given, double Limit, double ElasticSlip);
}
