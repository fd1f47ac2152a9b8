import { computeImportedWidthDeg } from "../../antenna/patterns/grid-pattern.js";
import { createReflectorFrame, type ReflectorFrame } from "../../antenna/reflector/offset-geometry.js";
import { createDirection, type Direction } from "../../base/direction.js";
import { InputError } from "../../base/input-error.js";
import { round } from "../../base/numbers.js";
import { mapInBatches } from "../../base/progress.js";
import type { PatternGrid, Site } from "../../base/site.js";
import { degrees, parseAngleDeg, radians, wrapLongitude } from "../../base/units.js";
import { computeLineOfSight, intersectsEarth, projectToGround } from "../../geo/orbit/line-of-sight.js";
import { gridMessages } from "../../i18n/catalogs/inputs/grids.js";
import { emitWarning, type ReadOptions, type SourceFile } from "../source-file.js";
import { createSetField } from "./grd-field.js";
import { type Grd, parseGrd } from "./grd-parser.js";
import { resampleSet } from "./grd-resample.js";
import { MAX_GRID_POINTS } from "./grd-writer.js";

const NADIR = createDirection(0, 0);

/**
 * Returns the file's axes in the satellite frame: u is mirrored first if `grid.mirror`, then both are rotated by
 * `grid.turnDeg`.
 */
function createFileFrame(origin: Direction, { grid = {} }: ReadOptions): ReflectorFrame {
  const rotationRad = radians(grid.turnDeg ?? 0);
  if (!Number.isFinite(rotationRad)) throw new InputError(gridMessages.badTurn());
  const { east, north } = createReflectorFrame(origin);
  const combineAxes = (a: number, b: number): Direction => ({
    u: a * east.u + b * north.u,
    v: a * east.v + b * north.v,
    w: a * east.w + b * north.w,
  });
  const [cos, sin, sign] = [Math.cos(rotationRad), Math.sin(rotationRad), grid.mirror ? -1 : 1];
  return { east: combineAxes(sign * cos, sign * sin), north: combineAxes(-sin, cos), boresight: origin };
}

function getFilterValue({ where }: ReadOptions, attribute: string): string | undefined {
  return where?.findLast(([name]) => name.toLowerCase() === attribute)?.[1];
}

/**
 * Returns the index of the set identified by `value` (default: the first). A frequency is given in GHz or as a
 * one-based index.
 */
function findSetIndex(name: string, { sets, frequenciesGhz }: Grd, attribute: string, value = "1"): number {
  const frequencyIndex =
    attribute === "frequency" ? frequenciesGhz.findIndex((ghz) => Math.abs(ghz - Number(value)) < 1e-6) : -1;
  const index = frequencyIndex >= 0 ? frequencyIndex : Number(value) - 1;
  if (!sets[index])
    throw new InputError(gridMessages.noSuchSet({ name, attribute, value, count: sets.length }));
  return index;
}

/**
 * Returns the indices of the sets to import as beams. If the header lists one frequency per set, the sets are
 * frequencies of one beam.
 */
function selectBeamSets(name: string, grd: Grd, options: ReadOptions): number[] {
  const { sets, frequenciesGhz } = grd;
  if (frequenciesGhz.length <= 1) {
    const set = getFilterValue(options, "set");
    return set === undefined ? [...sets.keys()] : [findSetIndex(name, grd, "set", set)];
  }
  if (frequenciesGhz.length !== sets.length)
    throw new InputError(
      gridMessages.mixedSets({ name, sets: sets.length, frequencies: frequenciesGhz.length }),
    );
  const frequency = getFilterValue(options, "frequency");
  if (frequency === undefined)
    emitWarning(
      options,
      gridMessages.firstFrequency({ name, count: sets.length, frequencyGhz: frequenciesGhz[0] }),
    );
  return [findSetIndex(name, grd, "frequency", frequency)];
}

/**
 * Parses `file`. Warns about the axis convention unless `options.grid` sets it or the header declares Spotbeam's
 * axes.
 */
function openGrd(file: SourceFile, options: ReadOptions) {
  const grd = parseGrd(file);
  const { turnDeg, mirror } = options.grid ?? {};
  const name = file.name.split(/[/\\]/).pop() ?? "";
  if (!grd.hasSpotbeamAxes && turnDeg === undefined && !mirror)
    emitWarning(options, gridMessages.convention({ name }));
  return { grd, name, indices: selectBeamSets(name, grd, options) };
}

/** Reads a GRASP grid as one pattern for all beams, centered on its peak. */
export function readGridPattern(file: SourceFile, options: ReadOptions = {}): PatternGrid {
  const { grd, name, indices } = openGrd(file, options);
  if (indices.length > 1) emitWarning(options, gridMessages.firstSet({ name, count: indices.length }));
  return resampleSet(createSetField(grd, grd.sets[indices[0]]), createFileFrame(NADIR, options), name).grid;
}

function parseOrigin(slotDeg: number, text: string): Direction {
  const [latText = "", lonText = "", extra] = text.split(/\s*[,;]\s*/);
  const [lat, lon] = [parseAngleDeg(latText, "lat"), parseAngleDeg(lonText, "lon")];
  const lineOfSight =
    lat !== null && lon !== null && Math.abs(lat) <= 90 && !extra && computeLineOfSight(slotDeg, lon, lat);
  if (!lineOfSight || !(lineOfSight.sinElevation > 0)) throw new InputError(gridMessages.badOrigin());
  return lineOfSight;
}

/** Reads a GRASP grid as one beam per set, each aimed at the set's peak, with its own beamwidth and pattern. */
export async function readGridBeams(file: SourceFile, options: ReadOptions = {}): Promise<Site[]> {
  const { slotDeg, origin } = options.grid ?? {};
  const { grd, name, indices } = openGrd(file, options);
  if (slotDeg === undefined) throw new InputError(gridMessages.needsSlot({ name }));
  if (origin === undefined && !grd.hasSpotbeamAxes) emitWarning(options, gridMessages.origin({ name }));
  const frame = createFileFrame(origin === undefined ? NADIR : parseOrigin(slotDeg, origin), options);
  let pointCount = 0;
  return mapInBatches(indices, gridMessages.correction(), options, (index) => {
    const setName = `${name} #${index + 1}`;
    const { axis, grid } = resampleSet(createSetField(grd, grd.sets[index]), frame, setName);
    pointCount += grid.co.length / 2;
    if (pointCount > MAX_GRID_POINTS)
      throw new InputError(gridMessages.tooManyPoints({ name, points: pointCount, max: MAX_GRID_POINTS }));
    if (!intersectsEarth(axis))
      throw new InputError(gridMessages.missesEarth({ name: setName, angleDeg: degrees(Math.acos(axis.w)) }));
    const [lon, lat] = projectToGround(slotDeg, axis);
    return {
      lat: round(lat, 6),
      lon: round(wrapLongitude(lon), 6),
      beamwidthDeg: round(computeImportedWidthDeg(grid), 4),
      pattern: grid,
    };
  });
}
