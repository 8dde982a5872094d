using FmuSlave;
using RodModel.Coupling;
using RodModel.Runs;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Report;

/// <summary>The positions of all stations at one instant, followed by the outlines of the bodies.</summary>
internal sealed record Frame(string Label, Vec3[] Positions);

/// <summary>What a report keeps of a run, in memory that does not grow with its length.</summary>
internal sealed class Recording
{
    // When the frames reach an even number within these limits, every second one is dropped.
    private const int MostPositions = 120_000;
    private const int FewestFrames = 20;
    private const int MostFrames = 600;
    private readonly int mostFrames;
    private long count;
    private long perFrame = 1;

    /// <param name="slave">A slave that has started.</param>
    public Recording(MooringSlave slave)
    {
        Slave = slave;
        Stations = new(slave.Run);
        mostFrames = Math.Clamp(MostPositions / Math.Max(Stations.Places.Length, 1), FewestFrames, MostFrames) / 2 * 2;
        Trace[] Follow(Func<Variable, bool> wanted) =>
            [.. slave.Variables.Outputs.Where(output => !MooringOutputs.IsStation(output) && wanted(output))
                .Select(output => new Trace(output))];
        // Where the lines give the tension at their ends, that of the points would say it again.
        string[] endings = slave.Interface.Layout.Tip >= 0 ? [".tension"] : [".tensionA", ".tensionB"];
        Tensions = Follow(output => endings.Contains(Path.GetExtension(output.Name)));
        string[] carried = [.. slave.Interface.Layout.Carriers.SelectMany(carrier => carrier.IsPlatform
            ? new[] { carrier.Prefix + "force", carrier.Prefix + "moment" } : [carrier.Prefix + "force"])];
        Loads = Follow(output => carried.Contains(RestTables.Stem(output)));
        Energies = Follow(output => output.Name.StartsWith("energy.", StringComparison.Ordinal) && output.Unit == "J");
        string[] moving = [.. Stations.Bodies.Shapes.Select(body => VariableTable.Escape(body.Name))
            .SelectMany(name => new[] { name + ".position", name + ".angles" })];
        BodyMotions = Follow(output => moving.Contains(RestTables.Stem(output)));
        Payouts = [.. Stations.Lines.Where(line => line.Winch is not null)
            .Select(line => new Trace(slave.Variables.Find(PayoutInput.NameOf(line))!))];
        Along = [.. Stations.Places.Select(_ => (new Statistics(), new Statistics()))];
    }

    public MooringSlave Slave { get; }

    public Stations Stations { get; }

    public Trace[] Tensions { get; }

    /// <summary>The forces and moments on what the inputs move.</summary>
    public Trace[] Loads { get; }

    public Trace[] Energies { get; }

    public Trace[] BodyMotions { get; }

    public Trace[] Payouts { get; }

    /// <summary>By station.</summary>
    public (Statistics Tension, Statistics Curvature)[] Along { get; }

    public List<Frame> Frames { get; private set; } = [];

    public double Duration { get; private set; }

    public void Add(double time)
    {
        Duration = time;
        foreach (Trace trace in Tensions.Concat(Loads).Concat(Energies).Concat(BodyMotions).Concat(Payouts))
        {
            trace.Add(time, Slave.Get(trace.Output));
        }

        LineSample[] samples = Stations.Sample();
        foreach (((Statistics tension, Statistics curvature), LineSample sample) in Along.Zip(samples))
        {
            tension.Add(sample.Tension);
            curvature.Add(sample.Curvature);
        }

        if (count == mostFrames * perFrame)
        {
            Frames = [.. Frames.Where((_, index) => index % 2 == 0)];
            perFrame *= 2;
        }

        if (count++ % perFrame == 0)
        {
            Frames.Add(new($"t = {time:G7} s", [.. samples.Select(sample => sample.Position), .. Stations.Bodies.Positions()]));
        }
    }
}
