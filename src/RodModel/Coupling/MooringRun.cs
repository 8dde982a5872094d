using Basics;
using FmuSlave;
using RodModel.Cases;
using RodSolver;
using RodSolver.Results;

namespace RodModel.Coupling;

/// <summary>A case from its start on: the simulation, the paths of its inputs, and the results that outputs are read from.</summary>
internal sealed class MooringRun
{
    private readonly Layout layout;
    private readonly Drive drive;
    private readonly BendAxes[] bendAxes;
    private readonly Action<double, Boundary> applyDrive;
    private readonly ForceLead? lead;
    private double[][,]? stiffness;
    private (int Line, double Place, LineSample Value) lastSample = (-1, 0, default);

    /// <summary>Finds the start, or with <paramref name="saved"/> reads the motion from there.</summary>
    public MooringRun(Slave slave, Layout layout, Case model, double startTime, double[] startValues, StateExchange? saved)
    {
        this.layout = layout;
        Case = model;
        StartTime = startTime;
        StartValues = startValues;
        bendAxes = [.. model.System.Lines.Select(line => BendAxes.Of(model.System, line))];
        StartBoundary = new(Case.System);
        drive = new(slave, layout, Case, StartBoundary, startTime, startValues);
        applyDrive = drive.Apply;
        drive.Apply(startTime, StartBoundary);
        lead = model.Coupling.ForceLead > 0 ? new(model.Coupling.ForceLead, layout) : null;
        if (saved is not null)
        {
            drive.Exchange(saved);
            lead?.Exchange(saved);
        }

        Simulation = saved is null ? new(Case.System, StartBoundary, startTime) : new(Case.System, StartBoundary, saved);
        Simulation.Warn = message => slave.Warn(message);
    }

    /// <summary>With the parameters and the start values of the inputs in it.</summary>
    public Case Case { get; }

    public double StartTime { get; }

    public double[] StartValues { get; }

    public Boundary StartBoundary { get; }

    public Simulation Simulation { get; }

    public Totals Totals => Simulation.Totals;

    public void Advance(double start, double end)
    {
        lastSample.Line = -1;
        if (!StepPlan.IsRoundOff(start, end))
        {
            lead?.Remember(this);
            drive.Plan(start, end);
        }

        Simulation.Advance(Math.Max(end, Simulation.Time), applyDrive);
    }

    /// <param name="place">The fraction of the length from end A.</param>
    public LineSample Sample(int line, double place)
    {
        // The variables of one station are read one after another.
        if (lastSample.Line != line || lastSample.Place != place)
        {
            lastSample = (line, place, Simulation.Sample(line, place * Simulation.LengthOf(line)));
        }

        return lastSample.Value;
    }

    /// <param name="place">The fraction of the length from end A.</param>
    public (double Vertical, double Lateral) SignedCurvature(int line, double place)
    {
        LineSample sample = Sample(line, place);
        return bendAxes[line].Split(sample.Direction, sample.Bend);
    }

    /// <summary>What all lines exert on a point.</summary>
    public SupportLoad LoadAt(int point)
    {
        SupportLoad sum = default;
        foreach (int lineEnd in layout.EndsAt[point])
        {
            sum += Simulation.LoadAt(lineEnd);
        }

        return sum;
    }

    /// <summary>What all lines exert on a carrier, about its moving position.</summary>
    public SupportLoad LoadOn(int index)
    {
        Carrier carrier = layout.Carriers[index];
        if (!carrier.IsPlatform)
        {
            return LoadAt(carrier.Points[0]);
        }

        double time = Simulation.Time;
        Vec3 centre = drive.PoseAt(index, time).Position, spin = drive.AngularVelocityAt(index, time);
        SupportLoad sum = default;
        foreach (int point in carrier.Points)
        {
            sum += LoadAt(point).Moved(Simulation.PositionOf(point) - centre, spin);
        }

        return sum;
    }

    /// <summary><see cref="LoadAt"/> as the master gets it: ahead by coupling.forceLead.</summary>
    public SupportLoad OutputAt(int point) => lead?.AtPoint(point, LoadAt(point)) ?? LoadAt(point);

    /// <summary><see cref="LoadOn"/> as the master gets it: ahead by coupling.forceLead.</summary>
    public SupportLoad OutputOn(int carrier) => lead?.OnCarrier(carrier, LoadOn(carrier)) ?? LoadOn(carrier);

    /// <summary>The 6 x 6 stiffness of a platform at the start. It costs twelve solves, so it is found when first asked for.</summary>
    public double[,] Stiffness(int carrier) => (stiffness ??= MooringStiffness.Of(this, layout))[carrier];

    public void Exchange(StateExchange exchange)
    {
        lastSample.Line = -1;
        drive.Exchange(exchange);
        lead?.Exchange(exchange);
        Simulation.Exchange(exchange);
    }
}
