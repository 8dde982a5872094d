using Basics;
using RodSolver;
using RodSolver.Facade;

namespace RodModel.Coupling;

/// <summary>The static stiffness of each platform by central differences, with the others held.</summary>
internal static class MooringStiffness
{
    // Of the shortest line that is held: far above the error of a solve, and far below the scale on which a catenary changes.
    private const double ShiftShare = 1e-4;

    // The error of a static tension ripples as the touchdown crosses an element, so its derivative needs a finer mesh than a run does.
    private const double Refinement = 8;
    private const double MostElements = 4000;

    /// <returns>By carrier; empty for a single point.</returns>
    public static double[][,] Of(MooringRun run, Layout layout)
    {
        NearbyEquilibria[] nearby = NearbyEquilibria.Of(FineEquilibrium(run));
        return [.. layout.Carriers.Select(carrier => carrier.IsPlatform ? Differentiate(carrier, run, layout, nearby) : new double[0, 0])];
    }

    private static Simulation FineEquilibrium(MooringRun run)
    {
        RodSystem system = run.Case.System;
        Simulation Solve(double refinement) =>
            new(system with { Solver = system.Solver with { Start = StartShape.Equilibrium, Refinement = refinement } }, run.StartBoundary,
                run.StartTime);

        double own = system.Solver.Refinement, affordable = own * MostElements / run.Simulation.Elements;
        if (NearbyEquilibria.IsSmooth(run.Simulation))
        {
            return Solve(own);
        }

        try
        {
            return Solve(Math.Max(own, Math.Min(Refinement, affordable)));
        }
        catch (SolveException)
        {
            return Solve(own);
        }
    }

    private static double[,] Differentiate(Carrier carrier, MooringRun run, Layout layout, NearbyEquilibria[] nearby)
    {
        Pose pose = carrier.InCase.Get(run.Case);
        var boundary = new Boundary(run.StartBoundary);
        (int Point, int End)[] ends = [.. carrier.Points.SelectMany(point => layout.EndsAt[point].Select(end => (point, end)))];
        NearbyEquilibria[] attached = [.. nearby.Where(group => carrier.Points.Any(group.Has))];
        var loads = new SupportLoad[boundary.Directions.Length + boundary.Positions.Length];
        SupportLoad LoadAt(int freedom, double change)
        {
            Vec3 shift = default(Vec3).With(freedom % 3, change);
            Pose moved = freedom < 3 ? pose with { Position = pose.Position + shift } : pose with { Angles = pose.Angles + shift };
            carrier.Place(moved, boundary);
            Array.ForEach(attached, group => group.Solve(boundary, loads));
            return ends.Aggregate(default(SupportLoad),
                (sum, end) => sum + loads[end.End].Moved(boundary.Positions[end.Point] - moved.Position, default));
        }

        double shortest = ends.Select(end => run.Case.System.Lines[end.End / 2].Length).DefaultIfEmpty(1).Min();
        double arm = carrier.Points.Select(point => (boundary.Positions[point] - pose.Position).Length).Append(shortest / 10).Max();
        double[,] stiffness = new double[6, 6];
        for (int column = 0; column < 6; column++)
        {
            double change = ShiftShare * shortest / (column < 3 ? 1 : arm);
            (SupportLoad ahead, SupportLoad behind) = (LoadAt(column, change), LoadAt(column, -change));
            for (int row = 0; row < 6; row++)
            {
                stiffness[row, column] = (row < 3 ? behind.Force - ahead.Force : behind.Moment - ahead.Moment)[row % 3] / (2 * change);
            }
        }

        return stiffness;
    }
}
