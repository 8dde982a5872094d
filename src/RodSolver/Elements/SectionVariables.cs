using Basics;
using RodSolver.Materials;
using RodSolver.Splines;

namespace RodSolver.Elements;

/// <summary>
/// The values of one <see cref="InternalVariableKind"/> along a section. Accepting a step, changing the mesh and saving a state need no
/// knowledge of what they mean.
/// </summary>
internal sealed unsafe class SectionVariables : InternalVariables
{
    private readonly Quadrature rule;
    private readonly SplineSpace space;

    public SectionVariables(InternalVariableKind kind, SplineSpace space, ElementTables tables)
        : this(kind, space, tables.Batches, kind.AtAxialPoints ? tables.AxialQuadrature : Quadrature.Gauss(tables.Size))
    {
    }

    private SectionVariables(InternalVariableKind kind, SplineSpace space, int batches, Quadrature rule)
        : base(batches * rule.Count * kind.Count)
    {
        Kind = kind;
        this.space = space;
        this.rule = rule;
    }

    public InternalVariableKind Kind { get; }

    /// <summary>The number of points along the section.</summary>
    public int Points => space.Elements * rule.Count;

    /// <summary>The values at the last accepted step.</summary>
    [MethodImpl(AggressiveInlining)]
    public Lanes* Before(int batch, int point) => before.At((batch * rule.Count + point) * Kind.Count, Kind.Count);

    /// <summary>The values at the last evaluation.</summary>
    [MethodImpl(AggressiveInlining)]
    public Lanes* After(int batch, int point) => after.At((batch * rule.Count + point) * Kind.Count, Kind.Count);

    /// <summary>The longest step that keeps to the kind's pace.</summary>
    public double LongestStep()
    {
        (int rate, double mostChange) = Kind.Pace!.Value;
        Lanes fastest = default;
        for (int index = rate; index < before.Length; index += Kind.Count)
        {
            fastest = Max(fastest, Vector256.Abs(before[index]));
        }

        return mostChange / Math.Max(Largest(fastest), 1e-100);
    }

    /// <summary>The s of a point, counted from the section's start.</summary>
    public double PlaceOf(int point)
    {
        (int element, int q) = Math.DivRem(point, rule.Count);
        return double.Lerp(space.Breaks[element], space.Breaks[element + 1], rule.Points[q]);
    }

    /// <summary>One accepted value at a point, counted from the section's start.</summary>
    public ref double ValueAt(int point, int value)
    {
        (int element, int q) = Math.DivRem(point, rule.Count);
        (int batch, int lane) = Math.DivRem(element, Width);
        return ref ((double*)(Before(batch, q) + value))[lane];
    }

    /// <summary>Takes the accepted values of the same section on another mesh, as linear between its points.</summary>
    public void CopyFrom(SectionVariables source)
    {
        int next = 1;
        for (int point = 0; point < Points; point++)
        {
            double s = PlaceOf(point);
            while (next < source.Points - 1 && source.PlaceOf(next) < s)
            {
                next++;
            }

            double gap = source.PlaceOf(next) - source.PlaceOf(next - 1);
            double share = gap > 0 ? Math.Clamp((s - source.PlaceOf(next - 1)) / gap, 0, 1) : 0;
            for (int value = 0; value < Kind.Count; value++)
            {
                ValueAt(point, value) = double.Lerp(source.ValueAt(next - 1, value), source.ValueAt(next, value), share);
            }
        }

        Settle();
    }

    /// <summary>A state from before this kind existed leaves the values as they are.</summary>
    public void Exchange(StateExchange exchange)
    {
        if (!exchange.TryOpen(Kind.Tag))
        {
            return;
        }

        for (int point = 0; point < Points; point++)
        {
            for (int value = 0; value < Kind.Count; value++)
            {
                exchange.Value(ref ValueAt(point, value));
            }
        }

        exchange.Close();
        if (exchange.Reading)
        {
            Settle();
        }
    }

    /// <summary>Follows a change through <see cref="ValueAt"/>. The spare lanes repeat the last element, as the tables do.</summary>
    public void Settle()
    {
        int paddedPoints = before.Length / Kind.Count * Width;
        for (int point = Points; point < paddedPoints; point++)
        {
            for (int value = 0; value < Kind.Count; value++)
            {
                ValueAt(point, value) = ValueAt(point - rule.Count, value);
            }
        }

        after.CopyFrom(before);
    }
}
