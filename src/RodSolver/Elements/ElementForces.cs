using RodSolver.Algebra;

namespace RodSolver.Elements;

/// <summary>
/// Collects the point-wise forces of a batch of four elements and contracts them with the basis into the residual. The sums stay in
/// registers, which they could not if each force were spread as it is found.
/// </summary>
internal sealed unsafe class ElementForces<TSize> where TSize : IElementSize
{
    // Axial force, loads, further loads, two of bending, and rotary inertia.
    private const int MostTermsPerPoint = 6;
    private readonly Buffer<Term> terms = new(MostTermsPerPoint * TSize.Count);
    private int count;

    /// <summary>Adds the term basis[a] force.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(Lanes* basis, in Wide3 force)
    {
        Term* term = terms.At(count++);
        term->Force = force;
        term->Basis = basis;
    }

    /// <summary>Adds the terms to the residual and forgets them.</summary>
    /// <param name="nodes">The node of each function, then of each lane.</param>
    [MethodImpl(NoInlining)]
    public void Flush(int* nodes, in Buffer<Node> forces)
    {
        Element<TSize>.AssertNodes(nodes, forces.Length);
        Node* residual = forces.Pointer;
        Term* first = terms.Pointer, end = first + count;
        count = 0;

        // Two functions at a time share the loads of each force. With an odd number, the last is its own partner.
        for (nint a = 0; a < TSize.Count; a += 2)
        {
            nint b = TSize.Count % 2 == 0 || a + 1 < TSize.Count ? a + 1 : a;
            Wide3 sumA = default, sumB = default;
            for (Term* term = first; term < end; term++)
            {
                Wide3 force = term->Force;
                sumA = sumA.Plus(term->Basis[a], force);
                sumB = sumB.Plus(term->Basis[b], force);
            }

            Distribute(sumA, nodes + a * Width, residual);
            if (b > a)
            {
                Distribute(sumB, nodes + b * Width, residual);
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Distribute(in Wide3 sum, int* nodes, Node* residual)
    {
        Split(sum, out Node first, out Node second, out Node third, out Node fourth);
        residual[nodes[0]] += first;
        residual[nodes[1]] += second;
        residual[nodes[2]] += third;
        residual[nodes[3]] += fourth;
    }

    private struct Term
    {
        public Wide3 Force;
        public Lanes* Basis;
    }
}
