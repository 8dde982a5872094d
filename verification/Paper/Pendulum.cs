using System.Runtime.Intrinsics;

namespace RodFmu.Studies;

/// <summary>The paper's elastic pendulum with no gravity, in its coordinates: the angle as x of one node, and the stretch as y.</summary>
internal sealed class Pendulum : Equations
{
    /// <summary>The paper's total energy every 7.5 s.</summary>
    public static readonly double[] Published = [26.824953, 26.824944, 26.825000, 26.824976];

    // The paper omits its constants. This, with a unit mass and a unit length, gives its energy and angular momentum.
    private const double Stiffness = 5328.5;
    private const double Step = 0.005;

    public override BlockMatrix Matrix { get; } = new(1, [[0]]);

    public override Buffer<Vector256<double>> Residual { get; } = new(1);

    /// <summary>The energy and angular momentum every 7.5 s, stepped by the solver's own <see cref="PaperScheme"/>.</summary>
    public static IEnumerable<(double Energy, double Momentum)> Run()
    {
        var history = new History(1);
        (history.Now.Position[0], history.Now.Velocity[0]) = (new Vec3(0, 0.1, 0).ToNode(), new Vec3(-0.5, 0.25, 0).ToNode());
        var scheme = new PaperScheme(new Pendulum(), history);
        for (int step = 1; step <= 6000; step++)
        {
            scheme.Accept(scheme.Attempt(Step, 1e-13) ? step * Step : throw new SolveException($"The pendulum failed in step {step}."));
            (double stretch, Vec3 rates) = (history.Now.Position[0][1], history.Now.Velocity[0].ToVec3());
            if (step % 1500 == 0)
            {
                yield return ((Math.Pow((1 + stretch) * rates.X, 2) + rates.Y * rates.Y + Stiffness * stretch * stretch) / 2,
                    Math.Pow(1 + stretch, 2) * rates.X);
            }
        }
    }

    public override void Add(in Evaluation evaluation)
    {
        (double radius, double spin, Rates rates) = (1 + evaluation.At.Position[0][1], evaluation.At.Velocity[0][0], evaluation.Rates);
        double elastic = evaluation.Has(Terms.Elastic) ? evaluation.Weight * Stiffness : 0, inertia = evaluation.Has(Terms.Applied)
            ? evaluation.Weight : 0;
        double momentum = evaluation.Has(Terms.RotaryMomentum) ? evaluation.Weight : 0, correction = evaluation.Has(Terms.RotaryCorrection)
            ? evaluation.Weight : 0;
        Residual[0] += new Vec3(momentum * radius * radius * spin,
            elastic * (radius - 1) + inertia * evaluation.At.Acceleration[0][1] - correction * radius * spin * spin, 0).ToNode();
        if (evaluation.Tangent != Tangent.None)
        {
            ref Block block = ref Matrix[0, 0];
            block.X += rates.Velocity * new Vec3(momentum * radius * radius, -2 * correction * radius * spin, 0).ToNode();
            block.Y += new Vec3(2 * momentum * radius * spin * rates.Position,
                (elastic - correction * spin * spin) * rates.Position + inertia * rates.Acceleration, 0).ToNode();
            block.Z += new Vec3(0, 0, 1).ToNode();
        }
    }

    public override double Imbalance(in Buffer<Vector256<double>> forces) => forces[0].ToVec3().Length / Stiffness;
}
