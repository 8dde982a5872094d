using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Dynamics;
using RodSolver.Evaluations;
using RodSolver.Results;

namespace RodSolver.Running;

// A group's results at the time to which it was advanced: those of its last step, or of its outlook if that step lies ahead.
internal sealed partial class GroupRun
{
    public double Time => Ahead?.Time ?? History.Time;

    public Kinematics Motion => Ahead?.Motion ?? History.Now;

    public Totals Totals => Ahead?.Totals ?? Survey.Totals;

    private Outlook? Ahead => Outlook is { IsActive: true } ? Outlook : null;

    /// <summary>What a line exerts on the point at an end, by the index of <see cref="Boundary.Directions"/>.</summary>
    public SupportLoad LoadAt(int lineEnd)
    {
        if (Structure.Network.IsHeld(Structure.Network.JunctionAt(lineEnd)))
        {
            return Ahead is { } outlook ? Lookahead!.Loads.At(outlook.Time, lineEnd) : Stepper.SupportLoads[lineEnd];
        }

        return new() { Force = Ahead?.EndForce(lineEnd) ?? Survey.EndForce(lineEnd) };
    }

    public Vec3 PositionOf(int point)
    {
        if (Structure.Rigid?.PlaceOf(point) is { } onBody)
        {
            return onBody.In(Motion.Position);
        }

        if (Structure.NodeOf(point) is >= 0 and var node)
        {
            return Motion.Position[node].ToVec3();
        }

        return (Ahead is null ? Structure.Boundary : Lookahead!.Given).Positions[point];
    }

    public LineSample Sample(int line, double s) => Ahead?.Sample(line, s) ?? Survey.Sample(line, s);

    public LineSummary Summary(int line) => Ahead?.Summary(line) ?? Survey.Summary(line);

    public void Read(int line, StationBatch stations)
    {
        stations.Clear();
        if (Ahead is { } outlook)
        {
            outlook.AddTo(stations, line);
        }
        else
        {
            stations.Add(Survey, line, weight: 1);
        }
    }

    public void Read(int line, LineProbe probe)
    {
        probe.Clear();
        if (Ahead is { } outlook)
        {
            outlook.AddTo(probe, line);
        }
        else
        {
            probe.Add(Survey, line, weight: 1);
        }
    }
}
