namespace RodSolver.Algebra;

/// <summary>
/// A banded or bordered matrix of 3 x 3 blocks with a symmetric pattern, factorised in place as LU without pivoting.
/// The blocks of one pivot lie together: its diagonal, the column below it, then the row beside it.
/// </summary>
internal sealed unsafe class BlockMatrix
{
    private readonly Buffer<int> schedule;
    private readonly Buffer<int> updateTargets;
    private readonly List<(int Column, int Slot)>[] rows;

    public BlockMatrix(int nodeCount, IEnumerable<int[]> cliques)
    {
        List<(int Node, int[] Later)> order = EliminationOrder.Find(nodeCount, cliques);
        rows = [.. order.Select(_ => new List<(int, int)>(8))];
        List<int> steps = [];
        int slot = 0;
        foreach ((int node, int[] later) in order)
        {
            rows[node].Add((node, slot));
            for (int i = 0; i < later.Length; i++)
            {
                rows[later[i]].Add((node, slot + 1 + i));
                rows[node].Add((later[i], slot + 1 + later.Length + i));
            }

            slot += 1 + 2 * later.Length;
            // Node and count stand on both sides of the neighbours, so that the schedule reads backwards too.
            steps.AddRange([node, later.Length, .. later, later.Length, node]);
        }

        Blocks = new(slot);
        schedule = new([.. steps]);
        updateTargets = new([.. order.SelectMany(pivot => pivot.Later.SelectMany(row => pivot.Later.Select(column => Slot(row, column))))]);
    }

    public Buffer<Block> Blocks { get; }

    public ref Block this[int row, int column] => ref Blocks[Slot(row, column)];

    /// <summary>The stored blocks of a row.</summary>
    public List<(int Column, int Slot)> Row(int row) => rows[row];

    /// <summary>Replaces a row by that of the identity, so that its unknown takes the value of the right-hand side.</summary>
    public void Pin(int row)
    {
        foreach ((int column, int slot) in rows[row])
        {
            Blocks[slot] = column == row ? Block.Identity : default;
        }
    }

    public int Slot(int row, int column)
    {
        foreach ((int candidate, int slot) in rows[row])
        {
            if (candidate == column)
            {
                return slot;
            }
        }

        throw new ArgumentException($"Nodes {row} and {column} are not coupled.");
    }

    /// <summary>
    /// Factorises in place. A diagonal block is split by elimination and never inverted: along a stiff line it can be 1e8 times stiffer
    /// than across, and an inverse would lose the square of that ratio.
    /// </summary>
    /// <returns>Whether all pivots are positive, which for a symmetric matrix means that it is positive definite.</returns>
    public bool Factorise()
    {
        Block* diagonal = Blocks.Pointer;
        Block* blocks = diagonal;
        int* target = updateTargets.Pointer;
        bool positive = true;
        for (int* step = schedule.Pointer, end = step + schedule.Length; step < end;)
        {
            int count = step[1];
            var pivot = (Pivot*)diagonal;
            positive &= pivot->Factorise();
            Block* lower = diagonal + 1, upper = lower + count;
            for (int i = 0; i < count; i++)
            {
                Node x = lower[i].X * pivot->InverseU00;
                Node y = Fnma(x, All(pivot->U01), lower[i].Y) * pivot->InverseU11;
                Node z = Fnma(y, All(pivot->U12), Fnma(x, All(pivot->U02), lower[i].Z)) * pivot->InverseU22;
                y = Fnma(z, All(pivot->L21), y);
                x = Fnma(y, All(pivot->L10), Fnma(z, All(pivot->L20), x));
                lower[i].X = x;
                lower[i].Y = y;
                lower[i].Z = z;
                for (int j = 0; j < count; j++)
                {
                    Block* updated = blocks + *target++;
                    double* right = (double*)(upper + j);
                    updated->X = Subtract(updated->X, x, y, z, right);
                    updated->Y = Subtract(updated->Y, x, y, z, right + Width);
                    updated->Z = Subtract(updated->Z, x, y, z, right + 2 * Width);
                }
            }

            diagonal = upper + count;
            step += count + 4;
        }

        return positive;
    }

    /// <summary>Replaces a right-hand side by the solution. The matrix must be factorised.</summary>
    public void Solve(in Buffer<Node> values)
    {
        Node* nodes = values.Pointer;
        Block* block = Blocks.Pointer;
        int* step = schedule.Pointer;
        for (int* end = step + schedule.Length; step < end;)
        {
            int count = step[1];
            double* known = (double*)(nodes + step[0]);
            Node x = All(known[0]), y = All(known[1]), z = All(known[2]);
            for (int i = 0; i < count; i++)
            {
                Block* lower = block + 1 + i;
                Node* node = nodes + step[2 + i];
                *node = Fnma(lower->Z, z, Fnma(lower->Y, y, Fnma(lower->X, x, *node)));
            }

            block += 1 + 2 * count;
            step += count + 4;
        }

        while (step > schedule.Pointer)
        {
            int count = step[-2];
            step -= count + 4;
            block -= 1 + 2 * count;
            Node sum = nodes[step[0]];
            for (int i = 0; i < count; i++)
            {
                Block* upper = block + 1 + count + i;
                double* known = (double*)(nodes + step[2 + i]);
                sum -= Fma(upper->Z, All(known[2]), Fma(upper->Y, All(known[1]), upper->X * known[0]));
            }

            ((Pivot*)block)->Solve(sum, (double*)(nodes + step[0]));
        }
    }

    /// <summary>from - [x y z] vector.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Node Subtract(Node from, Node x, Node y, Node z, double* vector) =>
        Fnma(x, All(vector[0]), Fnma(y, All(vector[1]), Fnma(z, All(vector[2]), from)));

    /// <summary>A diagonal block, overwritten by its own LU factors. The field order is that of <see cref="Block"/>.</summary>
    [System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Sequential)]
    private struct Pivot
    {
        public double InverseU00, L10, L20, PaddingX, U01, InverseU11, L21, PaddingY, U02, U12, InverseU22, PaddingZ;

        [MethodImpl(AggressiveInlining)]
        public bool Factorise()
        {
            // Fraction-free elimination: the three divisions do not wait for each other.
            double a00 = InverseU00;
            double minor11 = a00 * InverseU11 - L10 * U01, minor21 = a00 * L21 - L20 * U01;
            double minor12 = a00 * U12 - L10 * U02, minor22 = a00 * InverseU22 - L20 * U02;
            double last = minor11 * minor22 - minor21 * minor12;
            double inverse00 = 1 / a00, inverseMinor = 1 / minor11;
            InverseU00 = inverse00;
            L10 *= inverse00;
            L20 *= inverse00;
            InverseU11 = a00 * inverseMinor;
            L21 = minor21 * inverseMinor;
            U12 = minor12 * inverse00;
            InverseU22 = a00 * minor11 / last;
            return a00 > 0 & minor11 > 0 & last > 0;
        }

        [MethodImpl(AggressiveInlining)]
        public readonly void Solve(Node right, double* result)
        {
            double x = right[0];
            double y = right[1] - L10 * x;
            double z = (right[2] - L20 * x - L21 * y) * InverseU22;
            y = (y - U12 * z) * InverseU11;
            result[0] = (x - U02 * z - U01 * y) * InverseU00;
            result[1] = y;
            result[2] = z;
        }
    }
}
