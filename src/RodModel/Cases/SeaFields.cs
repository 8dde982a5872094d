using RodSolver;

namespace RodModel.Cases;

/// <summary>The keys of a record of waves, in the manner of <see cref="Fields"/>.</summary>
internal static class SeaFields
{
    public static readonly FieldList<WaveRecord> Record = new()
    {
        Edition.Second,
        { "heading", "rad", "Direction of travel, from x towards y", r => r.Heading, (r, v) => r with { Heading = v } },
        {
            "shortestPeriod", "s", "Shorter waves of the record are left out; 0 chooses it",
            r => r.ShortestPeriod, (r, v) => r with { ShortestPeriod = v }
        },
    };
}
