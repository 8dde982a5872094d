using System.Text.RegularExpressions;
using RodModel.Text;
using RodSolver;

namespace RodModel.Toml;

/// <summary>
/// Refuses a case file with too many tables of one kind by their headers alone, since parsing it would take seconds and gigabytes. Tables
/// that are written inline are counted when the case is checked.
/// </summary>
internal static partial class TableCounts
{
    private static readonly Dictionary<string, ListLimit> LimitsByKey = new(StringComparer.OrdinalIgnoreCase)
    {
        ["motion"] = ListLimit.Motions,
        ["load"] = ListLimit.Loads,
        ["external"] = ListLimit.ExternalLoads,
        ["failure"] = ListLimit.Failures,
        ["rao"] = ListLimit.Raos,
        ["waves.component"] = ListLimit.Waves,
        ["types"] = ListLimit.Types,
        ["points"] = ListLimit.Points,
        ["bodies"] = ListLimit.Platforms,
        ["lines"] = ListLimit.Sections,
        ["rods"] = ListLimit.Sections,
    };

    public static void Check(string text, string file)
    {
        foreach (IGrouping<string, Match> headers in Header().Matches(text).GroupBy(KeyOf, StringComparer.OrdinalIgnoreCase))
        {
            if (LimitsByKey.GetValueOrDefault(headers.Key) is { } limit && headers.ElementAtOrDefault(limit.Most) is { } extra)
            {
                var place = new Place(file, text.AsSpan(0, extra.Index).Count('\n') + 1);
                throw place.Error($"{headers.Key}: {limit.Excess(headers.Count())}");
            }
        }
    }

    private static string KeyOf(Match header) => header.Groups["key"].Value;

    /// <summary>[[key]] or [key.NAME].</summary>
    [GeneratedRegex(@"^[ \t]*\[(?:\[(?<key>[\w.]+)\]|(?<key>\w+)\.[\w-]+)\]", RegexOptions.Multiline)]
    private static partial Regex Header();
}
