namespace RodSolver;

/// <summary>A current on a grid in time and space, whose axes rise: linear between its points and constant beyond them.</summary>
/// <param name="Velocities">With z changing fastest, then y, then x, then time.</param>
internal sealed record CurrentRecord(double[] Times, double[] X, double[] Y, double[] Z, Vec3[] Velocities)
{
    /// <summary>So many fit in a case file.</summary>
    public const int MostRows = 200_000;

    public bool VariesInPlan => X.Length > 1 || Y.Length > 1;

    public double Fastest { get; } = Velocities.Max(velocity => velocity.Length);

    /// <summary>A law with a row at each of its times, which a step must not jump over.</summary>
    public TimeLaw Clock =>
        Times.Length == 1 ? new() : new() { Kind = TimeLawKind.Table, Table = Array.ConvertAll(Times, time => (time, 1.0)) };

    /// <summary>The index of the lowest velocity of a profile.</summary>
    public int ProfileAt(int time, int x, int y) => ((time * X.Length + x) * Y.Length + y) * Z.Length;
}
