using Basics;
using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodSolver;
using RodSolver.Facade;

namespace RodModel.Variables;

/// <summary>
/// A variable that a user can change, with the case that results. One without <paramref name="Apply"/> is no part of a case.
/// </summary>
internal sealed record Setting(Variable Variable, Func<Case, double, Case>? Apply);

/// <summary>
/// The one table of a case's variables. It gives the XML, the value references, the CSV columns, --set and the manual's page.
/// Value references go by edition, and within one in the order in which the variables are added.
/// </summary>
internal sealed class MooringInterface
{
    private readonly List<Entry> entries = [];
    private readonly List<Setting> settings = [];
    private readonly Reading[] readings;
    private readonly int[] stationKeys;
    private Edition edition;

    public MooringInterface(Case model)
    {
        Case = model;
        Layout = new(model);
        MooringInputs.AddTo(this);
        MooringOutputs.AddTo(this);
        MooringParameters.AddTo(this);
        DesignVariables.AddTo(this);
        EventVariables.AddTo(this);
        readings = new Reading[entries.Count(entry => entry.InFmu)];
        stationKeys = [.. Enumerable.Repeat(StationTable.NoKey, readings.Length)];
        foreach (Entry entry in entries.OrderBy(entry => entry.Since))
        {
            Register(entry);
        }

        entries.Clear();
    }

    public Case Case { get; }

    public Layout Layout { get; }

    public VariableTable Table { get; } = new();

    /// <summary>The parameters and inputs, and the keys of the case that the FMU does not show, whose reference is -1.</summary>
    public IReadOnlyList<Setting> Settings => settings;

    /// <summary>That of each value reference in the <see cref="StationTable"/>.</summary>
    public ReadOnlySpan<int> StationKeys => stationKeys;

    /// <summary>Splits NAME=VALUE.</summary>
    public static (string Name, string Value) Assignment(string text)
    {
        int sign = text.LastIndexOf('=');
        return sign > 0
            ? (text[..sign].Trim(), text[(sign + 1)..]) : throw new InputException($"{Wording.Quote(text)}: expected NAME=VALUE.");
    }

    public ref readonly Reading ReadingOf(Variable variable) => ref readings[variable.Reference];

    /// <summary>The case with each parameter and input that differs from its start value.</summary>
    public Case Configure(double[] values) => LaidAnewIfAnchorsMoved(settings
        .Where(setting => setting.Variable.Reference >= 0 && values[setting.Variable.Reference] != setting.Variable.Start)
        .Aggregate(Case, (model, setting) => setting.Apply?.Invoke(model, values[setting.Variable.Reference]) ?? model));

    /// <exception cref="InputException">There is no such setting.</exception>
    public Setting FindSetting(string name)
    {
        Setting? setting = VariableTable.Match(settings, name, candidate => candidate.Variable.Name);
        if (setting?.Apply is not null)
        {
            return setting;
        }

        throw new InputException(
            setting is not null ? $"{name} cannot be set, as a run starts at rest. Give it as a column of the input file."
            : Table.Find(name) is not null ? $"{name} is a result and cannot be set."
            : $"{Wording.Quote(name)} is no parameter of this case. "
                + Wording.Suggest(name, settings.Select(known => known.Variable.Name)));
    }

    /// <summary>The case with values given as text, checked.</summary>
    public Case With(IEnumerable<(string Name, string Value)> assignments)
    {
        Case model = Case;
        foreach ((string name, string text) in assignments)
        {
            (Variable variable, Func<Case, double, Case>? apply) = FindSetting(name);
            Require.That(variable.TryParse(text, out double value), variable.Name, Wording.Quote(text), variable.Expectation);
            model = apply!(model, value).CuredBy(variable.Name);
        }

        CaseValidator.Check(model);
        return LaidAnewIfAnchorsMoved(model);
    }

    /// <summary>Marks all variables that an action adds as those of a later release.</summary>
    public void Since(Edition later, Action add)
    {
        Edition outer = edition;
        edition = later > outer ? later : outer;
        add();
        edition = outer;
    }

    public void Add(Variable variable, Func<Case, double, Case>? apply, bool inFmu = true) =>
        entries.Add(new(variable, edition, apply, null, inFmu));

    public void Add(Variable variable, Reading reading) => entries.Add(new(variable, edition, null, reading, InFmu: true));

    /// <summary>Adds the fields of one part of the case, under a prefix that ends in a dot or is empty.</summary>
    public void Add<T>(string prefix, List<Field<T>> fields, Lens<T> part, bool inFmu = true, Causality causality = Causality.Parameter)
    {
        T owner = part.Get(Case);
        foreach (Field<T> field in fields)
        {
            foreach (int axis in Enumerable.Range(0, field.Size))
            {
                Variable whole = field.Template with { Name = prefix + field.Key, Causality = causality, Start = field.Get(owner, axis) };
                Variable variable = field.Size == 1 ? whole : whole.Component(axis);
                Case Apply(Case model, double value) => part.Change(model, old => field.Set(old, axis, value));
                Since(field.Since, () => Add(variable, Apply, inFmu));
            }
        }
    }

    /// <summary>Settings that move an anchor make another layout, in which the fairleads' old places are no longer nominal.</summary>
    private Case LaidAnewIfAnchorsMoved(Case model)
    {
        bool moved = model.System.Points.Zip(Case.System.Points)
            .Any(pair => pair.First.Kind != PointKind.Driven && pair.First.Position != pair.Second.Position);
        return !moved ? model : Parts.System.Change(model,
            system => system with { Points = [.. system.Points.Select(point => point with { LaidPosition = null })] });
    }

    private void Register(Entry entry)
    {
        Variable variable = entry.InFmu ? Table.Add(entry.Variable) : entry.Variable with { Reference = -1 };
        if (entry.Reading is { } reading)
        {
            readings[variable.Reference] = reading;
            stationKeys[variable.Reference] = reading.StationKey;
        }
        else
        {
            settings.Add(new(variable, entry.Apply));
        }
    }

    /// <summary>A variable that has no value reference yet.</summary>
    private sealed record Entry(Variable Variable, Edition Since, Func<Case, double, Case>? Apply, Reading? Reading, bool InFmu);
}
