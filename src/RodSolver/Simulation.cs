namespace RodSolver;

/// <summary>A system in motion. Points and lines are indexed as in the system. One instance serves one thread at a time.</summary>
public sealed class Simulation
{
    private readonly History history;
    private readonly Stepper stepper;
    private readonly Survey survey;
    private readonly double startTime;

    /// <summary>Starts a system at rest, in equilibrium unless its settings say otherwise.</summary>
    /// <param name="system">What to simulate.</param>
    /// <param name="boundary">The places of the driven points and the like at the start; by default those of the system.</param>
    /// <param name="startTime">The time at the start.</param>
    /// <exception cref="InputException">The system is not valid.</exception>
    /// <exception cref="SolveException">No equilibrium was found.</exception>
    public Simulation(RodSystem system, Boundary? boundary = null, double startTime = 0)
        : this(Start.Find(CheckedNetwork(system), boundary is null ? new Boundary(system) : new Boundary(boundary), startTime), startTime)
    {
    }

    private Simulation((Structure Structure, Buffer<Node> Shape) start, double startTime)
        : this(start.Structure, startTime)
    {
        history.Now.Position.CopyFrom(start.Shape);
        Structure.MeasureRoundOff(start.Shape);
        // The first outputs are those of still water, in which the equilibrium was found.
        Structure.Surroundings.MoveTo(startTime, Structure.Boundary.Current);
        if (Structure.Network.System.Solver.Start == StartShape.Straight)
        {
            StartAcceleration.Apply(Structure, history);
        }

        Structure.Clear(Tangent.None);
        Structure.Add(new(history.Now, Terms.Dynamic, Tangent.None, default));
        stepper.SupportLoads.Record(start.Shape, double.PositiveInfinity);
    }

    private Simulation(Structure structure, double startTime)
    {
        Structure = structure;
        this.startTime = startTime;
        history = new(structure.NodeCount) { Time = startTime };
        stepper = new(structure, history, new(structure));
        survey = new(structure, history);
        if (structure.Network.Waves is { } waves)
        {
            structure.Surroundings.Waves = new(waves, structure, startTime, structure.Network.System.Water.Waves.RampTime);
        }
    }

    /// <summary>The time of the last good step.</summary>
    public double Time => history.Time;

    internal Structure Structure { get; }

    internal Kinematics Motion => history.Now;

    internal SupportLoads SupportLoads => stepper.SupportLoads;

    internal Totals Totals => survey.Totals;

    internal long Factorisations => stepper.Factorisations;

    internal long Steps => stepper.Steps;

    internal long Iterations => stepper.Iterations;

    /// <summary>Advances to a later time, in at most 50,000 substeps and with no allocation.</summary>
    /// <param name="time">The time to reach.</param>
    /// <param name="drive">Sets the boundary for a time within the step. It may be asked for an earlier time again.</param>
    /// <exception cref="InputException">The time is not finite or lies in the past.</exception>
    /// <exception cref="SolveException">A substep failed. The state is that of the last good one.</exception>
    public void Advance(double time, Action<double, Boundary>? drive = null)
    {
        if (!(time >= Time - 1e-9 * Math.Abs(Time) && double.IsFinite(time)))
        {
            throw new InputException($"time = {time}: expected a finite time from {Time} on.", "time");
        }

        survey.Invalidate();
        stepper.Advance(time, drive);
    }

    /// <summary>The force that a line exerts on the point at its end A.</summary>
    public Vec3 ForceOnA(int line) => EndForce(2 * line);

    /// <summary>The force that a line exerts on the point at its end B.</summary>
    public Vec3 ForceOnB(int line) => EndForce(2 * line + 1);

    /// <summary>Where a point is.</summary>
    public Vec3 PositionOf(int point) =>
        Structure.NodeOf(point) is >= 0 and var node ? Motion.Position[node].ToVec3() : Structure.Boundary.Positions[point];

    /// <summary>The state of a line at unstretched length s from its end A.</summary>
    public LineSample Sample(int line, double s) => survey.Sample(line, s);

    /// <summary>The extremes along a line.</summary>
    public LineSummary Summary(int line) => survey.Summary(line);

    /// <summary>
    /// Continues from what <see cref="Save"/> wrote. An earlier simulation of the same system is used again if its mesh fits.
    /// </summary>
    internal static Simulation Load(RodSystem system, StateExchange exchange, Simulation? earlier)
    {
        Network network = earlier?.Structure.Network ?? CheckedNetwork(system);
        double startTime = 0;
        double[][] mesh = [.. network.Sections.Select(_ => Array.Empty<double>())];
        ExchangeLayout(exchange, mesh, ref startTime);
        bool fits = earlier?.startTime == startTime && mesh.Zip(earlier.Structure.Mesh).All(pair => pair.First.SequenceEqual(pair.Second));
        Simulation simulation = fits ? earlier! : new(new Structure(network, mesh, new(system)), startTime);
        simulation.ExchangeMotion(exchange);
        simulation.survey.Invalidate();
        return simulation;
    }

    /// <summary>Writes all that decides the next step.</summary>
    internal void Save(StateExchange exchange)
    {
        double start = startTime;
        ExchangeLayout(exchange, Structure.Mesh, ref start);
        ExchangeMotion(exchange);
    }

    /// <summary>By the index of <see cref="Boundary.Directions"/>.</summary>
    internal Vec3 EndForce(int lineEnd) =>
        Structure.Network.IsHeld(Structure.Network.JunctionAt(lineEnd)) ? SupportLoads[lineEnd].Force : survey.EndForce(lineEnd);

    private static Network CheckedNetwork(RodSystem system)
    {
        SystemValidator.Check(system);
        return new(system);
    }

    private static void ExchangeLayout(StateExchange exchange, double[][] mesh, ref double startTime)
    {
        exchange.Value(ref startTime);
        for (int section = 0; section < mesh.Length; section++)
        {
            exchange.Array(ref mesh[section]);
        }
    }

    private void ExchangeMotion(StateExchange exchange)
    {
        history.Exchange(exchange);
        Structure.Exchange(exchange);
        Structure.Surroundings.Waves?.Exchange(exchange);
        SupportLoads.Exchange(exchange);
        stepper.Exchange(exchange);
    }
}
