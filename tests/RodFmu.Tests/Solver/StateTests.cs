using System.Runtime.Intrinsics;
using CsCheck;
using RodSolver.Saving;

namespace RodFmu.Tests;

/// <summary>The state alone decides what a solver does next.</summary>
public class StateTests
{
    public static TheoryData<string> Features => ["ahead", "body", "cable", "failure", "lift", "rope", "sea", "stick", "syrope", "winch"];

    [Theory]
    [MemberData(nameof(Features))]
    public void AStepTriedAndTakenBackLeavesNoTrace(string feature)
    {
        double[] plain = Run(feature, triesOthers: false);
        Assert.Equal(plain, Run(feature, triesOthers: true));
        Assert.True(plain.Distinct().Count() > plain.Length / 2);
    }

    [Theory]
    [MemberData(nameof(Features))]
    public void ReadingResultsAndSavingStatesChangeNothing(string feature)
    {
        using Importer watched = new Importer(Load(feature)).Started(), unwatched = new Importer(Load(feature)).Started();
        for (int step = 0; step < 40; step++)
        {
            Move(watched, 7);
            watched.Outputs();
            watched.Serialize();
        }

        Move(unwatched, 280);
        Assert.Equal(unwatched.Outputs(), watched.Outputs());
        Assert.Equal(unwatched.Serialize(), watched.Serialize());
    }

    [Theory]
    [MemberData(nameof(Features))]
    public void AHostMayRollBackAtAnyPointOfALongStep(string feature)
    {
        using Importer plain = new Importer(Load(feature)).Started(), rolled = new Importer(Load(feature)).Started();
        for (int step = 0; step < 40; step++)
        {
            Move(plain, 7);
            (byte[] bytes, double time) = (rolled.Serialize(), rolled.Time);
            Move(rolled, 9, amplitude: 0.5002);
            rolled.Expect(rolled.Restore(bytes, time));
            Move(rolled, 7);
            Assert.Equal(plain.Outputs(), rolled.Outputs());
        }
    }

    /// <summary>The stored states are those of the same cases, at the same point of the same motion.</summary>
    [Fact]
    public void StatesHaveUnderAThirdOfTheirSizeInVersion2()
    {
        (string Feature, double Step, double Amplitude)[] runs = [("ahead", 0.0125, 2), ("sea", 0.05, 2), ("platform", 0.0125, 3)];
        Near.Below(runs.Sum(run => new FileInfo(PathOf(run.Feature, "state")).Length) / 3.0, runs.Sum(run =>
        {
            using Importer fmu = new Importer(Load(run.Feature)).Started();
            fmu.Surge((int)Math.Round(8 / run.Step), run.Step, run.Amplitude);
            return fmu.Serialize().Length;
        }));
    }

    [Fact]
    public void AFieldComesBackToTheBitWhateverItsPrediction()
    {
        Gen<double> numbers = Gen.OneOf(Gen.Double, Gen.Double[1, 1.000001], Gen.OneOfConst(0.0, -0.0, 1));
        Gen<Vector256<double>[]> fields = Gen.Select(numbers, numbers, numbers, (x, y, z) => Vector256.Create(x, y, z, 0)).Array[300];
        int[] nodes = [.. Enumerable.Range(0, 300).Reverse()];
        Gen.Select(fields, fields, Gen.Bool).ForAll(30, sample =>
        {
            Buffer<Vector256<double>> written = new(sample.Item1), read = new(nodes.Length);
            Buffer<Vector256<double>>? predictions = sample.Item3 ? new(sample.Item2) : null;
            using var stream = new MemoryStream();
            FieldCoding.Exchange(new(stream, reading: false), written, nodes, predictions);
            stream.Position = 0;
            FieldCoding.Exchange(new(stream, reading: true), read, nodes, predictions);
            Assert.Equal(written.Bytes.ToArray(), read.Bytes.ToArray());
            Assert.Equal(stream.Length, stream.Position);
        });
    }

    private static string PathOf(string feature, string extension) =>
        Repository.PathOf($"tests/RodFmu.Tests/Released/{feature}-2.{extension}");

    private static Case Load(string feature) => CaseFile.Load(PathOf(feature, "toml"));

    /// <summary>Short steps of a surge, and of a haul where there is a winch.</summary>
    private static void Move(Importer fmu, int steps, double amplitude = 0.5)
    {
        for (int step = 0; step < steps; step++)
        {
            if (fmu.Variables.Find("line.payout") is not null)
            {
                (double position, double velocity, _) = fmu.SurgeAt(fmu.Time, -20 * amplitude);
                (fmu["line.payout"], fmu["line.payoutRate"]) = (position - fmu.Variables.All[0].Start, velocity);
            }

            fmu.Surge(1, 0.025, amplitude);
        }
    }

    /// <returns>The force and the kinetic energy after each step.</returns>
    private static double[] Run(string feature, bool triesOthers)
    {
        GroupSolver solver = new Simulation(Load(feature).System).Groups[0].Solver;
        var rest = new Boundary(solver.State.Boundary);
        int driven = solver.Group.Network.System.Points.ToList().FindIndex(point => point.Kind == PointKind.Driven);
        Action<double, Boundary> Drive(double size) => (time, boundary) =>
        {
            double share = size * Math.Pow(Math.Sin(0.6 * time), 3);
            boundary.Positions[driven] = rest.Positions[driven] + new Vec3(share, 0, 0);
            boundary.Payouts.Fill(-10 * share);
        };

        List<double> results = [];
        while (solver.Time < 7 && results.Count < 600)
        {
            solver.UpdateMesh();
            if (triesOthers)
            {
                GroupState checkpoint = solver.Structure.NewState();
                checkpoint.CopyFrom(solver.State);
                StepTarget other = solver.TargetAt(solver.Time + 0.37);
                solver.Step(ref other, Drive(0.501));
                Assert.True(new StepResults(solver.Structure, solver.State).Totals.Kinetic >= 0);
                solver.Restore(checkpoint);
            }

            StepTarget target = solver.TargetAt(Math.Floor(solver.Time + 1));
            solver.Step(ref target, Drive(0.5));
            solver.Commit();
            var step = new StepResults(solver.Structure, solver.State);
            results.AddRange(step.EndForce(0).Length, step.Totals.Kinetic);
        }

        return [.. results];
    }
}
