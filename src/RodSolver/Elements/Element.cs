using System.Diagnostics;
using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Elements;

/// <summary>The number of functions on an element as a compile-time constant, so that the loops over them unroll.</summary>
internal interface IElementSize
{
    static abstract int Count { get; }
}

internal readonly struct Quadratic : IElementSize
{
    public static int Count => 3;
}

internal readonly struct Cubic : IElementSize
{
    public static int Count => 4;
}

internal readonly struct Quartic : IElementSize
{
    public static int Count => 5;
}

internal readonly struct Quintic : IElementSize
{
    public static int Count => 6;
}

/// <summary>Takes values from the nodes to the quadrature points of a batch of four elements.</summary>
internal static unsafe class Element<TSize> where TSize : IElementSize
{
    /// <summary>Checks that the nodes of a batch exist in a field of so many.</summary>
    [Conditional("DEBUG")]
    public static void AssertNodes(int* nodes, int nodeCount) =>
        Debug.Assert(!new Span<int>(nodes, TSize.Count * Width).ContainsAnyExceptInRange(0, nodeCount - 1), "The field is of this mesh.");

    public static void Collect(int* nodes, in Buffer<Node> field, Wide3* destination)
    {
        AssertNodes(nodes, field.Length);
        Node* source = field.Pointer;
        for (int a = 0; a < TSize.Count; a++, nodes += Width)
        {
            destination[a] = Gather(source[nodes[0]], source[nodes[1]], source[nodes[2]], source[nodes[3]]);
        }
    }

    /// <summary>The three fields of a motion in one pass, which finds each node once.</summary>
    public static void Collect(int* nodes, Kinematics motion, Wide3* positions, Wide3* velocities, Wide3* accelerations)
    {
        AssertNodes(nodes, motion.Position.Length);
        Node* position = motion.Position.Pointer, velocity = motion.Velocity.Pointer, acceleration = motion.Acceleration.Pointer;
        for (int a = 0; a < TSize.Count; a++, nodes += Width)
        {
            nint first = nodes[0], second = nodes[1], third = nodes[2], fourth = nodes[3];
            *positions++ = Gather(position[first], position[second], position[third], position[fourth]);
            *velocities++ = Gather(velocity[first], velocity[second], velocity[third], velocity[fourth]);
            *accelerations++ = Gather(acceleration[first], acceleration[second], acceleration[third], acceleration[fourth]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static Wide3 Interpolate(Lanes* basis, Wide3* values)
    {
        Wide3 sum = (basis[0] * values[0]).Plus(basis[1], values[1]).Plus(basis[2], values[2]);
        for (int a = 3; a < TSize.Count; a++)
        {
            sum = sum.Plus(basis[a], values[a]);
        }

        return sum;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes InterpolateHeight(Lanes* basis, Wide3* values)
    {
        Lanes sum = Fma(basis[2], values[2].Z, Fma(basis[1], values[1].Z, basis[0] * values[0].Z));
        for (int a = 3; a < TSize.Count; a++)
        {
            sum = Fma(basis[a], values[a].Z, sum);
        }

        return sum;
    }

    /// <summary>The length of a tangent, kept above zero where a slack line folds.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Stretch(in Wide3 tangent) =>
        Vector256.Sqrt(Fma(tangent.X, tangent.X, Fma(tangent.Y, tangent.Y, Fma(tangent.Z, tangent.Z, All(1e-18)))));
}
