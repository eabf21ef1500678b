#!/usr/bin/env python3
"""Times one scenario as a whole process, Transit against the peer, and gives peak resident memory.

    startup.py [ROUNDS]

The two run in turn on a few scenarios of bench/paper, after one run each that is not counted.
Exits 1 if Transit's median is over the peer's or its memory reaches 300 MB.
"""
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

BENCH = Path(__file__).resolve().parent
MOST_RATIO = 1.0
MOST_MEGABYTES = 300


def measure(command):
    """Returns a process's wall seconds and its peak resident megabytes."""
    began = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - began
    if status != 0:
        sys.exit(f"failed: {' '.join(map(str, command))}")
    return seconds, usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)


def commands(scenario, scratch):
    suite = scratch / scenario.stem
    suite.mkdir()
    shutil.copy(scenario, suite)
    return {
        "transit": [BENCH.parent / "bin/transit", "plan", scenario, "--no-bound", "--out-dir", scratch / "ours"],
        "peer": [sys.executable, BENCH / "peer/peer.py", suite, scratch / "peer"],
    }


def main(rounds):
    scenarios = sorted((BENCH / "paper").glob("*.json"))
    runs = {"transit": [], "peer": []}
    with tempfile.TemporaryDirectory() as scratch:
        # Evenly spread, and offset so that the four time limits of a layout all come up.
        chosen = [scenarios[(i * len(scenarios) // rounds + i % 4) % len(scenarios)] for i in range(rounds)]
        pairs = [commands(scenario, Path(scratch)) for scenario in dict.fromkeys(chosen)]
        for command in pairs[0].values():
            measure(command)
        for pair in pairs:
            for name, command in pair.items():
                runs[name].append(measure(command))
    median = {name: statistics.median(seconds for seconds, _ in taken) for name, taken in runs.items()}
    peak = {name: max(megabytes for _, megabytes in taken) for name, taken in runs.items()}
    for name in runs:
        print(f"{name:8} median {median[name]:.2f} s, peak {peak[name]:.0f} MB resident")
    ratio = median["transit"] / median["peer"]
    print(f"whole process: {ratio:.2f} times the peer's (at most {MOST_RATIO}), {len(pairs)} scenarios")
    return 0 if ratio <= MOST_RATIO and peak["transit"] < MOST_MEGABYTES else 1


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 10))
