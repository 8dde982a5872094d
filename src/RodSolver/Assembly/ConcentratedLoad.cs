using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Sea;
using RodSolver.Splines;

namespace RodSolver.Assembly;

/// <summary>A <see cref="PointLoad"/> on the mesh.</summary>
internal sealed class ConcentratedLoad
{
    private readonly PointLoad load;
    private readonly int[] nodes;
    private readonly double[] values = new double[BSplineBasis.MaxFunctions];
    private readonly double[] slopes = new double[BSplineBasis.MaxFunctions];

    public ConcentratedLoad(PointLoad load, MeshedSection meshed, double s)
    {
        this.load = load;
        Meshed = meshed;
        S = s;
        int element = meshed.Space.ElementAt(s);
        nodes = meshed.Nodes.AsSpan(meshed.Space.First(element), meshed.Tables.Size).ToArray();
        meshed.Space.Evaluate(element, s, 0, values);
        meshed.Space.Evaluate(element, s, 1, slopes);
    }

    public MeshedSection Meshed { get; }

    /// <summary>Where it acts, from the section's start.</summary>
    public double S { get; }

    public Vec3 Force(in Buffer<Node> positions, double time) =>
        load.Law.At(time).Value * (load.Force + load.Follower.Cross(TangentAt(positions).Unit));

    public void Add(in Evaluation evaluation, Surroundings surroundings, in Buffer<Node> residual, BlockMatrix matrix)
    {
        double factor = evaluation.Weight * Factor(surroundings);
        Vec3 tangent = TangentAt(evaluation.At.Position), direction = tangent.Unit;
        double stretch = Math.Max(tangent.Length, 1e-9);
        // A moment M does work M . (d x delta d), so it pulls on the tangent with M x d / |t|.
        Vec3 moment = Meshed.Material.BendingStiffness > 0 ? load.Moment : default, pull = moment.Cross(direction) / stretch;
        Vec3 force = load.Force + load.Follower.Cross(direction);
        for (int a = 0; a < nodes.Length; a++)
        {
            residual[nodes[a]] -= factor * (values[a] * force + slopes[a] * pull).ToNode();
        }

        if (evaluation.Tangent == Tangent.None || (moment == default && load.Follower == default))
        {
            return;
        }

        Block turning = factor * evaluation.Rates.Position / stretch * Block.Across(direction);
        Block forceRate = Block.Cross(load.Follower) * turning;
        Block pullRate = 1 / stretch * (Block.Cross(moment) * turning - factor * evaluation.Rates.Position * Block.Outer(pull, direction));
        for (int a = 0; a < nodes.Length; a++)
        {
            for (int b = 0; b < nodes.Length; b++)
            {
                matrix[nodes[a], nodes[b]] -= slopes[b] * (values[a] * forceRate + slopes[a] * pullRate);
            }
        }
    }

    private double Factor(Surroundings surroundings) => surroundings.LoadFactor * load.Law.At(surroundings.Time).Value;

    private Vec3 TangentAt(in Buffer<Node> positions)
    {
        Node tangent = default;
        for (int a = 0; a < nodes.Length; a++)
        {
            tangent += slopes[a] * positions[nodes[a]];
        }

        return tangent.ToVec3();
    }
}
