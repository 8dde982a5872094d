using System.Text.RegularExpressions;

namespace RodFmu.Tests;

/// <summary>The packages, used outside the checkout.</summary>
public class InstallTests : Scratch
{
    [Fact]
    public void TheInstalledToolPacksAndVerifiesAnFmu()
    {
        Variables["NUGET_PACKAGES"] = In("packages");
        Variables["DOTNET_ROOT"] = Path.GetFullPath("../../..", System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory());
        Run("dotnet", "tool", "install", "RodFmu", "--tool-path", "tool", "--source", Built("")).Succeeded();
        Run(In("tool/rodfmu"), "new").Succeeded();
        Run(In("tool/rodfmu"), "pack", "case.toml", "--output", "line.fmu").Succeeded();
        Assert.Contains("agree", Run(In("tool/rodfmu"), "verify", "line.fmu").Succeeded().Output);
    }

    [Fact]
    public void TheLibraryExampleOfTheManualRuns()
    {
        Write("Program.cs", Regex.Match(File.ReadAllText(Repository.PathOf("docs/library.md")), "```csharp\n(.*?)```",
            RegexOptions.Singleline).Groups[1].Value);
        // A folder of packages of its own, or an older build of this version would be taken from the cache.
        string cache = Run("dotnet", "nuget", "locals", "global-packages", "--list").Succeeded().Output.Split(": ", 2)[1].Trim();
        Write("Example.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>packages</RestorePackagesPath><RestoreSources>{Built("")};{cache}</RestoreSources>
                <InvariantGlobalization>true</InvariantGlobalization>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="RodFmu.Solver" Version="{Slave.Release}" /></ItemGroup>
            </Project>
            """);
        string printed = Run("dotnet", "run", "--disable-build-servers").Succeeded().Output;
        Near.Relative(2_435_560, double.Parse(Regex.Match(printed, @"\d+").Value), 1e-3);
    }
}
