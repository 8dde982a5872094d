using System.IO.Hashing;
using System.Text;
using Basics;
using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodModel.Toml;

namespace RodModel.Variables;

/// <summary>A case as a co-simulation slave.</summary>
internal sealed class MooringSlave(MooringInterface variables) : Slave(variables.Table)
{
    /// <summary>The name of the case among the resources of an FMU.</summary>
    public const string CaseResource = "case.toml";

    private MooringRun? run;
    private MotionWatch? motion;
    private bool hasLeftRecord;
    private UInt128? fingerprint;

    public MooringSlave(Case model) : this(new MooringInterface(model))
    {
    }

    public MooringInterface Interface => variables;

    public override UInt128 Fingerprint =>
        fingerprint ??= XxHash128.HashToUInt128(Encoding.UTF8.GetBytes(CaseWriter.Identity(variables.Case)));

    /// <summary>Solves the equilibrium when first asked, and again after a start value has changed.</summary>
    public MooringRun Run => run ?? FirstRun();

    public override int GetQuickReals(ReadOnlySpan<uint> references, Span<double> results) =>
        run?.Stations.Read(variables.StationKeys, references, results) ?? 0;

    protected override void ExchangeModel(StateExchange exchange)
    {
        if (!Started)
        {
            Replace(exchange.Reading ? null : run);
            return;
        }

        double startTime = exchange.Pass(run?.StartTime ?? 0);
        double[] startValues = run?.StartValues ?? [];
        exchange.Array(ref startValues);
        if (startValues.Length < Values.Length)
        {
            // Variables that came after the release which saved the state.
            startValues = [.. startValues, .. Values[startValues.Length..]];
        }

        if (run?.StartTime == startTime && startValues.AsSpan().SequenceEqual(run.StartValues))
        {
            run.Exchange(exchange);
        }
        else
        {
            Replace(NewRun(startTime, startValues, exchange));
        }
    }

    protected override void Invalidate() => Replace(null);

    protected override void Initialize()
    {
        WarnOfSlips();
        motion = NewMotionWatch();
        new Plausibility(Run.Case.System, Warn).CheckRest(Run.Simulation);
        Run.PassOnWarnings();
    }

    protected override void Advance(double end)
    {
        if (Time == Run.StartTime)
        {
            WarnOfLateOffsets();
        }

        motion ??= NewMotionWatch();
        motion.Check(Time, end);
        Run.Advance(Time, end);
        if (!hasLeftRecord && SeaVariables.OutsideRecord(Run.Case.System.Water.Waves.Record, end) is { } outside)
        {
            hasLeftRecord = true;
            Warn(outside);
        }
    }

    protected override double Calculate(Variable variable) => variables.ReadingOf(variable).Value(Run);

    protected override double CalculateRate(Variable output) => variables.ReadingOf(output).Rate?.Invoke(Run) ?? 0;

    /// <summary>Comes before the equilibrium, since a slip may be the reason why none is found.</summary>
    private void WarnOfSlips()
    {
        double[] startValues = Values.ToArray();
        Case model = run?.Case ?? variables.Configure(startValues);
        new AnglePlausibility(variables, model, Warn).Check(startValues);
        new SitePlausibility(model.System, Warn).Check();
        WarnOfOffsets(startValues);
    }

    /// <summary>A master may give its first positions only after initialization.</summary>
    private void WarnOfLateOffsets()
    {
        bool mayHaveMoved = Run.Case.Coupling.UsePosition && !Values.SequenceEqual(Run.StartValues);
        if (mayHaveMoved && OffsetSlip.Warning(variables, Run.StartValues) is null)
        {
            WarnOfOffsets(Values.ToArray());
        }
    }

    private void WarnOfOffsets(double[] values)
    {
        if (OffsetSlip.Warning(variables, values) is { } offsets)
        {
            Warn(offsets);
        }
    }

    private MooringRun FirstRun() => run = NewRun(Time, Values.ToArray(), saved: null);

    private void Replace(MooringRun? next)
    {
        if (run != next)
        {
            run?.Simulation.StopThreads();
            run = next;
        }
    }

    private MooringRun NewRun(double startTime, double[] startValues, StateExchange? saved) =>
        HeapBudget.Admit(() => new MooringRun(this, variables.Layout, variables.Configure(startValues), startTime, startValues, saved));

    private MotionWatch NewMotionWatch() => new(this, variables.Layout, Run.Case);
}
