using RodSolver.Topology;

namespace RodSolver.Assembly;

// Winches change the lengths of a structure's sections, and with them its mesh and its network, in place.
internal sealed partial class Structure
{
    public WinchEnd[] Winches { get; }

    /// <summary>The mesh from which it was made.</summary>
    public double[][] BuiltMesh => Winches.Length == 0 ? Mesh
        : [.. Sections.Zip(Mesh, (meshed, breaks) => Array.Find(Winches, winch => winch.Meshed == meshed)?.Built ?? breaks)];

    /// <summary>Those of its network, with the payouts that its winches have reached since.</summary>
    public Alterations AlterationsNow()
    {
        double[] payouts = [.. Network.Alterations.Payouts];
        Array.ForEach(Winches, winch => payouts[winch.Line] = winch.Payout);
        return Network.Alterations with { Payouts = payouts };
    }

    /// <summary>The network from which to make a structure that goes on from this one.</summary>
    public Network NetworkNow() => Winches.Length == 0 ? Network : Network.With(AlterationsNow());

    /// <summary>Brings the winches and a history to the payouts of the boundary.</summary>
    /// <returns>False if that is too far for one step.</returns>
    public bool TryReel(History history)
    {
        bool reached = true;
        foreach (WinchEnd winch in Winches)
        {
            reached &= winch.TryReach(Boundary.Payouts[winch.Line], history);
        }

        return reached;
    }

    private IEnumerable<WinchEnd> PlaceWinches() =>
        from line in Network.System.Lines.Index()
        let winch = line.Item.Winch
        where winch is not null
        select new WinchEnd(Network, Sections[Network.SectionsOf(line.Index)][winch.Section], winch.AtA);
}
