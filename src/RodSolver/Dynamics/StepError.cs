namespace RodSolver;

/// <summary>
/// Estimates the error of a step of the damped scheme as a force. The scheme solves exactly a problem whose inertia is off by a
/// multiple of the second difference of the acceleration. Summed along a rod, that is an error in the force within it, and ripples
/// shorter than the mesh can resolve cancel in the sum.
/// </summary>
internal sealed class StepError
{
    // The time over which a past peak of force stops counting as the scale for errors.
    private const double MemoryTime = 20;
    private readonly Structure structure;
    private readonly double[][] masses;
    private readonly double[] inertia;
    private readonly double errorConstant;

    public StepError(Structure structure, double spectralRadius)
    {
        this.structure = structure;
        errorConstant = (2 - spectralRadius) / (6 * (1 + spectralRadius));
        inertia = new double[structure.Rods.Length];
        masses = [.. structure.Rods.Select(rod =>
            rod.NodeLengths.Select(length => length * (rod.Material.Mass + rod.Material.NormalAddedMass)).ToArray())];
        foreach (FreePoint point in structure.FreePoints)
        {
            int rod = Array.FindIndex(structure.Rods, candidate => candidate.Nodes[0] == point.Node || candidate.Nodes[^1] == point.Node);
            masses[rod][structure.Rods[rod].Nodes[0] == point.Node ? 0 : ^1] += point.Mass + point.AddedMass;
        }
    }

    /// <summary>The error of a solved step, relative to the force scale of the worst rod.</summary>
    public double Of(History history, Kinematics trial, double step)
    {
        Buffer<Node> next = trial.Acceleration, last = history.Now.Acceleration, slope = history.Slope.Acceleration;
        Lanes ahead = All(step);
        double worst = 0;
        for (int index = 0; index < masses.Length; index++)
        {
            Rod rod = structure.Rods[index];
            int[] nodes = rod.Nodes;
            double[] mass = masses[index];
            Node error = default, highest = default, lowest = default, force = default, largestForce = default;
            for (int i = 0; i < nodes.Length; i++)
            {
                int node = nodes[i];
                error = Fma(All(mass[i]), next[node] - Fma(ahead, slope[node], last[node]), error);
                force = Fma(All(mass[i]), next[node], force);
                highest = Max(highest, error);
                lowest = Min(lowest, error);
                largestForce = Max(largestForce, Vector256.Abs(force));
            }

            inertia[index] = Largest(largestForce);
            worst = Math.Max(worst, Largest(highest - lowest) / Math.Max(rod.ForceScale, rod.LargestTension));
        }

        // Half the range, since the two ends share the error, times 2 step / (step + last step) from the divided difference.
        return errorConstant * worst * step / (step + history.LastStep);
    }

    /// <summary>Lets the force scales follow the step just measured and accepted.</summary>
    public void Rescale(double step)
    {
        double kept = MemoryTime / (MemoryTime + step);
        for (int index = 0; index < masses.Length; index++)
        {
            Rod rod = structure.Rods[index];
            rod.ForceScale =
                Math.Max(Math.Max(kept * rod.ForceScale, rod.Section.LeastForce), Math.Max(rod.LargestTension, inertia[index]));
        }
    }
}
