using RodModel.Cases;
using RodSolver;

namespace RodModel.Toml;

/// <summary>Cable parts, and the keys of a design check.</summary>
internal sealed partial class CaseWriter
{
    /// <summary>The fields as one inline table, or null for no owner.</summary>
    private static string? Inline<T>(List<Field<T>> fields, T? owner, T defaults) where T : class
    {
        if (owner is null)
        {
            return null;
        }

        var inner = new CaseWriter();
        inner.Pairs(fields, owner, defaults);
        return $"{{ {inner.text.ToString().TrimEnd().Replace("\n", ", ")} }}";
    }

    private static string? ModulesOf(Section section) => Inline(PartFields.Modules, section.Modules, PartFields.NoModules);

    private static string Inline(Section section, string type)
    {
        string modules = section.Modules is null ? "" : $", modules = {ModulesOf(section)}";
        return $"{{ type = {Quote(type)}, length = {Number(section.Length)}{modules} }}";
    }

    private void WriteDesign(Case model)
    {
        Table("[marineGrowth]", PartFields.Growth, model.System.Growth, new([]));
        Rows("thickness", model.System.Growth?.Bands.Select(band => List(band.Depth, band.Thickness)) ?? []);
        Table("[check]", CheckFields.Table, model.Check, new());
        foreach (Rao rao in model.Raos)
        {
            Header("[[rao]]");
            Pair("motion", Quote(Rao.Motions[rao.Motion]));
            Pair("heading", rao.Heading is { } heading ? Number(heading) : null);
            Rows("table", rao.Rows.Select(row => List(row.Period, row.Amplitude, row.Phase)));
        }
    }
}
