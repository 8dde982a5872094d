using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Text;
using Basics;
using RodSolver;

namespace FmuSlave;

/// <summary>A model as a co-simulation master sees it, with no FMI types in it. The FMU and the command both step through this.</summary>
internal abstract class Slave(VariableTable variables)
{
    /// <summary>Input derivatives of higher orders are accepted and have no effect.</summary>
    public const int DerivativeOrders = 2;
    private readonly double[] values = [.. variables.All.Select(variable => variable.Start)];
    private readonly double[] derivatives = [.. Enumerable.Repeat(double.NaN, DerivativeOrders * variables.All.Count)];
    private bool hasDerivatives;
    private bool started;
    private double time;

    public static string Release { get; } = typeof(Slave).Assembly.GetName().Version!.ToString(3);

    /// <summary>For notes, for warnings and for errors.</summary>
    public static IReadOnlyList<string> LogCategories { get; } = ["logAll", "logStatusWarning", "logStatusError"];

    public VariableTable Variables => variables;

    /// <summary>Differs whenever the XML or the resources do: OMSimulator takes two FMUs with one GUID for the same.</summary>
    public string Guid => new Guid(XxHash128.Hash(Encoding.UTF8.GetBytes(
        $"{Release} {Fingerprint} {string.Join(' ', variables.All.Select(variable => $"{variable.Name}={variable.Start}"))}")))
            .ToString("B");

    /// <summary>The communication point.</summary>
    public double Time => time;

    public Action<string> Warn { get; set; } = _ => { };

    /// <summary>Identifies the model in stored states, so it stays the same from release to release.</summary>
    public abstract UInt128 Fingerprint { get; }

    /// <summary>The parameters and inputs, by value reference.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>Whether the master gave any derivative of an input for the coming step.</summary>
    public bool HasDerivatives => hasDerivatives;

    protected bool Started => started;

    public Vec3 VectorAt(int reference) => new(values[reference], values[reference + 1], values[reference + 2]);

    /// <summary>The derivative that the master gave for the coming step, or NaN.</summary>
    public double InputDerivative(int reference, int order) => derivatives[DerivativeOrders * reference + order - 1];

    public void SetStartTime(double startTime)
    {
        Require.Between("startTime", startTime, -1e12, 1e12);
        time = startTime;
        Invalidate();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Variable variable, double value)
    {
        if (!variable.Accepts(value))
        {
            Refuse(variable, value);
        }

        if (!started && value != values[variable.Reference])
        {
            Invalidate();
        }

        values[variable.Reference] = value;
    }

    public void SetInputDerivative(Variable input, int order, double value)
    {
        if (order < 1 || !input.Accepts(value))
        {
            throw new InputException($"Derivative {order} of {input.Name} = {value}: expected an order from 1 and a finite number.");
        }

        if (order <= DerivativeOrders)
        {
            derivatives[DerivativeOrders * input.Reference + order - 1] = value;
            hasDerivatives = true;
        }
    }

    /// <summary>Before the start, an output belongs to the parameters and inputs as they now stand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Get(Variable variable) => variable.IsSettable ? values[variable.Reference] : Finite(variable, Calculate(variable));

    /// <summary>
    /// A shorter way than <see cref="Get"/> to the real outputs that a model has most of. It stops at the first reference that is no such
    /// output, or whose value is not finite.
    /// </summary>
    /// <returns>How many it got.</returns>
    public virtual int GetQuickReals(ReadOnlySpan<uint> references, Span<double> results) => 0;

    /// <summary>The first derivative of an output; zero for one that is to be held over the step.</summary>
    public double GetRate(Variable output) => Finite(output, CalculateRate(output));

    /// <summary>Makes it as new.</summary>
    public void Reset()
    {
        foreach (Variable variable in variables.All)
        {
            values[variable.Reference] = variable.Start;
        }

        Array.Fill(derivatives, double.NaN);
        time = 0;
        started = false;
        hasDerivatives = false;
        Invalidate();
    }

    /// <summary>Ends initialization.</summary>
    public void Start()
    {
        Initialize();
        started = true;
    }

    public void Step(double end)
    {
        Advance(end);
        time = end;
        if (hasDerivatives)
        {
            Array.Fill(derivatives, double.NaN);
            hasDerivatives = false;
        }
    }

    /// <summary>Writes or reads all that is needed to go on.</summary>
    public void Exchange(StateExchange exchange)
    {
        using (exchange.Section("slave"))
        {
            exchange.Value(ref time);
            exchange.Value(ref started);
            exchange.Value(ref hasDerivatives);
            ExchangeValues(exchange);
        }

        using (exchange.Section("model"))
        {
            ExchangeModel(exchange);
        }
    }

    protected abstract void ExchangeModel(StateExchange exchange);

    /// <summary>Forgets what was calculated from the start values.</summary>
    protected abstract void Invalidate();

    protected abstract void Initialize();

    protected abstract void Advance(double end);

    protected abstract double Calculate(Variable variable);

    protected abstract double CalculateRate(Variable output);

    private static void Refuse(Variable variable, double value) => Require.That(false, variable.Name, value, variable.Expectation);

    private void ExchangeValues(StateExchange exchange)
    {
        int count = exchange.Pass(values.Length);
        if (count > values.Length)
        {
            throw new InputException("the state is refused: it comes from a later release, which has more variables.");
        }

        exchange.Values(values.AsSpan(0, count));

        // Up to version 2 they were stored whether or not the master had given any.
        int stored = hasDerivatives || exchange.Version <= 2 ? DerivativeOrders * count : 0;
        exchange.Values(derivatives.AsSpan(0, stored));
        derivatives.AsSpan(stored).Fill(double.NaN);

        // The variables that came after the release which saved the state have their start values.
        for (int reference = count; reference < values.Length; reference++)
        {
            values[reference] = variables.All[reference].Start;
        }
    }

    private double Finite(Variable variable, double value) => double.IsFinite(value) ? value : throw Overflow(variable);

    private SolveException Overflow(Variable variable) =>
        new($"{variable.Name} overflowed at t = {time:G9} s. Check the parameters and inputs for wrong units.");
}
