#!/usr/bin/env python3
"""Sails the plans of the two passages here again, sharing no code with Transit. Needs numpy and scipy.

    bench/passages/check.py PLANS

It reads the forecast with SciPy and the AIS reports with csv, from ../shared/data beside the checkout. Positions are
points in space on WGS 84, and a leg is its chord lifted to the surface, which is within millimetres of the geodesic.
"""
import csv
import json
import sys
from collections import defaultdict
from datetime import datetime
from pathlib import Path

import numpy as np
from scipy.interpolate import RegularGridInterpolator
from scipy.io import netcdf_file

HERE = Path(__file__).resolve().parent
sys.dont_write_bytecode = True
sys.path.insert(0, str(HERE.parent))
import referee

RADIUS_KM, ECCENTRICITY2 = 6378.137, 6.69437999014e-3
SAMPLES = 4000
TOUCH_DEGREES = 1e-7


def in_space(positions):
    lon, lat = np.radians(np.asarray(positions, float)).T
    normal = RADIUS_KM / np.sqrt(1 - ECCENTRICITY2 * np.sin(lat) ** 2)
    return np.stack([normal * np.cos(lat) * np.cos(lon), normal * np.cos(lat) * np.sin(lon), normal * (1 - ECCENTRICITY2) * np.sin(lat)], -1)


def lifted(points):
    """The positions above points that lie a little under the surface, along its normal."""
    level = np.hypot(points[:, 0], points[:, 1])
    lat = np.arctan2(points[:, 2], (1 - ECCENTRICITY2) * level)
    for _ in range(3):
        normal = RADIUS_KM / np.sqrt(1 - ECCENTRICITY2 * np.sin(lat) ** 2)
        lat = np.arctan2(points[:, 2] + ECCENTRICITY2 * normal * np.sin(lat), level)
    return np.degrees(np.stack([np.arctan2(points[:, 1], points[:, 0]), lat], 1))


def hours_after(departure, text):
    return (datetime.fromisoformat(text) - datetime.fromisoformat(departure.rstrip("Z"))).total_seconds() / 3600


def forecast(scenario):
    """The current in km/h east and north by positions and hours; NaN in a cell that lacks a corner."""
    if "current" not in scenario:
        return lambda positions, hours: np.zeros_like(positions)
    with netcdf_file(HERE / scenario["current"]["file"], mmap=False) as file:
        values = {name: np.array(variable[:], float) for name, variable in file.variables.items()}
        epoch = file.variables["time"].units.decode().removeprefix("hours since ")
    flow = np.stack([values["water_u"], values["water_v"]], -1)
    axes = values["time"] + hours_after(scenario["departure"], epoch), values["lat"], values["lon"]
    grid = RegularGridInterpolator(axes, np.where(flow == 999, np.nan, 3.6 * flow), bounds_error=False)
    return lambda positions, hours: grid(np.c_[hours, positions[:, ::-1]])


def sensors(scenario):
    """Each sensor's model, and its fixes as rows of hours, longitude and latitude."""
    for sensor in scenario["sensors"]:
        vessels = defaultdict(list)
        if "at" in sensor:
            vessels[""].append([0, *sensor["at"]])
        else:
            with open(HERE / sensor["track"]) as file:
                for row in csv.DictReader(file):
                    vessels[row["MMSI"]].append([hours_after(scenario["departure"], row["BaseDateTime"]), float(row["LON"]), float(row["LAT"])])
        yield from ((scenario["models"][sensor["model"]], np.array(sorted(fixes))) for fixes in vessels.values())


def cross(a, b):
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def is_hidden(scenario, origins, positions):
    """Whether each sight line enters an opaque area. One that begins inside sees out."""
    hidden, sight = np.zeros(len(positions), bool), positions - origins
    for ring in (np.array(area["polygon"], float) for area in scenario.get("noGo", []) if area.get("opaque")):
        ring = ring if cross(ring, np.roll(ring, -1, 0)).sum() > 0 else ring[::-1]
        for a, b in zip(ring, np.roll(ring, -1, 0)):
            hidden |= ((cross(sight, a - origins) > 0) & (cross(sight, b - origins) < 0)
                       & (cross(b - a, origins - a) < 0) & (cross(b - a, positions - a) > TOUCH_DEGREES * np.hypot(*(b - a))))
    return hidden


def is_aground(scenario, positions):
    """Whether a position lies in an area, and so do its near neighbours."""
    offsets = TOUCH_DEGREES * np.array([[1, 0], [-1, 0], [0, 1], [0, -1]])
    return any(all(referee.inside(position + offset, area["polygon"]) for offset in offsets)
               for area in scenario.get("noGo", []) for position in positions)


def sail(scenario, legs):
    """The exposure and the hours, which are NaN if a leg cannot be sailed, and whether it runs aground."""
    current, watchers, now, exposure, aground = forecast(scenario), list(sensors(scenario)), 0.0, 0.0, False
    for leg in legs:
        a, b = in_space([leg["from"], leg["to"]])
        marks = lifted(a + np.linspace(0, 1, 2 * SAMPLES + 1)[:, None] * (b - a))
        positions, ways = marks[1::2], np.diff(in_space(marks[::2]), axis=0)
        lon, lat = np.radians(positions).T
        east = ways[:, 1] * np.cos(lon) - ways[:, 0] * np.sin(lon)
        north = ways[:, 2] * np.cos(lat) - np.sin(lat) * (ways[:, 0] * np.cos(lon) + ways[:, 1] * np.sin(lon))
        km, steps = np.hypot(east, north), np.full(SAMPLES, leg["duration"] / SAMPLES)
        for _ in range(30 if leg["speed"] else 0):  # Picard's iteration for the time at each point
            flow, course = current(positions, now + np.cumsum(steps) - steps / 2), np.c_[east, north] / km[:, None]
            ground = (flow * course).sum(1) + np.sqrt(leg["speed"] ** 2 - cross(course, flow) ** 2)
            steps = km / np.where(ground > 0, ground, np.nan)
        hours, unseen = now + np.cumsum(steps) - steps / 2, np.ones(SAMPLES)
        for model, fixes in watchers:
            origins = np.stack([np.interp(hours, fixes[:, 0], fixes[:, i]) for i in (1, 2)], 1)
            ranges = np.linalg.norm(in_space(positions) - in_space(origins), axis=1)
            unseen *= 1 - referee.profile(model, leg["speed"])(ranges) * ~is_hidden(scenario, origins, positions)
        exposure, now, aground = exposure + (1 - unseen) @ steps, now + steps.sum(), aground or is_aground(scenario, positions[::8])
    return exposure, now, aground


def judge(plans):
    """For each passage: whether its plan is legal, and by how many percent its time and exposure differ."""
    for path in sorted(HERE.glob("*.json")):
        scenario, plan = json.loads(path.read_text()), json.loads(Path(plans, path.stem + ".plan.json").read_text())
        legs = plan["legs"]
        exposure, hours, aground = sail(scenario, legs)
        joined = [scenario["start"], *(leg["to"] for leg in legs)] == [*(leg["from"] for leg in legs), scenario["goal"]]
        legal = joined and not aground and hours <= scenario["timeLimit"] * (1 + 1e-5) and all(leg["speed"] in scenario["speeds"] for leg in legs)
        yield {"name": path.stem, "legal": legal, "time": 100 * abs(plan["time"] / hours - 1), "exposure": 100 * abs(plan["exposure"] / exposure - 1)}


if __name__ == "__main__":
    for row in judge(sys.argv[1]):
        print(f"{row['name']:12}{'legal' if row['legal'] else 'ILLEGAL'}; time differs by {row['time']:.5f}%, exposure by {row['exposure']:.5f}%")
