using System.Text;
using System.Text.RegularExpressions;

namespace RodFmu.Tests;

/// <summary>Runs Modelica packages in tests/native/modelica/host.c, with what their package.mo would pass to the bridge.</summary>
public abstract class ModelicaHost : Scratch
{
    /// <summary>With letters that a path or a URI must take care of.</summary>
    protected const string Parent = "a b%20#é/";

    private string wine;

    /// <summary>Writes a package with the built command.</summary>
    /// <returns>The text of its package.mo.</returns>
    protected string WritePackage(string source, string name, params string[] options)
    {
        Run(Built("rodfmu"), ["modelica", source, "--output", Parent + name, .. options]).Succeeded();
        return Read($"{Parent}{name}/package.mo");
    }

    protected void Compile(string name, bool forWindows = false)
    {
        if (forWindows)
        {
            wine = Repository.Peer("RODFMU_WINE", "wine");
            Assert.SkipUnless(Directory.Exists(Built("native") + "/win64"), "There is no win64 binary: run ./test.sh --win64.");
            Run(wine, "winecfg", "-v", "win10").Succeeded();
        }

        string package = In(Parent + name);
        Write("package.h", Header(File.ReadAllText(package + "/package.mo"), (forWindows ? "Z:" : "") + package));
        string sources = Repository.PathOf("tests/native/modelica");
        // Like the package, it names no library for dlopen.
        Run(forWindows ? "x86_64-w64-mingw32-gcc" : "cc", "-O1", "-Wall", "-Wextra", "-Werror", "-I.", "-I" + sources,
            $"-I{package}/Resources/Include", sources + "/host.c", "-o", "host.exe", "-lm").Succeeded();
    }

    protected Results Simulate(params string[] arguments)
    {
        Outcome run = wine is null ? Run(In("host.exe"), arguments) : Run(wine, [In("host.exe"), .. arguments]);
        ILookup<bool, string> lines = run.Succeeded().Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .ToLookup(line => line.StartsWith("log ", StringComparison.Ordinal));
        return new(lines[false].Select(line => line.Split(' ')).ToDictionary(words => words[0], words => double.Parse(words[1])),
            [.. lines[true]]);
    }

    private static string Header(string text, string folder)
    {
        string block = Regex.Match(text, @"(?s)block Mooring.*end Mooring;").Value;
        string example = Regex.Match(text, @"(?s)model Example.*end Example;").Value;
        GroupCollection call = Regex.Match(block,
            @"loadResource\(""modelica://\w+(?<place>[^""]+)""\),\s+(?<identifier>""\w+""), (?<guid>""[^""]+""), getInstanceName\(\)"
                + @"(,\s+\{(?<list>[^}]+)\}){6}\);").Groups;
        string[] lists = [.. call["list"].Captures.Select(list => list.Value)];
        string ListAfter(string name) => Regex.Match(block, $@" {name}\[[:\d]+\] = \{{([^}}]+)\}};").Groups[1].Value;
        string Starts(string list, string declarations) => string.Join(", ", NamesIn(list).Select(name => ValueOf(name, declarations)));
        byte[] pathBytes = Encoding.UTF8.GetBytes(folder + call["place"].Value);
        string path = string.Concat(pathBytes.Select(letter => "\\" + Convert.ToString(letter, 8)));
        return $$"""
            enum { false, true };
            static const char folder[] = "{{path}}", identifier[] = {{call["identifier"]}}, guid[] = {{call["guid"]}};
            static const int realVr[] = { {{lists[0]}} }, intVr[] = { {{lists[2]}} }, boolVr[] = { {{lists[4]}} };
            static const int intStarts[] = { {{Starts(lists[3], block)}} }, boolStarts[] = { {{Starts(lists[5], block)}} };
            static const double realStarts[] = { {{Starts(lists[1], block)}} }, uStarts[] = { {{Starts(ListAfter("u"), example)}} };
            static const int uVr[] = { {{ListAfter("uVr")}} }, uType[] = { {{ListAfter("uType")}} };
            static const int yVr[] = { {{ListAfter("yVr")}} }, yType[] = { {{ListAfter("yType")}} };
            static const char *const realNames[] = { {{Quoted(NamesIn(lists[1]))}} };
            static const char *const uNames[] = { {{Quoted(NamesIn(ListAfter("u")))}} };
            static const char *const yNames[] = { {{Quoted(OutputNames(block))}} };

            """;
    }

    private static string Quoted(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"\"{name}\""));

    private static IEnumerable<string> NamesIn(string list) =>
        list.Split(", ").Select(item => Regex.Replace(item, "^if | then 1 else 0$", ""));

    /// <summary>The value that a declaration or a modifier gives a scalar at the start.</summary>
    private static string ValueOf(string scalar, string declarations)
    {
        string[] parts = scalar.TrimEnd(']').Split('[');
        Match binding = Regex.Match(declarations, $@"\s{parts[0]}(\[3\])?(\([^)]*\))? = (\{{(?<value>[^}}]+)\}}|(?<value>[-+.\w]+))");
        Assert.True(binding.Success, $"{scalar} has no value.");
        string value = binding.Groups["value"].Value.Split(", ")[parts.Length > 1 ? int.Parse(parts[1]) - 1 : 0];
        return Regex.Replace(value, @"surge\w*", "0");
    }

    /// <summary>The connector that each element of y is given to.</summary>
    private static IEnumerable<string> OutputNames(string block) =>
        from equation in Regex.Matches(block, @"(?<name>\w+) = (integer\()?y\[(?<first>\d+)(?<range>:\d+)?\]")
        let name = equation.Groups["name"].Value
        orderby int.Parse(equation.Groups["first"].Value)
        from scalar in equation.Groups["range"].Success ? [name + "[1]", name + "[2]", name + "[3]"] : new[] { name }
        select scalar;

    protected sealed record Results(Dictionary<string, double> Values, string[] Log)
    {
        public double this[string name] => Values[name];
    }
}
