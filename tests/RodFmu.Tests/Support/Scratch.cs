using System.Diagnostics;
using RodCli;

namespace RodFmu.Tests;

public sealed record Outcome(int Code, string Output, string Messages)
{
    public Outcome Succeeded()
    {
        Assert.True(Code == 0, $"Exit code {Code}.\n{Messages}\n{Output}");
        return this;
    }
}

/// <summary>A test class with a folder of its own, in which it runs the command and other programs.</summary>
public abstract class Scratch : IDisposable
{
    protected static readonly string DefaultCase = Repository.PathOf("modelDescription/RodFmu.toml");

    protected string Folder { get; } = Directory.CreateTempSubdirectory("rodfmu-test-").FullName;

    /// <summary>Debian's interpreter sees Debian's packages, which another on PATH may not.</summary>
    protected static string Python =>
        Environment.GetEnvironmentVariable("RODFMU_PYTHON") ?? (File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3");

    protected Dictionary<string, string> Variables { get; } = [];

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string Example(string name) => Repository.PathOf("examples/" + name);

    protected static string Built(string name) => Path.Exists(Repository.PathOf("dist/" + name)) ? Repository.PathOf("dist/" + name)
        : throw new FileNotFoundException($"dist/{name} is missing. ./test.sh builds it first.");

    /// <summary>The command in this process.</summary>
    protected static Outcome Rodfmu(params string[] arguments)
    {
        using StringWriter output = new(), messages = new();
        return new((int)CommandLine.Run(arguments, new(output, messages)), output.ToString(), messages.ToString());
    }

    protected static Dictionary<string, string[]> Cells(string csv)
    {
        var file = new CsvFile(csv, "table", _ => false);
        string[][] rows = [.. file.Rows.Select(row => row.Cells)];
        return file.Columns.Index().DistinctBy(column => column.Item.Name)
            .ToDictionary(column => column.Item.Name, column => rows.Select(row => row[column.Index]).ToArray());
    }

    protected static double[] Column(string csv, string name) => Array.ConvertAll(Cells(csv)[name], double.Parse);

    protected string In(string name) => Path.Combine(Folder, name);

    protected string Read(string name) => File.ReadAllText(In(name));

    protected string Write(string name, string text)
    {
        File.WriteAllText(In(name), text);
        return In(name);
    }

    /// <summary>Packs with the built command.</summary>
    protected string Pack(string source, string name, params string[] options)
    {
        Run(Built("rodfmu"), ["pack", source, "--output", name, .. options]).Succeeded();
        return In(name);
    }

    protected void NeedPython(string module) =>
        Assert.SkipUnless(Run(Python, "-c", "import " + module).Code == 0, $"Python cannot import {module}. See docs/development.md.");

    protected Process Launch(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in Variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }

    protected Outcome Run(string program, params string[] arguments)
    {
        using Process process = Launch(program, arguments);
        process.StandardInput.Close();
        (Task<string> output, Task<string> messages) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(6)))
        {
            process.Kill(entireProcessTree: true);
        }

        process.WaitForExit();
        return new(process.ExitCode, output.Result, messages.Result);
    }
}
