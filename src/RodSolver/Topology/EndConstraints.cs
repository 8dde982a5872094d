namespace RodSolver.Topology;

/// <summary>Chooses the orders of the derivatives that vanish at a section's end.</summary>
internal static class EndConstraints
{
    /// <summary>
    /// The bare tip of a chain has no tension, and so nothing that would keep its tangent from shrinking or turning back. With no second
    /// derivative there, the tangent follows the line.
    /// </summary>
    public static int[] OfChain(Network network, SectionEnd end) =>
        network.IsLoose(end) && network.System.Points[end.Junction] is { Mass: 0, Volume: 0 } tip && tip.Force == default ? [2] : [];

    /// <summary>
    /// A beam's boundary conditions repeat every four derivatives. Those of order below the degree are imposed, unless the loads at that
    /// end need them.
    /// </summary>
    public static int[] WithoutOutliers(Network network, PlacedSection section, SectionEnd end, int degree)
    {
        bool held = network.IsHeld(end.Junction);
        if (!held && !network.IsLoose(end))
        {
            return [];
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

        return [.. orders.Where(order => order < degree)];
    }
}
