using FmuPack;
using static RodCli.Modelica.Syntax;
using RodSolver;

namespace RodCli.Modelica;

/// <summary>The package.mo of a mooring.</summary>
/// <param name="identifier">The name of the FMU's library.</param>
internal sealed class PackageText(BlockVariables variables, string package, string identifier)
{
    public const string Bridge = "rodfmu_bridge.c";

    // Of the shortest line: enough to see in the tensions, and gentle for a taut one.
    private const double ExampleSurgeShare = 0.002;

    /// <summary>It names no Library: glibc has dlopen from 2.34 on, and naming dl breaks omc's export of an FMU.</summary>
    private string Include =>
        $"annotation(Include={Quote($"#include \"{Bridge}\"")}, IncludeDirectory=\"modelica://{package}/Resources/Include\")";

    public string Write() => $$"""
        package {{package}} {{Quote("The mooring " + variables.Case.Name)}}
          import Modelica.Blocks.Interfaces.RealInput;
          import Modelica.Blocks.Interfaces.RealOutput;

        {{new MooringBlock(variables, package, identifier).Write()}}

        {{new MultiBodyModel(variables).Write()}}

        {{Example()}}

        {{ExternalFunctions()}}
          annotation(uses(Modelica(version="4.0.0")), Icon(graphics={
              {{Graphics.Picture}}}),
            Documentation(info={{Quote(Pages.OfPackage(variables, package))}}));
        end {{package}};

        """.ReplaceLineEndings("\n");

    private string Example()
    {
        double amplitude = double.Parse($"{ExampleSurgeShare * variables.Case.System.ShortestLine():G2}");
        return $$"""
              model Example "The mooring under a prescribed surge"
                extends Modelica.Icons.Example;
                parameter Real amplitude(unit="m") = {{Real(amplitude)}} "Of the surge";
                parameter Real frequency(unit="1/s") = 0.6 "Angular frequency of the surge";
                Real surge(unit="m") = amplitude*sin(frequency*time)^3 "The cube of a sine starts gently";
                Real surgeRate(unit="m/s") = 3*amplitude*frequency*sin(frequency*time)^2*cos(frequency*time);
                Mooring mooring(
                  {{Lines(6, variables.Inputs.Select(input => $"{input.Name} = {ExampleValue(input)}"), ",")}})
                  annotation({{Graphics.MiddlePlace}});
                annotation(experiment(StopTime=60),
                  Documentation(info={{Quote(Pages.OfExample)}}));
              end Example;
            """;
    }

    private string ExampleValue(FlatVariable input)
    {
        bool Is(string key) => variables.Layout.Carriers.Any(carrier => input.Source == carrier.Prefix + key);
        if (Is("position"))
        {
            return List(input.Components.Select((axis, index) => Real(axis.Start) + (index == 0 ? " + surge" : "")));
        }

        return Is("velocity") ? "{surgeRate, 0.0, 0.0}" : StartOf(input);
    }

    private string ExternalFunctions() => $"""
          class Instance "The FMU in Resources/fmu"
            extends ExternalObject;
            function constructor
              input String folder, identifier, guid, name;
              input Integer realVr[:];
              input Real reals[:];
              input Integer intVr[:], ints[:], boolVr[:], bools[:];
              output Instance fmu;
              external "C" fmu = rodCreate(folder, identifier, guid, name, realVr, reals, size(reals, 1), intVr, ints, size(ints, 1),
                boolVr, bools, size(bools, 1))
                {Include};
            end constructor;
            function destructor
              input Instance fmu;
              external "C" rodFree(fmu)
                {Include};
            end destructor;
          end Instance;

          pure function equilibrium "The outputs with the lines at rest"
            input Instance fmu;
            input Real t;
            input Integer uVr[:], uType[:];
            input Real u[:];
            input Integer yVr[:], yType[:];
            output Real y[size(yVr, 1)];
            external "C" rodStatic(fmu, t, uVr, uType, u, size(u, 1), yVr, yType, y, size(yVr, 1))
              {Include};
          end equilibrium;

          impure function advance "Steps the lines to the time of the inputs"
            input Instance fmu;
            input Real t;
            input Integer uVr[:], uType[:];
            input Real u[:];
            input Integer yVr[:], yType[:];
            output Real y[size(yVr, 1)], rate[size(yVr, 1)];
            external "C" rodStep(fmu, t, uVr, uType, u, size(u, 1), yVr, yType, y, rate, size(yVr, 1))
              {Include};
          end advance;
        """;
}
