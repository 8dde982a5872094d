using FmuSlave;
using RodModel.Variables;

namespace RodCli.Report;

/// <summary>The results of an equilibrium as tables, each with its heading first, for the terminal and the report.</summary>
internal static class RestTables
{
    private static readonly string[] Unchanging = ["momentum.", "flow.", "solver.", "energy.kinetic", "energy.total", "tip.velocity"];
    private static readonly string[] Coordinates = ["x [m]", "y [m]", "z [m]", "roll [rad]", "pitch [rad]", "yaw [rad]"];
    private static readonly string[] Loads = ["Fx [N]", "Fy [N]", "Fz [N]", "Mx [N.m]", "My [N.m]", "Mz [N.m]"];

    /// <summary>The name of the vector or matrix that a variable is part of, or else its own.</summary>
    public static string Stem(Variable variable) =>
        variable.Causality == Causality.CalculatedParameter ? variable.Name[..^".row[i].column[j]".Length]
        : variable.Name.EndsWith(']') ? variable.Name[..variable.Name.LastIndexOf('[')] : variable.Name;

    public static IEnumerable<string[]> Outputs(Slave slave) => slave.Variables.Outputs
        .Where(output => !MooringOutputs.IsStation(output)
            && !Unchanging.Any(start => output.Name.StartsWith(start, StringComparison.Ordinal)))
        .GroupBy(Stem).Select(string[] (parts) => [parts.Key, parts.First().Unit, .. Rounded([.. parts.Select(slave.Get)], 7)])
        .Prepend(["output", "unit", "value or x", "y", "z"]);

    public static IEnumerable<string[][]> Stiffnesses(Slave slave) => slave.Variables.All
        .Where(variable => variable.Causality == Causality.CalculatedParameter).GroupBy(Stem).Select(string[][] (matrix) =>
            [[matrix.Key, .. Coordinates],
                .. Rounded([.. matrix.Select(slave.Get)], 5).Chunk(6).Zip(Loads, string[] (row, load) => [load, .. row])]);

    /// <summary>Round-off beside the largest value shows as 0.</summary>
    private static IEnumerable<string> Rounded(double[] values, int digits) =>
        values.Select(value => Math.Abs(value) <= 1e-9 * values.Max(Math.Abs) ? "0" : value.ToString($"G{digits}"));
}
