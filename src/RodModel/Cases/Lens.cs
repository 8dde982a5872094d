using RodSolver;

namespace RodModel.Cases;

/// <summary>Reads and replaces one part of an immutable case.</summary>
internal sealed record Lens<T>(Func<Case, T> Get, Func<Case, T, Case> Set)
{
    public Lens<TPart> Then<TPart>(Func<T, TPart> get, Func<T, TPart, T> set) =>
        new(model => get(Get(model)), (model, part) => Set(model, set(Get(model), part)));

    public Lens<TItem> Item<TItem>(int index, Func<T, IReadOnlyList<TItem>> get, Func<T, IReadOnlyList<TItem>, T> set) =>
        Then(owner => get(owner)[index], (owner, item) => set(owner, [.. get(owner).Select((old, place) => place == index ? item : old)]));

    public Case Change(Case model, Func<T, T> change) => Set(model, change(Get(model)));
}

/// <summary>The parts of a case.</summary>
internal static class Parts
{
    public static readonly Lens<Case> Whole = new(model => model, (_, model) => model);
    public static readonly Lens<RodSystem> System = Whole.Then(model => model.System, (model, system) => model with { System = system });
    public static readonly Lens<Water> Water = System.Then(system => system.Water, (system, water) => system with { Water = water });
    public static readonly Lens<Waves> Waves = Water.Then(water => water.Waves, (water, waves) => water with { Waves = waves });

    /// <summary>A body that is moved takes its points along.</summary>
    public static Lens<Point> Point(int index) => System.Then(system => system.Points[index], (system, changed) =>
    {
        Point old = system.Points[index];
        Point Carried(Point point) =>
            point.On == old.Name ? point with { Position = point.Position + (changed.Position - old.Position) } : point;
        return system with { Points = [.. system.Points.Select((point, place) => place == index ? changed : Carried(point))] };
    });

    public static Lens<Line> Line(int index) =>
        System.Item(index, system => system.Lines, (system, lines) => system with { Lines = lines });

    /// <summary>End A of line i at 2 i, and end B at 2 i + 1.</summary>
    public static Lens<LineEnd> End(int lineEnd) => lineEnd % 2 == 0
        ? Line(lineEnd / 2).Then(line => line.A, (line, end) => line with { A = end })
        : Line(lineEnd / 2).Then(line => line.B, (line, end) => line with { B = end });
}
