using FmuSlave;
using RodModel.Text;
using RodSolver.Facade;

namespace RodCli.Sweep;

/// <summary>
/// A table of cases as a matrix of Hs by Tp, with one of them down the first column and the other along the heading. Its cells may be
/// hours, counts or shares: they share out the year in proportion.
/// </summary>
internal sealed class ScatterDiagram
{
    /// <summary>For messages.</summary>
    public const string Form = "A scatter diagram has a heading such as \"Hs\\Tp,5,7,9\", and a row such as \"1.5,10,200,90\" for each Hs.";

    private const string Separators = ";\t,|";
    private const int MostTitleLines = 100;

    // A wave breaks when its height is a seventh of its length, which is 1.56 T^2 in deep water.
    private const double MostHeightOverPeriodSquared = 1.56 / 7;
    private readonly CsvRow heading;
    private readonly List<CsvRow> rows = [];
    private readonly int corner;
    private readonly DecimalMark mark;

    private ScatterDiagram(CsvRow heading, int corner, (CsvColumn Down, CsvColumn Across) axes, CsvScanner lines, char separator)
    {
        this.heading = heading;
        this.corner = corner;
        while (!lines.AtEnd)
        {
            CsvRow row = lines.ReadRow();
            if (row.Cells.Length > corner && !IsComment(row) && !row.Cells.Take(corner + 1).Any(CsvFile.IsSummaryWord))
            {
                rows.Add(row);
            }
        }

        mark = DecimalMark.Of(rows.Prepend(heading).SelectMany(row => row.Cells.Index()), separator);
        List<SeaState> seas = [.. Seas(axes.Down, axes.Across).Take(SweepPlan.MostRuns + 1)];
        SweepPlan.CheckCount(seas.Count);
        double total = seas.Sum(sea => sea.Weight);
        if (total == 0)
        {
            throw heading.Place.Error($"no cell below this heading is above zero. {Form}");
        }

        string layout = $"{axes.Down.Name} down and {axes.Across.Name} across";
        if (seas.Where(sea => sea.Height > MostHeightOverPeriodSquared * sea.Period * sea.Period).Sum(sea => sea.Weight) > total / 2)
        {
            throw heading.Place.Error($"with {layout}, most seas are steeper than a wave can be. Swap the two names. {Form}");
        }

        Note = heading.Place.Says($"a scatter diagram with {layout}. Its {seas.Count} sea states sum to {total:G6}, taken as one year.");
        Runs = [.. seas.Select(sea => sea.AsRun(total))];
    }

    /// <summary>Each has the values of <see cref="SeaStateNames.Height"/> and <see cref="SeaStateNames.Period"/>.</summary>
    public SweepRun[] Runs { get; }

    /// <summary>Tells the user how it was read.</summary>
    public string Note { get; }

    /// <param name="isListColumn">Whether a name shows that the table is a list of runs.</param>
    /// <returns>Null for a table that is no matrix.</returns>
    public static ScatterDiagram? Read(string text, string path, Func<string, bool> isListColumn)
    {
        var lines = new CsvScanner(text, ',', new(path, 1));
        List<string> above = [];
        for (; !lines.AtEnd && above.Count < MostTitleLines; lines.SkipLine())
        {
            string line = lines.PeekLine().ToString();
            // Titles have spaces too, so those part cells only beside a corner that has both names.
            foreach (char separator in line.AsSpan().ContainsAny('\\', '/') ? Separators + ' ' : Separators)
            {
                var heading = new CsvRow(lines.Position.Place, CsvScanner.Split(line, separator));
                if (separator != ' ' && heading.Cells.Any(cell => isListColumn(CsvColumn.Of(cell).Name)))
                {
                    return null;
                }

                if (CornerOf(heading.Cells, separator) is int corner
                    && AxesOf(heading, corner, above.ConvertAll(title => CsvScanner.Split(title, separator))) is { } axes)
                {
                    RefuseUnitInTitle(axes.Down, axes.Across, new(above, new(path, 1)));
                    lines.SkipLine();
                    return new(heading, corner, axes, new(text, separator, lines.Position.Place, lines.Position.Index), separator);
                }
            }

            above.Add(line);
        }

        return null;
    }

    /// <summary>A row that starts with an error such as #N/A has weights, and must not pass for one.</summary>
    private static bool IsComment(CsvRow row) => row.Cells[0].StartsWith('#') && !row.Cells.Any(cell => Numbers.IsNumber(cell));

    /// <summary>Periods are always in seconds, but a title may say that heights with no unit are in feet.</summary>
    private static void RefuseUnitInTitle(CsvColumn down, CsvColumn across, HeadingUnits titles)
    {
        CsvColumn height = SeaStateNames.Translate(ParameterOf(down) == SeaStateNames.Height ? down : across);
        if (UnitOfMeasure.IsNone(height.Unit) && titles.FindOther("m") is var (place, unit, _))
        {
            throw place.Error($"this line has the unit {unit}, but Hs has none, and would be read in m. Write its unit in the corner.");
        }
    }

    /// <summary>The last cell before two or more classes, which only totals may follow; or a first one that names both axes.</summary>
    private static int? CornerOf(string[] cells, char separator)
    {
        static bool IsClass(string cell) => cell.TrimStart('<', '>', '=', '≤', '≥', ' ') is [>= '0' and <= '9' or '.', ..];

        int first = Array.FindIndex(cells, IsClass);
        bool isHeading = first > 0 && cells.Count(IsClass) > 1 && cells[first..].All(cell => IsClass(cell) || CsvFile.IsSummaryWord(cell));
        if (isHeading)
        {
            return first - 1;
        }

        return first > 0 && separator != ' ' && AxesIn(cells[0]).Count() == 2 ? 0 : null;
    }

    /// <summary>The corner names what goes down, and may name what goes across after a slash. A name it lacks stands above it.</summary>
    /// <returns>Null if no name is that of an axis.</returns>
    private static (CsvColumn Down, CsvColumn Across)? AxesOf(CsvRow heading, int corner, List<string[]> above)
    {
        CsvColumn[] own = [.. heading.Cells[..(corner + 1)].SelectMany(AxesIn)];
        if (own.Length == 0 && NamesAbove(heading, corner, above) is [_, _] both)
        {
            own = both;
        }

        if (own.Length == 0)
        {
            return null;
        }

        IEnumerable<CsvColumn> inTitles = Enumerable.Reverse(above).SelectMany(cells => cells).Select(CsvColumn.Of).Where(IsAxis);
        CsvColumn[] named = [.. own.Concat(inTitles).DistinctBy(ParameterOf).Take(2)];
        if (Array.Find(named, SeaStateNames.IsMeanPeriod) is { } mean)
        {
            throw heading.Place.Error(SeaStateNames.NeedsPeakPeriod(mean));
        }

        return named is [CsvColumn down, CsvColumn across] ? (down, across)
            : throw heading.Place.Error($"this matrix names only one of its axes, {named[0].Name}. {Form}");
    }

    /// <summary>Those of a line that has nothing but one name over the empty corner and one over the classes.</summary>
    private static CsvColumn[] NamesAbove(CsvRow heading, int corner, List<string[]> above)
    {
        (int Index, string Item)[] filled = [.. above.LastOrDefault([]).Index().Where(cell => cell.Item != "")];
        bool fits = heading.Cells[corner] == "" && filled is [var down, var across] && down.Index == corner && across.Index > corner;
        return fits ? [.. filled.Select(cell => CsvColumn.Of(cell.Item)).Where(IsAxis)] : [];
    }

    private static IEnumerable<CsvColumn> AxesIn(string cell) =>
        cell.Split(['\\', '/'], StringSplitOptions.TrimEntries).Select(CsvColumn.Of).Where(IsAxis);

    private static string ParameterOf(CsvColumn axis) => SeaStateNames.Translate(axis).Name;

    private static bool IsAxis(CsvColumn column) =>
        ParameterOf(column) is SeaStateNames.Height or SeaStateNames.Period || SeaStateNames.IsMeanPeriod(column);

    private IEnumerable<SeaState> Seas(CsvColumn down, CsvColumn across)
    {
        int[] columns = [.. heading.Cells.Index().Skip(corner + 1).Where(cell => !CsvFile.IsSummaryWord(cell.Item))
            .Select(cell => cell.Index)];
        double[] classes = Array.ConvertAll(columns, column => ClassIn(heading, column, across));
        bool heightGoesDown = ParameterOf(down) == SeaStateNames.Height;
        foreach (CsvRow row in rows)
        {
            if (row.Cells.Length > heading.Cells.Length)
            {
                throw row.Place.Error($"there are {row.Cells.Length} cells under a heading of {heading.Cells.Length}. {Form}");
            }

            double own = ClassIn(row, corner, down);
            foreach ((int column, double other) in columns.Zip(classes))
            {
                if (WeightIn(row, column) is > 0 and var weight)
                {
                    yield return heightGoesDown ? new(own, other, weight, row.Place) : new(other, own, weight, row.Place);
                }
            }
        }
    }

    /// <summary>In metres or seconds.</summary>
    private double ClassIn(CsvRow row, int column, CsvColumn axis)
    {
        string cell = row.Cells[column];
        if (!mark.TryParse(cell, out double value))
        {
            string expected = Numbers.HasOnlyDigitsAndMarks(cell)
                ? Numbers.Expectation(cell)
                : "expected one number, such as the middle of the class";
            throw row.Place.Error($"{axis.Name} = {Wording.Quote(cell)}: {expected}. {Form}");
        }

        return value * SeaStateNames.Translate(axis).FactorTo(ParameterOf(axis) == SeaStateNames.Height ? "m" : "s", heading.Place);
    }

    private double WeightIn(CsvRow row, int column)
    {
        string cell = row.Cells.ElementAtOrDefault(column)?.TrimEnd('%', ' ') ?? "";
        if (cell is "" or "-")
        {
            return 0;
        }

        bool isNumber = mark.TryParse(cell, out double weight);
        string expected = isNumber ? "expected zero or more" : Numbers.Expectation(cell);
        return isNumber && weight >= 0 ? weight
            : throw row.Place.Error($"the cell under {heading.Cells[column]} is {Wording.Quote(cell)}: {expected}.");
    }

    private sealed record SeaState(double Height, double Period, double Weight, Place Source)
    {
        public SweepRun AsRun(double total) => new($"Hs {Height:G6} Tp {Period:G6}", null, [$"{Height:G15}", $"{Period:G15}"])
        {
            Source = Source,
            Hours = Weight / total * CaseTable.HoursInYear,
        };
    }
}
