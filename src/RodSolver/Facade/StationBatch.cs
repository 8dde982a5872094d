using System.Runtime.InteropServices;
using RodSolver.Algebra;
using RodSolver.Results;

namespace RodSolver.Facade;

/// <summary>What is known of a station, in the order of a batch's results. A vector takes three places.</summary>
internal enum StationField
{
    Position = 0,
    Velocity = 3,
    Direction = 6,
    Tension = 9,
    Curvature,
    VerticalCurvature,
    LateralCurvature,

    /// <summary>For one who goes from end B to end A.</summary>
    ReversedLateralCurvature,
}

/// <summary>
/// Four stations of a line, one in each lane, as a weighted sum of some steps. It keeps the samples of the last steps, so a host that reads
/// in each of its own short steps pays only for the sum.
/// </summary>
/// <param name="places">The unstretched lengths from end A of all four.</param>
internal sealed class StationBatch(double[] places, BendAxes axes)
{
    public const int Size = Width;

    /// <summary>Room for all fields of all lanes, as a power of two.</summary>
    public const int ResultCount = 16 * Size;
    private const int StepsKept = 4;
    private readonly Step[] steps = new Step[StepsKept];
    private readonly LineProbe probe = new(places) { ReadsBends = true };
    private int oldest;
    private Values sum;
    private Lanes leastTension;

    /// <summary>The place of a number among the results.</summary>
    /// <param name="axis">Of a vector; zero for any other field.</param>
    public static int IndexOf(StationField field, int axis, int lane) => ((int)field + axis) * Width + lane;

    /// <summary>Writes the results for the simulation's present time.</summary>
    public void Read(Simulation simulation, int line, Span<double> fields)
    {
        DenseOutput output = simulation.OutputOf(line, out int own);
        sum.Position = sum.Velocity = sum.Direction = sum.Bend = default;
        sum.Tension = leastTension = default;
        for (int step = 0; step < output.Steps.Count; step++)
        {
            Add(output.Steps[step], own, output.Weight(step));
        }

        WriteTo(fields);
    }

    private void Add(StepResults results, int line, double weight)
    {
        ref Values values = ref At(results, line);
        Lanes factor = All(weight);
        sum.Position = sum.Position.Plus(factor, values.Position);
        sum.Velocity = sum.Velocity.Plus(factor, values.Velocity);
        sum.Direction = sum.Direction.Plus(factor, values.Direction);
        sum.Bend = sum.Bend.Plus(factor, values.Bend);
        sum.Tension = Fma(factor, values.Tension, sum.Tension);
        leastTension = Min(leastTension, values.Tension);
    }

    private void WriteTo(Span<double> results)
    {
        Span<Lanes> fields = MemoryMarshal.Cast<double, Lanes>(results);
        Span<Wide3> vectors = MemoryMarshal.Cast<double, Wide3>(results);
        Wide3 direction = Lanes.One / Max(sum.Direction.Length(), All(1e-300)) * sum.Direction;
        vectors[(int)StationField.Position / 3] = sum.Position;
        vectors[(int)StationField.Velocity / 3] = sum.Velocity;
        vectors[(int)StationField.Direction / 3] = direction;

        // As DenseOutput.WithoutFalsePush does.
        fields[(int)StationField.Tension] = Vector256.ConditionalSelect(Positive(-leastTension), sum.Tension, Max(Lanes.Zero, sum.Tension));
        fields[(int)StationField.Curvature] = sum.Bend.Length();
        (Lanes vertical, Lanes lateral) = axes.Split(sum.Direction, sum.Bend);
        fields[(int)StationField.VerticalCurvature] = vertical;
        fields[(int)StationField.LateralCurvature] = lateral;
        fields[(int)StationField.ReversedLateralCurvature] = -lateral;
    }

    private ref Values At(StepResults results, int line)
    {
        int index = 0;
        while (index < StepsKept && steps[index].Results != results)
        {
            index++;
        }

        if (index < StepsKept && steps[index].Revision == results.Revision)
        {
            return ref steps[index].Values;
        }

        if (index == StepsKept)
        {
            index = oldest;
            oldest = (oldest + 1) % StepsKept;
        }

        Sample(results, line, ref steps[index]);
        return ref steps[index].Values;
    }

    private void Sample(StepResults results, int line, ref Step step)
    {
        static Wide3 InLanes(Vec3[] vectors) => Gather(vectors[0].ToNode(), vectors[1].ToNode(), vectors[2].ToNode(), vectors[3].ToNode());
        probe.Read(results, line);
        step.Values.Position = InLanes(probe.Positions);
        step.Values.Velocity = InLanes(probe.Velocities);
        step.Values.Direction = InLanes(probe.Directions);
        step.Values.Bend = InLanes(probe.Bends);
        step.Values.Tension = Vector256.Create(probe.Tensions);
        step.Results = results;
        step.Revision = results.Revision;
    }

    private struct Values
    {
        public Wide3 Position, Velocity, Direction, Bend;
        public Lanes Tension;
    }

    private struct Step
    {
        public StepResults? Results;
        public long Revision;
        public Values Values;
    }
}
