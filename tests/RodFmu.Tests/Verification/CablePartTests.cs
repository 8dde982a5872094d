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

    [Theory]
    [InlineData(5e5, 0.15, 6.0, 1.2, 1.5e8, false)]
    [InlineData(1e5, 0.5, 1.5, 0.7, 3e8, false)]
    [InlineData(2e4, 0.2, 8.0, 0.5, 5e7, false)]
    [InlineData(1e3, 1.2, 5.0, 0.9, 1e8, false)]
    [InlineData(5e4, 0.3, 4.0, 0.6, 1e8, false)]
    [InlineData(2e5, 0.2, 3.0, 0.8, 6e7, true)]
    [InlineData(5e3, 0.8, 2.0, 0.4, 2e8, false)]
    [InlineData(3e4, 0.4, 1.0, 0.35, 4e7, true)]
    public void AStiffenersCurvatureIsThatOfTheElastica(double tension, double angle, double length, double root, double modulus, bool atB)
    {
        const double Length = 20, CableStiffness = 2e4, Tip = 0.2, Bore = 0.17;
        string end = atB ? "B" : "A";
        Case model = CaseReader.Read($$"""
            gravity = 0
            types.cable = { diameter = 0.16, massPerLength = 36, EA = 5e8, EI = {{CableStiffness}} }
            points.clamp = { kind = "driven", position = [0, 0, 0] }
            points.end = { kind = "free", position = [20, 0, 0], load = [{{tension * Math.Cos(angle)}}, 0, {{tension * Math.Sin(angle)}}] }
            [lines.cable]
            point{{end}} = "clamp"
            point{{(atB ? "A" : "B")}} = "end"
            clamped{{end}} = true
            type = "cable"
            length = {{Length}}
            [lines.cable.stiffener{{end}}]
            length = {{length}}
            baseDiameter = {{root}}
            tipDiameter = {{Tip}}
            bore = {{Bore}}
            modulus = {{modulus}}
            """, "stiffener");
        double Cone(double s) => modulus * Math.PI / 64 * (Math.Pow(root + (Tip - root) * s / length, 4) - Math.Pow(Bore, 4));
        double Stiffness(double s) => CableStiffness + (s < length ? Cone(s) : 0);
        var exact = new TaperedElastica(Stiffness, Length, tension, angle);
        Simulation found = CaseReader.Read(CaseWriter.Write(model), "written").Started().Run.Simulation;

        double[] places = [.. Enumerable.Range(0, 2000).Select(index => (index + 0.01) * Length / 2000)];
        double peak = places.Max(exact.CurvatureAt);
        Near.Below(0.01, places.Max(s => Math.Abs(found.Sample(0, atB ? Length - s : s).Curvature - exact.CurvatureAt(s))) / peak);
        Near.Relative(peak, found.Summary(0).MaxCurvature, 0.01);
    }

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
