using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Loads;
using RodSolver.Materials;
using RodSolver.Topology;

namespace RodSolver.Statics;

/// <summary>
/// A homotopy from an easy problem to the real one, by a softness from 1 down to 0. Lines stretch by about that share under the loads
/// and go slack gradually; the seabed and the surface blur. A soft system of cables has a convex energy,
/// so Newton's method with a line search finds its equilibrium from any shape.
/// </summary>
internal sealed class Homotopy
{
    /// <summary>The softness at which bending comes in.</summary>
    public const double Bending = 0.02;

    // The seabed and the surface blur over this share of the size, times the softness.
    private const double Blur = 0.03;

    // The scales of force and size follow the largest piece. Beyond this many pieces they follow their sum, or a line that is cut ever
    // finer would start ever softer, and take ever more iterations.
    private const double MostPieces = 10;
    private readonly Structure structure;
    private readonly TikhonovSprings? springs;
    private readonly double force;

    /// <param name="springs">They fade with the softness.</param>
    public Homotopy(Structure structure, TikhonovSprings? springs = null)
    {
        this.springs = springs;
        this.structure = structure;
        Water water = structure.Network.System.Water;
        double speed = structure.Boundary.Current.Length + Math.Abs(water.RotatingProfile?.Speed ?? 0)
            + water.Profile.Select(row => row.Velocity.Length).DefaultIfEmpty().Max()
            + (water.CurrentRecord?.Fastest ?? 0);
        force = structure.Network.Sections.Select(section => LoadOn(section, speed))
            .DefaultIfEmpty(structure.Rigid?.Solids.Max(solid => solid.LeastForce) ?? 0).Max()
            + structure.FreePoints.Select(point => point.WeightScale + structure.Boundary.Forces[point.Index].Length)
            .DefaultIfEmpty().Max() + (structure.Rigid?.NetLoad ?? 0);
        double longest = structure.Network.LongestLine;
        double inSeries = Math.Max(1, LinesPerSupport(structure.Network) / MostPieces);
        force *= inSeries;
        Size = Math.Max(longest, Math.Min(inSeries * longest, structure.Network.Length / MostPieces));
    }

    /// <summary>The length of the longest line, or more where many are joined end to end.</summary>
    public double Size { get; }

    /// <summary>Softens only the give of friction and not the bed, so that what lies there keeps its depth and its pressure.</summary>
    public bool KeepsBed { get; init; }

    /// <returns>Whether anything is softer than it really is.</returns>
    public bool Apply(double softness)
    {
        bool softened = false;
        double blur = Blur * softness * Size, bedForce = KeepsBed ? double.PositiveInfinity : force;
        foreach (MeshedSection meshed in structure.Sections)
        {
            Material nominal = meshed.Nominal;
            double stiffness = Math.Min(nominal.Axial.Stiffness, force / softness);
            double rounding = Material.RoundingShare * meshed.ForceScale;
            double compression = structure.IsCable || nominal.Axial.CompressionStiffness == 0 ? 0 : stiffness;
            // A short, stiff member must not be far stiffer in bending than it is now in stretching.
            double bending = structure.IsCable
                ? 0 : Math.Min(nominal.BendingStiffness, Bending * force / softness * Math.Pow(meshed.Section.Length, 2));
            double bed = Math.Min(nominal.Contact.Stiffness, bedForce / (Size * blur));
            meshed.Material = nominal with
            {
                Axial = nominal.Axial with
                {
                    Stiffness = stiffness,
                    CompressionStiffness = compression,
                    RoundingStrain = Math.Max(rounding, force * softness) / stiffness,
                },
                BendingStiffness = bending,
                SurfaceWidth = Math.Max(nominal.SurfaceWidth, blur),
                Contact = nominal.Contact with { Stiffness = bed, LeastSlip = blur },
            };
            softened |= stiffness < nominal.Axial.Stiffness || force * softness > rounding
                || (!structure.IsCable && bending < nominal.BendingStiffness)
                || (bed < nominal.Contact.Stiffness && double.IsFinite(nominal.Contact.Level));
        }

        softened |= KeepsBed && blur > StickSlip.MostSlip;
        foreach (FreePoint point in structure.FreePoints)
        {
            point.Blur(blur, bedForce);
        }

        springs?.Soften(force * softness / Size, blur);
        structure.Rigid?.Blur(blur, bedForce);
        return softened | (structure.Rigid?.Soften(force, softness) ?? false);
    }

    /// <summary>The number of lines that each held end bears.</summary>
    private static double LinesPerSupport(Network network)
    {
        int heldEnds = network.Ends.Where(junction => network.IsHeld(junction.Key)).Sum(ends => ends.Count());
        return (double)network.System.Lines.Count / Math.Max(heldEnds, 2);
    }

    private double LoadOn(PlacedSection section, double speed)
    {
        Material material = section.Material;
        double length = section.Length * Math.Max(1, structure.Network.System.Lines[section.Line].Sections.Count / MostPieces);
        return section.LeastForce + length * (material.WeightScale + (material.NormalDrag + material.AxialDrag) * speed * speed);
    }
}
