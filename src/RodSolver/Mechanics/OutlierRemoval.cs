namespace RodSolver;

/// <summary>
/// Chooses the derivatives that vanish at a rod's end. A beam's boundary conditions repeat every four derivatives; those of order
/// below the degree are imposed, unless the loads at that end need them.
/// </summary>
internal static class OutlierRemoval
{
    public static EndConstraints At(Network network, PlacedSection section, SectionEnd end, int degree)
    {
        bool held = network.IsHeld(end.Junction);
        if (section.Material.BendingStiffness == 0 || (!held && !network.IsLoose(end)))
        {
            return EndConstraints.None;
        }

        RodSystem system = network.System;
        Point point = system.Points[end.Junction];
        PointLoad[] loads = [.. system.Loads.Where(load => load.Line == system.Lines[section.Line].Name && load.At == end.LineEnd % 2)];
        bool moment = loads.Any(load => load.Moment != default);
        bool force = loads.Any(load => load.Force != default || load.Follower != default)
            || point.Force != default || point.Mass + point.Volume + point.CdA > 0;
        // At a held end, EI times the fourth derivative equals the load per length and the inertia of the support's motion.
        bool distributed = system.Gravity > 0 || system.Water.Density > 0 || point.Kind == PointKind.Driven;
        List<int> orders = [];
        if (!network.IsClamp(end) && !moment)
        {
            orders.Add(2);
        }

        if (!held && !moment && !force)
        {
            orders.Add(3);
        }

        if (held && !distributed && (network.IsClamp(end) || !moment))
        {
            orders.Add(4);
        }

        return new([.. orders.Where(order => order < degree)], network.IsClamp(end));
    }
}
