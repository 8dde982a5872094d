namespace RodFmu.Tests;

/// <summary>What a material or a load remembers survives a snapshot, a step that is thrown away, and a new mesh.</summary>
public class MemoryTests
{
    private static readonly Dictionary<string, Func<Case>> Features = new()
    {
        ["viscoelastic"] = () => Ropes.Taut("mean-load"),
        ["sticking"] = () => Slopes.Plane().With("seabed.friction=0.6", "seabed.frictionModel=stick"),
        ["Syrope"] = () => Ropes.Specimen(Syrope.All[2].Keys, 0.03).With("line.length=400", "fairlead.position[1]=409"),
    };

    public static TheoryData<string> Names => [.. Features.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void ARestoredStateContinuesBitForBit(string feature)
    {
        Case model = Features[feature]();
        using Importer first = new(model), fresh = new(model);
        first.Started().Surge(60, 0.05, 0.5);
        (byte[] bytes, double time) = (first.Serialize(), first.Time);
        first.Surge(30, 0.05, 0.5);
        double[] later = first.Outputs();
        foreach (Importer fmu in new[] { first, fresh })
        {
            fmu.Expect(fmu.Restore(bytes, time));
            fmu.Surge(30, 0.05, 0.5);
            Assert.Equal(later, fmu.Outputs());
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void AStepThatIsNotAcceptedLeavesNoTrace(string feature)
    {
        GroupRun run = Features[feature]().Started().Run.Simulation.Groups[0];
        PointMemory memory = run.Structure.Sections[0].Memories[0];
        double[] Values() =>
            [.. Enumerable.Range(0, memory.Points).SelectMany(point => Enumerable.Range(0, memory.Kind.Count).Select(value => memory.ValueAt(point, value)))];
        double[] before = Values();
        var moved = new Kinematics(run.Structure.NodeCount);
        for (int node = 0; node < run.Structure.NodeCount; node++)
        {
            moved.Position[node] = run.Motion.Position[node] * new Vec3(0.999, 0.999, 1).ToNode();
        }

        run.Structure.Add(new(moved, Terms.Dynamic, Tangent.None, default) { Step = 0.1, From = run.Motion });
        Assert.Equal(before, Values());
        run.Structure.AcceptMemories();
        Assert.NotEqual(before, Values());
    }
}
