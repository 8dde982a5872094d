namespace RodFmu.Studies;

/// <summary>Chains in irregular motion with drift, against converged runs on uniform meshes.</summary>
internal static class Storms
{
    public static readonly string[] Names = ["windward", "leeward", "calm", "shallow-drift", "float"];

    public static Trial Load(string name)
    {
        Sway[] sways = [.. Rows(name + ".motion.csv").Select(row => new Sway((int)row[0] - 1, row[1], row[2], row[3]))];
        return new(name, CaseFile.Load(PathOf(name + ".dat")), sways, RampTime: 40, From: 50, StopTime: 200);
    }

    public static double[] Reference(string name) => [.. Rows(name + ".csv").Select(row => row[1])];

    /// <summary>Through the packed FMU.</summary>
    public static Mismatch Packed(string name, double step)
    {
        Trial trial = Load(name);
        using var run = new PackedRun(trial.Case, variables => trial.Schedule(variables, step));
        double[] reference = Reference(name);
        return Mismatch.Of(run.Tensions()[^reference.Length..], reference);
    }

    public static void Write(ManualPage page) => page.Table(["Case", "Step (s)", "Error", "Peak", "Damage"],
        from name in Names
        from step in new[] { 0.1, 0.0125, 0.002 }
        let mismatch = Packed(name, step)
        select new[] { name, $"{step}", $"{mismatch.Error:P2}", $"{mismatch.Peak:P2}", $"{mismatch.Damage:P1}" });

    private static string PathOf(string file) => Repository.PathOf("verification/data/storms/" + file);

    private static IEnumerable<double[]> Rows(string file) =>
        File.ReadLines(PathOf(file)).Skip(1).Select(row => row.Split(',').Select(double.Parse).ToArray());
}
