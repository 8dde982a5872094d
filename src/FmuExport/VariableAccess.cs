using System.Numerics;
using Basics;
using FmuSlave;
using RodSolver;

namespace FmuExport;

/// <summary>Gets and sets variables by value reference, where the state machine allows.</summary>
internal static class VariableAccess
{
    public static void Get<T>(this Instance instance, VariableType type, ReadOnlySpan<uint> references, Span<T> values) where T : INumber<T>
    {
        for (int i = 0; i < references.Length; i++)
        {
            Variable variable = instance.Find(references[i], type);
            if (!variable.IsSettable && instance.Mode == Mode.Instantiated)
            {
                instance.Expect(Mode.Any & ~Mode.Instantiated, "getting " + variable.Name);
            }

            values[i] = T.CreateSaturating(instance.Slave.Get(variable));
        }
    }

    public static void Set<T>(this Instance instance, VariableType type, ReadOnlySpan<uint> references, ReadOnlySpan<T> values)
        where T : INumber<T>
    {
        // All references are checked first, so that a refused call sets nothing.
        foreach (uint reference in references)
        {
            Variable variable = instance.Find(reference, type);
            if (variable.Causality != Causality.Input)
            {
                Require.That(variable.IsSettable, "valueReference", reference, $"{variable.Name} is a result and cannot be set");
                instance.Expect(Mode.Instantiated | Mode.Initialization, "setting the fixed parameter " + variable.Name);
            }
        }

        for (int i = 0; i < references.Length; i++)
        {
            double value = double.CreateSaturating(values[i]);
            instance.Transition(instance.Mode,
                (Variable: instance.Find(references[i], type), Value: type == VariableType.Boolean && value != 0 ? 1 : value),
                static (instance, change) => instance.Slave.Set(change.Variable, change.Value));
        }
    }

    public static void SetInputDerivatives(this Instance instance, ReadOnlySpan<uint> references, ReadOnlySpan<int> orders,
        ReadOnlySpan<double> values)
    {
        for (int i = 0; i < references.Length; i++)
        {
            instance.Slave.SetInputDerivative(instance.FindReal(references[i], Causality.Input), orders[i], values[i]);
        }
    }

    public static void GetOutputDerivatives(this Instance instance, ReadOnlySpan<uint> references, ReadOnlySpan<int> orders,
        Span<double> values)
    {
        for (int i = 0; i < references.Length; i++)
        {
            Variable output = instance.FindReal(references[i], Causality.Output);
            values[i] = orders[i] == 1 ? instance.Slave.GetRate(output)
                : throw new InputException($"order = {orders[i]} for {output.Name}: only first derivatives are given.");
        }
    }

    public static void RefuseStrings(ReadOnlySpan<uint> references) =>
        Require.That(references.IsEmpty, "valueReference", references.IsEmpty ? 0 : references[0], "this FMU has no String variable");

    private static Variable FindReal(this Instance instance, uint reference, Causality causality) =>
        instance.Find(reference, VariableType.Real) is var variable && variable.Causality == causality ? variable
            : throw new InputException(
                $"valueReference = {reference}: {variable.Name} is not an {causality.ToString().ToLowerInvariant()}.");

    private static Variable Find(this Instance instance, uint reference, VariableType type)
    {
        IReadOnlyList<Variable> all = instance.Slave.Variables.All;
        Variable? variable = reference < all.Count ? all[(int)reference] : null;
        return (variable?.Type == VariableType.Enumeration ? VariableType.Integer : variable?.Type) == type ? variable!
            : throw new InputException(
                $"valueReference = {reference}: no {type} variable has "
                    + $"it{(variable is null ? "" : $"; {variable.Name} is {variable.Type}")}.");
    }
}
