"""Surge the fairlead of a single-line FMU in FMPy and plot its tension."""
import argparse

import matplotlib.pyplot as plt
import numpy as np
from fmpy import read_model_description, simulate_fmu

AMPLITUDE = 5.0
PERIOD = 10.0
RAMP_TIME = 20.0


def surge(rest: float, stop_time: float, step: float) -> np.ndarray:
    """A sine that grows smoothly from rest, with its velocity, as FMPy's input table."""
    time = np.arange(0, stop_time + step, step)
    ramp_angle = np.pi * np.minimum(time / RAMP_TIME, 1)
    ramp, ramp_rate = (1 - np.cos(ramp_angle)) / 2, np.sin(ramp_angle) * np.pi / (2 * RAMP_TIME)
    frequency = 2 * np.pi / PERIOD
    position = rest + AMPLITUDE * ramp * np.sin(frequency * time)
    velocity = AMPLITUDE * (ramp_rate * np.sin(frequency * time) + ramp * frequency * np.cos(frequency * time))
    columns = [("time", float), ("fairlead.position[1]", float), ("fairlead.velocity[1]", float)]
    return np.array(list(zip(time, position, velocity)), dtype=columns)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fmu", help="such as dist/RodFmu.fmu")
    parser.add_argument("--stop-time", type=float, default=100)
    parser.add_argument("--step", type=float, default=0.1)
    parser.add_argument("--plot", default="tension.png")
    options = parser.parse_args()

    starts = {variable.name: variable.start for variable in read_model_description(options.fmu).modelVariables}
    motion = surge(float(starts["fairlead.position[1]"]), options.stop_time, options.step)
    # Without output_interval, FMPy lengthens the step until there are at most 1000.
    result = simulate_fmu(options.fmu, stop_time=options.stop_time, output_interval=options.step, input=motion,
                          output=["fairlead.tension"])

    plt.plot(result["time"], result["fairlead.tension"] / 1e3)
    plt.xlabel("Time [s]")
    plt.ylabel("Fairlead tension [kN]")
    plt.savefig(options.plot)
    print(f"Largest tension: {result['fairlead.tension'].max():.12g} N. Wrote {options.plot}.")


if __name__ == "__main__":
    main()
