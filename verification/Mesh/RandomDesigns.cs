namespace RodFmu.Studies;

internal enum DesignKind
{
    Chain,
    SurplusChain,
    Clumps,
    Float,
    Rope,
    Cable,
    ClampedCable,
    Tripod,
    HeapedCable,
}

/// <summary>Seeded moorings and cables of the kinds that engineers build, each with a drift and a sea.</summary>
internal sealed class RandomDesigns
{
    private const double WaterDensity = 1025;
    private const double SteelDensity = 7850;
    private readonly Random random;
    private readonly List<Point> points = [];
    private readonly List<Line> lines = [];
    private double depth;

    // How far the fairlead may drift away from the anchor, and towards it.
    private (double Away, double Towards) drift;

    private RandomDesigns(int seed) => random = new(seed);

    public static DesignKind KindOf(int seed) => (DesignKind)(seed % Enum.GetValues<DesignKind>().Length);

    public static Trial Draw(int seed) => new RandomDesigns(seed).Draw(KindOf(seed), $"{KindOf(seed)} {seed}");

    private Trial Draw(DesignKind kind, string name)
    {
        Action build = kind switch
        {
            DesignKind.Chain => () => AddChain(tautness: Between(0.45, 0.9)),
            DesignKind.SurplusChain => () => AddChain(tautness: Between(-0.3, 0.2)),
            DesignKind.Clumps => AddClumps,
            DesignKind.Float => AddFloat,
            DesignKind.Rope => AddRope,
            DesignKind.Cable => () => AddLazyWave(clamped: false),
            DesignKind.ClampedCable => () => AddLazyWave(clamped: true),
            DesignKind.Tripod => AddTripod,
            _ => AddHeapedCable,
        };
        build();
        var system = new RodSystem { Points = points, Lines = lines, Water = new() { Depth = depth } };
        return new(name, new() { Name = name, System = system }, Sea(), RampTime: 25, From: 30, StopTime: 70);
    }

    private double Between(double least, double most) => least + (most - least) * random.NextDouble();

    private double LogBetween(double least, double most) => least * Math.Pow(most / least, random.NextDouble());

    /// <summary>From a calm sea, with a standard deviation of 0.1 m in surge, to a heavy one with 2 m.</summary>
    private Sway[] Sea()
    {
        const int Harmonics = 5;
        double deviation = LogBetween(0.1, Math.Min(2, depth / 30));
        double peakPeriod = Between(6, 9) + 3 * deviation;
        double[] shares = [1, 0.4, 0.6];
        List<Sway> sways = [new(0, Between(-drift.Towards, drift.Away), 0), new(1, Between(-0.5, 0.5) * drift.Towards, 0)];
        foreach ((int axis, double share) in shares.Index())
        {
            for (int harmonic = 0; harmonic < Harmonics; harmonic++)
            {
                double amplitude = share * deviation * Math.Sqrt(2.0 / Harmonics);
                sways.Add(new(axis, amplitude, peakPeriod * LogBetween(0.7, 1.5), Between(0, Math.Tau)));
            }
        }

        return [.. sways];
    }

    private LineType Chain()
    {
        double nominal = Between(0.06, 0.18);
        double mass = 20_000 * nominal * nominal;
        return new()
        {
            Diameter = 1.8 * nominal,
            MassPerLength = mass,
            EA = 8.5e10 * nominal * nominal,
            BA = LogBetween(1e4, 3e4) * mass,
            Cd = Between(1.1, 2),
            Ca = 1,
            CdAx = 0.2,
            CaAx = 0.5,
        };
    }

    private LineType Cable()
    {
        double diameter = Between(0.12, 0.22);
        double mass = Between(1500, 2000) * diameter * diameter;
        double stiffness = LogBetween(1e7, 4e7) * Math.Pow(diameter, 4);
        return new()
        {
            Diameter = diameter,
            MassPerLength = mass,
            EA = 2e10 * diameter * diameter,
            EI = stiffness,
            BA = 2e5,
            Cd = 1.2,
            Ca =
            1
        };
    }

    /// <returns>The height of the fairlead above the bed.</returns>
    private double AddFairlead(double leastDepth, double mostDepth)
    {
        depth = LogBetween(leastDepth, mostDepth);
        double draught = Math.Min(Between(3, 20), 0.2 * depth);
        points.Add(new("top", PointKind.Driven, new(0, 0, -draught)));
        return depth - draught;
    }

    private void AddAnchor(double span) => points.Add(new("anchor", PointKind.Fixed, new(-span, 0, -depth)));

    private void AddLine(string from, string to, params Section[] sections) =>
        lines.Add(new($"line{lines.Count + 1}", new(from), new(to), sections));

    /// <param name="tautness">0 where the line just hangs straight down, and 1 where it is straight.</param>
    private double AddAnchor(double length, double rise, double tautness)
    {
        double slack = length - rise;
        double range = Math.Sqrt(length * length - rise * rise) - slack;
        AddAnchor(slack + tautness * range);
        drift = (Math.Min(0.5 * (1 - tautness) * range, 25), Math.Min(0.3 * range, 25));
        return slack + tautness * range;
    }

    private void AddChain(double tautness)
    {
        double rise = AddFairlead(40, 400);
        double length = rise * Between(2.5, 4) + Between(50, 350);
        AddAnchor(length, rise, tautness);
        AddLine("anchor", "top", new Section(Chain(), length));
    }

    private void AddClumps()
    {
        double rise = AddFairlead(50, 250);
        LineType chain = Chain();
        int count = random.Next(1, 9);
        double upper = rise * Between(1.2, 2.5);
        double pitch = Between(5, 20);
        double lower = Between(150, 400);
        double span = AddAnchor(lower + (count - 1) * pitch + upper, rise, Between(0.1, 0.85));
        double mass = chain.MassPerLength * Between(10, 50);
        string previous = "anchor";
        for (int clump = 0; clump < count; clump++)
        {
            string name = $"clump{clump + 1}";
            double volume = mass / SteelDensity;
            Vec3 guess = new(lower + clump * pitch - span, 0, -depth);
            points.Add(new(name, PointKind.Free, guess) { Mass = mass, Volume = volume, CdA = 1.3 * Math.Pow(volume, 2.0 / 3), Ca = 1 });
            AddLine(previous, name, new Section(chain, clump == 0 ? lower : pitch));
            previous = name;
        }

        AddLine(previous, "top", new Section(chain, upper));
    }

    private void AddBuoy(Vec3 guess, double lift)
    {
        const double MassShare = 0.25;
        double volume = lift / (WaterDensity * (1 - MassShare));
        double mass = MassShare * WaterDensity * volume;
        points.Add(new("float", PointKind.Free, guess) { Mass = mass, Volume = volume, CdA = Math.Pow(volume, 2.0 / 3), Ca = 0.5 });
    }

    private void AddFloat()
    {
        double rise = AddFairlead(50, 250);
        LineType chain = Chain();
        double upper = rise * Between(0.5, 1);
        double lower = rise * Between(2.5, 4);
        AddAnchor(lower + upper, rise, Between(0.2, 0.75));
        AddBuoy(new(-upper, 0, -depth / 3), chain.MassPerLength * rise * Between(0.4, 1.2));
        AddLine("anchor", "float", new Section(chain, lower));
        AddLine("float", "top", new Section(chain, upper));
    }

    private void AddRope()
    {
        double rise = AddFairlead(100, 900);
        LineType chain = Chain();
        double diameter = 0.9 * chain.Diameter * Between(0.8, 1.2);
        double stiffness = LogBetween(3e9, 1.2e10) * diameter * diameter;
        var rope = new LineType { Diameter = diameter, MassPerLength = 1080 * diameter * diameter, EA = stiffness, BA = 0.05 * stiffness };
        double ground = Between(60, 450);
        double middle = rise * Between(1.1, 2);
        double top = Between(10, 40);
        AddAnchor(ground + middle + top, rise, Between(0.85, 1.02));
        drift = (0.015 * middle, 0.03 * middle);
        AddLine("anchor", "top", new(chain, ground), new(rope with { Cd = 1.2, Ca = 1, CdAx = 0.1 }, middle), new(chain, top));
    }

    private void AddLazyWave(bool clamped)
    {
        double rise = AddFairlead(70, 400);
        LineType cable = Cable();
        double weight = cable.MassPerLength - WaterDensity * Math.PI / 4 * cable.Diameter * cable.Diameter;
        double diameter = cable.Diameter * Between(1.9, 2.3);
        double displaced = WaterDensity * Math.PI / 4 * diameter * diameter;
        LineType buoyant = cable with { Diameter = diameter, MassPerLength = displaced - Between(0.8, 1.6) * weight };
        Section[] sections =
            [new(cable, rise * Between(0.6, 1)), new(buoyant, rise * Between(0.3, 0.55)), new(cable, rise * Between(0.9, 1.2))];
        AddAnchor(sections.Sum(section => section.Length) * Between(0.58, 0.7));
        drift = (Math.Min(0.12 * rise, 25), Math.Min(0.12 * rise, 25));
        AddLine("anchor", "top", sections);
        lines[0] = lines[0] with { B = new("top") { Clamped = clamped, Direction = clamped ? new(Between(0, 0.35), 0, 1) : default } };
    }

    /// <summary>Three slack legs under a float at the surface, with a hawser to the fairlead.</summary>
    private void AddTripod()
    {
        depth = Between(25, 80);
        LineType chain = Chain();
        double radius = depth * Between(0.8, 2.5);
        double reach = depth * Between(0.4, 0.8);
        points.Add(new("top", PointKind.Driven, new(reach, 0, -2)));
        AddBuoy(new(0, 0, -1), chain.MassPerLength * depth * Between(3, 12));
        AddLine("float", "top", new Section(chain, reach * Between(1.05, 1.3)));
        for (int leg = 0; leg < 3; leg++)
        {
            (double sin, double cos) = Math.SinCos(Math.Tau * leg / 3);
            points.Add(new($"anchor{leg + 1}", PointKind.Fixed, new(-radius * cos, radius * sin, -depth)));
            AddLine($"anchor{leg + 1}", "float", new Section(chain, double.Hypot(radius, depth) * Between(1.05, 1.8)));
        }

        drift = (0.1 * depth, 0.1 * depth);
    }

    /// <summary>A cable with more length than the way down and along the bed.</summary>
    private void AddHeapedCable()
    {
        double rise = AddFairlead(30, 200);
        double span = rise * LogBetween(0.002, 1.5);
        AddAnchor(span);
        drift = (0.05 * rise, 0.05 * rise);
        AddLine("anchor", "top", new Section(Cable(), (rise + span) * LogBetween(1.01, 2.5)));
    }
}
