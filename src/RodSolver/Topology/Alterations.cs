using Basics;

namespace RodSolver.Topology;

/// <summary>A failure that has happened, by its index in the group.</summary>
internal readonly record struct Parting(int Failure, double Time);

/// <summary>How a network differs from the one that was given. The network follows from this alone.</summary>
/// <param name="Partings">In the order in which they happened.</param>
/// <param name="Payouts">For each line, or for none in a group with no winch.</param>
internal sealed record Alterations(Parting[] Partings, double[] Payouts)
{
    public static readonly Alterations None = new([], []);

    /// <summary>A group has a spare point for each of its failures, after its own, to which the lines pass.</summary>
    public static Point SparePoint(int failure, Point at) => new($"\nfailure {failure}", PointKind.Free, at.Position);

    public bool Matches(Alterations other) =>
        Partings.AsSpan().SequenceEqual(other.Partings) && Payouts.AsSpan().SequenceEqual(other.Payouts);

    /// <summary>Null if it has not happened.</summary>
    public double? TimeOf(int failure)
    {
        foreach (Parting parting in Partings)
        {
            if (parting.Failure == failure)
            {
                return parting.Time;
            }
        }

        return null;
    }

    public RodSystem Apply(RodSystem given)
    {
        Line[] lines = [.. given.Lines.Select((line, index) => line.Winch is { } winch ? PaidOut(line, winch, Payouts[index]) : line)];
        foreach (int index in Partings.Select(parting => parting.Failure))
        {
            Failure failure = given.Failures[index];
            string spare = given.Points[given.Points.Count - given.Failures.Count + index].Name;
            lines = [.. lines.Select(line => failure.Lines.Contains(line.Name) ? Parted(line, failure.Point, spare) : line)];
        }

        return given with { Lines = lines };
    }

    /// <returns>What was read, or these.</returns>
    public Alterations Exchange(StateExchange exchange)
    {
        using StateExchange.OpenSection section = exchange.Section("altered");
        Parting[] partings = new Parting[exchange.Pass(Partings.Length)];
        for (int index = 0; index < partings.Length; index++)
        {
            Parting known = exchange.Reading ? default : Partings[index];
            partings[index] = new(exchange.Pass(known.Failure), exchange.Pass(known.Time));
        }

        double[] payouts = Payouts;
        exchange.Array(ref payouts);
        return new(partings, payouts);
    }

    private static Line PaidOut(Line line, Winch winch, double payout)
    {
        (int onDrum, double length) = winch.Reach(line, payout);
        Section[] sections = [.. winch.AtA ? line.Sections.Skip(onDrum) : line.Sections.SkipLast(onDrum)];
        sections[winch.Section] = sections[winch.Section] with { Length = length + payout };
        return line with { Sections = sections };
    }

    private static Line Parted(Line line, string point, string spare)
    {
        LineEnd Moved(LineEnd end) => end.Point == point ? new(spare) : end;
        bool leavesWinch = line.Winch is { } winch && (winch.AtA ? line.A : line.B).Point == point;
        return line with { A = Moved(line.A), B = Moved(line.B), Winch = leavesWinch ? null : line.Winch };
    }
}
