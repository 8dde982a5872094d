namespace FmuSlave;

/// <summary>An input as a function of time.</summary>
internal sealed record Signal(Variable Input, Func<double, double> At);

/// <param name="IsOutput">Whether results are taken at its end.</param>
internal readonly record struct CommunicationStep(double Start, double Length, bool IsOutput);

/// <summary>The times and inputs of a run from t = 0, as FMPy would give them to an FMU.</summary>
internal class Schedule
{
    // A last output interval shorter than this share of the others is round-off, and joins the one before.
    private const double LeastShare = 1e-6;

    public double StopTime { get; init; }

    /// <summary>The output interval.</summary>
    public double Step { get; init; }

    /// <summary>The communication steps in an output interval.</summary>
    public double PartsPerOutput { get; init; } = 1;

    public bool InputsAtStepEnd { get; init; }

    public Signal[] Signals { get; init; } = [];

    public IEnumerable<CommunicationStep> Steps
    {
        get
        {
            double time = 0;
            double lastFullOutput = StopTime - LeastShare * Math.Min(Step, StopTime);
            for (long count = 1; time < StopTime; count++)
            {
                double start = time;
                double end = count * Step > lastFullOutput ? StopTime : count * Step;
                for (int part = 1; part <= PartsPerOutput; part++)
                {
                    double next = part == PartsPerOutput ? end : start + part * (end - start) / PartsPerOutput;
                    yield return new(time, next - time, part == PartsPerOutput);
                    time = next;
                }
            }
        }
    }

    /// <summary>The time whose inputs are set before a step.</summary>
    public double InputTime(CommunicationStep step) => InputsAtStepEnd ? step.Start + step.Length : step.Start;

    /// <summary>Starts and steps a slave, and gives each output time, the start included, when the slave is there.</summary>
    public IEnumerable<double> Run(Slave slave, CancellationToken interruption = default)
    {
        Start(slave);
        yield return 0;
        foreach (CommunicationStep step in Steps)
        {
            interruption.ThrowIfCancellationRequested();
            Advance(slave, step);
            if (step.IsOutput)
            {
                yield return slave.Time;
            }
        }
    }

    public void Start(Slave slave)
    {
        SetInputs(slave, 0);
        slave.Start();
    }

    public void Advance(Slave slave, CommunicationStep step)
    {
        SetInputs(slave, InputTime(step));
        slave.Step(step.Start + step.Length);
    }

    private void SetInputs(Slave slave, double time)
    {
        foreach (Signal signal in Signals)
        {
            slave.Set(signal.Input, signal.At(time));
        }
    }
}
