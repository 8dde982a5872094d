using FmuSlave;
using RodCli.Sweep;
using RodModel.Cases;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Checks;

/// <summary>One design among the runs of a check. Only the seas and seeds of one design share a year and a verdict.</summary>
/// <param name="Values">What tells it from the other designs.</param>
/// <param name="Case">As its first run has it.</param>
/// <param name="ChangedBySea">Parameters of the design that its table changes from one sea state to the next.</param>
internal sealed record Design((string Parameter, string Value)[] Values, Case Case, SweepRun[] Runs, string[] ChangedBySea)
{
    /// <summary>The hours of a scatter diagram are rounded, and some take a year as 365 days.</summary>
    public const double YearTolerance = 0.01;

    private static readonly string[] OfSea = ["waves.", "current.", "motion[", "load[", "external[", "run."];
    private static readonly string[] OfOffset = ["position[1]", "position[2]", "angles["];

    // What may follow the sea state in one design: methods and factors, and properties that depend on the amplitude of the motion.
    private static readonly string[] GroupsThatFollowSea = ["check.", "solver.", "mesh.", "coupling.", "seabed.", "marineGrowth."];
    private static readonly string[] KeysThatFollowSea = ["EA", "BA", "Cd", "CdAx", "Ca", "CaAx", "meanTension", "payout"];

    public string Title => string.Join(", ", Values.Select(value => $"{value.Parameter} = {value.Value}"));

    /// <summary>Whether a parameter tells what the sea does to a design: the waves, the current, a motion, a load or an offset.</summary>
    public static bool IsSea(MooringInterface variables, string parameter) =>
        StartsWithAny(parameter, OfSea.Concat(variables.Layout.Carriers.Where(carrier => carrier.IsPlatform)
            .SelectMany(_ => OfOffset, (platform, name) => platform.Prefix + name)));

    /// <summary>At least one, in the order of their first runs.</summary>
    public static Design[] AllOf(MooringInterface variables, SweepPlan plan)
    {
        Variable[] parameters = [.. plan.Parameters.Select(name => variables.FindSetting(name).Variable)];
        int[] all = [.. Enumerable.Range(0, parameters.Length)];
        bool IsVaried(int column) => plan.Varied.Contains(parameters[column].Name);
        bool hasHours = plan.Runs[0].Hours is not null;
        bool IsOfSea(int column) => IsSea(variables, parameters[column].Name)
            || (hasHours && !IsVaried(column) && MayBeSea(variables, parameters[column].Name));
        int[] ofSea = Array.FindAll(all, IsOfSea);
        int[] ofDesign = [.. all.Except(ofSea)];

        // An empty cell keeps the case's value, and 1e2 is 100.
        string ValueOf(SweepRun run, int column) => run.Values[column] == "" ? $"{parameters[column].Start}"
            : Numbers.TryParse(run.Values[column], out double number) ? $"{number}" : run.Values[column];
        string KeyOf(SweepRun run, IEnumerable<int> columns) => string.Join('\n', columns.Select(column => ValueOf(run, column)));
        int[] Differing(IEnumerable<SweepRun> runs) =>
            Array.FindAll(ofDesign, column => runs.DistinctBy(run => ValueOf(run, column)).Skip(1).Any());

        // A table of one year in which each sea state has, say, its own rope stiffness is one design. One that repeats a sea is not.
        bool IsOneYear(IEnumerable<SweepRun> runs) => hasHours && runs.Sum(run => run.Hours) <= (1 + YearTolerance) * CaseTable.HoursInYear
            && Array.TrueForAll(Differing(runs), column => MayFollowSea(parameters[column].Name))
            && runs.GroupBy(run => (run.Input, KeyOf(run, ofSea))).All(sea => Differing(sea).Length == 0);

        int[] telling = Differing(plan.Runs);
        Design Of(SweepRun[] runs)
        {
            int[] changed = Differing(runs);
            return new([.. telling.Except(changed).Select(column => (parameters[column].Name, ValueOf(runs[0], column)))],
                CaseOf(variables, plan, runs), runs, [.. changed.Select(column => parameters[column].Name)]);
        }

        return
        [
            .. plan.Runs.GroupBy(run => KeyOf(run, ofDesign.Where(IsVaried)))
                .SelectMany(IEnumerable<IEnumerable<SweepRun>> (runs) =>
                    IsOneYear(runs) ? [runs] : runs.GroupBy(run => KeyOf(run, ofDesign)))
                .Select(runs => Of([.. runs])).OrderBy(design => design.Runs[0].Number),
        ];
    }

    /// <summary>A tide or a fairlead's offset belongs to the sea in a table that gives it hours. Elsewhere it may be a design.</summary>
    private static bool MayBeSea(MooringInterface variables, string parameter) =>
        StartsWithAny(parameter, ["water.", "tip.load", .. variables.Layout.Carriers.Select(carrier => carrier.Prefix + "position")]);

    private static bool MayFollowSea(string parameter) =>
        StartsWithAny(parameter, GroupsThatFollowSea) || KeysThatFollowSea.Contains(parameter.Split('.')[^1]);

    private static bool StartsWithAny(string name, IEnumerable<string> starts) =>
        starts.Any(start => name.StartsWith(start, StringComparison.Ordinal));

    private static Case CaseOf(MooringInterface variables, SweepPlan plan, SweepRun[] runs)
    {
        try
        {
            return plan.CaseOf(runs[0]);
        }
        catch (InputException)
        {
            // That run fails with this message, and so does the design.
            return variables.Case;
        }
    }
}
