using System.Text;

namespace RodFmu.Studies;

/// <summary>A page of the manual whose tables and figures, between its markers, are made by running studies.</summary>
internal sealed class ManualPage(string name)
{
    private readonly StringBuilder part = new();

    /// <summary>Runs the chosen studies, or all. One that lacks its data or its peer leaves its part as it is.</summary>
    /// <returns>The exit code.</returns>
    public int Regenerate(string[] chosen, Dictionary<string, Action<ManualPage>> studies)
    {
        if (chosen.Except(studies.Keys).FirstOrDefault() is { } unknown)
        {
            Console.Error.WriteLine($"error: {unknown} is no study. {Wording.Suggest(unknown, studies.Keys)}");
            return 2;
        }

        foreach (string study in chosen.Length > 0 ? chosen : [.. studies.Keys])
        {
            Console.WriteLine($"## {study}");
            try
            {
                part.Clear();
                studies[study](this);
                Console.WriteLine(part);
                Store(study);
            }
            catch (AbsentException absent)
            {
                Console.WriteLine($"Skipped. {absent.Reason}\n");
            }
        }

        return 0;
    }

    public ManualPage Text(string markdown)
    {
        part.Append('\n').Append(markdown).Append('\n');
        return this;
    }

    public ManualPage Table(string[] heading, IEnumerable<string[]> rows) =>
        Text(string.Join('\n', rows.Prepend([.. heading.Select(_ => "---")]).Prepend(heading)
            .Select(row => $"| {string.Join(" | ", row)} |")));

    public ManualPage Figures(params (string File, string Caption, Chart Chart)[] figures)
    {
        Array.ForEach(figures,
            figure => File.WriteAllText(Repository.PathOf($"docs/figures/{figure.File}.svg"), figure.Chart.ToSvg(440, 320)));
        return Text(string.Join('\n', figures.Select(figure => $"![{figure.Caption}](figures/{figure.File}.svg)")));
    }

    private void Store(string study)
    {
        string path = Repository.PathOf("docs/" + name);
        string[] around = File.ReadAllText(path).Split($"<!-- {study} -->", 2);
        File.WriteAllText(path,
            $"{around[0]}<!-- {study} -->\n{part}\n{around[1][around[1].IndexOf("<!-- end -->", StringComparison.Ordinal)..]}");
    }
}
