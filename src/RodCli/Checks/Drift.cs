using Basics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using RodModel.Cases;
using RodModel.Coupling;
using RodSolver;

namespace RodCli.Checks;

/// <summary>
/// Finds the surge, sway and yaw at which a damaged mooring puts the same level force and yaw moment on each platform as the intact one
/// did. A yaw counts as a length, and its moment as a force, by the radius of the fairleads.
/// </summary>
internal sealed class Drift
{
    private const int Freedoms = 3;
    private const int MostIterations = 200;
    private const int MostHalvings = 12;

    // Of the largest force on a fairlead of the intact mooring.
    private const double Tolerance = 1e-3;

    // Shares of the longest line. The first is wide enough to step over the ripple of a touchdown point.
    private const double Probing = 1e-3;
    private const double LongestStep = 0.05;
    private readonly Case damaged;
    private readonly Carrier[] platforms;
    private readonly double[] radii;
    private readonly double size;
    private readonly Vector<double>? target;
    private readonly double largestForce;

    public Drift(Case intact, Case damaged)
    {
        this.damaged = damaged;
        Carrier[] whole = PlatformsOf(intact);
        platforms = PlatformsOf(damaged);
        size = intact.System.LongestLine();
        radii = [.. whole.Select(platform => Math.Max(Probing * size, Arms(intact, platform).Max(arm => (arm with { Z = 0 }).Length)))];
        if (whole.Length > 0)
        {
            target = Loads(intact, whole, out largestForce);
        }
    }

    /// <summary>What drifts: the platforms, or a lone driven point, as on a turret.</summary>
    public static Carrier[] PlatformsOf(Case model) =>
        new Layout(model).Carriers is var all && all.Length == 1 ? all : Array.FindAll(all, carrier => carrier.IsPlatform);

    /// <summary>A simulation that starts in equilibrium, whatever the case asks for.</summary>
    public static Simulation AtRest(RodSystem system) =>
        new(system with { Solver = system.Solver with { Start = StartShape.Equilibrium } });

    /// <summary>The case with its platforms moved.</summary>
    public static Case Shifted(Case model, Carrier[] platforms, Pose[] shifts)
    {
        foreach ((Carrier platform, Pose shift) in platforms.Zip(shifts))
        {
            model = platform.InCase.Change(model, pose => new(pose.Position + shift.Position, pose.Angles + shift.Angles));
        }

        return model;
    }

    /// <summary>Newton's method, kept going downhill in the energy so that the equilibrium is a stable one.</summary>
    /// <returns>What is added to the pose of each platform.</returns>
    /// <exception cref="SolveException">There is no such equilibrium.</exception>
    public Pose[] Solve(CancellationToken interruption)
    {
        if (target is null)
        {
            return [];
        }

        Vector<double> shift = Vector<double>.Build.Dense(target.Count);
        Vector<double> imbalance = Imbalance(shift);
        for (int iteration = 0; imbalance.L2Norm() > Tolerance * largestForce; iteration++)
        {
            interruption.ThrowIfCancellationRequested();
            if (iteration == MostIterations)
            {
                throw new SolveException("With this line broken, the others do not hold the platform against its mean load.");
            }

            Vector<double> step = StepFrom(shift, imbalance);
            Vector<double> next = Imbalance(shift + step);
            for (int halving = 0; halving < MostHalvings && next.DotProduct(step) < -imbalance.DotProduct(step) / 2; halving++)
            {
                step /= 2;
                next = Imbalance(shift + step);
            }

            shift += step;
            imbalance = next;
        }

        return PosesOf(shift);
    }

    private static IEnumerable<Vec3> Arms(Case model, Carrier platform) =>
        platform.Points.Select(point => model.System.Points[point].Position - platform.InCase.Get(model).Position).DefaultIfEmpty();

    private Vector<double> StepFrom(Vector<double> shift, Vector<double> imbalance)
    {
        double probe = Probing * size;
        Matrix<double> stiffness = Matrix<double>.Build.DenseOfColumnVectors(Matrix<double>.Build.DenseDiagonal(shift.Count, probe)
            .EnumerateColumns().Select(nudge => (imbalance - Imbalance(shift + nudge)) / probe).ToArray());
        Evd<double> modes = ((stiffness + stiffness.Transpose()) / 2).Evd(Symmetricity.Symmetric);
        // Where the mooring is slack or unstable, this stiffness holds the step to the longest.
        double least = imbalance.L2Norm() / (LongestStep * size);
        Vector<double> held = modes.EigenValues.Map(value => Math.Max(value.Real, least), Zeros.Include);
        return modes.EigenVectors * modes.EigenVectors.TransposeThisAndMultiply(imbalance).PointwiseDivide(held);
    }

    private Pose[] PosesOf(Vector<double> shift) =>
        [.. shift.Chunk(Freedoms).Zip(radii, (own, radius) => new Pose(new(own[0], own[1], 0), new(0, 0, own[2] / radius)))];

    private Vector<double> Imbalance(Vector<double> shift) =>
        Loads(Shifted(damaged, platforms, PosesOf(shift)), platforms, out _) - target!;

    private Vector<double> Loads(Case model, Carrier[] carriers, out double largest)
    {
        Simulation simulation = AtRest(model.System);
        int[][] endsAt = new Layout(model).EndsAt;
        List<double> loads = [];
        largest = 0;
        foreach ((Carrier platform, double radius) in carriers.Zip(radii))
        {
            Vec3 force = default, moment = default;
            foreach ((int point, Vec3 arm) in platform.Points.Zip(Arms(model, platform)))
            {
                foreach (int lineEnd in endsAt[point])
                {
                    Vec3 pull = simulation.LoadAt(lineEnd).Force;
                    force += pull;
                    moment += simulation.LoadAt(lineEnd).Moment + arm.Cross(pull);
                    largest = Math.Max(largest, pull.Length);
                }
            }

            loads.AddRange([force.X, force.Y, platform.IsPlatform ? moment.Z / radius : 0]);
        }

        return Vector<double>.Build.DenseOfEnumerable(loads);
    }
}
