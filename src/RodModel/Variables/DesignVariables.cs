using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodSolver;
using RodSolver.Facade;

namespace RodModel.Variables;

/// <summary>The parameters of cable parts, the signed curvatures, and the limits of a design check, which the FMU does not show.</summary>
internal static class DesignVariables
{
    public static void AddTo(MooringInterface variables) => variables.Since(Edition.Second, () =>
    {
        (Layout layout, RodSystem system) = (variables.Layout, variables.Case.System);
        if (layout.Tip >= 0)
        {
            AddLine(variables, "line.", 0, reversed: layout.FairleadEnd == 1);
        }

        foreach ((int index, Line line) in system.Lines.Index().Where(line => !layout.IsTheLine(line.Item) && line.Item.Rod is null))
        {
            AddLine(variables, VariableTable.Escape(line.Name) + ".", index, reversed: false);
        }

        if (system.Growth is not null)
        {
            variables.Add("marineGrowth.", PartFields.Growth, Parts.System.Then(s => s.Growth!, (s, growth) => s with { Growth = growth }));
        }

        variables.Add("check.", CheckFields.Table, Parts.Whole.Then(c => c.Check, (c, check) => c with { Check = check }), inFmu: false);
    });

    /// <param name="reversed">Whether its stations count from end B.</param>
    private static void AddLine(MooringInterface variables, string prefix, int index, bool reversed)
    {
        Line line = variables.Case.System.Lines[index];
        AddCurvatures(variables, prefix, index, reversed);
        foreach ((int place, Section given) in line.Sections.Index())
        {
            Lens<Section> section = Parts.Line(index).Item(place, l => l.Sections, (l, sections) => l with { Sections = sections });
            string name = line.Sections.Count == 1 ? prefix : $"{prefix}section[{place + 1}].";
            Lens<LineType> type = section.Then(s => s.Type, (s, changed) => s with { Type = changed });
            variables.Add(name, [.. PartFields.Chain, .. CheckFields.Type], type, inFmu: false);
            if (given.Modules is not null)
            {
                Lens<BuoyancyModules> modules = section.Then(s => s.Modules!, (s, changed) => s with { Modules = changed });
                variables.Add(name + "modules.", PartFields.Modules, modules);
            }
        }

        foreach ((string name, int lineEnd) in new[] { ("stiffenerA.", 2 * index), ("stiffenerB.", 2 * index + 1) })
        {
            Lens<LineEnd> end = Parts.End(lineEnd);
            if (end.Get(variables.Case).Stiffener is not null)
            {
                variables.Add(prefix + name, PartFields.Stiffener, end.Then(e => e.Stiffener!, (e, cone) => e with { Stiffener = cone }));
            }
        }
    }

    private static void AddCurvatures(MooringInterface variables, string prefix, int line, bool reversed)
    {
        void Add(string name, string description, Reading reading) =>
            variables.Add(new(name, "1/m", description) { Causality = Causality.Output }, reading);

        int last = variables.Case.Run.Stations - 1;
        for (int station = 0; station <= last; station++)
        {
            int place = reversed ? last - station : station;
            Reading Of(StationField field) => Reading.OfStation(StationTable.KeyOf(last + 1, line, place, field));
            string name = $"{prefix}station[{station + 1}].";
            Add(name + "verticalCurvature", "Signed curvature in the line's vertical plane, positive where it sags",
                Of(StationField.VerticalCurvature));
            Add(name + "lateralCurvature", "Signed curvature across that plane, positive in a left turn towards the last station",
                Of(reversed ? StationField.ReversedLateralCurvature : StationField.LateralCurvature));
        }
    }
}
