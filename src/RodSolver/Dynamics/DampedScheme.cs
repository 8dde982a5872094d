namespace RodSolver;

/// <summary>
/// The default scheme. It takes the rate of a field at the end of a step as a blend of the estimates of the trapezoidal rule and of
/// BDF2. That is of second order for any ratio of steps and A-stable, it balances forces exactly at the end of each step, and an
/// unresolved mode shrinks in each step by the trapezoidal share, which is therefore the spectral radius.
/// </summary>
internal sealed class DampedScheme(Equations equations, History history, double spectralRadius) : TimeScheme(equations, history)
{
    private static readonly double Extrapolation = Tune.Get("EXT", 0);
    private static readonly double Reuse = Tune.Get("REUSE", 0.2);
    private static readonly int Full = (int)Tune.Get("FULL", 2);
    private static readonly int MaxIt = (int)Tune.Get("MAXIT", 12);

    public override double LoadInstant => 1;

    public override bool Attempt(double step, double tolerance)
    {
        double older = (1 - spectralRadius) * step / (step + History.LastStep);
        double rate = (1 + spectralRadius + older) / step;
        (Step, Rates) = (step, new(1, rate, rate * rate));
        Kinematics now = History.Now, slope = History.Slope;
        Buffer<Node> displacement = Displacement;
        double perAcceleration = 1 / Rates.Acceleration;
        for (int node = 0; node < displacement.Length; node++)
        {
            Node velocity = -older * slope.Position[node] - spectralRadius * now.Velocity[node];
            Node acceleration = rate * (velocity - now.Velocity[node]) - older * slope.Velocity[node] - spectralRadius * now.Acceleration[node];
            velocityOffset[node] = velocity;
            accelerationOffset[node] = acceleration;
            displacement[node] = perAcceleration * ((Extrapolation < 0 ? slope.Velocity[node] : now.Acceleration[node] + Extrapolation * step * slope.Acceleration[node]) - acceleration);
        }

        return Iterate(new(tolerance, MaxIt, Tangent.Quick) { ReuseContraction = Reuse, FullSteps = Full });
    }

    protected override void Assemble(Tangent tangent)
    {
        UpdateTrial();
        Equations.Add(new(Trial, Terms.Dynamic, tangent, Rates));
    }
}
