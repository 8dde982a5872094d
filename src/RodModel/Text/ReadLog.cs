using System.Collections.Concurrent;

namespace RodModel.Text;

/// <summary>
/// Hears of every file that <see cref="TextFile"/> opens until it is disposed, also on the threads that are started meanwhile. So no
/// reader has to pass on the names of its side files.
/// </summary>
internal sealed class ReadLog : IDisposable
{
    private static readonly AsyncLocal<ReadLog?> Ambient = new();
    private readonly ConcurrentDictionary<string, string> pipedTexts = [];
    private readonly Action<string> opening;

    /// <param name="opening">Is told each path before the file is opened, and may refuse it.</param>
    public ReadLog(Action<string> opening)
    {
        this.opening = opening;
        Ambient.Value = this;
    }

    public static ReadLog? Current => Ambient.Value;

    /// <returns>The text of a pipe that was read before, and which would now be empty.</returns>
    public string? Opening(string path)
    {
        opening(path);
        return pipedTexts.GetValueOrDefault(path);
    }

    public void KeepPiped(string path, string text) => pipedTexts.TryAdd(path, text);

    public void Dispose() => Ambient.Value = null;
}
