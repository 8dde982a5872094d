using System.Buffers.Binary;
using System.Numerics;
using Basics;
using RodSolver.Algebra;

namespace RodSolver.Saving;

/// <summary>
/// Saves a field without loss, by the XOR of each coordinate with a prediction. A good prediction has the same sign, exponent and first
/// digits, so the leading bytes of the XOR are zero and are left out. For each node, one byte in base 6 gives the three lengths.
/// </summary>
internal static class FieldCoding
{
    private const int Axes = 3;

    // A coordinate takes no bytes, or from 4 to 8.
    private const int Lengths = 6;
    private const int ShortestLength = 4;

    // Nodes go in runs of this many, each after its length in bytes.
    private const int Run = 128;
    private const int MostBytesPerNode = 1 + Axes * sizeof(ulong);

    /// <param name="predictions">A field that the reader knows already. With none, each node is predicted by the one before.</param>
    public static void Exchange(StateExchange exchange, in Buffer<Node> values, ReadOnlySpan<int> nodes, Buffer<Node>? predictions)
    {
        Span<byte> bytes = stackalloc byte[Run * MostBytesPerNode];
        for (int first = 0; first < nodes.Length; first += Run)
        {
            ReadOnlySpan<int> run = nodes.Slice(first, Math.Min(Run, nodes.Length - first));
            int length = exchange.Pass(exchange.Reading ? 0 : Encode(values, run, predictions, bytes));
            exchange.Bytes(bytes[..length]);
            if (exchange.Reading)
            {
                Decode(bytes, run, predictions, values);
            }
        }
    }

    private static int Encode(in Buffer<Node> values, ReadOnlySpan<int> nodes, Buffer<Node>? predictions, Span<byte> bytes)
    {
        int end = 0;
        Node before = default;
        foreach (int node in nodes)
        {
            Vector256<ulong> differences = (values[node] ^ (predictions?[node] ?? before)).AsUInt64();
            before = values[node];
            int header = end++;
            int x = Put(differences[0], bytes, ref end);
            int y = Put(differences[1], bytes, ref end);
            int z = Put(differences[2], bytes, ref end);
            bytes[header] = (byte)(x + Lengths * (y + Lengths * z));
        }

        return end;
    }

    private static void Decode(ReadOnlySpan<byte> bytes, ReadOnlySpan<int> nodes, Buffer<Node>? predictions, in Buffer<Node> values)
    {
        int end = 0;
        Node before = default;
        foreach (int node in nodes)
        {
            int header = bytes[end++];
            ulong x = Take(header % Lengths, bytes, ref end);
            ulong y = Take(header / Lengths % Lengths, bytes, ref end);
            ulong z = Take(header / (Lengths * Lengths), bytes, ref end);
            before = (Vector256.Create(x, y, z, 0).AsDouble() ^ (predictions?[node] ?? before)).WithElement(Axes, 0);
            values[node] = before;
        }
    }

    /// <returns>The digit that stands for its length.</returns>
    [MethodImpl(AggressiveInlining)]
    private static int Put(ulong difference, Span<byte> bytes, ref int end)
    {
        int significant = sizeof(ulong) - BitOperations.LeadingZeroCount(difference) / 8;
        int digit = significant == 0 ? 0 : Math.Max(significant - ShortestLength, 0) + 1;
        BinaryPrimitives.WriteUInt64LittleEndian(bytes[end..], difference);
        end += LengthOf(digit);
        return digit;
    }

    [MethodImpl(AggressiveInlining)]
    private static ulong Take(int digit, ReadOnlySpan<byte> bytes, ref int end)
    {
        int length = LengthOf(digit);
        ulong whole = BinaryPrimitives.ReadUInt64LittleEndian(bytes[end..]);
        end += length;
        return length == 0 ? 0 : whole & (ulong.MaxValue >> (8 * (sizeof(ulong) - length)));
    }

    private static int LengthOf(int digit) => digit == 0 ? 0 : ShortestLength + digit - 1;
}
