using FmuSlave;
using RodModel.Text;

namespace RodModel.Cases;

/// <summary>A column of a record of waves or of current, with the names that it may have in a file.</summary>
internal sealed record SeaColumn(string Unit, params string[] Names)
{
    /// <summary>Numbers from files are kept to this, in SI units, so that a long record fits in a case file.</summary>
    public const double Resolution = 1e-6;
    public const double LatestTime = 1e9;
    public static readonly SeaColumn Time = new("s", "time", "t");
    private const int Decimals = 6;

    /// <summary>Whether it is zero where a file has none.</summary>
    public bool IsOptional { get; init; }

    /// <returns>Null unless the file names all columns that are not optional.</returns>
    public static List<NumberRow>? ReadNamed(string text, string path, SeaColumn[] columns, Action<string> warn)
    {
        bool IsName(string name) => Array.Exists(columns, column => column.Names.Contains(name, StringComparer.OrdinalIgnoreCase));
        if (CsvHeading.Find(new(text, ',', new(path, 1)), IsName) is not { } heading)
        {
            return null;
        }

        string?[] names = Array.ConvertAll(columns, column => column.NameAmong(heading.Columns));
        if (columns.Where((column, index) => !column.IsOptional && names[index] is null).Any())
        {
            return null;
        }

        var file = new CsvFile(text, path, IsName);
        // A misspelt name must not turn an optional column to zero.
        bool hasOptional = Array.Exists(columns, column => column.IsOptional);
        if (hasOptional && Array.Find(file.Columns, found => !found.IsText && !IsName(found.Name)) is { } other)
        {
            string suggestion = Wording.Suggest(other.Name, columns.Select(column => column.Names[0]));
            throw file.Heading.Error($"the column {Wording.Quote(other.Name)} is unknown. {suggestion}");
        }

        double[]?[] values = [.. columns.Zip(names, (column, name) => name is null ? null : file.Values(name, column.Unit))];
        List<NumberRow> rows =
            [.. file.Rows.Select((row, index) => new NumberRow(row.Place, Array.ConvertAll(values, all => all?[index] ?? 0)))];
        file.Warnings.ToList().ForEach(warn);
        return rows;
    }

    public static NumberRow Rounded(NumberRow row) =>
        row with { Values = Array.ConvertAll(row.Values, value => Math.Round(value, Decimals) + 0.0) };

    public static void CheckSize(NumberRow row, int column, string name, double most, string unit)
    {
        if (!(Math.Abs(row[column]) <= most))
        {
            throw row.Place.Error($"{name} = {row[column]}: expected at most {most:G6} {unit} in size.");
        }
    }

    private string? NameAmong(CsvColumn[] found) => Array.Find(Names, name => Array.Exists(found, column => column.Is(name)));
}
