#!/usr/bin/python3
"""Checks a plan of scotland.json with opaque land, sharing no code with Transit.

    bench/earth/shadows.py PLAN GRID

It samples the route densely, and follows each line of sight through the grid's own cells, with GDAL and PROJ.
Prints the plan's exposure and its own, which is good to about 1e-3.
"""
import json
import sys

import numpy as np
from osgeo import gdal
from pyproj import Geod, Transformer
from scipy.interpolate import PchipInterpolator

STEP_M, LEAST_DEPTH_M = 2, 20


def is_blocked(blocking, column0, row0, column1, row1):
    """Whether a line, in the grid's own units, passes from a clear cell into one that blocks."""
    sides = [(np.arange(np.ceil(min(a, b)), max(a, b)) - a) / (b - a) for a, b in [(column0, column1), (row0, row1)]]
    cuts = np.unique(np.concatenate([[0, 1], *sides]))
    along = (cuts[1:] + cuts[:-1]) / 2
    land = blocking[(row0 + along * (row1 - row0)).astype(int), (column0 + along * (column1 - column0)).astype(int)]
    return (land[1:] & ~land[:-1]).any()


def exposure(plan, path):
    grid, earth = gdal.Open(path), Geod(ellps="WGS84")
    band = grid.GetRasterBand(1)
    depths = band.ReadAsArray()
    blocking = (depths != band.GetNoDataValue()) & (depths < LEAST_DEPTH_M)
    to_grid = Transformer.from_crs("EPSG:4326", grid.GetProjection(), always_xy=True)
    west, width, _, north, _, height = grid.GetGeoTransform()
    scenario, total = plan["scenario"], 0.0
    for leg in plan["legs"]:
        course, _, length = earth.inv(*leg["from"], *leg["to"])
        count = int(length / STEP_M) + 1
        ones = np.ones(count)
        lon, lat, _ = earth.fwd(leg["from"][0] * ones, leg["from"][1] * ones, course * ones, (np.arange(count) + 0.5) * length / count)
        x, y = to_grid.transform(lon, lat)
        unseen = ones.copy()
        for sensor in scenario["sensors"]:
            model = {**scenario["models"][sensor["model"]], **sensor.get("settings", {})}
            curve = min(model["probability"].items(), key=lambda item: abs(float(item[0]) - leg["speed"]))[1]
            km = earth.inv(sensor["at"][0] * ones, sensor["at"][1] * ones, lon, lat)[2] / 1000
            near = km < model["range"][-1]
            x0, y0 = to_grid.transform(*sensor["at"])
            enters = np.array([is_blocked(blocking, (x0 - west) / width, (y0 - north) / height, (x1 - west) / width, (y1 - north) / height)
                               for x1, y1 in zip(x[near], y[near])], bool)
            unseen[near] *= 1 - PchipInterpolator(model["range"], curve)(km[near]) * ~enters
        total += (1 - unseen).mean() * length / 1000 / leg["speed"]
    return total


if __name__ == "__main__":
    with open(sys.argv[1]) as file:
        given = json.load(file)
    print(given["exposure"], exposure(given, sys.argv[2]))
