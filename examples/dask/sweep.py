"""Run the table of a rodfmu sweep on dask.distributed.

Each worker needs the rodfmu command, but no shared disk: the files travel with the tasks.
Options that this script does not know, such as --stop-time, go to rodfmu sweep.
"""
import argparse
import csv
import io
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Optional

from distributed import Client

Row = dict[str, str]
LABELS = ("run", "name", "input")


def call_sweep(command: str, arguments: list[str], folder: Optional[str] = None) -> list[Row]:
    """The rows that rodfmu sweep prints. A run that fails has its row too."""
    done = subprocess.run([command, "sweep", *arguments], cwd=folder, capture_output=True, encoding="utf-8")
    if not done.stdout:
        raise RuntimeError(done.stderr.strip())
    return list(csv.DictReader(io.StringIO(done.stdout)))


def run_one(command: str, options: list[str], case: bytes, run: Row, motion: Optional[bytes]) -> Row:
    values = {name: value for name, value in run.items() if name not in LABELS}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "case.toml").write_bytes(case)
        if motion is not None:
            Path(folder, "motion.csv").write_bytes(motion)
        with open(Path(folder, "run.csv"), "w", newline="", encoding="utf-8") as table:
            csv.writer(table).writerows([["name", "input", *values], ["run", run["input"] and "motion.csv", *values.values()]])
        return call_sweep(command, ["case.toml", "--table", "run.csv", *options], folder)[0] | run


def read_motion(path: str) -> Optional[bytes]:
    """A missing file is left for its run to report."""
    return Path(path).read_bytes() if os.path.isfile(path) else None


def run_all(client: Client, command: str, options: list[str], case: bytes, runs: list[Row]) -> list[Row]:
    motions = {path: client.scatter([read_motion(path)], hash=False)[0] for path in {run["input"] for run in runs}}
    tasks = [client.submit(run_one, command, options, case, run, motions[run["input"]], retries=1) for run in runs]
    return [run | {"status": "failed", "message": str(task.exception())} if task.exception() else task.result()
            for run, task in zip(runs, tasks)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("case")
    parser.add_argument("--table", required=True)
    parser.add_argument("--input", help="the motion of rows that name none")
    parser.add_argument("--output", type=Path, required=True)
    parser.add_argument("--scheduler", help="the address of a scheduler; by default a local cluster is started")
    parser.add_argument("--rodfmu", default="rodfmu", help="the command, here and on the workers")
    options, passed_on = parser.parse_known_args()
    command = os.path.abspath(options.rodfmu) if os.path.isfile(options.rodfmu) else options.rodfmu

    try:
        shared_input = ["--input", options.input] if options.input else []
        runs = call_sweep(command, [options.case, "--table", options.table, *shared_input, *passed_on, "--list"])
        # As TOML the case is one file, whatever a MoorDyn input refers to.
        case = subprocess.run([command, "convert", options.case], stdout=subprocess.PIPE, check=True).stdout
    except (OSError, RuntimeError) as error:
        print(error, file=sys.stderr)
        return 2

    with Client(options.scheduler) if options.scheduler else Client(dashboard_address=None, threads_per_worker=1) as client:
        rows = run_all(client, command, passed_on, case, runs)

    partial = options.output.with_suffix(".partial" + options.output.suffix)
    with open(partial, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(sorted(rows, key=len)[-1]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
    partial.replace(options.output)
    failed = sum(row["status"] != "ok" for row in rows)
    print(f"Wrote {options.output}: {len(rows)} runs, {failed} failed.")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
