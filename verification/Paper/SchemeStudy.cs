using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;

namespace RodFmu.Studies;

/// <summary>The order and the amplification of the time schemes.</summary>
internal static class SchemeStudy
{
    /// <summary>
    /// The second precision quotient of the tip's path, on a swinging rod so coarse that the steps resolve all its modes.
    /// </summary>
    public static double PrecisionQuotient(string integrator)
    {
        Vec3[][] paths = new[] { 2e-4, 1e-4, 5e-5 }.InParallel(Vec3[] (step) => [.. Cases.Paper("swinging-rod")
            .With("line.elements=4", $"solver.integrator={integrator}", $"solver.fixedStep={step}", "solver.tolerance=1e-7")
            .Record(0.5, 0.05, slave => slave.Vector("tip.position")).Select(row => row.Value)]);
        double Distance(int run) => paths[run].Zip(paths[run + 1], (coarse, fine) => (coarse - fine).Length).Rms();
        return Distance(0) / Distance(1);
    }

    /// <summary>
    /// The determinant of the map from one step to the next, for small bending of the free rod. Each column is one real step of the
    /// scheme from a small displacement or velocity of one node.
    /// </summary>
    public static double Determinant(int elements, double step, bool outlierRemoval, Integrator integrator = Integrator.Paper)
    {
        const double Small = 1e-9;
        Case model = Cases.Paper("free-rod").With($"line.elements={elements}", $"mesh.outlierRemoval={outlierRemoval}");
        GroupSolver rest = Parts.System.Change(model, system => system with { Loads = [] }).Started().Run.Simulation.Groups[0].Solver;
        int nodes = rest.Structure.NodeCount;
        double[] Column(int column)
        {
            var history = new History(nodes);
            history.Now.Position.CopyFrom(rest.State.History.Now.Position);
            (column < nodes ? history.Now.Position : history.Now.Velocity)[column % nodes] += new Vec3(0, Small, 0).ToNode();
            TimeScheme scheme = integrator == Integrator.Paper
                ? new PaperScheme(rest.Structure, history)
                : new DampedScheme(rest.Structure, history, rest.Structure.NewState().Linearisation, 0.6);
            scheme.Accept(scheme.Attempt(step, 1e-10) ? step : throw new SolveException("A step of the linear beam failed."));
            return [.. history.Now.Position.Span.ToArray().Concat(history.Now.Velocity.Span.ToArray())
                .Select(node => node.GetElement(1) / Small)];
        }

        return Matrix<double>.Build.DenseOfColumnArrays(Enumerable.Range(0, 2 * nodes).Select(Column)).Determinant();
    }

    public static void Write(ManualPage page)
    {
        double[] steps = [0.0025, 0.005, 0.01];
        int[] meshes = [2, 4, 8, 16, 32];
        string Worst(bool removal) =>
            $"{steps.SelectMany(step => meshes.Select(elements => Math.Abs(Determinant(elements, step, removal) - 1))).Max():0e0}";
        page.Table(["Check", "Paper", "Ours"],
        [
            ["Second precision quotient, the paper's scheme", "4", $"{PrecisionQuotient("paper"):F2}"],
            ["Second precision quotient, the default scheme", "", $"{PrecisionQuotient("damped"):F2}"],
            .. Pendulum.Run().Select(string[] (ours, row) =>
                [$"Pendulum at {7.5 * (row + 1)} s: energy; angular momentum", $"{Pendulum.Published[row]:F6}; -0.605",
                    $"{ours.Energy:F6}; {ours.Momentum:F11}"]),
            ["Largest distance of the determinant from 1, over its 15 meshes and steps", "8e-13", Worst(false)],
            ["The same with outlier removal", "2e-13", Worst(true)],
        ]);
    }
}
