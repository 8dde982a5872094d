using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodSolver;

namespace RodModel.Variables;

/// <summary>The variables of failures and winches.</summary>
internal static class EventVariables
{
    public static void AddTo(MooringInterface variables) => variables.Since(Edition.Second, () =>
    {
        foreach ((int index, Line line) in variables.Case.System.Lines.Index().Where(line => line.Item.Winch is not null))
        {
            variables.Add(VariableTable.Escape(line.Name) + ".", EventFields.Winch,
                Parts.Line(index).Then(owner => owner.Winch!, (owner, winch) => owner with { Winch = winch }), causality: Causality.Input);
            variables.Add(new(PayoutInput.RateNameOf(line), "m/s", "Rate of the payout") { Causality = Causality.Input }, apply: null);
        }

        foreach (int index in Enumerable.Range(0, variables.Case.System.Failures.Count))
        {
            string prefix = $"failure[{index + 1}].";
            var flag = new Variable(MooringRun.TriggerOf(index), "", "Makes the lines part") { Type = VariableType.Boolean };
            variables.Add(flag with { Causality = Causality.Input }, apply: null);
            variables.Add(
                flag with { Name = prefix + "failed", Description = "Whether the lines have parted", Causality = Causality.Output },
                new Reading(run => run.Simulation.FailureTime(index) is null ? 0 : 1));
            variables.Add(new(prefix + "time", "s", "When they parted; -1 until then") { Causality = Causality.Output },
                new Reading(run => run.Simulation.FailureTime(index) ?? -1));
            variables.Add(prefix, EventFields.Failure,
                Parts.System.Item(index, s => s.Failures, (s, failures) => s with { Failures = failures }));
        }
    });
}
