namespace RodSolver.Materials;

/// <summary>Internal variables that a material or a load keeps at each quadrature point. They start as zeros.</summary>
/// <param name="Tag">Its name in saved states, of at most eight ASCII letters. Once released, its values keep their meaning.</param>
/// <param name="AtAxialPoints">Whether it lives at the points of the axial rule, and not at the Gauss points.</param>
/// <param name="Count">
/// The numbers at each point. A new mesh interpolates each along the line, so none may wrap round like an angle.
/// </param>
internal sealed record InternalVariableKind(string Tag, bool AtAxialPoints, int Count)
{
    /// <summary>
    /// Where a state changes unseen by the error of the motion: which value is its rate, and its largest change in a step.
    /// </summary>
    public (int Rate, double MostChange)? Pace { get; init; }
}
