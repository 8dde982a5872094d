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

    /// <summary>Springs of 1 MN/m under 1 MN: a leg of two lines and a plain line to the west, and one line to the east.</summary>
    protected const string Springs = """
        gravity = 0
        types.rope = { diameter = 0.1, massPerLength = 1, EA = 1e8, MBL = 3e6 }
        bodies.platform.position = [0, 0, 0]
        [points]
        port = { body = "platform", position = [-5, 0, 0] }
        starboard = { body = "platform", position = [5, 0, 0] }
        west = { kind = "fixed", position = [-106, 0, 0] }
        east = { kind = "fixed", position = [106, 0, 0] }
        link = { kind = "free", position = [-55.5, 0, 0] }
        [lines]
        outer = { pointA = "west", pointB = "link", type = "rope", length = 50 }
        inner = { pointA = "link", pointB = "port", type = "rope", length = 50 }
        twin = { pointA = "west", pointB = "port", type = "rope", length = 100 }
        stay = { pointA = "east", pointB = "starboard", type = "rope", length = 100 }

        """;

    protected static string Sine(string input, double amplitude) =>
        $"[[motion]]\ninput = '{input}'\namplitude = {amplitude}\nperiod = 10\nrampTime = 20\n";

    protected Outcome Check(string model, params string[] options) => Rodfmu(["check", Write("case.toml", model), .. options]);

    /// <summary>One of the designs that once got a pass which they should not have had, or a file that goes with one.</summary>
    protected static string Fault(string name) => Repository.Data("faults/checks/" + name);

    protected Dictionary<string, double> Results(string model, params string[] options) =>
        ResultsOfFile(Write("case.toml", model), options);

    protected static Dictionary<string, double> ResultsOfFile(string path, params string[] options)
    {
        Outcome outcome = Rodfmu(["check", path, .. options, "--json"]);
        Assert.True(outcome.Output.StartsWith('{'), outcome.Messages);
        var results = JsonSerializer.Deserialize<Dictionary<string, double>>(outcome.Output);
        Assert.Equal(1 - outcome.Code, results["passed"]);
        return results;
    }
}
