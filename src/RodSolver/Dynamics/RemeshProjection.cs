using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Solving;
using RodSolver.States;

namespace RodSolver.Dynamics;

/// <summary>
/// Brings a motion that was fitted from another mesh into balance. A fit is good in shape, but EA turns its least error in length into a
/// large force, and BA does the same with its rate. So the inertia is held, and the motion gives way until the forces balance it again.
/// </summary>
internal sealed class RemeshProjection(Structure structure, History history, double tolerance) : Newton(structure)
{
    private const int MoveIterations = 20;
    private const int CreepIterations = 60;
    private const int CreepRounds = 3;
    private const int MovesPerRound = 2;

    // Creeping stops at this multiple of the tolerance.
    private const double CreepSlack = 10;

    // A move that turns or stretches a piece of line by more than this has found another balance, such as a fold that would stay.
    private const double MostDistortion = 0.2;
    private Rates rates;

    /// <summary>Moves the shape alone. This keeps the tension best, and serves wherever the lines are taut.</summary>
    /// <param name="relaxationTime">A node that moves gains the acceleration that would take it there in this time.</param>
    /// <returns>Whether it found the balance nearby. If not, the history is as it was.</returns>
    public bool InOneMove(double relaxationTime)
    {
        if (!Balance(new(1, 0, 1 / (relaxationTime * relaxationTime)), Options(tolerance, MoveIterations)) || Distortion() > MostDistortion)
        {
            return false;
        }

        structure.AcceptVariables();
        history.Now.CopyFrom(Trial);
        return true;
    }

    /// <summary>
    /// Creeps to the balance in short damped moves, whose velocity and acceleration are dropped. Between them the velocity is made to fit
    /// the shape. This gets through slack line, which only its damping holds.
    /// </summary>
    public bool ByCreeping(double relaxationTime)
    {
        Rates shape = new(1, 1 / relaxationTime, 1 / (relaxationTime * relaxationTime));
        Rates velocity = new(0, 1, 1 / relaxationTime);
        NewtonOptions options = Options(CreepSlack * tolerance, CreepIterations);
        for (int round = 0; round < CreepRounds; round++)
        {
            for (int move = 0; move < MovesPerRound; move++)
            {
                if (!Solve(shape, options))
                {
                    return false;
                }

                history.Now.Position.CopyFrom(Trial.Position);
            }

            if (!Solve(velocity, options))
            {
                return false;
            }

            history.Now.Velocity.CopyFrom(Trial.Velocity);
        }

        return true;
    }

    protected override void UpdateTrial()
    {
        Kinematics now = history.Now;
        for (int node = 0; node < Displacement.Length; node++)
        {
            Trial.Position[node] = now.Position[node] + rates.Position * Displacement[node];
            Trial.Velocity[node] = now.Velocity[node] + rates.Velocity * Displacement[node];
            Trial.Acceleration[node] = now.Acceleration[node] + rates.Acceleration * Displacement[node];
        }
    }

    protected override void Assemble(Tangent tangent) =>
        structure.Add(new(Trial, Terms.Dynamic, tangent, rates) { ContactTime = history.ContactTime, From = history.Now });

    /// <summary>The quick tangent is that of a convex energy, so the line search always makes headway.</summary>
    private static NewtonOptions Options(double tolerance, int iterations) =>
        new(tolerance, iterations) { QuickIterations = iterations, ReuseContraction = 0.1 };

    /// <summary>The largest change that the displacement makes to the tangent.</summary>
    private double Distortion()
    {
        double largest = 0;
        foreach (MeshedSection meshed in structure.Sections)
        {
            for (int i = 1; i < meshed.Nodes.Length; i++)
            {
                double change = (Displacement[meshed.Nodes[i]] - Displacement[meshed.Nodes[i - 1]]).ToVec3().Length;
                largest = Math.Max(largest, 2 * change / (meshed.NodeLengths[i] + meshed.NodeLengths[i - 1]));
            }
        }

        return largest;
    }

    private bool Balance(in Rates by, in NewtonOptions options)
    {
        rates = by;
        Displacement.Clear();
        return Iterate(options);
    }

    private bool Solve(in Rates by, in NewtonOptions options)
    {
        if (!Balance(by, options))
        {
            return false;
        }

        // A bed that sticks resists the move, and keeps the force with which it did.
        structure.AcceptVariables();
        return true;
    }
}
