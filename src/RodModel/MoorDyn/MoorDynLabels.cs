using System.Text.RegularExpressions;
using FmuSlave;
using RodModel.Text;

namespace RodModel.MoorDyn;

/// <summary>Refuses what MoorDyn would pass over, but shows that a file means another system than the one that we would solve.</summary>
internal static partial class MoorDynLabels
{
    /// <summary>The force on a point is left out: its label says kN by habit, and it gets a warning of its own.</summary>
    private static readonly (MoorDynSection Section, string[] Units)[] Tables =
    [
        (MoorDynSection.LineTypes, ["m", "kg/m", "N", "N.s", "N.m2"]),
        (MoorDynSection.RodTypes, ["m", "kg/m"]),
        (MoorDynSection.Bodies, ["m", "deg", "kg", "kg.m2", "m3", "m2"]),
        (MoorDynSection.Rods, ["m"]),
        (MoorDynSection.Points, ["m", "kg", "m3", "m2"]),
        (MoorDynSection.Lines, ["m"]),
        (MoorDynSection.Failure, ["s", "N"]),
        (MoorDynSection.ExternalLoads, ["N", "N.s/m", "N.s2/m2"]),
        (MoorDynSection.SyropeStart, ["N"]),
    ];

    public static void CheckUnits(MoorDynFile file)
    {
        foreach ((MoorDynSection section, string[] units) in Tables.Where(table => file[table.Section].Any()))
        {
            foreach (MoorDynRow row in file.LabelsOf(section))
            {
                CheckUnits(row, units, file[section]);
            }
        }
    }

    /// <summary>A table that names points or lines is a part of the system. Any other rows, such as notes, only get a warning.</summary>
    public static void CheckUnknownSections(MoorDynFile file)
    {
        MoorDynRow[] rows = [.. file[MoorDynSection.Unknown].Where(row => row.Count >= 2)];
        HashSet<string> ids = [.. file[MoorDynSection.Points].Concat(file[MoorDynSection.Lines]).Select(row => row[0])];
        ILookup<string, MoorDynRow> labels = file.LabelsOf(MoorDynSection.Unknown).ToLookup(row => row.Header);
        bool NamesAnObject(MoorDynRow row) => Array.Exists(row.Columns, NumberedObject().IsMatch)
            || labels[row.Header].Append(row).Any(text => ObjectWord().IsMatch(text.Text))
            || (ids.Contains(row[0]) && row.Columns.Skip(1).Any(column => column.Split(',').All(ids.Contains)));
        if (Array.Find(rows, row => !EndOfFile().IsMatch(row.Header) && IsTableRow(row) && NamesAnObject(row)) is { } part)
        {
            throw part.Place.Error($"the section {Wording.Quote(part.Header)} is unknown, but this row of it names points or lines, so "
                + "without it another system would be solved. Correct its header, or remove the section to run without it.");
        }

        if (rows is [MoorDynRow first, ..])
        {
            file.Warn(first, "this row and any after it are under no known header, and are not read.");
        }
    }

    private static bool IsTableRow(MoorDynRow row)
    {
        static bool IsValue(string column) =>
            NumberedObject().IsMatch(column) || column.Split(',', '|').All(part => Numbers.IsNumber(part));
        return IsValue(row[0]) && 2 * row.Columns.Count(IsValue) >= row.Count;
    }

    private static void CheckUnits(MoorDynRow row, string[] units, IEnumerable<MoorDynRow> data)
    {
        foreach ((int column, string label) in HeadingUnits.LabelsOf(row.Text.Trim().Replace('\t', ' ')).Index())
        {
            bool IsZero(MoorDynRow values) => values.Count > column && Numbers.TryParse(values[column], out double value) && value == 0;
            string unit = HeadingUnits.InBrackets(label) ?? "";
            if (Array.Find(units, own => HeadingUnits.IsOther(unit, own)) is { } expected && !data.All(IsZero))
            {
                throw row.Place.Error($"column {column + 1} has the unit {Wording.Quote(unit)}, but MoorDyn reads {expected} there "
                    + $"whatever the label says. Give the values in {expected}, and write ({expected}) here.");
            }
        }
    }

    [GeneratedRegex(@"^(P|POINT|C|CON|CONNECT|L|LINE|R|ROD|B|BODY)[0-9]+[AB]?$", RegexOptions.IgnoreCase)]
    private static partial Regex NumberedObject();

    [GeneratedRegex(@"\b(point|line|rod|bod[yi]|attach|node|connect|object|fixed|coupled|vessel)", RegexOptions.IgnoreCase)]
    private static partial Regex ObjectWord();

    /// <summary>A header that only closes the last section. Old rows are often kept below it.</summary>
    [GeneratedRegex(@"^$|^(the )?end\b|need this line", RegexOptions.IgnoreCase)]
    private static partial Regex EndOfFile();
}
