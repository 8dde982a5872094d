using RodSolver;
using RodSolver.Facade;

namespace RodModel.Variables;

/// <summary>Warns of an equilibrium that solves the equations but that no real mooring has.</summary>
internal sealed class Plausibility(RodSystem system, Action<string> warn)
{
    // Beyond what a nylon rope bears at rest.
    private const double SuspiciousStrain = 0.2;

    // A spring, as tank models have, is softer than any rope, in Pa, and is short or a small part of the lines that it is joined to.
    private const double SpringModulus = 1e9;
    private const double SpringLength = 20;
    private const double SpringShare = 0.2;

    // A line is folded at a clamp if it turns back by more than 120 degrees, and pulls on the clamp from as far behind.
    private const double Backwards = -0.5;
    private const int FoldSamples = 40;

    // No cable or pipe bends to a radius of so few diameters.
    private const double LeastBendRadius = 2;

    // The share of the depth by which an anchor may miss an uneven bed with no warning.
    private const double SurveyError = 0.005;

    // In sides of its volume, by how much a body with no waterplane may rise before its buoyancy is plainly wrong.
    private const double RiseOfFloater = 0.1;

    public void CheckRest(Simulation simulation)
    {
        CheckAnchors();
        CheckUnits(simulation);
        CheckBodies(simulation);
        foreach ((int index, Line line) in system.Lines.Index())
        {
            CheckBends(simulation, index, line);
        }
    }

    private static bool IsSpring(Section section, double joinedLength)
    {
        double modulus = section.Type.EA / (Math.PI * section.Type.Diameter * section.Type.Diameter / 4);
        return modulus < SpringModulus && section.Length < Math.Max(SpringLength, SpringShare * joinedLength);
    }

    private void CheckAnchors()
    {
        foreach (Point point in system.Points.Where(point => point.Kind != PointKind.Free))
        {
            double bed = system.SeabedAt(point.Position), buried = bed - point.Position.Z;
            if (buried > SurveyError * Math.Abs(bed))
            {
                warn($"{point.Name} lies {buried:G3} m below the seabed, which is at z = {bed:G6} there. The bed is dug out around it, "
                    + "so the soil takes none of its load.");
            }
        }
    }

    private void CheckBodies(Simulation simulation)
    {
        foreach ((int index, Point point) in system.Points.Index().Where(point => point.Item is { Body.IsAlwaysWet: true, Volume: > 0 }))
        {
            double rise = simulation.PositionOf(index).Z - point.Position.Z;
            if (rise > RiseOfFloater * Math.Cbrt(point.Volume))
            {
                warn($"{point.Name} rests {rise:G3} m higher than it was given, and keeps all its buoyancy there, "
                    + "which no floating body does. Set its alwaysWet to false, or build its hull of rods.");
            }
        }
    }

    private void CheckUnits(Simulation simulation)
    {
        foreach (IReadOnlyList<int> joined in Enumerable.Range(0, simulation.GroupCount).Select(simulation.LinesOf))
        {
            double joinedLength = joined.Sum(index => system.Lines[index].Length);
            foreach (int index in joined)
            {
                if (StrainAtRest(simulation, index, joinedLength) is > SuspiciousStrain and var strain)
                {
                    warn($"{system.Lines[index].Name} has {100 * strain:F0} % strain at rest, which suggests wrong units: "
                        + "EA is in N, not kN, and lengths and places are in m.");
                    return;
                }
            }
        }
    }

    /// <summary>The most of a uniform line, or else the most in the middle of a section. Springs do not count.</summary>
    private double StrainAtRest(Simulation simulation, int index, double joinedLength)
    {
        IReadOnlyList<Section> sections = system.Lines[index].Sections;
        double start = 0, most = 0;
        foreach (Section section in sections)
        {
            double tension = sections.Count == 1
                ? simulation.Summary(index).MaxTension : simulation.Sample(index, start + section.Length / 2).Tension;
            most = IsSpring(section, joinedLength) ? most : Math.Max(most, tension / section.Type.EA);
            start += section.Length;
        }

        return most;
    }

    private void CheckBends(Simulation simulation, int index, Line line)
    {
        bool folded = false;
        foreach (bool atA in (bool[])[true, false])
        {
            LineEnd end = atA ? line.A : line.B;
            if (end.Clamped && IsFolded(simulation, index, atA))
            {
                folded = true;
                warn($"{line.Name} is folded at {end.Point}, where its clamp points away from it, so the loads there are "
                    + "not those of a real line. Reverse the clamp's direction, or pin that end.");
            }
        }

        if (folded || !line.Sections.All(section => section.Type.EI > 0))
        {
            return;
        }

        double radius = 1 / simulation.Summary(index).MaxCurvature;
        if (radius < LeastBendRadius * line.Sections.Min(section => section.Type.Diameter))
        {
            warn($"{line.Name} is kinked or folded at rest, to a radius of {radius:G2} m, which no real line bears. "
                + "Check its length, its EI and the directions of its clamps.");
        }
    }

    private bool IsFolded(Simulation simulation, int index, bool atA)
    {
        Line line = system.Lines[index];
        double length = line.Length, stiffness = line.Sections[atA ? 0 : ^1].Type.EI;
        Vec3 along = simulation.Sample(index, atA ? 0 : length).Direction;
        Vec3 pull = atA ? simulation.ForceOnA(index) : -simulation.ForceOnB(index);
        // A smaller force cannot bend the line back, and a line that a moment rolls up has none.
        if (stiffness == 0 || pull.Length < stiffness / (length * length) || pull.Unit.Dot(along) > Backwards)
        {
            return false;
        }

        return Enumerable.Range(1, FoldSamples).Select(sample => length * Math.Pow((double)sample / FoldSamples, 3))
            .Any(distance => simulation.Sample(index, atA ? distance : length - distance).Direction.Dot(along) < Backwards);
    }
}
