namespace RodFmu.Studies;

/// <summary>Opens, changes and runs cases as the command does.</summary>
internal static class Cases
{
    public static Case Paper(string name) => CaseFile.Load(Repository.PathOf($"examples/paper/{name}.toml"));

    public static Case Mooring(string name) => CaseFile.Load(Repository.PathOf($"examples/mooring/{name}.toml"));

    public static Case Default() => CaseFile.Load(Repository.PathOf("modelDescription/RodFmu.toml"));

    /// <param name="assignments">Each as --set takes it.</param>
    public static Case With(this Case model, params string[] assignments) =>
        new MooringInterface(model).With(assignments.Select(MooringInterface.Assignment));

    public static MooringSlave Started(this Case model)
    {
        var slave = new MooringSlave(model);
        slave.Start();
        return slave;
    }

    public static double Get(this Slave slave, string name) =>
        slave.Get(slave.Variables.Find(name) ?? throw new KeyNotFoundException(name));

    public static Vec3 Vector(this Slave slave, string name) =>
        new(slave.Get(name + "[1]"), slave.Get(name + "[2]"), slave.Get(name + "[3]"));

    /// <summary>A reading at each output time, the start included.</summary>
    public static IEnumerable<(double Time, T Value)> Record<T>(this Case model, double stopTime, double step, Func<MooringSlave, T> read,
        string? input = null)
    {
        var slave = new MooringSlave(model);
        return new Experiment(slave.Interface, input is null ? null : new(input, "input", slave.Variables), stopTime, step).Run(slave)
            .Select(time => (time, read(slave)));
    }

    /// <summary>The items before a solve fails.</summary>
    public static List<T> UntilFailure<T>(this IEnumerable<T> items)
    {
        List<T> survived = [];
        try
        {
            survived.AddRange(items);
        }
        catch (SolveException)
        {
            // Where a scheme blows up is a result.
        }

        return survived;
    }

    public static IEnumerable<DataPoint> Points(this IEnumerable<(double X, double Y)> pairs) =>
        pairs.Select(pair => new DataPoint(pair.X, pair.Y));

    public static double Rms(this IEnumerable<double> values) => Math.Sqrt(values.Average(value => value * value));

    /// <summary>Maps on all cores and keeps the order.</summary>
    public static TResult[] InParallel<T, TResult>(this IEnumerable<T> items, Func<T, TResult> map) =>
        [.. System.Collections.Concurrent.Partitioner.Create(items.ToArray(), loadBalance: true).AsParallel().AsOrdered().Select(map)];
}
