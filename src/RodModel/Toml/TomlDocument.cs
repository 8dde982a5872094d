using System.Text.RegularExpressions;
using FmuSlave;
using RodModel.Text;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace RodModel.Toml;

/// <summary>Parses TOML into values that remember their line.</summary>
internal sealed partial class TomlDocument(string file)
{
    // The parser recurses, and a stack overflow would end the host.
    private const int DeepestNesting = 16;

    public static TomlTable Parse(string text, string file)
    {
        var reader = new TomlDocument(file);
        // Tomlyn throws on a backslash at the very end.
        DocumentSyntax document = SyntaxParser.Parse(reader.Standardise(text + "\n"), file, validate: false);
        if (document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } error)
        {
            string row = text.Split('\n').ElementAtOrDefault(error.Span.Start.Line)?.Trim() ?? "";
            throw new Place(file, error.Span.Start.Line + 1)
                .Error($"{Wording.Quote(row)} is not valid TOML. " + (DecimalComma().IsMatch(row)
                ? "Write numbers with a decimal point: in TOML a comma separates the items of a list."
                : row.Contains('=') || row.StartsWith('[')
                ? error.Message : "Expected key = value, a [table], or a comment that starts with #."));
        }

        var root = new TomlTable("", new(file, 1));
        reader.Fill(root, document.KeyValues);
        foreach (TableSyntaxBase table in document.Tables)
        {
            (TomlTable parent, string key) = reader.Descend(root, table.Name!);
            Place place = reader.PlaceOf(table.Name!);
            reader.Fill(table is TableArraySyntax ? parent.Append(key, place) : parent.Open(key, place), table.Items);
        }

        return root;
    }

    [GeneratedRegex("""
        "{3}[\s\S]*?"{3}|'{3}[\s\S]*?'{3}|"(?>[^"\\\n]+|\\.)*"|'[^'\n]*'|\#.*|[\[\]{}]
        |(?<=[=\[,]\s{0,40})(?:(?<number>[-+]?(?>\d+\.?\d*|\.\d+)(?>[de][-+]?\d+)?)|(?<truth>true|false))(?=[ \t]*(?:[,\]}\#\n]|$))
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant)]
    private static partial Regex Tokens();

    [GeneratedRegex(@"=\s*[-+]?\d+,\d|;")]
    private static partial Regex DecimalComma();

    private static string NameOf(BareKeyOrStringValueSyntax? key) =>
        key is BareKeySyntax bare ? bare.Key!.Text! : ((StringValueSyntax)key!).Value ?? "";

    /// <summary>Rewrites 1.0D+3, .5, 5. and TRUE as TOML spells them, outside strings and comments.</summary>
    private string Standardise(string text)
    {
        int depth = 0;
        return Tokens().Replace(text, token =>
        {
            depth = Math.Max(depth + token.ValueSpan switch { "[" or "{" => 1, "]" or "}" => -1, _ => 0 }, 0);
            if (depth > DeepestNesting)
            {
                throw new Place(file, text.AsSpan(0, token.Index).Count('\n') + 1).Error($"brackets nest more than {DeepestNesting} deep.");
            }

            return token.Groups["truth"].Success ? token.Value.ToLowerInvariant()
                : token.Groups["number"].Success && token.ValueSpan.ContainsAny(".dDeE")
                && Numbers.TryParse(token.ValueSpan, out double value)
                    ? value.ToString("E16") : token.Value;
        });
    }

    private Place PlaceOf(SyntaxNode node) => new(file, node.Span.Start.Line + 1);

    private (TomlTable Parent, string Key) Descend(TomlTable table, KeySyntax key)
    {
        string name = NameOf(key.Key);
        foreach (DottedKeyItemSyntax part in key.DotKeys.ChildrenCount <= DeepestNesting ? key.DotKeys : throw PlaceOf(key)
            .Error("the key has too many dots."))
        {
            (table, name) = (table.Open(name, PlaceOf(key)), NameOf(part.Key));
        }

        return (table, name);
    }

    private TomlTable Fill(TomlTable table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (KeyValueSyntax pair in pairs)
        {
            (TomlTable parent, string key) = Descend(table, pair.Key!);
            parent.Add(key, Convert(pair.Value, parent.PathOf(key), PlaceOf(pair.Key!)));
        }

        return table;
    }

    private TomlValue Convert(ValueSyntax? value, string path, Place place) => new(path, place, value switch
    {
        IntegerValueSyntax whole => (double)whole.Value,
        FloatValueSyntax real => real.Value,
        BooleanValueSyntax truth => truth.Value,
        StringValueSyntax words => words.Value ?? "",
        ArraySyntax array =>
            array.Items.Select((item, index) => Convert(item.Value, $"{path}[{index + 1}]", PlaceOf(item.Value ?? value))).ToList(),
        InlineTableSyntax inline => Fill(new(path, place), inline.Items.Select(item => item.KeyValue!)),
        _ => throw place.Error($"{path} = {value?.ToString().Trim()}: expected a number, a text in quotes, a list or a table."),
    });
}
