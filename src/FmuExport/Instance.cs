using Basics;
using FmuSlave;
using RodSolver;

namespace FmuExport;

/// <summary>
/// One fmi2Component: its state machine and its time. A refused call changes nothing. The mode becomes Error only where going on would
/// give results that the master did not ask for: after a refused value, a failed solve or a failed restore.
/// </summary>
internal sealed class Instance
{
    // Masters sum their steps, print their times, or keep them in single precision.
    private const double LeastTime = 1e-9;
    private const double SummedRoundOff = 1e-12;
    private const double SinglePrecision = 1e-7;
    private const double DriftPerStep = 1e-4;
    private readonly HashSet<nint> snapshots = [];
    private Mode mode = Mode.Instantiated;
    private double stopTime = double.PositiveInfinity;

    public Instance(Slave slave, Logger logger)
    {
        Logger = logger;
        Slave = slave;
        slave.Warn = message => logger.Log(Status.Warning, message);
    }

    public Logger Logger { get; }

    public Slave Slave { get; }

    public Mode Mode => mode;

    /// <summary>Runs one call of the host. No exception gets past this.</summary>
    /// <param name="legal">The modes in which the call is allowed.</param>
    public Status Guard<T>(string call, Mode legal, in T arguments, Action<Instance, T> action)
    {
        try
        {
            Expect(legal, "this call");
            action(this, arguments);
            return Status.OK;
        }
        catch (Exception error)
        {
            mode = Logger.IsForeseen(error) ? mode : Mode.Error;
            Logger.LogFailure(call, error);
            return Status.Error;
        }
    }

    public void Expect(Mode legal, string what)
    {
        if ((mode & legal) == 0)
        {
            throw WrongState(legal, what);
        }
    }

    public void SetupExperiment(double start, double stop)
    {
        Require.That(stop >= start, "stopTime", stop, $"expected a time from startTime = {start} on");
        Slave.SetStartTime(start);
        stopTime = stop;
    }

    public void ExitInitializationMode()
    {
        mode = Mode.Error;
        Slave.Start();
        mode = Mode.Stepping;
        Logger.Log(Status.OK, $"Started at t = {Slave.Time} s.");
    }

    public void DoStep(double time, double step)
    {
        double slack = ClockSlack(step);
        if (!(step > 0 && step <= Require.Magnitude && Math.Abs(time - Slave.Time) <= slack && time + step <= stopTime + slack))
        {
            RefuseStep(time, step, slack);
        }

        mode = Mode.Error;
        Slave.Step(time + step);
        mode = Mode.Stepping;
    }

    public void Enter(Mode next) => mode = next;

    public void Reset()
    {
        Slave.Reset();
        mode = Mode.Instantiated;
        stopTime = double.PositiveInfinity;
    }

    /// <summary>
    /// The stop time belongs to the experiment and not to the state, so a restart may run longer than the run that saved it.
    /// </summary>
    public void Exchange(StateExchange exchange)
    {
        Mode saved;
        using (exchange.Section("instance"))
        {
            saved = exchange.Pass(mode);
        }

        if (exchange.Version == 1)
        {
            // The stop time.
            exchange.Skip(sizeof(double));
        }

        // Only a restore that fails half-way leaves the instance unfit to go on.
        mode = exchange.Reading ? Mode.Error : mode;
        Slave.Exchange(exchange);
        mode = saved;
    }

    public nint Keep(Snapshot snapshot)
    {
        nint handle = Handles.Add(snapshot);
        snapshots.Add(handle);
        return handle;
    }

    public void Release(nint snapshot)
    {
        snapshots.Remove(snapshot);
        Handles.Remove(snapshot);
    }

    /// <summary>Frees the states that the host has not.</summary>
    public void ReleaseAll() => Array.ForEach([.. snapshots], Release);

    private void RefuseStep(double time, double step, double slack)
    {
        Require.That(step > 0 && step <= Require.Magnitude, "communicationStepSize", step, "expected a finite step above zero");
        Require.That(Math.Abs(time - Slave.Time) <= slack, "currentCommunicationPoint", time, $"the FMU is at t = {Slave.Time} s");
        Require.That(false, "communicationStepSize", step, $"the step from t = {time} s passes the stop time of {stopTime} s");
    }

    /// <summary>
    /// How far the master's clock may be from ours. It stays below the step, or a step from the past would pass for drift.
    /// </summary>
    private double ClockSlack(double step)
    {
        double elapsed = Math.Abs(Slave.Time);
        double drift = SinglePrecision * elapsed + DriftPerStep * double.MinNative(step, 1);
        return LeastTime + SummedRoundOff * elapsed + double.MinNative(drift, step / 2);
    }

    private InputException WrongState(Mode legal, string what) => new($"{what} is not allowed in the state {mode}, only in "
        + string.Join(" or ", Enum.GetValues<Mode>().Where(allowed => int.IsPow2((int)allowed) && legal.HasFlag(allowed)))
        + (mode == Mode.Error ? ". After an error, call fmi2Reset or fmi2SetFMUstate." : "."));
}
