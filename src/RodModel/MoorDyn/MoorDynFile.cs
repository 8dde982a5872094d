using FmuSlave;
using RodModel.Text;

namespace RodModel.MoorDyn;

/// <summary>A MoorDyn input file as sections of data rows, and the warnings that reading it gives.</summary>
internal sealed class MoorDynFile
{
    /// <summary>MoorDyn skips this many rows at the head of a side file.</summary>
    public const int SideFileHead = 3;
    private const int MostRows = 50_000;
    private const int MostIncludes = 100;

    // The widest table, that of bodies. What follows is a remark.
    private const int MostColumns = 14;

    private readonly ILookup<MoorDynSection, MoorDynRow> sections;
    private readonly List<string> warnings = [];
    private readonly Dictionary<string, string> cures = [];
    private readonly List<(MoorDynSection Section, MoorDynRow Row)> labels = [];
    private readonly HashSet<string> said = [];
    private readonly Dictionary<MoorDynSection, ILookup<string, MoorDynRow>> rowsByName = [];
    private int includes;

    public MoorDynFile(string text, string path)
    {
        Path = path;
        (MoorDynSection Section, MoorDynRow Row)[] rows =
            [.. MoorDynLayout.DataRows([.. WithIncludes(text, path)], this).Take(MostRows + 1)];
        if (rows.Length > MostRows)
        {
            throw rows[^1].Row.Place.Error($"the limit is {MostRows} rows of data, as all are held in memory. Remove unused ones.");
        }

        bool commas = Numbers.HaveDecimalCommas(rows.Where(row => row.Section < MoorDynSection.Outputs)
            .SelectMany(row => row.Row.Columns.Take(row.Section == MoorDynSection.Options ? 1 : MostColumns))
            .SelectMany(column => column.Split('|')));
        sections = rows.ToLookup(row => row.Section, row => row.Row with { DecimalComma = commas });
        MoorDynCounts.Check(this);
    }

    public string Path { get; }

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>As <see cref="Cases.Case.Cures"/>.</summary>
    public IReadOnlyDictionary<string, string> Cures => cures;

    public IEnumerable<MoorDynRow> this[MoorDynSection section] => sections[section];

    /// <summary>The rows of names and of units under a header.</summary>
    public IEnumerable<MoorDynRow> LabelsOf(MoorDynSection section) => labels.Where(row => row.Section == section).Select(row => row.Row);

    public void AddLabel(MoorDynSection section, MoorDynRow row) => labels.Add((section, row));

    /// <param name="cure">The parameter, or the start of its name, whose setting makes the warning untrue.</param>
    public void Warn(MoorDynRow? row, string message, string? cure = null)
    {
        string warning = row?.Place.Says(message) ?? $"{Path}: {message}";
        Warn(warning);
        if (cure is not null)
        {
            cures[warning] = cure;
        }
    }

    /// <summary>Says each thing once.</summary>
    public void Warn(string warning)
    {
        if (said.Add(warning))
        {
            warnings.Add(warning);
        }
    }

    /// <summary>The path of a file that a row names.</summary>
    public string Beside(string name) => TextFile.Beside(Path, name);

    /// <summary>The rows of numbers in a file that a row names. Below its head, a row that is partly numbers is refused.</summary>
    /// <param name="units">Those of the columns that it must have.</param>
    public MoorDynRow[] SideFile(MoorDynRow row, string name, string what, string[] units)
    {
        int columns = units.Length;
        string path = Beside(name);
        if (!File.Exists(path))
        {
            string expected = name.Contains(',') ? Numbers.Expectation(name) : "expected a number, or a table in a file beside this one";
            throw row.Place.Error($"{what} = {Wording.Quote(name)}: {expected}.");
        }

        MoorDynRow[] all = [.. MoorDynRow.Split(TextFile.Read(path), path)];
        MoorDynRow[] rows = Array.FindAll(all, candidate => IsTableRow(candidate, columns));
        if (rows.Length == 0)
        {
            throw row.Place.Error($"{what}: {path} has no row of {columns} numbers.");
        }

        new HeadingUnits(all.Take(rows[0].Place.Line - 1).Select(above => (above.Place, above.Text))).RefuseOthers(units);
        if (Array.Find(rows, candidate => candidate.Count < columns) is { } narrow)
        {
            throw narrow.Place.Error($"{what}: expected {columns} numbers, but found {Wording.Quote(narrow.Text.Trim())}.");
        }

        bool commas = Numbers.HaveDecimalCommas(rows.SelectMany(found => found.Columns));
        rows = [.. rows.Select(found => found with { DecimalComma = commas })];
        if (Array.Find(rows, found => found.Place.Line <= SideFileHead && found.Number(1, what) != 0) is { } early)
        {
            Warn(early, $"this row of {what} is read, though MoorDyn skips the first {SideFileHead} rows of such a file.");
        }

        return rows;
    }

    /// <summary>The rows of a table by their ID.</summary>
    public OrderedDictionary<int, MoorDynRow> ById(MoorDynSection section, string what)
    {
        OrderedDictionary<int, MoorDynRow> rows = [];
        foreach (MoorDynRow row in this[section].Where(row => !rows.TryAdd(row.Whole(0, what + " ID"), row)))
        {
            throw row.Refusal(0, what + " ID", $"line {rows[row.Whole(0, what)].Place.Line} has this ID too");
        }

        return rows;
    }

    /// <summary>The row of the line type or rod type that a row names in its second column.</summary>
    public MoorDynRow TypeOf(MoorDynRow user, MoorDynSection types, string what)
    {
        rowsByName[types] = rowsByName.GetValueOrDefault(types) ?? this[types].ToLookup(row => row[0], StringComparer.OrdinalIgnoreCase);
        IEnumerable<MoorDynRow> named = rowsByName[types][user[1]];
        MoorDynRow first = VariableTable.Match(named, user[1], row => row[0])
            ?? throw user.Refusal(1, what, $"no type has this name. {Wording.Suggest(user[1], this[types].Select(row => row[0]))}");
        MoorDynRow last = named.Last(row => row[0] == first[0]);
        if (!last.Columns.SequenceEqual(first.Columns))
        {
            Warn(last, $"the {what} {first[0]} is defined twice. The first, on line {first.Place.Line}, is taken, as in OpenFAST; "
                + "MoorDyn-C takes the last.");
        }

        return first;
    }

    private static bool IsTableRow(MoorDynRow row, int columns) => row.Place.Line <= SideFileHead
        ? row.Count >= columns && row.Columns.Take(columns).All(column => Numbers.IsNumber(column))
        : row.Columns.Take(columns).Any(column => Numbers.IsNumber(column));

    /// <summary>OpenFAST puts another file in the place of a row that is its name after an @.</summary>
    private IEnumerable<MoorDynRow> WithIncludes(string text, string path) => MoorDynRow.Split(text, path).SelectMany(row =>
    {
        string line = MoorDynRow.WithoutComment(row.Text).Trim();
        if (!line.StartsWith('@'))
        {
            return [row];
        }

        string included = TextFile.Beside(path, line[1..].Trim(' ', '\t', '"', '\''));
        if (!File.Exists(included))
        {
            Warn(row, $"there is no file {included} to include here, so any rows that it holds are missing.");
            return [];
        }

        return ++includes <= MostIncludes ? WithIncludes(TextFile.Read(included), included)
            : throw row.Place.Error($"more than {MostIncludes} files are included. Does one include itself?");
    });
}
