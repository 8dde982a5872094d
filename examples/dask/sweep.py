"""Do the runs of rodfmu sweep, or with --check those of rodfmu check, on dask.distributed.

rodfmu plans the runs, guards the files, writes each finished row and resumes, just as on one machine. This script only carries its
jobs to the workers and their answers back. Each worker needs the rodfmu command, but no shared disk.
All other arguments, such as the case, --table, --vary and --stop-time, go to rodfmu.
"""
import argparse
import csv
import json
import os
import signal
import subprocess
import sys
import warnings
import zlib
from contextlib import suppress
from itertools import dropwhile
from typing import IO, Any, Optional

INTERRUPTED = 130


def unpack(motion: bytes) -> str:
    """Runs on a worker."""
    return zlib.decompress(motion).decode("utf-8")


def work(command: str, job: str, motion: str) -> str:
    """Runs on a worker."""
    done = subprocess.run([command, "work"], input=job + motion, capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        raise RuntimeError(done.stderr.strip() or f"rodfmu work ended with exit code {done.returncode}.")
    return done.stdout


class Cluster:
    """Takes the lines that rodfmu prints for its workers, and writes their answers."""

    def __init__(self, scheduler: Optional[str], command: str, answers: IO[str]) -> None:
        # Imported this late, so that bad input is refused at once.
        from distributed import Client

        self.client = Client(scheduler) if scheduler else Client(dashboard_address=None, threads_per_worker=1)
        self.command = command
        self.answers = answers
        self.motions: dict[Optional[str], Any] = {None: ""}
        self.tasks: dict[Any, int] = {}
        if not self.client.nthreads():
            print(f"{scheduler} has no worker yet. The runs wait for one.", file=sys.stderr, flush=True)

    def take(self, line: str) -> None:
        request = json.loads(line)
        if "motion" in request:
            self.motions[request["motion"]] = self.share(line)
            return
        task = self.client.submit(work, self.command, line, self.motions[request["input"]], retries=1, pure=False)
        self.tasks[task] = request["job"]
        task.add_done_callback(self.answer)

    def share(self, motion: str) -> Any:
        """The scheduler keeps a task and repeats it if its worker is lost. Scattered data dies with its worker, and needs one at once."""
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", message="Sending large graph|Large object")
            return self.client.submit(unpack, zlib.compress(motion.encode("utf-8"), 1), pure=False)

    def answer(self, task: Any) -> None:
        job = self.tasks.pop(task)
        try:
            line = task.result()
        except BaseException as error:  # A cancelled task raises no Exception.
            line = json.dumps({"job": job, "error": f"The worker failed: {error}"}) + "\n"
        with suppress(OSError, ValueError):  # rodfmu has ended, and has said why.
            self.answers.write(line)
            self.answers.flush()


def serve(driver: "subprocess.Popen[str]", scheduler: Optional[str], command: str) -> None:
    assert driver.stdin and driver.stdout
    cluster = None
    for line in driver.stdout:
        if line.startswith(('{"job":', '{"motion":')):
            cluster = cluster or Cluster(scheduler, command, driver.stdin)
            cluster.take(line)
        else:
            print(line, end="", flush=True)
    if cluster and driver.wait() != INTERRUPTED:
        cluster.client.close()


def summarise(output: str) -> None:
    csv.field_size_limit(2**31 - 1)
    with open(output, newline="", encoding="utf-8") as file:
        # A user's titles may stand above the heading, and rows of earlier sweeps have no number.
        rows = csv.DictReader(dropwhile(lambda line: not line.startswith("run,name,"), file))
        statuses = [row["status"] for row in rows if row["run"].isdigit()]
    print(f"Wrote {output}: {len(statuses)} runs, {len(statuses) - statuses.count('ok')} failed.")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("--check", action="store_true", help="run rodfmu check in place of rodfmu sweep")
    parser.add_argument("--output", "-o", help="the CSV file with a row for each run")
    parser.add_argument("--scheduler", help="the address of a scheduler; by default a local cluster is started")
    parser.add_argument("--rodfmu", default="rodfmu", help="the command, here and on the workers")
    options, passed_on = parser.parse_known_args()
    command = os.path.abspath(options.rodfmu) if os.path.isfile(options.rodfmu) else options.rodfmu
    output = ["--output", options.output] if options.output else []
    arguments = [command, "check" if options.check else "sweep", *passed_on, *output, "--delegate"]
    try:
        driver = subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")
    except OSError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2

    def interrupt(*_: object) -> None:
        driver.terminate()
        driver.wait()
        # Closing the cluster in order takes seconds. Local workers end by themselves with this process.
        os._exit(INTERRUPTED)

    signal.signal(signal.SIGINT, interrupt)
    signal.signal(signal.SIGTERM, interrupt)
    try:
        serve(driver, options.scheduler, command)
    except (OSError, ImportError) as error:
        print(f"error: {error}", file=sys.stderr)
        driver.terminate()
        driver.wait()
        return 2

    code = driver.wait()
    if code in (0, 1) and options.output and os.path.isfile(options.output) and "--json" not in passed_on:
        summarise(options.output)
    return code


if __name__ == "__main__":
    sys.exit(main())
