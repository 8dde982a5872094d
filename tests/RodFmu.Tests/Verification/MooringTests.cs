using CsCheck;

namespace RodFmu.Tests;

/// <summary>The mooring studies, with the limits that the product promises.</summary>
public class MooringTests
{
    public static TheoryData<string> HardStartNames => [.. HardStarts.All.Select(start => start.Name)];

    public static TheoryData<string> Files => [.. MoorDynFiles.Plain, .. MoorDynFiles.Networks];

    [Fact]
    public void RandomLinesAreExactCatenariesAndStayAtRest() =>
        Assert.All(Enumerable.Range(0, RandomCatenaries.Count).Select(RandomCatenaries.Errors), errors =>
    {
        Near.Below(1e-3, errors.Fairlead);
        Near.Below(5e-3, errors.Along);
        Near.Below(1e-6, errors.Drift);
    });

    [Theory]
    [MemberData(nameof(HardStartNames))]
    public void AHardStartIsRightAndRuns(string name)
    {
        (_, _, double exact, Func<MooringSlave, double> measure, _) = HardStarts.All.Single(start => start.Name == name);
        Near.Relative(exact, measure(HardStarts.CaseOf(name).Started()), 1e-3);
        Assert.Equal(20, MoorDynFiles.Moving(HardStarts.CaseOf(name)).Record(20, 20, _ => 0).Last().Time);
    }

    [Fact]
    public void TooMuchLineHangsStraightDownAndTheClumpFindsItsPlace()
    {
        Near.Below(5, Math.Abs(HardStarts.CaseOf("too much line").Started().Get("fairlead.force[1]")));
        Near.Place(new(0, 0, 0.67653), HardStarts.CaseOf("clump in air").Started().Vector("clump.position"), 1e-4);
    }

    /// <summary>
    /// Vertical, heaped, buoyant and dry lines of any scale: what the supports and the bed carry is what the line weighs.
    /// </summary>
    [Fact]
    public void AnyChainOfThoseKindsStartsWithItsWeightCarried() =>
        Gen.Select(Gen.Double[0, 3], Gen.OneOfConst(0, 1e-3, 0.3, 1), Gen.OneOfConst(0.995, 1.0, 1.05, 3),
            Gen.OneOfConst(0, 0.6, 0.97, 1.5, 7), Gen.Double[2, 6]).ForAll(150, sample =>
        {
            (double scale, double span, double slack, double density, double stiffness) = sample;
            double depth = Math.Pow(10, scale), diameter = depth / 500, displaced = 1025 * Math.PI * diameter * diameter / 4,
                mass = displaced * (density == 0 ? 2 : density);
            double length = slack * double.Hypot(span * depth, 0.3 * depth),
                weight = (mass - (density == 0 ? 0 : displaced)) * 9.80665 * length;
            // Heavy lines have a bed only where they are long enough to heap on it.
            bool bed = density > 1 && slack == 3 && span < 0.5;
            var line = new Simulation(new()
            {
                Points = [new("top", PointKind.Driven, new(span * depth, 0, -2.7 * depth)),
                    new("anchor", PointKind.Fixed, new(0, 0, -3 * depth))],
                Lines = [new("line", new("top"), new("anchor"),
                    [new(new() { Diameter = diameter, MassPerLength = mass, EA = Math.Abs(weight) * Math.Pow(10, stiffness) }, length)])],
                Water = new() { Density = density == 0 ? 0 : 1025, Depth = bed ? 3 * depth : double.PositiveInfinity },
            });
            Near.Relative(bed ? -weight * 0.3 * depth / length : -weight, line.ForceOnA(0).Z + (bed ? 0 : line.ForceOnB(0).Z),
                bed ? 0.01 : 1e-4);
        });

    [Fact]
    public void Oc3HasItsPublishedPretensionAndStiffness()
    {
        MooringSlave ours = Cases.Mooring("oc3-hywind").Started();
        Assert.All(Oc3Hywind.Published,
            row => Near.Relative(row.Value, ours.Get(row.Output), row.Output.Contains("stiffness") ? 0.015 : 1e-3));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void AMoorDynFileStaysAtRestAndRunsInMotion(string file)
    {
        Case model = MoorDynFiles.Load(file);
        double[] resting = [.. model.Record(10, 1, slave => slave.Run.Simulation.ForceOnB(0).Length).Select(row => row.Value)];
        Near.Relative(resting.Max(), resting.Min(), 1e-6);
        double[] moving =
            [.. MoorDynFiles.Moving(model).Record(100, 0.1, slave => slave.Run.Simulation.ForceOnB(0).Length).Select(row => row.Value)];
        Assert.InRange(moving.Max(), 1.001 * resting[0], 10 * resting[0]);
    }

    [Fact]
    public void PlainMoorDynFilesGiveTheExactCatenary() =>
        Assert.All(MoorDynFiles.Plain.Select(MoorDynFiles.StaticError).ToArray(), error => Near.Below(5e-3, error));

    [Fact]
    public void ANetworkAgreesWithMoorDyn() => Near.Below(5e-3, MoorDynFiles.StaticError("bridle_moorpy_case8.dat"));

    [Fact]
    public void TheJumperFollowsThePublishedTensions()
    {
        Near.Below(0.2, Jumper.StaticError());
        Assert.All(Jumper.Numbers, number => Near.Below(1, Jumper.Error(number)));
    }

    [Fact]
    public void TheTankChainReachesTheMeasuredMaxima() =>
        Near.Below(0.05, TankChain.Maxima().Average(motion => Math.Abs(motion.Ours / motion.Measured - 1)));
}
