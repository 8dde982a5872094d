using System.Runtime.InteropServices;
using Basics;
using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Materials;
using RodSolver.Meshing;
using RodSolver.States;

namespace RodSolver.Saving;

/// <summary>
/// Saves or restores the physical part of one <see cref="GroupState"/>, in versions 2 and 3 of the format. It goes line by line, in terms
/// that do not depend on how nodes are numbered or equations solved.
/// </summary>
/// <param name="later">The step after it, which was saved first and whose motion predicts its own.</param>
internal readonly struct StateArchive(Structure structure, GroupState state, StateExchange exchange, GroupState? later = null)
{
    /// <summary>The fields that do not follow from the step before: the motion, and the mean velocity over the step.</summary>
    public const int IndependentFields = Kinematics.FieldCount + 1;

    /// <summary>All that a step can start from.</summary>
    /// <param name="fields">How many of the <see cref="History"/>.</param>
    /// <param name="iterations">The solver's count, which the format keeps beside that of the steps.</param>
    public void Whole(int fields, ref long iterations)
    {
        using (exchange.Section("clock"))
        {
            Clock();
            Counts(ref iterations);
        }

        using (exchange.Section("errors"))
        {
            Errors();
        }

        using (exchange.Section("supports"))
        {
            Supports();
            if (exchange.Version > 2)
            {
                SupportHistory();
            }
        }

        using (exchange.Section("scales"))
        {
            Scales();
        }

        // Version 2 repeats each payout of the boundary in a section of its own, which the next one passes over.
        Motion(fields);
    }

    /// <summary>What the results of a step need.</summary>
    public void Instant(int fields)
    {
        using StateExchange.OpenSection section = exchange.Section("instant");
        Clock();
        Supports();
        Motion(fields);
    }

    public void Clock()
    {
        exchange.Value(ref state.History.Time);
        exchange.Value(ref state.History.LastStep);
        exchange.Value(ref state.History.ContactTime);
    }

    public void Counts(ref long iterations)
    {
        exchange.Value(ref state.Steps);
        exchange.Value(ref state.WantedStep);
        exchange.Value(ref iterations);
    }

    public void Scales()
    {
        foreach (ref SectionScales scales in state.Scales.AsSpan())
        {
            scales = scales with { Force = exchange.Pass(scales.Force), RoundingStrain = exchange.Pass(scales.RoundingStrain) };
        }
    }

    public void SupportHistory()
    {
        SupportHistory supports = state.Supports;
        supports.Count = exchange.Pass(supports.Count);
        exchange.Values(supports.Times.AsSpan(0, supports.Count));
        for (int step = 0; step < supports.Count; step++)
        {
            for (int end = 0; end < supports.Latest.Length; end++)
            {
                Vector(ref supports.At(step, end).Force);
                Vector(ref supports.At(step, end).Moment);
            }
        }
    }

    private void Vector(ref Node node) => exchange.Values(MemoryMarshal.CreateSpan(ref Unsafe.As<Node, double>(ref node), 3));

    /// <summary>Version 2 has the plain numbers. Version 3 predicts each from the later step, or else from the node before.</summary>
    private void Field(int field, ReadOnlySpan<int> nodes)
    {
        Buffer<Node> values = state.History.Field(field);
        if (exchange.Version > 2)
        {
            FieldCoding.Exchange(exchange, values, nodes, field < IndependentFields ? later?.History.Field(field) : null);
            return;
        }

        foreach (int node in nodes)
        {
            Vector(ref values[node]);
        }
    }

    private void Supports()
    {
        state.Boundary.Exchange(exchange);
        exchange.Values(state.Supports.Latest.AsSpan());
    }

    private void Errors()
    {
        ref TensionStatistics tension = ref state.Tension;
        exchange.Value(ref tension.Mean);
        exchange.Value(ref tension.Variance);
        exchange.Value(ref tension.Peak);
        exchange.Value(ref tension.MeanDragRate);
        MeshErrors(state.MeshErrors);
        if (exchange.TryOpen("onset"))
        {
            exchange.Value(ref tension.Age);
            exchange.Value(ref tension.Drift);
            exchange.Value(ref tension.QuickVariance);
            exchange.Close();
            return;
        }

        // A state without that section has long been in motion, and not in a drift.
        tension.Age = double.PositiveInfinity;
        tension.Drift = 0;
        tension.QuickVariance = tension.Variance;
    }

    private void MeshErrors(MeshErrors errors)
    {
        exchange.Value(ref errors.EstimateTime);
        exchange.Value(ref errors.QuietUntil);
        exchange.Value(ref errors.EstimatesSinceCount);
        exchange.Value(ref errors.AllowedForce);
        for (int section = 0; section < errors.Sections.Length; section++)
        {
            errors.Sections[section].Need = Adapts(section) ? exchange.Pass(errors.Sections[section].Need) : RemeshNeed.None;
        }

        exchange.Value(ref errors.Need);
        exchange.Value(ref errors.MeanForceError);
        exchange.Value(ref errors.MeanCurvatureError);
        if (exchange.Version == 2)
        {
            // Whether it had warned of the mesh's limit.
            exchange.Skip(sizeof(bool));
        }

        // The next estimate finds the limit again.
        errors.Limit = exchange.Reading ? null : errors.Limit;
        for (int section = 0; section < errors.Sections.Length; section++)
        {
            if (Adapts(section))
            {
                exchange.Values(errors.Sections[section].Elements.AsSpan());
                exchange.Value(ref errors.Sections[section].PeakCurvature);
                exchange.Value(ref errors.Sections[section].LeastTension);
            }
        }
    }

    private bool Adapts(int section) => MeshControl.Adapts(structure.Network, structure.Network.Sections[section]);

    /// <summary>The structure knows what its internal variables mean, so they pass through it.</summary>
    private void Motion(int fields)
    {
        structure.LoadVariables(state.InternalVariables);
        foreach (MeshedSection meshed in structure.Sections)
        {
            using StateExchange.OpenSection section = exchange.Section("section");
            ControlPoints(meshed, fields);
            foreach (SectionVariables variables in meshed.Variables)
            {
                variables.Exchange(exchange);
            }
        }

        if (structure.Rigid is { } rigid)
        {
            using StateExchange.OpenSection section = exchange.Section("rigid");
            int[] nodes = [.. Enumerable.Range(rigid.FirstNode, rigid.NodeCount)];
            for (int field = 0; field < fields; field++)
            {
                Field(field, nodes);
            }
        }

        foreach (PointStickSlip contact in structure.StickingContacts)
        {
            contact.Exchange(exchange);
        }

        if (exchange.Reading)
        {
            structure.StoreVariables(state.InternalVariables);
        }
    }

    /// <summary>Each field from end A to end B.</summary>
    private void ControlPoints(MeshedSection meshed, int fields)
    {
        using StateExchange.OpenSection section = exchange.Section("motion");
        for (int field = 0; field < fields; field++)
        {
            Field(field, meshed.Nodes);
        }
    }
}
