"""Couple the example floater with a platform mooring FMU in FMPy."""
import argparse
import csv
import shutil
from contextlib import ExitStack
from typing import Iterator, Sequence

from fmpy import extract, read_model_description
from fmpy.fmi2 import FMU2Slave


def components(*vectors: str) -> list[str]:
    return [f"{vector}[{axis}]" for vector in vectors for axis in (1, 2, 3)]


MOTION = components("platform.position", "platform.angles", "platform.velocity", "platform.angularVelocity")
LOADS = components("platform.force", "platform.moment")
FLOATER_LOADS = components("mooring.force", "mooring.moment")


class Unit:
    """An FMU in initialization mode, with its variables by name."""

    def __init__(self, path: str, cleanup: ExitStack) -> None:
        description = read_model_description(path)
        folder = extract(path)
        cleanup.callback(shutil.rmtree, folder, ignore_errors=True)
        self.references = {variable.name: variable.valueReference for variable in description.modelVariables}
        self.fmu = FMU2Slave(guid=description.guid, unzipDirectory=folder, instanceName=description.modelName,
                             modelIdentifier=description.coSimulation.modelIdentifier)
        self.fmu.instantiate()
        cleanup.callback(self.fmu.freeInstance)
        self.fmu.setupExperiment(startTime=0)
        self.fmu.enterInitializationMode()

    def get(self, names: Sequence[str]) -> list[float]:
        return list(self.fmu.getReal([self.references[name] for name in names]))

    def set(self, names: Sequence[str], values: Sequence[float]) -> None:
        self.fmu.setReal([self.references[name] for name in names], values)

    def set_flag(self, name: str, value: bool) -> None:
        self.fmu.setBoolean([self.references[name]], [value])


def exchange(floater: Unit, mooring: Unit) -> list[float]:
    motion = floater.get(MOTION)
    mooring.set(MOTION, motion)
    loads = mooring.get(LOADS)
    floater.set(FLOATER_LOADS, loads)
    return motion + loads


def simulate(floater: Unit, mooring: Unit, stop_time: float, step: float) -> Iterator[list[float]]:
    # An exchange during initialization makes the lines start in equilibrium where the floater is.
    exchange(floater, mooring)
    for unit in (floater, mooring):
        unit.fmu.exitInitializationMode()
    yield [0.0] + exchange(floater, mooring)
    for count in range(round(stop_time / step)):
        for unit in (floater, mooring):
            unit.fmu.doStep(count * step, step)
        yield [(count + 1) * step] + exchange(floater, mooring)
    for unit in (floater, mooring):
        unit.fmu.terminate()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("floater", help="dist/Floater.fmu, from ./build.sh --floater")
    parser.add_argument("mooring", help="an FMU with platform inputs, from rodfmu pack")
    parser.add_argument("--surge", type=float, default=5, help="offset at the start, in m")
    parser.add_argument("--thrust", type=float, default=0, help="steady thrust at the hub, in N")
    parser.add_argument("--hold", action="store_true", help="the floater holds the mooring's force over a step")
    parser.add_argument("--lead", type=float, default=0, help="coupling.forceLead of the mooring, in steps")
    parser.add_argument("--stop-time", type=float, default=600)
    parser.add_argument("--step", type=float, default=0.1)
    parser.add_argument("--output", default="coupled.csv")
    options = parser.parse_args()

    with ExitStack() as cleanup:
        floater, mooring = Unit(options.floater, cleanup), Unit(options.mooring, cleanup)
        floater.set(["start.position[1]", "thrust"], [options.surge, options.thrust])
        floater.set_flag("holdForce", options.hold)
        if options.lead:
            mooring.set(["coupling.forceLead"], [options.lead])
        writer = csv.writer(cleanup.enter_context(open(options.output, "w", newline="")))
        writer.writerow(["time"] + MOTION + LOADS)
        writer.writerows(simulate(floater, mooring, options.stop_time, options.step))
    print(f"Wrote {options.output}.")


if __name__ == "__main__":
    main()
