namespace RodFmu.Tests;

/// <summary>
/// States of version 2, one for each feature that has state. A row of the table beside each holds a communication point, the inputs that
/// the host set there, and the tensions that the release gave on reaching it. The first row is that of the state. These files are never
/// made anew.
/// </summary>
public class SecondVersionTests
{
    public static TheoryData<string> Names =>
        ["ahead", "body", "cable", "failure", "lift", "paper", "platform", "rope", "sea", "stick", "syrope", "velocity", "winch"];

    [Theory]
    [MemberData(nameof(Names))]
    public void VariablesKeepTheirNamesAndValueReferences(string name)
    {
        string[] released = File.ReadAllLines(PathOf(name, "variables"));
        var variables = new MooringInterface(CaseFile.Load(PathOf(name, "toml")));
        Assert.Equal(released, variables.Table.All.Take(released.Length).Select(variable => variable.Name));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void AStateGoesOnAsItDidInItsRelease(string name)
    {
        using var fmu = new Importer(CaseFile.Load(PathOf(name, "toml")));
        Dictionary<string, double>[] rows = Rows(name);
        string[] inputs = [.. fmu.Variables.Inputs.Select(input => input.Name).Where(rows[0].ContainsKey)];
        string[] tensions = [.. fmu.Variables.Outputs.Select(output => output.Name).Where(rows[0].ContainsKey)];
        double peak = rows.Max(row => tensions.Max(tension => row[tension]));
        fmu.Expect(fmu.Restore(File.ReadAllBytes(PathOf(name, "state")), rows[0]["time"]));
        foreach (Dictionary<string, double> row in rows)
        {
            if (row["time"] > fmu.Time)
            {
                fmu.Expect(fmu.Step(row["time"] - fmu.Time));
            }

            foreach (string tension in tensions)
            {
                double error = Math.Abs(fmu[tension] - row[tension]) / peak;
                Assert.True(error < new SolverSettings().Tolerance, $"{tension} at t = {fmu.Time} s is off by {error:G2} of the peak.");
            }

            Array.ForEach(inputs, input => fmu[input] = row[input]);
        }
    }

    private static string PathOf(string name, string extension) => Repository.PathOf($"tests/RodFmu.Tests/Released/{name}-2.{extension}");

    private static Dictionary<string, double>[] Rows(string name)
    {
        string[][] table = [.. File.ReadAllLines(PathOf(name, "csv")).Select(line => line.Split(','))];
        return [.. table.Skip(1).Select(row => table[0].Zip(row.Select(double.Parse)).ToDictionary())];
    }
}
