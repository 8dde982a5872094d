using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Materials;
using RodSolver.Sea;
using RodSolver.States;
using RodSolver.Topology;

namespace RodSolver.Meshing;

/// <summary>
/// The error indicators of a section's elements, as fading maxima. Each has the element's length taken out, so that it belongs to the place
/// on the line and carries over to another mesh.
/// </summary>
/// <param name="envelope">Where they are kept.</param>
internal sealed class ErrorIndicator(Network network, Surroundings surroundings, MeshedSection meshed, SectionEnvelope envelope)
{
    // A transverse wave is taken to be no slower than at this share of the group's highest tension.
    private const double WaveTensionShare = 0.3;

    // The curvature at a clamp is the sharpest, and lies beyond the last knot whose jumps show an error.
    private const double ClampFactor = 3;

    // At a stiffener's tip the bare cable bends most, also beyond its last knot, and tires first even where that bend is not the sharpest.
    private const double TipFactor = 20;
    private readonly ElementEnvelope[] maxima = envelope.Elements;
    private readonly (bool A, bool B) stiffenerTips = StiffenerTipsOf(network, meshed.Section);

    public ShapeError Now { get; } = new(meshed);

    /// <summary>The largest error in force over the cube of the length, as of the last <see cref="Measure"/>.</summary>
    public double WorstForce { get; private set; }

    /// <param name="kept">The share of the past that still counts.</param>
    /// <param name="tension">The highest in the group.</param>
    /// <param name="crossingTime">The longest that a transverse wave may take to cross an element.</param>
    public void Measure(in Buffer<Node> positions, double kept, double tension, double crossingTime)
    {
        Now.Measure(positions);
        envelope.PeakCurvature *= kept;
        WorstForce = 0;
        envelope.LeastTension = double.MaxValue;
        double[] breaks = meshed.Space.Breaks;
        for (int element = 0; element < maxima.Length; element++)
        {
            ref readonly ElementError error = ref Now.Elements[element];
            double perLength = 1 / (breaks[element + 1] - breaks[element]);
            double borne = meshed.Nominal.BendingStiffness > 0 ? Math.Abs(error.Tension) : error.Tension - SizeLimits.SlackShare * tension;
            double force = borne * error.Slope * error.Slope * perLength * perLength * perLength;

            // An error in curvature matters as far as the bend is near the sharpest.
            double bend = error.CurvatureError * error.Curvature * perLength * perLength;
            bend *= IsAtClamp(element) ? ClampFactor : 1;
            bend *= IsAtStiffenerTip(element) ? TipFactor : 1;
            double feature = 1 / LongestFor(error, (breaks[element] + breaks[element + 1]) / 2, tension, crossingTime);
            ref ElementEnvelope worst = ref maxima[element];
            worst = new(Fade(worst.Force, kept, force), Fade(worst.Bend, kept, bend), Fade(worst.Feature, kept, feature));
            envelope.LeastTension = double.MinNative(envelope.LeastTension, double.MaxNative(error.Tension, 0));
            WorstForce = double.MaxNative(WorstForce, worst.Force);
            envelope.PeakCurvature = double.MaxNative(envelope.PeakCurvature, error.Curvature);
        }
    }

    /// <summary>The length at which an element's errors would just be allowed.</summary>
    public double SizeFor(int element, in Allowance allowance)
    {
        ref readonly ElementEnvelope worst = ref maxima[element];
        double forForce = Math.Cbrt(allowance.Force / worst.Force);
        double forBend = Math.Sqrt(allowance.Bend / worst.Bend);
        return Math.Min(Math.Min(forForce, forBend), 1 / worst.Feature);
    }

    /// <summary>Whether <see cref="SizeFor"/> is below a size, without its roots.</summary>
    public bool NeedsLessThan(int element, double size, in Allowance allowance)
    {
        ref readonly ElementEnvelope worst = ref maxima[element];
        return worst.Force * size * size * size > allowance.Force || worst.Bend * size * size > allowance.Bend || worst.Feature * size > 1;
    }

    /// <summary>The floor keeps what fades out of the slow subnormal numbers.</summary>
    private static double Fade(double past, double kept, double now) => double.MaxNative(double.MaxNative(kept * past, now), 1e-100);

    private static (bool A, bool B) StiffenerTipsOf(Network network, PlacedSection bare)
    {
        bool Meets(Func<PlacedSection, bool> adjoins) =>
            bare.Taper is null && network.Sections[network.SectionsOf(bare.Line)].Any(other => other.Taper is not null && adjoins(other));
        return (Meets(cone => cone.B.Junction == bare.A.Junction), Meets(cone => cone.A.Junction == bare.B.Junction));
    }

    private bool IsAtStiffenerTip(int element) => (element == 0 && stiffenerTips.A) || (element == maxima.Length - 1 && stiffenerTips.B);

    private bool IsAtClamp(int element) =>
        (element == 0 && network.IsClamp(meshed.Section.A)) || (element == maxima.Length - 1 && network.IsClamp(meshed.Section.B));

    /// <summary>Small waves along a hanging line hardly show in its shape, yet their resonances move its tension.</summary>
    private double LongestFor(in ElementError element, double s, double tension, double crossingTime)
    {
        Material material = meshed.Nominal;
        double above = material.Contact.Clearance(element.Place) - material.Contact.Level;
        double longest = FeatureSizes.Longest(network, surroundings, meshed, element, s, above);
        if (above < material.SurfaceWidth)
        {
            return longest;
        }

        double waveTension = Math.Max(element.Tension, WaveTensionShare * tension);
        return Math.Min(longest, crossingTime * Math.Sqrt(waveTension / (material.Mass + material.NormalAddedMass)));
    }
}

/// <summary>What the elements of a section may have.</summary>
/// <param name="Force">The error in force: the tension times the square of the error in slope, which is that in energy per length.</param>
/// <param name="Bend">The error in curvature times the curvature.</param>
internal readonly record struct Allowance(double Force, double Bend, double Shortest, double Longest);
