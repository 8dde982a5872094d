using Basics;
using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Materials;

namespace RodSolver.Running;

/// <summary>Saves and restores the motion of a structure and the memories of its materials, section by section.</summary>
internal static class MotionState
{
    public static void Exchange(Structure structure, History history, StateExchange exchange)
    {
        foreach (MeshedSection meshed in structure.Sections)
        {
            using StateExchange.OpenSection section = exchange.Section("section");
            ExchangeControlPoints(meshed, history, exchange);
            foreach (PointMemory memory in meshed.Memories)
            {
                memory.Exchange(exchange);
            }
        }

        if (structure.Rigid is { } rigid)
        {
            using StateExchange.OpenSection section = exchange.Section("rigid");
            for (int field = 0; field < History.FieldCount; field++)
            {
                rigid.Exchange(history.Field(field), exchange);
            }
        }

        foreach (PointGrip grip in structure.Grips)
        {
            grip.Exchange(exchange);
        }
    }

    /// <summary>The position, velocity and acceleration from end A to end B, then their changes over the last step.</summary>
    private static void ExchangeControlPoints(MeshedSection meshed, History history, StateExchange exchange)
    {
        using StateExchange.OpenSection section = exchange.Section("motion");
        for (int field = 0; field < History.FieldCount; field++)
        {
            Buffer<Node> values = history.Field(field);
            foreach (int node in meshed.Nodes)
            {
                values[node] = exchange.Pass(values[node].ToVec3()).ToNode();
            }
        }
    }
}
