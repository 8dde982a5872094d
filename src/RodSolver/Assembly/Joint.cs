using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Assembly;

/// <summary>
/// Passes bending moment between two sections that share a node, and lets their strains differ. It is a stiff spring on the angle between
/// their end tangents, with energy stiffness (1 - cos angle).
/// </summary>
internal sealed record Joint(int Before, int Centre, int After, double Stiffness)
{
    /// <summary>The spring is this much stiffer than an element, so it bends like a thousandth of one.</summary>
    public const double StiffnessRatio = 1000;

    public double Energy(in Buffer<Node> positions)
    {
        Vec3 kink = (positions[Centre] - positions[Before]).ToVec3().Unit - (positions[After] - positions[Centre]).ToVec3().Unit;
        return Stiffness * kink.Dot(kink) / 2;
    }

    public void Add(in Evaluation evaluation, in Buffer<Node> residual, BlockMatrix matrix)
    {
        AddLeg(evaluation, residual, matrix, (Before, Centre), (Centre, After));
        AddLeg(evaluation, residual, matrix, (Centre, After), (Before, Centre));
    }

    private static void Couple(BlockMatrix matrix, (int From, int To) rows, (int From, int To) columns, in Block block)
    {
        matrix[rows.To, columns.To] += block;
        matrix[rows.To, columns.From] -= block;
        matrix[rows.From, columns.To] -= block;
        matrix[rows.From, columns.From] += block;
    }

    private void AddLeg(in Evaluation evaluation, in Buffer<Node> residual, BlockMatrix matrix, (int From, int To) leg,
        (int From, int To) other)
    {
        Buffer<Node> positions = evaluation.At.Position;
        Vec3 own = (positions[leg.To] - positions[leg.From]).ToVec3(), far = (positions[other.To] - positions[other.From]).ToVec3();
        Vec3 direction = own.Unit, farDirection = far.Unit;
        Block across = Block.Across(direction);
        Vec3 kink = across * farDirection;
        double scale = evaluation.Weight * Stiffness / own.Length;
        residual[leg.To] -= scale * kink.ToNode();
        residual[leg.From] += scale * kink.ToNode();
        if (evaluation.Tangent != Tangent.None)
        {
            scale *= evaluation.Rates.Position;
            Couple(matrix, leg, leg,
                scale / own.Length * (direction.Dot(farDirection) * across + Block.Outer(direction, kink) + Block.Outer(kink, direction)));
            Couple(matrix, leg, other, -scale / far.Length * (across * Block.Across(farDirection)));
        }
    }
}
