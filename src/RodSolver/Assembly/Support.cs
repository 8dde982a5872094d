using RodSolver.Algebra;
using RodSolver.Topology;

namespace RodSolver.Assembly;

/// <summary>
/// A line end at a fixed or driven point. It holds the end node in place, and at a clamp keeps the next node on the clamp's axis,
/// which fixes the direction of the tangent and leaves its length free. The constraints replace rows of the Newton system, so a move
/// of the support reaches the whole line in the first iteration.
/// </summary>
/// <param name="boundary">Gives the place and the direction.</param>
/// <param name="end">The end that is held.</param>
/// <param name="node">The end node.</param>
/// <param name="neighbour">The next node at a clamp, else -1.</param>
internal sealed class Support(Boundary boundary, SectionEnd end, int node, int neighbour)
{
    private double clampScale;

    // The node's row of the matrix, before the constraint replaced it.
    private Block[] row = [];

    public SectionEnd End => end;

    public int Node => node;

    public int Neighbour => neighbour;

    public Vec3 Axis => boundary.Directions[end.LineEnd].Unit;

    public void Bind(BlockMatrix matrix) => row = new Block[matrix.Row(node).Count];

    /// <summary>Removes the forces that the support takes.</summary>
    public void Release(in Buffer<Node> forces)
    {
        forces[node] = default;
        if (neighbour >= 0)
        {
            forces[neighbour] = (Axis.Dot(forces[neighbour].ToVec3()) * Axis).ToNode();
        }
    }

    public void Constrain(BlockMatrix matrix)
    {
        List<(int Column, int Slot)> entries = matrix.Row(node);
        for (int i = 0; i < row.Length; i++)
        {
            row[i] = matrix.Blocks[entries[i].Slot];
        }

        matrix.Pin(node);
        if (neighbour < 0)
        {
            return;
        }

        Block diagonal = matrix[neighbour, neighbour], along = Block.Outer(Axis, Axis);
        clampScale = Math.Abs(diagonal[0, 0] + diagonal[1, 1] + diagonal[2, 2]);
        foreach ((_, int slot) in matrix.Row(neighbour))
        {
            matrix.Blocks[slot] = along * matrix.Blocks[slot];
        }

        matrix[neighbour, neighbour] += clampScale * Block.Across(Axis);
        matrix[neighbour, node] -= clampScale * Block.Across(Axis);
    }

    /// <summary>Completes a released right-hand side with the moves that the support asks for.</summary>
    /// <returns>Whether they exceed round-off.</returns>
    public bool Demand(in Buffer<Node> positions, in Buffer<Node> rightSide)
    {
        Vec3 place = positions[node].ToVec3(), move = boundary.Positions[end.Junction] - place, turn = default;
        rightSide[node] = move.ToNode();
        if (neighbour >= 0)
        {
            turn = Block.Across(Axis) * (place - positions[neighbour].ToVec3());
            rightSide[neighbour] += clampScale * turn.ToNode();
        }

        return move.Dot(move) + turn.Dot(turn) > 1e-26 * (1 + place.Dot(place));
    }

    /// <summary>By how much a small move of the nodes changes the residual of the held node.</summary>
    public Vector256<double> Response(BlockMatrix matrix, in Buffer<Node> move)
    {
        List<(int Column, int Slot)> entries = matrix.Row(node);
        Vec3 change = default;
        for (int i = 0; i < row.Length; i++)
        {
            change += row[i] * move[entries[i].Column].ToVec3();
        }

        return change.ToNode();
    }

    /// <summary>The force and moment that the line exerts on the support.</summary>
    public (Vec3 Force, Vec3 Moment) Load(in Buffer<Node> positions, in Buffer<Node> residual)
    {
        Vec3 force = -residual[node].ToVec3();
        if (neighbour < 0)
        {
            return (force, default);
        }

        Vec3 guiding = -residual[neighbour].ToVec3();
        return (force + guiding, (positions[neighbour] - positions[node]).ToVec3().Cross(guiding));
    }
}
