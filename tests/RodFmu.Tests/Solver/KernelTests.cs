using System.Runtime.Intrinsics;
using CsCheck;
using MathNet.Numerics.LinearAlgebra;

namespace RodFmu.Tests;

/// <summary>The tuned kernels against plain forms.</summary>
public class KernelTests
{
    [Fact]
    public void TheBlockSolverAgreesWithADenseOne() => Gen.Select(Gen.Int[3, 30], Gen.Int[2, 6], Gen.Int).ForAll(40, sample =>
    {
        (int nodes, int band, var random) = (sample.Item1, Math.Min(sample.Item2, sample.Item1), new Random(sample.Item3));
        var matrix = new BlockMatrix(nodes, Enumerable.Range(0, nodes - band + 1).Select(first => Enumerable.Range(first, band).ToArray())
            .Append([0, nodes - 1]));
        Matrix<double> dense = Matrix<double>.Build.Dense(3 * nodes, 3 * nodes);
        foreach ((int row, int column) in Enumerable.Range(0, nodes)
            .SelectMany(row => matrix.Row(row).Select(entry => (row, entry.Column))))
        {
            Matrix<double> block =
                Matrix<double>.Build.Dense(3, 3, (i, j) => random.NextDouble() - 0.5 + (row == column && i == j ? 12 : 0));
            Vector256<double> Column(int j) => new Vec3(block[0, j], block[1, j], block[2, j]).ToNode();
            matrix[row, column] = new(Column(0), Column(1), Column(2));
            dense.SetSubMatrix(3 * row, 3 * column, block);
        }

        Vector<double> right = Vector<double>.Build.Dense(3 * nodes, _ => random.NextDouble()), exact = dense.Solve(right);
        var values = new Buffer<Vector256<double>>([.. right.Chunk(3).Select(node => new Vec3(node[0], node[1], node[2]).ToNode())]);
        matrix.Factorise();
        matrix.Solve(values);
        Assert.All(exact.Chunk(3).Index(),
            node => Near.Place(new(node.Item[0], node.Item[1], node.Item[2]), values[node.Index].ToVec3(), 1e-12));
    });

    [Theory]
    [InlineData(2, 1)]
    [InlineData(3, 1)]
    [InlineData(3, 2)]
    [InlineData(4, 2)]
    [InlineData(5, 4)]
    public void TheElementKernelGivesTheGradientOfTheEnergyAndThePlainLoads(int degree, int continuity)
    {
        const double Diameter = 0.3, Mass = 90, EA = 2e4, EI = 700, Cd = 1.2, CdAx = 0.3, Ca = 0.9, CaAx = 0.2, Density = 1025;
        Vec3 current = new(0.5, -0.3, 0);
        GroupSolver start = CaseReader.Read($$"""
            line = { length = 7, diameter = {{Diameter}}, massPerLength = {{Mass}}, EA = {{EA}}, EI = {{EI}}, Cd = {{Cd}}, CdAx = {{CdAx}}, Ca = {{Ca}}, CaAx = {{CaAx}}, elements = 7 }
            fairlead = { position = [0, 0, -20] }
            tip = { startPosition = [5, 4, -23] }
            water = {}
            current = { velocity = [0.5, -0.3, 0] }
            solver = { start = "straight", meshDamping = 0 }
            mesh = { degree = {{degree}}, continuity = {{continuity}}, axialRule = "gauss" }
            """, "rod").Started().Run.Simulation.Groups[0].Solver;
        (Structure structure, MeshedSection meshed, Kinematics motion, var random) =
            (start.Structure, start.Structure.Sections[0], start.State.History.Now, new Random(1));
        var virtualMove = new Buffer<Vector256<double>>(structure.NodeCount);
        foreach ((Buffer<Vector256<double>> field, int node) in new[] { motion.Position, motion.Velocity, motion.Acceleration, virtualMove }
            .SelectMany(field => meshed.Nodes.Select(node => (field, node))))
        {
            field[node] += 0.2 * new Vec3(random.NextDouble(), random.NextDouble(), random.NextDouble()).ToNode();
        }

        double Work(double s)
        {
            double Energy(double amount)
            {
                Vec3 Derivative(int order) => meshed.Evaluate(motion.Position, s, order) + amount * meshed.Evaluate(virtualMove, s, order);
                double stretch = Derivative(1).Length;
                return (EA * Math.Pow(stretch - 1, 2)
                    + EI * Math.Pow(Derivative(1).Cross(Derivative(2)).Length / (stretch * stretch), 2)) / 2;
            }

            Vec3 along = meshed.Evaluate(motion.Position, s, 1).Unit, flow = current - meshed.Evaluate(motion.Velocity, s, 0),
                acceleration = meshed.Evaluate(motion.Acceleration, s, 0);
            (Vec3 axialFlow, Vec3 axialAcceleration, double displaced) =
                (flow.Dot(along) * along, acceleration.Dot(along) * along, Density * Math.PI * Diameter * Diameter / 4);
            Vec3 load = new Vec3(0, 0, (displaced - Mass) * 9.80665) - Mass * acceleration
                - displaced * (Ca * (acceleration - axialAcceleration) + CaAx * axialAcceleration)
                + Density * Diameter / 2 * (Cd * (flow - axialFlow).Length * (flow - axialFlow)
                    + CdAx * Math.PI * axialFlow.Length * axialFlow);
            return (Energy(1e-5) - Energy(-1e-5)) / 2e-5 - load.Dot(meshed.Evaluate(virtualMove, s, 0));
        }

        structure.Clear(Tangent.None);
        structure.Add(new(motion, Terms.Dynamic, Tangent.None, default));
        Quadrature rule = Quadrature.Gauss(degree + 1);
        Near.Relative(Enumerable.Range(0, 7)
            .Sum(element => rule.Points.Zip(rule.Weights, (point, weight) => weight * Work(element + point)).Sum()),
            meshed.Nodes.Sum(node => Vector256.Dot(structure.Residual[node], virtualMove[node])), 1e-7);
    }

    [Fact]
    public void TheWaveSumIsThatOfLinearTheory() =>
        Gen.Select(Gen.Double[10, 400], Gen.Double.Unit, Gen.Double[-900, 900], Gen.Int[1, 50]).ForAll(100, sample =>
    {
        (double depth, double share, double x, int count) = sample;
        (Vec3 near, double time) = (new(4e5, -3e5, 0), 9876.5);
        Vec3 place = near + new Vec3(x, x / 3, -depth * share * share);
        WaveComponent[] sea =
            [.. Jonswap.Components(new(5, 10) { Count = count }).Select((wave, index) => wave with { Heading = 0.3 * index })];
        (Vec3 velocity, Vec3 acceleration) = (default, default);
        foreach ((double amplitude, double period, double heading, double phase) in sea)
        {
            double frequency = Math.Tau / period, k = MathNet.Numerics.FindRoots.OfFunction(number =>
                9.81 * number * Math.Tanh(number * depth) - frequency * frequency, 1e-4, 9, 1e-15);
            Vec3 forward = new(Math.Cos(heading), Math.Sin(heading), 0), up = new(0, 0, 1);
            (double sin, double cos) = Math.SinCos(k * forward.Dot(place) - frequency * time + phase);
            (double level, double vertical) =
                (Math.Cosh(k * (depth + place.Z)) / Math.Sinh(k * depth), Math.Sinh(k * (depth + place.Z)) / Math.Sinh(k * depth));
            velocity += amplitude * frequency * (level * cos * forward + vertical * sin * up);
            acceleration += amplitude * frequency * frequency * (level * sin * forward - vertical * cos * up);
        }

        var waves = new AiryWaves(sea, 9.81, depth);
        waves.MoveTo(time, near);
        FlowSample flow = waves.At(Wide3.Of(place));
        Near.Place(velocity, new(flow.Velocity.X[2], flow.Velocity.Y[2], flow.Velocity.Z[2]), 2e-4);
        Near.Place(acceleration, new(flow.Acceleration.X[2], flow.Acceleration.Y[2], flow.Acceleration.Z[2]), 2e-4);
    });

    [Fact]
    public void SplinesSumToOneAndMeetTheirEndConstraints() =>
        Gen.Select(Gen.Int[2, 5], Gen.Int[1, 4], Gen.Double[0.3, 2].Array[6, 10], Gen.OneOfConst<int[]>([], [2], [2, 3], [2, 4], [4]))
            .ForAll(200, sample =>
        {
            (int degree, int continuity, double[] sizes, int[] orders) = sample;
            orders = [.. orders.Where(order => order < degree)];
            double[] breaks = [.. Enumerable.Range(0, sizes.Length + 1).Select(count => sizes.Take(count).Sum())];
            var space = new SplineSpace(breaks, degree, Math.Min(continuity, degree - 1), orders, orders);
            double[] At(int element, double s, int order)
            {
                double[] all = new double[space.Count];
                space.Evaluate(element, s, order, all.AsSpan(space.First(element), degree + 1));
                return all;
            }

            foreach (int element in Enumerable.Range(1, sizes.Length - 1))
            {
                Assert.Equal(1, At(element, breaks[element] + 0.1, 0).Sum(), 1e-10);
                Assert.All(Enumerable.Range(0, Math.Min(continuity, degree - 1) + 1), order =>
                    Near.Below(1e-7, At(element, breaks[element], order)
                        .Zip(At(element - 1, breaks[element], order), (after, before) => Math.Abs(after - before)).Max()));
            }

            Assert.All(orders, order => Near.Below(1e-7, At(0, 0, order).Concat(At(sizes.Length - 1, breaks[^1], order)).Max(Math.Abs)));
        });
}
