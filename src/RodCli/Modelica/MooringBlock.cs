using FmuPack;
using FmuSlave;
using static RodCli.Modelica.Syntax;

namespace RodCli.Modelica;

/// <summary>
/// The block Mooring. It steps the FMU at each sample with the inputs of that instant, and extrapolates the outputs until the next. The
/// FMU stays in initialization mode until the first sample, so that the tool can iterate on the equilibrium.
/// </summary>
/// <param name="identifier">The name of the FMU's library.</param>
internal sealed class MooringBlock(BlockVariables variables, string package, string identifier)
{
    // The bridge's codes are the places in this list.
    private static readonly string[] BridgeTypes = ["Real", "Integer", "Boolean"];

    /// <summary>The parameters that both classes have.</summary>
    public static IEnumerable<string> OpenParameters(BlockVariables variables) =>
    [
        $"parameter Real step(unit=\"s\") = {Real(variables.Case.Run.Step)} \"Time between the exchanges with the lines\";",
        "parameter Boolean extrapolate = true \"Extrapolate the outputs between exchanges; if not, they are held\";",
        .. variables.Parameters.Where(parameter => BlockVariables.FixedValueOf(parameter) is null)
            .Select(parameter => Parameter(parameter, variables.PlaceOf(parameter))),
    ];

    public static IEnumerable<string> OutputConnectors(BlockVariables variables, IReadOnlyList<FlatVariable> outputs) =>
        outputs.Select((output, index) =>
        {
            string[] nominal = output.First.Type == VariableType.Real ? [$"nominal={Real(variables.NominalOf(output.First))}"] : [];
            return Connector(output, "Output", Graphics.OutputPlace(index, outputs.Count), nominal);
        });

    public string Write()
    {
        (Variable Variable, string Number)[] inputs = [.. Scalars(variables.Inputs)];
        Variable[] outputs = [.. variables.Outputs.SelectMany(output => output.Components)];
        int count = outputs.Length;
        return $$"""
              block Mooring "The mooring, with its motion as inputs and its loads as outputs"
                {{Lines(4, OpenParameters(variables))}}
                {{Lines(4, FixedParameters())}}
                {{Lines(4, InputConnectors())}}
                {{Lines(4, OutputConnectors(variables, variables.Outputs))}}
              protected
                Instance fmu = Instance(
                  ModelicaServices.ExternalReferences.loadResource("modelica://{{package}}/Resources/fmu"),
                  {{Quote(identifier)}}, {{Quote(variables.Guid)}}, getInstanceName(),
                  {{Lines(6, BridgeTypes.SelectMany(ParameterLists), ",")}});
                constant Integer uVr[:] = {{List(inputs.Select(input => input.Variable.Reference))}};
                constant Integer uType[:] = {{List(inputs.Select(input => TypeCode(input.Variable)))}};
                constant Integer yVr[:] = {{List(outputs.Select(output => output.Reference))}};
                constant Integer yType[:] = {{List(outputs.Select(TypeCode))}};
                parameter Real t0(fixed=false);
                Real u[{{inputs.Length}}] = {{List(inputs.Select(input => input.Number))}};
                discrete Real y[{{count}}](
                  start={{List(outputs.Select(output => Real(variables.AtRest(output))))}},
                  nominal={{List(outputs.Select(output => Real(variables.NominalOf(output))))}});
                discrete Real rate[{{count}}], last;
              initial equation
                t0 = time;
                last = time;
                rate = zeros({{count}});
                y = equilibrium(fmu, time, uVr, uType, u, yVr, yType);
              equation
                assert(step > 0, "The mooring's step must be above zero.");
                when sample(t0, step) then
                  (y, rate) = advance(fmu, time, uVr, uType, pre(u), yVr, yType);
                  last = time;
                end when;
                {{Lines(4, OutputEquations())}}
                annotation(defaultComponentName="mooring", {{Graphics.ComponentIcon}},
                  Documentation(info={{Quote(Pages.OfBlock(variables))}}));
              end Mooring;
            """;
    }

    private static int TypeCode(Variable variable) => Array.IndexOf(BridgeTypes, TypeOf(variable));

    private static string Parameter(FlatVariable parameter, (string Tab, string Group) place)
    {
        string annotation = $"Dialog(tab={Quote(place.Tab)}, group={Quote(place.Group)})";
        if (parameter.First.Items is { } choices)
        {
            annotation += $", choices({string.Join(", ", choices.Items.Select((item, index) => $"choice={index + 1} {Quote(item)}"))})";
        }

        return $"parameter {TypeOf(parameter.First)} {Declarator(parameter)} = {StartOf(parameter)} {Quote(parameter.Description)} "
            + $"annotation({annotation});";
    }

    private static string Connector(FlatVariable variable, string direction, string placement, params string[] attributes)
    {
        string library = variable.First.Type == VariableType.Real ? "" : "Modelica.Blocks.Interfaces.";
        return $"{library}{TypeOf(variable.First)}{direction} {Declarator(variable, attributes)} {Quote(variable.Description)} "
            + $"annotation({placement});";
    }

    private IEnumerable<string> FixedParameters() =>
        from parameter in variables.Parameters
        let value = BlockVariables.FixedValueOf(parameter)
        where value is not null
        select $"final parameter {TypeOf(parameter.First)} {parameter.Name} = {value};";

    private IEnumerable<string> InputConnectors() =>
        variables.Inputs.Select((input, index) => Connector(input, "Input", Graphics.InputPlace(index, variables.Inputs.Count)));

    /// <summary>The references and the values of one type. Every case has some of each, as it must: Modelica has no empty list.</summary>
    private string[] ParameterLists(string type)
    {
        (Variable Variable, string Number)[] scalars = [.. Scalars(variables.Parameters.Where(each => TypeOf(each.First) == type))];
        return [List(scalars.Select(scalar => scalar.Variable.Reference)), List(scalars.Select(scalar => scalar.Number))];
    }

    private IEnumerable<string> OutputEquations()
    {
        int first = 1;
        foreach (FlatVariable output in variables.Outputs)
        {
            string part = output.IsVector ? $"[{first}:{first + 2}]" : $"[{first}]";
            yield return output.First.Type switch
            {
                VariableType.Real => $"{output.Name} = y{part} + (if extrapolate then time - last else 0)*rate{part};",
                VariableType.Boolean => $"{output.Name} = y{part} > 0.5;",
                _ => $"{output.Name} = integer(y{part});",
            };
            first += output.Components.Length;
        }
    }
}
