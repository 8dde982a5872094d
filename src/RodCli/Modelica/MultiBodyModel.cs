using FmuPack;
using RodModel.Coupling;
using static RodCli.Modelica.Syntax;

namespace RodCli.Modelica;

/// <summary>The model MultiBodyMooring: the block, with a frame in place of the signals of each platform or separate fairlead.</summary>
internal sealed class MultiBodyModel(BlockVariables variables)
{
    private const string ClampDirection = "fairlead.direction";

    private IEnumerable<FlatVariable> OtherInputs => variables.Inputs.Where(input => !variables.IsMotion(input));

    public string Write()
    {
        FlatVariable[] outputs = [.. variables.Outputs.Where(output => !variables.IsLoad(output))];
        IEnumerable<string> declarations =
        [
            .. MooringBlock.OpenParameters(variables),
            .. OtherInputs.Select(Input),
            .. variables.Frames.Select(Frame),
            .. MooringBlock.OutputConnectors(variables, outputs),
        ];
        IEnumerable<string> equations =
        [
            .. variables.Frames.SelectMany(frame => FrameEquations(frame.Carrier, frame.Name)),
            .. outputs.Select(output => $"{output.Name} = lines.{output.Name};"),
        ];

        // The library's world has its gravity along -y unless it is told otherwise, which would lay the floater on its side.
        return $$"""
              model MultiBodyMooring "The mooring on frames. The world's z points up, and is 0 at still water."
                import MB = Modelica.Mechanics.MultiBody;
                {{Lines(4, declarations)}}
                Mooring lines(
                  {{Lines(6, Modifiers(), ",")}});
              protected
                outer MB.World world;
              equation
                assert(world.g <= 0 or gravity <= 0 or world.n*gravityDirection > 0,
                  "The world's gravity is not along the mooring's. Set world.n to its gravityDirection, as a rule {0, 0, -1}.",
                  AssertionLevel.warning);
                {{Lines(4, equations)}}
                annotation(defaultComponentName="mooring", {{Graphics.ComponentIcon}},
                  Documentation(info={{Quote(Pages.OfMultiBody)}}));
              end MultiBodyMooring;
            """;
    }

    /// <summary>No connector, so that it can have a default. The dialog takes any expression for it.</summary>
    private static string Input(FlatVariable input)
    {
        string description = input.Description + (input.Source == ClampDirection ? ", in the axes of its frame" : "");
        return $"input {TypeOf(input.First)} {Declarator(input)} = {StartOf(input)} {Quote(description)} "
            + "annotation(Dialog(group=\"Inputs\"));";
    }

    private string Frame((Carrier Carrier, string Name) frame, int index)
    {
        string description = frame.Carrier.IsPlatform ? "The platform's reference point and axes" : "The fairlead";
        return $"MB.Interfaces.Frame_a {frame.Name} {Quote(description)} annotation({Graphics.FramePlace(index, variables.Frames.Count)});";
    }

    private IEnumerable<string> Modifiers()
    {
        IEnumerable<string> parameters =
            variables.Parameters.Where(parameter => BlockVariables.FixedValueOf(parameter) is null).Select(parameter => parameter.Name);
        foreach (string name in parameters.Prepend("extrapolate").Prepend("step"))
        {
            yield return $"{name} = {name}";
        }

        foreach (FlatVariable input in OtherInputs)
        {
            bool turnsWithFrame = input.Source == ClampDirection;
            string value = turnsWithFrame ? $"MB.Frames.resolve1({variables.Frames[0].Name}.R, {input.Name})" : input.Name;
            yield return $"{input.Name} = {value}";
        }
    }

    private IEnumerable<string> FrameEquations(Carrier carrier, string frame)
    {
        string Signal(string key) => "lines." + variables[carrier.Prefix + key].Name;
        yield return $"{Signal("position")} = {frame}.r_0;";
        yield return $"{Signal("velocity")} = der({frame}.r_0);";
        if (carrier.IsPlatform)
        {
            // T is the transpose of Rz Ry Rx.
            string t = frame + ".R.T";
            yield return $"{Signal("angles")} = {{atan2({t}[2, 3], {t}[3, 3]), -asin({t}[1, 3]), atan2({t}[1, 2], {t}[1, 1])}};";
            yield return $"{Signal("angularVelocity")} = MB.Frames.angularVelocity1({frame}.R);";
        }

        yield return $"{frame}.f = -MB.Frames.resolve2({frame}.R, {Signal("force")});";
        yield return $"{frame}.t = -MB.Frames.resolve2({frame}.R, {Signal("moment")});";
    }
}
