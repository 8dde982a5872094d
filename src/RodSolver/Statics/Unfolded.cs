using MathNet.Numerics;
using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Materials;
using RodSolver.Splines;
using RodSolver.Topology;

namespace RodSolver.Statics;

/// <summary>
/// A first guess for a section with bending stiffness, from its shape as a cable. A cable heaps where it has length to spare, and may
/// fold back on itself; a stiff line can do neither. So a heap becomes a level meander of the right length, and a fold is opened sideways.
/// A member too stiff to bend much under its weight, such as a float, is laid straight if an end can give way.
/// </summary>
internal sealed class Unfolded
{
    private const int SamplesPerElement = 4;
    private const double Heaped = 0.97;
    private readonly MeshedSection meshed;
    private readonly Buffer<Node> shape;
    private readonly List<(double From, double To)> heaps = [];
    private readonly List<double> folds = [];
    private readonly double bendLength;
    private readonly (Vec3 A, Vec3 B)? straight;

    /// <param name="whole">Takes all of the section for one heap.</param>
    public Unfolded(Network network, MeshedSection meshed, Buffer<Node> shape, bool whole = false)
    {
        (this.meshed, this.shape) = (meshed, shape);
        Material material = meshed.Section.Material;
        if (material.BendingStiffness == 0)
        {
            return;
        }

        PlacedSection section = meshed.Section;
        bendLength = material.BendLength;
        if (bendLength > section.Length / 3 && !(network.IsHeld(section.A.Junction) && network.IsHeld(section.B.Junction)))
        {
            (Vec3 a, Vec3 b) = (meshed.Evaluate(shape, 0, 0), meshed.Evaluate(shape, section.Length, 0));
            Vec3 span = section.Length * (a == b ? new(1, 0, 0) : (b - a).Unit);
            straight = FirstShape.LaidStraight(network, (section.A, a), (section.B, b), span);
            return;
        }

        if (whole)
        {
            heaps.Add((0, section.Length));
            return;
        }

        bendLength = Math.Min(bendLength, section.Length / 4);
        double[] breaks = meshed.Space.Breaks;
        double start = double.NaN;
        for (int i = 0, count = meshed.Space.Elements * SamplesPerElement; i <= count; i++)
        {
            int element = Math.Min(i / SamplesPerElement, meshed.Space.Elements - 1);
            double s = breaks[element] + (breaks[element + 1] - breaks[element]) * (i - element * SamplesPerElement) / SamplesPerElement;
            bool heaped = i < count && meshed.Evaluate(shape, s, 1).Length < Heaped;
            if (heaped == double.IsNaN(start))
            {
                Classify(start, s);
                start = heaped ? s : double.NaN;
            }
        }
    }

    /// <summary>Whether it is not simply the cable's shape.</summary>
    public bool Differs => straight is not null || heaps.Count + folds.Count > 0;

    public Vec3 At(double s)
    {
        Vec3 place = straight is var (a, b) ? a + s / meshed.Section.Length * (b - a) : meshed.Evaluate(shape, s, 0);
        foreach ((double from, double to) in heaps.Where(heap => s > heap.From && s < heap.To))
        {
            Vec3 start = meshed.Evaluate(shape, from, 0), chord = meshed.Evaluate(shape, to, 0) - start;
            place = start + Meander(chord, to - from, (s - from) / (to - from));
        }

        foreach (double fold in folds)
        {
            double reach = Math.Min(2 * bendLength, Math.Min(fold, meshed.Section.Length - fold)), u =
                Math.Clamp((s - fold) / reach, -1, 1);
            place += reach * u * Math.Pow(1 - u * u, 2) * FirstShape.Sideways(meshed.Evaluate(shape, fold, 2));
        }

        return place;
    }

    /// <summary>
    /// A curve whose heading swings as a sine along it, which is close to the buckled elastica. Its chord is its length times J0 of the
    /// swing, and by the first zero of J0 it has closed to a figure of eight.
    /// </summary>
    private static Vec3 Meander(Vec3 chord, double length, double share)
    {
        double swing = FindRoots.OfFunction(angle => SpecialFunctions.BesselJ(0, angle) - Math.Min(chord.Length / length, 0.9999), 0, 2.5);
        Vec3 along = chord.Length > 1e-3 * length ? chord.Unit : new(0, 1, 0), across = FirstShape.Sideways(along), travelled = default;
        Quadrature rule = Quadrature.Gauss(8);
        for (int i = 0; i < 2 * rule.Count; i++)
        {
            double heading = swing * Math.Sin(Math.Tau * share * (i / rule.Count + rule.Points[i % rule.Count]) / 2);
            travelled += length * share * rule.Weights[i % rule.Count] / 2 * (Math.Cos(heading) * along + Math.Sin(heading) * across);
        }

        return travelled;
    }

    private void Classify(double from, double to)
    {
        if (double.IsNaN(from))
        {
            return;
        }

        double margin = 0.02 * meshed.Section.Length;
        if (from > 0 && to < meshed.Section.Length && to - from < margin
            && meshed.Evaluate(shape, Math.Max(from - margin, 0), 1)
            .Dot(meshed.Evaluate(shape, Math.Min(to + margin, meshed.Section.Length), 1)) < -0.5)
        {
            folds.Add((from + to) / 2);
        }
        else if (to - from > margin / 2)
        {
            heaps.Add((from, to));
        }
    }
}
