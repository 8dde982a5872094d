using Basics;

namespace RodSolver.Topology;

/// <summary>Finds where each band of marine growth lies on the lines. The growth's weight moves them, so this takes a few solves.</summary>
internal static class GrowthPlacement
{
    private const int MostPasses = 8;

    // Bands end on a grid of about so many places along a line, so that no piece is too short to mesh.
    private const int Places = 500;

    /// <param name="atRest">Solves a system with no parts, and gives the height of a place on a line.</param>
    /// <returns>For each line, from end A; or none if the system has no growth.</returns>
    public static GrowthStretch[][] Find(RodSystem system, Func<RodSystem, Func<int, double, double>> atRest)
    {
        if (system.Growth is not { } growth)
        {
            return [];
        }

        // Each height is the mean of its last two values, as a buoyant stretch may sink out of a band and rise into it by turns.
        double[][] places = [.. system.Lines.Select(line => Edges(line).ToArray())];
        double[][]? heights = null;
        GrowthStretch[][] placed = [];
        for (int pass = 0; pass < MostPasses; pass++)
        {
            Func<int, double, double> heightOf = atRest(Fitting.Apply(system, placed));
            double[] Middles(double[] edges, int line) => [.. edges.Zip(edges[1..], (from, to) => heightOf(line, (from + to) / 2))];
            double[][] found = [.. places.Select(Middles)];
            heights = pass < 2 ? found : [.. found.Zip(heights!, (now, before) => now.Zip(before, (a, b) => (a + b) / 2).ToArray())];
            GrowthStretch[][] next = [.. places.Zip(heights, (edges, own) => Stretches(edges, own, growth))];
            if (pass > 0 && next.Zip(placed).All(line => line.First.SequenceEqual(line.Second)))
            {
                break;
            }

            placed = next;
        }

        return placed;
    }

    /// <summary>A saved state keeps the places, so that it fits its mesh whatever a later release would find.</summary>
    public static GrowthStretch[][] Exchange(RodSystem system, GrowthStretch[][] placed, StateExchange exchange)
    {
        if (system.Growth is null)
        {
            return [];
        }

        using StateExchange.OpenSection section = exchange.Section("growth");
        GrowthStretch[][] passed = exchange.Reading ? [.. system.Lines.Select(_ => Array.Empty<GrowthStretch>())] : placed;
        for (int line = 0; line < passed.Length; line++)
        {
            exchange.Array(ref passed[line]);
        }

        return passed;
    }

    private static IEnumerable<double> Edges(Line line)
    {
        double start = 0;
        foreach (Section section in line.Sections)
        {
            int count = (int)Math.Ceiling(Places * section.Length / line.Length);
            for (int place = 0; place < count; place++)
            {
                yield return start + section.Length * place / count;
            }

            start += section.Length;
        }

        yield return start;
    }

    private static GrowthStretch[] Stretches(double[] edges, double[] heights, MarineGrowth growth)
    {
        GrowthStretch[] all = [.. edges.Zip(heights, (start, z) => new GrowthStretch(start, growth.ThicknessAt(z)))];
        return [.. all.Where((stretch, index) => index == 0 || stretch.Thickness != all[index - 1].Thickness)];
    }
}
