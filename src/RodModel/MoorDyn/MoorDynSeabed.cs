using FmuSlave;
using RodModel.Cases;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Reads the depth, the stiffness and the friction of the seabed from the OPTIONS of a MoorDyn file.</summary>
internal sealed class MoorDynSeabed
{
    // In N s/m for each node.
    private const double DefaultFrictionDamping = 200;

    // Laid line seldom slides faster than this, in m/s.
    private const double UsualSliding = 0.5;

    // Stands for a speed that is never reached.
    private const double NeverFull = 1e9;

    // A taut leg from the seabed rises far more steeply than this.
    private const double LevelSlope = 0.1;
    private readonly MoorDynFile file;
    private readonly MoorDynOptions options;
    private readonly MoorDynRow? depthRow;
    private readonly double givenDepth;
    private readonly SeabedGrid? grid;

    public MoorDynSeabed(MoorDynFile file, MoorDynOptions options)
    {
        this.file = file;
        this.options = options;
        depthRow = options.FindOne("WtrDpth", "depth", "WaterDepth");
        bool namesFile = depthRow is not null && !Numbers.IsNumber(depthRow[0]);
        if ((options.FindOne("SeafloorFile") ?? (namesFile ? depthRow : null)) is { } uneven)
        {
            grid = GridFile.Read(FindGrid(uneven), file.Warn);
            return;
        }

        givenDepth = depthRow?.Number(0, depthRow[1]) ?? 0;
        if (givenDepth < 0)
        {
            throw depthRow!.Refusal(0, depthRow[1], "a depth is positive");
        }
    }

    /// <summary>A point's place. OpenFAST takes a word with seabed, ground or floor in it for the Z of the bed.</summary>
    public Vec3 PlaceOf(MoorDynRow point)
    {
        const int Z = 4;
        string[] words = ["seabed", "ground", "floor"];
        if (!words.Any(word => point[Z].Contains(word, StringComparison.OrdinalIgnoreCase)))
        {
            return point.Vector(2, "point");
        }

        (double x, double y) = (point.Number(2, "point X"), point.Number(3, "point Y"));
        return grid is not null || givenDepth > 0 ? new(x, y, -(grid?.DepthAt(x, y) ?? givenDepth))
            : throw point.Refusal(Z, "point Z", "the file gives no water depth. Add WtrDpth to its OPTIONS");
    }

    /// <param name="system">With its gravity and the density of its water.</param>
    /// <param name="segments">The length of MoorDyn's segments on each line.</param>
    public RodSystem Apply(RodSystem system, IReadOnlyList<double> segments)
    {
        Seabed seabed = new()
        {
            Stiffness = options.Value("seabed.stiffness", system.Seabed.Stiffness, "kBot", "kb"),
            Damping = options.Value("seabed.damping", system.Seabed.Damping, "cBot", "cb"),
            Grid = grid,
        };
        if (seabed is { Stiffness: 0, Damping: > 0 })
        {
            file.Warn(options.Find("kBot", "kb"),
                "with no stiffness there is no seabed, though in MoorDyn its damping would still slow a line that hangs below it.");
        }

        Water water = grid is null ? system.Water with { Depth = Depth(system) } : system.Water;
        return WithFriction(system with { Water = water, Seabed = seabed }, segments);
    }

    /// <summary>MoorDyn-C takes the path from the working directory, which is often the folder above the file's.</summary>
    private string FindGrid(MoorDynRow row)
    {
        string name = row[0].Replace('\\', '/');
        string[] paths = [file.Beside(name), name, file.Beside("../" + name), file.Beside(Path.GetFileName(name))];
        return Array.Find(paths, File.Exists) ?? throw row.Refusal(0, row[1],
            name.Contains(',') ? Numbers.Expectation(name) : "expected a depth, or a file of depths beside this one");
    }

    /// <summary>Whether a bed at the lowest anchor would bear no line, and only be in the way of a fairlead.</summary>
    private static bool HasLevelSprings(RodSystem system, double lowest)
    {
        Vec3 anchor = system.Points.First(point => point.Kind == PointKind.Fixed && -point.Position.Z == lowest).Position;
        bool IsLevelWithAnchor(Vec3 place) => place.Z - anchor.Z < Math.Min(LevelSlope * (place - anchor).Length, lowest / 2);
        double chords = system.Lines.Sum(line => (system.PointAt(line.B).Position - system.PointAt(line.A).Position).Length);
        return system.Lines.Sum(line => line.Length) < chords
            && system.Points.Any(point => (point.Kind == PointKind.Driven || point.On is not null) && IsLevelWithAnchor(point.Position));
    }

    private double Depth(RodSystem system)
    {
        double lowest = system.Points.Where(point => point.Kind != PointKind.Free).Select(point => -point.Position.Z).DefaultIfEmpty()
            .Max();
        if (givenDepth > 0 && givenDepth >= lowest * (1 - 1e-9))
        {
            if (givenDepth > lowest * (1 + 1e-9) && !depthRow![1].Equals("WtrDpth", StringComparison.OrdinalIgnoreCase))
            {
                file.Warn(depthRow, $"the seabed is {givenDepth} m down, as in OpenFAST. MoorDyn-C knows only WtrDpth, and without it "
                    + "puts the seabed at the lowest point.", cure: "water.depth");
            }

            return givenDepth;
        }

        if (givenDepth > 0)
        {
            file.Warn(depthRow, $"a point lies below the seabed at {givenDepth} m, so the water is deepened to {lowest} m, "
                + "as MoorDyn-C does. OpenFAST would leave the point buried, and the laid line higher.", cure: "water.depth");
            return lowest;
        }

        bool anchored = lowest > 0 && system.Points.Any(point => point.Kind == PointKind.Fixed && -point.Position.Z == lowest);
        if (anchored && HasLevelSprings(system, lowest))
        {
            file.Warn(depthRow, "no water depth is given, and the lines are taut and level, as the springs of a basin test are, so their "
                + "anchors are taken to be in open water, with no seabed.", cure: "water.depth");
            return double.PositiveInfinity;
        }

        file.Warn(depthRow, anchored ? $"no water depth is given, so the seabed is taken at the lowest anchor, {lowest} m down."
            : "no water depth is given and no anchor is the lowest point, so there is no seabed.", cure: "water.depth");
        return anchored ? lowest : double.PositiveInfinity;
    }

    /// <summary>MoorDyn's friction is a damper at each node, so it is full only at the node's weight over the damping.</summary>
    private RodSystem WithFriction(RodSystem system, IReadOnlyList<double> segments)
    {
        double across = options.Value("seabed.friction", 0, "FrictionCoefficient", "mu_kT");
        double along = options.Value("seabed.axialFriction", options.Find("mu_kT") is null ? across : 0, "mu_kA");
        double damping = options.Value("seabed.frictionSpeed", DefaultFrictionDamping, "FricDamp", "cv");
        MoorDynRow? staticScale = options.Find("StatDynFricScale", "mc");
        if (across == 0 && along == 0)
        {
            return system;
        }

        if (options.Find("FricDamp", "cv") is { } row && damping < 0)
        {
            throw row.Refusal(0, row[1], "expected zero or more");
        }

        double[] weights = [.. system.Lines.Zip(segments, (line, segment) => segment * system.WeightOf(line.Sections[0].Type))];
        double heaviest = weights.DefaultIfEmpty().Max();
        double speed = heaviest > 0 ? Math.Min(heaviest / damping, NeverFull) : system.Seabed.FrictionSpeed;
        if (speed > UsualSliding)
        {
            string reached = speed < NeverFull ? $"is full only at a sliding speed of {speed:G3} m/s, a node's weight over FricDamp"
                : "is never reached, since FricDamp is 0";
            file.Warn(options.Find("FrictionCoefficient", "mu_kT", "mu_kA"),
                $"as in MoorDyn, seabed friction {reached}, so almost none acts. For real friction, set seabed.frictionModel=stick.",
                cure: "seabed.frictionModel");
        }

        if (staticScale is not null && staticScale.Number(0, staticScale[1]) != 1)
        {
            file.Warn(staticScale, $"{staticScale[1]} is left out: friction rises to its sliding value, with no other peak.");
        }

        return system with
        {
            Seabed = system.Seabed with { Friction = across, AxialFriction = along == across ? null : along, FrictionSpeed = speed },
            Lines = [.. system.Lines.Zip(weights, (line, weight) => weight > 0 ? WithSpeedFactor(line, weight / heaviest) : line)],
        };
    }

    private static Line WithSpeedFactor(Line line, double factor) => line with
    {
        Sections = [.. line.Sections.Select(section => section with { Type = section.Type with { FrictionSpeedFactor = factor } })],
    };
}
