using System.Diagnostics;
using System.Runtime.InteropServices;

namespace RodSolver.Algebra;

/// <summary>
/// A banded or bordered matrix of 3 x 3 blocks with a symmetric pattern, factorised in place as LU without pivoting.
/// The blocks of one pivot lie together: its diagonal, the column below it, then the row beside it.
/// </summary>
internal sealed unsafe class BlockMatrix
{
    // The numbers of a step of the schedule besides its neighbours.
    private const int Framing = 4;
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
            steps.AddRange(node, later.Length);
            steps.AddRange(later.AsSpan());
            steps.AddRange(later.Length, node);
        }

        Blocks = new(slot);
        schedule = new(CollectionsMarshal.AsSpan(steps));
        updateTargets = FindTargets(order);
    }

    public Buffer<Block> Blocks { get; }

    public ref Block this[int row, int column] => ref Blocks[Slot(row, column)];

    /// <summary>The stored blocks of a row.</summary>
    public List<(int Column, int Slot)> Row(int row) => rows[row];

    /// <summary>Replaces a row by that of the identity, so that its unknown takes the value of the right-hand side.</summary>
    public void Pin(int row)
    {
        foreach ((_, int slot) in CollectionsMarshal.AsSpan(rows[row]))
        {
            Blocks[slot] = default;
        }

        this[row, row] = Block.Identity;
    }

    public int Slot(int row, int column)
    {
        foreach ((int candidate, int slot) in CollectionsMarshal.AsSpan(rows[row]))
        {
            if (candidate == column)
            {
                return slot;
            }
        }

        throw NotCoupled(row, column);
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
            nint count = step[1];
            Block* lower = diagonal + 1, upper = lower + count, next = upper + count;
            positive &= ((Pivot*)diagonal)->FactoriseAndDivide(lower, upper);
            for (Block* right = upper; right < next; right++)
            {
                // The nine numbers of the right factor stay in registers while the left ones pass.
                double* entries = (double*)right;
                Wide3 x = new(All(entries[0]), All(entries[1]), All(entries[2]));
                Wide3 y = new(All(entries[Width]), All(entries[Width + 1]), All(entries[Width + 2]));
                Wide3 z = new(All(entries[2 * Width]), All(entries[2 * Width + 1]), All(entries[2 * Width + 2]));
                for (Block* left = lower; left < upper; left++)
                {
                    Block* updated = blocks + *target++;
                    Node leftX = left->X, leftY = left->Y, leftZ = left->Z;
                    updated->X = Fnma(leftX, x.X, Fnma(leftY, x.Y, Fnma(leftZ, x.Z, updated->X)));
                    updated->Y = Fnma(leftX, y.X, Fnma(leftY, y.Y, Fnma(leftZ, y.Z, updated->Y)));
                    updated->Z = Fnma(leftX, z.X, Fnma(leftY, z.Y, Fnma(leftZ, z.Z, updated->Z)));
                }
            }

            diagonal = next;
            step += count + Framing;
        }

        Debug.Assert(diagonal == blocks + Blocks.Length && target == updateTargets.Pointer + updateTargets.Length, "The schedule fits.");
        return positive;
    }

    /// <summary>Replaces a right-hand side by the solution. The matrix must be factorised.</summary>
    public void Solve(in Buffer<Node> values)
    {
        Node* nodes = values.At(0, rows.Length);
        Block* block = Blocks.Pointer;
        int* start = schedule.Pointer, step = start;
        for (int* end = start + schedule.Length; step < end;)
        {
            double* known = (double*)(nodes + step[0]);
            Node x = All(known[0]), y = All(known[1]), z = All(known[2]);
            nint count = step[1];
            int* neighbour = step + 2;
            for (int* last = neighbour + count; neighbour < last; neighbour++)
            {
                block++;
                Node* node = nodes + *neighbour;
                *node -= Fma(x, block->X, y * block->Y) + z * block->Z;
            }

            block += 1 + count;
            step = neighbour + 2;
        }

        while (step > start)
        {
            nint count = step[-2];
            Node* node = nodes + step[-1];
            Node sum = *node;

            // The first neighbours are mostly those solved last, so they come last here and the others need not wait for them.
            int* neighbour = step - 2;
            for (int* first = neighbour - count; neighbour > first;)
            {
                block--;
                double* known = (double*)(nodes + *--neighbour);
                sum = Fnma(All(known[2]), block->Z, sum) - Fma(All(known[1]), block->Y, All(known[0]) * block->X);
            }

            block -= 1 + count;
            step = neighbour - 2;
            ((Pivot*)block)->Solve(sum, (double*)node);
        }
    }

    private static ArgumentException NotCoupled(int row, int column) => new($"Nodes {row} and {column} are not coupled.");

    /// <summary>The blocks that each pivot updates, column by column.</summary>
    private Buffer<int> FindTargets(List<(int Node, int[] Later)> order)
    {
        var targets = new Buffer<int>(order.Sum(pivot => pivot.Later.Length * pivot.Later.Length));
        int next = 0;
        foreach ((_, int[] later) in order)
        {
            foreach (int column in later)
            {
                foreach (int row in later)
                {
                    targets[next++] = Slot(row, column);
                }
            }
        }

        return targets;
    }
}
