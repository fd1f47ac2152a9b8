import { computeFeedSpacing, computeHornTaperDb, fitHorn } from "../../antenna/reflector/feed-fit.js";
import { createOffsetReflector, type OffsetReflector } from "../../antenna/reflector/offset-geometry.js";
import type { AntennaSettings } from "../../antenna/settings.js";
import type { Direction } from "../../base/direction.js";
import { InputError } from "../../base/input-error.js";
import { maxBy, round } from "../../base/numbers.js";
import { degrees, radians } from "../../base/units.js";
import { createAxisSearch } from "../../grid/axis-search.js";
import { ROW_HEIGHT } from "../../grid/lattice.js";
import { createLatticeColoring } from "../../grid/reuse.js";
import { antennaMessages } from "../../i18n/catalogs/engine/antenna.js";
import type { BeamRequest, Horn } from "./types.js";
import type { Zone } from "./zones.js";

/** Numbers of the form i² + ij + j², for which a hexagonal lattice has a regular coloring. */
const CLUSTER_SIZES = [1, 3, 4, 7, 9, 12, 13, 16, 19, 21, 25, 27, 28, 31, 36, 37, 39, 43, 48, 49];
/** In lattice steps. */
const LATTICE_TOLERANCE = 0.01;

/**
 * Returns the nearest neighbor of each of `axes` and its distance in (u, v). The distance is infinite for a single
 * axis.
 */
function findNearestNeighbors(axes: readonly Direction[]): { other: number; distance: number }[] {
  const search = createAxisSearch(axes);
  return axes.map((axis, index) => {
    const other = search(axis, 2).find((candidate) => candidate !== index) ?? index;
    const distance = Math.hypot(axes[other].u - axis.u, axes[other].v - axis.v);
    return { other, distance: other === index ? Number.POSITIVE_INFINITY : distance };
  });
}

/**
 * Returns the axial coordinates of `axes` on the hexagonal lattice defined by their closest pair, or null if any is
 * off that lattice.
 */
function findLatticeCoordinates(axes: readonly Direction[]): number[][] | null {
  const nearest = findNearestNeighbors(axes);
  const first = maxBy([...axes.keys()], (index) => -nearest[index].distance);
  const [origin, next] = [axes[first], axes[nearest[first].other]];
  const [du, dv] = [next.u - origin.u, next.v - origin.v];
  const coordinates = axes.map(({ u, v }) => {
    const column = ((u - origin.u) * du + (v - origin.v) * dv) / (du * du + dv * dv);
    const row = ((v - origin.v) * du - (u - origin.u) * dv) / (du * du + dv * dv) / ROW_HEIGHT;
    return [column - row / 2, row];
  });
  const isNearInteger = (value: number) => Math.abs(value - Math.round(value)) < LATTICE_TOLERANCE;
  return coordinates.flat().every(isNearInteger)
    ? coordinates.map((coordinate) => coordinate.map(Math.round))
    : null;
}

/** Assigns each beam in turn to the reflector whose nearest beam is farthest from it. */
function assignReflectorsGreedily(axes: readonly Direction[], reflectorCount: number): number[] {
  const search = createAxisSearch(axes);
  const reflectors: number[] = [];
  for (const axis of axes) {
    const free = new Set(Array(reflectorCount).keys());
    for (const other of search(axis, 6 * reflectorCount + 1))
      if (free.size > 1 && other < reflectors.length) free.delete(reflectors[other]);
    reflectors.push([...free][0]);
  }
  return reflectors;
}

/**
 * Returns each beam's zero-based reflector index, maximizing horn separation per reflector. On a lattice,
 * `reflectorCount` is rounded down to a cluster size, because the extra reflectors add no clearance.
 */
function assignReflectors(axes: readonly Direction[], reflectorCount: number): number[] {
  if (reflectorCount === 1 || axes.length === 1) return axes.map(() => 0);
  const coordinates = findLatticeCoordinates(axes);
  if (!coordinates) return assignReflectorsGreedily(axes, reflectorCount);
  const getColor = createLatticeColoring(CLUSTER_SIZES.findLast((size) => size <= reflectorCount) ?? 1);
  return coordinates.map(([q, r]) => getColor(q, r));
}

/** The cutoff diameter of a circular waveguide is 0.586 λ. */
const MIN_HORN_WAVELENGTHS = 0.6;

/** Groups `indices` by `getKey`, in order of each key's first occurrence. */
export function groupIndices(
  indices: Iterable<number>,
  getKey: (index: number) => string | number,
): number[][] {
  const groups = new Map<string | number, number[]>();
  for (const index of indices) {
    const key = getKey(index);
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  }
  return [...groups.values()];
}

/** Creates the reflector for beams of `widthDeg`. */
export function createReflectorForWidth(settings: AntennaSettings, widthDeg: number): OffsetReflector {
  return createOffsetReflector({ ...settings, beamwidthDeg: widthDeg, diameterM: undefined });
}

/** Returns the beam indices of each reflector. Each zone has separate reflectors per beamwidth. */
function groupBeamsByReflector(
  requests: readonly BeamRequest[],
  zones: readonly Zone[],
  reflectorsPerZone?: number,
) {
  const colorCount = new Set(requests.map(({ color }) => color)).size;
  return zones
    .flatMap(({ members }) => groupIndices(members, (index) => requests[index].widthDeg))
    .flatMap((members) => {
      const reflectorIndices =
        reflectorsPerZone === undefined || reflectorsPerZone === colorCount
          ? members.map((index) => requests[index].color)
          : assignReflectors(
              members.map((index) => requests[index].axis),
              reflectorsPerZone,
            );
      return groupIndices(members.keys(), (i) => reflectorIndices[i])
        .sort(([a], [b]) => reflectorIndices[a] - reflectorIndices[b])
        .map((group) => group.map((i) => members[i]));
    });
}

/**
 * Returns each beam's horn: the size that gives the requested taper, or else the largest that fits. The diameter is
 * limited to the distance to the nearest horn on the same reflector, so horns never overlap. Distances use the scale
 * at the boresight.
 */
export function sizeHorns(
  settings: AntennaSettings,
  requests: readonly BeamRequest[],
  zones: readonly Zone[],
  reflectorsPerZone?: number,
): Horn[] {
  const horns = new Array<Horn>(requests.length);
  groupBeamsByReflector(requests, zones, reflectorsPerZone).forEach((members, reflectorIndex) => {
    const { widthDeg } = requests[members[0]];
    const reflector = createReflectorForWidth(settings, widthDeg);
    const wavelengthsPerSine = computeFeedSpacing(reflector, widthDeg) / radians(widthDeg);
    findNearestNeighbors(members.map((index) => requests[index].axis)).forEach(({ distance, other }, i) => {
      const clearance = distance * wavelengthsPerSine;
      if (clearance < MIN_HORN_WAVELENGTHS) {
        const [first, second] = [members[i] + 1, members[other] + 1];
        const separationDeg = degrees(distance);
        throw new InputError(
          antennaMessages.hornsCollide({
            first,
            second,
            apartDeg: separationDeg,
            room: clearance,
            min: MIN_HORN_WAVELENGTHS,
          }),
        );
      }
      const diameter = Math.max(MIN_HORN_WAVELENGTHS, fitHorn(reflector, clearance).diameter);
      const taperDb = computeHornTaperDb(reflector, diameter);
      horns[members[i]] = {
        reflector: reflectorIndex,
        diameterWavelengths: diameter,
        taperDb: round(taperDb, 3),
      };
    });
  });
  return horns;
}
