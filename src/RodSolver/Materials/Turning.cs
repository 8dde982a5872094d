using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Materials;

/// <summary>
/// The function W = k |P c|^2 / (2 |t|^2), where P projects across the tangent t. With c = dt/ds and k = EI it is the bending energy,
/// and with c = dt/dtime and k the rotary inertia it is the kinetic energy of rotation.
/// </summary>
internal readonly struct Turning
{
    private readonly Wide3 tangent;
    private readonly Wide3 across;
    private readonly Lanes along;
    private readonly Lanes inverseSquare;
    private readonly Lanes scale;

    [MethodImpl(AggressiveInlining)]
    public Turning(in Wide3 tangent, in Wide3 change, Lanes inverseSquare, Lanes coefficient)
    {
        this.tangent = tangent;
        this.inverseSquare = inverseSquare;
        along = tangent.Dot(change) * inverseSquare;
        across = change.Minus(along, tangent);
        scale = coefficient * inverseSquare;
    }

    public Lanes Value => 0.5 * scale * across.Dot(across);

    public Wide3 ByChange
    {
        [MethodImpl(AggressiveInlining)]
        get => scale * across;
    }

    public Wide3 ByTangent
    {
        [MethodImpl(AggressiveInlining)]
        get => (-scale * along * across).Minus(scale * inverseSquare * across.Dot(across), tangent);
    }

    /// <summary>The derivative of <see cref="ByChange"/> by c.</summary>
    [MethodImpl(AggressiveInlining)]
    public void ChangeByChange(ref WideMatrix result) => result.SetOuter(-scale * inverseSquare * tangent, tangent, scale);

    /// <summary>The derivative of <see cref="ByChange"/> by t. Its transpose is that of <see cref="ByTangent"/> by c.</summary>
    public void ChangeByTangent(ref WideMatrix result)
    {
        Lanes outer = scale * inverseSquare;
        result.SetOuter(outer * tangent, along * tangent - across, -scale * along);
        result.AddOuter(-2 * outer * across, tangent);
    }

    /// <summary>The derivative of <see cref="ByTangent"/> by t.</summary>
    public void TangentByTangent(ref WideMatrix result)
    {
        Lanes outer = scale * inverseSquare, turn = across.Dot(across) * inverseSquare, alongSquared = along * along;
        result.SetOuter(outer * tangent, ((4 * turn - alongSquared) * tangent).Plus(3 * along, across), scale * (alongSquared - turn));
        result.AddOuter(outer * across, 3 * along * tangent - across);
    }

    /// <summary>With c a rate in time: d(ByChange)/dtime - ByTangent, the force of rotary inertia.</summary>
    public Wide3 Inertia(in Wide3 changeRate) =>
        scale * changeRate.Minus(tangent.Dot(changeRate) * inverseSquare, tangent).Minus(2 * along, across);

    /// <summary>The derivative of <see cref="Inertia"/> by an unknown on which t, c and the rate of c depend by the given rates.</summary>
    public void InertiaDerivative(in Wide3 changeRate, in Rates rates, ref WideMatrix result)
    {
        Lanes rateAlong = tangent.Dot(changeRate) * inverseSquare, outer = scale * inverseSquare;
        Wide3 rateAcross = changeRate.Minus(rateAlong, tangent);
        Lanes projected = All(rates.Acceleration) - 2 * rates.Velocity * along + rates.Position * (2 * along * along - rateAlong);
        result.SetOuter(outer * tangent, (-projected * tangent).Plus(All(rates.Position), 2 * along * across - rateAcross),
            scale * projected);
        result.AddOuter(-2 * outer * across, (All(rates.Position) * across).Plus(All(rates.Velocity) - rates.Position * along, tangent));
        result.AddOuter(-2 * rates.Position * inverseSquare * Inertia(changeRate), tangent);
    }
}
