namespace RodFmu.Studies;

/// <summary>The paper's static studies, against the circle and the elastica.</summary>
internal static class StaticRods
{
    private static readonly int[] Meshes = [16, 32, 64, 128];

    /// <summary>The relative errors of the rolled-up rod in L2 and in the H1 and H2 seminorms.</summary>
    public static double[] RollUpErrors(int degree, int continuity, int elements)
    {
        GroupSolver rolled = Cases.Paper("roll-up")
            .With($"mesh.degree={degree}", $"mesh.continuity={continuity}", $"line.elements={elements}")
            .Started().Run.Simulation.Groups[0].Solver;
        MeshedSection meshed = rolled.Structure.Sections[0];
        double radius = meshed.Space.Length / Math.Tau, size = meshed.Space.Length / elements;
        Vec3 Exact(double s, int order) => Math.Pow(radius, 1 - order)
            * new Vec3(Math.Sin(s / radius + order * Math.PI / 2), (order == 0 ? 1 : 0) - Math.Cos(s / radius + order * Math.PI / 2), 0);
        Quadrature rule = Quadrature.Gauss(8);
        double Norm(Func<double, Vec3> field) => Math.Sqrt(Enumerable.Range(0, elements).SelectMany(element =>
            rule.Points.Zip(rule.Weights, (point, weight) => weight * Math.Pow(field((element + point) * size).Length, 2))).Sum());
        return [.. Enumerable.Range(0, 3)
            .Select(order => Norm(s => meshed.Evaluate(rolled.State.History.Now.Position, s, order) - Exact(s, order))
                / Norm(s => Exact(s, order)))];
    }

    /// <summary>The orders of convergence in the three norms, from 32 to 64 elements.</summary>
    public static double[] RollUpRates(int degree, int continuity) =>
        [.. RollUpErrors(degree, continuity, 32).Zip(RollUpErrors(degree, continuity, 64), (coarse, fine) => Math.Log2(coarse / fine))];

    /// <summary>The distance of the tip from the elastica's, over the length, with the load turned about the rod's axis.</summary>
    public static double CantileverError(double load, double turn)
    {
        Case model = Cases.Paper("cantilever");
        (double length, double stiffness) = (model.System.Lines[0].Length, model.System.Lines[0].Sections[0].Type.EI);
        Vec3 across = new(0, Math.Cos(turn), Math.Sin(turn)), force = load * stiffness / (length * length) * across;
        (double along, double deflection) = Elastica.Tip(load);
        Vec3 tip = model.With($"load[1].force[2]={force.Y}", $"load[1].force[3]={force.Z}").Started().Vector("tip.position");
        return (tip / length - new Vec3(along, 0, 0) - deflection * across).Length;
    }

    public static void WriteRollUp(ManualPage page)
    {
        (int Degree, int Continuity)[] splines = [(2, 1), (3, 1), (3, 2), (4, 1), (4, 3), (5, 1), (5, 4)];
        (Chart l2, Chart h2) = (new("Elements", "Relative error in L2", true, true), new("Elements", "Relative error in H2", true, true));
        foreach ((int degree, int continuity) in splines)
        {
            double[][] errors = Meshes.InParallel(elements => RollUpErrors(degree, continuity, elements));
            foreach ((Chart chart, int norm) in new[] { (l2, 0), (h2, 2) })
            {
                chart.Add($"p = {degree}, C{continuity}",
                    Meshes.Zip(errors, (elements, error) => new DataPoint(elements, error[norm])), degree - 2,
                    continuity == 1 ? LineStyle.Solid : LineStyle.Dash, marked: true);
            }
        }

        page.Text($"With 40 cubic C1 elements the tip ends {Cases.Paper("roll-up").Started().Vector("tip.position").Length:0.0e0} m from "
            + "the clamp of the 40 m rod.")
            .Table(["Degree", "Continuity", "L2 rate", "paper", "H1 rate", "paper", "H2 rate", "paper"], splines.Select(string[] (spline) =>
            {
                (int degree, int continuity) = spline;
                double[] rates = RollUpRates(degree, continuity);
                string even = $"{degree - degree % 2}";
                return [$"{degree}", $"C{continuity}", $"{rates[0]:F2}", even, $"{rates[1]:F2}", even, $"{rates[2]:F2}",
                    degree % 2 == 1 && continuity == 1 ? $"below {degree - 1}" : $"{degree - 1}"];
            }))
            .Figures(("roll-up-l2", "Convergence in L2", l2), ("roll-up-h2", "Convergence in H2", h2));
    }

    public static void WriteCantilever(ManualPage page) =>
        page.Table(["P L^2 / EI", "Exact tip / L", "Error / L, in plane", "Turned by 50 degrees"],
        new double[] { 1, 4, 10 }.Select(string[] (load) =>
            [$"{load}", $"{Elastica.Tip(load).Along:F6}, {Elastica.Tip(load).Across:F6}", $"{CantileverError(load, 0):0.0e0}",
                $"{CantileverError(load, double.DegreesToRadians(50)):0.0e0}"]));
}
