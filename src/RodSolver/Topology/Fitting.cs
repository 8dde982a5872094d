namespace RodSolver.Topology;

/// <summary>Marine growth of one thickness, from a place on a line to the next such place.</summary>
internal readonly record struct GrowthStretch(double Start, double Thickness);

/// <summary>Turns stiffeners, buoyancy modules and marine growth into plain sections. No line's length changes.</summary>
internal static class Fitting
{
    // As shares of its length. Each piece gets at least a batch of elements, so the cone is followed whatever load comes later.
    private static readonly double[] StiffenerCuts = [0.4, 0.75, 1];

    // Cuts that are closer than this share of the line are one.
    private const double SameCut = 1e-7;

    /// <param name="growth">For each line, from end A; or none at all.</param>
    public static RodSystem Apply(RodSystem system, GrowthStretch[][] growth)
    {
        double density = system.Growth?.Density ?? 0;
        Line[] lines = [.. system.Lines.Select((line, index) => Fitted(line, growth.ElementAtOrDefault(index) ?? [], density))];
        return system with { Lines = lines, Growth = null };
    }

    /// <summary>The type of a section with its modules and a layer of growth.</summary>
    private static LineType TypeOf(Section section, double thickness, double growthDensity)
    {
        LineType cable = thickness > 0 ? Grown(section.Type, thickness, growthDensity) : section.Type;
        return section.Modules is { } modules ? Smeared(cable, Grown(modules, section.Type.Diameter, thickness, growthDensity)) : cable;
    }

    private static double Area(double diameter) => Math.PI * diameter * diameter / 4;

    private static double DiameterOf(double area) => Math.Sqrt(4 * area / Math.PI);

    private static double Ring(double inner, double thickness) => Area(inner + 2 * thickness) - Area(inner);

    private static Line Fitted(Line line, GrowthStretch[] growth, double growthDensity)
    {
        bool hasParts = line is not { A.Stiffener: null, B.Stiffener: null } || line.Sections.Any(section => section.Modules is not null);
        if (line.Rod is not null || (!hasParts && growth.Length == 0))
        {
            return line;
        }

        static IEnumerable<double> Cuts(LineEnd end) => end.Stiffener is { } cone ? StiffenerCuts.Select(share => share * cone.Length) : [];

        double length = line.Length;
        double[] cuts = [.. Cuts(line.A), .. Cuts(line.B).Select(s => length - s), .. growth.Select(stretch => stretch.Start)];
        Array.Sort(cuts);
        List<Section> pieces = [];
        double start = 0;
        foreach (Section section in line.Sections)
        {
            double end = start + section.Length;
            foreach (double cut in cuts.Where(cut => cut < end - SameCut * length).Append(end))
            {
                if (cut > start + SameCut * length || cut == end)
                {
                    double middle = (start + cut) / 2;
                    LineType type = TypeOf(section, growth.LastOrDefault(stretch => stretch.Start <= middle).Thickness, growthDensity);
                    pieces.Add(new(Stiffened(type, line, start, cut), cut - start));
                    start = cut;
                }
            }
        }

        return line with
        {
            Sections = pieces,
            A = line.A with { Stiffener = null },
            B = line.B with { Stiffener = null },
            Elements = line.Elements == 0 ? 0 : line.Elements + 2 * (pieces.Count - line.Sections.Count),
        };
    }

    /// <summary>The EI of a tapered type is that of its middle, and sets scales.</summary>
    private static LineType Stiffened(LineType type, Line line, double start, double end)
    {
        double middle = (start + end) / 2;
        Taper? taper = null;
        if (middle < line.A.Stiffener?.Length)
        {
            taper = new(line.A.Stiffener, start, Sense: 1, type.EI);
        }
        else if (line.Length - middle < line.B.Stiffener?.Length)
        {
            taper = new(line.B.Stiffener, line.Length - start, Sense: -1, type.EI);
        }

        return taper is null ? type : type with { EI = taper.StiffnessAt(middle - start), Taper = taper };
    }

    /// <summary>As DNV-OS-E301 has it: a ring on the nominal diameter, twice for chain, and drag that grows with that diameter.</summary>
    private static LineType Grown(LineType type, double thickness, double density)
    {
        bool isChain = type.BarDiameter > 0;
        double nominal = isChain ? type.BarDiameter : type.Diameter;
        double area = (isChain ? 2 : 1) * Ring(nominal, thickness);
        double diameter = DiameterOf(Area(type.Diameter) + area);
        double dragFactor = (nominal + 2 * thickness) / nominal * type.Diameter / diameter;
        return type with
        {
            Diameter = diameter,
            MassPerLength = type.MassPerLength + density * area,
            Cd = dragFactor * type.Cd,
            CdAx = dragFactor * type.CdAx,
        };
    }

    /// <summary>The cable has its own layer already, also where a module covers it.</summary>
    private static BuoyancyModules Grown(BuoyancyModules modules, double bareCable, double thickness, double density)
    {
        double volume = modules.Volume > 0 ? modules.Volume : (Area(modules.Diameter) - Area(bareCable)) * modules.Length;
        double layer = (Ring(modules.Diameter, thickness) - Ring(bareCable, thickness)) * modules.Length;
        return modules with { Diameter = modules.Diameter + 2 * thickness, Volume = volume + layer, Mass = modules.Mass + density * layer };
    }

    /// <summary>A uniform type with the same mass, buoyancy, drag and added mass in each pitch.</summary>
    private static LineType Smeared(LineType cable, BuoyancyModules modules)
    {
        double covered = modules.Length / modules.Pitch;
        double cableArea = Area(cable.Diameter);
        double moduleArea = modules.Volume / modules.Pitch;
        double area = cableArea + moduleArea;
        double diameter = DiameterOf(area);
        double skin = cable.CdAx * Math.PI * double.Lerp(cable.Diameter, modules.Diameter, covered);
        double faces = modules.CdEnd * (Area(modules.Diameter) - cableArea) / modules.Pitch;
        return cable with
        {
            Diameter = diameter,
            MassPerLength = cable.MassPerLength + modules.Mass / modules.Pitch,
            Cd = double.Lerp(cable.Cd * cable.Diameter, modules.Cd * modules.Diameter, covered) / diameter,
            CdAx = (skin + faces) / (Math.PI * diameter),
            Ca = (double.Lerp(cable.Ca, modules.Ca, covered) * cableArea + modules.Ca * moduleArea) / area,
            CaAx = (cable.CaAx * cableArea + modules.CaEnd * moduleArea) / area,
        };
    }
}
