using System.Diagnostics;
using System.Runtime.Intrinsics;

namespace RodFmu.Benchmarks;

/// <summary>The hottest loops against the rate of multiply-adds that the processor reaches in the same run.</summary>
internal static class Kernels
{
    private const int Elements = 40;

    public static void Write(ManualPage page)
    {
        GroupSolver moving = Cases.Default().With($"line.elements={Elements}")
            .Record(33, 33, slave => slave.Run.Simulation.Groups[0].Solver).Last().Value;
        (Structure structure, BlockMatrix matrix) = (moving.Structure, moving.Structure.Matrix);
        void Assemble(Tangent tangent)
        {
            structure.Clear(tangent);
            structure.Add(new(moving.State.History.Now, Terms.Dynamic, tangent, new(1, 18, 324)));
        }

        double peak = 2.0 * 4 * 12 * 1000 / Nanoseconds(() => MultiplyAdd(1000));
        (double forces, double tangents) = (Nanoseconds(() => Assemble(Tangent.None)), Nanoseconds(() => Assemble(Tangent.Quick)));
        (Block[] assembled, Vector256<double>[] right) = (matrix.Blocks.Span.ToArray(), structure.Residual.Span.ToArray());
        double factorise = Nanoseconds(() =>
        {
            assembled.CopyTo(matrix.Blocks.Span);
            matrix.Factorise();
        });
        double solve = Nanoseconds(() =>
        {
            right.CopyTo(structure.Residual.Span);
            matrix.Solve(structure.Residual);
        });

        // Operations for one cubic C1 element. docs/performance.md says how they are counted.
        (string Name, double Time, int Operations)[] kernels =
            [("Forces", forces, 1110), ("Forces and tangent", tangents, 2600), ("Factorisation", factorise, 980), ("Solve", solve, 210)];
        page.Table(["Kernel", "ns per element", "Operations per element", "GFLOP/s", $"Share of the peak of {peak:F0} GFLOP/s"],
            kernels.Select(string[] (kernel) =>
            [kernel.Name, $"{kernel.Time / Elements:F0}", $"{kernel.Operations}", $"{kernel.Operations * Elements / kernel.Time:F1}",
                $"{kernel.Operations * Elements / kernel.Time / peak:P0}"]));
    }

    /// <summary>The best of many short trials, since other work only ever adds time.</summary>
    private static double Nanoseconds(Action kernel) => Enumerable.Range(0, 300).Min(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        for (int call = 0; call < 200; call++)
        {
            kernel();
        }

        return Stopwatch.GetElapsedTime(start).TotalNanoseconds / 200;
    });

    /// <summary>Twelve independent chains, enough to hide the latency on two pipes.</summary>
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static Vector256<double> MultiplyAdd(int count)
    {
        Vector256<double> x = Vector256.Create(1.0 / count), a = x, b = a + x, c = b + x, d = c + x, e = d + x, f = e + x;
        Vector256<double> g = f + x, h = g + x, i = h + x, j = i + x, k = j + x, l = k + x;
        for (int round = 0; round < count; round++)
        {
            (a, b, c, d) = (Simd.Fma(x, x, a), Simd.Fma(x, x, b), Simd.Fma(x, x, c), Simd.Fma(x, x, d));
            (e, f, g, h) = (Simd.Fma(x, x, e), Simd.Fma(x, x, f), Simd.Fma(x, x, g), Simd.Fma(x, x, h));
            (i, j, k, l) = (Simd.Fma(x, x, i), Simd.Fma(x, x, j), Simd.Fma(x, x, k), Simd.Fma(x, x, l));
        }

        return a + b + c + d + e + f + g + h + i + j + k + l;
    }
}
