using Basics;
using RodSolver;

namespace RodModel.Coupling;

/// <summary>
/// Carries the loads on the driven points ahead, for a floater that holds them over a step. It goes by their change over the last
/// communication step. Unlike the slope of a substep, that cannot magnify a snap by more than the lead, and adds no impulse over a run.
/// </summary>
/// <param name="steps">How far ahead.</param>
internal sealed class ForceLead(double steps, Layout layout)
{
    // At the communication point before the present one.
    private readonly (Vec3 Force, Vec3 Moment)[] atPoints = new (Vec3, Vec3)[layout.EndsAt.Length];
    private readonly (Vec3 Force, Vec3 Moment)[] onCarriers = new (Vec3, Vec3)[layout.Carriers.Length];
    private bool hasStepped;

    /// <summary>To be called before each step.</summary>
    public void Remember(MooringRun run)
    {
        for (int carrier = 0; carrier < onCarriers.Length; carrier++)
        {
            onCarriers[carrier] = ForceAndMoment(run.LoadOn(carrier));
            foreach (int point in layout.Carriers[carrier].Points)
            {
                atPoints[point] = ForceAndMoment(run.LoadAt(point));
            }
        }

        hasStepped = true;
    }

    public SupportLoad AtPoint(int point, in SupportLoad now) => Ahead(now, atPoints[point]);

    public SupportLoad OnCarrier(int carrier, in SupportLoad now) => Ahead(now, onCarriers[carrier]);

    public void Exchange(StateExchange exchange)
    {
        using StateExchange.OpenSection section = exchange.Section("lead");
        exchange.Value(ref hasStepped);
        foreach ((Vec3 Force, Vec3 Moment)[] loads in new[] { atPoints, onCarriers })
        {
            foreach (ref (Vec3 Force, Vec3 Moment) load in loads.AsSpan())
            {
                exchange.Value(ref load.Force);
                exchange.Value(ref load.Moment);
            }
        }
    }

    private static (Vec3 Force, Vec3 Moment) ForceAndMoment(in SupportLoad load) => (load.Force, load.Moment);

    private SupportLoad Ahead(in SupportLoad now, in (Vec3 Force, Vec3 Moment) before)
    {
        if (!hasStepped)
        {
            return now;
        }

        return now with
        {
            Force = now.Force + steps * (now.Force - before.Force),
            Moment = now.Moment + steps * (now.Moment - before.Moment),
        };
    }
}
