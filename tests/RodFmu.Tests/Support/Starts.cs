using RodModel.Opening;

namespace RodFmu.Tests;

/// <summary>Opens and starts the cases of the tests of starts.</summary>
internal static class Starts
{
    public static Case Open(string name) => CaseFile.Load(Repository.Data($"faults/starts/{name}"));

    public static string Input(string name) => File.ReadAllText(Repository.Data($"faults/starts/{name}"));

    public static List<string> WarningsOf(Case model)
    {
        List<string> warnings = [];
        new MooringSlave(model) { Warn = warnings.Add }.Start();
        return warnings;
    }

    /// <summary>Starts a case that must get no warning.</summary>
    public static MooringSlave Quietly(Case model)
    {
        var slave = new MooringSlave(model) { Warn = warning => Assert.Fail(warning) };
        slave.Start();
        return slave;
    }

    /// <summary>The weight of a metre of the first line, in water.</summary>
    public static double WeightOf(Case model) => model.System.WeightOf(model.System.Lines[0].Sections[0].Type);

    public static Vec3 InPlan(Vec3 place) => place with { Z = 0 };
}
