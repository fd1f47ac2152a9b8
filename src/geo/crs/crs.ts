import { InputError } from "../../base/input-error.js";
import { geometryMessages as messages } from "../../i18n/catalogs/inputs/geometry.js";
import type { Position } from "../polygon/polygon.js";
import { LONGITUDE_LATITUDE, PROJ_DEFINITIONS } from "./epsg-codes.js";
import { normalizeProjString } from "./proj-string.js";

export interface CoordinateSystem {
  /** Whether coordinates are lengths rather than degrees. */
  readonly isProjected: boolean;
  /** Returns non-finite values for a position outside the projection's domain. */
  readonly toLonLat: (position: Position) => Position;
}

export const WGS84: CoordinateSystem = { isProjected: false, toLonLat: (position) => position };
const LATITUDE_FIRST: CoordinateSystem = { isProjected: false, toLonLat: ([lat, lon]) => [lon, lat] };

/** Matches `EPSG:6372`, `6372`, `+init=epsg:6372`, and OGC URNs and URLs. */
const CODE_PATTERN = /^(?:\S{0,60}(?:epsg|esri|srid)(?:[:/][\d.]*)?[:/= ] ?)?(\d{3,6})$/i;

/** The projections for which proj4 agrees with GDAL, as verified by scripts/check-gdal.js. Others are rejected. */
const SUPPORTED_PROJECTIONS =
  /\+proj=(longlat|latlong|utm|e?tmerc|merc|lcc|aea|eqdc|cea|eqc|laea|aeqd|poly|cass|sterea?|s?omerc|col_urban|moll|sinu|robin|eqearth)(\s|$)/;
/** PROJ evaluates these on a sphere with the ellipsoid's equatorial radius. */
const SPHERICAL_PROJECTIONS = /\+proj=(eqc|moll|robin)(\s|$)/;
/** A position whose round-trip error exceeds this, in metres or feet, is outside the projection's domain. */
const ROUND_TRIP_TOLERANCE = 1000;

async function resolveProjDefinition(text: string): Promise<string | undefined> {
  if (/(^|[:/])(crs:?8[34]h?|wgs ?84)$/i.test(text)) return LONGITUDE_LATITUDE;
  const code = CODE_PATTERN.exec(text)?.[1];
  if (code) return PROJ_DEFINITIONS.get(Number(code));
  if (/^\w+\s*[[(]/.test(text)) return (await import("./wkt-parser.js")).convertWktToProj(text);
  return SUPPORTED_PROJECTIONS.test(text) && !/\+axis=(?!enu)/.test(text)
    ? normalizeProjString(text.replace("+proj=latlong", "+proj=longlat")).definition
    : undefined;
}

/**
 * Resolves `name` (a code, a PROJ string, WKT or "latlon") to a coordinate system. Returns undefined if it is
 * unsupported.
 */
export async function findCoordinateSystem(name: string): Promise<CoordinateSystem | undefined> {
  if (/^lat[ ,-]?long?$/i.test(name.trim())) return LATITUDE_FIRST;
  const definition = await resolveProjDefinition(name.trim());
  if (definition === undefined) return undefined;
  if (definition === LONGITUDE_LATITUDE) return WGS84;
  const { default: proj4 } = await import("proj4");
  try {
    const { names, a } = new proj4.Proj(definition) as unknown as { names: string[]; a: number };
    const isProjected = !names.includes("longlat");
    const adjustedDefinition = SPHERICAL_PROJECTIONS.test(definition)
      ? `${definition.replace(/\+(datum|ellps|towgs84|a|b|rf|R)=\S+/g, "")} +a=${a} +b=${a}`
      : definition;
    const converter = proj4(adjustedDefinition, LONGITUDE_LATITUDE);
    let lastVerified: Position = [Number.NaN, Number.NaN];
    const toLonLat = ([x, y]: Position): Position => {
      try {
        const lonLat = converter.forward<Position>([x, y]);
        // The round-trip check is skipped near the last verified position.
        if (!isProjected || Math.hypot(x - lastVerified[0], y - lastVerified[1]) < 100 * ROUND_TRIP_TOLERANCE)
          return lonLat;
        const roundTrip = converter.inverse<Position>(lonLat);
        const isWrapped = Math.abs(roundTrip[0] - x) > a && /\+proj=(merc|cea|eqc)/.test(adjustedDefinition);
        if (!(Math.hypot(isWrapped ? 0 : roundTrip[0] - x, roundTrip[1] - y) < ROUND_TRIP_TOLERANCE))
          return [Number.NaN, Number.NaN];
        lastVerified = [x, y];
        return lonLat;
      } catch {
        return [Number.NaN, Number.NaN];
      }
    };
    return { isProjected, toLonLat };
  } catch {
    return undefined;
  }
}

/** Resolves `declaredCrs`, falling back to `userCrs`. Returns undefined if neither is set. */
export async function resolveCoordinateSystem(
  name: string,
  declaredCrs?: string,
  userCrs?: string,
): Promise<CoordinateSystem | undefined> {
  const system = declaredCrs === undefined ? undefined : await findCoordinateSystem(declaredCrs);
  if (system || (declaredCrs === undefined && userCrs === undefined)) return system;
  const fallback = userCrs === undefined ? undefined : await findCoordinateSystem(userCrs);
  if (fallback) return fallback;
  const definition = (userCrs ?? declaredCrs ?? "").trim();
  const parameter =
    SUPPORTED_PROJECTIONS.test(definition) && normalizeProjString(definition).invalidParameter;
  if (parameter) throw new InputError(messages.invalidProjParameter({ parameter: parameter.slice(0, 60) }));
  const text = definition.slice(0, 60);
  throw new InputError(
    userCrs === undefined ? messages.unknownOwnSystem({ name, text }) : messages.unknownGivenSystem({ text }),
  );
}
