using Basics;
using FmuSlave;
using RodModel.Cases;
using RodSolver;

namespace RodModel.Coupling;

/// <summary>The two inputs of a winch, which are followed as a position and its velocity are.</summary>
internal sealed class PayoutInput
{
    // Inputs that disagree by less than this are taken to be rounded.
    private const double Resolution = 1e-3;
    private readonly Slave slave;
    private readonly Line line;
    private readonly CouplingOptions options;
    private readonly Variable payout;
    private readonly Variable rate;
    private MotionPath path;
    private (double Time, double Rate) last;
    private bool warned;

    public PayoutInput(Slave slave, Case model, int index, double startTime)
    {
        this.slave = slave;
        Index = index;
        line = model.System.Lines[index];
        options = model.Coupling;
        payout = slave.Variables.Find(NameOf(line))!;
        rate = slave.Variables.Find(RateNameOf(line))!;
        path = new(startTime, line.Winch!.Payout);
        last.Time = startTime;
    }

    /// <summary>Of its line.</summary>
    public int Index { get; }

    public static string NameOf(Line line) => VariableTable.Escape(line.Name) + ".payout";

    public static string RateNameOf(Line line) => NameOf(line) + "Rate";

    public double At(double time) => path.At(time).Value;

    public void Plan(in StepPlan step)
    {
        if (!EventValidator.CanPayOut(line, Given(step)))
        {
            EventValidator.CheckPayout($"At t = {step.SampleTime:G9} s, {payout.Name}", line, Given(step));
        }

        double derivative = slave.InputDerivative(payout.Reference, order: 1);
        double speed = options.UseVelocity ? slave.Values[rate.Reference] : double.NaN;
        double acceleration = options.UseVelocity ? slave.InputDerivative(rate.Reference, order: 1) : double.NaN;
        bool suspect = path.Plan(step, new(Given(step), double.IsNaN(derivative) ? speed : derivative, acceleration), Resolution);
        last = (step.SampleTime, slave.Values[rate.Reference]);
        if (suspect && options.UsePosition && !warned)
        {
            warned = true;
            slave.Warn($"{payout.Name} jumps or contradicts {rate.Name} at t = {step.SampleTime:G9} s. "
                + "The winch follows the payout smoothly. Connect both, or set coupling.useVelocity or coupling.usePosition to false "
                + "for the one that the master lacks.");
        }
    }

    public void Exchange(StateExchange exchange)
    {
        using StateExchange.OpenSection section = exchange.Section("winch");
        exchange.Value(ref warned);
        exchange.Value(ref last.Time);
        exchange.Value(ref last.Rate);
        path.Exchange(exchange);
    }

    private double Given(in StepPlan step) => options.UsePosition ? slave.Values[payout.Reference]
        : path.Given + (step.SampleTime - last.Time) * (last.Rate + slave.Values[rate.Reference]) / 2;
}
