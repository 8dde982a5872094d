using RodSolver.Materials;

namespace RodSolver.Elements;

/// <summary>The axial force at the points of a section. Each kind is a struct, so that the kernel is compiled for it alone.</summary>
internal interface IAxialResponse
{
    AxialForce At(int batch, int point, Lanes strain, Lanes strainRate);
}

/// <summary>A spring beside a linear dashpot.</summary>
internal readonly struct ElasticResponse(Material material) : IAxialResponse
{
    [MethodImpl(AggressiveInlining)]
    public AxialForce At(int batch, int point, Lanes strain, Lanes strainRate)
    {
        Lanes damping = All(material.AxialDamping), tension = material.Axial.Tension(strain, out Lanes stiffness);
        return new(Fma(damping, strainRate, tension), stiffness, damping);
    }
}

/// <summary>A spring beside a dashpot that follows a table.</summary>
internal readonly struct DampingTableResponse(Material material) : IAxialResponse
{
    public AxialForce At(int batch, int point, Lanes strain, Lanes strainRate)
    {
        Lanes tension = material.Axial.Tension(strain, out Lanes stiffness);
        return new(tension + material.DampingTable!.Force(strainRate, material.AxialDamping, out Lanes damping), stiffness, damping);
    }
}

/// <summary>A viscoelastic rope. Until its internal variables have started it is elastic, and notes those of its strain.</summary>
internal readonly unsafe struct RopeResponse(Material material, SectionVariables variables, double step) : IAxialResponse
{
    [MethodImpl(AggressiveInlining)]
    public AxialForce At(int batch, int point, Lanes strain, Lanes strainRate)
    {
        RopeState* before = (RopeState*)variables.Before(batch, point), after = (RopeState*)variables.After(batch, point);
        return before->Started.ToScalar() > 0 ? material.Rope!.Advance(material, step, strain, strainRate, *before, out *after)
            : AtRest(strain, strainRate, after);
    }

    [MethodImpl(NoInlining)]
    private AxialForce AtRest(Lanes strain, Lanes strainRate, RopeState* after)
    {
        material.Rope!.Start(material.Axial.TautStrain(strain), out *after);
        return new ElasticResponse(material).At(0, 0, strain, strainRate);
    }
}
