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

    public void Accept() => before.CopyFrom(after);

    /// <summary>Room for the accepted values of another step.</summary>
    public Buffer<Lanes> NewCopy() => new(before.Length);

    public void CopyTo(in Buffer<Lanes> copy) => copy.CopyFrom(before);

    public void CopyFrom(in Buffer<Lanes> copy) => before.CopyFrom(copy);

    /// <summary>Trades the accepted values with a copy.</summary>
    public void Swap(in Buffer<Lanes> copy)
    {
        for (int i = 0; i < before.Length; i++)
        {
            (before[i], copy[i]) = (copy[i], before[i]);
        }
    }
}
