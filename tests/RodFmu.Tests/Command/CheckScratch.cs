using System.Text.Json;

namespace RodFmu.Tests;

/// <summary>Runs rodfmu check on the text of a case.</summary>
public abstract class CheckScratch : Scratch
{
    protected const double SecondsInYear = 365.25 * 86_400;

    /// <summary>A light tether with a stiffness of 1 MN/m and a tension of 1 MN, which follows its fairlead as a spring does.</summary>
    protected const string Tether = """
        gravity = 0
        fairlead.position = [101, 0, 0]
        tip.startPosition = [0, 0, 0]
        [line]
        length = 100
        diameter = 0.1
        massPerLength = 1
        EA = 1e8
        MBL = 5e6

        """;

    protected static string Sine(string input, double amplitude) =>
        $"[[motion]]\ninput = '{input}'\namplitude = {amplitude}\nperiod = 10\nrampTime = 20\n";

    protected Outcome Check(string model, params string[] options) => Rodfmu(["check", Write("case.toml", model), .. options]);

    protected Dictionary<string, double> Results(string model, params string[] options)
    {
        Outcome outcome = Check(model, [.. options, "--json"]);
        Assert.True(outcome.Output.StartsWith('{'), outcome.Messages);
        var results = JsonSerializer.Deserialize<Dictionary<string, double>>(outcome.Output);
        Assert.Equal(1 - outcome.Code, results["passed"]);
        return results;
    }
}
