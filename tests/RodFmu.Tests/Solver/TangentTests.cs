using System.Runtime.Intrinsics;

namespace RodFmu.Tests;

/// <summary>Each analytic tangent against central differences, in a bent and moving state.</summary>
public class TangentTests
{
    private const string Rod = """
        fairlead = { position = [0, 0, 1] }
        tip = { startPosition = [8, 2, -4], condition = "free" }
        solver = { start = "straight" }
        [line]
        length = 10
        diameter = 0.4
        massPerLength = 200
        elements = 6

        """;

    private const string Gripping =
        "EA = 1\n[water]\ndepth = 1\n[seabed]\nstiffness = 1e4\ndamping = 1e3\nfriction = 0.6\naxialFriction = 0.2\n";
    private static readonly string Laid = Rod.Replace("[8, 2, -4]", "[8, 2, -1]").Replace("[0, 0, 1]", "[0, 0, -1]");

    private static readonly Dictionary<string, string> Features = new()
    {
        ["bending and damping"] = Rod + "EA = 1e4\nEI = 3e3\nBA = 500",
        ["slack chain"] = Rod + "EA = 1e4",
        ["tension table"] = Rod + "tensionTable = [[0.01, 50], [0.05, 900], [0.2, 9000]]",
        ["viscoelastic rope"] = Rod.Replace("[0, 0, 1]", "[0, 0, 2]").Replace(", condition = \"free\"", "")
            + "EA = 1e4\ndynamicEA = 9e3\ndynamicEASlope = 40\ncreepBA = 2e3\nBA = 300",
        ["Syrope"] = Rod + "tensionTable = [[0.01, 50], [0.2, 2000]]\ndynamicEA = 3e4\ndynamicEASlope = 20\ncreepBA = 2e3\nBA = 300\n"
            + "workingCurve = 'exp'\nk1 = 0.1\nk2 = 1\npeakTension = 200\nmeanTension = 80",
        ["damping table"] = Rod + "EA = 1\ndampingTable = [[-0.5, -900], [-0.1, -100], [0.2, 700], [0.6, 800]]\ntableEnd = 'hold'",
        ["moment table"] = Rod + "EA = 1\nmomentTable = [[0.02, 500], [0.1, 700], [0.3, 2500]]",
        ["rotary inertia"] = Rod + "EA = 1\nEI = 1\nrotaryInertia = 300",
        ["flow and surface"] =
            Rod + "EA = 1\nCd = 1.2\nCdAx = 0.3\nCa = 1\nCaAx = 0.4\n[water]\n[current]\nprofile = [[-9, 0, 1, 0], [3, 2, -1, 0]]",
        ["vortex lift"] = Rod + "EA = 1\nCl = 0.8\n[water]\n[current]\nprofile = [[-9, 0, 1, 0], [3, 2, -1, 0]]",
        ["rotating wind"] =
            Rod + "EA = 1\nCd = 1.2\nCdAx = 0.3\nCa = 1\n[water]\nmodel = 'paper'\n[current.rotating]\nspeed = 3\nangle = 0.7\nheight = 5",
        ["seabed"] = Laid + Gripping + "frictionSpeed = 0.3",
        ["uneven seabed"] = Laid.Replace("\"free\"", "\"free\", mass = 900") + Gripping + "frictionSpeed = 0.3\n"
            + "grid = { x = [-1, 3, 3.3, 5, 12], y = [-2, 1.01, 5], "
            + "depths = [[0.9, 1.1, 1, 0.8, 1], [1, 0.8, 0.9, 1.1, 0.7], [2, 1, 0, 1, 2]] }",
        ["sticking friction"] = Laid + Gripping + "frictionModel = 'stick'\nslopeX = 0.01\nslopeY = -0.03",
        ["point loads"] = Rod
            + "EA = 1\nEI = 1\n[[load]]\nat = 0.4\nmoment = [100, 200, 300]\n[[load]]\nat = 1\nfollower = [0, 300, 400]\nforce = [1, 2, 3]",
        ["float"] = Rod.Replace("[8, 2, -4], ", "[8, 2, 1], mass = 500, volume = 30, CdA = 3, Ca = 0.5, ")
            + "EA = 1\n[water]\n[current]\nvelocity = [1, 0, 0]",
        ["joint"] = "types.a = { diameter = 0.1, massPerLength = 1, EA = 100, EI = 30 }\n"
            + Rod[..Rod.IndexOf("length", StringComparison.Ordinal)]
            + "sections = [{ type = 'a', length = 4 }, { type = 'a', length = 6 }]\nelements = 8",
    };

    public static IEnumerable<TheoryDataRow<string, int, int>> Samples => Features.Keys.SelectMany(feature =>
        new[] { (2, 1), (3, 1), (4, 3), (5, 2) }.Select(spline =>
            new TheoryDataRow<string, int, int>(feature, spline.Item1, spline.Item2)));

    [Theory]
    [MemberData(nameof(Samples))]
    public void TheMatrixIsTheDerivativeOfTheResidual(string feature, int degree, int continuity)
    {
        GroupSolver start = CaseReader.Read(Features[feature], feature).With($"mesh.degree={degree}", $"mesh.continuity={continuity}")
            .Started().Run.Simulation.Groups[0].Solver;
        foreach (Terms terms in new[] { Terms.Elastic, Terms.Applied, Terms.RotaryInertia, Terms.RotaryMomentum, Terms.RotaryCorrection })
        {
            AssertDerivative(start, degree, terms, evaluation => start.Structure.Add(evaluation));
        }
    }

    internal static void AssertDerivative(GroupSolver start, int seed, Terms terms, Action<Evaluation> add)
    {
        Structure structure = start.Structure;
        var random = new Random(seed);
        Vector256<double>[] Noise(double size) => [.. Enumerable.Range(0, structure.NodeCount)
            .Select(_ => (size * new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5)).ToNode())];
        (Vector256<double>[] bend, Vector256<double>[] velocity, Vector256<double>[] acceleration, Vector256<double>[] change) =
            (Noise(0.15), Noise(1), Noise(2), Noise(1));
        Rates rates = new(1, 3, 7);
        // So near that some points stick and others slide.
        var earlier = new Kinematics(structure.NodeCount);
        foreach ((int node, Vector256<double> slip) in Noise(1.5e-3).Index())
        {
            earlier.Position[node] = start.State.History.Now.Position[node] + bend[node] + slip;
        }

        Vec3[] Residual(double amount, Tangent tangent)
        {
            var motion = new Kinematics(structure.NodeCount);
            for (int node = 0; node < structure.NodeCount; node++)
            {
                motion.Position[node] = start.State.History.Now.Position[node] + bend[node] + amount * rates.Position * change[node];
                motion.Velocity[node] = velocity[node] + amount * rates.Velocity * change[node];
                motion.Acceleration[node] = acceleration[node] + amount * rates.Acceleration * change[node];
            }

            structure.Clear(tangent);
            add(new(motion, terms, tangent, rates) { Step = 0.4, From = earlier });
            return [.. structure.Residual.Span.ToArray().Select(force => force.ToVec3())];
        }

        Vec3[] differences = [.. Residual(1e-7, Tangent.None)
            .Zip(Residual(-1e-7, Tangent.None), (ahead, behind) => (ahead - behind) / 2e-7)];
        Residual(0, Tangent.Exact);
        foreach ((int node, Vec3 difference) in differences.Index())
        {
            Vec3 product = structure.Matrix.Row(node)
                .Aggregate(default(Vec3), (sum, entry) => sum + structure.Matrix.Blocks[entry.Slot] * change[entry.Column].ToVec3());
            Near.Place(difference, product, 1e-5 * differences.Max(force => force.Length));
        }
    }
}
