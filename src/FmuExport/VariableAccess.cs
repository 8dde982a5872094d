using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Basics;
using FmuSlave;
using RodSolver;

namespace FmuExport;

/// <summary>Gets and sets variables by value reference, where the state machine allows.</summary>
internal static class VariableAccess
{
    public static void Get<T>(this Instance instance, VariableType type, ReadOnlySpan<uint> references, Span<T> values)
        where T : struct, INumber<T>
    {
        Slave slave = instance.Slave;
        ReadOnlySpan<Variable> all = slave.Variables.ByReference;
        bool hasResults = instance.Mode != Mode.Instantiated;
        for (int i = 0; i < references.Length; i++)
        {
            if (hasResults && typeof(T) == typeof(double))
            {
                i += slave.GetQuickReals(references[i..], MemoryMarshal.Cast<T, double>(values[i..]));
                if (i == references.Length)
                {
                    break;
                }
            }

            Variable variable = Find(all, references[i], type);
            if (!hasResults && !variable.IsSettable)
            {
                instance.Expect(Mode.Any & ~Mode.Instantiated, "getting " + variable.Name);
            }

            values[i] = T.CreateSaturating(slave.Get(variable));
        }
    }

    public static void Set<T>(this Instance instance, VariableType type, ReadOnlySpan<uint> references, ReadOnlySpan<T> values)
        where T : INumber<T>
    {
        Slave slave = instance.Slave;
        ReadOnlySpan<Variable> all = slave.Variables.ByReference;

        // All references are checked first, so that a refused call sets nothing.
        foreach (uint reference in references)
        {
            Variable variable = Find(all, reference, type);
            if (variable.Causality != Causality.Input)
            {
                instance.ExpectOpenParameter(variable);
            }
        }

        // A value that is refused leaves the mode Error.
        Mode mode = instance.Mode;
        instance.Enter(Mode.Error);
        for (int i = 0; i < references.Length; i++)
        {
            double value = double.CreateSaturating(values[i]);
            slave.Set(all[(int)references[i]], type == VariableType.Boolean && value != 0 ? 1 : value);
        }

        instance.Enter(mode);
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
        Find(instance.Slave.Variables.ByReference, reference, VariableType.Real) is var variable && variable.Causality == causality
            ? variable
            : throw new InputException(
                $"valueReference = {reference}: {variable.Name} is not an {causality.ToString().ToLowerInvariant()}.");

    private static void ExpectOpenParameter(this Instance instance, Variable variable)
    {
        Require.That(variable.IsSettable, "valueReference", variable.Reference, $"{variable.Name} is a result and cannot be set");
        instance.Expect(Mode.Instantiated | Mode.Initialization, "setting the fixed parameter " + variable.Name);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Variable Find(ReadOnlySpan<Variable> all, uint reference, VariableType type)
    {
        if (reference >= (uint)all.Length)
        {
            throw NoSuchVariable(reference, type, other: null);
        }

        Variable variable = all[(int)reference];
        bool fits = variable.Type == type || (variable.Type == VariableType.Enumeration && type == VariableType.Integer);
        return fits ? variable : throw NoSuchVariable(reference, type, variable);
    }

    private static InputException NoSuchVariable(uint reference, VariableType type, Variable? other) =>
        new($"valueReference = {reference}: no {type} variable has it{(other is null ? "" : $"; {other.Name} is {other.Type}")}.");
}
