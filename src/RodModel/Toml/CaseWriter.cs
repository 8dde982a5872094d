using RodModel.Cases;
using RodSolver;
using static RodModel.Toml.TomlWriter;

namespace RodModel.Toml;

/// <summary>
/// Writes a case as TOML that reads back exactly. A key with its default value is left out, so that the text, and with it the
/// fingerprint in stored states, does not change when a later release adds keys.
/// </summary>
internal sealed class CaseWriter
{
    private readonly TomlWriter toml = new();
    private readonly bool forFingerprint;

    private CaseWriter(bool forFingerprint) => this.forFingerprint = forFingerprint;

    public static string Write(Case model) => new CaseWriter(forFingerprint: false).TextOf(model);

    /// <summary>
    /// The text that names a case in saved states. It has no tableEnd, referencePoint, released start or laidPosition, which the same
    /// file and options gained without being another case.
    /// </summary>
    public static string Identity(Case model) => new CaseWriter(forFingerprint: true).TextOf(model with { Warnings = [] });

    private string TextOf(Case model)
    {
        foreach (string warning in model.Warnings)
        {
            toml.Comment(warning);
        }

        toml.Pair("format", $"{CaseReader.Format}");
        toml.Pair("name", Quote(model.Name));
        toml.Pairs(Fields.System, model.System, new() { Points = [], Lines = [] });
        new SurroundingsWriter(toml).Write(model.System);
        new NetworkWriter(toml, forFingerprint).Write(model);
        WriteMethod(model);
        WriteDesign(model);
        return toml.ToString();
    }

    private void WriteMethod(Case model)
    {
        foreach (Failure failure in model.System.Failures)
        {
            toml.Header("[[failure]]");
            toml.Pair("point", Quote(failure.Point));
            toml.Pair("lines", $"[{string.Join(", ", failure.Lines.Select(Quote))}]");
            toml.Pairs(EventFields.Failure, failure, new("", []));
        }

        foreach (PointLoad load in model.System.Loads)
        {
            toml.Header("[[load]]");
            toml.Pair("line", Quote(load.Line));
            toml.Pairs(Fields.Load, load, new("", 0));
            toml.Law(load.Law);
        }

        SolverSettings solver = model.System.Solver;
        bool hidesStart = forFingerprint && solver.Start == StartShape.Released;
        toml.Table("[solver]", Fields.Solver, hidesStart ? solver with { Start = StartShape.Equilibrium } : solver, new());
        toml.Table("[mesh]", Fields.Mesh, model.System.Solver, new());
        toml.Table("[coupling]", [.. Fields.CouplingMode, .. Fields.Coupling], model.Coupling, new());
        toml.Table("[run]", Fields.Run, model.Run, new());
        toml.Pair("referencePoint", model.Run.ReferencePoint is { } reference && !forFingerprint ? List(reference) : null);
        foreach (Motion motion in model.Motions)
        {
            toml.Header("[[motion]]");
            toml.Pair("input", Quote(motion.Input));
            toml.Pairs(Fields.Motion, motion, new("", 0, 0));
        }
    }

    private void WriteDesign(Case model)
    {
        toml.Table("[marineGrowth]", PartFields.Growth, model.System.Growth, new([]));
        toml.Rows("thickness", model.System.Growth?.Bands.Select(band => List(band.Depth, band.Thickness)) ?? []);
        toml.Table("[check]", CheckFields.Table, model.Check, new());
        foreach (Rao rao in model.Raos)
        {
            toml.Header("[[rao]]");
            toml.Pair("motion", Quote(Rao.Motions[rao.Motion]));
            toml.Pair("heading", rao.Heading is { } heading ? Number(heading) : null);
            toml.Rows("table", rao.Rows.Select(row => List(row.Period, row.Amplitude, row.Phase)));
        }
    }
}
