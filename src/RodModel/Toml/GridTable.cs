using System.Text;
using RodModel.Cases;
using RodModel.Text;
using RodSolver;

namespace RodModel.Toml;

/// <summary>The table [seabed.grid]. A large grid keeps its depths in one text, which reads a hundred times as fast as a list.</summary>
internal static class GridTable
{
    public static SeabedGrid? Read(TomlTable table, Action<string> warn)
    {
        if (table["file"] is { } file)
        {
            string path = TextFile.Beside(file.Place.File, file.Text);
            return File.Exists(path) ? GridFile.Read(path, warn) : throw file.Refusal($"there is no file {path}");
        }

        (TomlValue? givenX, TomlValue? givenY, TomlValue? depths) = (table.Required("x"), table.Required("y"), table.Required("depths"));
        if (givenX is null || givenY is null || depths is null)
        {
            return null;
        }

        double[] x = GridFile.Rising(givenX.Place, givenX.Row(givenX.Items.Count), "x");
        double[] y = GridFile.Rising(givenY.Place, givenY.Row(givenY.Items.Count), "y");
        GridFile.CheckSize(table.Place, x.Length, y.Length);
        if (depths.Content is string text)
        {
            // TOML drops the line break after the opening quotes.
            return new(x, y, GridFile.ReadRows(text, depths.Place with { Line = depths.Place.Line + 1 }, x.Length, y.Length));
        }

        return depths.Items.Count == y.Length ? new(x, y, [.. depths.Items.SelectMany(row => row.Row(x.Length))])
            : throw depths.Refusal($"expected {y.Length} rows, one for each y");
    }

    public static string DepthsText(SeabedGrid grid)
    {
        var text = new StringBuilder("'''\n");
        foreach (double[] row in grid.Depths.Chunk(grid.X.Length))
        {
            text.AppendJoin(' ', row).Append('\n');
        }

        return text.Append("'''").ToString();
    }
}
