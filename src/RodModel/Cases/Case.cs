using System.Collections.ObjectModel;
using FmuSlave;
using RodSolver;

namespace RodModel.Cases;

/// <summary>A system as a user describes it: the mechanics, how it couples, and how it runs standalone.</summary>
internal sealed record Case
{
    public string Name { get; init; } = "RodFmu";

    public required RodSystem System { get; init; }

    /// <summary>Rigid carriers of driven points. Driven points on none of them follow <see cref="CouplingOptions.Mode"/>.</summary>
    public IReadOnlyList<Platform> Platforms { get; init; } = [];

    public CouplingOptions Coupling { get; init; } = new();

    public RunOptions Run { get; init; } = new();

    /// <summary>Motions of a standalone run that has no input file.</summary>
    public IReadOnlyList<Motion> Motions { get; init; } = [];

    /// <summary>Add the platform's response to the waves to those motions.</summary>
    public IReadOnlyList<Rao> Raos { get; init; } = [];

    public CheckOptions Check { get; init; } = new();

    /// <summary>What the reader approximated or ignored.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>For a warning that a setting makes untrue, the name of that parameter or the start of it.</summary>
    public IReadOnlyDictionary<string, string> Cures { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The global point of the floater at rest whose motion an output of OpenFAST or the operators give.</summary>
    public Vec3 ReferencePoint => Run.ReferencePoint ?? (Platforms is [Platform only] ? only.Position : default);

    /// <summary>Without the warnings that the setting of a parameter has made untrue.</summary>
    public Case CuredBy(string parameter)
    {
        bool IsCured(string warning) =>
            Cures.TryGetValue(warning, out string? cure) && parameter.StartsWith(cure, StringComparison.Ordinal);
        return Warnings.Any(IsCured) ? this with { Warnings = [.. Warnings.Where(warning => !IsCured(warning))] } : this;
    }

    /// <summary>The name of a case that gives none.</summary>
    public static string NameOf(string file) => Path.GetFileNameWithoutExtension(file) is { Length: > 0 and <= 200 } name
        ? Wording.Printable(name) : "case";
}

/// <summary>A rigid platform in its nominal pose, in which its points have the global places that the system gives them.</summary>
/// <param name="Angles">Roll, pitch and yaw; R = Rz Ry Rx.</param>
internal sealed record Platform(string Name, Vec3 Position, Vec3 Angles, IReadOnlyList<string> Points);

internal enum CouplingMode
{
    /// <summary>A lone driven point is the fairlead; several ride on a platform.</summary>
    Automatic = 1,

    /// <summary>Driven points ride on their body, or else on a platform at the origin.</summary>
    Platform = 2,

    /// <summary>Each driven point has inputs of its own.</summary>
    Points = 3,
}

internal sealed record CouplingOptions
{
    public CouplingMode Mode { get; init; } = CouplingMode.Automatic;

    public bool InputsAtStepEnd { get; init; }

    public bool UseVelocity { get; init; } = true;

    public bool UsePosition { get; init; } = true;

    /// <summary>In communication steps.</summary>
    public double ForceLead { get; init; }
}

internal sealed record RunOptions
{
    public double StopTime { get; init; } = 100;

    /// <summary>The default output interval and communication step.</summary>
    public double Step { get; init; } = 0.1;

    /// <summary>The number of evenly spaced output stations on each line, ends included.</summary>
    public int Stations { get; init; } = 11;

    /// <summary>Null leaves <see cref="Case.ReferencePoint"/> to the platform. With one, all platforms are one floater.</summary>
    public Vec3? ReferencePoint { get; init; }
}

/// <summary>
/// Adds Amplitude r(t) sin(2 pi t / Period + Phase) to the start value of an input, and its rate to the matching velocity input.
/// The ramp r(t) is (1 - cos(pi t / RampTime)) / 2 up to RampTime and 1 after.
/// </summary>
internal sealed record Motion(string Input, double Amplitude, double Period, double Phase = 0, double RampTime = 0);
