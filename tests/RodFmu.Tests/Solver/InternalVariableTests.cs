namespace RodFmu.Tests;

/// <summary>What a material or a load remembers survives a snapshot, a step that is thrown away, and a new mesh.</summary>
public class InternalVariableTests
{
    private static readonly Dictionary<string, Func<Case>> Features = new()
    {
        ["viscoelastic"] = () => Ropes.Taut("mean-load"),
        ["sticking"] = () => Slopes.Plane().With("seabed.friction=0.6", "seabed.frictionModel=stick"),
        ["vortices"] = () => Ropes.Specimen("EA = 2e5\nCd = 1.2\nCl = 0.8\n[water]\n[current]\nvelocity = [0, 0.5, 0]", 0)
            .With("line.length=40", "line.massPerLength=9", "fairlead.position[1]=42", "fairlead.position[3]=-9",
            "tip.startPosition[3]=-9"),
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
    public void ARunGoesOnUndisturbedOnANewMesh(string feature)
    {
        Case model = Features[feature]() with { Motions = [new(Ropes.Surge, 1.5, 9, RampTime: 4)] };
        double[] Tensions(bool remesh) => [.. model.Record(12, 0.1, slave =>
        {
            Simulation simulation = slave.Run.Simulation;
            if (remesh && Math.Abs(slave.Time - 6.5) < 0.01)
            {
                GroupSolver solver = simulation.Groups[0].Solver;
                double[][] finer = [.. solver.Structure.Mesh.Select(breaks =>
                    breaks.Concat(breaks.Zip(breaks[1..], (a, b) => 0.6 * a + 0.4 * b)).Order().ToArray())];
                Structure structure = solver.Build(solver.State.Discretisation with { Breaks = finer });
                solver.Use(structure, Remeshing.TryProject(solver.Structure, solver.State, structure, mayCreep: true));
            }

            return simulation.ForceOnA(0).Length;
        }).Select(row => row.Value)];
        (double[] unbroken, double[] remeshed) = (Tensions(remesh: false), Tensions(remesh: true));
        Assert.NotEqual(unbroken, remeshed);
        Near.Below(0.02 * (unbroken.Max() - unbroken.Min()), unbroken.Zip(remeshed, (first, second) => Math.Abs(first - second)).Max());
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void AStepThatIsNotAcceptedLeavesNoTrace(string feature)
    {
        GroupSolver run = Features[feature]().Started().Run.Simulation.Groups[0].Solver;
        SectionVariables memory = run.Structure.Sections[0].Variables[0];
        double[] Values() =>
            [.. Enumerable.Range(0, memory.Points)
                .SelectMany(point => Enumerable.Range(0, memory.Kind.Count).Select(value => memory.ValueAt(point, value)))];
        double[] before = Values();
        var moved = new Kinematics(run.Structure.NodeCount);
        for (int node = 0; node < run.Structure.NodeCount; node++)
        {
            moved.Position[node] = run.State.History.Now.Position[node] * new Vec3(0.999, 0.999, 1).ToNode();
        }

        run.Structure.Add(new(moved, Terms.Dynamic, Tangent.None, default) { Step = 0.1, From = run.State.History.Now });
        Assert.Equal(before, Values());
        run.Structure.AcceptVariables();
        Assert.NotEqual(before, Values());
    }
}
