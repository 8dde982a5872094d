namespace RodFmu.Studies;

/// <summary>The exact elastic catenary from an anchor on a rigid, smooth bed, in closed form from the forces at its top.</summary>
/// <param name="Length">Unstretched length.</param>
/// <param name="Weight">Net weight per length.</param>
/// <param name="EA">Axial stiffness.</param>
/// <param name="Horizontal">The horizontal force.</param>
/// <param name="Vertical">The vertical force at the top.</param>
internal sealed record Catenary(double Length, double Weight, double EA, double Horizontal, double Vertical)
{
    public double LaidLength => Math.Max(Length - Vertical / Weight, 0);

    public double Span => LaidLength + Horizontal * Length / EA
        + Horizontal / Weight * (Math.Asinh(Vertical / Horizontal) - Math.Asinh(VerticalAt(Length) / Horizontal));

    public double Rise =>
        (TensionAt(0) - TensionAt(Length)) / Weight + (Vertical * Vertical - Math.Pow(VerticalAt(Length), 2)) / (2 * EA * Weight);

    /// <summary>The catenary with a given span and rise, by bisection on both forces.</summary>
    public static Catenary Through(double length, double weight, double ea, double span, double rise) =>
        Bisect(horizontal => WithRise(length, weight, ea, horizontal, rise), line => line.Span > span);

    public static Catenary WithRise(double length, double weight, double ea, double horizontal, double rise) =>
        Bisect(vertical => new(length, weight, ea, horizontal, vertical), line => line.Rise > rise);

    /// <summary>At unstretched length s from the top.</summary>
    public double TensionAt(double s) => double.Hypot(Horizontal, VerticalAt(s));

    private static Catenary Bisect(Func<double, Catenary> make, Func<Catenary, bool> beyond)
    {
        (double low, double high) = (1e-9, 1e12);
        for (int i = 0; i < 64; i++)
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = beyond(make(middle)) ? (low, middle) : (middle, high);
        }

        return make(low);
    }

    private double VerticalAt(double s) => Math.Max(Vertical - Weight * s, 0);
}
