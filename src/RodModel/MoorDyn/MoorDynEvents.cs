using FmuSlave;
using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Reads the FAILURE and CONTROL of a MoorDyn file, with the meaning that OpenFAST gives them.</summary>
internal static class MoorDynEvents
{
    /// <param name="places">Receives the row of each failure.</param>
    public static RodSystem Apply(MoorDynFile file, RodSystem system, MoorDynAttachments attachments, Dictionary<string, Place> places)
    {
        HashSet<string> names = [.. system.Lines.Select(line => line.Name)];
        HashSet<string> free = [.. system.Points.Where(point => point is { Kind: PointKind.Free, On: null }).Select(point => point.Name)];
        ILookup<string, string> linesAt = system.Lines.NamesByPoint();
        List<Failure> failures = [];
        foreach (MoorDynRow row in file[MoorDynSection.Failure])
        {
            int end = EndOfNumbers(row.Expect("a failure", "ID Attachment Lines FailTime FailTen"), 2);
            int time = Math.Max(end - 2, 3);
            failures.Add(new(attachments.At(row, 1, "attachment").Point.Name, LinesOf(row, 2, time, names))
            {
                AtTime = row.Number(time, "FailTime"),
                AtTension = row.Number(time + 1, "FailTen"),
            });
            places[$"failure[{failures.Count}]"] = row.Place;
            if (free.Contains(failures[^1].Point))
            {
                WarnIfAllLinesPart(file, row, failures[^1], [.. linesAt[failures[^1].Point]]);
            }
        }

        HashSet<string> controlled = [];
        foreach (MoorDynRow row in file[MoorDynSection.Control])
        {
            string[] lines = LinesOf(row.Expect("a control", "Channel Lines"), 1, Math.Max(EndOfNumbers(row, 1), 2), names);
            if (Array.Find(lines, line => !controlled.Add(line)) is { } twice)
            {
                throw row.Refusal(1, "lines", $"{twice} has a channel already");
            }
        }

        return system with
        {
            Failures = failures,
            Lines = [.. system.Lines.Select(line => controlled.Contains(line.Name) ? line with { Winch = new(AtA: false) } : line)],
        };
    }

    /// <summary>The two codes differ here by the whole failure.</summary>
    private static void WarnIfAllLinesPart(MoorDynFile file, MoorDynRow row, Failure failure, string[] joined)
    {
        if (joined.Length > 1 && joined.All(failure.Lines.Contains))
        {
            file.Warn(row, $"this failure names all lines of the free {failure.Point}, so here they part from it and from each other. "
                + "OpenFAST's MoorDyn ignores such a row, and keeps them joined. For the same result in both, leave one line out.");
        }
    }

    /// <summary>A list with blanks after its commas spans several columns, and a remark may follow.</summary>
    private static int EndOfNumbers(MoorDynRow row, int first) =>
        first + row.Columns.Skip(first).TakeWhile(column => column.Split(',').All(part => Numbers.IsNumber(part))).Count();

    private static string[] LinesOf(MoorDynRow row, int first, int end, HashSet<string> names) =>
    [
        .. from column in Enumerable.Range(first, end - first)
           from id in row[column].Split(',')
           select int.TryParse(id, out int number) && names.Contains($"line{number}") ? $"line{number}"
               : throw row.Refusal(column, "lines", $"there is no line {Wording.Quote(id)}"),
    ];
}
