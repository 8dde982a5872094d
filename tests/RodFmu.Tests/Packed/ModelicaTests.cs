using System.Text.RegularExpressions;

namespace RodFmu.Tests;

/// <summary>The text and the folder that rodfmu modelica writes, and omc where it is installed.</summary>
public class ModelicaTests : ModelicaHost
{
    // Names that are keywords, start with a digit, hold other letters, or become the same.
    private const string OddCase = """
        name = 'a "b" \ <c>'
        water.depth = 50
        types.chain = { diameter = 0.1, massPerLength = 50, EA = 3e9 }
        bodies.model = { position = [0, 0, 0] }
        bodies."2 b" = { position = [0, 100, 0] }
        points."top-1" = { body = "model", position = [5, 0, -5] }
        points."top 1" = { body = "2 b", position = [5, 100, -5] }
        points.world = { kind = "driven", position = [5, 200, -5] }
        points."ankeré" = { kind = "fixed", position = [150, 100, -50] }
        lines."it's" = { pointA = "ankeré", pointB = "top-1", type = "chain", length = 200 }
        lines."1" = { pointA = "ankeré", pointB = "top 1", type = "chain", length = 165 }
        lines."линия" = { pointA = "ankeré", pointB = "world", type = "chain", length = 200 }
        """;

    private static string Hywind => Example("mooring/oc3-hywind.toml");

    [Fact]
    public void OmcGivesTheKnownResultsForTheSpar()
    {
        string omc = Repository.Peer("RODFMU_OMC", "omc");
        WritePackage(Hywind, "Hywind");
        WritePackage(DefaultCase, "Line");
        WritePackage(Write("odd.toml", OddCase), "Odd");
        File.Copy(Example("openmodelica/Spar.mo"), In("Spar.mo"));
        (string Model, string Variable)[] runs =
        [
            ("Spar.Moored", "body.q[1]"), ("Spar.Steady", "body.q[1]"), ("Spar.MultiBody", "body.r_0[1]"), ("Spar.OnFrame", "body.r_0[1]"),
            ("Spar.Two", "a.body.q[1]"), ("Spar.Loop", "x"),
            ("Line.Example", "mooring.fairlead_tension"), ("Odd.Example", "mooring.x1_tensionB"),
        ];
        IEnumerable<string> script =
        [
            "loadModel(Modelica, {\"4.0.0\"});",
            .. new[] { "Hywind", "Line", "Odd" }.Select(package => $"loadFile(\"{package}/package.mo\");"),
            "loadFile(\"Spar.mo\"); getErrorString();",
            .. runs.Select(run => $"simulate({run.Model}, stopTime=100, tolerance=1e-8); getErrorString();\n"
                + $"print(\"{run.Model} gives \" + String(val({run.Variable}, 100), significantDigits=12) + \"\\n\");"),
        ];
        Array.ForEach(["Hywind", "Line", "Odd"], package => Directory.Move(In(Parent + package), In(package)));
        string printed = Run(omc, Write("run.mos", string.Join('\n', script))).Succeeded().Output;
        double Result(string model) => Regex.Match(printed, $@"{model} gives ([-+.\de]+)") is { Success: true } found
            ? double.Parse(found.Groups[1].Value) : throw new InvalidOperationException($"{model} did not run.\n{printed}");

        Assert.Equal(BridgeTests.SurgeAt100, Result("Spar.Moored"), 1e-3);
        Assert.Equal(BridgeTests.SurgeAt100, Result("Spar.Two"), 1e-3);
        Assert.Equal(BridgeTests.SteadySurge, Result("Spar.Steady"), 0.01);
        Assert.Equal(Result("Spar.MultiBody"), Result("Spar.OnFrame"), 1e-5);
        Assert.InRange(Result("Spar.Loop"), 0.5, 0.8);
        Near.Relative(2_435_560, Result("Line.Example"), 0.3);
        Assert.InRange(Result("Odd.Example"), 1e4, 1e6);
    }

    [Fact]
    public void ThePackageDeclaresAllThatTheSparUses()
    {
        string text = WritePackage(Example("mooring/oc3-hywind.dat"), "Hywind");
        string[] used = [.. Regex.Matches(File.ReadAllText(Example("openmodelica/Spar.mo")), @"\b(platform|current|line1)_\w+|\bstep\b")
            .Select(name => name.Value).Distinct()];
        Assert.Equal(9, used.Length);
        Assert.All(used, name => Assert.Contains(name, Declared(text, "Mooring")));
        Assert.Contains("Frame_a platform ", text);
        Assert.Contains("""parameter Real line1_length(unit="m") = 902.2 "Unstretched length" annotation(Dialog(tab="Lines",""", text);
    }

    [Theory]
    [InlineData("automatic", "model_2 x2_b world_2")]
    [InlineData("points", "top_1 top_1_2 world_2")]
    public void AnyNamesBecomeDistinctIdentifiers(string coupling, string frames)
    {
        string source = Write("odd.toml", OddCase);
        string text = WritePackage(source, "Odd", "--coupling", coupling);
        Assert.Equal(frames.Split(' '), Regex.Matches(text, @"Frame_a (\S+)").Select(frame => frame.Groups[1].Value));
        Assert.StartsWith("""package Odd "The mooring a \"b\" \\ <c>" """.TrimEnd(), text);
        Assert.All(new[] { Declared(text, "Mooring"), Declared(text, "MultiBodyMooring") }, names =>
        {
            Assert.Distinct(names);
            Assert.All(names, name => Assert.Matches("^[A-Za-z][A-Za-z0-9_]*$", name));
        });

        Compile("Odd");
        Results rest = Simulate("Rest", "-", "-", "0");
        Near.Relative(CaseFile.Load(source).Started().Get("'1'.tensionB"), rest["x1_tensionB"], 1e-6);
    }

    [Theory]
    [InlineData("my-mooring", "Try my_mooring")]
    [InlineData("model", "Try model_2")]
    [InlineData("3lines", "Try x3lines")]
    [InlineData("Theirs", "did not write")]
    [InlineData("file", "it is a file")]
    public void AFolderThatCannotBeThePackageIsRefusedAndLeftAlone(string folder, string message)
    {
        Directory.CreateDirectory(In("Theirs"));
        Write("Theirs/package.mo", "package Theirs end Theirs;");
        Write("file", "");
        Outcome refused = Rodfmu("modelica", Hywind, "--output", In(folder));
        Assert.Equal(2, refused.Code);
        Assert.Contains(message, refused.Messages);
        Assert.Equal(3, Directory.GetFileSystemEntries(Folder, "*", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public void WritingAgainKeepsTheUsersFilesAndTheInput()
    {
        WritePackage(Hywind, "Hywind");
        string mine = Write(Parent + "Hywind/Mine.mo", "model Mine end Mine;");
        string oldCore = Write(Parent + "Hywind/Resources/fmu/binaries/linux64/RodFmuCore-old.so", "");
        string text = WritePackage(Hywind, "Hywind", "--set", "line1.length=905");
        Assert.Contains("= 905.0 ", text);
        Assert.Equal((true, false), (File.Exists(mine), File.Exists(oldCore)));

        Outcome refused = Run(Built("rodfmu"), "modelica", Parent + "Hywind/Resources/fmu/resources/case.toml", "-o", Parent + "Hywind/");
        Assert.Equal(2, refused.Code);
        Assert.Equal(text, Read(Parent + "Hywind/package.mo"));
        Assert.Empty(Directory.GetFiles(Folder, "*partial*", SearchOption.AllDirectories));
    }

    [Fact]
    public void OnlyOurOwnOlderLibrariesAreRemoved()
    {
        const string Binaries = Parent + "Hywind/Resources/fmu/binaries/linux64/";
        WritePackage(Pack(Hywind, "Earlier.fmu"), "Hywind");
        Assert.True(File.Exists(In(Binaries + "Earlier.so")));
        string[] mine = [Write(Binaries + "libcontroller.so", ""), Write(Binaries + "RodFmuCore-0123456789ab-avx2.backup.so", "")];
        WritePackage(Hywind, "Hywind");
        Assert.All(mine, file => Assert.True(File.Exists(file), file));
        Assert.False(File.Exists(In(Binaries + "Earlier.so")));
    }

    [Fact]
    public void AUsersOwnFmuInTheFolderIsNotWrittenOver()
    {
        Directory.CreateDirectory(In("Mine/Resources/fmu"));
        Write("Mine/Resources/fmu/modelDescription.xml", "mine");
        Outcome outcome = Run(Built("rodfmu"), "modelica", Hywind, "-o", "Mine");
        Assert.Equal((2, "mine"), (outcome.Code, Read("Mine/Resources/fmu/modelDescription.xml")));
        Assert.Contains("rodfmu did not write", outcome.Messages);
    }

    private static string[] Declared(string text, string name)
    {
        string body = Regex.Match(text, $@"(?s)(block|model) {name} .*?\n  (initial )?equation").Value;
        return [.. Regex.Matches(body, @"(?m)^    (?!import)((final|parameter|constant|discrete|input|outer) )*[\w.]+ ([^\s\[(;]+)")
            .Select(declaration => declaration.Groups[3].Value)];
    }
}
