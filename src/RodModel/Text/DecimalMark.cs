using FmuSlave;

namespace RodModel.Text;

/// <summary>
/// Whether the numbers of a table have decimal points or decimal commas. In 5.000 or 5,000 the mark may also group thousands, so such a
/// number is read only where the rest of the table shows what it means.
/// </summary>
internal sealed record DecimalMark(bool AcceptsPoint, bool AcceptsComma)
{
    // So many numbers settle it, and the rest of a long file need not be looked at.
    private const int EnoughProofs = 100;
    private static readonly DecimalMark Point = new(true, false), Comma = new(false, true);

    /// <param name="cells">Those that should hold numbers.</param>
    /// <param name="isSmall">Whether the quantity in a column never reaches a thousand.</param>
    public static DecimalMark Of(IEnumerable<(int Column, string Cell)> cells, char separator, Func<int, bool>? isSmall = null)
    {
        int points = 0, commas = 0;
        Dictionary<int, ColumnForms> columns = [];
        foreach ((int column, string cell) in cells.TakeWhile(_ => Math.Max(points, commas) < EnoughProofs))
        {
            bool hasComma = cell.Contains(',');
            if (!Numbers.TryParse(cell, out double value, hasComma))
            {
                continue;
            }

            if (Numbers.MayGroupThousands(cell, hasComma ? ',' : '.') || !(hasComma || cell.Contains('.')))
            {
                columns[column] = columns.GetValueOrDefault(column, ColumnForms.None).With(cell, Math.Abs(value));
            }
            else if (hasComma)
            {
                commas++;
            }
            else
            {
                points++;
            }
        }

        // Where both occur, the rarer is the slip that will be named.
        if (points + commas > 0)
        {
            return points > commas || (points == commas && separator != ';') ? Point : Comma;
        }

        bool provesPoint = columns.Any(column => column.Value.HasOnlyPlausiblePoints && isSmall?.Invoke(column.Key) == true);
        return provesPoint ? Point : BySeparator(separator, columns.Values.Any(column => column.LooksGrouped));
    }

    public bool TryParse(string cell, out double value)
    {
        value = 0;
        bool hasComma = cell.Contains(',');
        return (hasComma ? AcceptsComma : AcceptsPoint || !cell.Contains('.')) && Numbers.TryParse(cell, out value, hasComma);
    }

    /// <summary>Spreadsheets write semicolons to free the comma for decimals, and tabs with either mark. Programs write points.</summary>
    private static DecimalMark BySeparator(char separator, bool looksGrouped) =>
        new(AcceptsPoint: !looksGrouped && separator is not (';' or '\t'), AcceptsComma: !looksGrouped && separator == ';');

    /// <summary>What a column shows that has only whole numbers, and numbers whose mark is in doubt.</summary>
    /// <param name="LargestWhole">In size; negative if there is none.</param>
    /// <param name="LeastMarked">In size, with the mark taken as decimal.</param>
    /// <param name="IsPadded">Whether a number with a mark ends in a zero.</param>
    private readonly record struct ColumnForms(double LargestWhole, double LeastMarked, bool IsPadded, bool HasPoint)
    {
        public static readonly ColumnForms None = new(-1, double.PositiveInfinity, false, false);

        /// <summary>Such as 5.000 beside 766, with no 1766 to show that thousands go ungrouped.</summary>
        public bool LooksGrouped => MixesForms && FitsThousandsBetter && LargestWhole < 1000;

        public bool HasOnlyPlausiblePoints => HasPoint && !MixesForms && !FitsThousandsBetter;

        /// <summary>Whatever pads decimals with zeros would pad the whole numbers too.</summary>
        private bool MixesForms => IsPadded && LargestWhole >= 0;

        /// <summary>By its ratio to the whole numbers.</summary>
        private bool FitsThousandsBetter => LeastMarked * Math.Sqrt(1000) < LargestWhole;

        public ColumnForms With(string cell, double size) => cell.AsSpan().ContainsAny('.', ',')
            ? new(LargestWhole, Math.Min(LeastMarked, size), IsPadded || cell.EndsWith('0'), HasPoint || cell.Contains('.'))
            : this with { LargestWhole = Math.Max(LargestWhole, size) };
    }
}
