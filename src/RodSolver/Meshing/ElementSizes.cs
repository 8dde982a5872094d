using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Materials;
using RodSolver.Topology;

namespace RodSolver.Meshing;

/// <summary>The element length that each place along a line calls for, judged from its shape at rest.</summary>
internal sealed class ElementSizes
{
    private const int SamplesPerElement = 4;
    private const double ElementsOnLine = 8;
    private const double ElementsInSuspension = 8;

    // The angle through which one element may turn.
    private const double Turn = 0.35;

    // Line that hangs within this share of the line's rise above the bed may come to touch it, and as much again may lift off.
    private const double Clearance = 0.1;
    private const double ElementsInApproach = 4.5;

    // The most by which element length may grow per unit of length.
    private const double Growth = 0.4;

    // A fairlead's acceleration in a heavy sea. It is the same at model scale.
    private const double DrivenAcceleration = 2;

    private readonly Sample[] samples;
    private readonly Dictionary<MeshedSection, ArraySegment<Sample>> samplesBySection = [];

    public ElementSizes(Structure structure, Buffer<Node> shape, int line)
    {
        MeshedSection[] sections = structure.Sections[structure.Network.SectionsOf(line)];
        samples = [.. sections.SelectMany(meshed => SampleShape(meshed, shape))];
        int first = 0;
        foreach (MeshedSection meshed in sections)
        {
            samplesBySection[meshed] = new(samples, first, meshed.Space.Elements * SamplesPerElement);
            first += samplesBySection[meshed].Count;
        }

        double length = structure.Network.LengthOf(line);
        double suspended = Math.Max(samples.Where(sample => !sample.Grounded).Sum(sample => sample.Length), length / 1000);
        double finest = Math.Max(suspended / 400, length * 2e-5);
        foreach (ref Sample sample in samples.AsSpan())
        {
            Material material = sample.Meshed.Section.Material;
            double bendLength = structure.IsCable ? material.BendLength : 0;
            sample.Limit(sample.Grounded ? length / ElementsOnLine : Math.Min(length / ElementsOnLine, suspended / ElementsInSuspension));
            sample.Limit(Turn * Math.Max(1 / sample.Bend, bendLength));
            if (!sample.Grounded)
            {
                sample.Limit(FeatureSizes.ForVortices(sample.Meshed, structure.Surroundings, sample.Height));
            }

            if (structure.Network.Waves is { } waves && !sample.Grounded)
            {
                double waveLength = Math.Tau * structure.Network.System.Gravity / Math.Pow(waves.TypicalFrequency, 2);
                sample.Limit(Math.Max(waveLength / 4 + Math.Abs(sample.Height) / 2, length / 200));
            }
        }

        RefineTouchdowns();
        RefineEnd(structure.Network, sections[0].Section.A, ref samples[0]);
        RefineEnd(structure.Network, sections[^1].Section.B, ref samples[^1]);
        if (MeshControl.Adapts(structure.Network, sections[0].Section))
        {
            LeaveSlackCoarse(structure);
        }

        Smooth(finest);
    }

    /// <summary>The number of elements that a section calls for, not rounded.</summary>
    public double Count(MeshedSection meshed) => samplesBySection[meshed].Sum(sample => sample.Length / sample.Size);

    /// <summary>The largest ratio of a present element's length to the one called for.</summary>
    public double Coarseness => samples.Max(sample => SamplesPerElement * sample.Length / sample.Size);

    /// <summary>Element boundaries of a section that follow the sizes in proportion.</summary>
    public double[] Breaks(MeshedSection meshed, int elements)
    {
        double[] breaks = new double[elements + 1];
        double share = Count(meshed) / elements, counted = 0;
        int next = 1;
        foreach (Sample sample in samplesBySection[meshed])
        {
            for (; next < elements && next * share <= counted + sample.Length / sample.Size; next++)
            {
                breaks[next] = sample.Middle - meshed.Section.Start - sample.Length / 2 + (next * share - counted) * sample.Size;
            }

            counted += sample.Length / sample.Size;
        }

        breaks[^1] = meshed.Section.Length;
        return breaks;
    }

    private static IEnumerable<Sample> SampleShape(MeshedSection meshed, Buffer<Node> shape)
    {
        Material material = meshed.Nominal;
        for (int i = 0; i < meshed.Space.Elements * SamplesPerElement; i++)
        {
            (int element, int part) = Math.DivRem(i, SamplesPerElement);
            double length = (meshed.Space.Breaks[element + 1] - meshed.Space.Breaks[element]) / SamplesPerElement;
            double s = meshed.Space.Breaks[element] + (part + 0.5) * length, height = meshed.Evaluate(shape, s, 0).Z;
            double above = material.Contact.Clearance(meshed.Evaluate(shape, s, 0)) - material.Contact.Level;
            // A spline ripples on the bed by a small share of its element length.
            bool grounded = above < 0.05 * material.SurfaceWidth + 0.004 * length;
            double bend = meshed.Evaluate(shape, s, 2).Length;
            if (!grounded && meshed.Material.BendingStiffness == 0)
            {
                // Weight over tension shows a bend that is too tight for the present mesh. Strain is free of locking at breaks and middles.
                double stretch = meshed.Evaluate(shape, meshed.Space.Breaks[element] + (part + 1) / 2 * 2 * length, 1).Length;
                bend = Math.Max(bend,
                    (material.Weight + material.Buoyancy)
                        .Length / Math.Max(meshed.Material.Axial.Tension(All(stretch - 1), out _)[0], 1e-30));
            }

            if (material.Contact.Surface is { } bed && above < bed.Width)
            {
                bend = Math.Max(bend, Turn / bed.LongestElement(meshed.Evaluate(shape, s, 0), meshed.Evaluate(shape, s, 1)));
            }

            yield return new(meshed, meshed.Section.Start + s, length, height, above, grounded, Math.Abs(meshed.Evaluate(shape, s, 1).Z),
                bend);
        }
    }

    /// <summary>Refines the boundary layers at an end.</summary>
    private static void RefineEnd(Network network, SectionEnd end, ref Sample sample)
    {
        Material material = sample.Meshed.Section.Material;
        double tension = sample.Meshed.ForceScale;
        Point point = network.System.Points[end.Junction];
        int ends = network.Ends[end.Junction].Count();
        if (network.IsClamp(end) || (end.Stiff && ends > 1 && (ends > 2 || point.Mass + point.Volume > 0)))
        {
            // A clamp, or a load on a joint, bends the line over the length at which bending and tension balance.
            sample.Limit(0.5 * Math.Sqrt(material.BendingStiffness / tension));
        }

        if (material.StickSlip is not null && sample.Grounded)
        {
            sample.Limit(StickSlip.LongestElement(0, sample.Meshed.Section.Length));
        }

        if (point.Kind == PointKind.Driven)
        {
            // Drag stops the sideways motion of a fairlead within the length at which it balances tension.
            sample.Limit(0.6 * Math.Sqrt(tension / (material.NormalDrag * DrivenAcceleration)));
        }
    }

    /// <summary>Refines each stretch that nears the bed at a low angle, and the line that lies beside it.</summary>
    private void RefineTouchdowns()
    {
        double reach = Clearance * samples.Max(sample => sample.AboveBed);
        bool Approaches(Sample sample) => !sample.Grounded && sample.AboveBed < reach;
        for (int first = 0, end; first < samples.Length; first = end + 1)
        {
            for (end = first; end < samples.Length && Approaches(samples[end]);)
            {
                end++;
            }

            Sample[] approach = samples[first..end];
            bool lands = (first > 0 && samples[first - 1].Grounded) || (end < samples.Length && samples[end].Grounded);
            // A ripple among grounded line is no approach: one comes down from above.
            bool descends = (first > 0 && !samples[first - 1].Grounded) || (end < samples.Length && !samples[end].Grounded);
            if (approach.Length == 0 || !descends || !(lands || approach.Min(sample => sample.Slope) < 0.2))
            {
                continue;
            }

            double length = approach.Sum(sample => sample.Length), from = approach[0].Middle, to = approach[^1].Middle;
            foreach (ref Sample sample in samples.AsSpan())
            {
                double distance = Math.Max(from - sample.Middle, sample.Middle - to);
                if (distance <= 0 || (sample.Grounded && distance < length))
                {
                    sample.Limit(length / ElementsInApproach);
                }
            }
        }
    }

    /// <summary>
    /// A mesh that will follow its error need not start with the folds of a heap, or with many elements in a short laid line.
    /// </summary>
    private void LeaveSlackCoarse(Structure structure)
    {
        double tension = structure.Sections.Max(meshed => meshed.ForceScale);
        foreach (ref Sample sample in samples.AsSpan())
        {
            Material material = sample.Meshed.Section.Material;
            bool idle = sample.Grounded && sample.Meshed.ForceScale < SizeLimits.SlackShare * tension;
            if (material.BendingStiffness == 0)
            {
                double least =
                    idle ? SizeLimits.Longest(structure.Network) : SizeLimits.ShortestForChain(structure.Network, material, tension);
                sample.Size = Math.Max(sample.Size, least);
            }
        }
    }

    private void Smooth(double finest)
    {
        foreach (ref Sample sample in samples.AsSpan())
        {
            sample.Size = Math.Max(sample.Size, finest);
        }

        for (int i = 1; i < samples.Length; i++)
        {
            samples[i].Limit(samples[i - 1].Size + Growth * (samples[i].Middle - samples[i - 1].Middle));
        }

        for (int i = samples.Length - 2; i >= 0; i--)
        {
            samples[i].Limit(samples[i + 1].Size + Growth * (samples[i + 1].Middle - samples[i].Middle));
        }
    }

    /// <summary>
    /// A short stretch of the line. Bend is the size of the second derivative, which also shows where a line starts to heap.
    /// </summary>
    private record struct Sample(MeshedSection Meshed, double Middle, double Length, double Height, double AboveBed, bool Grounded,
        double Slope, double Bend)
    {
        public double Size { get; set; } = double.MaxValue;

        public void Limit(double size) => Size = Math.Min(Size, size);
    }
}
