using RodSolver.Elements;
using RodSolver.States;
using RodSolver.Topology;

namespace RodSolver.Assembly;

/// <summary>The winches of a structure. The lengths of their end elements follow the payouts of whichever boundary was set last.</summary>
internal sealed class Winches(Network network, MeshedSection[] sections)
{
    private readonly WinchEnd[] ends =
    [
        .. from line in network.System.Lines.Index()
           let winch = line.Item.Winch
           where winch is not null
           select new WinchEnd(network, sections[network.SectionsOf(line.Index)][winch.Section], winch.AtA),
    ];

    public int Count => ends.Length;

    /// <summary>The network's alterations, with the payouts of a boundary.</summary>
    public Alterations AlterationsAt(Boundary boundary)
    {
        double[] payouts = [.. network.Alterations.Payouts];
        Array.ForEach(ends, end => payouts[end.Line] = boundary.Payouts[end.Line]);
        return network.Alterations with { Payouts = payouts };
    }

    public bool NeedNewMesh(Boundary boundary)
    {
        bool any = false;
        foreach (WinchEnd end in ends)
        {
            any |= end.NeedsNewMesh(boundary.Payouts[end.Line]);
        }

        return any;
    }

    public void SetPayouts(Boundary boundary)
    {
        foreach (WinchEnd end in ends)
        {
            end.SetPayout(boundary.Payouts[end.Line]);
        }
    }

    /// <summary>Continues a history from the payouts of one boundary to those of another.</summary>
    /// <returns>False if that is too far for one step. The history is then of no use.</returns>
    public bool TryReel(History history, Boundary from, Boundary to)
    {
        bool reached = true;
        foreach (WinchEnd end in ends)
        {
            reached &= end.TryReel(history, from.Payouts[end.Line], to.Payouts[end.Line]);
        }

        return reached;
    }
}
