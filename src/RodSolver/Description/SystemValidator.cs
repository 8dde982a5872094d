using RodSolver.Splines;
using static Basics.Require;

namespace RodSolver;

/// <summary>Refuses a system that cannot be solved. Values are named as the parameters of an FMU are.</summary>
internal static class SystemValidator
{
    public static void Check(RodSystem system)
    {
        CheckCounts(system);
        That(system.Lines.Count > 0 || system.Points.Any(point => point.Body is not null), "lines", 0,
            "a system needs at least one line, rod or body");
        HashSet<string> names = [];
        foreach (string name in system.Points.Select(point => point.Name).Concat(system.Lines.Select(line => line.Name)))
        {
            That(!string.IsNullOrWhiteSpace(name) && names.Add(name), "name", $"\"{name}\"", "each point and line needs a name of its own");
        }

        NotNegative("gravity", system.Gravity);
        Finite("gravityDirection", system.GravityDirection);
        That(system.GravityDirection.Length > 0, "gravityDirection", system.GravityDirection, "a direction cannot be zero");
        CheckWater(system);
        CheckSolver(system.Solver);
        ILookup<string, LineEnd> ends = system.Lines.SelectMany(line => new[] { line.A, line.B }).ToLookup(end => end.Point);
        Dictionary<string, Point> points = system.Points.ToDictionary(point => point.Name);
        Dictionary<string, Line> lines = system.Lines.ToDictionary(line => line.Name);
        foreach (Line line in system.Lines)
        {
            if (line.Rod is { } rod)
            {
                RigidValidator.CheckRod(line, rod, system);
            }
            else
            {
                CheckLine(line, points);
            }
        }

        long elements = system.Lines.Sum(line => (long)line.Elements);
        That(elements <= Limits.Elements, "elements", elements, $"the limit is {Limits.Elements} in all, as each takes memory");
        foreach (Point point in system.Points)
        {
            CheckPoint(point, system, [.. ends[point.Name]]);
        }

        foreach ((int index, PointLoad load) in system.Loads.Index())
        {
            CheckLoad($"load[{index + 1}]", load, lines.GetValueOrDefault(load.Line ?? ""));
        }

        foreach ((int index, ExternalLoad load) in system.ExternalLoads.Index())
        {
            RigidValidator.CheckLoad($"external[{index + 1}]", load, points.GetValueOrDefault(load.On), lines.GetValueOrDefault(load.On));
        }

        EventValidator.Check(system, points, lines);
    }

    /// <summary>No anchor's place fits an uneven bed exactly, so there it may lie somewhat below.</summary>
    public static double LowestHeight(Vec3 position, RodSystem system)
    {
        const double RoundOff = 1e-9;
        const double MostBuried = 0.1;
        double bed = system.SeabedAt(position);
        return bed - (system.Seabed.IsLevel ? RoundOff : MostBuried) * Math.Abs(bed);
    }

    public static void AboveSeabed(string name, Vec3 position, RodSystem system)
    {
        double bed = system.SeabedAt(position);
        string where = system.Seabed.IsLevel ? $"as water.depth is {-bed:G6}" : $"which is at z = {bed:G6} there";
        That(position.Z >= LowestHeight(position, system), name, position, $"this is {bed - position.Z:G6} m below the seabed, {where}");
    }

    /// <summary>Comes first, so that nothing else spends time on a model that is too large.</summary>
    private static void CheckCounts(RodSystem system)
    {
        ListLimit.Sections.Check("lines", system.Lines.Sum(line => (long)line.Sections.Count));
        ListLimit.Points.Check("points", system.Points.Count);
        ListLimit.Loads.Check("load", system.Loads.Count);
        ListLimit.ExternalLoads.Check("external", system.ExternalLoads.Count);
        ListLimit.Failures.Check("failure", system.Failures.Count);
        ListLimit.GrowthBands.Check("marineGrowth.thickness", system.Growth?.Bands.Count ?? 0);
        ListLimit.TableRows.Check("current.profile", system.Water.Profile.Count);
        static long RowsOf(LineType type) => (long)type.TensionTable.Count + type.MomentTable.Count + type.DampingTable.Count;
        ListLimit.MaterialRows.Check("types", system.Lines.SelectMany(line => line.Sections).Sum(section => RowsOf(section.Type)));
    }

    private static void CheckPoint(Point point, RodSystem system, LineEnd[] ends)
    {
        string name = point.Name, place = name + (point.Kind == PointKind.Driven ? ".position" : ".startPosition");
        Defined(name + ".kind", point.Kind);
        Place(place, point.Position);
        Place(name + ".laidPosition", point.LaidPosition ?? default);
        NotNegative(name + ".mass", point.Mass);
        NotNegative(name + ".volume", point.Volume);
        NotNegative(name + ".CdA", point.CdA);
        NotNegative(name + ".Ca", point.Ca);
        Finite(name + ".load", point.Force);
        RigidValidator.CheckPoint(point, system);
        if (point.Kind != PointKind.Free)
        {
            AboveSeabed(place, point.Position, system);
            return;
        }

        if (system.IsOnSolid(point))
        {
            return;
        }

        That(ends.Length > 0, name + ".kind", "free", "no line ends at this point, so nothing holds it");
        That(ends.Count(end => end.Clamped) <= 2, name + ".kind", "free", "at most two clamped line ends can meet at a free point");
    }

    private static void CheckLine(Line line, Dictionary<string, Point> points)
    {
        That(line.Sections.Count > 0, line.Name + ".sections", 0, "a line needs at least one section");
        foreach ((string suffix, LineEnd end) in new[] { ("A", line.A), ("B", line.B) })
        {
            That(points.ContainsKey(end.Point ?? ""), $"{line.Name}.point{suffix}", $"\"{end.Point}\"", "no point has this name");
            Finite($"{line.Name}.direction{suffix}", end.Direction);
        }

        int least = 2 * line.Sections.Count;
        That(line.Elements == 0 || (line.Elements >= least && line.Elements <= Limits.Elements), line.Name + ".elements", line.Elements,
            $"expected 0 (automatic), or from {least} to the limit of {Limits.Elements}");
        foreach ((int index, (LineType type, double length)) in line.Sections.Index())
        {
            string name = line.Sections.Count == 1 ? line.Name : $"{line.Name}.section[{index + 1}]";
            AboveZero(name + ".length", length);
            Between(name + ".length", length, 1e-6, Distance);
            TypeValidator.Check(name, type);
        }
    }

    private static void CheckLoad(string name, PointLoad load, Line? line)
    {
        That(line is { Rod: null }, name + ".line", $"\"{load.Line}\"", "no line has this name");
        Between(name + ".at", load.At, 0, 1);
        Finite(name + ".force", load.Force);
        Finite(name + ".moment", load.Moment);
        Finite(name + ".follower", load.Follower);
        That(load.Moment == default || line!.Sections.Any(section => section.Type.EI > 0), name + ".moment", load.Moment,
            "a line without bending stiffness cannot carry a moment");
        CheckLaw(name, load.Law);
    }

    private static void CheckLaw(string name, TimeLaw law)
    {
        ListLimit.TableRows.Check(name + ".table", law.Table.Count);
        Defined(name + ".law", law.Kind);
        Finite(name + ".frequency", law.Frequency);
        Finite(name + ".phase", law.Phase);
        if (law.Kind == TimeLawKind.Pulse)
        {
            AboveZero(name + ".duration", law.Duration);
        }

        That(law.Kind != TimeLawKind.Table || law.Table.Count > 0, name + ".table", "[]", "a table needs at least one row");
        Rising(name + ".table", law.Table.Select(row => row.Time), "time");
        Finite(name + ".table", law.Table.Sum(row => Math.Abs(row.Factor)));
    }

    private static void CheckWater(RodSystem system)
    {
        Water water = system.Water;
        NotNegative("water.density", water.Density);
        That(water.Depth > 0, "water.depth", water.Depth, "expected a number above zero");
        Defined("water.model", water.Model);
        NotNegative("seabed.stiffness", system.Seabed.Stiffness);
        NotNegative("seabed.damping", system.Seabed.Damping);
        NotNegative("seabed.friction", system.Seabed.Friction);
        NotNegative("seabed.axialFriction", system.Seabed.AxialFriction ?? 0);
        AboveZero("seabed.frictionSpeed", system.Seabed.FrictionSpeed);
        Defined("seabed.frictionModel", system.Seabed.FrictionModel);
        CheckSlope("seabed.slopeX", system.Seabed.SlopeX, system);
        CheckSlope("seabed.slopeY", system.Seabed.SlopeY, system);
        Finite("current.velocity", water.Current);
        Rising("current.profile", water.Profile.Select(row => row.Z), "z");
        Finite("current.profile", water.Profile.Sum(row => row.Velocity.Length));
        CheckLaw("current", water.ProfileLaw);
        if (water.RotatingProfile is { } wind)
        {
            Finite("current.rotating.speed", wind.Speed);
            Finite("current.rotating.angle", wind.Angle);
            AboveZero("current.rotating.height", wind.Height);
        }

        SeaValidator.Check(water.Waves, system.Gravity);
    }

    private static void CheckSlope(string name, double slope, RodSystem system)
    {
        const double Steepest = 3;
        Between(name, slope, -Steepest, Steepest);
        That(slope == 0 || (system.Seabed.Grid is null && double.IsFinite(system.Water.Depth)), name, slope,
            "a plane needs water.depth, and cannot go with a grid");
    }

    private static void CheckSolver(SolverSettings solver)
    {
        Between("solver.tolerance", solver.Tolerance, 1e-10, 1);
        Defined("solver.integrator", solver.Integrator);
        NotNegative("solver.fixedStep", solver.FixedStep);
        That(solver.Integrator != Integrator.Paper || solver.FixedStep > 0, "solver.fixedStep", solver.FixedStep,
            "the paper's scheme needs a fixed step");
        Between("solver.spectralRadius", solver.SpectralRadius, 0, 0.99);
        Between("solver.meshDamping", solver.MeshDamping, 0, 10);
        NotNegative("solver.alpha", solver.RotaryFactor);
        Defined("solver.start", solver.Start);
        Between("solver.loadSteps", solver.LoadSteps, 0, Limits.LoadSteps);
        Between("solver.threads", solver.Threads, 1, Limits.Threads);
        Between("mesh.degree", solver.Degree, 2, BSplineBasis.MaxDegree);
        Between("mesh.continuity", solver.Continuity, 1, solver.Degree - 1);
        Between("mesh.refinement", solver.Refinement, 0.1, 100);
        Defined("mesh.axialRule", solver.AxialRule);
    }
}
