using Basics;
using FmuSlave;
using RodModel.Cases;
using RodSolver;

namespace RodModel.Coupling;

/// <summary>Decides what the inputs of a case move, and which points are its fairlead and tip.</summary>
internal sealed class Layout
{
    private readonly RodSystem system;

    public Layout(Case model)
    {
        system = model.System;
        Dictionary<string, int> points = system.PointIndices();
        ILookup<int, int> endsAt = system.Lines.SelectMany(line => new[] { line.A, line.B }).Index()
            .ToLookup(end => points[end.Item.Point], end => end.Index);
        int[] drivenPins = [.. points.Values.Where(point => system.Points[point] is { Kind: PointKind.Driven, Body: not null })];
        int[] PinAt(int point) => drivenPins.Contains(point) ? [system.PinOf(point)] : [];
        EndsAt = [.. Enumerable.Range(0, points.Count).Select(point => endsAt[point].Concat(PinAt(point)).ToArray())];
        int[] driven = [.. points.Values.Where(point => system.Points[point] is { Kind: PointKind.Driven, Body: null })];
        Fairlead = driven.Length == 1 ? driven[0] : driven.Length == 0 ? points.GetValueOrDefault("fairlead", -1) : -1;

        CouplingMode mode = model.Coupling.Mode;
        List<Carrier> carriers = [.. model.Platforms.Where(_ => mode != CouplingMode.Points)
            .Select(body =>
                new Carrier(body.Name, new(body.Position, body.Angles), [.. body.Points.Select(name => points[name])], system, endsAt))];
        int[] loose = [.. (Fairlead >= 0 ? [Fairlead] : driven).Except(carriers.SelectMany(carrier => carrier.Points))];
        if (mode != CouplingMode.Points && loose.Length >= (mode == CouplingMode.Platform && driven.Length > 0 ? 1 : 2))
        {
            carriers.Add(new("platform", default(Pose), loose, system, endsAt));
        }
        else
        {
            carriers.AddRange(loose.Select(point => new Carrier(NameOf(point), null, [point], system, endsAt)));
        }

        Carriers = [.. carriers, .. drivenPins.Select(point => new Carrier(NameOf(point), null, [point], system, endsAt))];
        FairleadEnd = Fairlead >= 0 && Carriers is [{ IsPlatform: false }] && EndsAt[Fairlead] is [int end] ? end : -1;
        Line[] own = [.. system.Lines.Where(HasLineVariables)];
        TipEnd = FairleadEnd is 0 or 1 && own is [Line line] ? points[(FairleadEnd == 0 ? line.B : line.A).Point] : -1;
        Tip = TipEnd >= 0 && system.Points[TipEnd].On is { } tipBody ? points[tipBody] : TipEnd;
    }

    public Carrier[] Carriers { get; }

    /// <summary>The line ends at each point: end A of line i is 2 i, and end B is 2 i + 1. A driven pin follows those.</summary>
    public int[][] EndsAt { get; }

    /// <summary>The only driven point, or with none the point of that name, or -1.</summary>
    public int Fairlead { get; }

    /// <summary>The only line end at a fairlead that has inputs of its own, or -1.</summary>
    public int FairleadEnd { get; }

    /// <summary>The far point of a case that is one line from a fairlead, or -1.</summary>
    public int Tip { get; }

    /// <summary>Where that line ends. It differs from <see cref="Tip"/> if it is on a body, which is then the tip.</summary>
    public int TipEnd { get; }

    /// <summary>The sign that turns the direction of increasing s into the direction away from a line end.</summary>
    public static double Outwards(int lineEnd) => lineEnd % 2 == 0 ? 1 : -1;

    public string PrefixOf(int point) => VariableTable.Escape(NameOf(point)) + ".";

    /// <summary>Whether the variables of the one line already bear this line's name.</summary>
    public bool IsTheLine(Line line) => Tip >= 0 && line.Name == "line";

    /// <summary>Whether the variables of the fairlead or the tip already bear this point's name.</summary>
    public bool HasRoleName(int point) => point == Fairlead || (point == Tip && system.Points[point].Name == "tip");

    /// <summary>False for a rod that is fixed to a body.</summary>
    public bool HasLineVariables(Line line) => system.CarrierOf(line) is null;

    /// <summary>Whether the first release had no such point: one on a body, or a body that is pinned or on no line.</summary>
    public bool IsLaterPoint(int index)
    {
        Point point = system.Points[index];
        bool EndsOnIt(Line line) => system.PointAt(line.A).BodyName == point.Name || system.PointAt(line.B).BodyName == point.Name;
        return point.On is not null
            || (point.Body is not null && index != Tip
                && !(point.Kind == PointKind.Free && system.Lines.Where(HasLineVariables).Any(EndsOnIt)));
    }

    private string NameOf(int point) => point == Fairlead ? "fairlead" : system.Points[point].Name;
}
