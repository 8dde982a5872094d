using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Evaluations;

namespace RodSolver.Solving;

/// <summary>How to run Newton's method.</summary>
/// <param name="Tolerance">The imbalance to reach.</param>
/// <param name="MaxIterations">When to give up.</param>
internal readonly record struct NewtonOptions(double Tolerance, int MaxIterations)
{
    /// <summary>The number of first iterations that make do with the quick tangent.</summary>
    public int QuickIterations { get; init; }

    /// <summary>Starts with the factorisation that the matrix holds from an earlier solve.</summary>
    public bool ReuseFactorisation { get; init; }

    /// <summary>A first correction of at most this imbalance is taken without evaluating its result.</summary>
    public double UnconfirmedFirst { get; init; }

    /// <summary>The same for a later correction, if the one before did well enough to use its factorisation again.</summary>
    public double UnconfirmedLater { get; init; }

    /// <summary>A factorisation is used again while each iteration shrinks the imbalance by this factor or better.</summary>
    public double ReuseContraction { get; init; }

    /// <summary>The number of first iterations that take their full step with no line search.</summary>
    public int FullSteps { get; init; }

    /// <summary>The furthest that a node may move in one iteration.</summary>
    public double LongestMove { get; init; } = double.PositiveInfinity;
}

/// <summary>
/// Newton's method with a line search. The unknown is the displacement of each node from a shape that the subclass keeps.
/// </summary>
internal abstract class Newton(Equations equations)
{
    private const int MostSearches = 12;

    // The line search ends where the slope of the energy along the step has fallen to this share of its first value.
    private const double SlopeShare = 0.5;
    private readonly Buffer<Node> step = new(equations.Residual.Length);

    public long Iterations { get; set; }

    public long Factorisations { get; private set; }

    /// <summary>The forces out of balance at the last evaluation.</summary>
    public Buffer<Node> Unbalanced { get; } = new(equations.Residual.Length);

    public double Imbalance { get; private set; }

    /// <summary>Before the first iteration of the last solve.</summary>
    protected double FirstImbalance { get; private set; }

    /// <summary>After that iteration, unless its result was not evaluated.</summary>
    protected double SecondImbalance { get; private set; }

    /// <summary>Whether the last solve ended on a correction whose result was not evaluated.</summary>
    protected bool EndedUnconfirmed { get; private set; }

    /// <summary>The motion that goes with the current displacement.</summary>
    public Kinematics Trial { get; } = new(equations.Residual.Length);

    protected Equations Equations => equations;

    protected Buffer<Node> Displacement { get; } = new(equations.Residual.Length);

    /// <summary>Iterates at least once from the current displacement. On success the residual belongs to the solution.</summary>
    protected bool Iterate(in NewtonOptions options)
    {
        EndedUnconfirmed = false;
        bool refresh = !options.ReuseFactorisation;
        if (options.ReuseFactorisation)
        {
            Evaluate(Tangent.None);
        }

        for (int iteration = 0; iteration < options.MaxIterations; iteration++)
        {
            if (refresh)
            {
                Evaluate(iteration < options.QuickIterations ? Tangent.Quick : Tangent.Exact);
                Factorisations++;
                Factorise(iteration);
            }

            Iterations++;
            double before = Imbalance;
            FirstImbalance = iteration == 0 ? before : FirstImbalance;
            bool supportsMove = FindStep();
            double unconfirmed = iteration == 0 ? options.UnconfirmedFirst : refresh ? 0 : options.UnconfirmedLater;
            if (before < unconfirmed && TakeUnconfirmed(unconfirmed))
            {
                return true;
            }

            double fraction = double.IsFinite(options.LongestMove) ? Math.Min(1, options.LongestMove / LongestMove()) : 1;
            double firstSlope = iteration >= options.FullSteps && !supportsMove ? Slope() : 0;
            Move(fraction);
            SecondImbalance = iteration == 0 ? Imbalance : SecondImbalance;
            if (Imbalance <= options.Tolerance && (fraction == 1 || !supportsMove))
            {
                return true;
            }

            if (firstSlope < 0 && Search(firstSlope, fraction) && Imbalance <= options.Tolerance)
            {
                return true;
            }

            if (!double.IsFinite(Imbalance))
            {
                return false;
            }

            refresh = !(Imbalance < options.ReuseContraction * before);
        }

        return false;
    }

    /// <summary>Sets <see cref="Trial"/> from the displacement.</summary>
    protected abstract void UpdateTrial();

    /// <summary>Adds all terms at <see cref="Trial"/> to the cleared equations.</summary>
    protected abstract void Assemble(Tangent tangent);

    /// <returns>Whether the matrix is positive definite.</returns>
    protected virtual bool Factorise(int iteration)
    {
        foreach (Support support in equations.Supports)
        {
            support.Constrain(equations.Matrix);
        }

        return equations.Matrix.Factorise();
    }

    protected void Evaluate(Tangent tangent)
    {
        equations.Clear(tangent);
        UpdateTrial();
        Assemble(tangent);
        Buffer<Node> residual = equations.Residual, unbalanced = Unbalanced;
        for (int node = 0; node < residual.Length; node++)
        {
            unbalanced[node] = -residual[node];
        }

        foreach (Support support in equations.Supports)
        {
            support.Release(unbalanced);
        }

        Imbalance = equations.Imbalance(unbalanced);
    }

    private bool FindStep()
    {
        bool supportsMove = false;
        step.CopyFrom(Unbalanced);
        foreach (Support support in equations.Supports)
        {
            supportsMove |= support.Demand(Trial.Position, step);
        }

        equations.Matrix.Solve(step);
        return supportsMove;
    }

    /// <summary>Takes the whole step and follows the support forces linearly, unless a move of the supports changes them much.</summary>
    private bool TakeUnconfirmed(double limit)
    {
        Buffer<Node> changes = Unbalanced;
        changes.Clear();
        foreach (Support support in equations.Supports)
        {
            changes[support.Node] = support.Response(equations.Matrix, step);
        }

        if (!(equations.Imbalance(changes) < limit))
        {
            return false;
        }

        foreach (Support support in equations.Supports)
        {
            equations.Residual[support.Node] += changes[support.Node];
        }

        Displace(1);
        UpdateTrial();
        EndedUnconfirmed = true;
        return true;
    }

    private void Move(double fraction)
    {
        Displace(fraction);
        Evaluate(Tangent.None);
    }

    private void Displace(double fraction)
    {
        Buffer<Node> displacement = Displacement, direction = step;
        for (int node = 0; node < direction.Length; node++)
        {
            displacement[node] = Fma(All(fraction), direction[node], displacement[node]);
        }
    }

    /// <summary>Steps back towards the lowest energy along the step, by a guarded secant rule on its slope.</summary>
    /// <returns>Whether it moved.</returns>
    private bool Search(double firstSlope, double fraction)
    {
        double slope = Slope(), enough = -SlopeShare * firstSlope;
        if (slope <= enough)
        {
            return false;
        }

        (double At, double Slope) low = (0, firstSlope), high = (fraction, slope);
        for (int search = 0; search < MostSearches && !(Math.Abs(slope) <= enough); search++)
        {
            double share = low.Slope / (low.Slope - high.Slope), least = search == 0 ? 0.1 : 0.3;
            double next = low.At + (high.At - low.At) * (share > least ? Math.Min(share, 1 - least) : least);
            Move(next - fraction);
            (fraction, slope) = (next, Slope());
            (low, high) = slope < 0 ? ((next, slope), high) : (low, (next, slope));
        }

        return true;
    }

    private double Slope()
    {
        Buffer<Node> unbalanced = Unbalanced, direction = step;
        Node sum = default;
        for (int node = 0; node < direction.Length; node++)
        {
            sum = Fnma(direction[node], unbalanced[node], sum);
        }

        return Vector256.Sum(sum);
    }

    private double LongestMove()
    {
        Node longest = default;
        foreach (Node move in step.Span)
        {
            longest = Max(longest, Vector256.Abs(move));
        }

        return Largest(longest);
    }
}
