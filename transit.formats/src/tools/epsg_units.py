"""Prints src/main/resources/transit/formats/grids/epsg-units.txt from PROJ's proj.db, given its path."""

import itertools
import sqlite3
import sys
import textwrap

AXIS = """join axis a on a.coordinate_system_auth_name = s.coordinate_system_auth_name
  and a.coordinate_system_code = s.coordinate_system_code and a.coordinate_system_order = 1
  join unit_of_measure u on u.auth_name = a.uom_auth_name and u.code = a.uom_code"""
SIGNED = "u.conv_factor * (case a.orientation when 'down' then -1 else 1 end)"
QUERIES = {
    "unit": "select conv_factor, code from unit_of_measure where auth_name = 'EPSG' and type = 'length'",
    "projected": f"""select u.conv_factor, s.code from projected_crs s {AXIS}
      where s.auth_name = 'EPSG' and u.conv_factor != 1""",
    "vertical": f"""select {SIGNED}, s.code from vertical_crs s {AXIS} where s.auth_name = 'EPSG'
      union select {SIGNED}, c.code from compound_crs c join vertical_crs s
      on s.auth_name = c.vertical_crs_auth_name and s.code = c.vertical_crs_code {AXIS}
      where c.auth_name = 'EPSG'""",
}


def ranges(codes):
    for _, run in itertools.groupby(enumerate(codes), lambda pair: pair[1] - pair[0]):
        run = [code for _, code in run]
        yield str(run[0]) if len(run) == 1 else f"{run[0]}-{run[-1]}"


database = sqlite3.connect(sys.argv[1])
(version,) = database.execute("select value from metadata where key = 'EPSG.VERSION'").fetchone()
print(f"# Made by src/tools/epsg_units.py from EPSG {version}. Each line: a kind, metres, and codes.")
for kind, query in QUERIES.items():
    rows = sorted((metres, int(code)) for metres, code in database.execute(query))
    for metres, group in itertools.groupby(rows, lambda row: row[0]):
        for line in textwrap.wrap(" ".join(ranges(code for _, code in group)), 90, break_on_hyphens=False):
            print(kind, f"{metres:.15g}", line)
