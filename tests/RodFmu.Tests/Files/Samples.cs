namespace RodFmu.Tests;

/// <summary>One short chain in each format.</summary>
internal static class Samples
{
    public const string Toml = """
        name = "Kette für 50 m"
        [line]
        length = 200.5
        diameter = 0.1
        massPerLength = 60.5
        EA = 5.0e+8
        BA = 1.0e+6
        Cd = 1.2
        Ca = 0.8
        CdAx = 0.4
        CaAx = 0.25
        [fairlead]
        position = [0, 0, -5.5]
        [tip]
        startPosition = [-185.5, 0, -50]
        [water]
        depth = 50

        """;

    public const string MoorDyn = """
        Kette für 50 m
        --- LINE TYPES ---
        Name Diam Mass EA BA EI Cd Ca CdAx CaAx
        (-) (m) (kg/m) (N) (N-s) (N-m^2) (-) (-) (-) (-)
        chain 0.1 60.5 5.0e+8 1.0e+6 0 1.2 0.8 0.4 0.25
        --- POINTS ---
        ID Type X Y Z M V CdA Ca
        (-) (-) (m) (m) (m) (kg) (m^3) (m^2) (-)
        1 Fixed -185.5 0 -50 0 0 0 0
        2 Coupled 0 0 -5.5 0 0 0 0
        --- LINES ---
        ID Type A B Length NumSegs Outputs
        (-) (-) (-) (-) (m) (-) (-)
        1 chain 1 2 200.5 20 -
        --- OPTIONS ---
        50 WtrDpth
        --- END ---

        """;

    public const string Version1 = """
        --- LINE DICTIONARY ---
        LineType Diam MassDen EA BA/-zeta Can Cat Cdn Cdt
        (-) (m) (kg/m) (N) (Pa-s) (-) (-) (-) (-)
        chain 0.1 60.5 5.0e+8 1.0e+6 0.8 0.25 1.2 0.4
        --- NODE PROPERTIES ---
        Node Type X Y Z M V FX FY FZ CdA CA
        (-) (-) (m) (m) (m) (kg) (m^3) (kN) (kN) (kN) (m^2) (-)
        1 Fix -185.5 0 -50 0 0 0 0 0 0 0
        2 Vessel 0 0 -5.5 0 0 0 0 0 0 0
        --- LINE PROPERTIES ---
        Line LineType UnstrLen NumSegs NodeAnch NodeFair Flags
        (-) (-) (m) (-) (-) (-) (-)
        1 chain 200.5 20 1 2 -
        --- SOLVER OPTIONS ---
        50 WtrDpth

        """;

    public const string Motion = """
        time,fairlead.position[1],current.velocity[2]
        0,0,0
        0.5,0.125,0.25
        1.5,1.0e+0,0.5

        """;
}
