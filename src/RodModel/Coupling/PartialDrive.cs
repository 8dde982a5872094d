using RodSolver;

namespace RodModel.Coupling;

/// <summary>Drives one group after another on one thread. It places only the carriers that a group hangs from, and none twice.</summary>
internal sealed class PartialDrive
{
    private readonly Drive drive;
    private readonly int[][] carriersOf;
    private readonly (long Plan, double Time)[] placed;

    /// <param name="points">Those of each group.</param>
    public PartialDrive(Drive drive, Carrier[] carriers, int[][] points)
    {
        this.drive = drive;
        ILookup<int, int> carriersAt = carriers.Index()
            .SelectMany(carrier => carrier.Item.Points.Select(point => (Point: point, Carrier: carrier.Index)))
            .ToLookup(held => held.Point, held => held.Carrier);
        carriersOf = [.. points.Select(ofGroup => ofGroup.SelectMany(point => carriersAt[point]).Distinct().ToArray())];
        placed = new (long, double)[carriers.Length];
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
