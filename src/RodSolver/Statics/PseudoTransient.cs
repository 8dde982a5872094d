using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Solving;

namespace RodSolver.Statics;

/// <summary>
/// Pseudo-transient continuation: implicit steps of c dx/dt = -R(x), which grow while they succeed. It is slow, but a short enough step
/// always succeeds, so it follows the long curved valleys of a heap of stiff line, in which Newton's method is lost.
/// </summary>
internal sealed class PseudoTransient(Structure structure, Buffer<Node> shape) : Newton(structure)
{
    // The resistance is in units of a section's force scale over the square of its length.
    private const double FirstResistance = 1e5;
    private const double LeastResistance = 1e-6;
    private const double MostResistance = 1e16;
    private const double Easing = 3;
    private const double Stiffening = 4;
    private const int IterationsPerStep = 12;

    // A step is solved to this share of the imbalance that drives it.
    private const double StepShare = 0.1;

    // The stages of softness, each of which need only come nearer. A heap on a smooth bed may never reach the last digits.
    private const double SoftnessRatio = 0.2;
    private const int StepsOnTheWay = 60;
    private const int StepsAtTheEnd = 600;
    private const double Acceptable = 1e-4;
    private const double Tolerance = 1e-7;
    private readonly TikhonovSprings springs = new(structure);
    private double resistance;
    private bool stable;

    /// <summary>Stiffens the structure from a given softness down to another, which is zero for the real one.</summary>
    public bool TryStiffen(double from, double until)
    {
        var homotopy = new Homotopy(structure, springs);
        for (double softness = from; homotopy.Apply(softness); softness *= SoftnessRatio)
        {
            double left = Run(Acceptable, StepsOnTheWay);
            if (softness <= until)
            {
                return double.IsFinite(left);
            }
        }

        homotopy.Apply(0);
        return Run(Tolerance, StepsAtTheEnd) < Acceptable;
    }

    protected override void UpdateTrial()
    {
        for (int node = 0; node < shape.Length; node++)
        {
            Trial.Position[node] = shape[node] + Displacement[node];
        }
    }

    protected override void Assemble(Tangent tangent)
    {
        var evaluation = new Evaluation(Trial, Terms.Static, tangent, new(1, 0, 0)) { Laying = structure.Network.Laying };
        structure.Add(evaluation);
        structure.Rigid?.HoldLoose(structure.AssemblerFor(evaluation));
        springs.Add(structure.AssemblerFor(evaluation));
        foreach (MeshedSection meshed in structure.Sections)
        {
            double perLength = resistance * meshed.ForceScale / (meshed.Section.Length * meshed.Section.Length);
            for (int i = 0; i < meshed.Nodes.Length; i++)
            {
                int node = meshed.Nodes[i];
                double drag = perLength * Math.Abs(meshed.NodeLengths[i]);
                structure.Residual[node] += drag * Displacement[node];
                if (tangent != Tangent.None)
                {
                    structure.Matrix[node, node] += drag * Block.Identity;
                }
            }
        }
    }

    protected override bool Factorise(int iteration) => stable = base.Factorise(iteration);

    /// <returns>The imbalance that is left.</returns>
    private double Run(double tolerance, int mostSteps)
    {
        structure.Norm.MeasureRoundOff(shape);
        resistance = FirstResistance;
        double left = ImbalanceOfShape();
        for (int step = 0; step < mostSteps && left > tolerance && resistance < MostResistance; step++)
        {
            var options = new NewtonOptions(StepShare * left, IterationsPerStep) { FullSteps = IterationsPerStep };

            // A step that is long enough to make the matrix indefinite could end on a hilltop.
            bool taken = Iterate(options) && stable;
            if (taken)
            {
                shape.CopyFrom(Trial.Position);
            }

            resistance = taken ? Math.Max(resistance / Easing, LeastResistance) : Stiffening * resistance;
            left = ImbalanceOfShape();
        }

        ForceScales.SetToTension(structure);
        return left;
    }

    private double ImbalanceOfShape()
    {
        Displacement.Clear();
        Evaluate(Tangent.None);
        return Imbalance;
    }
}
