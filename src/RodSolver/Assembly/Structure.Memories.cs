namespace RodSolver.Assembly;

/// <summary>What the memories of the sections ask of a step.</summary>
internal sealed partial class Structure
{
    /// <summary>A grip turns within a fraction of a millimetre, and a wake would read the acceleration of the step before.</summary>
    public override bool NeedsFinalEvaluation => Sticks || Array.Exists(Sections, meshed => meshed.Firm.Lift is not null);
}
