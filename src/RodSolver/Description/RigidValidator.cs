using static Basics.Require;

namespace RodSolver;

/// <summary>Refuses bodies, rods and external loads that cannot be solved.</summary>
internal static class RigidValidator
{
    // Published moments of inertia of thin bodies are rounded, and so may miss the triangle inequality by this share.
    private const double InertiaRounding = 1e-3;

    public static bool IsPossible(Vec3 inertia)
    {
        double largest = Math.Max(inertia.X, Math.Max(inertia.Y, inertia.Z));
        return 2 * largest <= (1 + InertiaRounding) * (inertia.X + inertia.Y + inertia.Z);
    }

    public static void CheckPoint(Point point, RodSystem system)
    {
        string name = point.Name;
        if (point.On is { } carrier)
        {
            That(system.Points.Any(other => other.Name == carrier && other.Body is not null), name + ".body", $"\"{carrier}\"",
                "no free or pinned body has this name");
            That(point is { Kind: PointKind.Free, Body: null }, name + ".kind", point.Kind, "a point on such a body moves with it");
        }

        if (point.Body is not { } body)
        {
            return;
        }

        Finite(name + ".startAngles", body.Angles);
        Place(name + ".centreOfMass", body.CentreOfMass);
        Place(name + ".centreOfBuoyancy", body.CentreOfBuoyancy);
        NoneNegative(name + ".inertia", body.Inertia);
        That(IsPossible(body.Inertia), name + ".inertia", body.Inertia, "no body has one moment above the sum of the other two");
        NoneNegative(name + ".axisCdA", body.CdA);
        NoneNegative(name + ".axisCa", body.Ca);
        NoneNegative(name + ".turningCdA", body.TurningCdA);
        Finite(name + ".startVelocity", body.StartVelocity);
        Finite(name + ".startAngularVelocity", body.StartAngularVelocity);
        That(point.Kind == PointKind.Free || body.StartVelocity == default, name + ".startVelocity", body.StartVelocity,
            "a pinned body moves with its pin");
        Place(name + ".startOffset", body.StartOffset);
        Finite(name + ".startTurn", body.StartTurn);
        That(point.Kind == PointKind.Free || body.StartOffset == default, name + ".startOffset", body.StartOffset,
            "a pinned body stays on its pin");
    }

    public static void CheckRod(Line line, Rod rod, RodSystem system)
    {
        string name = line.Name;
        (LineType type, double length) = line.Sections[0];
        Point a = system.PointAt(line.A), b = system.PointAt(line.B);
        That(a.Position != b.Position, name + ".pointB", $"\"{b.Name}\"", "the ends of a rod must lie apart");
        That(a.Kind == PointKind.Free || b.Kind == PointKind.Free, name + ".pointB", $"\"{b.Name}\"",
            "both ends are held, so the rod would do nothing. Free one, or put both on a body");
        Between(name + ".length", length, 1e-6, Distance);
        NotNegative(name + ".diameter", type.Diameter);
        NotNegative(name + ".massPerLength", type.MassPerLength);
        NotNegative(name + ".Cd", type.Cd);
        NotNegative(name + ".Ca", type.Ca);
        NotNegative(name + ".CdEnd", rod.CdEnd);
        NotNegative(name + ".CaEnd", rod.CaEnd);
    }

    /// <param name="point">The one that the load names, if any. So is <paramref name="line"/>.</param>
    public static void CheckLoad(string name, ExternalLoad load, Point? point, Line? line)
    {
        bool onRod = line?.Rod is not null;
        That(onRod || point is { Kind: PointKind.Free } or { Body: not null }, name + ".on", $"\"{load.On}\"",
            "no free point, free or pinned body, or rod has this name");
        That(!load.InBodyAxes || point?.Body is not null, name + ".inBodyAxes", "true", "only a body has axes of its own");
        Finite(name + ".force", load.Force);
        foreach ((string key, Vec3 values) in new[] { (".damping", load.Damping), (".quadraticDamping", load.QuadraticDamping) })
        {
            NoneNegative(name + key, values);
            That(!onRod || values.X == values.Y, name + key, values,
                "a rod is round, so the first two, which act across it, must be equal");
        }
    }

    private static void NoneNegative(string name, Vec3 values)
    {
        Finite(name, values);
        That(values is { X: >= 0, Y: >= 0, Z: >= 0 }, name, values, "expected three numbers of zero or more");
    }
}
