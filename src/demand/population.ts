import { createWeakCache } from "../base/cache.js";
import type { Site } from "../base/site.js";
import { wrapLongitude } from "../base/units.js";
import type { VisibleArea } from "../geo/area/visible-area.js";
import type { CellKey, Grid } from "../grid/grid.js";
import type { Subscribers } from "./site-demand.js";
import type { ServedTown } from "./towns.js";

/** A built-in town, or a user site. A user site inherits the region and country of its beam. */
export type Settlement = Site & Partial<Pick<ServedTown, "region" | "country">>;

/**
 * The assumed share of a country's people who live in no listed town. The list has 143 million of the 203 million in
 * Brazil's census of 2022.
 */
export const UNLISTED_POPULATION_SHARE = 0.3;

/** Returns the number of people assumed to be spread evenly over an area whose listed towns have `listedPopulation`. */
export function estimateUnlistedPopulation(listedPopulation: number): number {
  return (listedPopulation * UNLISTED_POPULATION_SHARE) / (1 - UNLISTED_POPULATION_SHARE);
}

/** Population of one region and country within one cell. */
interface Community extends Pick<Settlement, "region" | "country"> {
  population: number;
}

interface CellPopulation extends Subscribers {
  readonly communities: Community[];
}

export interface PopulationCount {
  /** Total population above the elevation mask, including any outside all cells. */
  readonly population: number;
  readonly cells: ReadonlyMap<CellKey, CellPopulation>;
}

/**
 * Visible settlements that have a population or a committed rate, with their plane coordinates. Independent of the
 * lattice placement.
 */
interface Projection {
  readonly visible: VisibleArea;
  readonly plane: Grid["plane"];
  readonly settlements: readonly Settlement[];
  readonly points: readonly number[];
}

const projectionCache = createWeakCache<readonly Settlement[], Projection>();
const populationCache = createWeakCache<Grid, { projection: Projection; populationCount: PopulationCount }>();

function projectSettlements(
  { plane }: Grid,
  visible: VisibleArea,
  allSettlements: readonly Settlement[],
): Projection {
  const { slotDeg, isVisible } = visible;
  const settlements = allSettlements.filter(
    ({ lon, lat, population, committedMbps }) => (population || committedMbps) && isVisible(lon, lat),
  );
  const points: number[] = [];
  for (const { lon, lat } of settlements) {
    const point = plane.project(slotDeg + wrapLongitude(lon - slotDeg), lat);
    points.push(point[0], point[1]);
  }
  return { visible, plane, settlements, points };
}

function countByCell(grid: Grid, { settlements, points }: Projection): PopulationCount {
  const cells = new Map<CellKey, CellPopulation>();
  let totalPopulation = 0;
  for (let i = 0; i < settlements.length; i++) {
    const { region, country, population = 0, committedMbps } = settlements[i];
    totalPopulation += population;
    const key = grid.findKeyInPlane(points[2 * i], points[2 * i + 1]);
    if (key === undefined) continue;
    let cell = cells.get(key);
    if (!cell) {
      cell = { population: 0, committedMbps: 0, committedPopulation: 0, communities: [] };
      cells.set(key, cell);
    }
    cell.population += population;
    if (committedMbps !== undefined) {
      cell.committedMbps += committedMbps;
      cell.committedPopulation += population;
    }
    // Towns are sorted by country, so only the last community can match.
    const lastCommunity = cell.communities.at(-1);
    if (lastCommunity && lastCommunity.region === region && lastCommunity.country === country)
      lastCommunity.population += population;
    else cell.communities.push({ region, country, population });
  }
  return { population: totalPopulation, cells };
}

/** Returns the population of each cell of `grid`, counting the visible elements of `allSettlements`. */
export function countPopulation(
  grid: Grid,
  visible: VisibleArea,
  allSettlements: readonly Settlement[],
): PopulationCount {
  const projection = projectionCache(
    allSettlements,
    () => projectSettlements(grid, visible, allSettlements),
    (entry) => entry.visible === visible && entry.plane === grid.plane,
  );
  return populationCache(
    grid,
    () => ({ projection, populationCount: countByCell(grid, projection) }),
    (entry) => entry.projection === projection,
  ).populationCount;
}
