import { round } from "../../base/numbers.js";
import { roundGbps } from "../../base/units.js";
import type { PopulationCount } from "../../demand/population.js";
import { computeVisibleFraction, type VisibleArea, type VisiblePart } from "../../geo/area/visible-area.js";
import { getCountryName } from "../../geo/places/countries.js";
import type { Cell } from "../../grid/cell.js";
import { computeNadirRadiusKm, estimateBeamCount } from "../../grid/grid.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { formatMessage } from "../../i18n/format-message.js";
import type { SatelliteContext } from "../plan-context.js";
import type { Beam, BeamTotals, CountrySummary, RegionSummary } from "../types.js";
import { getNominalWidthDeg } from "./totals.js";

const OUTSIDE_ROW_NAME = formatMessage(labels.noRegion());

type Division = "region" | "country";
type MutableTotals = { -readonly [K in keyof BeamTotals]: number };

/**
 * Returns the region or country with the largest overlap with `cell`, or with the most points if there is no overlap.
 */
export function findDominantDivision<D extends Division>(
  cell: Cell,
  { parts }: VisibleArea,
  division: D,
): VisiblePart[D] | null {
  if (cell.shares.length === 1 && !parts[cell.shares[0].part].isOverlap)
    return parts[cell.shares[0].part][division];
  const totals = new Map<VisiblePart[D], number>();
  for (const { part, areaKm2, points } of cell.shares) {
    const owner = parts[part][division];
    // Points only break ties: any area outweighs them.
    if (owner !== null && !parts[part].isOverlap)
      totals.set(owner, (totals.get(owner) ?? 0) + areaKm2 + points * 1e-9);
  }
  return [...totals].sort((a, b) => b[1] - a[1])[0]?.[0] ?? null;
}

function aggregateByDivision<D extends Division>(
  division: D,
  context: SatelliteContext,
  beams: readonly Beam[],
  populationCount: PopulationCount,
) {
  type Key = VisiblePart[D] | null;
  const { visible } = context;
  const counts = new Map<Key, MutableTotals>();
  const getCounts = (key: Key) => {
    if (!counts.has(key)) counts.set(key, { beams: 0, beamsTouching: 0, capacityGbps: 0, population: 0 });
    return counts.get(key) as MutableTotals;
  };
  for (const [index, { cell }] of context.beams.entries()) {
    const owner = findDominantDivision(cell, visible, division);
    const ownerCounts = getCounts(owner);
    ownerCounts.beams++;
    ownerCounts.beamsTouching++;
    ownerCounts.capacityGbps += beams[index].capacityGbps;
    const touched = [owner];
    for (const { part } of cell.shares) {
      const key = visible.parts[part][division];
      if (key === null || touched.includes(key)) continue;
      touched.push(key);
      getCounts(key).beamsTouching++;
    }
    for (const community of populationCount.cells.get(cell.key)?.communities ?? []) {
      getCounts((community[division] as Key | undefined) ?? owner).population += community.population;
    }
  }
  const getTotals = (key: Key): BeamTotals => ({
    ...getCounts(key),
    capacityGbps: roundGbps(getCounts(key).capacityGbps),
    population: round(getCounts(key).population, 3),
  });
  return { keys: [...counts.keys()], getTotals };
}

/**
 * Returns beam totals per region. A final row holds user-defined beams that serve no region, so that the rows sum to
 * the total.
 */
export function summarizeRegions(
  context: SatelliteContext,
  beams: readonly Beam[],
  populationCount: PopulationCount,
): RegionSummary[] {
  const { keys, getTotals } = aggregateByDivision("region", context, beams, populationCount);
  const radiusKm = computeNadirRadiusKm(getNominalWidthDeg(context));
  const rows = context.area.regions.map(({ name, areaKm2 }, region) => {
    const visibleFraction = computeVisibleFraction(context.area, context.visible, region);
    const { beams, beamsTouching, ...rest } = getTotals(region);
    return {
      name,
      areaKm2: Math.round(areaKm2),
      visibleFraction,
      beams,
      beamsTouching,
      beamsByArea: estimateBeamCount(areaKm2, radiusKm),
      ...rest,
    };
  });
  const outside = { name: OUTSIDE_ROW_NAME, areaKm2: 0, visibleFraction: 1, beamsByArea: 0 };
  return keys.includes(null) ? [...rows, { ...outside, ...getTotals(null) }] : rows;
}

/** Returns whether `row` holds the beams outside every region, and is not itself a region. */
export function isOutsideRow({ name, areaKm2 }: RegionSummary): boolean {
  return areaKm2 === 0 && name === OUTSIDE_ROW_NAME;
}

/** Returns beam totals per country, in descending order of beam count. */
export function summarizeCountries(
  context: SatelliteContext,
  beams: readonly Beam[],
  populationCount: PopulationCount,
): CountrySummary[] {
  const { keys, getTotals } = aggregateByDivision("country", context, beams, populationCount);
  const listed = context.area.parts.map(({ country }) => country).filter((iso) => iso !== null);
  return [...new Set([...listed, ...keys])]
    .map((iso) => ({ iso, name: iso === null ? "No country" : getCountryName(iso), ...getTotals(iso) }))
    .sort((a, b) => b.beams - a.beams || b.beamsTouching - a.beamsTouching || (a.name < b.name ? -1 : 1));
}
