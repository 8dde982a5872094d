using System.Diagnostics;
using System.IO.Compression;
using System.Xml.Linq;

namespace RodFmu.Tests;

/// <summary>Drives packed FMUs from tests/native/safety.c.</summary>
public abstract class SafetyHost : Scratch
{
    private Process host;
    private Task<string> messages;

    protected void Start(params string[] options)
    {
        Run("cc", "-O1", "-Wall", "-Werror", Repository.PathOf("tests/native/safety.c"), "-o", "safety", "-ldl", "-lm",
            "-pthread").Succeeded();
        host = Launch(In("safety"), options);
        messages = host.StandardError.ReadToEndAsync();
    }

    /// <summary>Unpacks an FMU, has the host use it, and deletes it again.</summary>
    protected Answer Ask(string verb, string fmu, int number, string folder = "unpacked")
    {
        ZipFile.ExtractToDirectory(fmu, In(folder));
        XElement xml = XElement.Parse(Read(folder + "/modelDescription.xml"));
        XElement[] variables = [.. xml.Descendants("ScalarVariable")];
        int output = verb == "random" ? variables.Length
            : Array.FindIndex(variables, variable => ((string)variable.Attribute("name")).EndsWith(".tension", StringComparison.Ordinal));
        host.StandardInput.Write($"{verb} {output} {number}\n"
            + $"{In(folder)}/binaries/linux64/{(string)xml.Element("CoSimulation").Attribute("modelIdentifier")}.so\n"
            + $"file://{Uri.EscapeDataString(In(folder)).Replace("%2F", "/")}/resources\n{(string)xml.Attribute("guid")}\n");
        string line = host.StandardOutput.ReadLine();
        Assert.True(line is not null, line ?? $"The host ended in {verb} {number}: {messages.Result}");
        Directory.Delete(In(folder), recursive: true);
        long[] numbers = Array.ConvertAll(line.Split(' '), long.Parse);
        return new(numbers[..^3], (char)numbers[^3], numbers[^2], numbers[^1]);
    }

    protected void ExpectCleanExit()
    {
        host.StandardInput.Close();
        host.WaitForExit();
        Assert.Equal((0, ""), (host.ExitCode, messages.Result));
    }

    protected sealed record Answer(long[] Results, char DecimalMark, long Threads, long Kilobytes)
    {
        public double[] Forces => Array.ConvertAll(Results, BitConverter.Int64BitsToDouble);
    }
}
