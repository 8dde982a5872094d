namespace RodFmu.Studies;

/// <summary>What long steps ahead of a host with short ones must not spoil.</summary>
internal static class ShortSteps
{
    private const double Surge = 5;
    private const double SurgePeriod = 10;

    /// <summary>
    /// A mass bounces on a taut tendon for 60 s, stepped as a host would by Verlet's rule, which has no damping of its own.
    /// </summary>
    /// <returns>The last amplitude over that of the closed form, less 1.</returns>
    public static double BounceError(double step, double amplitude = 0.05)
    {
        const double Mass = 1.2e6, Length = 100, MassPerLength = 100, Stiffness = 1.2e7, Damping = 7.6e3, Stretch = 0.4, StopTime = 60;
        MooringSlave tendon = CaseReader.Read($$"""
            line.length = {{Length}}
            line.diameter = 0.1
            line.massPerLength = {{MassPerLength}}
            line.EA = {{Stiffness * Length}}
            line.BA = {{Damping * Length}}
            fairlead = { position = [0, 0, {{Stretch + amplitude}}] }
            tip = { startPosition = [0, 0, {{-Length}}] }
            coupling = { inputsAtStepEnd = true }
            solver = { meshDamping = 0 }
            """, "tendon").Started();
        Variable Named(string name) => tendon.Variables.Find(name)!;
        (Variable height, Variable rate, Variable force) =
            (Named("fairlead.position[3]"), Named("fairlead.velocity[3]"), Named("fairlead.force[3]"));
        double lift = -tendon.Get(force) - Stiffness * amplitude;
        double offset = amplitude;
        double velocity = 0;
        double acceleration = (lift + tendon.Get(force)) / Mass;
        for (int count = 1; count <= Math.Round(StopTime / step); count++)
        {
            offset += step * (velocity + step * acceleration / 2);
            tendon.Set(height, Stretch + offset);
            tendon.Set(rate, velocity + step * acceleration);
            tendon.Step(count * step);
            double next = (lift + tendon.Get(force)) / Mass;
            velocity += step * (acceleration + next) / 2;
            acceleration = next;
        }

        // A third of the tendon moves with the mass.
        double moving = Mass + MassPerLength * Length / 3;
        double reached = double.Hypot(offset, velocity / Math.Sqrt(Stiffness / moving));
        return reached / (amplitude * Math.Exp(-Damping / (2 * moving) * StopTime)) - 1;
    }

    /// <summary>
    /// The change in tension in the first two steps of a velocity that sets in within one step, on top of the surge. Each is over that in
    /// the second step of a finely resolved run. The first holds the impulse too, whose height depends on the substeps.
    /// </summary>
    public static (double First, double Second) JerkShares(double step, double speed, double at)
    {
        double[] Response(Case model)
        {
            double[] Last(double jerk) =>
                Tensions(model, step, at + 2 * step, time => time > at + step / 2 ? (jerk * (time - at - step / 2), jerk) : (0, 0))[^2..];
            return [.. Last(speed).Zip(Last(0), (jerked, smooth) => jerked - smooth)];
        }

        Case chain = Cases.Default().With("coupling.inputsAtStepEnd=true");
        double[] ahead = Response(chain);
        double resolved = Response(chain.With("solver.stepAhead=false", "solver.tolerance=1e-5"))[1];
        return (ahead[0] / resolved, ahead[1] / resolved);
    }

    /// <summary>The error in tension under a vibration on top of the surge, against a fully resolved run.</summary>
    public static Mismatch VibrationError(double step, double amplitude = 0.01, double frequency = 3)
    {
        const double StopTime = 40, From = 25;
        (double, double) Vibration(double time)
        {
            (double ramp, double rampRate) = Signals.Ramp(time, From / 2);
            (double sin, double cos) = Math.SinCos(Math.Tau * frequency * time);
            return (amplitude * ramp * sin, amplitude * (rampRate * sin + ramp * Math.Tau * frequency * cos));
        }

        double[] Run(Case model, int parts) =>
            [.. Tensions(model, step / parts, StopTime, Vibration).Where((_, index) => index % parts == 0).Skip((int)(From / step))];
        Case resolved = Cases.Default().With("solver.stepAhead=false", "mesh.refinement=2", "solver.tolerance=2e-4");
        return Mismatch.Of(Run(Cases.Default(), 1), Run(resolved, (int)Math.Ceiling(step / 0.002)));
    }

    /// <summary>The RMS second difference of an output from step to step in the surge, over that of a run in step with the host.</summary>
    public static double[] Roughness(Case model, double step, params string[] outputs)
    {
        double[] Of(Case variant)
        {
            double[][] rows = [.. variant.With($"run.step={step}")
                .Record(40, step, slave => outputs.Select(slave.Get).ToArray()).Where(row => row.Time > 22).Select(row => row.Value)];
            return [.. outputs.Select((_, column) =>
                Enumerable.Range(2, rows.Length - 2).Select(row => rows[row][column] - 2 * rows[row - 1][column] + rows[row - 2][column])
                    .Rms())];
        }

        return [.. Of(model).Zip(Of(model.With("solver.stepAhead=false")), (ahead, inStep) => ahead / inStep)];
    }

    public static void Write(ManualPage page) => page.Table(
        ["Step", "Amplitude of the bounce", "A jerk of 0.1 m/s in its second step", "Error under the vibration",
            "Roughness of the tension"],
        new[] { 0.0125, 0.002 }.Select(string[] (step) =>
        [
            $"{step} s", $"{BounceError(step):+0.00 %;-0.00 %}", $"{JerkShares(step, 0.1, 33).Second:P0}",
                $"{VibrationError(step).Error:P2}",
            $"{Roughness(Cases.Default(), step, "fairlead.tension")[0]:F2}",
        ]));

    /// <param name="extra">An offset along x and its rate, on top of the surge.</param>
    private static double[] Tensions(Case model, double step, double stopTime, Func<double, (double Value, double Rate)> extra)
    {
        var slave = new MooringSlave(model with { Motions = [new("fairlead.position[1]", Surge, SurgePeriod, RampTime: 20)] });
        List<Signal> surge = Signals.Of(slave.Interface, null);
        var schedule = new Schedule
        {
            StopTime = stopTime,
            Step = step,
            InputsAtStepEnd = model.Coupling.InputsAtStepEnd,
            Signals =
            [
                surge[0] with { At = time => surge[0].At(time) + extra(time).Value },
                surge[1] with { At = time => surge[1].At(time) + extra(time).Rate },
            ],
        };
        Variable tension = slave.Variables.Find("fairlead.tension")!;
        return [.. schedule.Run(slave).Select(_ => slave.Get(tension))];
    }
}
