using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.States;
using RodSolver.Topology;

namespace RodSolver.Assembly;

/// <summary>
/// The element at a winch, whose outer boundary moves through the material while all others stay in it. Before each step its polynomials,
/// of the motion and of its past alike, are cut off or continued to the material that will be at the winch when the step ends. So the step
/// itself is an ordinary one, with no convection in it, and line that lies on the bed stays still.
/// </summary>
internal sealed class WinchEnd
{
    // Of its length when the mesh was made: the range outside which a new mesh is due, and the range outside which no step is taken.
    private const double DueFactor = 1.4;
    private const double MostFactor = 4;
    private readonly Network network;
    private readonly MeshedSection meshed;
    private readonly bool atA;
    private readonly Line given;
    private readonly int onDrum;
    private readonly double givenLength;

    // As they were when the mesh was made: the section's element boundaries, the payout, and the length of this element.
    private readonly double[] built;
    private readonly double builtPayout;
    private readonly double builtElement;

    // From the winch inwards: the nodes of the element, and how far the knots lie behind its inner boundary.
    private readonly int[] nodes;
    private readonly double[] knots;
    private double presentPayout;

    public WinchEnd(Network network, MeshedSection meshed, bool atA)
    {
        this.network = network;
        this.atA = atA;
        this.meshed = meshed;
        built = [.. meshed.Space.Breaks];
        given = network.Given.Lines[Line];
        presentPayout = builtPayout = network.Alterations.Payouts[Line];
        (onDrum, givenLength) = given.Winch!.Reach(given, builtPayout);

        double FromWinch(int boundary) => atA ? built[boundary] : built[^1] - built[^(boundary + 1)];
        int degree = meshed.Space.Degree, multiplicity = meshed.Space.Multiplicity;
        builtElement = FromWinch(1);
        nodes = [.. (atA ? meshed.Nodes : Enumerable.Reverse(meshed.Nodes)).Take(degree + 1)];
        knots = [.. Enumerable.Range(0, degree)
            .Select(knot => FromWinch(Math.Min(1 + knot / multiplicity, built.Length - 1)) - builtElement)];
    }

    public int Line => meshed.Section.Line;

    public bool NeedsNewMesh(double payout) => !IsWithin(DueFactor, payout) || given.Winch!.Reach(given, payout).OnDrum != onDrum;

    /// <summary>Continues a history from one payout to another.</summary>
    /// <returns>False, with nothing changed, if the element cannot go so far.</returns>
    public bool TryReel(History history, double from, double to)
    {
        if (!IsWithin(MostFactor, to))
        {
            return false;
        }

        for (int field = 0; from != to && field < History.FieldCount; field++)
        {
            Continue(history.Field(field), ElementAt(from), ElementAt(to));
        }

        return true;
    }

    /// <summary>Gives the element the length and the shape functions of a payout.</summary>
    public void SetPayout(double payout)
    {
        if (payout != presentPayout)
        {
            presentPayout = payout;
            Resize(payout);
        }
    }

    private double ElementAt(double payout) => builtElement + (payout - builtPayout);

    private bool IsWithin(double factor, double payout) =>
        ElementAt(payout) <= factor * builtElement && ElementAt(payout) >= builtElement / factor;

    /// <summary>A control point is the polynomial's blossom at its knots. Each round replaces one end knot by the new one.</summary>
    private void Continue(in Buffer<Node> values, double from, double to)
    {
        for (int changing = knots.Length; changing > 0; changing--)
        {
            for (int i = 0; i < changing; i++)
            {
                values[nodes[i]] += (to - from) / (from + knots[i]) * (values[nodes[i]] - values[nodes[i + 1]]);
            }
        }
    }

    private void Resize(double payout)
    {
        double[] breaks = meshed.Space.Breaks;
        for (int i = 1; atA && i < breaks.Length; i++)
        {
            breaks[i] = built[i] + (payout - builtPayout);
        }

        breaks[^1] = givenLength + payout;
        network.Resize(meshed.Section, breaks[^1]);
        meshed.Space.FollowBreaks();

        // The functions of this many elements may depend on the end's knot.
        int elements = meshed.Space.Elements, touched = Math.Min((knots.Length - 1) / meshed.Space.Multiplicity + 1, elements);
        meshed.Tables.Tabulate(meshed.Space, atA ? 0 : elements - touched, touched);
    }
}
