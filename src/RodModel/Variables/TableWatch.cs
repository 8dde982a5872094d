using RodSolver;
using RodSolver.Elements;
using RodSolver.Running;

namespace RodModel.Variables;

/// <summary>Warns, once for each line and table, when a line goes past the end of what a table of its type describes.</summary>
internal sealed class TableWatch(RodSystem system, Action<string> warn)
{
    // Strain is looked at only where an element's mean tension has passed this share of the table's last.
    private const double NearTableEnd = 0.7;
    private readonly HashSet<(string Line, string Table)> reported = [];
    private readonly bool hasTables = system.Lines.SelectMany(line => line.Sections)
        .Any(section => section.Type.TensionTable.Count + section.Type.DampingTable.Count + section.Type.MomentTable.Count > 0);

    // Each group's count of steps when it was last looked at.
    private readonly long[] checkedSteps = [.. Enumerable.Repeat(-1L, system.Lines.Count)];

    /// <summary>Looks at the groups that have taken a step since the last call.</summary>
    public void Check(Simulation simulation)
    {
        if (!hasTables)
        {
            return;
        }

        for (int group = 0; group < simulation.Groups.Length; group++)
        {
            GroupRun run = simulation.Groups[group];
            if (run.Stepper.Steps == checkedSteps[group])
            {
                continue;
            }

            checkedSteps[group] = run.Stepper.Steps;
            foreach (MeshedSection meshed in run.Structure.Sections)
            {
                Check(run, meshed);
            }
        }
    }

    private static double Strain(GroupRun run, MeshedSection meshed, double s) => meshed.Evaluate(run.Motion.Position, s, 1).Length - 1;

    private static double StrainRate(GroupRun run, MeshedSection meshed, double s) =>
        meshed.Evaluate(run.Motion.Position, s, 1).Unit.Dot(meshed.Evaluate(run.Motion.Velocity, s, 1));

    private static double Curvature(GroupRun run, MeshedSection meshed, double s) =>
        meshed.Evaluate(run.Motion.Position, s, 1).Unit.Cross(meshed.Evaluate(run.Motion.Position, s, 2)).Length;

    private void Check(GroupRun run, MeshedSection meshed)
    {
        LineType type = meshed.Firm.Type;
        if (type.TensionTable is [.., var lastTension] && meshed.LargestTension > NearTableEnd * lastTension.Tension)
        {
            Check(run, meshed, "tension", "strain", Strain, double.NegativeInfinity, lastTension.Strain);
        }

        if (type.DampingTable is [.., var fastest])
        {
            double least = type.DampingTable[0].Rate < 0 ? type.DampingTable[0].Rate : -fastest.Rate;
            Check(run, meshed, "damping", "strain rate", StrainRate, least, fastest.Rate);
        }

        if (type.MomentTable is [.., var sharpest])
        {
            Check(run, meshed, "moment", "curvature", Curvature, 0, sharpest.Curvature);
        }
    }

    /// <summary>Looks at the ends and the middle of each element, where strain is free of locking.</summary>
    private void Check(GroupRun run, MeshedSection meshed, string table, string quantity,
        Func<GroupRun, MeshedSection, double, double> read, double least, double most)
    {
        string line = run.Structure.Network.System.Lines[meshed.Section.Line].Name;
        if (reported.Contains((line, table)))
        {
            return;
        }

        double[] breaks = meshed.Space.Breaks;
        for (int place = 0; place <= 2 * meshed.Space.Elements; place++)
        {
            double value = read(run, meshed, (breaks[place / 2] + breaks[(place + 1) / 2]) / 2);
            if (value < least || value > most)
            {
                reported.Add((line, table));
                string consequence = meshed.Firm.Type.TableEnd == TableEnd.Hold
                    ? "is held at the last value, as in MoorDyn, which is too low unless the line yields"
                    : "is a guess from the last slope";
                warn($"At t = {run.Time:G6} s, {line} goes past the end of its {table} table, at a {quantity} of "
                    + $"{Math.Clamp(value, least, most):G4}. Beyond that its {table} {consequence}. Extend the table.");
                return;
            }
        }
    }
}
