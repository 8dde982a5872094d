using Basics;
using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Dynamics;
using RodSolver.Materials;
using RodSolver.Results;

namespace RodSolver.Running;

/// <summary>A copy of an accepted step: enough to go back to it, and to survey it when the group has moved on.</summary>
internal sealed class Instant
{
    private readonly Structure structure;
    private readonly Stepper stepper;
    private readonly Boundary boundary;
    private readonly (InternalVariables Memory, Buffer<Lanes> Values)[] memories;
    private readonly Survey survey;
    private bool surveyed;

    public Instant(Structure structure, Stepper stepper, Survey latest, Instant? spare)
    {
        this.structure = structure;
        this.stepper = stepper;
        boundary = new(structure.Boundary);
        History = new(structure.NodeCount, spare?.History);
        Loads = new(structure);
        survey = new(structure, History, sibling: latest);
        memories = [.. structure.Memories.Select(memory => (memory, memory.NewCopy()))];
    }

    public History History { get; }

    public SupportLoads Loads { get; }

    public double Time => History.Time;

    /// <summary>Made on first use, with the surroundings and the memories put back as they were.</summary>
    public Survey Survey
    {
        get
        {
            if (!surveyed)
            {
                SwapMemories();
                structure.Boundary.CopyFrom(boundary);
                structure.Surroundings.MoveTo(Time, boundary.Current);
                survey.Complete();
                SwapMemories();
                stepper.ReturnToHistory();
                surveyed = true;
            }

            return survey;
        }
    }

    public void Record(History source)
    {
        History.CopyFrom(source);
        Loads.CopyFrom(stepper.SupportLoads);
        boundary.CopyFrom(stepper.AcceptedBoundary);
        foreach ((InternalVariables memory, Buffer<Lanes> values) in memories)
        {
            memory.CopyTo(values);
        }

        Forget();
    }

    public void Restore(History target)
    {
        target.CopyFrom(History);
        stepper.SupportLoads.CopyFrom(Loads);
        stepper.AcceptedBoundary.CopyFrom(boundary);
        foreach ((InternalVariables memory, Buffer<Lanes> values) in memories)
        {
            memory.CopyFrom(values);
        }

        stepper.ReturnToHistory();
    }

    public void Exchange(StateExchange exchange)
    {
        using StateExchange.OpenSection section = exchange.Section("instant");
        History.ExchangeClock(exchange);
        boundary.Exchange(exchange);
        Loads.Exchange(exchange);
        SwapMemories();
        MotionState.Exchange(structure, History, exchange);
        SwapMemories();
        if (exchange.Reading)
        {
            Forget();
        }
    }

    private void Forget()
    {
        survey.Invalidate();
        surveyed = false;
    }

    private void SwapMemories()
    {
        foreach ((InternalVariables memory, Buffer<Lanes> values) in memories)
        {
            memory.Swap(values);
        }
    }
}
