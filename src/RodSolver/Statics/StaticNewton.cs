using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Solving;
using RodSolver.Topology;

namespace RodSolver.Statics;

/// <summary>Moves a shape to the nearest equilibrium of the structure as it stands.</summary>
internal sealed class StaticNewton(Structure structure, Buffer<Node> shape) : Newton(structure)
{
    // Holds what nothing else does, such as a slack line on a smooth bed, too weakly to slow the rest.
    private const double LeastShift = 1e-9;

    // The rounding of the tension-only law leaves slack line a trace of tension, which would draw in whatever is free to move. A level
    // stiffness at the free ends of lines, in the matrix alone, stops that and changes no equilibrium. In tensions over the lines' length.
    private const double OpenPlaceShift = 1e-3;
    private double shift;
    private int stableIterations;

    /// <summary>The shape from which friction that sticks counts its slip. With none, it stays as it is.</summary>
    public Kinematics? From { get; init; }

    public TikhonovSprings TikhonovSprings { get; } = new(structure);

    /// <summary>Whether a place that equilibrium leaves open is to stay as it is. The last digits then converge only linearly.</summary>
    public bool KeepsOpenPlaces { get; set; }

    /// <param name="options">The method's settings.</param>
    /// <param name="seekStable">For this many iterations an indefinite matrix is shifted, which leads away from unstable
    /// equilibria.</param>
    /// <returns>Whether it converged. If not, the shape is as it was.</returns>
    public bool Solve(in NewtonOptions options, int seekStable = 0)
    {
        (shift, stableIterations) = (LeastShift, seekStable);
        Displacement.Clear();
        structure.Norm.MeasureRoundOff(shape);
        if (!Iterate(options) || structure.Rigid?.IsMirrored(Trial.Position) == true)
        {
            return false;
        }

        shape.CopyFrom(Trial.Position);
        return true;
    }

    /// <summary>Makes the structure's residual that of the shape.</summary>
    public void EvaluateShape()
    {
        Displacement.Clear();
        Evaluate(Tangent.None);
    }

    public SolveException Failure() => new(
        FormattableString.Invariant($"No static equilibrium was found: forces stay out of balance by {Imbalance:G2} of the tension ")
        + $"near {structure.Norm.Locate(Unbalanced)}. "
        + "Check that every line is held by an anchor or a fairlead, and that lengths, masses and stiffnesses are in SI units.");

    protected override void UpdateTrial()
    {
        for (int node = 0; node < shape.Length; node++)
        {
            Trial.Position[node] = shape[node] + Displacement[node];
        }
    }

    protected override void Assemble(Tangent tangent)
    {
        var evaluation = new Evaluation(Trial, Terms.Static, tangent, new(1, 0, 0))
        {
            From = From,
            Laying = structure.Network.Laying,
            FreezesFrictionLimit = From is not null,
        };
        structure.Add(evaluation);
        structure.Rigid?.HoldLoose(structure.AssemblerFor(evaluation));
        TikhonovSprings.Add(structure.AssemblerFor(evaluation));
    }

    protected override bool Factorise(int iteration)
    {
        shift = iteration < stableIterations ? Math.Max(shift / 8, LeastShift) : LeastShift;
        while (!FactoriseShifted(iteration))
        {
            if (iteration >= stableIterations || shift > 1e9)
            {
                return false;
            }

            shift = Math.Max(4 * shift, 1e-3);
            Evaluate(Tangent.Exact);
        }

        return true;
    }

    private bool FactoriseShifted(int iteration)
    {
        foreach (MeshedSection meshed in structure.Sections)
        {
            double perLength = shift * meshed.ForceScale / (meshed.Section.Length * meshed.Section.Length);
            for (int i = 0; i < meshed.Nodes.Length; i++)
            {
                structure.Matrix[meshed.Nodes[i], meshed.Nodes[i]] += perLength * Math.Abs(meshed.NodeLengths[i]) * Block.Identity;
            }

            if (KeepsOpenPlaces)
            {
                SteadyEnd(meshed, meshed.Section.A, meshed.Nodes[0]);
                SteadyEnd(meshed, meshed.Section.B, meshed.Nodes[^1]);
            }
        }

        structure.Rigid?.Shift(structure.AssemblerFor(new(Trial, Terms.Static, Tangent.Exact, default)), shift);
        return base.Factorise(iteration);
    }

    private void SteadyEnd(MeshedSection meshed, SectionEnd end, int node)
    {
        if (end.LineEnd >= 0 && !structure.Network.IsHeld(end.Junction))
        {
            structure.Matrix[node, node] += OpenPlaceShift * meshed.ForceScale / structure.Network.Length * Block.Across(new(0, 0, 1));
        }
    }
}
