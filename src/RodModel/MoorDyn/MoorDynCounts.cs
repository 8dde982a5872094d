using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Refuses a MoorDyn file with too many rows in a section, before any of them is read.</summary>
internal static class MoorDynCounts
{
    private static readonly (MoorDynSection Section, ListLimit Limit)[] LimitsBySection =
    [
        (MoorDynSection.LineTypes, ListLimit.Types),
        (MoorDynSection.RodTypes, ListLimit.Types),
        (MoorDynSection.Bodies, ListLimit.Platforms),
        (MoorDynSection.Rods, ListLimit.Sections),
        (MoorDynSection.Points, ListLimit.Points),
        (MoorDynSection.Lines, ListLimit.Sections),
        (MoorDynSection.Failure, ListLimit.Failures),
        (MoorDynSection.ExternalLoads, ListLimit.ExternalLoads),
    ];

    public static void Check(MoorDynFile file)
    {
        foreach ((MoorDynSection section, ListLimit limit) in LimitsBySection)
        {
            if (file[section].ElementAtOrDefault(limit.Most) is { } extra)
            {
                throw extra.Place.Error(limit.Excess(file[section].Count()));
            }
        }
    }
}
