"""Writes each coordinate system named on standard input in every form that GDAL can, with a location that GDAL projected."""
import json
import sys

from osgeo import gdal, osr

gdal.UseExceptions()
osr.UseExceptions()


def system(name):
    found = osr.SpatialReference()
    found.SetFromUserInput(name)
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


def write_raster(path, srs, x, y, options):
    """One pixel of one person, centred on the location."""
    raster = gdal.GetDriverByName("GTiff").Create(path, 1, 1, 1, gdal.GDT_Byte, options)
    raster.SetSpatialRef(srs)
    size = 0.01 if srs.IsGeographic() else 100
    raster.SetGeoTransform([x - size / 2, size, 0, y + size / 2, 0, -size])
    raster.GetRasterBand(1).Fill(1)
    return path


def sample(index, name):
    srs = system(name)
    area = srs.GetAreaOfUse()
    lon, lat = -92.0, 18.5
    if area and 0 < area.east_lon_degree - area.west_lon_degree < 300:
        lon = 0.7 * area.west_lon_degree + 0.3 * area.east_lon_degree
        lat = 0.6 * area.south_lat_degree + 0.4 * area.north_lat_degree
    elif area and area.north_lat_degree < 0:
        lat = -70.0
    x, y, _ = osr.CoordinateTransformation(system("EPSG:4326"), srs).TransformPoint(lon, lat)
    texts = {"PROJ string": srs.ExportToProj4()}
    for form in ["WKT1_ESRI", "WKT1_GDAL", "WKT2_2019"]:
        try:
            texts[form] = srs.ExportToWkt([f"FORMAT={form}"])
        except RuntimeError:
            pass  # This form has no name for the method.
    rasters = {
        "GDAL's keys": write_raster(f"{index}-gdal.tif", srs, x, y, []),
        "Esri's keys": write_raster(f"{index}-esri.tif", srs, x, y, ["GEOTIFF_KEYS_FLAVOR=ESRI_PE"]),
        "keys with no code": write_raster(f"{index}-own.tif", system(texts["PROJ string"]), x, y, []),
    }
    return {"name": name, "position": [x, y], "expected": [lon, lat], "texts": texts, "rasters": rasters}


gdal.PushErrorHandler("CPLQuietErrorHandler")
json.dump([sample(index, name) for index, name in enumerate(json.load(sys.stdin))], sys.stdout)
