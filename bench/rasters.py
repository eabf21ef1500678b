"""Writes a planar scenario again, with its sensors' combined field as a background raster for each speed."""
import json

import numpy as np
from scipy.io import netcdf_file

import referee


def write(source, folder, steps):
    """Writes the scenario and a NetCDF file that crosses the region in so many steps, and returns the scenario's path."""
    scenario = json.loads(source.read_text())
    (west, south), (east, north) = scenario["region"]["min"], scenario["region"]["max"]
    # The outermost centres lie on the region's edges, along which routes often run: a raster is level beyond them.
    cells = steps + 1
    x, y = np.linspace(west, east, cells), np.linspace(south, north, cells)
    folder.mkdir(parents=True, exist_ok=True)
    with netcdf_file(folder / f"{source.stem}.nc", "w") as grid:
        for axis, values in [("x", x), ("y", y)]:
            grid.createDimension(axis, cells)
            grid.createVariable(axis, "d", [axis])[:] = values
        for speed in scenario["speeds"]:
            miss = np.ones((cells, cells), "f")
            for sensor in scenario["sensors"]:
                curve = referee.profile(scenario["models"][sensor["model"]], speed)
                miss *= 1 - curve(np.hypot(x - sensor["at"][0], y[:, None] - sensor["at"][1]))
            grid.createVariable(f"p{speed}", "f", ["y", "x"])[:] = 1 - miss
    model = {"type": "raster", "file": f"{source.stem}.nc", "variable": {str(s): f"p{s}" for s in scenario["speeds"]}}
    path = folder / source.name
    path.write_text(json.dumps({**scenario, "models": {"field": model}, "sensors": [], "background": ["field"]}))
    return path
