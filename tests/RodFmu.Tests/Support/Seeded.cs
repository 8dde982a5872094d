using CsCheck;

namespace RodFmu.Tests;

internal static class Seeded
{
    /// <summary>Checks a property on the same samples in every run. CsCheck's own seed fixes only the first.</summary>
    public static void ForAll<T>(this Gen<T> generator, int count, Action<T> property)
    {
        foreach (uint stream in Enumerable.Range(1, count).Select(index => (uint)index))
        {
            generator.Sample(property, seed: new PCG(stream, 0x9E3779B97F4A7C15 * stream).ToString(), iter: 1, threads: 1);
        }
    }
}
