using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using FmuSlave;
using RodSolver;

namespace FmuPack;

/// <summary>Runs a schedule on a packed FMU through its C entry points, by way of the program in Native/host.c.</summary>
/// <param name="native">The folder of binaries.</param>
internal sealed class FmuHost(UnpackedFmu fmu, string native)
{
    // The type and the reference by which the host knows the duration of a step.
    private static readonly double[] Duration = [-1, 0];

    public static string OwnPlatform => OperatingSystem.IsWindows() ? "win64" : "linux64";

    /// <summary>A program that runs the win64 host and binary on Linux, such as Wine.</summary>
    public string? WindowsRunner { get; init; }

    /// <summary>Ends the host's process, also in the middle of a solve.</summary>
    public CancellationToken Interruption { get; init; }

    public IReadOnlyList<(Variable Variable, double Value)> StartValues { get; init; } = [];

    /// <summary>The CPU time of the last run's initialization and of its steps.</summary>
    public (double Start, double Steps) Seconds { get; private set; }

    /// <summary>The outputs at the start and at each output time. Each row takes the place of the one before.</summary>
    /// <param name="timed">Ends each row with the wall-clock seconds of its last step, from setting the inputs to the last output.</param>
    /// <exception cref="SolveException">The FMU reported an error.</exception>
    public IEnumerable<double[]> Run(Schedule schedule, IReadOnlyList<Variable> outputs, bool timed = false)
    {
        int columns = outputs.Count + (timed ? 1 : 0);
        string platform = WindowsRunner is null ? OwnPlatform : "win64", library = fmu.LibraryFor(platform);
        double[] head =
        [
            0, StartValues.Count, schedule.Signals.Length, columns,
            .. StartValues.SelectMany(start => new[] { (int)start.Variable.Type, ReferenceOf(start.Variable), start.Value }),
            .. schedule.Signals.SelectMany(signal => new double[] { (int)signal.Input.Type, ReferenceOf(signal.Input) }),
            .. outputs.SelectMany(output => new double[] { (int)output.Type, ReferenceOf(output) }),
            .. timed ? Duration : [],
            .. schedule.Signals.Select(signal => signal.At(0)),
        ];
        using Process host = Launch(platform);
        using CancellationTokenRegistration stop = Interruption.Register(host.Kill);
        Task<string> log = host.StandardError.ReadToEndAsync();
        Task feeding = Task.Run(() => Feed(host.StandardInput.BaseStream, library, head, schedule));
        var results = new BufferedStream(host.StandardOutput.BaseStream, 1 << 16);
        double[] Read(double[] values)
        {
            Span<byte> bytes = MemoryMarshal.AsBytes(values.AsSpan());
            bool whole = results.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length;
            Interruption.ThrowIfCancellationRequested();
            return whole ? values : throw new SolveException($"The FMU stopped: {log.Result.Trim().ReplaceLineEndings(" ")}");
        }

        try
        {
            double[] row = new double[columns];
            yield return Read(row);
            foreach (CommunicationStep step in schedule.Steps)
            {
                Read(row);
                if (step.IsOutput)
                {
                    yield return row;
                }
            }

            double[] seconds = Read(new double[2]);
            Seconds = (seconds[0], seconds[1]);
        }
        finally
        {
            host.Kill();
            host.WaitForExit();
            feeding.Wait();
        }
    }

    private int ReferenceOf(Variable variable)
    {
        if (fmu.References.TryGetValue(variable.Name, out int reference))
        {
            return reference;
        }

        // Where two flat names would be the same, the later has a number after it.
        string flat = FlatNames.Identifier(variable.Name);
        string Numbered(int count) => count == 1 ? flat : $"{flat}_{count}";
        int[] alike = [.. Enumerable.Range(1, fmu.References.Count).Select(Numbered).TakeWhile(fmu.References.ContainsKey)
            .Select(name => fmu.References[name])];
        if (alike.Length == 0)
        {
            throw new InputException($"The FMU has no variable {variable.Name}.");
        }

        return alike.Contains(variable.Reference) ? variable.Reference : alike[0];
    }

    private Process Launch(string platform)
    {
        string name = platform == "win64" ? "fmu-host.exe" : "fmu-host", source = Path.Combine(native, platform, name),
            copy = Path.Combine(fmu.Folder, name);
        // A NuGet package loses the permission to execute, and its folder may be read-only.
        File.Copy(File.Exists(source) ? source : throw FmuArchive.NoBinaries(native, platform), copy, overwrite: true);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(copy, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }

        return Process.Start(new ProcessStartInfo(WindowsRunner ?? copy, WindowsRunner is null ? [] : [copy])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
        })!;
    }

    private void Feed(Stream input, string library, double[] head, Schedule schedule)
    {
        string drive = WindowsRunner is null ? "" : "Z:", resources = drive + Path.Combine(fmu.Folder, "resources").Replace('\\', '/');
        try
        {
            using var job = new BufferedStream(input, 1 << 16);
            job.Write(Encoding.UTF8.GetBytes(
                $"{drive}{library}\nfile:///{resources.TrimStart('/').Replace("%", "%25")}\n{Wording.Printable(fmu.Guid)}\n"));
            job.Write(MemoryMarshal.AsBytes(head.AsSpan()));
            foreach (CommunicationStep step in schedule.Steps)
            {
                double[] row = [step.Start, step.Length, .. schedule.Signals.Select(signal => signal.At(schedule.InputTime(step)))];
                job.Write(MemoryMarshal.AsBytes(row.AsSpan()));
            }
        }
        catch (IOException)
        {
            // The host has ended, and the reader of its results says why.
        }
    }
}
