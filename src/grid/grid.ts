import { InputError } from "../base/input-error.js";
import { radians } from "../base/units.js";
import { layoutMessages } from "../i18n/catalogs/engine/layout.js";
import type { Path } from "./path.js";
import type { Plane } from "./plane.js";

export type CellKey = number | string;

/** A partition of the Earth into cells, one per potential beam. */
export interface Grid {
  readonly plane: Plane;
  /** Returns a superset of the keys of the cells that overlap `paths`, given in plane coordinates. */
  findOverlappingKeys(paths: readonly Path[]): Iterable<CellKey>;
  /** Returns the key of the cell that contains a visible location, if any. */
  findKey(lonDeg: number, latDeg: number): CellKey | undefined;
  /** Returns the key of the cell that contains the plane point (`x`, `y`), if any. */
  findKeyInPlane(x: number, y: number): CellKey | undefined;
  /** Returns the cell's path, counter-clockwise and convex or nearly convex. */
  getPath(key: CellKey): Path;
  /** Returns the areas that other cells subtract from the cell's path. */
  getExclusions?(key: CellKey): readonly Path[];
  /** Returns the aim point of the cell's beam. */
  getCenter(key: CellKey): [x: number, y: number];
}

/** A hexagonal grid, which has a regular coloring for each cluster size. */
export interface HexGrid extends Grid {
  /** Returns zero-based colors for `keys`, and the number of adjacent pairs that violate the pattern. */
  getColors(keys: readonly CellKey[], colors: number): { colors: number[]; seamPairs: number };
}

const MAX_BEAM_COUNT = 50_000;
const ALTITUDE_KM = 35_786;

export function checkBeamCount(count: number): void {
  if (count <= MAX_BEAM_COUNT) return;
  throw new InputError(
    layoutMessages.tooManyBeams({ count: Number(count.toPrecision(3)), max: MAX_BEAM_COUNT }),
  );
}

/** Returns the half-power radius at nadir of a beam of `beamwidthDeg`. */
export function computeNadirRadiusKm(beamwidthDeg: number): number {
  return ALTITUDE_KM * Math.tan(radians(beamwidthDeg / 2));
}

export function computeHexagonAreaKm2(circumradiusKm: number): number {
  return 1.5 * Math.sqrt(3) * circumradiusKm ** 2;
}

/** Estimates a region's beam count as `areaKm2` divided by the area of one hexagon (Cornejo 2018, eq. 15). */
export function estimateBeamCount(areaKm2: number, circumradiusKm: number): number {
  return Math.ceil(areaKm2 / computeHexagonAreaKm2(circumradiusKm));
}
