using FmuSlave;

namespace Floater;

/// <summary>
/// The floater's variables, with the data of OC3-Hywind from Jonkman (2010, NREL/TP-500-47535) and FAST's files for it. The reference
/// point is where the axis meets still water.
/// </summary>
internal static class FloaterVariables
{
    private const double AddedSurgeMass = 7.983e6;

    // The centre of buoyancy, and so by strip theory that of the added mass.
    private const double AddedMassHeight = -61.94;

    // Mass and height of the platform, the tower and the tower top.
    private static readonly (double Mass, double Height)[] Parts = [(7_466_330, -89.9155), (249_718, 43.4), (349_390, 90)];

    public static VariableTable Create()
    {
        var table = new VariableTable();
        void Add(Causality causality, string name, string unit, string description, params double[] starts)
        {
            foreach ((int axis, double start) in starts.Index())
            {
                var variable = new Variable(name, unit, description) { Causality = causality, Start = start };
                table.Add(starts.Length == 1 ? variable : variable.Component(axis));
            }
        }

        Add(Causality.Input, "mooring.force", "N", "Force of the mooring", 0, 0, 0);
        Add(Causality.Input, "mooring.moment", "N.m", "Moment of the mooring about the reference point", 0, 0, 0);
        Add(Causality.Input, "wave.force", "N", "Force of the waves", 0, 0, 0);
        Add(Causality.Input, "wave.moment", "N.m", "Moment of the waves about the reference point", 0, 0, 0);
        Add(Causality.Input, "thrust", "N", "Force along x at the hub", 0);
        Add(Causality.Output, "platform.position", "m", "Position of the reference point", 0, 0, 0);
        Add(Causality.Output, "platform.angles", "rad", "Roll, pitch and yaw", 0, 0, 0);
        Add(Causality.Output, "platform.velocity", "m/s", "Velocity of the reference point", 0, 0, 0);
        Add(Causality.Output, "platform.angularVelocity", "rad/s", "Angular velocity in global axes", 0, 0, 0);

        double mass = Parts.Sum(part => part.Mass), inertia = 4_229_230_000 + Parts.Sum(part => part.Mass * part.Height * part.Height);
        Add(Causality.Parameter, "start.position", "m", "Position at the start", 0, 0, 0);
        Add(Causality.Parameter, "start.angles", "rad", "Roll, pitch and yaw at the start", 0, 0, 0);
        Add(Causality.Parameter, "mass", "kg", "Mass, tower and turbine included", mass);
        Add(Causality.Parameter, "massHeight", "m", "z of the centre of mass", Parts.Sum(part => part.Mass * part.Height) / mass);
        Add(Causality.Parameter, "inertia", "kg.m2", "Moment of inertia about the reference point", inertia, inertia, 164_230_000);
        Add(Causality.Parameter, "addedMass", "kg", "Added mass", AddedSurgeMass, AddedSurgeMass, 2.503e5);
        Add(Causality.Parameter, "addedInertia", "kg.m2", "Added moment of inertia about the reference point", 3.802e10, 3.802e10, 0);
        Add(Causality.Parameter, "addedMassHeight", "m", "z of the centre of the horizontal added mass", AddedMassHeight);
        Add(Causality.Parameter, "stiffness", "N/m", "Hydrostatic stiffness", 0, 0, 332_941);
        Add(Causality.Parameter, "angularStiffness", "N.m/rad",
            "Hydrostatic stiffness without the weight term, and a yaw spring for the bridles",
            -4_999_180_000, -4_999_180_000, 98_340_000);
        Add(Causality.Parameter, "damping", "N.s/m", "Linear damping", 100_000, 100_000, 130_000);
        Add(Causality.Parameter, "angularDamping", "N.m.s/rad", "Linear damping of rotation", 0, 0, 13_000_000);
        Add(Causality.Parameter, "buoyancy", "N", "Buoyancy when the reference point is at still water", 80_708_100);
        Add(Causality.Parameter, "gravity", "m/s2", "Acceleration of gravity", 9.80665);
        Add(Causality.Parameter, "hubHeight", "m", "z at which the thrust acts", 90);
        table.Add(new("holdForce", "", "Hold the mooring's load over a step, as most floaters do") { Type = VariableType.Boolean });
        return table;
    }
}
