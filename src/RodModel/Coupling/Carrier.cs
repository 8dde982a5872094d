using Basics;
using FmuSlave;
using RodModel.Cases;
using RodSolver;

namespace RodModel.Coupling;

/// <summary>What one set of motion inputs moves: a single point, or a rigid platform with its points and clamps.</summary>
internal sealed class Carrier
{
    private readonly string name;
    private readonly Pose nominal;
    private readonly Vec3[] offsets;
    private readonly (int LineEnd, Vec3 Direction)[] clamps;

    /// <param name="platform">The nominal pose of a platform; null for a single point.</param>
    public Carrier(string name, Pose? platform, int[] points, RodSystem system, ILookup<int, int> endsAt)
    {
        (this.name, IsPlatform, Points) = (name, platform is not null, points);
        Prefix = VariableTable.Escape(name) + ".";
        nominal = platform ?? new(system.Points[points[0]].Position);
        Rotation toBody = Rotation.Of(nominal).Inverse;
        offsets = [.. points.Select(point => toBody * (system.Points[point].Position - nominal.Position))];
        Reach = offsets.Select(offset => offset.Length).DefaultIfEmpty().Max();
        clamps = [.. points.SelectMany(point => endsAt[point])
            .Select(index =>
                (Index: index, Line: system.Lines[index / 2], End: index % 2 == 0 ? system.Lines[index / 2].A : system.Lines[index / 2].B))
            .Where(end => end.End.Clamped).Select(end => (end.Index, toBody * system.DirectionOf(end.Line, end.End)))];
        HasClamp = clamps.Length > 0;
        clamps = IsPlatform ? clamps : [];
    }

    /// <summary>The start of its variables' names, with the dot.</summary>
    public string Prefix { get; }

    public bool IsPlatform { get; }

    public int[] Points { get; }

    /// <summary>Whether a line is clamped to one of its points.</summary>
    public bool HasClamp { get; }

    /// <summary>How far its furthest point is from its position.</summary>
    public double Reach { get; }

    /// <summary>Its nominal pose in a case. Its points, its clamps and a lone platform's reference point follow a change.</summary>
    public Lens<Pose> InCase => new(PoseIn, MovedIn);

    /// <summary>The same pose as an input's start value. Its points remember their nominal places, at which the lines were laid.</summary>
    public Lens<Pose> AsInput => new(PoseIn, (model, pose) => MovedIn(Points.Aggregate(model, Laid), pose));

    public void Place(in Pose pose, Boundary boundary)
    {
        if (!IsPlatform)
        {
            boundary.Positions[Points[0]] = pose.Position;
            return;
        }

        Rotation rotation = Rotation.Of(pose);
        for (int i = 0; i < Points.Length; i++)
        {
            boundary.Positions[Points[i]] = pose.Position + rotation * offsets[i];
        }

        foreach ((int lineEnd, Vec3 direction) in clamps)
        {
            boundary.Directions[lineEnd] = rotation * direction;
        }
    }

    private static Case Laid(Case model, int point) =>
        Parts.Point(point).Change(model, old => old with { LaidPosition = old.LaidPosition ?? old.Position });

    private Pose PoseIn(Case model) => !IsPlatform ? new(model.System.Points[Points[0]].Position)
        : model.Platforms.FirstOrDefault(body => body.Name == name) is { } body ? new(body.Position, body.Angles) : nominal;

    private Case MovedIn(Case model, Pose pose)
    {
        Rotation rotation = Rotation.Of(pose);
        foreach ((int point, Vec3 offset) in Points.Zip(offsets))
        {
            model = Parts.Point(point).Change(model, old => old with { Position = pose.Position + rotation * offset });
        }

        foreach ((int lineEnd, Vec3 direction) in clamps)
        {
            model = Parts.End(lineEnd).Change(model, old => old with { Direction = rotation * direction });
        }

        if (!IsPlatform)
        {
            return model;
        }

        if (model is { Run.ReferencePoint: { } reference, Platforms: [Platform only] } && only.Name == name)
        {
            Vec3 arm = Rotation.Of(PoseIn(model)).Inverse * (reference - only.Position);
            model = model with { Run = model.Run with { ReferencePoint = pose.Position + rotation * arm } };
        }

        Platform moved = new(name, pose.Position, pose.Angles, [.. Points.Select(point => model.System.Points[point].Name)]);
        return model with
        {
            Platforms = [.. model.Platforms.Append(moved).DistinctBy(body => body.Name).Select(body => body.Name == name ? moved : body)]
        };
    }
}
