using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Meshing;

namespace RodSolver.Statics;

/// <summary>Refines the mesh of an equilibrium where its error calls for that: at the touchdown point, and in boundary layers.</summary>
internal static class RestRefinement
{
    private const int MostPasses = 8;

    public static (Structure Structure, Buffer<Node> Shape) Apply(Structure structure, Buffer<Node> shape, double time)
    {
        bool adapts = Array.Exists(structure.Network.Sections, section => MeshControl.Adapts(structure.Network, section));
        for (int pass = 0; adapts && structure.Network.System.Solver.RefinesAtRest && pass < MostPasses; pass++)
        {
            new StaticNewton(structure, shape).EvaluateShape();
            if (new MeshControl(structure, new(structure.Discretisation)).PlanAtRest(shape) is not { } plan)
            {
                break;
            }

            Structure coarse = structure;
            Buffer<Node> coarseShape = shape;
            var fine = new Structure(coarse.Network, plan.Breaks, coarse.Boundary, contactLayers: plan.ContactLayers);
            Buffer<Node> fineShape = ShapeFit.Of(fine, (section, s) => coarse.Sections[section].Evaluate(coarseShape, s, 0));
            fine.Rigid?.Copy(coarse.Rigid!, coarseShape, fineShape);
            ForceScales.Copy(coarse, fine);

            // The equilibrium that was found is good for all but the last digits, so a failure here is no reason to refuse the case.
            if (!new Continuation(fine, fineShape, time).TryPolish())
            {
                break;
            }

            structure = fine;
            shape = fineShape;
        }

        return (structure, shape);
    }
}
