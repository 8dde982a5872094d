namespace RodSolver;

/// <summary>Finds how the support loads in equilibrium change when the supports move a little, which gives a static stiffness.</summary>
internal sealed class NearbyEquilibria
{
    private readonly Structure structure;
    private readonly Buffer<Node> equilibrium;
    private readonly Buffer<Node> shape;
    private readonly StaticNewton newton;

    /// <param name="source">A structure at the start of its run. It is left untouched.</param>
    /// <param name="equilibrium">Its shape.</param>
    /// <param name="time">The time at which loads are taken.</param>
    public NearbyEquilibria(Structure source, Buffer<Node> equilibrium, double time)
    {
        structure = new(source.Network, source.Mesh, new(source.Boundary));
        foreach ((Rod rod, Rod original) in structure.Rods.Zip(source.Rods))
        {
            (rod.Material, rod.ForceScale) = (original.Material, original.ForceScale);
        }

        this.equilibrium = new(equilibrium.Span);
        shape = new(equilibrium.Length);
        newton = new(structure, shape);
        structure.Surroundings.MoveTo(time, structure.Boundary.Current);
    }

    /// <summary>The support loads in the equilibrium that goes with a slightly different boundary.</summary>
    public SupportLoads At(Boundary boundary)
    {
        structure.Boundary.CopyFrom(boundary);
        shape.CopyFrom(equilibrium);
        var options = new NewtonOptions(1e-9, 20) { FullSteps = 20 };
        if (!newton.Solve(options) && !newton.Solve(options with { MaxIterations = 200, FullSteps = 0 }))
        {
            new Continuation(structure, shape, structure.Surroundings.Time).Stiffen(1e-4);
        }

        newton.EvaluateShape();
        var loads = new SupportLoads(structure);
        loads.Record(shape, double.PositiveInfinity);
        return loads;
    }
}
