using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Rigid;
using RodSolver.Topology;

namespace RodSolver.Assembly;

/// <summary>Measures the forces that are out of balance in a structure, relative to the force scale of each section and solid.</summary>
internal sealed class ResidualNorm(Network network, MeshedSection[] sections, Joint[] joints, RigidParts? rigid)
{
    /// <summary>For each section, the imbalance that round-off alone can cause.</summary>
    public double[] RoundOff { get; } = new double[sections.Length];

    /// <summary>Sets <see cref="RoundOff"/> for the materials as they are now.</summary>
    public void MeasureRoundOff(in Buffer<Node> positions)
    {
        rigid?.MeasureRoundOff();
        HashSet<int> jointed = [.. joints.Select(joint => joint.Centre)];
        foreach ((int index, MeshedSection meshed) in sections.Index())
        {
            double distance = positions[meshed.Nodes[0]].ToVec3().Length + meshed.Section.Length;
            // A joint's spring magnifies round-off as it does any other kink.
            bool hasJoint = jointed.Contains(meshed.Nodes[0]) || jointed.Contains(meshed.Nodes[^1]);
            RoundOff[index] = meshed.RoundOffForce(distance, hasJoint ? Joint.StiffnessRatio : 1) + (rigid?.RoundOff ?? 0);
        }

        // The noise of a stiff section reaches its neighbours through the node that they share.
        double[] atJunction = new double[network.JunctionCount];
        foreach ((int index, PlacedSection section) in network.Sections.Index())
        {
            atJunction[section.A.Junction] += network.IsHeld(section.A.Junction) ? 0 : RoundOff[index];
            atJunction[section.B.Junction] += network.IsHeld(section.B.Junction) ? 0 : RoundOff[index];
        }

        foreach ((int index, PlacedSection section) in network.Sections.Index())
        {
            RoundOff[index] = Math.Max(RoundOff[index], Math.Max(atJunction[section.A.Junction], atJunction[section.B.Junction]));
        }
    }

    /// <summary>The running sum of unbalanced forces along a section is the error in the force within it. NaN gives NaN.</summary>
    public double Of(in Buffer<Node> forces)
    {
        double worst = rigid?.Imbalance(forces) ?? 0;
        for (int index = 0; index < sections.Length; index++)
        {
            Node sum = default, largest = default;
            foreach (int node in sections[index].Nodes)
            {
                sum += forces[node];
                largest = Max(largest, Vector256.Abs(sum));
            }

            // The last term is zero, or NaN if any force was not finite.
            worst = Math.Max(worst, (Largest(largest) - RoundOff[index]) / sections[index].ForceScale + 0 * Vector256.Sum(sum));
        }

        return worst;
    }

    /// <summary>Names the place where a set of node forces is largest.</summary>
    public string Locate(in Buffer<Node> forces)
    {
        (double Size, int Line, double S) worst = (-1, 0, 0);
        foreach (MeshedSection meshed in sections)
        {
            double s = meshed.Section.Start;
            foreach ((int index, int node) in meshed.Nodes.Index())
            {
                double size = forces[node].ToVec3() is { IsFinite: true } force ? force.Length / meshed.ForceScale : double.MaxValue;
                worst = size > worst.Size ? (size, meshed.Section.Line, s + meshed.NodeLengths[index] / 2) : worst;
                s += meshed.NodeLengths[index];
            }
        }

        return rigid?.Locate(forces, worst.Size) ?? network.Describe(worst.Line, worst.S);
    }
}
