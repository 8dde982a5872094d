using FmuSlave;
using RodModel.Coupling;
using RodSolver;
using RodSolver.Facade;

namespace RodModel.Variables;

/// <summary>The outputs and calculated parameters of a case.</summary>
internal sealed class MooringOutputs(MooringInterface variables)
{
    private readonly Layout layout = variables.Layout;
    private readonly RodSystem system = variables.Case.System;

    public static void AddTo(MooringInterface variables)
    {
        var outputs = new MooringOutputs(variables);
        outputs.AddCarriers();
        outputs.AddLinesAndPoints();
        outputs.AddTotals();
        outputs.AddStiffness();
        RigidVariables.AddTo(variables, outputs);
        SeaVariables.AddTo(variables, outputs);
    }

    public static bool IsStation(Variable variable) => variable.Name.Contains(".station[");

    private void AddCarriers()
    {
        foreach ((int index, Carrier carrier) in layout.Carriers.Index())
        {
            AddForce(carrier.Prefix, run => run.OutputOn(index).Force, run => run.LoadOn(index).ForceRate);
            if (!carrier.IsPlatform)
            {
                AddTension(carrier.Prefix, carrier.Points[0]);
            }

            Add(carrier.Prefix + "moment", "N.m", "Moment that the lines exert, about the moving position",
                run => run.OutputOn(index).Moment, run => run.LoadOn(index).MomentRate);
            foreach (int point in carrier.IsPlatform ? carrier.Points : [])
            {
                AddForce(layout.PrefixOf(point), run => run.OutputAt(point).Force, run => run.LoadAt(point).ForceRate);
                AddTension(layout.PrefixOf(point), point);
            }
        }
    }

    private void AddLinesAndPoints()
    {
        if (layout.TipEnd is >= 0 and var tip)
        {
            bool reversed = layout.FairleadEnd == 1;
            int station = reversed ? 0 : variables.Case.Run.Stations - 1;
            double sign = Layout.Outwards(layout.FairleadEnd);
            int direction = StationTable.KeyOf(variables.Case.Run.Stations, 0, station, StationField.Direction);
            AddVector(Output("tip.position", "m", "Position of the tip"), 0, station, StationField.Position);
            AddVector(Output("tip.velocity", "m/s", "Velocity of the tip"), 0, station, StationField.Velocity);
            Add("tip.direction", "1", "Unit tangent at the tip, away from the fairlead", run => sign * run.Stations.VectorAt(direction));
            AddForce("tip.", run => run.LoadAt(tip).Force, run => run.LoadAt(tip).ForceRate);
            AddTension("tip.", tip);
            AddAlong("line.", 0, reversed);
        }

        foreach ((int index, Line line) in system.Lines.Index()
            .Where(line => !layout.IsTheLine(line.Item) && layout.HasLineVariables(line.Item)))
        {
            string prefix = VariableTable.Escape(line.Name) + ".";
            foreach ((string end, int lineEnd) in new[] { ("A", 2 * index), ("B", 2 * index + 1) })
            {
                Add($"{prefix}tension{end}", "N", $"Size of the force at end {end}", run => run.Simulation.LoadAt(lineEnd).Force.Length,
                    run => TensionRate(run.Simulation.LoadAt(lineEnd)));
            }

            AddAlong(prefix, index, reversed: false);
        }

        foreach ((int index, Point point) in system.Points.Index()
            .Where(point => point.Item.Kind == PointKind.Free && !layout.HasRoleName(point.Index) && !layout.IsLaterPoint(point.Index)))
        {
            Add(VariableTable.Escape(point.Name) + ".position", "m", "Position of the free point", run => run.Simulation.PositionOf(index));
        }
    }

    private void AddAlong(string prefix, int line, bool reversed)
    {
        Add(prefix + "maxTension", "N", "Highest tension along the line", run => run.Summary(line).MaxTension);
        Add(prefix + "minTension", "N", "Lowest tension along the line", run => run.Summary(line).MinTension);
        Add(prefix + "maxCurvature", "1/m", "Highest curvature along the line", run => run.Summary(line).MaxCurvature);
        Add(prefix + "laidLength", "m", "Unstretched length on the seabed", run => run.Summary(line).LaidLength);
        int last = variables.Case.Run.Stations - 1;
        for (int station = 0; station <= last; station++)
        {
            AddStation($"{prefix}station[{station + 1}].", line, reversed ? last - station : station);
        }
    }

    private void AddStation(string prefix, int line, int station)
    {
        Reading Of(StationField field) => Reading.OfStation(StationTable.KeyOf(variables.Case.Run.Stations, line, station, field));
        AddVector(Output(prefix + "position", "m", "Position of the station"), line, station, StationField.Position);
        variables.Add(Output(prefix + "tension", "N", "Effective tension at the station"), Of(StationField.Tension));
        variables.Add(Output(prefix + "curvature", "1/m", "Curvature at the station"), Of(StationField.Curvature));
    }

    private void AddVector(Variable vector, int line, int station, StationField field)
    {
        foreach (int axis in Enumerable.Range(0, 3))
        {
            int KeyOf(StationField wanted) => StationTable.KeyOf(variables.Case.Run.Stations, line, station, wanted, axis);
            int? rate = field == StationField.Position ? KeyOf(StationField.Velocity) : null;
            variables.Add(vector.Component(axis), Reading.OfStation(KeyOf(field), rate));
        }
    }

    private void AddTotals()
    {
        Add("energy.kinetic", "J", "Kinetic energy, without added mass", run => run.Totals.Kinetic);
        Add("energy.elastic", "J", "Axial and bending energy", run => run.Totals.Elastic);
        Add("energy.potential", "J", "Energy of weight, buoyancy and the seabed's springs", run => run.Totals.Potential);
        Add("energy.total", "J", "Sum of the three energies", run => run.Totals.Kinetic + run.Totals.Elastic + run.Totals.Potential);
        Add("momentum.linear", "N.s", "Linear momentum", run => run.Totals.Momentum);
        Add("momentum.angular", "N.m.s", "Angular momentum about the origin", run => run.Totals.AngularMomentum);
        Add("flow.addedMassForce", "N", "Integral over the lines of the size of the added-mass force", run => run.Totals.AddedMassForce);
        Add("flow.normalDrag", "N", "Integral over the lines of the size of the normal drag", run => run.Totals.NormalDragForce);
        Add("flow.tangentialDrag", "N", "Integral over the lines of the size of the tangential drag", run => run.Totals.AxialDragForce);
        AddCount("solver.steps", "Substeps so far, of the line that took most", run => run.Simulation.Steps);
        AddCount("solver.iterations", "Newton iterations so far, of the line that took most", run => run.Simulation.Iterations);
    }

    private void AddStiffness()
    {
        foreach ((int index, Carrier carrier) in layout.Carriers.Index().Where(carrier => carrier.Item.IsPlatform))
        {
            foreach ((int row, int column) in Enumerable.Range(0, 36).Select(entry => Math.DivRem(entry, 6)))
            {
                string unit = (row < 3, column < 3) switch
                {
                    (true, true) => "N/m",
                    (true, false) => "N/rad",
                    (false, true) => "N.m/m",
                    _ => "N.m/rad"
                };
                // Not [i,j]: OMSimulator leaves a comma in a name unquoted, which shifts all later columns of its CSV results.
                var entry = new Variable($"{carrier.Prefix}stiffness.row[{row + 1}].column[{column + 1}]", unit,
                    "Static stiffness at the start: minus the derivative of force and moment by position and angles");
                variables.Add(entry with { Causality = Causality.CalculatedParameter },
                    new Reading(run => run.Stiffness(index)[row, column]));
            }
        }
    }

    private static double TensionRate(SupportLoad load) => load.Force.Unit.Dot(load.ForceRate);

    private void AddForce(string prefix, Func<MooringRun, Vec3> force, Func<MooringRun, Vec3> rate) =>
        Add(prefix + "force", "N", "Force that the lines exert", force, rate);

    private void AddTension(string prefix, int point) =>
        Add(prefix + "tension", "N", "Size of the force that the lines exert", run => run.LoadAt(point).Force.Length,
            run => TensionRate(run.LoadAt(point)));

    private void AddCount(string name, string description, Func<MooringRun, long> read) => variables.Add(
        new(name, "", description) { Causality = Causality.Output, Type = VariableType.Integer },
        new Reading(run => Math.Min(read(run), int.MaxValue)));

    public void Add(string name, string unit, string description, Func<MooringRun, double> read, Func<MooringRun, double>? rate = null) =>
        variables.Add(Output(name, unit, description), new Reading(read, rate));

    public void Add(string name, string unit, string description, Func<MooringRun, Vec3> read, Func<MooringRun, Vec3>? rate = null) =>
        AddComponents(Output(name, unit, description), (run, values) => Spread(read(run), values), rate);

    private static Variable Output(string name, string unit, string description) =>
        new(name, unit, description) { Causality = Causality.Output };

    private static void Spread(Vec3 vector, Span<double> values)
    {
        values[0] = vector.X;
        values[1] = vector.Y;
        values[2] = vector.Z;
    }

    private void AddComponents(Variable vector, RowReader row, Func<MooringRun, Vec3>? rate)
    {
        foreach (int axis in Enumerable.Range(0, 3))
        {
            variables.Add(vector.Component(axis), new Reading(row, axis, rate is null ? null : run => rate(run)[axis]));
        }
    }
}
