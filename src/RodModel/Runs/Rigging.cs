using Basics;
using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodModel.Variables;
using RodSolver;

namespace RodModel.Runs;

/// <summary>Three inputs that make a vector, with their start values.</summary>
internal sealed record VectorInput(Variable[] Axes)
{
    public Vec3 Start => new(Axes[0].Start, Axes[1].Start, Axes[2].Start);

    public static VectorInput? Find(VariableTable variables, string name) =>
        variables.Vector(name) is >= 0 and var first ? new([.. variables.All.Skip(first).Take(3)]) : null;
}

/// <summary>The inputs that follow when a floater moves as a rigid body: those of its platforms and of all other driven points.</summary>
internal sealed class Rigging
{
    /// <param name="source">What gives the motion, for messages.</param>
    /// <param name="movedOtherwise">Beside a platform, a point with one of these inputs is no part of the floater.</param>
    /// <exception cref="InputException">There is nothing to move, or more than one floater.</exception>
    public Rigging(MooringInterface variables, string source, Variable[] movedOtherwise, Action<string> warn)
    {
        Case model = variables.Case;
        Carrier[] carriers = variables.Layout.Carriers;
        Carrier[] platforms = Array.FindAll(carriers, carrier => carrier.IsPlatform);
        if (carriers.Length == 0)
        {
            throw new InputException($"{source} gives the motion of one platform, but the case has no driven point.");
        }

        if (model is { Platforms.Count: > 1, Run.ReferencePoint: null })
        {
            throw new InputException($"{source} gives the motion of one platform, but the case has {model.Platforms.Count} platforms. "
                + "If they are parts of one floater, give the point about which it turns as run.referencePoint.");
        }

        VectorInput InputOf(Carrier carrier, string name) => VectorInput.Find(variables.Table, carrier.Prefix + name)!;
        Carrier[] riders = Array.FindAll(carriers,
            carrier => carrier.IsPlatform || platforms.Length == 0 || !InputOf(carrier, "position").Axes.Intersect(movedOtherwise).Any());
        Positions = Array.ConvertAll(riders, carrier => InputOf(carrier, "position"));
        Angles = Array.ConvertAll(platforms, platform => InputOf(platform, "angles"));
        Direction = VectorInput.Find(variables.Table, "fairlead.direction");
        Rest = new(model.ReferencePoint, Angles is [VectorInput only] ? only.Start : default);
        if (Direction is null && Array.Find(riders, carrier => carrier is { IsPlatform: false, HasClamp: true }) is { } clamped)
        {
            warn($"{source} moves {clamped.Prefix}position, but the clamp there keeps its direction. "
                + "To turn it too, use --coupling platform.");
        }
    }

    /// <summary>The floater's reference point and angles at the start values of the inputs.</summary>
    public Pose Rest { get; }

    /// <summary>That of each platform, and of each driven point that is on none.</summary>
    public VectorInput[] Positions { get; }

    /// <summary>Those of each platform.</summary>
    public VectorInput[] Angles { get; }

    /// <summary>That of a lone fairlead's clamp.</summary>
    public VectorInput? Direction { get; }
}
