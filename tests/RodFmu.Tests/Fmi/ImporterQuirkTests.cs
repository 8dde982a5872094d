using System.Xml.Linq;
using FmuExport;

namespace RodFmu.Tests;

/// <summary>What FMPy, OMSimulator, fmusim and fmuCheck do beyond the standard.</summary>
public class ImporterQuirkTests
{
    [Theory]
    [InlineData("file://{0}", true)]
    [InlineData("file:{0}", true)]
    [InlineData("file://{0}/", false)]
    [InlineData("file:///{0}", false)]
    [InlineData("file://localhost{0}", true)]
    public void EveryFormOfResourceUriIsFound(string form, bool encoded)
    {
        using var fmu = new Importer(uri: path => string.Format(form, encoded ? Uri.EscapeDataString(path).Replace("%2F", "/") : path));
        Assert.NotEqual(0, fmu.Handle);
    }

    [Fact]
    public void InputsSetBeforeOrDuringInitializationMoveTheEquilibrium()
    {
        double weight = (685 - 1025 * Math.PI * 0.333 * 0.333 / 4) * 9.80665;
        double Exact(double x) => Catenary.Through(850, weight, 3.27e9, x + 837.6, 186).TensionAt(0);
        using var fmu = new Importer();
        fmu["fairlead.position[1]"] = -50;
        fmu.Expect(fmu.Setup());
        fmu.Expect(fmu.Enter());
        Near.Relative(Exact(-50), fmu["fairlead.tension"], 1e-3);
        fmu["fairlead.position[1]"] = -70;
        Near.Relative(Exact(-70), fmu["fairlead.tension"], 1e-3);
        fmu.Expect(fmu.Exit());
        fmu.Expect(fmu.Step(5));
        Near.Relative(Exact(-70), fmu["fairlead.tension"], 1e-3);
        Assert.Empty(fmu.Log);
    }

    [Fact]
    public void OutputsChangeOnlyInAStepAndTheXmlSaysSo()
    {
        using Importer fmu = new Importer().Started();
        fmu.Surge(10);
        double[] before = fmu.Outputs();
        (fmu["fairlead.position[3]"], fmu["current.velocity[2]"]) = (-10, 1);
        Assert.Equal(before, fmu.Outputs());

        XElement structure = XElement.Parse(ModelDescription.Write(MooringFmu.Of(Cases.Default(), "x"))).Element("ModelStructure");
        Assert.Equal(before.Length,
            structure.Element("Outputs").Elements().Count(output => (string)output.Attribute("dependencies") == ""));
    }

    [Fact]
    public void SummedTimeWithALastStepOfRoundOffPasses()
    {
        using var fmu = new Importer();
        Array.ForEach([fmu.Setup(0, 1), fmu.Enter(), fmu.Exit()], fmu.Expect);
        fmu.Surge(10);
        double[] before = fmu.Outputs();
        Assert.InRange(1 - fmu.Time, 1e-17, 2e-16);
        fmu.Surge(1, 1 - fmu.Time);
        Assert.Equal(before, fmu.Outputs());
    }

    [Fact]
    public void RollbackThroughOneHandleWithInputDerivativesIsExact()
    {
        using Importer plain = new Importer().Started(), rolled = new Importer().Started();
        nint state = 0;
        for (int step = 0; step < 40; step++)
        {
            double time = rolled.Time;
            state = rolled.GetState(state);
            rolled.SetDerivative("fairlead.position[3]", 1, 0.5);
            rolled.Surge(1, amplitude: 2.1);
            rolled.Expect(rolled.SetState(state, time));
            foreach (Importer fmu in new[] { plain, rolled })
            {
                fmu.SetDerivative("fairlead.velocity[1]", 1, fmu.SurgeAt(time).Acceleration);
                fmu.Surge(1);
            }
        }

        Assert.Equal(plain.Outputs(), rolled.Outputs());
    }

    [Fact]
    public void StepsMayComeFromChangingThreads()
    {
        using Importer plain = new Importer().Started(), moved = new Importer().Started();
        plain.Surge(20);
        foreach (Thread thread in Enumerable.Range(0, 20).Select(_ => new Thread(() => moved.Surge(1))))
        {
            thread.Start();
            thread.Join();
        }

        Assert.Equal(plain.Outputs(), moved.Outputs());
    }

    [Fact]
    public void AWarningIsLoggedButTheCallReturnsOk()
    {
        using Importer fmu = new Importer(HardStarts.CaseOf("EA typed in kN")).Started();
        Assert.Equal((Status.Warning, "logStatusWarning"), (fmu.Log[0].Status, fmu.Log[0].Category));
        Assert.Contains("39 %% strain", Assert.Single(fmu.Log).Message);
    }

    [Fact]
    public void DifferentCasesHaveDifferentGuidsAndNoneNeedsAString()
    {
        Case table = Parts.Water.Change(Cases.Default(), water => water with { Profile = [(0, new(1, 0, 0))] });
        Case otherTable = Parts.Water.Change(table, water => water with { Profile = [(0, new(2, 0, 0))] });
        FmuContents[] fmus = [.. new[] { Cases.Default(), Cases.Default().With("line.Cd=1"), table, otherTable }.Select(model =>
            MooringFmu.Of(model, "x"))];
        Assert.Distinct(fmus.Select(fmu => fmu.Slave.Guid));
        Assert.Empty(XElement.Parse(ModelDescription.Write(fmus[2])).Descendants("String"));
    }
}
