using System.IO.Hashing;
using System.Text;

namespace RodModel;

/// <summary>A case as a co-simulation slave.</summary>
internal sealed class RodSlave(RodInterface variables) : Slave(variables.Table)
{
    /// <summary>The name of the case among the resources of an FMU.</summary>
    public const string CaseResource = "case.toml";

    // Beyond what a nylon rope bears at rest.
    private const double SuspiciousStrain = 0.2;
    private RodRun? run;
    private UInt128? fingerprint;

    public RodSlave(Case model) : this(new RodInterface(model))
    {
    }

    public RodInterface Interface => variables;

    public override UInt128 Fingerprint =>
        fingerprint ??= XxHash128.HashToUInt128(Encoding.UTF8.GetBytes(CaseWriter.Write(variables.Case with { Warnings = [] })));

    /// <summary>Solves the equilibrium when first asked, and again after a start value has changed.</summary>
    public RodRun Run => run ??= new(this, variables, Time, Values.ToArray());

    public override void Exchange(StateExchange exchange)
    {
        base.Exchange(exchange);
        if (!Started)
        {
            run = exchange.Reading ? null : run;
            return;
        }

        (double startTime, double[] startValues) = (run?.StartTime ?? 0, run?.StartValues ?? []);
        exchange.Value(ref startTime);
        exchange.Array(ref startValues);
        if (run?.StartTime == startTime && startValues.AsSpan().SequenceEqual(run.StartValues))
        {
            run.Exchange(exchange);
        }
        else
        {
            run = new(this, variables, startTime, [.. startValues, .. Values[startValues.Length..]], exchange);
        }
    }

    protected override void Invalidate() => run = null;

    protected override void Initialize()
    {
        foreach ((int index, Line line) in Run.Case.System.Lines.Index())
        {
            if (Strain(index, line) is > SuspiciousStrain and var strain)
            {
                Warn($"{line.Name} has {100 * strain:F0} % strain at rest, which suggests wrong units: "
                    + "EA is in N, not kN, and lengths and places are in m.");
                return;
            }
        }
    }

    protected override void Advance(double end) => Run.Advance(Time, end);

    protected override double Calculate(Variable variable) => variables.ReadingOf(variable).Value(Run);

    protected override double CalculateRate(Variable output) => variables.ReadingOf(output).Rate?.Invoke(Run) ?? 0;

    /// <summary>The most of a uniform line, or else the most in the middle of a section.</summary>
    private double Strain(int index, Line line)
    {
        (double start, double most) = (0, line.Sections is [var only] ? Run.Simulation.Summary(index).MaxTension / only.Type.EA : 0);
        foreach ((LineType type, double length) in line.Sections)
        {
            (start, most) = (start + length, Math.Max(most, Run.Simulation.Sample(index, start + length / 2).Tension / type.EA));
        }

        return most;
    }
}
