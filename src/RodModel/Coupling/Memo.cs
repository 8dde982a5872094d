using System.Runtime.CompilerServices;

namespace RodModel.Coupling;

/// <summary>Numbered results of one communication point, each found when first read. Many outputs are parts of the same result.</summary>
internal sealed class Memo<T>(int count, Func<int, T> find) where T : struct
{
    private readonly (long Edition, T Value)[] entries = new (long, T)[count];
    private long edition = 1;

    public ref readonly T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref (long Edition, T Value) entry = ref entries[index];
            if (entry.Edition != edition)
            {
                Renew(index);
            }

            return ref entry.Value;
        }
    }

    public void Forget() => edition++;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Renew(int index)
    {
        entries[index].Value = find(index);
        entries[index].Edition = edition;
    }
}
