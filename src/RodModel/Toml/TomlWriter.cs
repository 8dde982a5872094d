using System.Text;
using FmuSlave;
using RodModel.Cases;
using RodSolver;

namespace RodModel.Toml;

/// <summary>Writes tables and keys as TOML that reads back exactly. A key with its default value is left out.</summary>
internal sealed class TomlWriter
{
    private readonly StringBuilder text = new();
    private string pendingHeader = "";

    public static string Quote(string name) => $"\"{Wording.Printable(name).Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    public static string Key(string name) => name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-')
        ? name : Quote(name);

    public static string Number(double value) => Math.Abs(value) >= 1e7 && double.Parse(value.ToString("0.######e0")) == value
        ? value.ToString("0.######e0") : (value + 0.0).ToString("R").Replace('E', 'e');

    public static string List(params IEnumerable<double> values) => $"[{string.Join(", ", values.Select(Number))}]";

    public static string List(Vec3 vector) => List(vector.X, vector.Y, vector.Z);

    /// <summary>The fields as one inline table, or null for no owner.</summary>
    public static string? Inline<T>(List<Field<T>> fields, T? owner, T defaults) where T : class
    {
        if (owner is null)
        {
            return null;
        }

        var inner = new TomlWriter();
        inner.Pairs(fields, owner, defaults);
        return $"{{ {inner.text.ToString().TrimEnd().Replace("\n", ", ")} }}";
    }

    public void Comment(string line) => text.Append($"# {Wording.Printable(line)}\n");

    public void Law(TimeLaw law)
    {
        Pairs(Fields.Law, law, new());
        Rows("table", law.Table.Select(row => List(row.Time, row.Factor)));
    }

    public void Table<T>(string header, List<Field<T>> fields, T? owner, T defaults) where T : class
    {
        Header(header);
        Pairs(owner is null ? [] : fields, owner!, defaults);
    }

    public void Pairs<T>(List<Field<T>> fields, T owner, T defaults)
    {
        foreach (Field<T> field in fields)
        {
            double[] values = [.. Enumerable.Range(0, field.Size).Select(axis => field.Get(owner, axis))];
            if (field.Required || values.Where((value, axis) => value != field.Get(defaults, axis)).Any())
            {
                Pair(field.Key, field.Size > 1 ? List(values) : field.Template.Type switch
                {
                    VariableType.Boolean => values[0] != 0 ? "true" : "false",
                    VariableType.Enumeration => Quote(field.Template.Items!.Items[(int)values[0] - 1]),
                    _ => Number(values[0]),
                });
            }
        }
    }

    public void Rows(string key, IEnumerable<string> rows) =>
        Pair(key, string.Concat(rows.Select(row => $"  {row},\n")) is { Length: > 0 } body ? $"[\n{body}]" : null);

    /// <summary>A header waits for its first key, so that an empty table is left out.</summary>
    public void Header(string header) => pendingHeader = $"\n{header}\n";

    public void Pair(string key, string? value)
    {
        if (value is not null)
        {
            text.Append($"{pendingHeader}{key} = {value}\n");
            pendingHeader = "";
        }
    }

    public override string ToString() => text.ToString();
}
