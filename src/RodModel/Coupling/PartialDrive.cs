using RodSolver;

namespace RodModel.Coupling;

/// <summary>Drives one group after another on one thread. It places only the carriers that a group hangs from, and none twice.</summary>
/// <param name="carriersOf">Those of each group.</param>
internal sealed class PartialDrive(Drive drive, int[][] carriersOf, int carrierCount)
{
    private readonly (long Plan, double Time)[] placed = new (long, double)[carrierCount];

    /// <summary>The carriers of each of a simulation's groups.</summary>
    public static int[][] CarriersOf(Simulation simulation, Layout layout)
    {
        ILookup<int, int> carriersAt = layout.Carriers.Index()
            .SelectMany(carrier => carrier.Item.Points.Select(point => (Point: point, Carrier: carrier.Index)))
            .ToLookup(held => held.Point, held => held.Carrier);
        return [.. simulation.Groups.Select(run => run.Group.Points.SelectMany(point => carriersAt[point]).Distinct().ToArray())];
    }

    /// <param name="whole">The same one in each call.</param>
    public void Apply(int group, double time, Boundary whole)
    {
        foreach (int carrier in carriersOf[group])
        {
            if (placed[carrier] != (drive.PlanNumber, time))
            {
                drive.Place(carrier, time, whole);
                placed[carrier] = (drive.PlanNumber, time);
            }
        }

        drive.ApplyOthers(time, whole);
    }
}
