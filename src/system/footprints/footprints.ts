// A satellite that is known only by its operator's footprints.

import { createWeakCache } from "../../base/cache.js";
import { InputError } from "../../base/input-error.js";
import { clamp } from "../../base/numbers.js";
import { formatShortList } from "../../base/text.js";
import { toDb } from "../../base/units.js";
import { computeLineOfSight } from "../../geo/orbit/line-of-sight.js";
import { splitAtAntimeridian } from "../../geo/polygon/antimeridian.js";
import { assignHoles } from "../../geo/polygon/holes.js";
import type { Position, Ring } from "../../geo/polygon/polygon.js";
import { computeBoundingBox, computePathArea } from "../../grid/path.js";
import { intersectPaths, subtractPaths } from "../../grid/path-boolean.js";
import { getSatellitePlane, unprojectPath } from "../../grid/plane.js";
import { footprintMessages as messages } from "../../i18n/catalogs/inputs/footprints.js";
import { formatMessage } from "../../i18n/format-message.js";
import { FOOTPRINT_AREA } from "../../scenario/model-defaults.js";
import type { Scenario } from "../../scenario/schema.js";
import type { FootprintLevels, OperatorBeam } from "../../scenario/sections/operator.js";
import type { InlineRegion } from "../../scenario/value-schemas.js";
import { createLevelMap, isInBox, type LevelMap } from "./level-map.js";

/** The side of the bucket grid that indexes the beams' bounding boxes. */
const BUCKETS_PER_SIDE = 48;

export interface FootprintBeam extends Omit<OperatorBeam, "eirp" | "gOverT"> {
  readonly bandwidthMhz: number;
  /** As the operator gives it, before `operator.backoffDb`. */
  readonly eirp: LevelMap;
  readonly gOverT?: LevelMap;
}

export interface Footprints {
  readonly slotDeg: number;
  /** In the order of `operator.beams`. */
  readonly beams: readonly FootprintBeam[];
  /** Returns the index of the beam with the highest EIRP density of those that serve (`u`, `v`), or −1. */
  findBeam(u: number, v: number): number;
  /** Returns the indices of all the beams that serve (`u`, `v`). */
  listBeams(u: number, v: number): number[];
}

type FootprintSettings = Pick<Scenario, "operator" | "satellite">;

function isAnyPartVisible(slotDeg: number, levels: FootprintLevels): boolean {
  const isVisible = ([lon, lat]: Position) => computeLineOfSight(slotDeg, lon, lat).sinElevation > 0;
  return "contours" in levels
    ? levels.contours.some(({ points }) => points.some(isVisible))
    : isVisible([levels.lon, levels.lat]);
}

function createBeamIndex(beams: readonly FootprintBeam[]): Pick<Footprints, "findBeam" | "listBeams"> {
  const [minU, minV, maxU, maxV] = computeBoundingBox(beams.flatMap(({ eirp }) => eirp.outline));
  const toBucket = (value: number, min: number, max: number) =>
    clamp(Math.floor((BUCKETS_PER_SIDE * (value - min)) / (max - min)) || 0, 0, BUCKETS_PER_SIDE - 1);
  const buckets = Array.from({ length: BUCKETS_PER_SIDE ** 2 }, (): number[] => []);
  for (const [index, { eirp }] of beams.entries()) {
    const [left, bottom, right, top] = eirp.box;
    for (let row = toBucket(bottom, minV, maxV); row <= toBucket(top, minV, maxV); row++)
      for (let column = toBucket(left, minU, maxU); column <= toBucket(right, minU, maxU); column++)
        buckets[row * BUCKETS_PER_SIDE + column].push(index);
  }
  const getBucket = (u: number, v: number) =>
    buckets[toBucket(v, minV, maxV) * BUCKETS_PER_SIDE + toBucket(u, minU, maxU)];
  /** Returns the EIRP density of the beam at `index` if it exceeds `minDensity` and the beam serves the direction. */
  function findDensityAbove(index: number, u: number, v: number, minDensity: number): number | undefined {
    const { eirp, gOverT, bandwidthMhz } = beams[index];
    if (!isInBox(eirp.box, u, v)) return undefined;
    const density = eirp.getLevelDb(u, v) - toDb(bandwidthMhz);
    // Beyond the outermost contour of EIRP or of G/T, the level is −Infinity.
    return density > minDensity && gOverT?.getLevelDb(u, v) !== -Infinity ? density : undefined;
  }
  return {
    findBeam(u, v) {
      let bestIndex = -1;
      let maxDensity = -Infinity;
      for (const index of getBucket(u, v)) {
        const density = findDensityAbove(index, u, v, maxDensity);
        if (density !== undefined) [bestIndex, maxDensity] = [index, density];
      }
      return bestIndex;
    },
    listBeams: (u, v) =>
      getBucket(u, v).filter((index) => findDensityAbove(index, u, v, -Infinity) !== undefined),
  };
}

function createFootprints({ operator, satellite }: FootprintSettings): Footprints {
  const { longitudeDeg: slotDeg } = satellite;
  if (!operator.beams) throw new InputError(messages.noFootprints({ key: "operator.beams" }));
  if (slotDeg === "auto") throw new InputError(messages.noSlot({ key: "satellite.longitudeDeg" }));
  const unbanded = operator.beams.filter(
    (beam) => (beam.bandwidthMhz ?? operator.bandwidthMhz) === undefined,
  );
  const beams = operator.beams.map(({ eirp, gOverT, bandwidthMhz = operator.bandwidthMhz, ...beam }) => {
    if (bandwidthMhz === undefined) {
      const names = unbanded.map(({ name }) => name);
      throw new InputError(
        messages.noBand({ beams: formatShortList(names, 3), key: "operator.bandwidthMhz" }),
      );
    }
    if (!isAnyPartVisible(slotDeg, eirp))
      throw new InputError(
        messages.notVisible({ beam: beam.name, slot: slotDeg, key: "satellite.longitudeDeg" }),
      );
    return {
      ...beam,
      bandwidthMhz,
      eirp: createLevelMap(slotDeg, eirp),
      gOverT: gOverT && createLevelMap(slotDeg, gOverT),
    };
  });
  return { slotDeg, beams, ...createBeamIndex(beams) };
}

const footprintsCache = createWeakCache<Scenario["operator"], Footprints>();

/** Returns the footprints of `scenario`. Throws `InputError` if it lacks them, the slot or a beam's band. */
export function getFootprints(scenario: FootprintSettings): Footprints {
  return footprintsCache(
    scenario.operator,
    () => createFootprints(scenario),
    ({ slotDeg }) => slotDeg === scenario.satellite.longitudeDeg,
  );
}

export interface FootprintContour {
  /** The name of the beam. */
  readonly beam: string;
  readonly levelDb: number;
  readonly isOutermost: boolean;
  /** An open contour does not end on its first position. */
  readonly line: Ring;
}

/** Returns the contours of `quantity` on the ground, for drawing. */
export function listFootprintContours(
  { slotDeg, beams }: Footprints,
  quantity: "eirp" | "gOverT" = "eirp",
): FootprintContour[] {
  const plane = getSatellitePlane(slotDeg);
  return beams.flatMap((beam) => {
    const contours = beam[quantity]?.contours ?? [];
    const minLevelDb = Math.min(...contours.map(({ levelDb }) => levelDb));
    return contours.flatMap(({ levelDb, lines }) =>
      lines.map((line) => ({
        beam: beam.name,
        levelDb,
        isOutermost: levelDb === minLevelDb,
        line: Array.from({ length: line.length / 2 }, (_, i) =>
          plane.unproject(line[2 * i], line[2 * i + 1]),
        ),
      })),
    );
  });
}

/** Returns whether the service area of `scenario` is that of its footprints, as it is unless `regions` is set. */
export function hasFootprintArea({ regions }: Pick<Scenario, "regions">): boolean {
  return regions.length === 1 && regions[0] === FOOTPRINT_AREA;
}

/** Returns the area inside the outermost contours of any beam. */
export function createFootprintRegion({ slotDeg, beams }: Footprints): InlineRegion {
  const served = beams.flatMap(({ eirp, gOverT }) =>
    gOverT ? intersectPaths(eirp.outline, gOverT.outline) : eirp.outline,
  );
  const rings = subtractPaths(served, []).map((path) => ({
    ring: unprojectPath(getSatellitePlane(slotDeg), path),
    signedArea: computePathArea(path),
  }));
  return {
    type: "MultiPolygon",
    name: formatMessage(messages.area()),
    coordinates: assignHoles(rings).flatMap(splitAtAntimeridian),
  };
}
