namespace RodFmu.Studies;

/// <summary>The hanging jumper of Lowe and Langley (OMAE 2006), which has bending stiffness.</summary>
internal static class Jumper
{
    public static readonly int[] Numbers = [1, 2, 4, 6];
    private const double Period = 27, Interval = 0.1;

    /// <summary>The largest difference, in kN, of the horizontal and vertical forces at both ends from the published ones.</summary>
    public static double StaticError()
    {
        MooringSlave rest = Load().Started();
        (string Name, double Published)[] forces =
            [("fairlead.force[1]", 11.40), ("fairlead.force[3]", 45.71), ("tip.force[1]", 11.40), ("tip.force[3]", 24.04)];
        return forces.Max(force => Math.Abs(Math.Abs(rest.Get(force.Name)) / 1e3 - force.Published));
    }

    /// <summary>The published top tension and ours, in kN.</summary>
    public static (double Time, double Published, double Ours)[] Compare(int number)
    {
        double[][] published =
            [.. File.ReadLines(Repository.Data($"jumper/case{number}.csv")).Select(row => Array.ConvertAll(row.Split(','), double.Parse))];
        double lead = number <= 2 ? Period : 20, stopTime = lead + published[^1][0] + Interval;
        Case model = number <= 2 ? Load() : Load().With("waves.component[1].amplitude=5", "waves.component[1].period=10",
            $"waves.component[1].heading={(number == 4 ? 0 : Math.PI / 2)}",
            $"waves.component[1].phase={double.DegreesToRadians(number == 4 ? 230 : 0)}");
        double[] ours = [.. model.Record(stopTime, Interval, slave => slave.Get("fairlead.tension") / 1e3,
            number <= 2 ? Motion(number, stopTime) : null).Select(row => row.Value)];
        return [.. published.Select(row => (row[0], row[1], ours[(int)Math.Round((lead + row[0]) / Interval)]))];
    }

    public static double Error(int number) => Compare(number).Max(row => Math.Abs(row.Ours - row.Published));

    public static void Write(ManualPage page)
    {
        string[] what = ["top moves in x", "top moves in y", "wave along x", "wave along y"], moorDyn = ["0.53", "0.33", "0.82", "0.46"];
        page.Table(["Case", "Our largest difference (kN)", "MoorDyn's"],
            [["At rest, both ends", $"{StaticError():F2}", ""],
                .. Numbers.Select(string[] (number, index) => [$"{number}: {what[index]}", $"{Error(number):F2}", moorDyn[index]])]);
    }

    private static Case Load() => CaseFile.Load(Repository.Data("jumper/line.txt"));

    /// <summary>A sine under a quintic smoothstep, as positions alone.</summary>
    private static string Motion(int axis, double stopTime) =>
        $"time,fairlead.position[{axis}]\n" + string.Concat(Enumerable.Range(0, (int)(stopTime / Interval) + 3)
        .Select(row => row * Interval).Select(time => Math.Min(time / Period, 1) is var x
            ? $"{time},{10 * Math.Sin(Math.Tau * time / Period) * x * x * x * (10 - 15 * x + 6 * x * x)}\n" : ""));
}
