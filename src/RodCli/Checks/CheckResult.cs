using RodCli.Sweep;

namespace RodCli.Checks;

/// <summary>The verdicts of all designs of a check, and all that qualifies them.</summary>
internal sealed class CheckResult
{
    /// <param name="rows">One for each run of the plan.</param>
    /// <param name="ofInput">Those of reading the case and the table.</param>
    public CheckResult(Assessment[] designs, SweepPlan plan, SweepRow[] rows, Caveat[] ofInput)
    {
        Designs = designs;
        Runs = [.. plan.Runs.Zip(rows)];
        IEnumerable<Caveat> ofDesigns = designs.Index()
            .SelectMany(design => design.Item.Caveats, (design, caveat) => (design.Index, caveat))
            .GroupBy(found => found.caveat, found => $"{found.Index + 1}")
            .SelectMany(alike => alike.Count() == designs.Length ? [alike.Key]
                : Caveat.About(alike, alike.Key.Severity, alike.Key.Key, numbers => $"Design {numbers}: {alike.Key.Text}"));
        Caveats = [.. ofInput.Concat(ofDesigns).OrderBy(caveat => caveat.Severity)];
    }

    /// <summary>At least one.</summary>
    public Assessment[] Designs { get; }

    public (SweepRun Run, SweepRow Row)[] Runs { get; }

    /// <summary>The gravest first.</summary>
    public Caveat[] Caveats { get; }

    public bool Passes => Array.TrueForAll(Designs, design => design.Passes);

    public IEnumerable<string> Sources => Designs.SelectMany(design => design.Sources()).Distinct();

    /// <summary>Empty if there is only one design.</summary>
    public string TitleOf(Assessment design) =>
        Designs.Length == 1 ? "" : $"Design {Array.IndexOf(Designs, design) + 1}: {design.Design.Title}";
}
