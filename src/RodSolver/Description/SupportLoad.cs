namespace RodSolver;

/// <summary>What a line exerts on a fixed or driven point, and how fast that changed over the last step.</summary>
internal record struct SupportLoad(Vec3 Force, Vec3 Moment, Vec3 ForceRate, Vec3 MomentRate)
{
    public static SupportLoad operator +(in SupportLoad a, in SupportLoad b) =>
        new(a.Force + b.Force, a.Moment + b.Moment, a.ForceRate + b.ForceRate, a.MomentRate + b.MomentRate);

    /// <summary>The same load about a centre from which the support lies at an arm that turns with an angular velocity.</summary>
    public readonly SupportLoad Moved(Vec3 arm, Vec3 spin) =>
        this with { Moment = Moment + arm.Cross(Force), MomentRate = MomentRate + arm.Cross(ForceRate) + spin.Cross(arm).Cross(Force) };
}
