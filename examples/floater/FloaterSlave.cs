using Basics;
using FmuSlave;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.OdeSolvers;
using RodSolver;

namespace Floater;

/// <summary>A rigid body with small rotations: M q'' + B q' + C q = loads, where q is its position and its angles.</summary>
internal sealed class FloaterSlave() : Slave(FloaterVariables.Create())
{
    private const double LongestSubstep = 0.1;
    private const double LongestStep = 1e4;

    // The coordinates and then their rates.
    private readonly double[] state = new double[12];

    // The mooring's load follows the motion. Held over a step it would lag, which acts as negative damping, so it is extrapolated.
    private readonly Extrapolator[] mooring = new Extrapolator[6];
    private Matrix<double>? inverseMass;

    public override UInt128 Fingerprint => 0xF10A7E4;

    private double this[string name] => Values[Variables.Find(name)!.Reference];

    protected override void ExchangeModel(StateExchange exchange)
    {
        exchange.Values(state.AsSpan());
        exchange.Values(mooring.AsSpan());
        inverseMass = null;
    }

    protected override void Invalidate()
    {
        inverseMass = null;
        Array.Clear(mooring);
    }

    protected override void Initialize()
    {
        inverseMass = InverseMass();
        Array.Clear(state);
        Six("start.position", "start.angles").ToArray().CopyTo(state, 0);
    }

    protected override void Advance(double end)
    {
        double step = end - Time;
        Require.That(step <= LongestStep, "communicationStepSize", step, $"the floater takes steps of at most {LongestStep} s");
        if (step < 1e-9)
        {
            return;
        }

        Vector<double> stiffness = Six("stiffness", "angularStiffness"), damping = Six("damping", "angularDamping");
        stiffness -= this["mass"] * this["gravity"] * this["massHeight"] * Vector<double>.Build.Dense([0, 0, 0, 1, 1, 0]);
        Polynomial[] loads = Loads(step);
        Matrix<double> inverse = inverseMass ??= InverseMass();
        Vector<double> next = RungeKutta.FourthOrder(Vector<double>.Build.DenseOfArray(state), 0, step,
            1 + (int)Math.Ceiling(step / LongestSubstep), (elapsed, now) =>
            Vector<double>.Build.Dense([.. now.Skip(6), .. inverse * Vector<double>.Build.Dense(6, i =>
                loads[i].At(elapsed).Value - stiffness[i] * now[i] - damping[i] * now[6 + i])]))[^1];
        (next.ForAll(value => Math.Abs(value) < Require.Magnitude) ? next.ToArray()
            : throw new SolveException(
                $"The floater's motion overflowed in the step from t = {Time} s. Check its parameters and the step.")).CopyTo(state, 0);
    }

    protected override double Calculate(Variable variable)
    {
        if (!Started)
        {
            Initialize();
        }

        int index = variable.Reference - Variables.Vector("platform.position");
        return index < 9 ? state[index]
            : new Pose(default, new(state[3], state[4], state[5])).AngularVelocity(new(state[9], state[10], state[11]))[index - 9];
    }

    protected override double CalculateRate(Variable output) =>
        output.Reference - Variables.Vector("platform.position") is < 6 and var index && Started ? state[6 + index] : 0;

    private Vector<double> Six(string first, string second) =>
        Vector<double>.Build.Dense([.. Values.Slice(Variables.Vector(first), 3), .. Values.Slice(Variables.Vector(second), 3)]);

    private Matrix<double> InverseMass()
    {
        Vector<double> added = Six("addedMass", "addedInertia");
        Matrix<double> mass = Matrix<double>.Build.DenseOfDiagonalVector(added + Vector<double>.Build.Dense(6,
            i => this[i < 3 ? "mass" : $"inertia[{i - 2}]"]));
        mass[0, 4] = mass[4, 0] = this["mass"] * this["massHeight"] + added[0] * this["addedMassHeight"];
        mass[1, 3] = mass[3, 1] = -this["mass"] * this["massHeight"] - added[1] * this["addedMassHeight"];
        Require.That(mass.Evd(Symmetricity.Symmetric).EigenValues.ForAll(value => value.Real > 0), "mass", this["mass"],
            "with the inertias and the added mass it must give a positive definite mass matrix");
        return mass.Inverse();
    }

    /// <summary>Each of the six loads against the time since the start of the step.</summary>
    private Polynomial[] Loads(double step)
    {
        var loads = new Polynomial[6];
        void Add(int load, int reference, double factor = 1)
        {
            loads[load][0] += factor * Values[reference];
            for (int order = 1; order <= DerivativeOrders && !double.IsNaN(InputDerivative(reference, order)); order++)
            {
                loads[load][order] += factor * InputDerivative(reference, order) / order;
            }
        }

        for (int load = 0; load < 6; load++)
        {
            int reference = Variables.Vector("mooring.force") + load;
            mooring[load].Add(Time, Values[reference], 0.1 * step);
            bool extrapolates = this["holdForce"] == 0 && double.IsNaN(InputDerivative(reference, 1));
            loads[load] = extrapolates ? mooring[load].Change(Time, step) : default;
            Add(load, reference);
            Add(load, Variables.Vector("wave.force") + load);
        }

        Add(0, Variables.Find("thrust")!.Reference);
        Add(4, Variables.Find("thrust")!.Reference, this["hubHeight"]);
        loads[2][0] += this["buoyancy"] - this["mass"] * this["gravity"];
        return loads;
    }
}
