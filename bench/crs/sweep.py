#!/usr/bin/python3
"""Compares where Transit and PROJ put points, in every EPSG system and in common PROJ strings.

Each system must be right to 5 m, warned of, or refused. The exit code is 1 if one is not.
Needs GDAL's Python bindings, and a build of Transit.

  sweep.py                 every code, by its number and as three kinds of .prj; then the strings
  sweep.py --sample 100    as many codes at random, and the strings
  sweep.py --findings      rewrites the list of rough datums and misstated codes; build again after
"""
import argparse
import collections
import itertools
import math
import os
import random
import re
import shelve
import subprocess
import sys
import zipfile
from pathlib import Path

from osgeo import gdal, osr

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
FINDINGS = ROOT / "transit.formats/src/main/resources/transit/formats/geo/sweep-findings.txt"
TOLERANCE = 5
FORMS = {"code": None, "ESRI WKT": "WKT1_ESRI", "OGC WKT 1": "WKT1", "WKT 2": "WKT2_2019"}

gdal.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
# Unlike PROJ, GDAL would put another system in the place of a deprecated one.
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")


def system(text):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


EARTH = system("EPSG:4326")


def metres(a, b):
    east = ((a[0] - b[0] + 180) % 360 - 180) * math.cos(math.radians(a[1]))
    return 111_200 * math.hypot(east, a[1] - b[1])


def lattice(west, south, east, north, side):
    """The middles of side x side cells of a box."""
    shares = [(i + 0.5) / side for i in range(side)]
    width = (east - west) % 360 or 360
    return [((west + width * u + 180) % 360 - 180, south + (north - south) * v)
            for u, v in itertools.product(shares, shares)]


class Reference:
    """What PROJ makes of some positions in a system: a list of (x, y, lon, lat)."""

    def __init__(self, crs, positions, earth=EARTH):
        there = osr.CoordinateTransformation(earth, crs)
        back = there.GetInverse()
        self.points = []
        for position in positions:
            try:
                own = there.TransformPoint(*position)[:2]
                again = back.TransformPoint(*own)[:2]
            except RuntimeError:
                continue
            # Where PROJ does not undo itself, as where two of its shifts meet, it is no reference.
            if all(map(math.isfinite, own + again)) and metres(position, again) < 1:
                self.points.append(own + again)
        self.metres_per_unit = 111_200 if crs.IsGeographic() else crs.GetLinearUnits()
        self.wraps = crs.IsGeographic()

    def miss(self, answers):
        """The most metres by which Transit differs, either way. A point that it refuses is None."""
        misses = []
        for point, answer in zip(self.points, answers):
            if answer == "outside":
                return None
            lon, lat, x, y = map(float, answer.split())
            own = (metres((x, y), point) if self.wraps
                   else self.metres_per_unit * math.hypot(x - point[0], y - point[1]))
            # A map may stretch lengths, so the way onto it gets four times the room.
            misses.append(max(metres((lon, lat), point[2:]), own / 4))
        return max(misses, default=0)


def ask(cases, classpath):
    """Transit's (state, miss or reason) for each (text, reference)."""
    lines = ["\t".join([text] + [" ".join(map(repr, point)) for point in reference.points])
             for text, reference in cases]
    out = subprocess.run(["java", "-Dfile.encoding=UTF-8", "-cp", classpath, HERE / "Place.java"],
                         input="\n".join(lines), encoding="utf-8", stdout=subprocess.PIPE,
                         check=True).stdout.splitlines()
    assert len(out) == len(cases)
    for (_, reference), line in zip(cases, out):
        state, *rest = line.split("\t")
        yield state, rest[0] if state == "refused" else reference.miss(rest)


def verdict(state, miss):
    if state == "refused" or miss is None:
        return "refused"
    return "warned" if state == "warned" else "right" if miss <= TOLERANCE else "WRONG"


def listed(classpath):
    """The name and the PROJ string of each code in Transit's table."""
    for jar in classpath.split(os.pathsep):
        if zipfile.is_zipfile(jar) and "proj4/nad/epsg" in zipfile.ZipFile(jar).namelist():
            table = zipfile.ZipFile(jar).read("proj4/nad/epsg").decode()
            return {int(code): (name, text)
                    for name, code, text in re.findall(r"# (.*)\n<(\d+)> (.*?) *<>", table)}
    sys.exit("Transit is not built")


def references(codes):
    """The horizontal system of each code that PROJ can use, and points over its area of use."""
    for code in codes:
        try:
            crs = system(f"EPSG:{code}")
            area = crs.GetAreaOfUse()
            flat = crs.Clone()
            flat.DemoteTo2D()
            if area and (flat.IsProjected() or flat.IsGeographic()):
                positions = lattice(area.west_lon_degree, area.south_lat_degree,
                                    area.east_lon_degree, area.north_lat_degree,
                                    9 if flat.IsGeographic() else 3)
                yield code, crs, flat, positions
        except RuntimeError:
            continue


def recalled(cache, code, crs, positions):
    """A code's reference, if PROJ gives one. Its search for a datum's shift is the slow part."""
    if str(code) not in cache:
        try:
            cache[str(code)] = Reference(crs, positions)
        except RuntimeError:
            cache[str(code)] = None
    reference = cache[str(code)]
    return reference if reference and reference.points else None


def code_cases(codes, cache):
    for code, crs, flat, positions in references(codes):
        reference = recalled(cache, code, flat, positions)
        for form in FORMS if reference else []:
            try:
                text = crs.ExportToWkt([f"FORMAT={FORMS[form]}"]) if FORMS[form] else f"EPSG:{code}"
            except RuntimeError:
                continue
            yield form, code, text.replace("\n", " "), reference


def string_cases():
    for line in (HERE / "strings.txt").read_text().splitlines():
        if line and not line.startswith("#"):
            expected, lon, lat, reach, text = line.split(maxsplit=4)
            lon, lat, reach = float(lon), float(lat), float(reach)
            positions = lattice(lon - reach, lat - reach, lon + reach, lat + reach, 4)
            if expected != "right":
                yield expected, text, Reference(EARTH, [])
            else:
                reference = Reference(system(text), positions)
                assert reference.points, text
                yield expected, text, reference


def write_findings(table, classpath, cache):
    """Tells a misstated code from a rough datum, by comparing once more without the datum."""
    systems = {code: (flat, positions) for code, _, flat, positions in references(table)
               if recalled(cache, code, flat, positions)}
    whole = ask([(table[code][1], cache[str(code)]) for code in systems], classpath)
    # The margin is for points between those that are tried.
    misses = {code: miss for code, (state, miss) in zip(systems, whole)
              if state != "refused" and (miss is None or miss > TOLERANCE - 0.5)}
    bare = []
    for code in misses:
        flat, positions = systems[code]
        shape = system(f"+proj=longlat +a={flat.GetSemiMajor()} +b={flat.GetSemiMinor()}")
        bare.append((table[code][1] + " +nadgrids=@null", Reference(flat, positions, shape)))
    datums, codes = collections.defaultdict(float), []
    for (code, miss), (_, bare_miss) in zip(misses.items(), ask(bare, classpath)):
        name = table[code][0]
        if bare_miss is None or bare_miss > TOLERANCE - 1:
            codes.append(f"code\t{code}\t{name}")
        elif miss:
            datum = re.split(r" / | \+ ", name)[0]
            datums[datum] = max(datums[datum], miss)
    FINDINGS.write_text("\n".join([
        "# Written by bench/crs/sweep.py --findings.",
        "# code: the table's PROJ string does not give the system's own coordinates.",
        "# datum: the most metres by which the table's one shift differs from PROJ's.",
        *codes,
        *(f"datum\t{name}\t{float(f'{miss + 0.5:.2g}'):.0f}" for name, miss in sorted(datums.items())),
    ]) + "\n")


def main():
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--sample", type=int)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--findings", action="store_true")
    parser.add_argument("--cache", help="a file that keeps PROJ's answers for the next run")
    parser.add_argument("--verbose", action="store_true", help="also say why each was refused")
    parser.add_argument("--classpath", default=os.pathsep.join(
        map(str, ROOT.glob("transit.app/target/transit/*/*.jar"))))
    options = parser.parse_args()
    table = listed(options.classpath)
    cache = shelve.open(options.cache) if options.cache else {}
    if options.findings:
        return write_findings(table, options.classpath, cache)
    codes = sorted(table.keys() | {int(info.code) for info in osr.GetCRSInfoListFromDatabase("EPSG")})
    if options.sample is not None:
        codes = random.Random(options.seed).sample(codes, options.sample)

    cases = list(code_cases(codes, cache))
    cases += [("PROJ string", *case) for case in string_cases()]
    counts, worst, failures = collections.defaultdict(collections.Counter), 0, 0
    for (form, label, text, _), (state, miss) in zip(cases, ask([c[2:] for c in cases], options.classpath)):
        found = verdict(state, miss)
        counts[form][found] += 1
        worst = max(worst, miss if found == "right" else 0)
        failed = found != label if form == "PROJ string" else found == "WRONG"
        failures += failed
        if failed or options.verbose and found != "right":
            print(f"{'FAILED' if failed else 'noted'}\t{form}\t{label}\t{found}\t{miss}\t{text[:100]}")
    for form, count in counts.items():
        print(f"{form}: {count['right']} right, {count['warned']} warned, "
              f"{count['refused']} refused, {count['WRONG']} wrong")
    print(f"The worst of the right ones is {worst:.1f} m off.")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
