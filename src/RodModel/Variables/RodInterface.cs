namespace RodModel;

/// <summary>
/// A variable that a user can change, with the case that results. One without <paramref name="Apply"/> is no part of a case.
/// </summary>
internal sealed record Setting(Variable Variable, Func<Case, double, Case>? Apply);

/// <summary>How an output and its first derivative are read from a run.</summary>
internal sealed record Reading(Func<RodRun, double> Value, Func<RodRun, double>? Rate = null);

/// <summary>
/// The one table of a case's variables. It gives the XML, the value references, the CSV columns, --set and the manual's page.
/// Value references follow the order of the calls in the constructor, so new variables go in a call of their own at its end.
/// </summary>
internal sealed class RodInterface
{
    private readonly List<Setting> settings = [];
    private readonly List<Reading?> readings = [];

    public RodInterface(Case model)
    {
        Case = model;
        Layout = new(model);
        RodInputs.AddTo(this);
        RodOutputs.AddTo(this);
        RodParameters.AddTo(this);
    }

    public Case Case { get; }

    public Layout Layout { get; }

    public VariableTable Table { get; } = new();

    /// <summary>The parameters and inputs, and the keys of the case that the FMU does not show, whose reference is -1.</summary>
    public IReadOnlyList<Setting> Settings => settings;

    public Reading ReadingOf(Variable variable) => readings[variable.Reference]!;

    /// <summary>The case with each parameter and input that differs from its start value.</summary>
    public Case Configure(double[] values) => settings
        .Where(setting => setting.Variable.Reference >= 0 && values[setting.Variable.Reference] != setting.Variable.Start)
        .Aggregate(Case, (model, setting) => setting.Apply?.Invoke(model, values[setting.Variable.Reference]) ?? model);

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
            model = apply!(model, value);
        }

        CaseValidator.Check(model);
        return model;
    }

    public void Add(Variable variable, Func<Case, double, Case>? apply, bool inFmu = true) =>
        settings.Add(new(inFmu ? Register(variable, null) : variable with { Reference = -1 }, apply));

    public void Add(Variable variable, Reading reading) => Register(variable, reading);

    /// <summary>Adds the fields of one part of the case, under a prefix that ends in a dot or is empty.</summary>
    public void Add<T>(string prefix, List<Field<T>> fields, Lens<T> part, bool inFmu = true, Causality causality = Causality.Parameter)
    {
        T owner = part.Get(Case);
        foreach (Field<T> field in fields)
        {
            foreach (int axis in Enumerable.Range(0, field.Size))
            {
                Variable variable =
                    field.Template with { Name = prefix + field.Key, Causality = causality, Start = field.Get(owner, axis) };
                Add(field.Size == 1 ? variable
                    : variable.Component(axis), (model, value) => part.Change(model, old => field.Set(old, axis, value)), inFmu);
            }
        }
    }

    private Variable Register(Variable variable, Reading? reading)
    {
        readings.Add(reading);
        return Table.Add(variable);
    }
}
