namespace RodFmu.Benchmarks;

/// <summary>What ropes and seabeds cost, against the same line without them.</summary>
internal static class Features
{
    public static void Write(ManualPage page)
    {
        Case rope = Ropes.Taut("mean-load").With("run.stopTime=2000"), chain = Cases.Default().With("run.stopTime=400");
        Case plane = Slopes.Plane().With("run.stopTime=400");
        (string Change, Case Without, Case With)[] pairs =
        [
            ("An elastic to a viscoelastic rope", Elastic(rope), rope),
            ("A smooth bed to one that sticks", chain, chain.With("seabed.friction=0.5", "seabed.frictionModel=stick")),
            ("A grid of four depths to a million rough ones", plane, Slopes.Rough(1000).With("run.stopTime=400")),
        ];
        page.Table(["Change", "Factor on time"], pairs.Select(string[] (pair) =>
        {
            using PackedRun without = new(pair.Without, 0.1), with = new(pair.With, 0.1);
            (double plain, double changed) = Timing.Least(() => Timing.Of(without, 1).Cost, () => Timing.Of(with, 1).Cost);
            return [pair.Change, $"{changed / plain:F2}"];
        }));
    }

    private static Case Elastic(Case model)
    {
        Line line = model.System.Lines[0];
        Section section = line.Sections[0] with { Type = line.Sections[0].Type with { Rope = new() } };
        return model with { System = model.System with { Lines = [line with { Sections = [section] }] } };
    }
}
