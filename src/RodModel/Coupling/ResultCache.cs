using System.Runtime.CompilerServices;

namespace RodModel.Coupling;

/// <summary>Numbered results of one communication point, each found when first read. Many outputs are parts of the same result.</summary>
internal sealed class ResultCache<T>(int count, Func<int, T> find) where T : struct
{
    private readonly (long Revision, T Value)[] entries = new (long, T)[count];
    private long revision = 1;

    public ref readonly T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref (long Revision, T Value) entry = ref entries[index];
            if (entry.Revision != revision)
            {
                Renew(index);
            }

            return ref entry.Value;
        }
    }

    public void Forget() => revision++;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Renew(int index)
    {
        entries[index].Value = find(index);
        entries[index].Revision = revision;
    }
}
