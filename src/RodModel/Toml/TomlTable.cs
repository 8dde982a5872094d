using FmuSlave;
using RodModel.Cases;
using RodModel.Text;

namespace RodModel.Toml;

/// <summary>A table of a case file. It notes which keys were asked for, so that the rest can be refused with a suggestion.</summary>
internal sealed class TomlTable(string path, Place place)
{
    private readonly OrderedDictionary<string, TomlValue> entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> expected = [];
    private string? missing;
    private bool namesAreFree;

    // Set once this table has been opened under two spellings.
    private string? mergedSpellings;

    public Place Place => place;

    public IEnumerable<KeyValuePair<string, TomlValue>> Entries => entries;

    public TomlValue? this[string key]
    {
        get
        {
            expected.Add(key);
            return entries.GetValueOrDefault(key);
        }
    }

    public string PathOf(string key) => path.Length == 0 ? key : $"{path}.{key}";

    public void Add(string key, TomlValue value)
    {
        if (!entries.TryAdd(key, value))
        {
            string clash = LetterCaseClash(key) ?? mergedSpellings ?? "";
            throw value.Place.Error($"{PathOf(key)} is already given on line {entries[key].Place.Line}.{clash}");
        }
    }

    /// <summary>The table under a key, made if new. Under a list of tables it is the last.</summary>
    public TomlTable Open(string key, Place at)
    {
        entries.TryAdd(key, new(PathOf(key), at, new TomlTable(PathOf(key), at)));
        TomlTable table = (entries[key].Content is List<TomlValue> { Count: > 0 } list ? list[^1] : entries[key]).Table;
        table.mergedSpellings ??= LetterCaseClash(key) ?? mergedSpellings;
        return table;
    }

    public TomlTable Append(string key, Place at)
    {
        entries.TryAdd(key, new(PathOf(key), at, new List<TomlValue>()));
        List<TomlValue> list = entries[key].Items;
        string itemPath = $"{PathOf(key)}[{list.Count + 1}]";
        list.Add(new(itemPath, at, new TomlTable(itemPath, at)));
        return list[^1].Table;
    }

    /// <summary>The table under a key, or an empty one.</summary>
    public TomlTable Table(string key) => this[key]?.Table ?? new(PathOf(key), place);

    /// <summary>The tables of [[key]], or the one of [key].</summary>
    public IEnumerable<TomlTable> Tables(string key) =>
        this[key] is not { } value ? [] : value.Content is TomlTable one ? [one] : value.Items.Select(item => item.Table);

    /// <summary>The tables under a key, by the names that the user gave them.</summary>
    public IEnumerable<(string Name, TomlTable Table)> Named(string key)
    {
        TomlTable group = Table(key);
        group.namesAreFree = true;
        return group.entries.Select(entry => (entry.Key, entry.Value.Table));
    }

    /// <summary>A key that must be there. Its absence waits for <see cref="Finish"/>, since a misspelling is the better message.</summary>
    public TomlValue? Required(string key)
    {
        missing ??= this[key] is null ? key : null;
        return this[key];
    }

    public T Read<T>(List<Field<T>> fields, T owner)
    {
        foreach (Field<T> field in fields)
        {
            if ((field.Required ? Required(field.Key) : this[field.Key]) is { } value)
            {
                double[] numbers = field.Size == 1 ? [value.As(field.Template)] : value.Row(field.Size);
                owner = numbers.Index().Aggregate(owner, (changed, number) => field.Set(changed, number.Index, number.Item));
            }
        }

        return owner;
    }

    /// <summary>Refuses unknown keys, then missing ones, here and in all tables below.</summary>
    public void Finish()
    {
        foreach ((string key, TomlValue value) in entries)
        {
            if (!namesAreFree && !expected.Contains(key, StringComparer.OrdinalIgnoreCase))
            {
                throw value.Place.Error($"{PathOf(key)} is an unknown key. {Wording.Suggest(key, expected.Distinct())}");
            }

            foreach (TomlValue item in value.Content as List<TomlValue> ?? [value])
            {
                (item.Content as TomlTable)?.Finish();
            }
        }

        if (missing is not null)
        {
            throw place.Error($"{PathOf(missing)} is missing.");
        }
    }

    private string? LetterCaseClash(string key)
    {
        string first = entries.GetAt(entries.IndexOf(key)).Key;
        return first == key ? null
            : $" Letter case does not tell names apart, so {PathOf(first)} and {PathOf(key)} are one: rename either.";
    }
}
