using MathNet.Numerics.RootFinding;

namespace RodFmu.Studies;

/// <summary>
/// A weightless, inextensible cantilever of varying EI, pulled at its tip at an angle to its clamp. With t the angle from the pull,
/// t' = M / EI and M' = T sin t. That is shot from the free end, where M = 0, by the midpoint rule.
/// </summary>
internal sealed class TaperedElastica
{
    private const int Steps = 4000;
    private readonly Func<double, double> stiffness;
    private readonly double step;
    private readonly double tension;
    private readonly double[] moments = new double[Steps + 1];

    /// <param name="stiffness">EI at a distance from the clamp. It may jump at a whole number of steps.</param>
    public TaperedElastica(Func<double, double> stiffness, double length, double tension, double angle)
    {
        this.stiffness = stiffness;
        this.tension = tension;
        step = length / Steps;
        // The angle at the tip is small, and the one at the clamp rises with it.
        double high = 1e-100;
        while (Shoot(high) < angle)
        {
            high *= 2;
        }

        Shoot(high * Brent.FindRoot(share => Shoot(share * high) - angle, 0.5, 1, 1e-12));
    }

    public double CurvatureAt(double s)
    {
        int before = Math.Min((int)(s / step), Steps - 1);
        return double.Lerp(moments[before], moments[before + 1], s / step - before) / stiffness(s);
    }

    private double Shoot(double tipAngle)
    {
        double angle = tipAngle;
        for (int node = Steps; node > 0; node--)
        {
            double moment = moments[node];
            double compliance = 1 / stiffness((node - 0.5) * step);
            double midAngle = angle + step / 2 * compliance * moment;
            double midMoment = moment + step / 2 * tension * Math.Sin(angle);
            angle += step * compliance * midMoment;
            moments[node - 1] = moment + step * tension * Math.Sin(midAngle);
        }

        return angle;
    }
}
