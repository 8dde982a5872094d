using FmuExport;

namespace RodFmu.Tests;

public unsafe class StateMachineTests
{
    private const double ExactTension = 2_435_560;

    [Fact]
    public void DefaultsEqualTheStartValuesAndResetRestoresThem()
    {
        using var fmu = new Importer();
        fmu["line.length"] = 860;
        fmu.Started().Surge(20);
        fmu.Expect(fmu.Reset());
        Assert.All(fmu.Variables.All.Where(variable => variable.IsSettable), variable => Assert.Equal(variable.Start, fmu[variable.Name]));

        using var fresh = new Importer();
        fmu.Started().Surge(20);
        fresh.Started().Surge(20);
        Assert.Equal(fresh.Outputs(), fmu.Outputs());
    }

    [Fact]
    public void CallsInTheWrongStateAreRefusedAndChangeNothing()
    {
        using var fmu = new Importer();
        fmu.Refuses(fmu.Step(0.1), "fmi2DoStep", "Instantiated");
        fmu.Refuses(fmu.Exit(), "fmi2ExitInitializationMode");
        fmu.Refuses(fmu.TryGet("fairlead.tension", out _), "fairlead.tension");
        fmu.Started();
        fmu.Refuses(fmu.Set("line.length", 900), "line.length", "Stepping");
        fmu.Refuses(fmu.Set("fairlead.tension", 1), "fairlead.tension", "result");
        fmu.Refuses(fmu.Enter(), "Stepping");
        fmu.Expect(fmu.Step(0.1));
        fmu.Expect(fmu.Terminate());
        fmu.Refuses(fmu.Step(0.1), "Terminated");
        Near.Relative(ExactTension, fmu["fairlead.tension"], 1e-3);
    }

    [Theory]
    [InlineData("line.length", -5, "-5")]
    [InlineData("line.EA", 0, "above zero")]
    [InlineData("tip.startPosition[3]", -250, "seabed")]
    [InlineData("mesh.degree", 7, "7")]
    public void BadParametersAreNamedAtTheStart(string name, double value, string word)
    {
        using var fmu = new Importer();
        fmu[name] = value;
        fmu.Expect(fmu.Enter());
        fmu.Refuses(fmu.Exit(), name.Split('[')[0], word);
        fmu.Expect(fmu.Terminate());
    }

    [Theory]
    [InlineData("fairlead.position[1]", double.NaN)]
    [InlineData("line.EA", double.PositiveInfinity)]
    [InlineData("tip.condition", 4)]
    public void BadValuesAreRefusedWhenSet(string name, double value)
    {
        using var fmu = new Importer();
        fmu.Refuses(fmu.Set(name, value), name, "expected");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-0.1)]
    [InlineData(double.NaN)]
    [InlineData(1.5)]
    public void AStepMustBePositiveAndWithinTheStopTime(double step)
    {
        using var fmu = new Importer();
        Array.ForEach([fmu.Setup(10, 11), fmu.Enter(), fmu.Exit()], fmu.Expect);
        fmu.Refuses(fmu.Step(step), "communicationStepSize");
        fmu.Expect(fmu.Step(1));
    }

    [Fact]
    public void AStepFromAnotherTimeIsRefused()
    {
        using Importer fmu = new Importer().Started();
        fmu.Time = 5;
        fmu.Refuses(fmu.Step(0.1), "currentCommunicationPoint = 5");
    }

    [Fact]
    public void NullPointersAndUnknownReferencesAreErrors()
    {
        using var fmu = new Importer();
        (uint reference, double value) = (100_000, 1);
        fmu.Expect(fmu.SetReal(null, 0, null));
        fmu.Refuses(fmu.SetReal(null, 1, &value), "null pointer");
        fmu.Refuses(fmu.SetReal(&reference, 1, &value), "100000");
        fmu.Refuses(fmu.SetState(0, 0), "FMUstate");
        Assert.Equal(Status.Error, ((delegate* unmanaged<nint, Status>)&Fmi2.Reset)(0));
    }

    [Fact]
    public void AWrongGuidTypeOrFolderGivesNoInstance()
    {
        using Importer guid = new(guid: "{other}"), type = new(type: 0), folder = new(uri: _ => "file:///no/such/folder"),
            none = new(uri: _ => null);
        Assert.All(new[] { (guid, "fmuGUID"), (type, "fmuType"), (folder, "no such folder"), (none, "null") }, pair =>
        {
            Assert.Equal(0, pair.Item1.Handle);
            Assert.Contains(pair.Item2, Assert.Single(pair.Item1.Log).Message);
        });
    }

    [Fact]
    public void MessagesAreSafePrintfFormats()
    {
        using var fmu = new Importer(uri: _ => "file:///100%s#r1#\n" + new string('é', 2000));
        string message = fmu.Log[0].Message;
        Assert.Contains("100%%s##r1## ", message);
        Assert.InRange(System.Text.Encoding.UTF8.GetByteCount(message), 900, 999);
    }

    [Fact]
    public void AFailedStepSaysWhenWhereAndWhyAndKeepsTheLastGoodState()
    {
        using Importer fmu = new Importer(Cases.Paper("free-rod").With("mesh.continuity=2", "solver.fixedStep=0.004")).Started();
        fmu.Expect(fmu.Step(0.2));
        nint early = fmu.GetState();
        fmu.Refuses(fmu.Step(50), "The step from t = ", "near s = ", "Newton");
        Assert.All(fmu.Outputs(), value => Assert.True(double.IsFinite(value)));
        fmu.Refuses(fmu.Step(0.1), "Error", "fmi2Reset");
        fmu.Expect(fmu.SetState(early, 0.2));
        fmu.Expect(fmu.Step(0.1));
    }

    [Fact]
    public void TheWorkInOneStepIsBounded()
    {
        using Importer fmu = new Importer(Cases.Default().With("solver.fixedStep=0.01")).Started();
        fmu.Refuses(fmu.Step(1e4), "50000 substeps");
        Near.Below(StepTarget.MostAttempts, fmu["solver.steps"]);
    }
}
