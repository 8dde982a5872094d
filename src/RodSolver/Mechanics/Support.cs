namespace RodSolver;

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

    public SectionEnd End => end;

    public int Node => node;

    public int Neighbour => neighbour;

    public Vec3 Axis => boundary.Directions[end.LineEnd].Unit;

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

    public void Exchange(StateExchange exchange) => exchange.Value(ref clampScale);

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
