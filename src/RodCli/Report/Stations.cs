using RodModel.Coupling;
using RodSolver;

namespace RodCli.Report;

/// <summary>The places at which pictures and tables of shapes sample the lines: evenly spaced, and the same number on each line.</summary>
internal sealed class Stations
{
    private readonly MooringRun run;

    public Stations(MooringRun run)
    {
        this.run = run;
        PerLine = Math.Clamp(600 / Math.Max(Lines.Count, 1), 4, 100) + 1;
        Places = [.. Lines.Index()
            .SelectMany(line => Enumerable.Range(0, PerLine).Select(index => (line.Index, line.Item.Length * index / (PerLine - 1))))];
        Bodies = new(run);
    }

    public IReadOnlyList<Line> Lines => run.Case.System.Lines;

    public int PerLine { get; }

    /// <summary>Line after line.</summary>
    public (int Line, double S)[] Places { get; }

    public BodyOutlines Bodies { get; }

    /// <summary>On a winch, each place keeps its share of the length.</summary>
    public LineSample[] Sample() => [.. Places.Select(place => run.Simulation.Sample(place.Line, place.S * GrowthOf(place.Line)))];

    public Vec3[] Positions() => [.. Sample().Select(sample => sample.Position)];

    private double GrowthOf(int line) => Lines[line].Winch is null ? 1 : run.Simulation.LengthOf(line) / Lines[line].Length;
}
