namespace RodFmu.Tests;

internal static class Motions
{
    /// <summary>The path of a file that is easily misread.</summary>
    public static string Slip(string name) => Repository.Data("faults/inputs/" + name);

    /// <summary>What the text of a motion file gives a case's inputs at a time.</summary>
    public static Dictionary<string, double> InputsAt(double time, Case model, string motion, List<string> warnings = null)
    {
        var variables = new MooringInterface(model);
        var file = new InputFile(motion, "motion", variables.Table);
        List<Signal> signals = file.SignalsFor(variables, 0.1);
        warnings?.AddRange(file.Warnings);
        return signals.ToDictionary(signal => signal.Input.Name, signal => signal.At(time));
    }

    public static Vec3 VectorOf(Dictionary<string, double> inputs, string name) =>
        new(inputs[name + "[1]"], inputs[name + "[2]"], inputs[name + "[3]"]);
}
