using System.Numerics;
using Basics;
using FmuSlave;
using RodModel.Variables;

namespace RodCli.Checks;

/// <summary>
/// Runs a schedule in communication steps that follow the solver's own, so that the lines can be read as finely as they move, whatever
/// moves them. A step in which the solver took many substeps hides a snap or a vibration: it is taken back and done again in parts.
/// </summary>
/// <param name="corners">Further times, in rising order, at which a step ends.</param>
internal sealed class SolverPacedRun(Schedule schedule, double[] corners, MooringSlave slave) : IDisposable
{
    // The error control gives an oscillation that matters 25 substeps or more. Reading every second one loses about 1 % of its range.
    private const int WantedSubsteps = 2;
    private const int MostSubsteps = 4;

    // A step of the schedule is halved at most so often that it has this many parts.
    private const int MostParts = 1024;

    // Saving costs as much as some ten steps, and taking a step back repeats all since the last save.
    private const int StepsBetweenSaves = 64;
    private readonly List<CommunicationStep> sinceSave = [];
    private readonly MemoryStream state = new();
    private long[] substepsBefore = [];

    /// <summary>Starts and steps the slave, and gives each time at which it can be read, the start included.</summary>
    public IEnumerable<double> Times(CancellationToken interruption)
    {
        schedule.Start(slave);
        substepsBefore = new long[slave.Run.Simulation.Groups.Length];
        yield return 0;

        Save();
        int stride = MostParts;
        foreach (CommunicationStep whole in StepsToCorners())
        {
            for (int done = 0; done < MostParts;)
            {
                interruption.ThrowIfCancellationRequested();
                var step = new CommunicationStep(whole.Start + whole.Length * done / MostParts, whole.Length * stride / MostParts, true);
                long substeps = Take(step);
                if (substeps > MostSubsteps && stride > 1)
                {
                    TakeBack();
                    stride = Math.Max(stride / (int)BitOperations.RoundUpToPowerOf2((uint)(substeps / WantedSubsteps)), 1);
                    continue;
                }

                yield return slave.Time;
                Remember(step);
                done += stride;
                stride = NextStride(stride, done, substeps);
            }
        }
    }

    public void Dispose() => state.Dispose();

    /// <summary>Strides are powers of two that divide the parts done, so each step of the schedule is met exactly.</summary>
    private static int NextStride(int stride, int done, long substeps)
    {
        if (substeps > WantedSubsteps)
        {
            return Math.Max(stride / 2, 1);
        }

        return substeps < WantedSubsteps && done % (2 * stride) == 0 ? 2 * stride : stride;
    }

    private IEnumerable<CommunicationStep> StepsToCorners()
    {
        int next = 0;
        foreach (CommunicationStep step in schedule.Steps)
        {
            CommunicationStep rest = step;
            double shortest = step.Length / MostParts;
            for (; next < corners.Length && corners[next] < step.Start + step.Length - shortest; next++)
            {
                double length = corners[next] - rest.Start;
                if (length > shortest)
                {
                    yield return rest with { Length = length };
                    rest = rest with { Start = corners[next], Length = rest.Length - length };
                }
            }

            yield return rest;
        }
    }

    /// <returns>The most substeps that any group of lines took.</returns>
    private long Take(CommunicationStep step)
    {
        for (int group = 0; group < substepsBefore.Length; group++)
        {
            substepsBefore[group] = SubstepsOf(group);
        }

        schedule.Advance(slave, step);
        long most = 0;
        for (int group = 0; group < substepsBefore.Length; group++)
        {
            most = Math.Max(most, SubstepsOf(group) - substepsBefore[group]);
        }

        return most;
    }

    private long SubstepsOf(int group) => slave.Run.Simulation.Groups[group].Stepper.Steps;

    private void Remember(CommunicationStep step)
    {
        sinceSave.Add(step);
        if (sinceSave.Count == StepsBetweenSaves)
        {
            Save();
        }
    }

    private void Save()
    {
        state.SetLength(0);
        slave.Exchange(new StateExchange(state, reading: false));
        sinceSave.Clear();
    }

    private void TakeBack()
    {
        state.Position = 0;
        slave.Exchange(new StateExchange(state, reading: true));
        sinceSave.ForEach(step => schedule.Advance(slave, step));
        Save();
    }
}
