namespace RodFmu.Tests;

internal static class Rollback
{
    /// <summary>Saves a state, runs on, and does so again from that state in the same instance and in a fresh one.</summary>
    /// <param name="run">Takes some steps, before the state and again after it. By default the first input surges.</param>
    /// <returns>The outputs at the end.</returns>
    public static double[] AssertExact(Case model, Action<Importer>? run = null)
    {
        run ??= fmu => fmu.Surge(30, 0.1, 0.5);
        using Importer first = new(model), fresh = new(model);
        run(first.Started());
        (byte[] bytes, double time, double[] then) = (first.Serialize(), first.Time, first.Outputs());
        run(first);
        (byte[] laterBytes, double laterTime, double[] later) = (first.Serialize(), first.Time, first.Outputs());
        run(first);
        double[] last = first.Outputs();
        Assert.NotEqual(then, later);
        foreach (Importer fmu in new[] { first, fresh })
        {
            fmu.Expect(fmu.Restore(bytes, time));
            Assert.Equal(then, fmu.Outputs());
            run(fmu);
            Assert.Equal(later, fmu.Outputs());
            fmu.Expect(fmu.Restore(bytes, time));
            fmu.Expect(fmu.Restore(laterBytes, laterTime));
            run(fmu);
            Assert.Equal(last, fmu.Outputs());
        }

        return last;
    }
}
