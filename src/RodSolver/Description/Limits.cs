namespace RodSolver;

/// <summary>Sizes beyond which a model is refused at once, far above real use. See also <see cref="ListLimit"/>.</summary>
internal static class Limits
{
    public const int Sections = 2_000;

    /// <summary>More sections than this, each refined at rest, would pass the limit on elements.</summary>
    public const int SectionsRefinedAtRest = 600;

    public const int Points = 4_000;
    public const int Elements = 100_000;
    public const int WaveComponents = 10_000;
    public const int Threads = 256;
    public const int LoadSteps = 10_000;
}
