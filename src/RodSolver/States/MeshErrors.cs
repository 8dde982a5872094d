namespace RodSolver.States;

/// <summary>How much another mesh is needed.</summary>
internal enum RemeshNeed
{
    None,

    /// <summary>Worth having if the change is a gentle one.</summary>
    Better,

    /// <summary>Worth having even in slack line, which a change may shake.</summary>
    Pressing,
}

/// <summary>The fading maxima of an element's error indicators, with its length h taken out.</summary>
/// <param name="Force">The error in force over h^3.</param>
/// <param name="Bend">The error in curvature times the curvature, over h^2.</param>
/// <param name="Feature">One over the length that waves and loads allow.</param>
internal readonly record struct ElementEnvelope(double Force, double Bend, double Feature);

/// <summary>An error that the limits on the mesh keep above its tolerance, and the place where it is largest.</summary>
/// <param name="Error">As a share of the tension's variation, or of the sharpest bend.</param>
internal readonly record struct MeshLimit(bool InCurvature, double Error, int Line, double S);

/// <summary>The worst that the elements of a section have lately met.</summary>
internal sealed class SectionEnvelope(int elements)
{
    public readonly ElementEnvelope[] Elements = new ElementEnvelope[elements];

    /// <summary>The fading maximum of the curvature.</summary>
    public double PeakCurvature;

    /// <summary>At the last estimate, like the next.</summary>
    public double LeastTension;
    public RemeshNeed Need;

    public void CopyFrom(SectionEnvelope source)
    {
        source.Elements.CopyTo(Elements, 0);
        PeakCurvature = source.PeakCurvature;
        LeastTension = source.LeastTension;
        Need = source.Need;
    }
}

/// <summary>What the control of the mesh has learnt.</summary>
internal sealed class MeshErrors(Discretisation discretisation)
{
    public readonly SectionEnvelope[] Sections = [.. discretisation.Breaks.Select(breaks => new SectionEnvelope(breaks.Length - 1))];

    /// <summary>The time of the last estimate.</summary>
    public double EstimateTime;

    /// <summary>No mesh is asked for before this time.</summary>
    public double QuietUntil;

    /// <summary>The error in force that an element may have.</summary>
    public double AllowedForce;
    public long EstimatesSinceCount;
    public RemeshNeed Need;

    /// <summary>Running means of the largest errors, in the units of <see cref="MeshLimit.Error"/>.</summary>
    public double MeanForceError, MeanCurvatureError;

    /// <summary>As of the last estimate.</summary>
    public MeshLimit? Limit;

    public void CopyFrom(MeshErrors source)
    {
        ContinueFrom(source);
        QuietUntil = source.QuietUntil;
        AllowedForce = source.AllowedForce;
        Need = source.Need;
        Limit = source.Limit;
        for (int section = 0; section < Sections.Length; section++)
        {
            Sections[section].CopyFrom(source.Sections[section]);
        }
    }

    /// <summary>Copies the part that carries over to another mesh as it is.</summary>
    public void ContinueFrom(MeshErrors source)
    {
        EstimateTime = source.EstimateTime;
        EstimatesSinceCount = source.EstimatesSinceCount;
        MeanForceError = source.MeanForceError;
        MeanCurvatureError = source.MeanCurvatureError;
    }
}
