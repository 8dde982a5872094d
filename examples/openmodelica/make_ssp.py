"""Bundle the example floater and a platform mooring FMU as an SSP for OMSimulator."""
import argparse
from pathlib import Path
from zipfile import ZipFile


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("floater", type=Path, help="dist/Floater.fmu, from ./build.sh --floater")
    parser.add_argument("mooring", type=Path, help="an FMU with platform inputs, from rodfmu pack")
    parser.add_argument("--output", default="turbine.ssp")
    options = parser.parse_args()
    for fmu in (options.floater, options.mooring):
        if not fmu.is_file():
            parser.error(f"there is no file {fmu}")

    with ZipFile(options.output, "w") as archive:
        archive.write(Path(__file__).with_name("SystemStructure.ssd"), "SystemStructure.ssd")
        archive.write(options.floater, "resources/Floater.fmu")
        archive.write(options.mooring, "resources/mooring.fmu")
    print(f"Wrote {options.output}.")


if __name__ == "__main__":
    main()
