using MathNet.Numerics.RootFinding;

namespace RodFmu.Studies;

/// <summary>
/// A geometrically exact cantilever with shear and torsion (Simo and Reissner), in statics, sharing no code with the solver. It is
/// clamped at the origin along x. Its elements are linear, with constant strains taken at their middle, so errors fall as the square
/// of their size. The section forces follow from the loads; the moment at the clamp is found by shooting.
/// </summary>
internal sealed record ExactBeam(double Length, double EA, double EI, double GA, double GJ)
{
    private const int LoadSteps = 20;
    private const int MostIterations = 100;

    /// <summary>Dead forces, each at a node, by the fraction of the length from the clamp.</summary>
    public IReadOnlyList<(double At, Vec3 Force)> Forces { get; init; } = [];

    /// <summary>A moment of fixed axis on the tip.</summary>
    public Vec3 TipMoment { get; init; }

    /// <summary>The sections at the nodes, from the clamp to the tip.</summary>
    public BeamSection[] Solve(int elements)
    {
        double accuracy = 1e-12 * EI / Length;
        double[] clampMoment = [0, 0, 0];
        for (int step = 1; step <= LoadSteps; step++)
        {
            double share = (double)step / LoadSteps;
            double[] Miss(double[] moment)
            {
                Vec3 miss = March(new(moment[0], moment[1], moment[2]), share, elements)[^1].Moment - share * TipMoment;
                return [miss.X, miss.Y, miss.Z];
            }

            clampMoment = Broyden.FindRoot(Miss, clampMoment, accuracy, MostIterations);
        }

        return March(new(clampMoment[0], clampMoment[1], clampMoment[2]), share: 1, elements);
    }

    private BeamSection[] March(Vec3 clampMoment, double share, int elements)
    {
        var sections = new BeamSection[elements + 1];
        sections[0] = new(Position: default, Normal: new(1, 0, 0), clampMoment);
        for (int element = 0; element < elements; element++)
        {
            double middle = (element + 0.5) / elements;
            Vec3 force = Forces.Where(load => load.At > middle).Aggregate(default(Vec3), (sum, load) => sum + load.Force);
            sections[element + 1] = Cross(sections[element], share * force, Length / elements);
        }

        return sections;
    }

    /// <summary>Goes over one element. The state in its middle is found by iteration.</summary>
    private BeamSection Cross(BeamSection start, Vec3 force, double size)
    {
        BeamSection end = start;
        Vec3 normal = start.Normal;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            Vec3 turn = size * Strain(0.5 * (start.Moment + end.Moment), normal, GJ, EI);
            normal = Rotated(start.Normal, 0.5 * turn);
            Vec3 chord = size * (normal + Strain(force, normal, EA, GA));
            var next = new BeamSection(start.Position + chord, Rotated(start.Normal, turn), start.Moment - chord.Cross(force));
            double change = (next.Position - end.Position).Length / size + (next.Normal - end.Normal).Length;
            end = next;
            if (change < 1e-14)
            {
                break;
            }
        }

        return end;
    }

    /// <summary>The section is round, so its law needs only the normal: one stiffness along that, and one across.</summary>
    private static Vec3 Strain(Vec3 resultant, Vec3 normal, double stiffnessAlong, double stiffnessAcross)
    {
        Vec3 along = resultant.Dot(normal) * normal;
        return along / stiffnessAlong + (resultant - along) / stiffnessAcross;
    }

    /// <summary>Rodrigues' formula.</summary>
    private static Vec3 Rotated(Vec3 vector, Vec3 turn)
    {
        Vec3 axis = turn.Unit;
        (double sin, double cos) = Math.SinCos(turn.Length);
        return cos * vector + sin * axis.Cross(vector) + (1 - cos) * axis.Dot(vector) * axis;
    }
}

/// <param name="Normal">Of the cross-section. Shear turns it away from the tangent.</param>
/// <param name="Moment">What the beam beyond it exerts, in global axes.</param>
internal readonly record struct BeamSection(Vec3 Position, Vec3 Normal, Vec3 Moment)
{
    public double Torque => Moment.Dot(Normal);
}
