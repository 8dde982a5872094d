using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace RodFmu.Studies;

/// <summary>The inextensible cantilever under a dead tip load across it, by elliptic integrals (Bisshopp and Drucker 1945).</summary>
internal static class Elastica
{
    /// <param name="load">P L^2 / EI.</param>
    /// <returns>The tip's place along the clamp and along the load, over the length.</returns>
    public static (double Along, double Across) Tip(double load)
    {
        // m is the squared modulus, (1 + sin(tip angle)) / 2.
        static double Incomplete(double m, double power) =>
            Integrate.GaussLegendre(angle => Math.Pow(1 - m * Math.Pow(Math.Sin(angle), 2), power), Math.Asin(1 / Math.Sqrt(2 * m)),
                Math.PI / 2, 64);

        double m = Brent.FindRoot(guess => Incomplete(guess, -0.5) - Math.Sqrt(load), 0.5 + 1e-12, 0.9999, 1e-14);
        return (Math.Sqrt(2 * (2 * m - 1) / load), 1 - 2 * Incomplete(m, 0.5) / Math.Sqrt(load));
    }
}
