using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Solving;

namespace RodSolver.Statics;

/// <summary>
/// Follows a path of easier problems to the equilibrium of a structure, with shorter strides where Newton's method fails.
/// </summary>
internal sealed class Continuation
{
    private const double OnTheWay = 1e-4;
    private const double GoodEnough = 1e-7;
    private const double AtTheEnd = 1e-10;

    // Heaped line can stall the stiffening of a cable. At this softness it already serves as a sketch.
    private const double GoodSketch = 5e-3;
    private const int MostFailures = 12;

    // Where friction slips, a failure is mostly a snap that shorter strides cannot follow.
    private const int MostFailuresInSlip = 2;
    private readonly Structure structure;
    private readonly Buffer<Node> shape;
    private readonly double time;
    private readonly StaticNewton newton;
    private readonly Homotopy homotopy;

    /// <param name="from">The shape from which friction that sticks counts its slip. It then keeps the places, with no springs.</param>
    public Continuation(Structure structure, Buffer<Node> shape, double time, Kinematics? from = null)
    {
        (this.structure, this.shape, this.time) = (structure, shape, time);
        newton = new(structure, shape) { KeepsOpenPlaces = true, From = from };
        homotopy = from is null ? new(structure, newton.TikhonovSprings) : new(structure) { KeepsBed = true };
    }

    /// <summary>Stiffens the structure from a given softness down to another, which is zero for the real one.</summary>
    /// <param name="levelFactor">The share of the current's drag and of the level external forces that acts.</param>
    public void Stiffen(double from, double until = 0, double levelFactor = 1)
    {
        structure.Surroundings.MoveTo(time, structure.Boundary.Current, levelFactor: levelFactor);
        homotopy.Apply(from);
        ForceScales.Raise(structure, meshed => meshed.Material.Axial.Stiffness * meshed.Material.Axial.RoundingStrain);
        TurnClamps();
        double reached = double.NaN, ratio = 0.15;
        for ((double softness, int failures) = (from, 0); ;)
        {
            bool real = !homotopy.Apply(softness);
            if (real)
            {
                homotopy.Apply(0);
            }

            if (Relax(real ? GoodEnough : OnTheWay))
            {
                if (real)
                {
                    // Slack line can leave the last digits out of reach, so this may fail.
                    newton.Solve(new(AtTheEnd, 8) { FullSteps = 8 });
                }

                if (real || softness <= until)
                {
                    return;
                }

                reached = softness;
            }
            else if (structure.IsCable && reached < GoodSketch)
            {
                homotopy.Apply(reached);
                return;
            }
            else if (++failures > (newton.From is null ? MostFailures : MostFailuresInSlip) || softness > 1)
            {
                throw newton.Failure();
            }
            else if (double.IsNaN(reached))
            {
                softness *= 4;
                continue;
            }
            else
            {
                ratio = Math.Sqrt(ratio);
            }

            softness = reached * ratio;
        }
    }

    /// <summary>Solves the real structure from a shape that is already close.</summary>
    public bool TryPolish()
    {
        structure.Surroundings.MoveTo(time, structure.Boundary.Current);
        homotopy.Apply(0);
        var options = new NewtonOptions(GoodEnough, 12) { LongestMove = homotopy.Size / 100 };
        if (!newton.Solve(options with { FullSteps = 12 }) && !newton.Solve(options with { MaxIterations = 40 }))
        {
            return false;
        }

        ForceScales.SetToTension(structure);
        newton.Solve(new(AtTheEnd, 8) { FullSteps = 8 });
        return true;
    }

    /// <summary>Raises the loads on the real structure from nothing in equal steps, halving any step that fails.</summary>
    public void StepLoads(int steps)
    {
        homotopy.Apply(0);
        newton.KeepsOpenPlaces = false;
        double reached = 0, stride = 1.0 / steps;
        for (int attempts = 0; reached < 1; attempts++)
        {
            double factor = reached + stride > 1 - 1e-9 ? 1 : reached + stride;
            structure.Surroundings.MoveTo(time, structure.Boundary.Current, factor);
            // A line search would crawl here: a stiff line that turns must pass through stretched shapes.
            if (newton.Solve(new(factor < 1 ? OnTheWay * factor : AtTheEnd, 25) { FullSteps = 25 }))
            {
                (reached, stride) = (factor, Math.Min(1.5 * stride, 1.0 / steps));
            }
            else if ((stride /= 3) < 1e-9 || attempts > steps + 500)
            {
                throw newton.Failure();
            }
        }

        ForceScales.SetToTension(structure);
    }

    private bool Relax(double tolerance)
    {
        var options = new NewtonOptions(tolerance, 6) { LongestMove = homotopy.Size / 2 };
        // A body can stand on its head as a strut can stand straight, and friction that slips can make the matrix indefinite too.
        bool buckles = structure.Rigid is not null || newton.From is not null ||
            Array.Exists(structure.Sections, meshed => meshed.Material.Axial.CompressionStiffness > 0);
        // Full steps are quickest near the solution, and the only way along the curved valley of a stiff line.
        bool solved = (!buckles && newton.Solve(options with { FullSteps = 6 }))
            || newton.Solve(options with { MaxIterations = buckles ? 600 : 200 }, buckles ? 500 : 0)
            || newton.Solve(options with { MaxIterations = 40, FullSteps = 40 });
        if (solved)
        {
            ForceScales.SetToTension(structure);
        }

        return solved;
    }

    /// <summary>Turns each clamp in small steps from the way that the line leaves it to the way that it points.</summary>
    private void TurnClamps()
    {
        const int Steps = 12;
        var turns = structure.Supports.Where(support => support.Neighbour >= 0).Select(support => (
            support.End.LineEnd,
            Given: structure.Boundary.Directions[support.End.LineEnd],
            From: (support.End.LineEnd % 2 == 0 ? 1 : -1) * (shape[support.Neighbour] - shape[support.Node]).ToVec3().Unit)).ToArray();
        if (turns.All(turn => turn.From.Dot(turn.Given.Unit) > 0.99))
        {
            return;
        }

        for (int step = 1; step < Steps; step++)
        {
            foreach ((int end, Vec3 given, Vec3 from) in turns)
            {
                Vec3 sideways = Block.Across(from) * given.Unit;
                double angle = Math.Atan2(sideways.Length, from.Dot(given.Unit)) * step / Steps;
                structure.Boundary.Directions[end] =
                    Math.Cos(angle) * from + Math.Sin(angle) * (sideways.Length > 1e-6 ? sideways.Unit : FirstShape.Sideways(from));
            }

            // A miss on the way is no failure: the next turn starts from the last shape that was found.
            Relax(OnTheWay);
        }

        Array.ForEach(turns, turn => structure.Boundary.Directions[turn.LineEnd] = turn.Given);
    }
}
