namespace RodFmu.Tests;

public class VortexTests : Scratch
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void ATautCableVibratesAsInMoorDyn(int run)
    {
        (double peak, double span, double frequency) = Vortices.Errors(run);
        Assert.All([peak, span, frequency], error => Near.Below(0.05, Math.Abs(error)));
    }

    [Fact]
    public void ThereIsNoLiftInTheEquilibriumOrInStillWater()
    {
        Assert.Equal(0, Vortices.Cable(0.39).Started().Run.Simulation.ForceOnA(0).Y);
        Assert.All(Vortices.Cable(0).Record(5, 1, slave => slave.Get("line1.station[4].position[2]")), row =>
            Near.Below(1e-9, Math.Abs(row.Value)));
    }

    [Theory]
    [InlineData("0.8", 0.8, 0.08, 0.18)]
    [InlineData("0.9 0.05 0.2 a remark", 0.9, 0.05, 0.2)]
    [InlineData("0 0 0", 0, 0.08, 0.18)]
    public void TheColumnsAreReadAndConverted(string columns, double lift, double range, double centre)
    {
        Case model = CaseFile.Load(Write("input", Samples.MoorDyn.Replace("0.4 0.25", "0.4 0.25 " + columns)));
        Assert.Equal(new Lift { Cl = lift, DF = range, CF = centre },
            CaseReader.Read(CaseWriter.Write(model), "converted").System.Lines[0].Sections[0].Type.Lift);
    }

    [Theory]
    [InlineData("0.8 0.08")]
    [InlineData("0.8 0.08 0")]
    [InlineData("-0.8")]
    public void ABadCoefficientIsRefusedWithItsRow(string columns) => Assert.Contains("line 5:",
        Assert.Throws<InputException>(() => CaseFile.Load(Write("input", Samples.MoorDyn.Replace("0.4 0.25", "0.4 0.25 " + columns))))
            .Message);
}
