using System.Diagnostics;
using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Materials;
using RodSolver.States;

namespace RodSolver.Assembly;

/// <summary>
/// Moves values between a <see cref="GroupState"/> and the structure that evaluates it. Each user of a structure loads a state first, so
/// what the last one left there decides nothing.
/// </summary>
internal static class StateAccess
{
    /// <summary>A state on the structure's mesh, with all fields zero unless it takes over the storage of a spare one.</summary>
    public static GroupState NewState(this Structure structure, GroupState? spare = null) =>
        new(structure.Discretisation, structure.Network, structure.NodeCount, structure.Variables.Sum(variables => variables.Length),
            structure.Boundary, spare);

    /// <summary>Makes the structure ready to evaluate the equations at a state.</summary>
    public static void Load(this Structure structure, GroupState state)
    {
        structure.LoadPast(state);
        structure.MoveTo(state.Time, state.Boundary);
    }

    /// <summary>Loads what a step starts from. The step sets the time and the boundary itself.</summary>
    public static void LoadPast(this Structure structure, GroupState state)
    {
        Debug.Assert(ReferenceEquals(structure.Discretisation, state.Discretisation), "The state belongs to another mesh.");
        structure.LoadVariables(state.InternalVariables);
        structure.Surroundings.Waves?.Newest = state.WaveFrame;
        for (int index = 0; index < state.Scales.Length; index++)
        {
            ref readonly SectionScales scales = ref state.Scales[index];
            structure.Sections[index].SetScales(scales.Force, scales.RoundingStrain);
            structure.Sections[index].LargestTension = scales.Tension;
            structure.Norm.RoundOff[index] = scales.RoundOff;
        }
    }

    public static void LoadVariables(this Structure structure, in Buffer<Lanes> values)
    {
        int first = 0;
        foreach (InternalVariables variables in structure.Variables)
        {
            variables.Load(values.Span.Slice(first, variables.Length));
            first += variables.Length;
        }
    }

    public static void MoveTo(this Structure structure, double time, Boundary boundary)
    {
        structure.Boundary.CopyFrom(boundary);
        structure.Winches.SetPayouts(boundary);
        structure.Surroundings.MoveTo(time, boundary.Current);
    }

    /// <summary>The inverse of <see cref="LoadPast"/>.</summary>
    public static void StorePast(this Structure structure, GroupState state)
    {
        structure.StoreVariables(state.InternalVariables);
        state.WaveFrame = structure.Surroundings.Waves?.Newest ?? 0;
        for (int index = 0; index < state.Scales.Length; index++)
        {
            MeshedSection meshed = structure.Sections[index];
            Debug.Assert(meshed.ForceScale > 0 && double.IsFinite(meshed.ForceScale), "A force scale is positive and finite.");
            state.Scales[index] =
                new(meshed.ForceScale, meshed.LargestTension, structure.Norm.RoundOff[index], meshed.Material.Axial.RoundingStrain);
        }
    }

    public static void StoreVariables(this Structure structure, in Buffer<Lanes> values)
    {
        int first = 0;
        foreach (InternalVariables variables in structure.Variables)
        {
            variables.Accepted.CopyTo(values.Span[first..]);
            first += variables.Length;
        }
    }

    /// <summary>Reads the reactions from the residual. They are far more exact than EA times strain.</summary>
    /// <param name="positions">The shape to which the residual belongs.</param>
    /// <param name="step">The time since the loads that are replaced; infinite for none.</param>
    public static void StoreSupportLoads(this Structure structure, in Buffer<Node> positions, double step, SupportLoad[] loads)
    {
        foreach (Support support in structure.Supports)
        {
            ref SupportLoad load = ref loads[support.End.LineEnd];
            (Vec3 force, Vec3 moment) = support.Load(positions, structure.Residual);
            load = new(force, moment, 1 / step * (force - load.Force), 1 / step * (moment - load.Moment));
        }
    }
}
