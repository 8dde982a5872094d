namespace RodFmu.Tests;

/// <summary>Lines with a winch or a failure step ahead of a host with short steps, and give what they give in step with it.</summary>
public class AheadOfEventsTests
{
    private const double HostStep = 0.005;

    [Fact]
    public void AWinchTakesItsOwnSteps()
    {
        Case model = CaseFile.Load(Repository.PathOf("tests/RodFmu.Tests/Released/winch-2.toml")) with
        {
            Motions = [new("line.payout", -8, 40, RampTime: 10)],
        };
        AssertLikeInStep(model, 30, "fairlead.tension", "line.station[3].position[3]", "line.station[2].tension");
    }

    [Fact]
    public void ALineThatPartsAtATimeTakesItsOwnStepsBeforeAndAfter()
    {
        Case model = WithFailure("atTime = 17.3037");
        AssertLikeInStep(model, 22, "tip.tension", "line.station[3].position[3]");
        Assert.Equal(17.3037, model.Record(18, 18, slave => slave.Get("failure[1].time")).Last().Value);
    }

    [Fact]
    public void ALineThatPartsAtATensionDoesNotOvershootItInALongStep()
    {
        Case model = WithFailure("atTension = 2.9e6");
        AssertLikeInStep(model, 17, "fairlead.tension");
        double[] tensions = [.. model.Record(22, HostStep, slave => slave.Get("fairlead.tension")).Select(row => row.Value)];
        Near.Relative(2.9e6, tensions.Max(), 1e-3);
        Assert.Equal(0, tensions[^1]);
    }

    [Fact]
    public void ATriggerPartsALineAtTheHostsTimeThoughTheSolverIsAhead()
    {
        using Importer fmu = new Importer(WithFailure("")).Started();
        GroupSolver Solver() => ((MooringSlave)FmuExport.Handles.FindInstance(fmu.Handle).Slave).Run.Simulation.Groups[0].Solver;
        fmu.Surge(2000, HostStep);
        while (Solver().Time < fmu.Time + 3 * HostStep)
        {
            fmu.Surge(1, HostStep);
        }

        (double time, double tension) = (fmu.Time, fmu["tip.tension"]);
        fmu["failure[1].trigger"] = 1;
        fmu.Surge(1, HostStep);
        Assert.Equal((time, 0), (fmu["failure[1].time"], fmu["fairlead.tension"]));

        // An axial wave takes 0.4 s to reach the anchor.
        Near.Relative(tension, fmu["tip.tension"], 0.01);
    }

    private static Case WithFailure(string when) =>
        CaseReader.Read($"{CaseWriter.Write(Cases.Default())}\n[[failure]]\npoint = 'fairlead'\n{when}", "failure")
            .With($"run.step={HostStep}");

    private static void AssertLikeInStep(Case model, double stopTime, params string[] outputs)
    {
        double[][] Rows(bool ahead) => [.. model.With($"run.step={HostStep}", $"solver.stepAhead={ahead}")
            .Record(stopTime, 0.05, slave => outputs.Append("solver.steps").Select(slave.Get).ToArray()).Select(row => row.Value)];
        (double[][] ahead, double[][] inStep) = (Rows(ahead: true), Rows(ahead: false));
        Near.Below(inStep[^1][^1] / 3, ahead[^1][^1]);
        for (int column = 0; column < outputs.Length; column++)
        {
            double mean = inStep.Average(row => row[column]);
            double deviation = inStep.Select(row => row[column] - mean).Rms();
            Near.Below(0.02 * deviation, ahead.Zip(inStep, (first, second) => first[column] - second[column]).Rms());
        }
    }
}
