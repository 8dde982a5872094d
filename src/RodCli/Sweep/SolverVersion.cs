using FmuSlave;
using RodCli.Files;

namespace RodCli.Sweep;

/// <summary>Tells the results of one solver from those of another, also where both have the same version number.</summary>
internal static class SolverVersion
{
    private const int HashDigits = 12;

    // The only version that wrote rows with no column for it.
    private const string Unnamed = "rodfmu 0.1.0";

    /// <summary>The version, and the hash of the source that RodCli.csproj embeds.</summary>
    public static string Current { get; } = $"rodfmu {Slave.Release}+{Resources.Text("source.hash")[..HashDigits]}";

    /// <summary>Says how many rows are from other solvers, and from which.</summary>
    /// <returns>Null if none is.</returns>
    public static string? OthersAmong(IEnumerable<SweepRow> rows)
    {
        string[] others = [.. rows.Select(row => row[SweepRow.Solver] is { Length: > 0 } named ? named : Unnamed)
            .Where(solver => !solver.Equals(Current, StringComparison.OrdinalIgnoreCase))];
        return others.Length == 0 ? null : $"{others.Length} rows of another solver ({string.Join(", ", others.Distinct())})";
    }
}
