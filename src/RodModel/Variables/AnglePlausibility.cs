using RodModel.Cases;
using RodSolver;

namespace RodModel.Variables;

/// <summary>Warns of the angles of a case that look like degrees, however they were given.</summary>
/// <param name="model">With the values in it.</param>
internal sealed class AnglePlausibility(MooringInterface variables, Case model, Action<string> warn)
{
    // A floater turns by about the wave's slope, and its fairleads move by about the wave's height. In degrees both are 57 times as much.
    private const double MostTurnPerSlope = 3;
    private const double MostMovePerHeight = 3;

    /// <param name="values">By value reference.</param>
    public void Check(double[] values)
    {
        Angle[] all = [.. OfSettings(values), .. OfBodies(), .. OfMotions(), .. OfWaves()];
        Angle[] slips = [.. all.Where(angle => Degrees.LooksLike(angle.Value, angle.Usual)).DistinctBy(angle => angle.Name)];
        if (slips is [(string name, double value, _), .. Angle[] others])
        {
            string more = others switch
            {
                [] => "",
                [Angle other] => $", as is {other.Name}",
                _ => $", as are {others.Length} more such as {others[0].Name}",
            };
            warn($"{name} = {value:G6} looks like degrees, but is taken as radians{more}. "
                + $"For {value:G6} degrees give {double.DegreesToRadians(value):G6}, or in a CSV file write (deg) after the name.");
        }

        CheckTurningOperators();
    }

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted.ElementAtOrDefault(sorted.Length / 2);
    }

    /// <summary>Out of the water a platform is any carrier, which may stand at any angle.</summary>
    private double UsualSize(string name) =>
        name.EndsWith("[1]", StringComparison.Ordinal) || name.EndsWith("[2]", StringComparison.Ordinal)
            ? (model.System.Water.Density > 0 ? Degrees.LargeTilt : Math.PI) : Math.Tau;

    private IEnumerable<Angle> OfSettings(double[] values) =>
        from setting in variables.Settings
        let variable = setting.Variable
        where variable.Unit == "rad"
        select new Angle(variable.Name, variable.Reference >= 0 ? values[variable.Reference] : variable.Start, UsualSize(variable.Name));

    private IEnumerable<Angle> OfBodies() =>
        from point in model.System.Points
        where point.Body is not null
        from axis in Enumerable.Range(0, 3)
        select new Angle($"{point.Name}.angles[{axis + 1}]", point.Body!.Angles[axis], axis < 2 ? Math.PI / 2 : Math.Tau);

    /// <summary>A swing to either side is as unusual in yaw as in pitch once it passes a right angle.</summary>
    private IEnumerable<Angle> OfMotions() =>
        from motion in model.Motions.Index()
        let input = variables.Table.Find(motion.Item.Input)
        where input is { Unit: "rad" }
        select new Angle($"motion[{motion.Index + 1}].amplitude", motion.Item.Amplitude, Math.Min(UsualSize(input.Name), Math.PI / 2));

    /// <summary>Only the first components have parameters.</summary>
    private IEnumerable<Angle> OfWaves()
    {
        static IEnumerable<Angle> Of(string list, IEnumerable<WaveComponent> waves) => waves.SelectMany((wave, index) =>
            new Angle[] { new($"{list}[{index + 1}].heading", wave.Heading), new($"{list}[{index + 1}].phase", wave.Phase) });

        Waves waves = model.System.Water.Waves;
        return Of("waves.component", waves.Components).Concat(Of("waves.table", waves.Table));
    }

    /// <summary>Their phases and headings are refused beyond a turn, so only the amplitudes are left.</summary>
    private void CheckTurningOperators()
    {
        const int FirstTurn = 3;
        double reach = model.System.Points.Where(point => point.Kind == PointKind.Driven)
            .Select(point => (point.Position - model.ReferencePoint).Length).DefaultIfEmpty().Max();
        double DeepWaveNumber(double period) => Math.Pow(Math.Tau / period, 2) / model.System.Gravity;
        bool IsTooLarge(Rao rao) => Median(rao.Rows.Select(row => row.Amplitude / DeepWaveNumber(row.Period))) > MostTurnPerSlope
            && Median(rao.Rows.Select(row => row.Amplitude * reach)) > MostMovePerHeight;
        if (model.Raos.FirstOrDefault(rao => rao.Motion >= FirstTurn && IsTooLarge(rao)) is { } large)
        {
            string motion = Rao.Motions[large.Motion];
            warn($"The {motion} RAO reaches {large.Rows.Max(row => row.Amplitude):G3}, which looks like degrees per metre, but is taken as "
                + $"radians per metre. Multiply it by 0.01745, or in a CSV file write {motion} (deg/m).");
        }
    }

    /// <param name="Usual">The size that it seldom exceeds.</param>
    private sealed record Angle(string Name, double Value, double Usual = Math.Tau);
}
