using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.States;

namespace RodSolver.Results;

/// <summary>Warns when a line goes past the end of what a table of its type describes.</summary>
internal sealed class TableRanges(Structure structure, GroupState state, WarningLog warnings)
{
    // Strain is looked at only where an element's mean tension has passed this share of the table's last.
    private const double NearTableEnd = 0.7;
    private readonly int[] tabulated = [.. structure.Sections.Index()
        .Where(section => section.Item.Nominal.Type is not { TensionTable: [], DampingTable: [], MomentTable: [] })
        .Select(section => section.Index)];

    public void Check()
    {
        foreach (int section in tabulated)
        {
            MeshedSection meshed = structure.Sections[section];
            LineType type = meshed.Nominal.Type;
            if (type.TensionTable is [.., var lastTension] && state.Scales[section].Tension > NearTableEnd * lastTension.Tension)
            {
                Check(meshed, "tension", "strain", Strain, double.NegativeInfinity, lastTension.Strain);
            }

            if (type.DampingTable is [.., var fastest])
            {
                double least = type.DampingTable[0].Rate < 0 ? type.DampingTable[0].Rate : -fastest.Rate;
                Check(meshed, "damping", "strain rate", StrainRate, least, fastest.Rate);
            }

            if (type.MomentTable is [.., var sharpest])
            {
                Check(meshed, "moment", "curvature", Curvature, 0, sharpest.Curvature);
            }
        }
    }

    private static double Strain(Kinematics motion, MeshedSection meshed, double s) => meshed.Evaluate(motion.Position, s, 1).Length - 1;

    private static double StrainRate(Kinematics motion, MeshedSection meshed, double s) =>
        meshed.Evaluate(motion.Position, s, 1).Unit.Dot(meshed.Evaluate(motion.Velocity, s, 1));

    private static double Curvature(Kinematics motion, MeshedSection meshed, double s) =>
        meshed.Evaluate(motion.Position, s, 1).Unit.Cross(meshed.Evaluate(motion.Position, s, 2)).Length;

    /// <summary>Looks at the ends and the middle of each element, where strain is free of locking.</summary>
    private void Check(MeshedSection meshed, string table, string quantity, Func<Kinematics, MeshedSection, double, double> read,
        double least, double most)
    {
        int line = meshed.Section.Line;
        if (warnings.Has((line, table)))
        {
            return;
        }

        structure.Winches.SetPayouts(state.Boundary);
        double[] breaks = meshed.Space.Breaks;
        for (int place = 0; place <= 2 * meshed.Space.Elements; place++)
        {
            double value = read(state.History.Now, meshed, (breaks[place / 2] + breaks[(place + 1) / 2]) / 2);
            if (value < least || value > most)
            {
                string consequence = meshed.Nominal.Type.TableEnd == TableEnd.Hold
                    ? "is held at the last value, as in MoorDyn, which is too low unless the line yields"
                    : "is a guess from the last slope";
                warnings.Add((line, table), WarningKind.TableEnd,
                    $"At t = {state.Time:G6} s, {structure.Network.System.Lines[line].Name} goes past the end of its {table} table, at a "
                    + $"{quantity} of {Math.Clamp(value, least, most):G4}. Beyond that its {table} {consequence}. Extend the table.");
                return;
            }
        }
    }
}
