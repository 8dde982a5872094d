namespace RodFmu.Tests;

/// <summary>
/// States that a release saved after 160 steps of surge, each with the tensions that this release gave as it went on: at once, after one
/// step, and then every ten steps. These files are never made anew.
/// </summary>
public class StoredRunTests
{
    private const int StepsBefore = 160;

    [Theory]
    [InlineData("waves-1.toml", 0.05, 1.0)]
    [InlineData("clamp-1.toml", 0.05, 1.0)]
    [InlineData("platform-1.toml", 0.0125, 2.0)]
    [InlineData("paper-1.toml", 0.005, 0.1)]
    [InlineData("float-1.dat", 0.0125, 1.0)]
    [InlineData("bridle-1.toml", 0.0125, 1.0)]
    public void AStateGoesOnAsItDidInItsRelease(string file, double step, double amplitude)
    {
        string path = Repository.PathOf("tests/RodFmu.Tests/Released/" + file);
        using var fmu = new Importer(CaseFile.Load(path));
        string[] released = File.ReadAllLines(Path.ChangeExtension(path, "variables"));
        Assert.Equal(released, fmu.Variables.All.Take(released.Length).Select(variable => variable.Name));

        string[][] table = [.. File.ReadAllLines(Path.ChangeExtension(path, "csv")).Select(line => line.Split(','))];
        double[][] rows = [.. table.Skip(1).Select(row => row.Select(double.Parse).ToArray())];
        double peak = rows.Max(row => row.Skip(1).Max());
        fmu.Expect(fmu.Restore(File.ReadAllBytes(Path.ChangeExtension(path, "state")), rows[0][0]));
        Near.Relative(StepsBefore * step, fmu.Time, 1e-12);
        foreach (double[] row in rows)
        {
            fmu.Surge((int)Math.Round((row[0] - fmu.Time) / step), step, amplitude);
            foreach ((string name, double expected) in table[0].Zip(row).Skip(1))
            {
                double error = Math.Abs(fmu[name] - expected) / peak;
                Assert.True(error < new SolverSettings().Tolerance, $"{name} at t = {fmu.Time} s is off by {error:G2} of the peak.");
            }
        }
    }
}
