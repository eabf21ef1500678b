#!/usr/bin/env python3
"""Draws fresh scenarios of the kinds in bench/wild and bench/mixed.

    generate.py OUT_DIR COUNT [SEED [KIND...]]

Kinds: gates, islands, rings, swarm, tight, mixed. They come by turns, and a seed fixes them all.
"""
import json
import math
import random
import sys
from pathlib import Path

SPEEDS = [[10], [8, 14], [6, 11, 18], [5, 9, 15, 24]]


def table(ranges, speeds, probability):
    """A model that ends at 0, and hears a faster vessel farther: probability(range, loudness to 1)."""
    curve = lambda speed: [round(probability(km, math.sqrt(speed / speeds[-1])), 6) for km in ranges[:-1]] + [0]
    return {"type": "table", "range": ranges, "probability": {str(speed): curve(speed) for speed in speeds}}


def receiver(draw, reach, speeds):
    half, power = reach * draw.uniform(0.18, 0.3), draw.uniform(2.5, 4)
    fading = lambda km, loud: 0.95 * (1 - km / reach) / (1 + (km / (half * loud)) ** power)
    return table([round(reach * i / 12, 5) for i in range(13)], speeds, fading)


def convergence_zones(draw, first, width, speeds):
    bell = lambda km, at: math.exp(-((km - at) / width) ** 2)
    core = first * draw.uniform(0.1, 0.25)
    rings = lambda km, loud: loud * (0.9 * math.exp(-(km / core) ** 2) + 0.5 * bell(km, first) + 0.25 * bell(km, 2 * first))
    return table([round(i * width / 2, 5) for i in range(int(4 * first / width) + 10)], speeds, rings)


def scatter(draw, size, count, model):
    return [{"at": [round(draw.uniform(0, side), 3) for side in size], "model": model} for _ in range(count)]


def line(draw, size, x, spacing, model):
    """Receivers from the south side to the north, a little out of line and unevenly spaced."""
    slant, sensors, y = draw.uniform(-0.15, 0.15), [], -spacing / 2
    while y < size[1] + spacing:
        sensors.append({"at": [round(x + slant * (y - size[1] / 2) + draw.gauss(0, 0.05 * spacing), 3), round(y, 3)], "model": model})
        y += spacing * draw.uniform(0.85, 1.15)
    return sensors


def island(draw, size):
    radius = draw.uniform(1.5, 0.09 * min(size))
    x, y = draw.uniform(0.18, 0.82) * size[0], draw.uniform(0, size[1])
    angles = [2 * math.pi * (i + 0.8 * draw.random()) / 9 for i in range(9)]
    corners = [(radius * draw.uniform(0.5, 1), angle) for angle in angles]
    return {"polygon": [[round(x + out * math.cos(angle), 3), round(y + out * math.sin(angle), 3)] for out, angle in corners]}


def gates(draw, size, speeds):
    reach, lines = draw.uniform(0.6, 1.6), draw.randint(1, 3)
    first, apart = size[0] * draw.uniform(0.15, 0.4), size[0] * draw.uniform(0.05, 0.22)
    sensors = [s for i in range(lines) for s in line(draw, size, first + i * apart, reach * draw.uniform(0.7, 1.1), "m")]
    return {"models": {"m": receiver(draw, reach, speeds)}, "sensors": sensors}


def islands(draw, size, speeds):
    return {**tight(draw, size, speeds), "noGo": [island(draw, size) for _ in range(draw.randint(10, 30))]}


def rings(draw, size, speeds):
    model = convergence_zones(draw, draw.uniform(10, 20), draw.uniform(0.6, 1.5), speeds)
    return {"models": {"m": model}, "sensors": scatter(draw, size, draw.randint(6, 14), "m")}


def swarm(draw, size, speeds):
    return {"models": {"m": receiver(draw, 5, speeds)}, "sensors": scatter(draw, size, int(size[0] * size[1] / draw.uniform(8, 14)), "m")}


def tight(draw, size, speeds):
    return {"models": {"m": receiver(draw, draw.uniform(20, 35), speeds)}, "sensors": scatter(draw, size, draw.randint(8, 25), "m")}


def mixed(draw, size, speeds):
    buoys = line(draw, size, size[0] * draw.uniform(0.3, 0.7), draw.uniform(5, 9), "buoy") + scatter(draw, size, draw.randint(5, 40), "buoy")
    return {"models": {"buoy": receiver(draw, draw.uniform(8, 16), speeds), "array": convergence_zones(draw, draw.uniform(25, 35), 4, speeds)},
            "sensors": buoys + scatter(draw, size, draw.randint(1, 4), "array")}


KINDS = {kind.__name__: kind for kind in [gates, islands, rings, swarm, tight, mixed]}


def scenario(kind, draw):
    size, speeds = [draw.randint(60, 160), draw.randint(50, 90)], draw.choice(SPEEDS)
    start = [round(draw.uniform(0, 0.04) * size[0], 2), round(draw.uniform(0, size[1]), 2)]
    goal = [round(draw.uniform(0.96, 1) * size[0], 2), round(draw.uniform(0, size[1]), 2)]
    slack = draw.uniform(1.002, 1.05) if kind == "tight" else 1.08 * math.exp(draw.random() ** 2)
    return {"format": "transit-scenario/1", "region": {"min": [0, 0], "max": size}, "start": start, "goal": goal, "speeds": speeds,
            "timeLimit": round(slack * math.dist(start, goal) / speeds[-1], 4), **KINDS[kind](draw, size, speeds)}


def write(folder, count, seed=1, kinds=tuple(KINDS)):
    """Writes the scenarios, and returns their files."""
    folder.mkdir(parents=True, exist_ok=True)
    files = [folder / f"{kinds[i % len(kinds)]}{i:04}.json" for i in range(count)]
    for i, file in enumerate(files):
        file.write_text(json.dumps(scenario(kinds[i % len(kinds)], random.Random(f"{seed} {i}"))))
    return files


if __name__ == "__main__":
    if len(sys.argv) < 3 or not set(sys.argv[4:]) <= set(KINDS):
        sys.exit(__doc__)
    write(Path(sys.argv[1]), int(sys.argv[2]), int((sys.argv[3:] or [1])[0]), sys.argv[4:] or tuple(KINDS))
