namespace RodFmu.Tests;

/// <summary>Tables for BA and for EI.</summary>
public class MaterialTableTests : Scratch
{
    [Fact]
    public void DampingFollowsItsTableAtAllRates() => Near.Below(0.005, Tables.RateSweepError());

    [Theory]
    [InlineData(300, 0.03)]
    [InlineData(700, 0.15)]
    [InlineData(2400, 0.6)]
    public void AnEndMomentGivesTheCurvatureOfTheTable(double moment, double curvature) =>
        Near.Below(1e-3, Tables.RollUpError(moment, curvature));

    [Fact]
    public void BothAreReadFromMoorDynAndConverted()
    {
        Case model = Load("-0.1 -5e4\n0 0\n0.1 1e5", "0 0\n0.01 500\n1 9000");
        LineType type = CaseReader.Read(CaseWriter.Write(model), "converted").System.Lines[0].Sections[0].Type;
        Assert.Equal([(-0.1, -5e4), (0.1, 1e5)], type.DampingTable);
        Assert.Equal([(0.01, 500), (1, 9000)], type.MomentTable);
        Assert.Equal((0, 9000, TableEnd.Hold), (type.BA, type.EI, type.TableEnd));
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void ACurvaturePastItsTableIsReported()
    {
        List<string> warnings = [];
        new MooringSlave(Load("0.1 1e5", "0.001 500")) { Warn = warnings.Add }.Start();
        Assert.Contains("past the end of its moment table", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("-0.1 5e4\n0.1 1e5", "1 9000", "ba.txt, line 4:")]
    [InlineData("0.1 1e5", "0.01 500\n1 400", "ei.txt, line 5:")]
    public void ABadRowIsRefusedWithItsPlace(string damping, string moment, string place) =>
        Assert.Contains(place, Assert.Throws<InputException>(() => Load(damping, moment)).Message);

    private Case Load(string damping, string moment)
    {
        Write("ba.txt", "damping\nrate force\n(1/s) (N)\n" + damping);
        Write("ei.txt", "bending\ncurvature moment\n(1/m) (N-m)\n" + moment);
        return CaseFile.Load(Write("input", Samples.MoorDyn.Replace("1.0e+6 0 1.2", "ba.txt ei.txt 1.2")));
    }
}
