using System.Runtime.InteropServices;
using RodSolver;

namespace FmuSlave;

/// <summary>The variables of an FMU, in the order of their value references.</summary>
internal sealed class VariableTable
{
    private readonly List<Variable> variables = [];
    private readonly Dictionary<string, Variable> byName = [];

    public IReadOnlyList<Variable> All => variables;

    /// <summary>The same as <see cref="All"/>, for the calls of every step.</summary>
    public ReadOnlySpan<Variable> ByReference => CollectionsMarshal.AsSpan(variables);

    public IEnumerable<Variable> Inputs => variables.Where(variable => variable.Causality == Causality.Input);

    public IEnumerable<Variable> Outputs => variables.Where(variable => variable.Causality == Causality.Output);

    /// <summary>A user's name as a part of a structured FMI name, quoted unless it is an identifier.</summary>
    public static string Escape(string name) =>
        !char.IsAsciiDigit(name[0]) && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_')
        ? name : $"'{name.Replace("\\", "\\\\").Replace("'", "\\'").Replace("\"", "\\\"")}'";

    /// <summary>Finds a name exactly, or else in any letter case.</summary>
    public static T? Match<T>(IEnumerable<T> items, string name, Func<T, string> nameOf) where T : class =>
        items.FirstOrDefault(item => nameOf(item) == name)
        ?? items.FirstOrDefault(item => nameOf(item).Equals(name, StringComparison.OrdinalIgnoreCase));

    public Variable Add(Variable variable)
    {
        variable = variable with { Reference = variables.Count };
        if (!byName.TryAdd(variable.Name, variable))
        {
            throw new InputException($"Two variables would be called {variable.Name}: give the line, point or body another name.");
        }

        variables.Add(variable);
        return variable;
    }

    /// <summary>The reference of the x component of a vector, which y and z follow; -1 if there is none.</summary>
    public int Vector(string name) => byName.GetValueOrDefault(name + "[1]")?.Reference ?? -1;

    public Variable? Find(string name) => byName.GetValueOrDefault(name) ?? Match(variables, name, variable => variable.Name);
}
