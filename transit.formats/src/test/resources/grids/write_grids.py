"""Writes one grid in many ways with GDAL, each in a folder of its own under the working folder.

Beside each goes gdal.txt, which is what GDAL reads back: a line with the file's name, the metres in
its unit and its direction, then the WGS 84 longitude, the latitude and the value of each cell.
"""

import gzip
import os
import shutil
import struct
import subprocess

import numpy as np
from osgeo import gdal, osr

gdal.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
COLUMNS, ROWS = 37, 23
VALUES = np.random.default_rng(5).integers(1, 120, (ROWS, COLUMNS))
VALID = np.random.default_rng(6).random((ROWS, COLUMNS)) > 0.2
TOKYO = "+ellps=bessel +towgs84=-146.414,507.337,680.507"
METRES = {"": 1, "m": 1, "metre": 1, "cm": 0.01, "ft": 0.3048, "foot": 0.3048, "US survey foot": 0.3048006}
NAMES = {"GTiff": "g.tif", "COG": "g.tif", "AAIGrid": "g.asc", "netCDF": "g.nc", "GPKG": "g.gpkg", "GRIB": "g.grb2"}


def system(name):
    srs = osr.SpatialReference()
    srs.SetFromUserInput(name)
    srs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return srs


def horizontal(srs):
    """Reparsed from its PROJ string, a compound system has no vertical part."""
    words = [word for word in srs.ExportToProj4().split() if not word.startswith(("+v", "+geoid"))]
    return system(" ".join(words)) if srs.IsCompound() else srs


def source(srs="EPSG:4326", at=(-30, 57), kind="Int16", skew=0, south_up=False, bands=1, nodata=None,
           scale=None, offset=None, unit=None, point=False, mask=False, alpha=False, values=VALUES):
    grid = gdal.GetDriverByName("MEM").Create("", COLUMNS, ROWS, bands + alpha, gdal.GetDataTypeByName(kind))
    own = system(srs)
    x, y, _ = osr.CoordinateTransformation(system("EPSG:4326"), horizontal(own)).TransformPoint(*at)
    cell = 0.002 if own.IsGeographic() else 200 / own.GetLinearUnits()
    grid.SetGeoTransform([x, cell, skew * cell, y, skew * cell / 2, cell if south_up else -cell])
    grid.SetSpatialRef(own)
    for index in range(bands):
        grid.GetRasterBand(index + 1).WriteArray(values + index)
    band = grid.GetRasterBand(1)
    for value, setter in ((scale, band.SetScale), (offset, band.SetOffset), (unit, band.SetUnitType)):
        if value is not None:
            setter(value)
    if nodata is not None:
        band.SetNoDataValue(nodata)
        band.WriteArray(np.where(VALID, values, nodata))
    if point:
        grid.SetMetadataItem("AREA_OR_POINT", "Point")
    if mask:
        grid.CreateMaskBand(gdal.GMF_PER_DATASET)
        band.GetMaskBand().WriteArray(255 * VALID)
    if alpha:
        grid.GetRasterBand(bands + 1).SetColorInterpretation(gdal.GCI_AlphaBand)
        grid.GetRasterBand(bands + 1).WriteArray(255 * VALID)
    return grid


def describe(path):
    grid = gdal.Open(path)
    band = grid.GetRasterBand(1)
    raw = band.ReadAsArray().astype(float)
    values = raw * (band.GetScale() or 1) + (band.GetOffset() or 0)
    values[band.GetMaskBand().ReadAsArray() == 0] = np.nan
    # GDAL's mask heeds only an alpha band of bytes or shorts; gdalwarp heeds any.
    last = grid.GetRasterBand(grid.RasterCount)
    if last.GetColorInterpretation() == gdal.GCI_AlphaBand:
        values[last.ReadAsArray() == 0] = np.nan
    srs = grid.GetSpatialRef() or system("EPSG:4326")
    metres, way = METRES[band.GetUnitType()], "UNSTATED"
    if srs.IsVertical():
        metres = metres if band.GetUnitType() else srs.GetTargetLinearUnits("VERT_CS")
        way = "DOWN" if srs.GetAxisOrientation("VERT_CS", 0) == osr.OAO_Down else "UP"
    srs = horizontal(srs)
    srs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    to_earth = osr.CoordinateTransformation(srs, system("EPSG:4326"))
    lines = [f"{os.path.basename(path)} {metres} {way}"]
    for (row, column), value in np.ndenumerate(values):
        at = gdal.ApplyGeoTransform(grid.GetGeoTransform(), column + 0.5, row + 0.5)
        lon, lat, _ = to_earth.TransformPoint(*at)
        lines.append(f"{lon} {lat} {'NaN' if np.isnan(value) else value}")
    with open(os.path.join(os.path.dirname(path), "gdal.txt"), "w") as out:
        out.write("\n".join(lines))


def case(name, driver="GTiff", options="", then=None, inner_mask=False, **how):
    os.makedirs(name)
    path = os.path.join(name, NAMES.get(driver, "g.img"))
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES" if inner_mask else "NO")
    gdal.GetDriverByName(driver).CreateCopy(path, source(**how), options=options.split())
    describe((then and then(path)) or path)


def aux(dataset="", band=""):
    def write(path):
        with open(path + ".aux.xml", "w") as out:
            out.write(f'<PAMDataset>{dataset}<PAMRasterBand band="1">{band}</PAMRasterBand></PAMDataset>')
    return write


def rename(name, new):
    def move(path):
        os.rename(os.path.join(os.path.dirname(path), name), os.path.join(os.path.dirname(path), new))
        return os.path.join(os.path.dirname(path), new) if path.endswith(name) else path
    return move


def patch(old, new):
    def replace(path):
        with open(path, "rb") as file:
            content = file.read()
        assert content.count(old) == 1, path
        with open(path, "wb") as file:
            file.write(content.replace(old, new))
    return replace


def key(number, value):
    return struct.pack("<4H", number, 0, 1, value)


def world_file_only(extension):
    def write(path):
        os.remove(path + ".aux.xml")
        return rename("g.tfw", extension)(path)
    return write


def overviews(path):
    gdal.Open(path, gdal.GA_Update).BuildOverviews("NEAREST", [2, 4])


def without_wkt(path):
    """Leaves only the parameters of the CF conventions."""
    lines = subprocess.check_output(["ncdump", "-p", "9,17", path], text=True).splitlines()
    kept = [line for line in lines if not any(word in line for word in (":crs_wkt", ":spatial_ref", ":GeoTransform"))]
    subprocess.run(["ncgen", "-o", path], input="\n".join(kept), text=True, check=True)


def zipped(path):
    describe(path)
    with open(path, "rb") as plain, gzip.open(path + ".gz", "wb") as packed:
        shutil.copyfileobj(plain, packed)
    os.remove(path)
    with open(os.path.join(os.path.dirname(path), "gdal.txt"), "r+") as out:
        text = out.read().replace(" ", ".gz ", 1)
        out.seek(0)
        out.write(text)


def control_points(path):
    grid = gdal.Open(path, gdal.GA_Update)
    corners = [(0, 0), (COLUMNS, 0), (0, ROWS), (COLUMNS, ROWS)]
    points = [gdal.GCP(*gdal.ApplyGeoTransform(grid.GetGeoTransform(), *at), 0, *at) for at in corners]
    grid.SetGCPs(points, grid.GetProjection())


TILES = "TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16 "
for kind in "Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Float32 Float64".split():
    case(f"read/tif {kind}", kind=kind, nodata=None if "Int64" in kind else 127)
    case(f"read/tif {kind} differences", options="COMPRESS=LZW PREDICTOR=2 ENDIANNESS=BIG BLOCKYSIZE=7", kind=kind)
for kind in "Float32", "Float64":
    case(f"read/tif {kind} predictor", options=TILES + "COMPRESS=DEFLATE PREDICTOR=3", kind=kind, bands=2, values=VALUES / -7)
for bits, kind in (1, "Byte"), (7, "Byte"), (12, "UInt16"), (13, "UInt16"), (19, "UInt32"), (31, "UInt32"):
    spread = VALUES * 17_000_003 % 2**bits
    case(f"read/tif {bits} bits", options=f"NBITS={bits}", kind=kind, values=spread)
    case(f"read/tif {bits} bits in tiles", options=TILES + f"NBITS={bits} COMPRESS=LZW ENDIANNESS=BIG", kind=kind, values=spread)
case("read/tif half floats", options="NBITS=16", kind="Float32", values=VALUES / -7)
case("read/tif signed bytes", options="PIXELTYPE=SIGNEDBYTE", kind="Byte", values=VALUES + 100)
case("read/tif packbits", options="COMPRESS=PACKBITS", bands=3)
case("read/tif planes", options=TILES + "INTERLEAVE=BAND", bands=2)
case("read/tif cloud optimised", "COG", "BLOCKSIZE=16", kind="Float32", mask=True)
HALF_EMPTY = VALUES * (np.arange(COLUMNS) > 20)
case("read/tif sparse", options=TILES + "SPARSE_OK=YES", values=HALF_EMPTY, offset=-50)
case("read/tif sparse with no data", options=TILES + "SPARSE_OK=YES", values=HALF_EMPTY, nodata=0)
case("read/tif no data NaN", kind="Float32", nodata=float("nan"))
case("read/tif no data 0.1", kind="Float32", nodata=0.1)
case("read/tif point", point=True)
case("read/tif skewed", skew=0.3)
case("read/tif skewed point", skew=0.3, point=True, srs="EPSG:32626")
case("read/tif south up", south_up=True)
case("read/tif inner mask", mask=True, inner_mask=True, then=overviews)
case("read/tif alpha", options="ALPHA=YES", kind="UInt16", alpha=True)
case("read/tif alpha of floats", options="ALPHA=YES INTERLEAVE=BAND", kind="Float32", alpha=True)
case("read/tif alpha in sidecar", options="PROFILE=BASELINE", kind="UInt16", alpha=True)
case("read/tif all in sidecar", options="PROFILE=BASELINE", srs="EPSG:32626+6358", scale=2, offset=1, nodata=-1)
case("read/tif sidecar overrules", then=aux(
    "<SRS>EPSG:32626</SRS><GeoTransform>5e5, 200, 0, 6.3e6, 0, -200</GeoTransform>", "<NoDataValue>7</NoDataValue>"))
case("read/tif sidecar yields", scale=2, unit="ft", then=aux(band="<Scale>0.1</Scale><UnitType>cm</UnitType>"))
for extension in "g.tfw", "g.tifw", "g.wld", "g.TFW":
    case(f"read/tif world file {extension[2:]}{' upper' * extension[2:].isupper()}", options="PROFILE=BASELINE TFW=YES",
         skew=0.2, then=world_file_only(extension))
for vertical in 5714, 5715, 6360, 6358, 8228, 8051:
    case(f"read/tif vertical {vertical}", srs=f"EPSG:4326+{vertical}", scale=0.1, offset=-3)
case("read/tif compound code", srs="EPSG:8716", at=(-120, 37))
case("read/tif unit key of feet", srs="EPSG:32626", at=(-31, 19), then=patch(key(3076, 9001), key(3076, 9002)))
case("read/tif unit key of metres", srs="EPSG:2263", at=(-73.9, 40.6), then=patch(key(3076, 9003), key(3076, 9001)))
case("read/tif under another name", then=rename("g.tif", "g.dat"))

SYSTEMS = {
    "degrees": ("EPSG:4326", (-30, 57)),
    "utm south": ("EPSG:32756", (151.3, -33.8)),
    "web mercator": ("EPSG:3857", (3, 55)),
    "polar": ("EPSG:3413", (-20, 78)),
    "state plane in feet": ("EPSG:2263", (-73.9, 40.6)),
    "own datum": ("+proj=longlat " + TOKYO, (139.8, 35)),
    "own datum of seven": ("+proj=longlat +ellps=airy +towgs84=446.4,-125.2,542.1,0.15,0.247,0.842,-20.5", (-4, 50)),
    "own utm": ("+proj=utm +zone=54 " + TOKYO, (139.8, 35)),
    "own utm in feet": ("+proj=utm +zone=26 +datum=WGS84 +units=ft", (-27, 57)),
    "own tmerc": ("+proj=tmerc +lat_0=50 +lon_0=-29 +k=0.999 +x_0=7000 +y_0=-900 +datum=WGS84", (-30, 57)),
    "own lcc": ("+proj=lcc +lat_0=50 +lon_0=-25 +lat_1=52 +lat_2=60 +x_0=7000 +y_0=9 +datum=WGS84 +units=ft", (-30, 57)),
    "own aea": ("+proj=aea +lat_0=50 +lon_0=-25 +lat_1=52 +lat_2=60 +x_0=7000 +datum=WGS84", (-30, 57)),
    "own laea": ("+proj=laea +lat_0=50 +lon_0=-25 +y_0=7000 +datum=WGS84", (-30, 57)),
}
for name, (srs, at) in SYSTEMS.items():
    case(f"read/tif {name}", srs=srs, at=at)
    case(f"read/nc {name}", "netCDF", srs=srs, at=at)
    if not name.startswith("own datum") and name != "own utm":
        case(f"read/asc {name}", "AAIGrid", srs=srs, at=at)
    if name in ("degrees", "utm south", "polar", "own tmerc", "own aea", "own laea"):
        case(f"read/nc {name} by parameters", "netCDF", srs=srs, at=at, then=without_wkt)
case("read/tif own meridian", srs="+proj=longlat +ellps=intl +pm=paris +towgs84=-87,-98,-121", at=(-4, 48))

for driver, name in ("GTiff", "tif"), ("AAIGrid", "asc"), ("netCDF", "nc"):
    case(f"read/{name} packed", driver, scale=0.1, offset=-20, nodata=-999)
    case(f"read/{name} scale in sidecar", driver, then=aux(band="<Offset>-3</Offset><Scale>0.1</Scale>") if name != "nc" else None)
    case(f"read/{name} depth in feet", driver, srs="EPSG:4326+6358")
    case(f"read/{name} gzipped", driver)
    zipped(f"read/{name} gzipped/{NAMES[driver]}")
for driver, name in ("GTiff", "tif"), ("AAIGrid", "asc"):
    case(f"read/{name} in cm", driver, unit="cm")
    case(f"read/{name} mask file", driver, mask=True)
case("read/asc decimals", "AAIGrid", kind="Float32", nodata=-0.1, values=VALUES / -7)
case("read/asc under another name", "AAIGrid", then=rename("g.asc", "g.txt"))
for form in "NC", "NC2", "NC4", "NC4C":
    for kind in "Byte", "Int16", "Int32", "Float32", "Float64":
        case(f"read/nc {form} {kind}", "netCDF", f"FORMAT={form}", kind=kind, nodata=0, values=VALUES + 100)
case("read/nc deflated from the north", "netCDF", "FORMAT=NC4 COMPRESS=DEFLATE WRITE_BOTTOMUP=NO", kind="UInt16")

case("refuse/BigTIFF", options="BIGTIFF=YES")
case("refuse/BigTIFF in disguise", options="BIGTIFF=YES ENDIANNESS=BIG", then=rename("g.tif", "it's a.nc"))
case("refuse/compression 50000", options="COMPRESS=ZSTD", mask=True, inner_mask=True)
case("refuse/compression 34887", options="COMPRESS=LERC", scale=0.5)
case("refuse/24-bit number", options="NBITS=24", kind="UInt32")
case("refuse/GeoPackage", "GPKG", kind="Float32")
case("refuse/GeoPackage in disguise", "GPKG", kind="Float32", then=rename("g.gpkg", "g.tif"))
case("refuse/GRIB", "GRIB", kind="Float32", at=(30, 57))
case("refuse/GRIB in disguise", "GRIB", kind="Float32", at=(30, 57), then=rename("g.grb2", "g.asc"))
case("refuse/another kind of grid", "HFA")
case("refuse/projection with no EPSG code", srs="+proj=sinu +lon_0=-30 +datum=WGS84", at=(-30, 1))
case("refuse/control points")
control_points("refuse/control points/g.tif")
