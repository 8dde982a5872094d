using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Loads;
using RodSolver.Materials;

namespace RodSolver.Rigid;

/// <summary>A mass at a place, or on a unit direction the second moment of mass along it.</summary>
/// <param name="gravity">Its acceleration at a place; null for a direction.</param>
internal sealed class Mass(NodeSum spot, double amount, Vec3? gravity = null) : Part(Terms.Applied, spot)
{
    public override void Add(in Assembler assembler)
    {
        assembler.Push(spot, amount * (assembler.Surroundings.LoadFactor * gravity.GetValueOrDefault() - assembler.Acceleration(spot)));
        assembler.Resist(spot, spot, assembler.Rates.Acceleration * amount * Block.Identity);
    }

    public override void AddTo(ref Mechanics sums, Kinematics motion)
    {
        Vec3 position = spot.In(motion.Position), velocity = spot.In(motion.Velocity);
        sums.Kinetic += amount * velocity.Dot(velocity) / 2;
        sums.AngularMomentum += amount * position.Cross(velocity);
        if (gravity is { } pull)
        {
            sums.Potential -= amount * pull.Dot(position);
            sums.Momentum += amount * velocity;
        }
    }
}

/// <summary>The mass and loads of a free point, at a place on a rod or a body.</summary>
/// <param name="takesForce">Whether the force that the boundary applies to the point acts here.</param>
internal sealed class Sphere(NodeSum place, FreePoint point, bool takesForce) : Part(Terms.Applied, place)
{
    public NodeSum Place => place;

    public FreePoint Point => point;

    public override PointStickSlip? StickSlip => point.StickSlip;

    public override void Add(in Assembler assembler)
    {
        Vec3 applied = takesForce ? assembler.Boundary.Forces[point.Index] : default;
        var motion = new PointMotion(assembler.Position(place), assembler.Velocity(place), assembler.Acceleration(place));
        assembler.Push(place, point.Force(motion, assembler.Evaluation, assembler.Surroundings, applied, out Block rate));
        assembler.Resist(place, place, rate);
    }

    public override void AddTo(ref Mechanics sums, Kinematics motion)
    {
        Vec3 position = place.In(motion.Position), velocity = place.In(motion.Velocity);
        sums.Kinetic += point.Mass * velocity.Dot(velocity) / 2;
        sums.Potential += point.PotentialEnergy(position);
        sums.Momentum += point.Mass * velocity;
        sums.AngularMomentum += point.Mass * position.Cross(velocity);
    }

    public override void PredictSites(Kinematics motion, double ahead, Span<Wide3> sites) =>
        sites[point.Site] = Wide3.Of(place.In(motion.Position) + ahead * place.In(motion.Velocity));

    public override void Blur(double height, double force) => point.Blur(height, force);

    public override void LayAt(in Buffer<Node> positions) => StickSlip?.LayAt(0, point.Contact, place.In(positions));
}
