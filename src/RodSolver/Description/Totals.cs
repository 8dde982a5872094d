namespace RodSolver;

/// <summary>Integrals over lines and points. Angular momentum is about the origin; a flow force is the integral of its size.</summary>
internal record struct Totals(
    double Kinetic, double Elastic, double Potential, Vec3 Momentum, Vec3 AngularMomentum, double AddedMassForce, double NormalDragForce,
    double AxialDragForce)
{
    public static Totals operator *(double factor, in Totals a) => new(
        factor * a.Kinetic, factor * a.Elastic, factor * a.Potential, factor * a.Momentum, factor * a.AngularMomentum,
        factor * a.AddedMassForce, factor * a.NormalDragForce, factor * a.AxialDragForce);

    public static Totals operator +(in Totals a, in Totals b) => new(
        a.Kinetic + b.Kinetic, a.Elastic + b.Elastic, a.Potential + b.Potential, a.Momentum + b.Momentum,
        a.AngularMomentum + b.AngularMomentum,
        a.AddedMassForce + b.AddedMassForce, a.NormalDragForce + b.NormalDragForce, a.AxialDragForce + b.AxialDragForce);
}
