using Basics;
using FmuSlave;
using RodModel.Cases;
using RodSolver;
using RodSolver.Facade;

namespace RodModel.Coupling;

/// <summary>Reads outputs that follow one another and come from one result, such as the components of a vector.</summary>
internal delegate void RowReader(MooringRun run, Span<double> values);

/// <summary>A case from its start on: the simulation, the paths of its inputs, and the results that outputs are read from.</summary>
internal sealed class MooringRun
{
    private const int LongestRow = 3;
    private readonly Slave slave;
    private readonly int[] triggers;
    private readonly Layout layout;
    private readonly Drive drive;
    private readonly ForceLead? lead;
    private readonly ResultCache<SupportLoad> pointLoads;
    private readonly ResultCache<SupportLoad> carrierLoads;
    private readonly ResultCache<LineSummary> summaries;
    private readonly ResultCache<Totals> totals;
    private readonly double[] row = new double[LongestRow];
    private double[][,]? stiffness;
    private int warningsGiven;
    private RowReader? lastReader;

    /// <summary>Finds the start, or with <paramref name="saved"/> reads the motion from there.</summary>
    public MooringRun(Slave slave, Layout layout, Case model, double startTime, double[] startValues, StateExchange? saved)
    {
        this.slave = slave;
        this.layout = layout;
        triggers = [.. model.System.Failures.Select((_, index) => slave.Variables.Find(TriggerOf(index))!.Reference)];
        Case = model;
        StartTime = startTime;
        StartValues = startValues;
        StartBoundary = new(Case.System);
        drive = new(slave, layout, Case, StartBoundary, startTime, startValues);
        drive.Apply(startTime, StartBoundary);
        lead = model.Coupling.ForceLead > 0 ? new(model.Coupling.ForceLead, layout) : null;
        if (saved is not null)
        {
            drive.Exchange(saved);
            lead?.Exchange(saved);
        }

        Simulation = new(Case.System, StartBoundary, startTime, drive, saved);
        Stations = new(Simulation, model.System, model.Run.Stations);
        pointLoads = new(layout.EndsAt.Length, SumAt);
        carrierLoads = new(layout.Carriers.Length, SumOn);
        summaries = new(model.System.Lines.Count, Simulation.Summary);
        totals = new(1, _ => Simulation.Totals);
    }

    /// <summary>With the parameters and the start values of the inputs in it.</summary>
    public Case Case { get; }

    public double StartTime { get; }

    public double[] StartValues { get; }

    public Boundary StartBoundary { get; }

    public Simulation Simulation { get; }

    public StationTable Stations { get; }

    public ref readonly Totals Totals => ref totals[0];

    public static string TriggerOf(int failure) => $"failure[{failure + 1}].trigger";

    public void Advance(double start, double end)
    {
        if (!StepPlan.IsRoundOff(start, end))
        {
            lead?.Remember(this);
            drive.Plan(start, end);
        }

        ForgetResults();
        PartTriggered(!Case.Coupling.InputsAtStepEnd);
        try
        {
            Simulation.Advance(Math.Max(end, Simulation.Time));
            PartTriggered(Case.Coupling.InputsAtStepEnd);
        }
        finally
        {
            PassOnWarnings();
        }
    }

    /// <summary>Gives the slave those that the solver has added since the last call.</summary>
    public void PassOnWarnings()
    {
        while (warningsGiven < Simulation.Warnings.Count)
        {
            slave.Warn(Simulation.Warnings[warningsGiven++].Message);
        }
    }

    /// <summary>One of a row of outputs. The row is kept until another is read.</summary>
    public double InRow(RowReader reader, int index)
    {
        if (!ReferenceEquals(reader, lastReader))
        {
            lastReader = null;
            reader(this, row);
            lastReader = reader;
        }

        return row[index];
    }

    public ref readonly LineSummary Summary(int line) => ref summaries[line];

    /// <summary>What all lines exert on a point.</summary>
    public ref readonly SupportLoad LoadAt(int point) => ref pointLoads[point];

    /// <summary>What all lines exert on a carrier, about its moving position.</summary>
    public ref readonly SupportLoad LoadOn(int carrier) =>
        ref layout.Carriers[carrier].IsPlatform ? ref carrierLoads[carrier] : ref pointLoads[layout.Carriers[carrier].Points[0]];

    /// <summary><see cref="LoadAt"/> as the master gets it: ahead by coupling.forceLead.</summary>
    public SupportLoad OutputAt(int point) => lead is null ? LoadAt(point) : lead.AtPoint(point, LoadAt(point));

    /// <summary><see cref="LoadOn"/> as the master gets it: ahead by coupling.forceLead.</summary>
    public SupportLoad OutputOn(int carrier) => lead is null ? LoadOn(carrier) : lead.OnCarrier(carrier, LoadOn(carrier));

    /// <summary>The 6 x 6 stiffness of a platform at the start. It costs twelve solves, so it is found when first asked for.</summary>
    public double[,] Stiffness(int carrier) => (stiffness ??= MooringStiffness.Of(this, layout))[carrier];

    public void Exchange(StateExchange exchange)
    {
        ForgetResults();
        drive.Exchange(exchange);
        lead?.Exchange(exchange);
        Simulation.Exchange(exchange);
    }

    /// <param name="due">Whether the inputs belong to the present instant.</param>
    private void PartTriggered(bool due)
    {
        for (int failure = 0; due && failure < triggers.Length; failure++)
        {
            if (slave.Values[triggers[failure]] != 0)
            {
                Simulation.Part(failure);
            }
        }
    }

    private void ForgetResults()
    {
        lastReader = null;
        pointLoads.Forget();
        carrierLoads.Forget();
        Stations.Forget();
        summaries.Forget();
        totals.Forget();
    }

    private SupportLoad HeldLoadAt(int lineEnd) => Simulation.HasParted(lineEnd) ? default : Simulation.LoadAt(lineEnd);

    private SupportLoad SumAt(int point)
    {
        int[] ends = layout.EndsAt[point];
        if (ends is [int only])
        {
            return HeldLoadAt(only);
        }

        SupportLoad sum = default;
        foreach (int end in ends)
        {
            sum += HeldLoadAt(end);
        }

        return sum;
    }

    private SupportLoad SumOn(int index)
    {
        Carrier carrier = layout.Carriers[index];
        Vec3 centre = drive.PoseAt(index, Simulation.Time).Position;
        Vec3 spin = drive.AngularVelocityAt(index, Simulation.Time);
        SupportLoad sum = default;
        foreach (int point in carrier.Points)
        {
            sum += LoadAt(point).Moved(Simulation.PositionOf(point) - centre, spin);
        }

        return sum;
    }
}
