import { round } from "../base/numbers.js";
import { mapInBatches, type RunOptions } from "../base/progress.js";
import { roundGbps, wrapLongitude } from "../base/units.js";
import type { Settlement } from "../demand/population.js";
import { computeAreaKm2 } from "../geo/orbit/ellipsoid.js";
import { getCountryName } from "../geo/places/countries.js";
import type { State } from "../geo/places/states.js";
import { intersection } from "../geo/polygon/boolean-operations.js";
import {
  computeBounds,
  hasBoundsOverlap,
  type Polygon,
  type Position,
  shiftLongitude,
} from "../geo/polygon/polygon.js";
import { type Path, splitIntoConvexParts } from "../grid/path.js";
import { overlayCells } from "../grid/tile.js";
import { stateMessages } from "../i18n/catalogs/inputs/places.js";
import { getPlanContext, type SatelliteContext } from "./plan-context.js";
import type { BeamTotals, Plan } from "./types.js";

export interface StateSummary extends BeamTotals {
  /** ISO country code. Null for the row that aggregates everything outside the states. */
  readonly country: string | null;
  /** Null where the country has no built-in states. */
  readonly state: string | null;
}

/** The part of a state in the service area, or of a country that has no built-in states. */
interface Division {
  readonly country: string | null;
  readonly state?: State;
  readonly polygons: readonly Polygon[];
}

/** State and country outlines differ by a few kilometres, so smaller overlaps are artifacts. */
const MIN_OVERLAP_KM2 = 1;

async function listDivisions({ area, visible, slotDeg }: SatelliteContext): Promise<Division[]> {
  const { loadStateOutline, listStates } = await import("../geo/places/states.js");
  const divisions: Division[] = [];
  const parts = visible.parts.filter(({ isOverlap }) => !isOverlap);
  for (const country of new Set(parts.map((part) => part.country))) {
    const countryParts = parts.filter((part) => part.country === country);
    const served = countryParts.flatMap(({ polygons }) => polygons);
    const states = country === null ? [] : listStates(country);
    const regions = countryParts.map(({ region }) => area.regions[region]);
    const isUnclipped = !area.clippedFrom && !countryParts.some(({ isClipped }) => isClipped);
    const isWholeCountry = isUnclipped && regions.some(({ countries }) => countries.length > 0);
    const areStates = regions.every(({ state }) => state);
    if (states.length === 0) divisions.push({ country, polygons: served });
    for (const state of states) {
      const isNamed = regions.some((region) => region.state === state);
      if (areStates && !isNamed) continue;
      const turnDeg = slotDeg + wrapLongitude(state.bounds[0] - slotDeg) - state.bounds[0];
      const statePolygons = (await loadStateOutline(state)).map((polygon) =>
        shiftLongitude(polygon, 360 * Math.round(turnDeg / 360)),
      );
      const polygons =
        isWholeCountry || (isNamed && isUnclipped)
          ? statePolygons
          : served.length > 0
            ? intersection(statePolygons, served)
            : [];
      divisions.push({ country, state, polygons });
    }
  }
  return divisions;
}

function toClosedRing(path: Path): Position[] {
  const ring: Position[] = [];
  for (let i = 0; i <= path.length; i += 2) ring.push([path[i % path.length], path[(i + 1) % path.length]]);
  return ring;
}

/** Returns, for each of `cells`, the area of its overlap by index of `divisions`. */
async function measureOverlapsKm2(
  cells: readonly (readonly Polygon[])[],
  divisions: readonly Division[],
  runOptions: RunOptions,
): Promise<Map<number, number>[]> {
  const toPath = (ring: readonly Position[]) => ring.slice(0, -1).flat();
  // Most cells are convex, and are clipped together. The others need a general intersection each.
  const convexCells = cells.filter(
    (cell) => cell.flat().length === 1 && splitIntoConvexParts(toPath(cell[0][0])).length === 1,
  );
  const pieces = overlayCells(
    convexCells.map(([[ring]]) => toPath(ring)),
    divisions.flatMap(({ polygons }, part) => polygons.flat().map((ring) => ({ part, path: toPath(ring) }))),
  );
  const piecesByCell = new Map(convexCells.map((cell, i) => [cell, pieces[i]]));
  const divisionBounds = divisions.map(({ polygons }) => computeBounds(polygons.flat()));
  return mapInBatches(cells, stateMessages.counting(), runOptions, (cell) => {
    const areas = new Map<number, number>();
    for (const { part, path } of piecesByCell.get(cell) ?? [])
      areas.set(part, (areas.get(part) ?? 0) + computeAreaKm2([[toClosedRing(path)]]));
    if (!piecesByCell.has(cell)) {
      const bounds = computeBounds(cell.flat());
      for (const [i, { polygons }] of divisions.entries())
        if (hasBoundsOverlap(bounds, divisionBounds[i]))
          areas.set(i, computeAreaKm2(intersection(cell, polygons)));
    }
    return new Map([...areas].filter(([, km2]) => km2 >= MIN_OVERLAP_KM2));
  });
}

/**
 * Returns a lookup from settlement to state. Built-in towns use their GeoNames state, and user sites use a
 * point-in-polygon test.
 */
async function createStateLookup(
  divisions: readonly Division[],
  hasUserSites: boolean,
): Promise<(settlement: Settlement) => State | undefined> {
  if (hasUserSites) {
    const findState = await (await import("../geo/places/state-lookup.js")).loadStateFinder();
    return ({ lon, lat }) => findState(lon, lat);
  }
  const { loadStateTowns } = await import("../geo/places/states.js");
  const stateByLocation = new Map<string, State>();
  for (const { state } of divisions)
    if (state)
      for (const { lon, lat } of await loadStateTowns(state)) stateByLocation.set(`${lon} ${lat}`, state);
  return ({ lon, lat }) => stateByLocation.get(`${lon} ${lat}`);
}

/**
 * Returns beam totals per state or province of the service area of `plan`, sorted by country and name. A beam is
 * assigned to the state with the largest overlap, so beams, capacity and population sum to the plan's totals. A
 * country without built-in states has one row, and a final row aggregates the remainder.
 */
export async function states(plan: Plan, runOptions: RunOptions = {}): Promise<StateSummary[]> {
  const context = await getPlanContext(plan, runOptions);
  const listedDivisions = await listDivisions(context);
  const divisions = listedDivisions.some(({ country }) => country === null)
    ? listedDivisions
    : [...listedDivisions, { country: null, polygons: [] }];
  const unassignedIndex = divisions.findIndex(({ country }) => country === null);
  const cells = plan.beams.map(({ polygons, outline }) => polygons ?? [[outline]]);
  const overlapsKm2 = await measureOverlapsKm2(cells, divisions, runOptions);

  const counts = divisions.map(() => ({ beams: 0, beamsTouching: 0, capacityGbps: 0, population: 0 }));
  const lookUpState = await createStateLookup(divisions, Boolean(plan.scenario.demand.sites));
  const indexByDivision = new Map<State | string | null, number>(
    divisions.map(({ state, country }, i) => [state ?? country, i]),
  );
  for (const settlement of context.settlements) {
    const { lon, lat, population } = settlement;
    const beam =
      population && context.visible.isVisible(lon, lat) ? context.arrangement.findBeamIndex(lon, lat) : -1;
    if (!population || beam < 0) continue;
    const i =
      indexByDivision.get(lookUpState(settlement) ?? settlement.country ?? plan.beams[beam].country) ??
      unassignedIndex;
    counts[i].population += population;
    // A coastal town can lie in a cell that does not intersect its state's outline.
    if (!overlapsKm2[beam].has(i) && i !== unassignedIndex) overlapsKm2[beam].set(i, 0);
  }

  for (const [index, overlaps] of overlapsKm2.entries()) {
    const onLand = [...overlaps].filter(([i]) => i !== unassignedIndex).sort((a, b) => b[1] - a[1]);
    const owner = onLand[0]?.[0] ?? unassignedIndex;
    counts[owner].beams++;
    counts[owner].capacityGbps += plan.beams[index].capacityGbps;
    for (const i of new Set([owner, ...overlaps.keys()])) counts[i].beamsTouching++;
  }

  return divisions
    .map(({ country, state }, i) => ({
      country,
      state: state?.name ?? null,
      ...counts[i],
      capacityGbps: roundGbps(counts[i].capacityGbps),
      population: round(counts[i].population, 3),
    }))
    .filter((row, i) => row.beamsTouching + row.population > 0 || divisions[i].polygons.length > 0)
    .sort(
      (a, b) =>
        Number(!a.country) - Number(!b.country) || getCountryLabel(a).localeCompare(getCountryLabel(b)),
    );
}

function getCountryLabel({ country }: StateSummary): string {
  return country ? getCountryName(country) : "";
}
