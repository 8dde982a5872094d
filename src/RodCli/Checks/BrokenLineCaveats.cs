using RodModel.Cases;
using RodModel.Coupling;
using RodSolver;

namespace RodCli.Checks;

/// <summary>Names what the runs with a line broken left out or assumed.</summary>
internal sealed class BrokenLineCaveats
{
    // A power cable pulls with a few hundredths of a mooring line's tension. One with this share is likely to be a mooring line itself.
    private const double MooringShare = 0.25;
    private readonly Assessment design;
    private readonly RodSystem moored;
    private readonly Line[] moorings;
    private readonly string[] cables;

    public BrokenLineCaveats(Assessment design)
    {
        this.design = design;
        moored = Mooring.WithoutCables(design.Case.System);
        moorings = [.. moored.Lines.Where(line => line.Rod is null)];
        cables = [.. NamesOf(design.Case.System.Lines.Where(line => line.Rod is null)).Except(NamesOf(moorings))];
    }

    public IEnumerable<Caveat> All()
    {
        if (!design.BreaksLines)
        {
            return Caveat.If(design.Case.Check.Broken != new StrengthFactors(), Severity.Note, "noBrokenLines",
                "No line was broken, so the factors of [check.broken] are not used. Add --broken.");
        }

        string[] broken = [.. design.Design.Runs.Select(run => run.Broken).Where(line => line != "").Distinct()];
        return
        [
            .. Caveat.If(broken.Length == 0, Severity.NoPass, "noLineToBreak",
                "No line is broken: the case has no mooring line that others could stand in for."),
            .. Caveat.About(NamesOf(moorings).Except(broken), Severity.Note, "lineNeverBroken",
                lines => $"These are never the broken line, as they go with one in series with them, or are the only leg: {lines}."),
            .. OfCables(),
            .. broken.Length > 0 ? OfDrift() : [],
        ];
    }

    private static IEnumerable<string> NamesOf(IEnumerable<Line> lines) => lines.Select(line => line.Name);

    private IEnumerable<Caveat> OfCables()
    {
        Dictionary<string, double> peaks =
            design.Profiles.ToDictionary(profile => profile.Line.Name, profile => profile.Tensions.DefaultIfEmpty().Max());
        double ofMooring = moorings.Select(line => peaks[line.Name]).DefaultIfEmpty().Max();
        IEnumerable<string> loaded = cables.Where(cable => peaks[cable] > MooringShare * ofMooring);
        Line[] stiff = Array.FindAll(moorings, line => line.Sections.All(section => section.Type.EI > 0));
        FinishedRun[] losing = Array.FindAll(design.Finished, run => run.Record.LostCables.Length > 0);
        IEnumerable<string> lost = losing.SelectMany(run => run.Record.LostCables).Select(line => design.Case.System.Lines[line].Name);
        string causes = string.Join(" or ", losing.Select(run => run.Plan.Broken).Distinct());
        return
        [
            .. Caveat.About(lost, Severity.Warning, "cableLost",
                lines => $"With {causes} broken, the power cable is lost ({lines}): the floater drifts beyond its reach."),
            .. Caveat.About(cables, Severity.Note, "cableNeverBroken",
                lines => $"A power cable moors nothing, and is never the broken line: {lines}."),
            .. Caveat.About(loaded, Severity.Warning, "cableBearsLoad",
                lines => $"These count as power cables, but pull as mooring lines do: {lines}. To have one broken, leave out its "
                    + "minBendRadius and stressPerCurvature."),
            .. Caveat.About(stiff.Length < moorings.Length ? NamesOf(stiff) : [], Severity.Warning, "stiffLineMoors",
                lines => $"These have bending stiffness, and count as mooring lines: {lines}. Give a power cable its minBendRadius, "
                    + "so that it holds nothing."),
        ];
    }

    private IEnumerable<Caveat> OfDrift()
    {
        Carrier[] drifting = Drift.PlatformsOf(design.Case);
        IEnumerable<string> held = new Layout(design.Case).Carriers.Select(carrier => carrier.Prefix)
            .Except(drifting.Select(carrier => carrier.Prefix)).Select(prefix => prefix.TrimEnd('.'));
        bool hasFloater = drifting.Length > 0 || Mooring.FreeFloaters(moored).Length > 0;
        FinishedRun? furthest = design.FurthestDrift;
        return
        [
            .. Caveat.About(held, hasFloater ? Severity.Warning : Severity.NoPass, "noDrift",
                points => $"With a line broken, these move just as before: {points}. To let them drift, use --coupling platform."),
            .. Caveat.If(furthest is not null, Severity.Note, "brokenStrengthOnly",
                $"At most the floater drifts {furthest?.Record.Drift:G4} m, without {furthest?.Plan.Broken}. With a line broken only "
                    + "strength is checked, with the motion as before. The transient of the break is left out."),
        ];
    }
}
