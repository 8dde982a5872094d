namespace RodFmu.Studies;

/// <summary>The OC3-Hywind mooring at rest against Jonkman's figures.</summary>
internal static class Oc3Hywind
{
    public static readonly (string Output, double Value)[] Published =
    [
        ("line1.tensionB", 911_089),
        ("platform.force[3]", -1_607_000),
        ("platform.stiffness.row[1].column[1]", 41_180),
        ("platform.stiffness.row[2].column[2]", 41_180),
        ("platform.stiffness.row[3].column[3]", 11_940),
        ("platform.stiffness.row[4].column[4]", 311.1e6),
        ("platform.stiffness.row[5].column[5]", 311.1e6),
        ("platform.stiffness.row[6].column[6]", 11.56e6),
        ("platform.stiffness.row[1].column[5]", -2.821e6),
    ];

    public static void Write(ManualPage page)
    {
        MooringSlave ours = Cases.Mooring("oc3-hywind").Started();
        page.Table(["Output", "Published (SI)", "Ours", "Difference"], Published.Select(string[] (row) =>
            [$"`{row.Output}`", $"{row.Value:N0}", $"{ours.Get(row.Output):N0}", $"{ours.Get(row.Output) / row.Value - 1:P2}"]));
    }
}
