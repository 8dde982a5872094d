using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.States;

/// <summary>The motion at the last accepted step, and how it changed over that step: all that a two-step scheme needs.</summary>
/// <param name="spare">As for <see cref="Kinematics"/>.</param>
internal sealed class History(int nodeCount, History? spare = null)
{
    public const int FieldCount = 2 * Kinematics.FieldCount;

    public double Time;

    /// <summary>The length of the last step; zero before the first.</summary>
    public double LastStep;

    /// <summary>The <see cref="Evaluation.ContactTime"/> of the last step.</summary>
    public double ContactTime = 1;

    public Kinematics Now { get; } = new(nodeCount, spare?.Now);

    /// <summary>The change of each field over the last step, divided by its length.</summary>
    public Kinematics Slope { get; } = new(nodeCount, spare?.Slope);

    /// <summary>All six fields, in the order in which states store them.</summary>
    public Buffer<Node> Field(int index) => (index < Kinematics.FieldCount ? Now : Slope).Field(index % Kinematics.FieldCount);

    public void CopyFrom(History source)
    {
        CopyClockFrom(source);
        Now.CopyFrom(source.Now);
        Slope.CopyFrom(source.Slope);
    }

    public void CopyClockFrom(History source)
    {
        Time = source.Time;
        LastStep = source.LastStep;
        ContactTime = source.ContactTime;
    }

    /// <summary>Whether <see cref="TakeSlopesFrom"/> would change nothing. A winch or a new mesh between the two makes it false.</summary>
    public bool FollowsFrom(History before)
    {
        bool follows = true;
        for (int node = 0; node < Now.Position.Length; node++)
        {
            follows &= Slope.Velocity[node] == SlopeOf(Now.Velocity[node], before.Now.Velocity[node])
                && Slope.Acceleration[node] == SlopeOf(Now.Acceleration[node], before.Now.Acceleration[node]);
        }

        return follows;
    }

    /// <summary>Sets the slopes of the velocity and the acceleration, as a step from an earlier history does.</summary>
    public void TakeSlopesFrom(History before)
    {
        for (int node = 0; node < Now.Position.Length; node++)
        {
            Slope.Velocity[node] = SlopeOf(Now.Velocity[node], before.Now.Velocity[node]);
            Slope.Acceleration[node] = SlopeOf(Now.Acceleration[node], before.Now.Acceleration[node]);
        }
    }

    private Node SlopeOf(Node now, Node before) => All(1 / LastStep) * (now - before);
}
