using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Loads;
using RodSolver.States;

namespace RodSolver.Dynamics;

/// <summary>
/// Estimates the error of a step of the damped scheme as a force. The scheme solves exactly a problem whose inertia is off by a
/// multiple of the second difference of the acceleration. Summed along a section, that is an error in the force within it, and ripples
/// shorter than the mesh can resolve cancel in the sum.
/// </summary>
internal sealed class StepError
{
    private readonly Structure structure;
    private readonly double[][] masses;
    private readonly double[] inertia;
    private readonly double errorConstant;

    public StepError(Structure structure, double spectralRadius)
    {
        this.structure = structure;
        errorConstant = (2 - spectralRadius) / (6 * (1 + spectralRadius));
        inertia = new double[structure.Sections.Length];
        masses = [.. structure.Sections.Select(meshed =>
            meshed.NodeLengths.Select(length => length * (meshed.Material.Mass + meshed.Material.NormalAddedMass)).ToArray())];
        foreach (FreePoint point in structure.FreePoints)
        {
            int meshed = Array.FindIndex(structure.Sections, candidate =>
                candidate.Nodes[0] == point.Node || candidate.Nodes[^1] == point.Node);
            masses[meshed][structure.Sections[meshed].Nodes[0] == point.Node ? 0 : ^1] += point.Mass + point.AddedMass;
        }
    }

    /// <summary>The highest drag over momentum, in the step last measured.</summary>
    public double DragRate { get; private set; }

    /// <summary>The largest force of inertia within each section, in that step too.</summary>
    public ReadOnlySpan<double> Inertia => inertia;

    /// <summary>The error of a solved step, relative to the force scale of the worst section.</summary>
    public double Of(History history, Kinematics trial, double step)
    {
        Buffer<Node> next = trial.Acceleration, last = history.Now.Acceleration, slope = history.Slope.Acceleration;
        Lanes ahead = All(step);
        double worst = structure.Rigid?.StepError(history.Now, history.Slope, trial, step) ?? 0;
        DragRate = 0;
        for (int index = 0; index < masses.Length; index++)
        {
            MeshedSection meshed = structure.Sections[index];
            int[] nodes = meshed.Nodes;
            double[] mass = masses[index];
            Node error = default, highest = default, lowest = default, force = default, largestForce = default, fastest = default;
            for (int i = 0; i < nodes.Length; i++)
            {
                int node = nodes[i];
                error = Fma(All(mass[i]), next[node] - Fma(ahead, slope[node], last[node]), error);
                force = Fma(All(mass[i]), next[node], force);
                fastest = Max(fastest, Vector256.Abs(trial.Velocity[node]));
                highest = Max(highest, error);
                lowest = Min(lowest, error);
                largestForce = Max(largestForce, Vector256.Abs(force));
            }

            double dragPerMass = meshed.Nominal.NormalDrag / (meshed.Nominal.Mass + meshed.Nominal.NormalAddedMass);
            DragRate = Math.Max(DragRate, Largest(fastest) * dragPerMass);
            inertia[index] = Largest(largestForce);
            worst = Math.Max(worst, Largest(highest - lowest) / Math.Max(meshed.ForceScale, meshed.LargestTension));
        }

        // Half the range, since the two ends share the error, times 2 step / (step + last step) from the divided difference.
        return errorConstant * worst * step / (step + history.LastStep);
    }
}
