namespace RodSolver.Materials;

/// <summary>
/// Bending moment M against curvature k, from a table. The energy is a function of k^2 / 2 alone, so its forces are those of a linear
/// line with the secant M / k, and their derivative gains one term of rank one.
/// </summary>
internal sealed class MomentLaw(LineType type)
{
    private readonly Curve table = new(type.MomentTable, type.TableEnd == TableEnd.Hold);

    /// <summary>The secant, as a share of the type's EI.</summary>
    /// <param name="unit">The bending of the line with a stiffness of one.</param>
    /// <param name="hardening">The derivative of that share by k^2 / 2.</param>
    public Lanes Secant(in Turning unit, out Lanes hardening)
    {
        Lanes square = Max(2 * unit.Value, All(1e-60)), curvature = Vector256.Sqrt(square);
        Lanes secant = table.At(curvature, out Lanes slope) / curvature;
        hardening = (slope - secant) / (type.EI * square);
        return secant / type.EI;
    }

    /// <summary>Stored energy per length.</summary>
    public Lanes Energy(in Turning unit) => table.Integral(Vector256.Sqrt(2 * unit.Value));
}
