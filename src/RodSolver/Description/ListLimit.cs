namespace RodSolver;

/// <summary>The most items that a list of a model may have. All limits lie far above real use.</summary>
/// <param name="Items">What is counted, in the plural.</param>
/// <param name="Reason">Why there is a limit.</param>
/// <param name="Cure">What to do instead, as a sentence with no full stop.</param>
internal sealed record ListLimit(int Most, string Items, string Reason, string Cure)
{
    private const string AddsVariables = "each adds variables that the host must hold";
    private const string SummedInEachStep = "all are summed in every step";
    private const string CopiedWithCase = "they are copied into the FMU and read at each start";
    private const string SplitTheCase = "Give moorings that are not joined a case each";
    private const string ThinOut = "Leave out rows that lie on a straight line between others";

    public static readonly ListLimit Sections = new(Limits.Sections, "lines, rods and sections",
        "each has a mesh and variables of its own", "Join sections of one type, and give buoyancy modules as modules");

    public static readonly ListLimit Points = new(Limits.Points, "points and free bodies", AddsVariables, SplitTheCase);
    public static readonly ListLimit Platforms = new(2_000, "bodies", AddsVariables, SplitTheCase);
    public static readonly ListLimit Types = new(10_000, "types", "each is read and checked", "Remove those that no line uses");
    public static readonly ListLimit Loads = new(10_000, "loads", SummedInEachStep, "Give an even load as the mass of a section");
    public static readonly ListLimit ExternalLoads = new(10_000, "external loads", SummedInEachStep, "Add up those on one point or body");
    public static readonly ListLimit Failures = new(4_000, "failures", "each adds a spare point", "Give a line end one at most");
    public static readonly ListLimit Motions = new(10_000, "motions", SummedInEachStep, "Give their sum as a motion file, with --input");
    public static readonly ListLimit Raos = new(10_000, "operators", "all are searched for each wave", "Give fewer headings");
    public static readonly ListLimit Waves = new(Limits.WaveComponents, "waves", SummedInEachStep, "Give a spectrum or a record");
    public static readonly ListLimit GrowthBands = new(10_000, "bands of growth", "each may start a section", "Join those that are alike");
    public static readonly ListLimit TableRows = new(1_000_000, "rows", CopiedWithCase, ThinOut);

    public static readonly ListLimit MaterialRows =
        new(1_000_000, "rows in the tables of all sections", "each section has its own copy of its type's tables", ThinOut);

    public static readonly ListLimit Stations = new(100_000, "stations on all lines together", AddsVariables, "Lower run.stations");

    /// <param name="subject">The name of the list or of the key that fills it.</param>
    /// <exception cref="InputException">There are too many.</exception>
    public void Check(string subject, long count)
    {
        if (count > Most)
        {
            throw new InputException($"{subject}: {Excess(count)}", subject);
        }
    }

    public string Excess(long count) =>
        FormattableString.Invariant($"there are {count} {Items}, and the limit is {Most}, as {Reason}. {Cure}.");
}
