using Basics;
using FmuSlave;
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

/// <summary>
/// The inputs that follow when a floater moves as a rigid body. That is the case's platform. A case with none has its driven points
/// ride on one at the origin.
/// </summary>
internal sealed class Rigging
{
    /// <param name="source">What gives the motion, for the error.</param>
    /// <exception cref="InputException">There is nothing to move, or more than one platform.</exception>
    public Rigging(MooringInterface variables, string source)
    {
        Carrier[] carriers = variables.Layout.Carriers;
        Carrier[] platforms = Array.FindAll(carriers, carrier => carrier.IsPlatform);
        if (carriers.Length == 0 || platforms.Length > 1)
        {
            string found = carriers.Length == 0 ? "no driven point" : $"{platforms.Length} platforms";
            throw new InputException($"{source} gives the motion of one platform, but the case has {found}.");
        }

        VectorInput? Find(string name) => VectorInput.Find(variables.Table, name);
        Positions = [.. (platforms.Length > 0 ? platforms : carriers).Select(carrier => Find(carrier.Prefix + "position")!)];
        Angles = platforms is [Carrier platform] ? Find(platform.Prefix + "angles") : null;
        Direction = Find("fairlead.direction");
        Rest = Angles is null ? default : new(Positions[0].Start, Angles.Start);
    }

    /// <summary>The floater's pose at the start values of the inputs.</summary>
    public Pose Rest { get; }

    /// <summary>The platform's own, or else that of each driven point.</summary>
    public VectorInput[] Positions { get; }

    public VectorInput? Angles { get; }

    /// <summary>That of a lone fairlead's clamp.</summary>
    public VectorInput? Direction { get; }
}
