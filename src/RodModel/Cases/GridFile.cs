using FmuSlave;
using RodModel.Text;
using RodSolver;

namespace RodModel.Cases;

/// <summary>
/// Reads a grid of depths in the form of MoorDyn-C or of OpenFAST, told apart by content, and the rows of one in a case file.
/// </summary>
internal sealed class GridFile
{
    // Depths are kept to 0.1 mm, so that a large grid fits in a case file.
    private const int Decimals = 4;
    private const string Separators = " \t,;";
    private readonly string text;
    private readonly List<double> numbers = [];
    private int next;
    private Place place;

    /// <param name="first">Where the text starts.</param>
    private GridFile(string text, Place first)
    {
        this.text = text;
        place = first with { Line = first.Line - 1 };
    }

    public static SeabedGrid Read(string path, Action<string> warn)
    {
        var reader = new GridFile(TextFile.Read(path, TextFile.MostTableBytes), new(path, 1));
        reader.RefuseOtherUnits();
        bool isOpenFast = reader.text.Contains("nGridX", StringComparison.OrdinalIgnoreCase);
        (double[] x, double[] y, double[] depths) = isOpenFast ? reader.ReadOpenFast() : reader.ReadC();
        if (!reader.NextLine().IsEmpty)
        {
            throw reader.place.Error($"the grid of {x.Length} by {y.Length} is complete before this row.");
        }

        double sign = Array.TrueForAll(depths, depth => depth <= 0) ? -1 : 1;
        if (sign < 0)
        {
            warn(new Place(path, 1).Says($"all of this seabed would lie above the water, so the sign of its values is reversed. "
                + (isOpenFast ? "OpenFAST expects depths, which are positive." : "MoorDyn-C expects z, which is negative.")));
        }

        return new(x, y, Array.ConvertAll(depths, depth => Math.Round(sign * depth, Decimals) + 0.0));
    }

    /// <summary>A row of depths for each y.</summary>
    public static double[] ReadRows(string text, Place first, int columns, int rows)
    {
        var reader = new GridFile(text, first);
        reader.RefuseOtherUnits();
        double[] depths = [.. Enumerable.Range(0, rows).SelectMany(_ => reader.Row(columns, "depths, one for each x"))];
        return reader.NextLine().IsEmpty ? depths
            : throw reader.place.Error($"the grid has {rows} values of y, so this row is one too many.");
    }

    public static void CheckSize(Place place, double columns, double rows)
    {
        if (!(double.IsInteger(columns) && double.IsInteger(rows) && columns >= 1 && rows >= 1))
        {
            throw place.Error($"a grid of {columns} by {rows}: expected whole numbers from 1.");
        }

        if (columns * rows > SeabedGrid.MostDepths)
        {
            throw place.Error($"a grid of {columns} by {rows} is above the limit of {SeabedGrid.MostDepths} depths, "
                + "which keeps it small enough for the case inside an FMU. Crop it.");
        }
    }

    public static double[] Rising(Place place, double[] axis, string name)
    {
        for (int index = 1; index < axis.Length; index++)
        {
            if (!(axis[index] > axis[index - 1]))
            {
                throw place.Error($"{name} = {axis[index]}: the grid must rise in {name}, but the value before is {axis[index - 1]}.");
            }
        }

        return axis;
    }

    /// <summary>They may stand in the title, or in a remark on one of the first rows.</summary>
    private void RefuseOtherUnits()
    {
        const int HeadLines = 20, LongestRemark = 500;
        IEnumerable<string> head = text.Split('\n', HeadLines + 1).Take(HeadLines)
            .Select(line => line[^Math.Min(line.Length, LongestRemark)..]);
        new HeadingUnits(head, place with { Line = place.Line + 1 }).RefuseOthers("m");
    }

    /// <summary>A title; nGridX; nGridY; a row of x; then for each y, that y and its depths.</summary>
    private (double[], double[], double[]) ReadOpenFast()
    {
        double columns = Count("nGridX"), rows = Count("nGridY");
        CheckSize(place, columns, rows);
        double[] x = Axis((int)columns, "x"), y = new double[(int)rows], depths = new double[x.Length * y.Length];
        for (int row = 0; row < y.Length; row++)
        {
            Row(x.Length + 1, "numbers, a y and a depth for each x").CopyTo(1, depths, row * x.Length, x.Length);
            y[row] = numbers[0];
            Rising(place, y[Math.Max(row - 1, 0)..(row + 1)], "y");
        }

        return (x, y, depths);
    }

    /// <summary>The two counts; a row of x; a row of y; then x, y and z of each grid point.</summary>
    private (double[], double[], double[]) ReadC()
    {
        Row(2, "counts, of x and of y, or a grid in OpenFAST's form with nGridX");
        (double columns, double rows) = (numbers[0], numbers[1]);
        CheckSize(place, columns, rows);
        double[] x = Axis((int)columns, "x"), y = Axis((int)rows, "y"), depths = new double[x.Length * y.Length];
        Array.Fill(depths, double.NaN);
        string expected = $"numbers, the x, y and z of one of the {depths.Length} grid points";
        for (int point = 0; point < depths.Length; point++)
        {
            Row(3, expected);
            ref double depth = ref depths[LineOf(y, numbers[1], "y") * x.Length + LineOf(x, numbers[0], "x")];
            depth = double.IsNaN(depth) ? -numbers[2]
                : throw place.Error($"the grid point at x = {numbers[0]}, y = {numbers[1]} is given twice.");
        }

        return (x, y, depths);
    }

    /// <summary>The grid line that a coordinate means, which may have been written with other digits.</summary>
    private int LineOf(double[] axis, double value, string name)
    {
        int found = Array.BinarySearch(axis, value);
        if (found >= 0)
        {
            return found;
        }

        int above = Math.Clamp(~found, Math.Min(1, axis.Length - 1), axis.Length - 1), below = Math.Max(above - 1, 0);
        int nearest = value - axis[below] < axis[above] - value ? below : above;
        return Math.Abs(value - axis[nearest]) <= 0.01 * (axis[above] - axis[below]) ? nearest
            : throw place.Error($"{name} = {value} is none of the grid's values of {name}.");
    }

    private double Count(string label)
    {
        for (ReadOnlySpan<char> line = NextLine(); !line.IsEmpty; line = NextLine())
        {
            string[] words = line.ToString().Split(Separators.ToCharArray(), StringSplitOptions.RemoveEmptyEntries);
            if (words.Length >= 2 && words[0].Equals(label, StringComparison.OrdinalIgnoreCase))
            {
                return Number(words[1]);
            }
        }

        throw place.Error($"the file ends with no row that gives {label} and then its number.");
    }

    private double[] Axis(int count, string name)
    {
        double[] values = [.. Row(count, $"values of {name}")];
        return Rising(place, values, name);
    }

    /// <returns>A list that the next call fills anew.</returns>
    private List<double> Row(int count, string what)
    {
        ReadOnlySpan<char> line = NextLine();
        numbers.Clear();
        foreach (Range word in line.SplitAny(Separators))
        {
            if (!line[word].IsEmpty)
            {
                numbers.Add(Number(line[word]));
            }
        }

        return numbers.Count == count ? numbers
            : throw place.Error($"expected {count} {what}, but {(line.IsEmpty ? "the grid ends here" : $"found {numbers.Count}")}.");
    }

    private double Number(ReadOnlySpan<char> word) => Numbers.TryParse(word, out double value) && Math.Abs(value) <= Basics.Require.Distance
        ? value : throw place.Error($"{Wording.Quote(word.ToString())}: expected a finite number of metres.");

    /// <summary>The next line that holds more than a comment or a rule of dashes; empty at the end.</summary>
    private ReadOnlySpan<char> NextLine()
    {
        while (next < text.Length)
        {
            int end = text.IndexOf('\n', next) is >= 0 and var feed ? feed : text.Length;
            ReadOnlySpan<char> line = text.AsSpan(next..end);
            line = line[..(line.IndexOfAny('#', '!') is >= 0 and var comment ? comment : line.Length)].Trim(Separators);
            next = end + 1;
            place = place with { Line = place.Line + 1 };
            if (!line.IsEmpty && !line.StartsWith("---"))
            {
                return line;
            }
        }

        // Even an empty file has a first line.
        place = place with { Line = Math.Max(place.Line, 1) };
        return [];
    }
}
