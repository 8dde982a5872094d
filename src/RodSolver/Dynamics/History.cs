namespace RodSolver;

/// <summary>The motion at the last accepted step, and how it changed over that step.</summary>
internal sealed class History(int nodeCount)
{
    public double Time;

    /// <summary>The length of the last step; zero before the first.</summary>
    public double LastStep;

    /// <summary>The <see cref="Evaluation.ContactTime"/> of the last step.</summary>
    public double ContactTime = 1;

    public Kinematics Now { get; } = new(nodeCount);

    /// <summary>The change of each field over the last step, divided by its length.</summary>
    public Kinematics Slope { get; } = new(nodeCount);

    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref Time);
        exchange.Value(ref LastStep);
        exchange.Value(ref ContactTime);
        foreach (Kinematics fields in (ReadOnlySpan<Kinematics>)[Now, Slope])
        {
            exchange.Bytes(fields.Position.Bytes);
            exchange.Bytes(fields.Velocity.Bytes);
            exchange.Bytes(fields.Acceleration.Bytes);
        }
    }
}
