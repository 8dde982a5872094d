using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Materials;
using RodSolver.Sea;

namespace RodSolver.Rigid;

/// <summary>A term in the equations of rods and bodies. It acts on a few sums of nodes, and its only state is that of friction.</summary>
/// <param name="terms">Which evaluations it belongs to.</param>
/// <param name="spots">All that it reads or loads.</param>
internal abstract class Part(Terms terms, params NodeSum[] spots)
{
    public Terms Terms { get; } = terms;

    public int[] Nodes { get; } = [.. spots.SelectMany(spot => spot.Terms).Select(term => term.Node).Distinct()];

    public virtual PointStickSlip? StickSlip => null;

    public abstract void Add(in Assembler assembler);

    public virtual void AddTo(ref Mechanics sums, Kinematics motion)
    {
    }

    /// <summary>Says where its wave sites will be a short time after a known motion.</summary>
    public virtual void PredictSites(Kinematics motion, double ahead, Span<Wide3> sites)
    {
    }

    /// <summary>Blurs the seabed and the surface over a height, for statics. The bed yields that far to the given force.</summary>
    public virtual void Blur(double height, double force)
    {
    }

    /// <summary>Tells its friction where the case puts the nodes.</summary>
    public virtual void LayAt(in Buffer<Node> positions)
    {
    }
}

/// <summary>The energies and momenta of parts. Angular momentum is about the origin.</summary>
internal struct Mechanics
{
    public double Kinetic, Elastic, Potential;
    public Vec3 Momentum, AngularMomentum;
}

/// <summary>Takes the forces of parts, and their derivatives, into the equations.</summary>
internal readonly struct Assembler(in Evaluation evaluation, Surroundings surroundings, Boundary boundary, Buffer<Node> residual,
    BlockMatrix matrix)
{
    public readonly Evaluation Evaluation = evaluation;

    public Surroundings Surroundings => surroundings;

    public Boundary Boundary => boundary;

    public Rates Rates => Evaluation.Rates;

    public bool WantsTangent => Evaluation.Tangent != Tangent.None;

    public Vec3 Position(NodeSum spot) => spot.In(Evaluation.At.Position);

    public Vec3 Velocity(NodeSum spot) => spot.In(Evaluation.At.Velocity);

    public Vec3 Acceleration(NodeSum spot) => spot.In(Evaluation.At.Acceleration);

    /// <summary>The steady force of a load, as far as statics has raised it.</summary>
    public Vec3 Acting(ExternalLoad load) => surroundings.LoadFactor * ((surroundings.LevelFactor * load.Force) with { Z = load.Force.Z });

    public void Push(NodeSum spot, Vec3 force)
    {
        foreach ((int node, double weight) in spot.Terms)
        {
            residual[node] -= Evaluation.Weight * weight * force.ToNode();
        }
    }

    /// <summary>Enters by how much the force on one spot falls with the unknown of another.</summary>
    public void Resist(NodeSum loaded, NodeSum moved, in Block rate)
    {
        if (!WantsTangent)
        {
            return;
        }

        foreach ((int row, double rowWeight) in loaded.Terms)
        {
            foreach ((int column, double columnWeight) in moved.Terms)
            {
                matrix[row, column] += Evaluation.Weight * rowWeight * columnWeight * rate;
            }
        }
    }
}
