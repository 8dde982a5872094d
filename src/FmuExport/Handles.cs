using System.Collections.Concurrent;

namespace FmuExport;

/// <summary>
/// The pointers that the host holds. They are never used twice, so one that is stale or made up is an error and not a crash.
/// </summary>
internal static class Handles
{
    private static readonly ConcurrentDictionary<nint, object> Live = new();
    private static long last = 0x5F_0000;

    public static nint Add(object target)
    {
        nint handle = (nint)Interlocked.Add(ref last, 16);
        Live[handle] = target;
        return handle;
    }

    public static T? Find<T>(nint handle) where T : class => Live.TryGetValue(handle, out object? target) ? target as T : null;

    public static void Remove(nint handle) => Live.TryRemove(handle, out _);
}
