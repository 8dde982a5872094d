namespace RodFmu.Tests;

/// <summary>What users of a release hold. These files are never made anew.</summary>
public class ReleasedTests
{
    [Theory]
    [InlineData("line-1")]
    [InlineData("system-1")]
    public void VariablesKeepTheirNamesAndValueReferences(string name)
    {
        string[] released = File.ReadAllLines(PathOf(name + ".variables"));
        Assert.Equal(released, new RodInterface(Load(name)).Table.All.Take(released.Length).Select(variable => variable.Name));
    }

    [Theory]
    [InlineData("line-1")]
    [InlineData("system-1")]
    public void AStoredStateOpensAndGoesOnLikeAnUnbrokenRun(string name)
    {
        using Importer restored = new(Load(name)), unbroken = new(Load(name));
        unbroken.Started().Surge(20, 0.05, 0.5);
        restored.Expect(restored.Restore(File.ReadAllBytes(PathOf(name + ".state")), unbroken.Time));
        restored.Surge(20, 0.05, 0.5);
        unbroken.Surge(20, 0.05, 0.5);
        Near.Relative(unbroken["energy.kinetic"], restored["energy.kinetic"], 1e-2);
        Near.Relative(unbroken["energy.elastic"], restored["energy.elastic"], 1e-2);
    }

    private static string PathOf(string file) => Repository.PathOf("tests/RodFmu.Tests/Released/" + file);

    private static Case Load(string name) => CaseFile.Load(PathOf(name + ".toml"));
}
