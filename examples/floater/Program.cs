using Floater;
using FmuPack;

if (args is not [string binaries, string path])
{
    Console.Error.WriteLine("Usage: Floater FOLDER_OF_BINARIES FMU. ./build.sh --floater runs this.");
    return 2;
}

using FileStream file = File.Create(path);
FmuArchive.Write(new(new FloaterSlave(), "Floater", "Floater", "A rigid floater with linear hydrostatics; by default the OC3-Hywind spar",
    new(StopTime: 600, Step: 0.1))
{
    StartsFromInputs = false,
    Notes = ["Connect the platform outputs to the inputs of the same names of a mooring FMU, and its force and moment to the mooring "
        + "inputs."],
}, binaries, file);
Console.Error.WriteLine($"Wrote {path}.");
return 0;
