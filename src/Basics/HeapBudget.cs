namespace Basics;

/// <summary>
/// Admission control for the heap that all instances in a process share. A new instance or saved state is refused well before the heap is
/// full, so that those which exist keep room to change their meshes and to roll back.
/// </summary>
internal static class HeapBudget
{
    /// <summary>The limit of the heap inside an FMU, as FmuExport/NativeLibrary.props sets it.</summary>
    public const long FmuBytes = 1280L << 20;

    /// <summary>The share of the heap up to which instances may be made and started.</summary>
    public const double InstanceShare = 0.7;

    /// <summary>The same for saved states. It is higher, so that the last instance to be admitted can still be saved.</summary>
    public const double StateShare = 0.8;

    // Measuring the heap takes a lock, so it is done once for so many bytes.
    private const long BytesPerCheck = 1 << 20;
    private static readonly long Limit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    [ThreadStatic]
    private static bool isAdmitting;

    [ThreadStatic]
    private static long uncheckedBytes;

    /// <summary>For any <see cref="OutOfMemoryException"/>.</summary>
    public static string Message { get; } = $"out of memory: the instances and saved states of one process share {Limit >> 20} MiB. "
        + "Free some of them, spread them over several processes, or split a large case.";

    /// <summary>Makes an instance, or a part of one. It is given up as soon as the heap passes the share for instances.</summary>
    /// <exception cref="InsufficientMemoryException">There is no room.</exception>
    public static T Admit<T>(Func<T> make)
    {
        bool wasAdmitting = isAdmitting;
        try
        {
            isAdmitting = true;
            T made = make();
            Demand(0, InstanceShare);
            return made;
        }
        finally
        {
            isAdmitting = wasAdmitting;
        }
    }

    /// <summary>Announces an allocation. Only one within <see cref="Admit"/> can be refused.</summary>
    public static void Claim(long bytes)
    {
        if (isAdmitting && (uncheckedBytes += bytes) >= BytesPerCheck)
        {
            uncheckedBytes = 0;
            Demand(bytes, InstanceShare);
        }
    }

    /// <exception cref="InsufficientMemoryException">So many more bytes would fill the heap beyond a share of it.</exception>
    public static void Demand(long bytes, double share)
    {
        bool Fits() => GC.GetTotalMemory(forceFullCollection: false) + bytes <= share * Limit;
        if (Fits())
        {
            return;
        }

        GC.Collect();
        if (!Fits())
        {
            throw new InsufficientMemoryException(Message);
        }
    }
}
