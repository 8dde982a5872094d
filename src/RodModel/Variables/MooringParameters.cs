using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodSolver;

namespace RodModel.Variables;

/// <summary>The parameters of a case.</summary>
internal static class MooringParameters
{
    private const int Clamped = 2;
    private const int Free = 3;

    // Longer lists of waves would bury the other parameters.
    private const int MostWaveParameters = 10;

    public static readonly FieldList<Point> StartPosition = new()
    {
        { "startPosition", "m", "An anchor's place, or a free point's first guess", p => p.Position, (p, v) => p with { Position = v } },
    };

    public static void AddTo(MooringInterface variables)
    {
        (Layout layout, RodSystem system) = (variables.Layout, variables.Case.System);
        if (layout.Tip >= 0)
        {
            AddLine(variables, "line.", 0);
            AddEnds(variables);
        }

        foreach ((int index, Line line) in system.Lines.Index()
            .Where(line => !layout.IsTheLine(line.Item) && layout.HasLineVariables(line.Item)))
        {
            AddLine(variables, VariableTable.Escape(line.Name) + ".", index);
        }

        foreach ((int index, Point point) in system.Points.Index()
            .Where(point => point.Item.Kind != PointKind.Driven && !layout.HasRoleName(point.Index) && !layout.IsLaterPoint(point.Index)))
        {
            string prefix = VariableTable.Escape(point.Name) + ".";
            variables.Add(prefix, StartPosition, Parts.Point(index));
            variables.Add(prefix, point.Kind == PointKind.Free ? [.. Fields.FreePoint, .. Fields.PointLoad] : [], Parts.Point(index));
        }

        foreach (int index in Enumerable.Range(0, system.Loads.Count))
        {
            Lens<PointLoad> load = Parts.System.Item(index, s => s.Loads, (s, loads) => s with { Loads = loads });
            variables.Add($"load[{index + 1}].", Fields.Load, load);
            variables.Add($"load[{index + 1}].", Fields.Law, load.Then(l => l.Law, (l, law) => l with { Law = law }));
        }

        AddSurroundings(variables, system.Water);
        AddMethod(variables);
    }

    private static void AddLine(MooringInterface variables, string prefix, int index)
    {
        int count = variables.Case.System.Lines[index].Sections.Count;
        bool isRod = variables.Case.System.Lines[index].Rod is not null;
        foreach (int place in Enumerable.Range(0, count))
        {
            Lens<Section> section = Parts.Line(index)
                .Item(place, line => line.Sections, (line, sections) => line with { Sections = sections });
            string name = count == 1 ? prefix : $"{prefix}section[{place + 1}].";
            variables.Add(name, Fields.Section, section);
            AddType(variables, name, section.Then(s => s.Type, (s, type) => s with { Type = type }), isRod);
        }

        variables.Add(prefix, isRod ? RigidVariables.OfRod(Fields.Line) : Fields.Line, Parts.Line(index));
    }

    /// <summary>The keys of a feature are parameters only of a type that has it.</summary>
    private static void AddType(MooringInterface variables, string prefix, Lens<LineType> type, bool isRod)
    {
        LineType given = type.Get(variables.Case);
        Lens<Rope> rope = type.Then(t => t.Rope, (t, changed) => t with { Rope = changed });
        variables.Add(prefix, isRod ? RigidVariables.OfRod(Fields.LineType) : Fields.LineType, type);
        variables.Add(prefix, given.Rope.Creeps ? MaterialFields.Rope : [], rope);
        variables.Add(prefix, given.Rope.IsSyrope ? MaterialFields.Syrope : [], rope);
        variables.Add(prefix, given.Lift.Cl > 0 ? MaterialFields.Lift : [], type.Then(t => t.Lift, (t, lift) => t with { Lift = lift }));
    }

    private static void AddEnds(MooringInterface variables)
    {
        Layout layout = variables.Layout;
        int tipEnd = 1 - layout.FairleadEnd;
        double sign = Layout.Outwards(layout.FairleadEnd);
        AddCondition(variables, "fairlead", layout.Fairlead, layout.FairleadEnd, PointKind.Driven);
        AddCondition(variables, "tip", layout.Tip, tipEnd, PointKind.Fixed);
        variables.Add("tip.", StartPosition, Parts.Point(layout.Tip));
        FieldList<LineEnd> direction = new()
        {
            {
                "startDirection", "1", "Direction of a clamped tip, away from the fairlead; zero for that of the chord",
                end => sign * end.Direction + default(Vec3), (end, value) => end with { Direction = sign * value }
            },
        };
        variables.Add("tip.", direction, Parts.End(tipEnd));
        variables.Add("tip.", Fields.FreePoint, Parts.Point(layout.Tip));
    }

    private static void AddCondition(MooringInterface variables, string role, int index, int lineEnd, PointKind heldKind)
    {
        (Lens<Point> point, Lens<LineEnd> end) = (Parts.Point(index), Parts.End(lineEnd));
        int Get(Case model) => point.Get(model).Kind == PointKind.Free ? Free : end.Get(model).Clamped ? Clamped : 1;
        Case Set(Case model, int condition)
        {
            // Only its name marks a fairlead that is not driven.
            string name = condition == Free && heldKind == PointKind.Driven ? role : point.Get(model).Name;
            model = point.Change(model, old => old with { Name = name, Kind = condition == Free ? PointKind.Free : heldKind });
            return end.Change(model,
                old => old with { Point = point.Get(model).Body is null ? name : old.Point, Clamped = condition == Clamped });
        }

        variables.Add(role + ".",
            new FieldList<Case> { { "condition", Fields.Conditions, $"How the {role} is held", Get, Set } }, Parts.Whole);
    }

    private static void AddSurroundings(MooringInterface variables, Water water)
    {
        bool hasDepth = double.IsFinite(water.Depth), hasSeabed = hasDepth || variables.Case.System.Seabed.Grid is not null;
        variables.Add("", Fields.System, Parts.System);
        variables.Add("water.", Fields.Depth, Parts.Water, hasDepth);
        variables.Add("water.", Fields.Water, Parts.Water);
        variables.Add("seabed.", [.. Fields.Seabed, .. SeabedFields.All],
            Parts.System.Then(s => s.Seabed, (s, seabed) => s with { Seabed = seabed }), hasSeabed);
        variables.Add("current.rotating.", Fields.Rotating,
            Parts.Water.Then(w => w.RotatingProfile ?? new(0, 0, 1), (w, profile) => w with { RotatingProfile = profile }),
            water.RotatingProfile is not null);
        variables.Add("current.", Fields.Law, Parts.Water.Then(w => w.ProfileLaw, (w, law) => w with { ProfileLaw = law }),
            water.RotatingProfile is not null || water.Profile.Count > 0);
        variables.Add("waves.", Fields.Waves, Parts.Waves);
        variables.Add("waves.jonswap.", Fields.Jonswap,
            Parts.Waves.Then(w => w.Spectrum ?? new(0, 10), (w, spectrum) => w with { Spectrum = spectrum }));
        // Still water has one wave of no height, so that numbers alone can give it one.
        foreach (int index in Enumerable.Range(0, Math.Clamp(water.Waves.Components.Count, 1, MostWaveParameters)))
        {
            variables.Add($"waves.component[{index + 1}].", Fields.Wave,
                Parts.Waves.Item<WaveComponent>(index, w => w.Components.Count > 0 ? w.Components : [new(0, 10)],
                    (w, all) => w with { Components = all }));
        }
    }

    private static void AddMethod(MooringInterface variables)
    {
        Lens<SolverSettings> solver = Parts.System.Then(system => system.Solver, (system, settings) => system with { Solver = settings });
        variables.Add("coupling.", Fields.Coupling,
            Parts.Whole.Then(model => model.Coupling, (model, coupling) => model with { Coupling = coupling }));
        variables.Add("solver.", Fields.Solver, solver);
        variables.Add("mesh.", Fields.Mesh, solver);
        variables.Add("run.", Fields.Run, Parts.Whole.Then(model => model.Run, (model, run) => model with { Run = run }), inFmu: false);
        variables.Add("run.", Fields.ReferencePoint, Parts.Whole, inFmu: false);
        foreach (int index in Enumerable.Range(0, variables.Case.Motions.Count))
        {
            variables.Add($"motion[{index + 1}].", Fields.Motion,
                Parts.Whole.Item(index, model => model.Motions, (model, motions) => model with { Motions = motions }), inFmu: false);
        }
    }
}
