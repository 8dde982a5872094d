using FmuSlave;
using RodSolver;

namespace RodModel.Cases;

/// <summary>The release that brought a variable. Value references go by edition first, so those of a released one never move.</summary>
internal enum Edition
{
    First,
    Second,
    Third,
}

/// <summary>One number, or three, of a record: a key of the case file and a parameter of the FMU alike.</summary>
/// <param name="Template">The key as its name, with its type, unit and description.</param>
/// <param name="Size">1, or 3 for a vector.</param>
/// <param name="Get">Reads a component.</param>
/// <param name="Set">Gives a copy with a component changed.</param>
internal sealed record Field<T>(Variable Template, int Size, Func<T, int, double> Get, Func<T, int, double, T> Set)
{
    public string Key => Template.Name;

    /// <summary>Whether a case file must give it.</summary>
    public bool Required { get; init; }

    public Edition Since { get; init; }
}

/// <summary>Makes the fields of one record type. An <see cref="Edition"/> in the list holds for the fields after it.</summary>
internal sealed class FieldList<T> : List<Field<T>>
{
    private Edition edition;

    public void Add(Edition next) => edition = next;

    public new void Add(Field<T> field) => base.Add(field with { Since = edition });

    public void Add(string key, string unit, string description, Func<T, double> get, Func<T, double, T> set, bool required = false) =>
        Add(new Field<T>(new(key, unit, description), 1, (owner, _) => get(owner), (owner, _, value) =>
            set(owner, value))
        { Required = required });

    public void Add(string key, string unit, string description, Func<T, Vec3> get, Func<T, Vec3, T> set, bool required = false) =>
        Add(new Field<T>(new(key, unit, description), 3, (owner, axis) => get(owner)[axis],
            (owner, axis, value) => set(owner, get(owner).With(axis, value)))
        {
            Required = required,
        });

    public void Add(string key, string description, Func<T, int> get, Func<T, int, T> set) =>
        Add(new(key, "", description) { Type = VariableType.Integer }, owner => get(owner), (owner, value) => set(owner, (int)value));

    public void Add(string key, string description, Func<T, bool> get, Func<T, bool, T> set) =>
        Add(new(key, "", description) { Type = VariableType.Boolean }, owner => get(owner) ? 1 : 0,
            (owner, value) => set(owner, value != 0));

    public void Add(string key, Enumeration items, string description, Func<T, int> get, Func<T, int, T> set) =>
        Add(new(key, "", description) { Type = VariableType.Enumeration, Items = items }, owner => get(owner),
            (owner, value) => set(owner, (int)value));

    private void Add(Variable template, Func<T, double> get, Func<T, double, T> set) =>
        Add(new Field<T>(template, 1, (owner, _) => get(owner), (owner, _, value) => set(owner, value)));
}
