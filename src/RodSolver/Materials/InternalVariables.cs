using RodSolver.Algebra;

namespace RodSolver.Materials;

/// <summary>
/// Values that a material or a contact carries from step to step. An evaluation reads those from before the step and writes those after
/// it, so a rejected step leaves no trace. They start as zeros.
/// </summary>
internal abstract class InternalVariables(int count)
{
    protected readonly Buffer<Lanes> before = new(count);
    protected readonly Buffer<Lanes> after = new(count);

    public int Length => count;

    public ReadOnlySpan<Lanes> Accepted => before.Span;

    public void Accept() => before.CopyFrom(after);

    public void Load(ReadOnlySpan<Lanes> accepted)
    {
        accepted.CopyTo(before.Span);
        accepted.CopyTo(after.Span);
    }
}
