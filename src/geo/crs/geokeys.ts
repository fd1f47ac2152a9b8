// Reads the coordinate system from GeoTIFF keys (OGC GeoTIFF 1.1, annex C).
import { findCoordinateSystem } from "./crs.js";
import { LEGACY_DATUMS } from "./epsg-codes.js";
import { formatDatum, formatProjection } from "./projections.js";

type GeoKeys = Readonly<Record<string, unknown>>;

const [PROJECTED_MODEL, GEOGRAPHIC_MODEL] = [1, 2];
const USER_DEFINED = 32767;
const DEGREE_CODES = [9102, 9122];
const METERS_PER_UNIT: Partial<Record<number, number>> = {
  9001: 1,
  9002: 0.3048,
  9003: 1200 / 3937,
  9036: 1000,
};
const METHODS: Partial<Record<number, string>> = {
  1: "Transverse Mercator",
  3: "Hotine Oblique Mercator",
  7: "Mercator",
  8: "Lambert Conformal Conic 2SP",
  9: "Lambert Conformal Conic 1SP",
  10: "Lambert Azimuthal Equal Area",
  11: "Albers",
  12: "Azimuthal Equidistant",
  13: "Equidistant Conic",
  14: "Stereographic",
  15: "Polar Stereographic",
  16: "Oblique Stereographic",
  17: "Equirectangular",
  18: "Cassini",
  22: "Polyconic",
  23: "Robinson",
  24: "Sinusoidal",
  28: "Cylindrical Equal Area",
  9815: "Hotine Oblique Mercator Azimuth Center",
};

/** Returns the first numeric value among the keys `names`, which omit the "GeoKey" suffix. */
function getNumericKey(keys: GeoKeys, ...names: string[]): number | undefined {
  return names.map((name) => keys[`${name}GeoKey`]).find((value) => typeof value === "number");
}

function buildDatumDefinition(keys: GeoKeys): string {
  // A datum's code is the code of its geographic system plus 2000.
  const codes = [
    getNumericKey(keys, "GeographicType"),
    (getNumericKey(keys, "GeogGeodeticDatum") ?? 0) - 2000,
  ];
  const legacyDatum = LEGACY_DATUMS.find(({ code }) => codes.includes(code));
  if (legacyDatum) return `+ellps=${legacyDatum.ellipsoid} +towgs84=${legacyDatum.shift}`;
  const [major, minor] = [getNumericKey(keys, "GeogSemiMajorAxis"), getNumericKey(keys, "GeogSemiMinorAxis")];
  if (major === undefined) return "+ellps=GRS80";
  return formatDatum({
    datumName: String(keys.GeogCitationGeoKey ?? ""),
    semiMajorM: major,
    inverseFlattening:
      getNumericKey(keys, "GeogInvFlattening") ?? (minor && minor < major ? major / (major - minor) : 0),
    toWgs84: keys.GeogTOWGS84GeoKey ? Array.from(keys.GeogTOWGS84GeoKey as ArrayLike<number>) : undefined,
    primeMeridianDeg: getNumericKey(keys, "GeogPrimeMeridianLong"),
  });
}

function buildProjDefinition(keys: GeoKeys): string | undefined {
  if (!DEGREE_CODES.includes(getNumericKey(keys, "GeogAngularUnits") ?? DEGREE_CODES[0])) return undefined;
  if (keys.GTModelTypeGeoKey === GEOGRAPHIC_MODEL) return `+proj=longlat ${buildDatumDefinition(keys)}`;
  const unit =
    getNumericKey(keys, "ProjLinearUnitSize") ??
    METERS_PER_UNIT[getNumericKey(keys, "ProjLinearUnits") ?? 9001];
  if (unit === undefined) return undefined;
  const [, isSouth, zone] = /^16([01])(\d\d)$/.exec(String(keys.ProjectionGeoKey)) ?? [];
  if (zone && Number(zone) <= 60)
    return `+proj=utm +zone=${Number(zone)}${isSouth === "1" ? " +south" : ""} ${buildDatumDefinition(keys)} +to_meter=${unit}`;
  const parameters = {
    lat_0: getNumericKey(keys, "ProjNatOriginLat", "ProjFalseOriginLat", "ProjCenterLat") ?? 0,
    lon_0:
      getNumericKey(
        keys,
        "ProjNatOriginLong",
        "ProjFalseOriginLong",
        "ProjCenterLong",
        "ProjStraightVertPoleLong",
      ) ?? 0,
    lat_1: getNumericKey(keys, "ProjStdParallel1"),
    lat_2: getNumericKey(keys, "ProjStdParallel2"),
    k: getNumericKey(keys, "ProjScaleAtNatOrigin", "ProjScaleAtCenter"),
    x_0: (getNumericKey(keys, "ProjFalseEasting", "ProjFalseOriginEasting", "ProjCenterEasting") ?? 0) * unit,
    y_0:
      (getNumericKey(keys, "ProjFalseNorthing", "ProjFalseOriginNorthing", "ProjCenterNorthing") ?? 0) * unit,
    alpha: getNumericKey(keys, "ProjAzimuthAngle"),
    gamma: getNumericKey(keys, "ProjRectifiedGridAngle"),
  };
  return formatProjection(
    METHODS[getNumericKey(keys, "ProjCoordTrans") ?? 0] ?? "",
    parameters,
    buildDatumDefinition(keys),
    unit,
  );
}

/**
 * Returns the coordinate system that `keys` define: by code, by the WKT that Esri tools and GDAL write in a citation,
 * or by parameters. If none is supported, returns the best description of it for the error message.
 */
export async function resolveGeoKeysCrs(keys: GeoKeys): Promise<string | undefined> {
  const model = keys.GTModelTypeGeoKey;
  const isGeographic =
    model === GEOGRAPHIC_MODEL || (model === undefined && keys.ProjectedCSTypeGeoKey === undefined);
  const code = getNumericKey(keys, isGeographic ? "GeographicType" : "ProjectedCSType");
  const citations = [keys.PCSCitationGeoKey, keys.GTCitationGeoKey, keys.GeogCitationGeoKey].filter(
    (text) => typeof text === "string",
  );
  const names = [
    code && code !== USER_DEFINED ? `EPSG:${code}` : undefined,
    citations
      .map((text) => (model !== PROJECTED_MODEL ? /(?:PROJ|GEOG)CS\[.*\]/s : /PROJCS\[.*\]/s).exec(text)?.[0])
      .find(Boolean),
    model === undefined ? undefined : buildProjDefinition(keys),
  ].filter((name) => name !== undefined);
  for (const name of names) if (await findCoordinateSystem(name)) return name;
  return names[0] ?? (model === PROJECTED_MODEL ? citations[0] : undefined);
}
