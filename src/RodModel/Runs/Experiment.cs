namespace RodModel;

/// <param name="IsOutput">Whether results are taken at its end.</param>
internal readonly record struct CommunicationStep(double Start, double Length, bool IsOutput);

/// <summary>A standalone run. It steps a slave with the times and inputs that FMPy would give the FMU.</summary>
internal sealed class Experiment
{
    private const double StepsPerPeriod = 50;
    private const double MostSteps = 2e9;
    private readonly bool inputsAtStepEnd;
    private readonly double partsPerOutput;

    /// <param name="input">Takes the place of the case's motions.</param>
    /// <param name="stopTime">By default the end of the input, or else the case's.</param>
    /// <param name="step">The output interval; by default the case's.</param>
    public Experiment(RodInterface variables, InputFile? input = null, double? stopTime = null, double? step = null)
    {
        Case model = variables.Case;
        (StopTime, Step) = (stopTime ?? input?.EndTime ?? model.Run.StopTime, step ?? model.Run.Step);
        inputsAtStepEnd = model.Coupling.InputsAtStepEnd;
        Require.NotNegative("The stop time", StopTime);
        Require.AboveZero("The step", Step);
        if (input is not null && StopTime > input.EndTime + 1e-9 * Math.Abs(input.EndTime))
        {
            throw new InputException(
                $"{input.Path} ends at t = {input.EndTime} s, before the stop time of {StopTime} s. Give a longer motion or an earlier "
                    + "stop.");
        }

        // Coarse output must not mean coarse inputs.
        double longest = model.Motions.Where(_ => input is null).Select(motion => motion.Period / StepsPerPeriod)
            .Append(model.Run.Step).Min();
        partsPerOutput = Math.Max(Math.Ceiling(Math.Min(Step, StopTime) / longest - 1e-9), 1);
        Require.That(StopTime / Step * partsPerOutput <= MostSteps, "The stop time", StopTime,
            $"it takes more than {MostSteps:0e0} steps of {Math.Min(Step, longest)} s");
        Signals = [.. input?.SignalsFor(variables, Math.Min(Step, longest)) ?? RodModel.Signals.Of(model.Motions, variables)];
    }

    public double StopTime { get; }

    /// <summary>The output interval.</summary>
    public double Step { get; }

    public Signal[] Signals { get; }

    public IEnumerable<CommunicationStep> Steps
    {
        get
        {
            double time = 0;
            for (long count = 1; time < StopTime; count++)
            {
                (double start, double end) = (time, count * Step > StopTime - 1e-6 * Math.Min(Step, StopTime) ? StopTime : count * Step);
                for (int part = 1; part <= partsPerOutput; part++)
                {
                    double next = part == partsPerOutput ? end : start + part * (end - start) / partsPerOutput;
                    yield return new(time, next - time, part == partsPerOutput);
                    time = next;
                }
            }
        }
    }

    /// <summary>The time whose inputs are set before a step.</summary>
    public double InputTime(CommunicationStep step) => inputsAtStepEnd ? step.Start + step.Length : step.Start;

    /// <summary>Starts and steps a slave, and gives each output time, the start included, when the slave is there.</summary>
    public IEnumerable<double> Run(Slave slave, CancellationToken interruption = default)
    {
        SetInputs(slave, 0);
        slave.Start();
        yield return 0;
        foreach (CommunicationStep step in Steps)
        {
            interruption.ThrowIfCancellationRequested();
            SetInputs(slave, InputTime(step));
            slave.Step(step.Start + step.Length);
            if (step.IsOutput)
            {
                yield return slave.Time;
            }
        }
    }

    private void SetInputs(Slave slave, double time)
    {
        foreach (Signal signal in Signals)
        {
            slave.Set(signal.Input, signal.At(time));
        }
    }
}
