using System.Net;
using FmuPack;
using FmuSlave;

namespace RodCli.Modelica;

/// <summary>The documentation pages of the package and its classes.</summary>
internal static class Pages
{
    public const string OfMultiBody = """
        <html>
        <p>Connect each frame to a body. A platform's frame belongs at its reference point, with its axes; a fairlead's at the fairlead
        itself. The lines then load the body.</p>
        <p>The world's origin is at still water and its z points up, so set <code>world.n = {0, 0, -1}</code>. The body's buoyancy is
        yours to add. The current and the other inputs are in the parameter dialog, which takes expressions that vary in time.</p>
        <p>All else is as in the block <code>Mooring</code>, which is the component <code>lines</code>.</p>
        </html>
        """;

    public const string OfExample = """
        <html>
        <p>Moves the mooring to and fro along x. Plot the tensions of <code>mooring</code>.</p>
        </html>
        """;

    public static string OfPackage(BlockVariables variables, string package) => $"""
        <html>
        <p>The mooring {Encode(variables.Case.Name)}, made by <code>rodfmu modelica</code> of RodFmu {Slave.Release}. The folder holds all
        that it needs, and can be moved or copied as a whole. Running that command again replaces this file.</p>
        <ul>
        <li><a href="modelica://{package}.Mooring">Mooring</a> is a block with signals.</li>
        <li><a href="modelica://{package}.MultiBodyMooring">MultiBodyMooring</a> moors a MultiBody body with one connection.</li>
        <li><a href="modelica://{package}.Example">Example</a> runs as it is.</li>
        </ul>
        <p>The other classes serve these.</p>{string.Concat(variables.Warnings.Select(warning => $"\n<p>{Encode(warning)}</p>"))}
        </html>
        """;

    public static string OfBlock(BlockVariables variables) => $"""
        <html>
        <p>Give every input a value, by a connection or a modifier. Vectors are in global axes; z points up and is 0 at still water. A force
        is the one that the lines exert.</p>
        <p>The lines start at rest, in the equilibrium that goes with the inputs at the start, also inside a steady start of the whole
        model. They then take the motion once in each <code>step</code>, and the outputs are extrapolated in between, so there is no
        algebraic loop. Take about a hundredth of the shortest period that matters, and halve it once to see that the results stay.</p>
        <p>The mooring's warnings and errors are in the simulation log, with the names of the second column.</p>
        <table border="1" cellspacing="0" cellpadding="2">
        <tr><th>Connector</th><th>In RodFmu</th><th>Value in the case</th></tr>
        {string.Join('\n', variables.Inputs.Select(input => Row(input, Syntax.StartOf(input))))}
        {string.Join('\n', variables.Outputs.Select(output => Row(output, "")))}
        </table>
        </html>
        """;

    private static string Row(FlatVariable variable, string value) =>
        $"<tr><td>{variable.Name}</td><td>{Encode(variable.Source)}</td><td>{value}</td></tr>";

    private static string Encode(string text) => WebUtility.HtmlEncode(Wording.Printable(text));
}
