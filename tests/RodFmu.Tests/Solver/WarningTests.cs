namespace RodFmu.Tests;

/// <summary>The warnings of the solver reach a program that uses only its public API.</summary>
public class WarningTests
{
    private static readonly Point[] Ends = [new("top", PointKind.Driven, new(0, 0, 0)), new("foot", PointKind.Fixed, new(0, 0, -100.5))];

    [Fact]
    public void ATableThatEndsTooSoonIsNamedOnceWhenTheLinePassesItsEnd()
    {
        var rope = new LineType { Diameter = 0.1, MassPerLength = 1, EA = 1e7, BA = 1e5, TensionTable = [(0.01, 1e5)] };
        var simulation = new Simulation(new() { Points = Ends, Lines = [new("rope", new("top"), new("foot"), [new(rope, 100)])] });
        void Lift(double time, Boundary boundary) => boundary.Positions[0] = new(0, 0, 1 - Math.Cos(0.2 * time));

        // The strain is 0.005 at rest, and passes 0.01 when the top has risen by half a metre, at 5.2 s.
        simulation.Advance(5, Lift);
        Assert.Empty(simulation.Warnings);
        simulation.Advance(15, Lift);
        SolverWarning warning = Assert.Single(simulation.Warnings);
        Assert.Equal(WarningKind.TableEnd, warning.Kind);
        Assert.Contains("rope goes past the end of its tension table", warning.Message);
    }

    [Fact]
    public void ARopeThatWillDriftIsNamedAtTheStart()
    {
        RodSystem system = CaseFile.Load(Repository.PathOf("tests/RodFmu.Tests/Released/syrope-2.toml"))
            .With("line.meanTension=1e5").System;
        Assert.Contains(new Simulation(system).Warnings, warning => warning.Kind == WarningKind.Start && warning.Message.Contains("drift"));
    }
}
