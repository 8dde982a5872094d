using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Extensions;
using ArchUnitNET.Loader;

namespace RodFmu.Tests;

/// <summary>The order of the floors, as docs/architecture.md draws it.</summary>
public class FloorTests
{
    private const string Description = "RodSolver.Description";
    private const string PublicSimulation = "RodSolver.Simulation";

    private static readonly Architecture Code = new ArchLoader()
        .LoadAssemblies(typeof(Simulation).Assembly, typeof(Case).Assembly, typeof(Terminal).Assembly).Build();

    /// <summary>The folders of each project, from the lowest floor up. Those on one floor do not use each other.</summary>
    private static readonly Dictionary<string, string[][]> Floors = Drawing();

    [Theory]
    [InlineData("RodSolver")]
    [InlineData("RodModel")]
    [InlineData("RodCli")]
    public void AFolderUsesOnlyThoseBelowIt(string project)
    {
        IType[] types = [.. Code.Types.Where(type => IsIn(project, type))];
        Assert.NotEmpty(types);
        string[] upwards =
        [
            .. from type in types
               from used in type.GetTypeDependencies().Where(used => IsIn(project, used))
               where FolderOf(used) != FolderOf(type) && FloorOf(project, used) >= FloorOf(project, type)
               select $"{type.FullName} uses {used.FullName}",
        ];
        Assert.True(upwards.Length == 0, string.Join('\n', upwards.Distinct()));
    }

    [Theory]
    [InlineData("src/FmuSlave")]
    [InlineData("src/FmuExport")]
    [InlineData("src/FmuPack")]
    [InlineData("examples/floater")]
    public void TheGeneralProjectsKnowNoMooring(string folder)
    {
        string[] files = [.. Directory.GetFiles(Repository.PathOf(folder)).Where(file => Path.GetExtension(file) is ".csproj" or ".props")];
        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.DoesNotMatch(@"Include=""[^""]*Rod\w+/", File.ReadAllText(file)));
    }

    [Theory]
    [InlineData("RodSolver")]
    [InlineData("RodModel")]
    [InlineData("RodCli")]
    public void EachFolderIsANamespace(string project)
    {
        foreach (string folder in Floors[project].SelectMany(floor => floor).Except(["Simulation", "CommandLine"]))
        {
            // The public description keeps the namespace in which it was released.
            string expected = $"{project}.{folder}" == Description ? project : $"{project}.{folder}";
            Assert.All(Directory.GetFiles(Repository.PathOf($"src/{project}/{folder}"), "*.cs"),
                file => Assert.Contains($"namespace {expected};", File.ReadAllText(file)));
        }
    }

    /// <summary>An assembly lists every type of another that it touches, even one that no line of its source names.</summary>
    [Theory]
    [InlineData(typeof(Case))]
    [InlineData(typeof(Terminal))]
    [InlineData(typeof(RodCore.MooringFactory))]
    public void TheLayersAboveUseTheSolverThroughItsFacade(System.Type ofLayer)
    {
        using var image = new PEReader(File.OpenRead(ofLayer.Assembly.Location));
        MetadataReader metadata = image.GetMetadataReader();
        string[] used = [.. metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}:{metadata.GetString(type.Name)}")];
        Assert.Contains(used, name => name.StartsWith("Rod", StringComparison.Ordinal));
        Assert.All(used, name => Assert.DoesNotMatch(@"^RodSolver\.(?!Facade:)", name));
    }

    /// <summary>Source generators need the keyword, but no type is spread over files.</summary>
    [Fact]
    public void EachTypeHasOneFile()
    {
        string[] partial =
        [
            .. from file in Directory.GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
               where !file.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}")
               from declared in Regex.Matches(File.ReadAllText(file), @"partial (?:class|record|struct| )+(\w+)")
               select declared.Groups[1].Value,
        ];
        Assert.NotEmpty(partial);
        Assert.Distinct(partial);
    }

    /// <summary>Reads the rows "| project | lowest &lt; next, beside it &lt; ... |".</summary>
    private static Dictionary<string, string[][]> Drawing() => File.ReadLines(Repository.PathOf("docs/architecture.md"))
        .Select(line => line.Replace("`", "").Split('|', StringSplitOptions.TrimEntries))
        .Where(cells => cells.Length > 2 && cells[2].Contains(" < "))
        .ToDictionary(cells => cells[1], cells => cells[2].Split(" < ").Select(floor => floor.Split(", ")).ToArray());

    private static bool IsIn(string project, IType type) =>
        !type.IsGenericParameter && type.Namespace?.FullName.Split('.')[0] == project && !type.Assembly.Name.Contains("Basics");

    private static string FolderOf(IType type) => type.Namespace.FullName switch
    {
        "RodSolver" => type.FullName.StartsWith(PublicSimulation, StringComparison.Ordinal) ? "Simulation" : "Description",
        "RodCli" => "CommandLine",
        string name => name.Split('.')[1],
    };

    private static int FloorOf(string project, IType type)
    {
        int floor = Array.FindIndex(Floors[project], folders => folders.Contains(FolderOf(type)));
        Assert.True(floor >= 0, $"docs/architecture.md gives {type.Namespace.FullName} no floor.");
        return floor;
    }
}
