namespace RodFmu.Tests;

public class CablePartTests
{
    private const string Hanging = """
        gravity = 10
        water = { density = 1000 }
        fairlead.position = [0, 0, 10]
        tip = { startPosition = [0, 0, -90], condition = "free" }
        [line]
        length = 100
        diameter = 0.2
        massPerLength = 80
        EA = 1e10
        Cd = 1.2

        """;

    private const string Growth = "[marineGrowth]\nthickness = [[40, 0.1], [70, 0.05]]\n";
    private const string Modules = "modules = { mass = 100, length = 1, diameter = 0.6, pitch = 10, Cd = 0.9 }\n";

    [Fact]
    public void ModulesWeighAndDragAsTheirCylindersDo()
    {
        Case model = CaseReader.Read(CaseWriter.Write(CaseReader.Read(Hanging + Modules, "modules")), "written")
            .With("fairlead.position[3]=-10", "tip.startPosition[3]=-110");
        double weight = 100 * (80 - 1000 * Area(0.2)) + 10 * (100 - 1000 * (Area(0.6) - Area(0.2)));
        Near.Relative(10 * weight, model.Started().Get("fairlead.tension"), 1e-5);
        double frontalArea = 10 * (0.9 * 0.6 + 9 * 1.2 * 0.2);
        Near.Relative(500 * frontalArea * 0.01, model.With("current.velocity[1]=0.1").Started().Get("fairlead.force[1]"), 1e-3);
    }

    [Theory]
    [InlineData(0, 0.2, 1)]
    [InlineData(0.11, 0.11, 2)]
    public void GrowthLiesInItsBandsOfDepth(double bar, double nominal, double rings)
    {
        Case model = CaseReader.Read(CaseWriter.Write(CaseReader.Read($"{Hanging}barDiameter = {bar}\n{Growth}", "growth")), "written");
        double volume = rings * (40 * Area(nominal + 0.2) + 30 * Area(nominal + 0.1) - 70 * Area(nominal));
        Near.Relative(10 * (8000 - 1000 * 90 * Area(0.2) + 325 * volume), model.Started().Get("fairlead.tension"), 1e-3);
        double frontalArea = 1.2 * 0.2 * (90 + (40 * 0.2 + 30 * 0.1) / nominal);
        Near.Relative(500 * frontalArea * 0.01, model.With("current.velocity[1]=0.1").Started().Get("fairlead.force[1]"), 2e-3);
    }

    [Fact]
    public void ASavedStateKeepsTheGrowthWhereItWas()
    {
        Case model = CaseReader.Read(Hanging + Modules + Growth, "all");
        using Importer first = new(model), second = new(model);
        first.Started().Surge(10, 0.1, 1);
        second.Expect(second.Restore(first.Serialize(), first.Time));
        first.Surge(10, 0.1, 1);
        second.Surge(10, 0.1, 1);
        Assert.Equal(first["fairlead.tension"], second["fairlead.tension"]);
    }

    private static double Area(double diameter) => Math.PI * diameter * diameter / 4;
}
