namespace RodFmu.Tests;

/// <summary>coupling.forceLead, for floaters that hold the mooring's force over a step.</summary>
public class HeldForceTests(ITestOutputHelper log)
{
    private const double Mass = 1.6e7, Damping = 1e5, Release = 5, Interval = 0.8;

    [Fact]
    public void HalfAStepOfLeadRestoresSecondOrder()
    {
        double[] fine = Decay(step: 0.025, lead: 0.5);
        double Error(double step, double lead) => Decay(step, lead).Zip(fine, (coarse, exact) => Math.Abs(coarse - exact)).Max();
        double[] plain = [Error(0.8, 0), Error(0.4, 0)], led = [Error(0.8, 0.5), Error(0.4, 0.5)];
        log.WriteLine($"Errors in surge without lead {string.Join(", ", plain)} m, and with {string.Join(", ", led)} m.");
        Assert.InRange(Math.Log2(plain[0] / plain[1]), 0.8, 1.2);
        Assert.InRange(Math.Log2(led[0] / led[1]), 1.7, 2.5);
        Near.Below(plain[1] / 10, led[1]);
    }

    [Theory]
    [InlineData("chain-polyester", "fairlead.force[1]", "fairlead.tension")]
    [InlineData("semi-submersible", "platform.moment[2]", "line1.tensionB")]
    [InlineData("semi-submersible", "fairlead1.force[3]", "fairlead1.tension")]
    public void ALeadOfOneStepForetellsTheNextLoadAndLeavesTheTensions(string example, string load, string tension)
    {
        using Importer plain = new Importer(Cases.Mooring(example)).Started();
        using Importer led = new Importer(Cases.Mooring(example).With("coupling.forceLead=1")).Started();
        Assert.Equal(plain[load], led[load]);
        List<(double Held, double Led, double Next)> rows = [];
        for (int step = 0; step < 400; step++)
        {
            (double held, double ahead) = (plain[load], led[load]);
            plain.Surge(1, 0.05);
            led.Surge(1, 0.05);
            rows.Add((held, ahead, plain[load]));
            Assert.Equal(plain[tension], led[tension]);
        }

        Near.Below(0.3, rows.Select(row => row.Led - row.Next).Rms() / rows.Select(row => row.Held - row.Next).Rms());
    }

    [Fact]
    public void AStepOfRoundOffKeepsTheLead()
    {
        using Importer fmu = new Importer(Cases.Default().With("coupling.forceLead=0.5")).Started();
        fmu.Surge(20);
        double before = fmu["fairlead.force[1]"];
        fmu.Expect(fmu.Step(1e-16));
        Near.Relative(before, fmu["fairlead.force[1]"], 1e-9);
    }

    [Theory]
    [InlineData(-0.1)]
    [InlineData(2.1)]
    public void ALeadOutOfRangeIsRefused(double lead)
    {
        using var fmu = new Importer();
        fmu["coupling.forceLead"] = lead;
        fmu.Expect(fmu.Setup());
        fmu.Expect(fmu.Enter());
        fmu.Refuses(fmu.Exit(), "coupling.forceLead");
    }

    /// <summary>The surge of a damped mass, whose motion under the held force is exact.</summary>
    private static List<double> Surges(MooringSlave mooring, double step)
    {
        List<double> surges = [];
        (double surge, double speed) = (Release, 0);
        double timeConstant = Mass / Damping, kept = Math.Exp(-step / timeConstant);
        for (int count = 0; count * step < 100; count++)
        {
            surges.Add(surge);
            double finalSpeed = mooring.Get("platform.force[1]") / Damping;
            mooring.Set(mooring.Variables.Find("platform.position[1]"), surge);
            mooring.Set(mooring.Variables.Find("platform.velocity[1]"), speed);
            mooring.Step((count + 1) * step);
            surge += finalSpeed * step + (speed - finalSpeed) * timeConstant * (1 - kept);
            speed = finalSpeed + (speed - finalSpeed) * kept;
        }

        return surges;
    }

    private static double[] Decay(double step, double lead)
    {
        // On one mesh, so that the runs differ by their coupling alone.
        MooringSlave mooring = Cases.Mooring("oc3-hywind")
            .With($"platform.position[1]={Release}", $"coupling.forceLead={lead}", "mesh.adaptive=false").Started();
        return [.. Surges(mooring, step).Where((_, row) => row % (int)Math.Round(Interval / step) == 0)];
    }
}
