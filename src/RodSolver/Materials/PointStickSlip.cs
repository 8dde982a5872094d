using System.Runtime.InteropServices;
using Basics;
using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Sea;

namespace RodSolver.Materials;

/// <summary>
/// Stick-slip friction at the places where a free point, a body or a rod bears on the bed. It is the spring and slider of
/// <see cref="StickSlip"/>. Each contact remembers where its slider is.
/// </summary>
internal sealed class PointStickSlip : InternalVariables
{
    private const string Tag = "slider";

    // The fourth component of a slider is one. With zero it has no place yet, and holds nothing.
    private const int Known = 3;
    private readonly Node[] laidAt;
    private readonly double elasticSlip;
    private readonly double nearBed;

    private PointStickSlip(RodSystem system, int contacts, double width) : base(contacts)
    {
        laidAt = new Node[contacts];
        elasticSlip = StickSlip.ElasticSlipOf(width);
        nearBed = width + StickSlip.OnTheBed * system.LongestLine();
    }

    /// <summary>Whether any contact pressed on the bed at the last evaluation.</summary>
    public bool Touches { get; private set; }

    /// <param name="width">That of what touches the bed.</param>
    /// <returns>Null unless friction sticks.</returns>
    public static PointStickSlip? For(RodSystem system, int contacts, double width) =>
        system.Sticks() && width > 0 ? new(system, contacts, width) : null;

    /// <summary>
    /// While lines are laid, friction holds a contact that the case puts on the bed towards that spot. One that sinks to the bed from
    /// higher up has no such spot, and is only kept from sliding down a slope.
    /// </summary>
    public void LayAt(int contact, in SeabedContact bed, Vec3 place) =>
        laidAt[contact] = bed.Clearance(place) < nearBed ? SliderAt(bed.Surface!.Under(place)) : default;

    /// <summary>Adds the bed's force on one contact. They must come in order.</summary>
    public void Add(int contact, in SeabedContact bed, Vec3 position, in LinePoint point, in Evaluation evaluation, ref Wide3 force,
        ref LoadDerivative derivative)
    {
        bool isLaying = evaluation.Laying != LayingFriction.None;
        Node slider = isLaying ? laidAt[contact] : before[contact];
        double perSlip = slider[Known] / Math.Max(elasticSlip, bed.LeastSlip);
        SlipDrive drive = isLaying && slider[Known] == 0 ? bed.AgainstSlope(Wide3.Of(position), direction: default, alongToo: false)
            : new(Wide3.Of(perSlip * (position - slider.ToVec3())), All(evaluation.Rates.Position * perSlip));
        Wide3 normal = evaluation.Tangent == Tangent.Exact
            ? bed.AddShaped<ExactDerivatives>(Wide3.Of(position), point, drive, evaluation, ref force, ref derivative)
            : bed.AddShaped<QuickDerivatives>(Wide3.Of(position), point, drive, evaluation, ref force, ref derivative);
        Touches = (contact > 0 && Touches) || normal.Z[0] > 0;
        after[contact] = SliderAt(position - elasticSlip * StickSlip.Held(drive, normal).Lane(0));
    }

    /// <summary>Takes the accepted values of the same contacts in another structure.</summary>
    public void CopyFrom(PointStickSlip source)
    {
        before.CopyFrom(source.before);
        after.CopyFrom(before);
    }

    /// <summary>In a state from before such contacts stuck, they take hold where they are.</summary>
    public void Exchange(StateExchange exchange)
    {
        if (exchange.TryOpen(Tag))
        {
            exchange.Values(MemoryMarshal.Cast<Lanes, double>(before.Span));
            exchange.Close();
        }
        else
        {
            before.Clear();
        }

        if (exchange.Reading)
        {
            after.CopyFrom(before);
        }
    }

    private static Node SliderAt(Vec3 place) => place.ToNode().WithElement(Known, 1);
}
