using System.Collections.Concurrent;

namespace FmuExport;

/// <summary>
/// The pointers that the host holds. They are never used twice, so one that is stale or made up is an error and not a crash.
/// </summary>
internal static class Handles
{
    private const int Spacing = 16;
    private const int Shortcuts = 256;
    private static readonly ConcurrentDictionary<nint, object> Live = new();

    // The instance last added for each remainder of a handle. Looking here costs a fraction of the dictionary.
    private static readonly Shortcut?[] Recent = new Shortcut?[Shortcuts];
    private static long last = 0x5F_0000;

    public static nint Add(object target)
    {
        nint handle = (nint)Interlocked.Add(ref last, Spacing);
        Live[handle] = target;
        if (target is Instance instance)
        {
            Recent[SlotOf(handle)] = new(handle, instance);
        }

        return handle;
    }

    public static T? Find<T>(nint handle) where T : class => Live.TryGetValue(handle, out object? target) ? target as T : null;

    public static Instance? FindInstance(nint handle) =>
        Recent[SlotOf(handle)] is { } recent && recent.Handle == handle ? recent.Instance : Find<Instance>(handle);

    public static void Remove(nint handle)
    {
        if (Recent[SlotOf(handle)]?.Handle == handle)
        {
            Recent[SlotOf(handle)] = null;
        }

        Live.TryRemove(handle, out _);
    }

    private static nuint SlotOf(nint handle) => (nuint)handle / Spacing % Shortcuts;

    private sealed record Shortcut(nint Handle, Instance Instance);
}
