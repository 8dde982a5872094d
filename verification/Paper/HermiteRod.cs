namespace RodFmu.Studies;

/// <summary>
/// The paper's nodal comparator, sharing no code with the solver: cubic Hermite elements whose directors keep unit length. A step takes
/// the midpoint rule for inertia, loads and the constraints' forces, and the trapezoidal rule for the elastic forces. The rod starts
/// straight along x and at rest, with end A clamped or free, and is loaded by triangular pulses.
/// </summary>
internal sealed class HermiteRod
{
    // A node's unknowns: its position, its director, and the multiplier that holds the director's length.
    private const int PerNode = 7;
    private const int DirectorOffset = 3;
    private const int MultiplierOffset = 6;
    private const int MostIterations = 30;
    private const double Tolerance = 1e-10;
    private const double DifferenceStep = 1e-8;
    private readonly RodSystem system;
    private readonly bool unitDirectors;
    private readonly int elements;
    private readonly double step;
    private readonly HermiteElement element;
    private readonly BandMatrix tangent;
    private readonly double[] residual;
    private readonly double[] multipliers;

    // The position and then the director of each node.
    private readonly Vec3[] velocities;
    private Vec3[] vectors;
    private int steps;

    /// <param name="unitDirectors">Without them its space is that of cubic C1 splines.</param>
    public HermiteRod(RodSystem system, bool unitDirectors)
    {
        this.system = system;
        this.unitDirectors = unitDirectors;
        Line line = system.Lines[0];
        elements = line.Elements;
        step = system.Solver.FixedStep;
        double size = line.Length / elements;
        element = new(line.Sections[0].Type, size);
        int nodes = elements + 1;
        tangent = new(PerNode * nodes, halfWidth: 2 * PerNode - 1);
        residual = new double[PerNode * nodes];
        multipliers = new double[nodes];
        vectors = [.. Enumerable.Range(0, nodes).SelectMany(node => new Vec3[] { new(node * size, 0, 0), new(1, 0, 0) })];
        velocities = new Vec3[vectors.Length];
    }

    public double Time => steps * step;

    public Vec3 Tip => vectors[2 * elements];

    public IEnumerable<Vec3> Directors => vectors.Where((_, index) => index % 2 == 1);

    public double Energy
    {
        get
        {
            double kinetic = MassTimes(velocities).Zip(velocities, (momentum, velocity) => momentum.Dot(velocity)).Sum() / 2;
            var unused = new Vec3[HermiteElement.Vectors];
            return kinetic + Enumerable.Range(0, elements).Sum(index => element.Energy(VectorsOf(vectors, index), unused));
        }
    }

    /// <summary>Steps to a time, or as far as Newton's method converges.</summary>
    public HermiteRod RunTo(double time)
    {
        bool converged = true;
        while (converged && Time < time - step / 2)
        {
            converged = TryStep();
        }

        return this;
    }

    private static Span<Vec3> VectorsOf(Vec3[] all, int element) => all.AsSpan(2 * element, HermiteElement.Vectors);

    private static int RowOf(int vector) => PerNode * (vector / 2) + DirectorOffset * (vector % 2);

    private bool TryStep()
    {
        Vec3[] known = [.. ElasticForces(vectors).Zip(Loads(Time + step / 2), (elastic, load) => 0.5 * elastic - load)];
        Vec3[] next = [.. vectors];
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            Assemble(next, known);
            tangent.Solve(residual);
            if (Correct(next) < Tolerance)
            {
                for (int index = 0; index < vectors.Length; index++)
                {
                    velocities[index] = 2 / step * (next[index] - vectors[index]) - velocities[index];
                }

                vectors = next;
                steps++;
                return true;
            }
        }

        return false;
    }

    /// <returns>The largest change.</returns>
    private double Correct(Vec3[] next)
    {
        double largest = 0;
        for (int index = 0; index < next.Length; index++)
        {
            int row = RowOf(index);
            var change = new Vec3(residual[row], residual[row + 1], residual[row + 2]);
            next[index] -= change;
            largest = Math.Max(largest, change.Length);
        }

        for (int node = 0; node <= elements; node++)
        {
            multipliers[node] -= residual[PerNode * node + MultiplierOffset];
        }

        return largest;
    }

    private void Assemble(Vec3[] next, Vec3[] known)
    {
        Vec3[] accelerations = [.. next.Select((end, index) => 2 / step * ((end - vectors[index]) / step - velocities[index]))];
        Vec3[] inertial = MassTimes(accelerations), elastic = ElasticForces(next);
        for (int index = 0; index < next.Length; index++)
        {
            for (int axis = 0; axis < 3; axis++)
            {
                residual[RowOf(index) + axis] = (inertial[index] + 0.5 * elastic[index] + known[index])[axis];
            }
        }

        tangent.Clear();
        for (int index = 0; index < elements; index++)
        {
            AddTangent(index, VectorsOf(next, index));
        }

        for (int node = 0; node <= elements; node++)
        {
            AddConstraint(node, next[2 * node + 1]);
        }

        if (system.Lines[0].A.Clamped)
        {
            // Only a director of free length may still stretch along the clamp.
            foreach (int row in Enumerable.Range(0, PerNode).Where(row => unitDirectors || row != DirectorOffset))
            {
                Hold(row);
            }
        }
    }

    /// <summary>The mass, and the stiffness by finite differences.</summary>
    private void AddTangent(int index, ReadOnlySpan<Vec3> own)
    {
        const int Count = HermiteElement.Vectors;
        Span<Vec3> forces = stackalloc Vec3[Count], shifted = stackalloc Vec3[Count], shiftedForces = stackalloc Vec3[Count];
        element.Energy(own, forces);
        for (int freedom = 0; freedom < 3 * Count; freedom++)
        {
            (int moved, int axis) = Math.DivRem(freedom, 3);
            Vec3 unit = default(Vec3).With(axis, 1);
            own.CopyTo(shifted);
            shifted[moved] += DifferenceStep * unit;
            element.Energy(shifted, shiftedForces);
            for (int loaded = 0; loaded < Count; loaded++)
            {
                Vec3 stiffness = (shiftedForces[loaded] - forces[loaded]) / DifferenceStep;
                Vec3 entries = 0.5 * stiffness + 2 / (step * step) * element.Mass[loaded, moved] * unit;
                for (int row = 0; row < 3; row++)
                {
                    tangent[RowOf(2 * index + loaded) + row, RowOf(2 * index + moved) + axis] += entries[row];
                }
            }
        }
    }

    private void AddConstraint(int node, Vec3 director)
    {
        int constraint = PerNode * node + MultiplierOffset;
        if (!unitDirectors)
        {
            Hold(constraint);
            return;
        }

        Vec3 middle = 0.5 * (director + vectors[2 * node + 1]);
        residual[constraint] = (director.Dot(director) - 1) / 2;
        for (int axis = 0; axis < 3; axis++)
        {
            int row = PerNode * node + DirectorOffset + axis;
            residual[row] += multipliers[node] * middle[axis];
            tangent[row, row] += multipliers[node] / 2;
            tangent[row, constraint] = middle[axis];
            tangent[constraint, row] = director[axis];
        }
    }

    private void Hold(int row)
    {
        tangent.Hold(row);
        residual[row] = 0;
    }

    private Vec3[] MassTimes(Vec3[] rates)
    {
        var products = new Vec3[rates.Length];
        for (int index = 0; index < elements; index++)
        {
            for (int entry = 0; entry < element.Mass.Length; entry++)
            {
                (int row, int column) = Math.DivRem(entry, HermiteElement.Vectors);
                products[2 * index + row] += element.Mass[row, column] * rates[2 * index + column];
            }
        }

        return products;
    }

    private Vec3[] ElasticForces(Vec3[] shape)
    {
        var forces = new Vec3[shape.Length];
        Span<Vec3> own = stackalloc Vec3[HermiteElement.Vectors];
        for (int index = 0; index < elements; index++)
        {
            element.Energy(VectorsOf(shape, index), own);
            for (int vector = 0; vector < own.Length; vector++)
            {
                forces[2 * index + vector] += own[vector];
            }
        }

        return forces;
    }

    private Vec3[] Loads(double time)
    {
        var forces = new Vec3[vectors.Length];
        foreach (PointLoad load in system.Loads)
        {
            double pulse = Math.Max(0, 1 - Math.Abs(2 * time / load.Law.Duration - 1));
            int index = Math.Min((int)(load.At * elements), elements - 1);
            foreach ((int vector, double share) in element.ValuesAt(load.At * elements - index).Index())
            {
                forces[2 * index + vector] += pulse * share * load.Force;
            }
        }

        return forces;
    }
}
