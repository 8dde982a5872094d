using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace RodFmu.Studies;

/// <summary>MoorDyn 2 through its C API, from the library that RODFMU_MOORDYN points to.</summary>
internal sealed unsafe class MoorDynPeer : IDisposable
{
    private const int Silent = 4096;
    private readonly nint library = NativeLibrary.Load(Repository.Peer("RODFMU_MOORDYN"));
    private readonly string folder;
    private readonly nint system;
    private readonly delegate* unmanaged<nint, double*, double*, double*, double*, double*, int> step;

    /// <param name="segments">The new number of segments of a line, from its length and its old number.</param>
    /// <param name="options">Rows that take precedence over the file's options.</param>
    public MoorDynPeer(string path, Func<double, int, int> segments, params string[] options)
    {
        // MoorDyn writes its outputs beside its input.
        folder = Directory.CreateTempSubdirectory("rodfmu-peer-").FullName;
        File.WriteAllLines(Path.Combine(folder, "lines.txt"),
            Edit(TextFile.Read(path), segments, [.. options, "1 disableOutput", "1 disableOutTime", "0 writeLog"]));
        fixed (byte* name = System.Text.Encoding.UTF8.GetBytes(Path.Combine(folder, "lines.txt\0")))
        {
            system = ((delegate* unmanaged<byte*, nint>)Export("Create"))(name);
        }

        Check(system == 0 ? -1 : ((delegate* unmanaged<nint, int, int>)Export("SetVerbosity"))(system, Silent));
        step = (delegate* unmanaged<nint, double*, double*, double*, double*, double*, int>)Export("Step");
    }

    public void Start(double[] coordinates)
    {
        fixed (double* x = coordinates, v = new double[coordinates.Length])
        {
            Check(((delegate* unmanaged<nint, double*, double*, int>)Export("Init"))(system, x, v));
        }
    }

    /// <summary>The coupled points go on from their places at a constant velocity.</summary>
    public void Step(double time, double length, ReadOnlySpan<double> coordinates, ReadOnlySpan<double> velocities, Span<double> forces)
    {
        fixed (double* x = coordinates, v = velocities, f = forces)
        {
            Check(step(system, x, v, f, &time, &length));
        }
    }

    /// <summary>The size of the force at end B of a line, counted from 1.</summary>
    public double FairleadTension(int line)
    {
        nint handle = ((delegate* unmanaged<nint, int, nint>)Export("GetLine"))(system, line);
        (int last, Vec3 force) = (0, default);
        Check(((delegate* unmanaged<nint, int*, int>)Export("GetLineN"))(handle, &last));
        // Unlike the tension of the last segment, the force on the last node has that segment's weight in it.
        Check(((delegate* unmanaged<nint, int, Vec3*, int>)Export("GetLineNodeForce"))(handle, last, &force));
        return force.Length;
    }

    public void Dispose()
    {
        ((delegate* unmanaged<nint, int>)Export("Close"))(system);
        Directory.Delete(folder, recursive: true);
    }

    private static void Check(int status)
    {
        if (status != 0)
        {
            throw new SolveException($"MoorDyn failed with status {status}.");
        }
    }

    private static IEnumerable<string> Edit(string text, Func<double, int, int> segments, string[] options)
    {
        string section = "";
        foreach (string row in text.Split('\n'))
        {
            string[] cells = row.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (row.Contains("---"))
            {
                yield return section.Contains("OPTIONS") ? string.Join('\n', [.. options, row]) : row;
                section = row;
            }
            else if (Regex.IsMatch(section, @"\bLINES\b") && cells is [_, _, _, _, var length, var count, ..]
                && int.TryParse(count, out int old))
            {
                yield return string.Join(' ', [.. cells[..5], $"{segments(double.Parse(length), old)}", "-"]);
            }
            else if (!section.Contains("OUTPUT"))
            {
                yield return row;
            }
        }
    }

    private nint Export(string name) => NativeLibrary.GetExport(library, "MoorDyn_" + name);
}
