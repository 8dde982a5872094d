using System.Text.RegularExpressions;
using FmuPack;
using FmuSlave;

namespace RodCli.Modelica;

/// <summary>The words and literals of Modelica.</summary>
internal static partial class Syntax
{
    private const string Keywords = "algorithm and annotation block break class connect connector constant constrainedby der discrete "
        + "each else elseif elsewhen encapsulated end enumeration equation expandable extends external false final flow for function if "
        + "import impure in initial inner input loop model not operator or outer output package parameter partial protected public pure "
        + "record redeclare replaceable return stream then true type when while within";

    // What the generated text looks up outside the package, and so must not be hidden by a name of the user's.
    private const string Predefined = "Real Integer Boolean String ExternalObject AssertionLevel Modelica ModelicaServices time "
        + "pre sample assert size zeros integer sqrt sin cos asin atan2 getInstanceName";

    public static IEnumerable<string> Reserved => $"{Keywords} {Predefined}".Split(' ');

    public static bool IsFreeIdentifier(string name) => PlainIdentifier().IsMatch(name) && !Reserved.Contains(name);

    public static string Quote(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    /// <summary>Always with a point or an exponent, since a large whole number would overflow as an Integer.</summary>
    public static string Real(double value)
    {
        string text = (value + 0.0).ToString("R").Replace('E', 'e');
        return text.Contains('.') || text.Contains('e') ? text : text + ".0";
    }

    public static string List<T>(IEnumerable<T> items) => $"{{{string.Join(", ", items)}}}";

    /// <summary>An enumeration is an Integer, as it is to the FMU.</summary>
    public static string TypeOf(Variable variable) => variable.Type == VariableType.Enumeration ? "Integer" : $"{variable.Type}";

    public static string StartOf(FlatVariable variable) =>
        variable.IsVector ? List(variable.Components.Select(StartOf)) : StartOf(variable.First);

    /// <summary>The name with its size, its unit and any further attributes.</summary>
    public static string Declarator(FlatVariable variable, params IEnumerable<string> attributes)
    {
        bool hasUnit = variable.First.Type == VariableType.Real && variable.First.Unit.Length > 0;
        string[] all = hasUnit ? [$"unit={Quote(variable.First.Unit)}", .. attributes] : [.. attributes];
        string modifiers = string.Join(", ", all.Select(attribute => variable.IsVector ? "each " + attribute : attribute));
        return variable.Name + (variable.IsVector ? "[3]" : "") + (all.Length > 0 ? $"({modifiers})" : "");
    }

    /// <summary>Each component with the number that stands for it. omc would pass an array of Booleans to C as bytes.</summary>
    public static IEnumerable<(Variable Variable, string Number)> Scalars(IEnumerable<FlatVariable> variables) =>
        from variable in variables
        from component in variable.Components.Index()
        let name = variable.IsVector ? $"{variable.Name}[{component.Index + 1}]" : variable.Name
        select (component.Item, component.Item.Type == VariableType.Boolean ? $"if {name} then 1 else 0" : name);

    /// <summary>Each item on a line of its own, indented by so many spaces.</summary>
    public static string Lines(int indent, IEnumerable<string> items, string separator = "") =>
        string.Join(separator + "\n" + new string(' ', indent), items);

    private static string StartOf(Variable variable) => variable.Type switch
    {
        VariableType.Real => Real(variable.Start),
        VariableType.Boolean => variable.Start != 0 ? "true" : "false",
        _ => $"{(int)variable.Start}",
    };

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9_]*\z")]
    private static partial Regex PlainIdentifier();
}
