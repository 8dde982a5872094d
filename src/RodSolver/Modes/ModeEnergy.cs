using MathNet.Numerics.LinearAlgebra;
using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Loads;
using RodSolver.Rigid;

namespace RodSolver.Modes;

/// <summary>
/// Says where the kinetic energy of a mode lies, which names the mode better than its largest displacement does: when a hull surges, the
/// slack of a light line moves further than the hull.
/// </summary>
/// <param name="mass">The blocks of the mass matrix, in the pattern of the structure's.</param>
/// <param name="rest">The shape about which it vibrates.</param>
internal sealed class ModeEnergy(Structure structure, Block[] mass, Buffer<Node> rest)
{
    // In a rigid turn the axes together move by less than this multiple of the sum of their moments.
    private const double StrainPerTurn = 2;
    private static readonly string[] Translations = ["surge", "sway", "heave"];
    private static readonly string[] Rotations = ["roll", "pitch", "yaw"];

    /// <summary>The line, point, rod or body that has most of it, and for the last three how it moves in global axes.</summary>
    public string Label(Buffer<Node> mode)
    {
        double EnergyOf(IEnumerable<int> nodes) => nodes.Sum(node => mode[node].ToVec3().Dot(Momentum(mode, node)));

        List<(double Energy, string Label)> parts = [];
        HashSet<int> ofPoints = [.. structure.FreePoints.Select(point => point.Node)];
        foreach (IGrouping<int, MeshedSection> line in structure.Sections.GroupBy(meshed => meshed.Section.Line))
        {
            parts.Add((EnergyOf(line.SelectMany(meshed => meshed.Nodes).Except(ofPoints)), structure.Network.System.Lines[line.Key].Name));
        }

        foreach (FreePoint point in structure.FreePoints)
        {
            string name = structure.Network.System.Points[point.Index].Name;
            parts.Add((EnergyOf([point.Node]), $"{name} {Translations[LargestAxis(mode[point.Node].ToVec3())]}"));
        }

        foreach (Solid solid in structure.Rigid?.Solids ?? [])
        {
            double energy = EnergyOf(solid.Places.Concat(solid.Axes).Select(spot => spot.FirstNode));
            parts.Add((energy, $"{solid.Name} {MotionOf(solid, mode, energy)}"));
        }

        return parts.MaxBy(part => part.Energy).Label;
    }

    /// <summary>The part of the product of two modes with the mass matrix that comes from motion along x.</summary>
    public double AlongX(Buffer<Node> first, Buffer<Node> second) =>
        Enumerable.Range(0, first.Length).Sum(node => first[node][0] * Momentum(second, node).X);

    private static int LargestAxis(Vec3 vector) => Enumerable.Range(0, 3).MaxBy(axis => Math.Abs(vector[axis]));

    private Vec3 Momentum(Buffer<Node> mode, int node) =>
        structure.Matrix.Row(node).Aggregate(default(Vec3), (sum, entry) => sum + mass[entry.Slot] * mode[entry.Column].ToVec3());

    /// <summary>By Koenig's theorem, the energy is that of the centre of mass, added mass included, and that of turning about it.</summary>
    private string MotionOf(Solid solid, Buffer<Node> mode, double energy)
    {
        int[] places = [.. solid.Places.Select(place => place.FirstNode)];
        Vec3 momentum = places.Aggregate(default(Vec3), (sum, node) => sum + Momentum(mode, node));
        Block whole = places.SelectMany(structure.Matrix.Row).Where(entry => places.Contains(entry.Column))
            .Aggregate(default(Block), (sum, entry) => sum + mass[entry.Slot]);
        Vector<double> solved = Matrix<double>.Build.Dense(3, 3, (row, column) => whole[row, column])
            .Solve(Vector<double>.Build.Dense(3, axis => momentum[axis]));
        var velocity = new Vec3(solved[0], solved[1], solved[2]);
        bool isPinned = (solid.Span is not null && places.Length < 2) || structure.Rigid!.Pins.Exists(pin => places.Contains(pin.Node));
        if (!solid.Turns || (!isPinned && momentum.Dot(velocity) > energy / 2))
        {
            return Translations[LargestAxis(velocity)];
        }

        NodeSum[] directions = solid.Span is null ? solid.Axes : [solid.Span];
        Vec3 turn = directions.Aggregate(default(Vec3), (sum, spot) => sum + spot.In(rest).Cross(spot.In(mode)));

        // The highest modes are those of the stiff springs that keep its form.
        bool strains = directions.Sum(spot => spot.In(rest).Length * spot.In(mode).Length) > StrainPerTurn * turn.Length;
        return strains ? "strain" : Rotations[LargestAxis(turn)];
    }
}
