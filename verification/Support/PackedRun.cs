using FmuPack;

namespace RodFmu.Studies;

/// <summary>A case packed with the built binaries, and its motion run through the C entry points.</summary>
internal sealed class PackedRun : IDisposable
{
    private readonly Schedule experiment;

    /// <param name="interval">Between results. The communication step is the case's.</param>
    public PackedRun(Case model, double interval) : this(model, variables => new Experiment(variables, step: interval))
    {
    }

    public PackedRun(Case model, Func<MooringInterface, Schedule> schedule)
    {
        string native = Repository.PathOf("dist/native"), archive = Path.GetTempFileName();
        using (FileStream file = File.Create(archive))
        {
            FmuArchive.Write(MooringFmu.Of(model, "packed"), native, file);
        }

        Fmu = new(archive);
        File.Delete(archive);
        Host = new(Fmu, native);
        var variables = new MooringInterface(model);
        experiment = schedule(variables);
        // What a floater model reads at every step: the force, and here a tension too.
        Outputs = [variables.Table.Outputs.First(output => output.Name.EndsWith(".tension", StringComparison.Ordinal)),
            .. variables.Table.Outputs.Take(3)];
    }

    public UnpackedFmu Fmu { get; }

    public FmuHost Host { get; set; }

    /// <summary>What the host reads in every step.</summary>
    public Variable[] Outputs { get; set; }

    /// <summary>The first fairlead's.</summary>
    public double[] Tensions() => [.. Host.Run(experiment, Outputs).Select(row => row[0])];

    /// <summary>The wall-clock seconds of the step that ends at each output time.</summary>
    public double[] Durations() => [.. Host.Run(experiment, Outputs, timed: true).Skip(1).Select(row => row[^1])];

    public void Dispose() => Fmu.Dispose();
}
