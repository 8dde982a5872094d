namespace RodSolver;

/// <summary>A time integration scheme. Both are implicit and of second order.</summary>
public enum Integrator
{
    /// <summary>A blend of BDF2 and the trapezoidal rule that damps unresolved modes.</summary>
    Damped = 1,

    /// <summary>The hybrid midpoint and trapezoidal scheme of Nguyen et al. It has no damping and needs a fixed step.</summary>
    Paper = 2,
}

/// <summary>The shape in which a run starts, at rest.</summary>
public enum StartShape
{
    /// <summary>Static equilibrium.</summary>
    Equilibrium = 1,

    /// <summary>Each line straight from point to point, on a uniform mesh. A free end lies one line length towards its point.</summary>
    Straight = 2,

    /// <summary>Bodies and rods are let go where the case puts them, with the lines in equilibrium around them.</summary>
    Released = 3,
}

/// <summary>The quadrature of the axial energy.</summary>
public enum AxialRule
{
    /// <summary>As many Lobatto points as the degree, which does not lock with C1 splines.</summary>
    Lobatto = 1,

    /// <summary>The Gauss points of all other terms, one more than the degree.</summary>
    Gauss = 2,
}

/// <summary>The numerical method.</summary>
public sealed record SolverSettings
{
    /// <summary>The error of a step in the force along a line, relative to the largest force in it.</summary>
    public double Tolerance { get; init; } = 1e-3;

    /// <summary>The time integration scheme.</summary>
    public Integrator Integrator { get; init; } = Integrator.Damped;

    /// <summary>A fixed time step, which the damped integrator cuts only where it fails; 0 chooses each step from the tolerance.</summary>
    public double FixedStep { get; init; }

    /// <summary>The factor by which the damped integrator shrinks an unresolved mode in a step, from 0 up to but not including 1.</summary>
    public double SpectralRadius { get; init; } = 0.6;

    /// <summary>
    /// The damped integrator raises BA to at least this times h sqrt(EA m), where h is the mean element length. That stops the ringing
    /// of axial waves as short as an element, and vanishes as the mesh is refined.
    /// </summary>
    public double MeshDamping { get; init; } = 0.05;

    /// <summary>Lets an FMU take steps longer than its host's, on a forecast of the inputs.</summary>
    internal bool StepAhead { get; init; } = true;

    /// <summary>The threads among which an FMU shares its groups of lines, the host's included.</summary>
    internal int Threads { get; init; } = 1;

    /// <summary>The factor alpha on the rotary inertia.</summary>
    public double RotaryFactor { get; init; } = 1;

    /// <summary>The shape in which a run starts.</summary>
    public StartShape Start { get; init; } = StartShape.Equilibrium;

    /// <summary>Reaches equilibrium from the straight shape in this many equal load steps; 0 chooses the method.</summary>
    public int LoadSteps { get; init; }

    /// <summary>The degree of the splines, from 2 to 5.</summary>
    public int Degree { get; init; } = 3;

    /// <summary>The continuity of the splines, from 1 to one less than the degree.</summary>
    public int Continuity { get; init; } = 1;

    /// <summary>Grades the mesh after the equilibrium shape; otherwise each section is uniform.</summary>
    public bool Graded { get; init; } = true;

    /// <summary>Lets a graded mesh follow the error, at the start and during a run.</summary>
    internal bool Adaptive { get; init; } = true;

    /// <summary>Whether such a mesh is refined at the start. <see cref="Simulation"/> sets it.</summary>
    internal bool RefinesAtRest { get; init; } = true;

    /// <summary>A factor on the number of elements, where that is chosen automatically.</summary>
    public double Refinement { get; init; } = 1;

    /// <summary>Removes the spurious highest modes at the ends of lines that have bending stiffness.</summary>
    public bool OutlierRemoval { get; init; }

    /// <summary>The quadrature of the axial energy.</summary>
    public AxialRule AxialRule { get; init; } = AxialRule.Lobatto;
}
