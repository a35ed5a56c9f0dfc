"""Times two builds side by side, on Linux. Each is a checkout in which packaging/build.sh has run.

    python3 src/test/python/compare.py launch|commands|drag OLD NEW [--runs N]

The builds take turns, so a change in the machine's speed falls on both. See assets/docs/performance.md.
"""

import argparse
import contextlib
import mmap
import os
import statistics
import struct
import subprocess
import tempfile
import time
from pathlib import Path

IMAGE = "target/installer/dbrr-explorer"
COMMANDS = [
    "solve --example enz",
    "solve --example enz --json",
    "pattern --example enz",
    "dispersion --example enz",
    "poles --example enz",
    "export --example enz -o enz.dbrr",
    "export --example enz -o enz.ffd",
    "map",
    "design --freq 20GHz --directivity 20dBi --mu 1",
    "examples",
    "--help",
]
# The screen is read at every 8th pixel of every 8th row, which takes well under a millisecond.
STRIDE = 8
POLL_SECONDS = 0.01
# The window is finished when it has been still for this long.
STILL_SECONDS = 3
# A frame is complete when it is this close to the finished one. One missing plot is over 1 % of the samples.
MAX_DIFFERENCE = 0.001
# The wave in the sketch moves for seconds after the start, so the lower left corner that holds it is not read.
SKETCH_TOP = 400
SKETCH_RIGHT = 320


@contextlib.contextmanager
def running(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


@contextlib.contextmanager
def display(folder):
    """Starts an X server with a window manager, and gives the environment that selects it."""
    server = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp", "-noreset", "-fbdir", folder]
    with running(server, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as xvfb:
        environment = dict(os.environ, DISPLAY=":" + xvfb.stdout.readline().strip(), NO_AT_BRIDGE="1")
        with running(["openbox", "--sm-disable"], env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL):
            time.sleep(1)
            yield environment


def sample(screen):
    """The green of a grid of pixels, from Xvfb's screen in the XWD format."""
    header = struct.unpack_from(">25I", screen)
    height, row_bytes, start = header[5], header[12], header[0] + 12 * header[19]
    rows = ((start + 1 + y * row_bytes, SKETCH_RIGHT if y >= SKETCH_TOP else 0) for y in range(0, height, STRIDE))
    return b"".join(screen[row + 4 * left : row + row_bytes - 1 : 4 * STRIDE] for row, left in rows)


def processor_seconds(process):
    """User and system time so far, with that of finished children, from proc(5)."""
    fields = Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()
    return sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")


def first_frame(build, screen, environment):
    """Seconds, and seconds of processor time, from the launch until the screen shows the finished window."""
    time.sleep(0.5)
    frames = [(0, 0, sample(screen))]
    with tempfile.TemporaryDirectory() as settings:
        start = time.monotonic()
        with running([build / IMAGE / "bin/dbrr-explorer"], env=dict(environment, XDG_CONFIG_HOME=settings)) as program:
            # An empty window has only a few shades.
            while len(set(frames[-1][2])) < 64 or time.monotonic() - start < frames[-1][0] + STILL_SECONDS:
                if program.poll() is not None:
                    raise SystemExit(f"{build} ended with status {program.returncode}.")
                time.sleep(POLL_SECONDS)
                pixels = sample(screen)
                if pixels != frames[-1][2]:
                    frames.append((time.monotonic() - start, processor_seconds(program.pid), pixels))
    last = frames[-1][2]
    return next(f[:2] for f in frames if sum(a != b for a, b in zip(f[2], last)) <= MAX_DIFFERENCE * len(last))


def whole_process(command, folder):
    before, start = os.times(), time.monotonic()
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.monotonic() - start, sum(os.times()[2:4]) - sum(before[2:4])


def report(name, measure, builds, runs):
    """Prints the medians. A first round, which fills the disk cache, is not counted."""
    rounds = [[measure(build) for build in builds] for _ in range(runs + 1)][1:]
    cells = []
    for clock, title in enumerate(["elapsed", "processor"]):
        old, new = (statistics.median(each[build][clock] for each in rounds) for build in range(2))
        cells.append(f"{title} {old:.3f} -> {new:.3f} s ({new / old - 1:+4.0%})")
    print(*cells, name, sep="   ", flush=True)


def launch(builds, runs, folder):
    with display(folder) as environment, open(Path(folder, "Xvfb_screen0"), "rb") as file:
        screen = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        report("first complete frame", lambda build: first_frame(build, screen, environment), builds, runs)


def commands(builds, runs, folder):
    forms = {
        "dbrr": lambda build: [build / IMAGE / "bin/dbrr-explorer"],
        "java -jar": lambda build: ["java", "-jar", build / "target/dbrr-explorer.jar"],
    }
    for name, form in forms.items():
        for words in COMMANDS:
            report(f"{name} {words}", lambda build: whole_process(form(build) + words.split(), folder), builds, runs)


def drag_command(build, folder):
    """The build's own DragBenchmark on its runtime, with its launcher's options and class path before the tests'."""
    lib = build / IMAGE / "lib"
    settings = (lib / "app/dbrr-explorer.cfg").read_text().replace("$APPDIR", str(lib / "app"))
    pairs = [line.partition("=")[::2] for line in settings.splitlines()]
    options = [value for key, value in pairs if key == "java-options"]
    libraries = Path(folder, "libraries")
    plugin = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1"
    subprocess.run(["mvn", "-B", "-q", plugin + ":build-classpath", f"-Dmdep.outputFile={libraries}"], cwd=build, check=True)
    path = [value for key, value in pairs if key == "app.classpath"]
    path += [str(build / "target/test-classes"), libraries.read_text().strip()]
    return [lib / "runtime/bin/java", *options, "-cp", ":".join(path), "dbrr.ui.DragBenchmark"]


def drag(builds, runs, folder):
    benchmarks = [(build, drag_command(build, folder)) for build in builds]
    with display(folder) as environment:
        for build, command in benchmarks * runs:
            print(build, flush=True)
            subprocess.run(command, env=environment, check=True)


def main():
    measurements = {"launch": launch, "commands": commands, "drag": drag}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("measurement", choices=measurements)
    parser.add_argument("builds", nargs=2, type=lambda name: Path(name).resolve())
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        measurements[arguments.measurement](arguments.builds, arguments.runs, folder)


if __name__ == "__main__":
    main()
