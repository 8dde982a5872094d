using FmuSlave;

namespace RodModel.Variables;

/// <summary>Tells offsets from the nominal places that are given where global positions belong.</summary>
internal static class OffsetSlip
{
    /// <summary>
    /// Inputs are offsets if they lie nearer to zero than to their nominal values, by a ratio, and miss those by a share of the shortest
    /// line. A platform drifts far more than it heaves, so heights are also judged on their own.
    /// </summary>
    private static readonly (bool HeightsOnly, double Ratio, double Share)[] Signs =
        [(false, 0.5, 0.05), (false, 0.1, 0.01), (false, 1e-3, 1e-3), (true, 0.25, 0.005)];

    /// <param name="values">The parameters and inputs at the start, by value reference.</param>
    /// <returns>Null if the positions look global, or if parameters have given the case another layout.</returns>
    public static string? Warning(MooringInterface variables, double[] values)
    {
        bool IsChanged(Variable variable) => variable.Reference >= 0 && values[variable.Reference] != variable.Start;
        (Variable Input, int Axis)[] changed =
        [
            .. from carrier in variables.Layout.Carriers
               from axis in Enumerable.Range(0, 3)
               let input = variables.Table.All[variables.Table.Vector(carrier.Prefix + "position") + axis]
               where IsChanged(input)
               select (input, axis),
        ];
        if (changed.Length == 0 || variables.Settings.Any(setting => IsLayout(setting.Variable) && IsChanged(setting.Variable)))
        {
            return null;
        }

        double shortest = variables.Case.System.Lines.Where(line => line.Rod is null).Select(line => line.Length).DefaultIfEmpty().Min();
        foreach ((bool heightsOnly, double ratio, double share) in Signs)
        {
            Variable[] inputs = [.. changed.Where(each => each.Axis == 2 || !heightsOnly).Select(each => each.Input)];
            double Miss(Variable input) => Math.Abs(values[input.Reference] - input.Start);
            double fromZero = inputs.Sum(input => Math.Abs(values[input.Reference]));
            if (inputs.MaxBy(Miss) is { } worst && fromZero < ratio * inputs.Sum(Miss) && Miss(worst) > share * shortest)
            {
                return $"{worst.Name} starts at {values[worst.Reference]:G6}, but the case has it at {worst.Start:G6}. "
                    + "That looks like an offset, but is taken as a global position. Add the nominal place to each offset.";
            }
        }

        return null;
    }

    private static bool IsLayout(Variable variable) =>
        variable.Name.EndsWith(".length", StringComparison.Ordinal) || variable.Name.Contains(".startPosition[", StringComparison.Ordinal);
}
