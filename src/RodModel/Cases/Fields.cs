using FmuSlave;
using RodSolver;

namespace RodModel.Cases;

/// <summary>
/// The numeric keys of a case. The TOML reader and writer, the FMU's parameters and the manual all come from these lists.
/// A new key goes at the end of its list, after the newest <see cref="Edition"/>, which keeps the released value references.
/// </summary>
internal static class Fields
{
    public static readonly Enumeration Conditions = new("EndCondition", ["pinned", "clamped", "free"]);
    public static readonly Enumeration PointKinds = new("PointKind", ["fixed", "driven", "free"]);
    public static readonly Enumeration CouplingModes = new("CouplingMode", ["automatic", "platform", "points"]);

    public static readonly FieldList<RodSystem> System = new()
    {
        { "gravity", "m/s2", "Acceleration of gravity", s => s.Gravity, (s, v) => s with { Gravity = v } },
        { "gravityDirection", "1", "Direction in which gravity pulls", s => s.GravityDirection, (s, v) => s with { GravityDirection = v } },
    };

    public static readonly FieldList<Section> Section = new()
    {
        { "length", "m", "Unstretched length", s => s.Length, (s, v) => s with { Length = v }, true },
    };

    public static readonly FieldList<LineType> LineType = new()
    {
        { "diameter", "m", "Volume-equivalent diameter", t => t.Diameter, (t, v) => t with { Diameter = v }, true },
        { "massPerLength", "kg/m", "Mass in air per unstretched metre", t => t.MassPerLength, (t, v) =>
            t with { MassPerLength = v }, true },
        { "EA", "N", "Axial stiffness", t => t.EA, (t, v) => t with { EA = v }, true },
        { "EI", "N.m2", "Bending stiffness; with none, the line takes no compression", t => t.EI, (t, v) => t with { EI = v } },
        { "BA", "N.s", "Axial damping: force over strain rate", t => t.BA, (t, v) => t with { BA = v } },
        { "Cd", "1", "Drag coefficient across the line, on the diameter", t => t.Cd, (t, v) => t with { Cd = v } },
        { "Ca", "1", "Added mass coefficient across the line", t => t.Ca, (t, v) => t with { Ca = v } },
        { "CdAx", "1", "Drag coefficient along the line, on the circumference", t => t.CdAx, (t, v) => t with { CdAx = v } },
        { "CaAx", "1", "Added mass coefficient along the line", t => t.CaAx, (t, v) => t with { CaAx = v } },
        { "rotaryInertia", "kg.m", "Density times second moment of area", t => t.RotaryInertia, (t, v) => t with { RotaryInertia = v } },
    };

    public static readonly FieldList<Line> Line = new()
    {
        { "elements", "Number of elements; 0 chooses it", l => l.Elements, (l, v) => l with { Elements = v } },
    };

    public static readonly FieldList<Point> FreePoint = new()
    {
        { "mass", "kg", "Mass in air of a free point", p => p.Mass, (p, v) => p with { Mass = v } },
        { "volume", "m3", "Displaced volume of a free point", p => p.Volume, (p, v) => p with { Volume = v } },
        { "CdA", "m2", "Drag coefficient times frontal area of a free point", p => p.CdA, (p, v) => p with { CdA = v } },
        { "Ca", "1", "Added mass coefficient of a free point", p => p.Ca, (p, v) => p with { Ca = v } },
    };

    public static readonly FieldList<Point> PointLoad = new()
    {
        { "load", "N", "Force applied to a free point", p => p.Force, (p, v) => p with { Force = v } },
    };

    public static readonly FieldList<Water> Depth = new()
    {
        { "depth", "m", "The seabed is at z = -depth", w => w.Depth, (w, v) => w with { Depth = v } },
    };

    public static readonly FieldList<Water> Water = new()
    {
        { "density", "kg/m3", "Density of the fluid", w => w.Density, (w, v) => w with { Density = v } },
        { "model", new Enumeration("FlowModel", ["morison", "paper"]), "Flow model", w => (int)w.Model, (w, v) =>
            w with { Model = (FlowModel)v } },
    };

    public static readonly FieldList<Water> Current = new()
    {
        { "velocity", "m/s", "Uniform current", w => w.Current, (w, v) => w with { Current = v } },
    };

    public static readonly FieldList<RotatingProfile> Rotating = new()
    {
        { "speed", "m/s", "Speed at every height", r => r.Speed, (r, v) => r with { Speed = v }, true },
        { "angle", "rad", "Heading at z = 0", r => r.Angle, (r, v) => r with { Angle = v }, true },
        { "height", "m", "Rise over which the heading turns to minus that angle", r => r.Height, (r, v) => r with { Height = v }, true },
    };

    public static readonly FieldList<Seabed> Seabed = new()
    {
        { "stiffness", "Pa/m", "Pressure per penetration", b => b.Stiffness, (b, v) => b with { Stiffness = v } },
        { "damping", "Pa.s/m", "Pressure per vertical speed", b => b.Damping, (b, v) => b with { Damping = v } },
        { "friction", "1", "Friction coefficient", b => b.Friction, (b, v) => b with { Friction = v } },
        {
            "axialFriction", "1", "Friction coefficient along the line; -1 for the same as across",
            b => b.AxialFriction ?? -1, (b, v) => b with { AxialFriction = v == -1 ? null : v }
        },
        { "frictionSpeed", "m/s", "Sliding speed at which friction is full", b => b.FrictionSpeed, (b, v) => b with { FrictionSpeed = v } },
    };

    public static readonly FieldList<Waves> Waves = new()
    {
        { "rampTime", "s", "Time over which the waves grow from nothing", w => w.RampTime, (w, v) => w with { RampTime = v } },
        Edition.Second,
        {
            "stretching", new Enumeration("Stretching", ["vertical", "wheeler"]), "How the flow is carried to the moving surface",
            w => (int)w.Stretching, (w, v) => w with { Stretching = (Stretching)v }
        },
    };

    public static readonly FieldList<WaveComponent> Wave = new()
    {
        { "amplitude", "m", "Half the wave height", w => w.Amplitude, (w, v) => w with { Amplitude = v }, true },
        { "period", "s", "Wave period", w => w.Period, (w, v) => w with { Period = v }, true },
        { "heading", "rad", "Direction of travel, from x towards y", w => w.Heading, (w, v) => w with { Heading = v } },
        { "phase", "rad", "The elevation is amplitude cos(k s - w t + phase)", w => w.Phase, (w, v) => w with { Phase = v } },
    };

    public static readonly FieldList<JonswapSpectrum> Jonswap = new()
    {
        { "significantHeight", "m", "Significant wave height", j => j.SignificantHeight, (j, v) => j with { SignificantHeight = v }, true },
        { "peakPeriod", "s", "Period at the peak of the spectrum", j => j.PeakPeriod, (j, v) => j with { PeakPeriod = v }, true },
        { "gamma", "1", "Peak enhancement factor", j => j.Gamma, (j, v) => j with { Gamma = v } },
        { "heading", "rad", "Direction of travel, from x towards y", j => j.Heading, (j, v) => j with { Heading = v } },
        { "count", "Number of components", j => j.Count, (j, v) => j with { Count = v } },
        { "seed", "Seed of the phases and frequencies", j => j.Seed, (j, v) => j with { Seed = v } },
        Edition.Second,
        {
            "spreading", "1", "The energy goes as this power of the cosine of the angle from the heading; 0 for long crests",
            j => j.Spreading, (j, v) => j with { Spreading = v }
        },
    };

    public static readonly FieldList<PointLoad> Load = new()
    {
        { "at", "1", "Place of the load, as a fraction of the length from end A", l => l.At, (l, v) => l with { At = v }, true },
        { "force", "N", "Force of fixed direction", l => l.Force, (l, v) => l with { Force = v } },
        { "moment", "N.m", "Moment of fixed axis", l => l.Moment, (l, v) => l with { Moment = v } },
        { "follower", "N", "The follower force is this vector cross the unit tangent", l => l.Follower, (l, v) => l with { Follower = v } },
    };

    public static readonly FieldList<TimeLaw> Law = new()
    {
        {
            "law", new Enumeration("TimeLaw", ["constant", "pulse", "sine", "table"]), "Factor in time",
            l => (int)l.Kind, (l, v) => l with { Kind = (TimeLawKind)v }
        },
        { "duration", "s", "Length of a triangular pulse", l => l.Duration, (l, v) => l with { Duration = v } },
        { "frequency", "Hz", "Frequency of a sine", l => l.Frequency, (l, v) => l with { Frequency = v } },
        { "phase", "rad", "Phase of a sine", l => l.Phase, (l, v) => l with { Phase = v } },
    };

    public static readonly FieldList<SolverSettings> Solver = new()
    {
        { "tolerance", "1", "Error of a step, relative to the force in the line", s => s.Tolerance, (s, v) => s with { Tolerance = v } },
        {
            "integrator", new Enumeration("Integrator", ["damped", "paper"]), "Time integration scheme",
            s => (int)s.Integrator, (s, v) => s with { Integrator = (Integrator)v }
        },
        { "fixedStep", "s", "Fixed time step; 0 chooses each step from the tolerance", s => s.FixedStep, (s, v) =>
            s with { FixedStep = v } },
        {
            "spectralRadius", "1", "Factor by which the damped scheme shrinks an unresolved mode in a step",
            s => s.SpectralRadius, (s, v) => s with { SpectralRadius = v }
        },
        {
            "meshDamping", "1", "The damped scheme raises BA to at least this times the mean element length times sqrt(EA massPerLength)",
            s => s.MeshDamping, (s, v) => s with { MeshDamping = v }
        },
        { "alpha", "1", "Factor on the rotary inertia", s => s.RotaryFactor, (s, v) => s with { RotaryFactor = v } },
        {
            "start", new Enumeration("StartShape", ["equilibrium", "straight", "released"]), "Shape at the start",
            s => (int)s.Start, (s, v) => s with { Start = (StartShape)v }
        },
        { "loadSteps", "Equal load steps from the straight shape; 0 chooses the method", s => s.LoadSteps, (s, v) =>
            s with { LoadSteps = v } },
        Edition.Second,
        { "stepAhead", "Take steps longer than the master's, on a forecast", s => s.StepAhead, (s, v) => s with { StepAhead = v } },
        { "threads", "Threads that share the lines; the results are the same", s => s.Threads, (s, v) => s with { Threads = v } },
    };

    public static readonly FieldList<SolverSettings> Mesh = new()
    {
        { "degree", "Degree of the splines, from 2 to 5", s => s.Degree, (s, v) => s with { Degree = v } },
        { "continuity", "Continuity of the splines, from 1 to degree - 1", s => s.Continuity, (s, v) => s with { Continuity = v } },
        { "graded", "Grade the mesh after the shape at rest", s => s.Graded, (s, v) => s with { Graded = v } },
        { "refinement", "1", "Factor on the automatic number of elements", s => s.Refinement, (s, v) => s with { Refinement = v } },
        { "outlierRemoval", "Remove the spurious highest modes", s => s.OutlierRemoval, (s, v) => s with { OutlierRemoval = v } },
        {
            "axialRule", new Enumeration("AxialRule", ["lobatto", "gauss"]), "Quadrature of the axial energy",
            s => (int)s.AxialRule, (s, v) => s with { AxialRule = (AxialRule)v }
        },
        Edition.Second,
        { "adaptive", "Let an automatic mesh follow its error during a run", s => s.Adaptive, (s, v) => s with { Adaptive = v } },
    };

    public static readonly FieldList<CouplingOptions> Coupling = new()
    {
        {
            "inputsAtStepEnd", "Inputs belong to the end of the step, not to its start",
            c => c.InputsAtStepEnd, (c, v) => c with { InputsAtStepEnd = v }
        },
        { "useVelocity", "The master gives velocities as well as positions", c => c.UseVelocity, (c, v) => c with { UseVelocity = v } },
        Edition.Second,
        {
            "usePosition", "The master gives positions; if not, velocities are integrated from the start position",
            c => c.UsePosition, (c, v) => c with { UsePosition = v }
        },
        {
            "forceLead", "1", "Forces and moments are given this many steps ahead; 0.5 for a floater that holds them",
            c => c.ForceLead, (c, v) => c with { ForceLead = v }
        },
    };

    public static readonly FieldList<CouplingOptions> CouplingMode = new()
    {
        { "mode", CouplingModes, "What carries the driven points", c => (int)c.Mode, (c, v) => c with { Mode = (CouplingMode)v } },
    };

    public static readonly FieldList<RunOptions> Run = new()
    {
        { "stopTime", "s", "Default end of a run", r => r.StopTime, (r, v) => r with { StopTime = v } },
        { "step", "s", "Default output interval and communication step", r => r.Step, (r, v) => r with { Step = v } },
        { "stations", "Output stations on each line, ends included", r => r.Stations, (r, v) => r with { Stations = v } },
    };

    /// <summary>A key of [run] whose default follows from the rest of the case.</summary>
    public static readonly FieldList<Case> ReferencePoint = new()
    {
        Edition.Third,
        {
            "referencePoint", "m", "Point of the floater whose motion OpenFAST's output and the RAOs give",
            c => c.ReferencePoint, (c, v) => c with { Run = c.Run with { ReferencePoint = v } }
        },
    };

    public static readonly FieldList<Motion> Motion = new()
    {
        { "amplitude", "", "Amplitude, in the input's unit", m => m.Amplitude, (m, v) => m with { Amplitude = v }, true },
        { "period", "s", "Period", m => m.Period, (m, v) => m with { Period = v }, true },
        { "phase", "rad", "The motion is amplitude sin(w t + phase)", m => m.Phase, (m, v) => m with { Phase = v } },
        { "rampTime", "s", "Time over which it grows as half a cosine wave", m => m.RampTime, (m, v) => m with { RampTime = v } },
    };
}
