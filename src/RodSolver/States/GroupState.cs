using System.Diagnostics;
using RodSolver.Algebra;
using RodSolver.Topology;

namespace RodSolver.States;

/// <summary>The scales against which a section is solved. They follow from its past.</summary>
/// <param name="Force">Errors are measured against this.</param>
/// <param name="Tension">The largest axial force at the last step whose solution was evaluated.</param>
/// <param name="RoundOff">An imbalance below this is round-off.</param>
/// <param name="RoundingStrain">The strain over which the tension-only law is rounded off.</param>
internal readonly record struct SectionScales(double Force, double Tension, double RoundOff, double RoundingStrain);

/// <summary>
/// A group at an accepted step, as plain data. With the inputs and the sampled waves it decides the next step and every result, so one
/// copy of it is a checkpoint, and it is what a snapshot holds.
/// </summary>
internal sealed class GroupState
{
    public readonly Discretisation Discretisation;
    public readonly History History;

    /// <summary>The inputs at this step, the winches' payouts among them.</summary>
    public readonly Boundary Boundary;

    /// <summary>Those of all materials and contacts, one after the other.</summary>
    public readonly Buffer<Lanes> InternalVariables;
    public readonly SupportHistory Supports;
    public readonly SectionScales[] Scales;
    public readonly MeshErrors MeshErrors;
    public readonly Linearisation Linearisation;
    public TensionStatistics Tension;

    /// <summary>What the error control proposes for the next step.</summary>
    public double WantedStep = double.MaxValue;
    public long Steps;

    /// <summary>The newest sample of the waves that has been computed.</summary>
    public long WaveFrame;

    /// <param name="spare">One that is done with, whose storage this takes over as far as it fits. Its fields are then not zero.</param>
    public GroupState(Discretisation discretisation, Network network, int nodes, int internalVariables, Boundary boundary,
        GroupState? spare)
    {
        Discretisation = discretisation;
        History = new(nodes, spare?.History);
        Boundary = new(boundary);
        InternalVariables = new(internalVariables);
        Supports = new(network.EndCount);
        Tension = new(network.TimeScale);
        Scales = new SectionScales[discretisation.Breaks.Length];
        MeshErrors = new(discretisation);
        Linearisation = new(nodes, boundary, internalVariables, spare?.Linearisation);
    }

    public double Time => History.Time;

    public void CopyFrom(GroupState source)
    {
        Debug.Assert(ReferenceEquals(Discretisation, source.Discretisation), "A state is copied only within one mesh.");
        ContinueFrom(source);
        History.CopyFrom(source.History);
        InternalVariables.CopyFrom(source.InternalVariables);
        source.Scales.CopyTo(Scales, 0);
        MeshErrors.CopyFrom(source.MeshErrors);
        Linearisation.CopyFrom(source.Linearisation);
        WaveFrame = source.WaveFrame;
    }

    /// <summary>Copies the part that is the same on every mesh.</summary>
    public void ContinueFrom(GroupState source)
    {
        History.CopyClockFrom(source.History);
        Boundary.CopyFrom(source.Boundary);
        Supports.CopyFrom(source.Supports);
        Tension = source.Tension with { TimeScale = Tension.TimeScale };
        WantedStep = source.WantedStep;
        Steps = source.Steps;
    }
}
