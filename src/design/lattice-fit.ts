import { createWeakCache, memoize } from "../base/cache.js";
import { maxBy, round, sumBy } from "../base/numbers.js";
import { radians } from "../base/units.js";
import type { CellKey, Grid } from "../grid/grid.js";
import { createLattice, type LatticePlacement } from "../grid/lattice.js";
import { getSatellitePlane } from "../grid/plane.js";
import { computeTiles } from "../grid/tile.js";
import { getSpacingDeg } from "../layout/tiling.js";
import { countSitesByCell } from "../layout/trim.js";
import type { Layout, Mission } from "../system/types.js";

/** Increments of the R3 low-discrepancy sequence (Roberts 2018). */
const R3_INCREMENTS = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703];
const PLACEMENTS_PER_SET = 64;
const PLACEMENTS_PER_PITCH = 8;
const EARTH_WIDTH_DEG = 17.4;
const MAX_SAMPLED_SITES = 2000;
const RANKED_PLACEMENT_COUNT = 32;
const MAX_RANKED_SITES = 500;
const TYPICAL_BEAM_COUNT = 60;
/**
 * Tiling costs more than counting sites, so area placements are evaluated only until this many cells have been tiled.
 */
const CELL_BUDGET = 1500;
/**
 * Score penalty of a site at a cell corner relative to one on the axis, and the cost of a beam as a fraction of the
 * mean sites per beam.
 */
const CORNER_LOSS = 0.3;
const BEAM_COST = 0.1;

/** Returns the placements of set `setIndex`. The first placement of set 0 is the default lattice. */
function generatePlacements(setIndex: number): LatticePlacement[] {
  return Array.from({ length: PLACEMENTS_PER_SET }, (_, i) => {
    const [east, north, rotation] = R3_INCREMENTS.map(
      (step) => ((setIndex * PLACEMENTS_PER_SET + i) * step) % 1,
    );
    return { rotationDeg: round(60 * rotation, 1), offset: [round(east, 3), round(north, 3)] };
  });
}

function createLatticeFactory({ scenario, antenna, slotDeg }: Mission) {
  const plane = getSatellitePlane(slotDeg);
  const spacing = radians(getSpacingDeg(scenario.layout, antenna.beamwidthDeg));
  return { spacing, createGrid: (placement: LatticePlacement) => createLattice(plane, spacing, placement) };
}

/** Most moves of a search keep the pitch, so the placement is cached. */
const areaPlacementCache = createWeakCache<Mission["visible"], Map<string, LatticePlacement>>();

/** Returns the placement in set `setIndex` that covers the area with the fewest beams. */
export function findPlacementForArea(mission: Mission, setIndex: number): LatticePlacement {
  const { spacing, createGrid } = createLatticeFactory(mission);
  const entries = areaPlacementCache(mission.visible, () => new Map());
  const key = `${spacing} ${setIndex}`;
  const countBeams = (placement: LatticePlacement) =>
    computeTiles(createGrid(placement), mission.visible).length;
  const placements = generatePlacements(setIndex);
  const best =
    entries.get(key) ??
    maxBy(
      placements.slice(0, Math.ceil(CELL_BUDGET / countBeams(placements[0]))),
      (placement) => -countBeams(placement),
    );
  entries.set(key, best);
  return best;
}

/** Returns an evenly strided sample of the visible sites, projected to the satellite plane. */
function projectSiteSample({ settlements, visible, slotDeg }: Mission): [x: number, y: number][] {
  const plane = getSatellitePlane(slotDeg);
  const stride = Math.ceil(settlements.length / MAX_SAMPLED_SITES);
  return settlements
    .filter(({ lon, lat }, i) => i % stride === 0 && visible.isVisible(lon, lat))
    .map(({ lon, lat }) => plane.project(lon, lat));
}

/**
 * Returns approximately the smallest beam pitch, at least `minPitchDeg`, at which `maxBeams` cells contain all sites.
 */
export function findMinPitchDeg(mission: Mission, maxBeams: number, minPitchDeg: number): number {
  const [plane, points] = [getSatellitePlane(mission.slotDeg), projectSiteSample(mission)];
  const isWithinBeamLimit = (pitchDeg: number) =>
    generatePlacements(0)
      .slice(0, PLACEMENTS_PER_PITCH)
      .map((placement) => createLattice(plane, radians(pitchDeg), placement))
      .some((grid) => new Set(points.map(([x, y]) => grid.findKeyInPlane(x, y))).size <= maxBeams);
  let pitchDeg = minPitchDeg;
  while (pitchDeg < EARTH_WIDTH_DEG && !isWithinBeamLimit(pitchDeg)) pitchDeg *= 1.04;
  return pitchDeg;
}

type Point = readonly [x: number, y: number];

/** Scores the best `maxBeams` cells of `grid` by their `points`, weighted by proximity to the beam axes. */
function scorePlacement(grid: Grid, spacing: number, points: readonly Point[], maxBeams: number): number {
  const cells = new Map<CellKey, { x: number; y: number; score: number }>();
  for (const [x, y] of points) {
    const key = grid.findKeyInPlane(x, y) as CellKey;
    let cell = cells.get(key);
    if (!cell) {
      const [axisX, axisY] = grid.getCenter(key);
      cell = { x: axisX, y: axisY, score: 0 };
      cells.set(key, cell);
    }
    // A cell corner is 1/√3 spacings from the axis.
    cell.score += 1 - (CORNER_LOSS * 3 * ((x - cell.x) ** 2 + (y - cell.y) ** 2)) / spacing ** 2;
  }
  const topScores = [...cells.values()].sort((a, b) => b.score - a.score).slice(0, maxBeams);
  return (
    sumBy(topScores, ({ score }) => score) -
    BEAM_COST * points.length * (topScores.length / Math.min(maxBeams, points.length) || 0)
  );
}

/** Returns the placement in set `setIndex` that scores highest for the sites. */
export function findPlacementForSites(
  mission: Mission,
  setIndex: number,
  maxBeams: number,
): LatticePlacement {
  const { spacing, createGrid } = createLatticeFactory(mission);
  const points = projectSiteSample(mission);
  return maxBy(generatePlacements(setIndex), (placement) =>
    scorePlacement(createGrid(placement), spacing, points, maxBeams),
  );
}

interface PlacementSearch {
  readonly slotDeg: number;
  readonly pitchDeg: number;
  /** The first placement has a beam axis here. */
  readonly center: Point;
  readonly fixedPlacement: Partial<LatticePlacement>;
}

/** Returns the sample of `points` that `rankPlacements` takes. The same points give the same object. */
export const samplePoints = memoize(4, (points: readonly Point[]) => {
  const stride = Math.ceil(points.length / MAX_RANKED_SITES);
  return points.filter((_, i) => i % stride === 0);
});

/** Returns a fixed set of placements, in descending order of score for `points`. No limit affects the order. */
export const rankPlacements = memoize(256, (points: readonly Point[], search: PlacementSearch) => {
  const { slotDeg, pitchDeg, center, fixedPlacement } = search;
  const [plane, spacing] = [getSatellitePlane(slotDeg), radians(pitchDeg)];
  const isFixed = fixedPlacement.offset !== undefined && fixedPlacement.rotationDeg !== undefined;
  return generatePlacements(0)
    .slice(0, isFixed ? 1 : RANKED_PLACEMENT_COUNT)
    .map(({ rotationDeg, offset }) => {
      const [east, north] = offset.map((shift, axis) => round(center[axis] / spacing + shift, 3));
      const placement: LatticePlacement = { rotationDeg, offset: [east, north], ...fixedPlacement };
      return {
        placement,
        score: scorePlacement(createLattice(plane, spacing, placement), spacing, points, TYPICAL_BEAM_COUNT),
      };
    })
    .sort((a, b) => b.score - a.score)
    .map(({ placement }) => placement);
});

/** Returns a fraction with few digits that is less than one site below `coveredCount / totalCount`. */
export function computeCoverageThreshold(coveredCount: number, totalCount: number): number {
  const scale = 10 ** (String(totalCount).length + 1);
  return Math.max(0.01, Math.ceil(((coveredCount - 0.9) / totalCount) * scale) / scale);
}

/** Returns the site coverage that retains at most `maxBeams` beams: those with the most sites, and no empty ones. */
export function computeCoverageForBeamLimit(
  { arrangement, visible, settlements }: Layout,
  maxBeams: number,
): number {
  const byCell = countSitesByCell(arrangement.grid, visible, settlements);
  const counts = arrangement.beams.map(({ cell }) => byCell.get(cell.key) ?? 0).sort((a, b) => b - a);
  const sumCounts = (values: readonly number[]) => sumBy(values, (count) => count);
  return computeCoverageThreshold(sumCounts(counts.slice(0, maxBeams)), sumCounts(counts) || 1);
}
