import Flatbush from "flatbush";
import { computeChord } from "../base/direction.js";
import { round, sumBy } from "../base/numbers.js";
import { mapInBatches, type RunOptions, reportProgressAndYield } from "../base/progress.js";
import { wrapLongitude } from "../base/units.js";
import type { ServiceArea } from "../geo/area/service-area.js";
import { computeAreaKm2 } from "../geo/orbit/ellipsoid.js";
import { computeLineOfSight, type LineOfSight, projectToGround } from "../geo/orbit/line-of-sight.js";
import { COUNTRIES, getCountryOutline } from "../geo/places/countries.js";
import { createContainmentTest } from "../geo/polygon/point-in-polygon.js";
import { computeBounds, densifyRing } from "../geo/polygon/polygon.js";
import { coordinationMessages } from "../i18n/catalogs/engine/coordination.js";
import { createPointingShifts, listMispointedDirections } from "../interference/pointing.js";
import {
  climbToPeak,
  createBeamSeeds,
  createGridSeeds,
  type SearchPeak,
  type SearchSeed,
} from "./earth-search.js";
import { createFluxMeter, type Emission, listSpectrumWindows } from "./flux.js";
import { computeGridStep, toGroundLocation } from "./pfd.js";
import type { CountrySpillOver } from "./types.js";

/** About 5 km. */
const BORDER_STEP_DEG = 0.05;
/** Number of border and interior points that are refined. */
const CANDIDATE_COUNT = 4;

/**
 * Returns the ISO codes of served countries. Slivers are ignored, since a user outline never matches a border
 * exactly.
 */
function findServedCountries({ parts }: ServiceArea): Set<string> {
  const totalKm2 = sumBy(parts, ({ polygons }) => computeAreaKm2(polygons));
  const served = COUNTRIES.filter(({ iso }) => {
    const countryParts = parts.filter(({ country }) => country === iso);
    if (countryParts.some(({ points }) => points.length > 0)) return true;
    const countryKm2 = sumBy(countryParts, ({ polygons }) => computeAreaKm2(polygons));
    return (
      countryKm2 > 0 &&
      (countryKm2 > 0.01 * totalKm2 || countryKm2 > 0.5 * computeAreaKm2(getCountryOutline(iso)))
    );
  });
  return new Set(served.map(({ iso }) => iso));
}

/** Splits the visible border of country `iso` into segments no longer than `step`. */
function splitBorder(iso: string, slotDeg: number, step: number): LineOfSight[][] {
  const segments: LineOfSight[][] = [];
  for (const ring of getCountryOutline(iso).flat()) {
    if (ring.every((position) => Math.abs(wrapLongitude(position[0] - slotDeg)) > 85)) continue;
    for (const position of densifyRing(ring, BORDER_STEP_DEG)) {
      const sight = computeLineOfSight(slotDeg, position[0], position[1]);
      if (sight.sinElevation < 0) continue;
      const segment = segments.at(-1);
      if (segment && computeChord(segment[0], sight) < step) segment.push(sight);
      else segments.push([sight]);
    }
  }
  return segments;
}

/**
 * Returns the maximum flux and gain in each visible country outside `area`, in descending order of flux.
 *
 * A maximum lies on the border or in the interior. The border is sampled coarsely, then at every point of its best
 * segments. The interior is sampled on a grid and near the beams, then refined by hill climbing. The pointing error
 * is finally applied in every direction at the maxima.
 */
export async function computeSpillOver(
  emission: Emission,
  area: ServiceArea,
  runOptions: RunOptions,
): Promise<CountrySpillOver[]> {
  const { slotDeg } = emission;
  const [meter, windows, step] = [
    createFluxMeter(emission),
    listSpectrumWindows(emission),
    computeGridStep(emission),
  ];
  const toLonLat = (sight: LineOfSight) => {
    const [lon, lat] = projectToGround(slotDeg, sight);
    return [wrapLongitude(lon), lat] as const;
  };
  const seeds = [...createGridSeeds(step), ...emission.beams.flatMap(createBeamSeeds)];
  const positions = seeds.map(({ sight }) => toLonLat(sight));
  const seedIndex = new Flatbush(seeds.length);
  for (const position of positions) seedIndex.add(position[0], position[1]);
  seedIndex.finish();
  const measureSight = (sight: LineOfSight) => {
    meter.moveTo(sight);
    const { dbi, relativeDb } = meter.gains();
    return { pfd: meter.pfdDbwM2Mhz(windows), dbi, relativeDb };
  };
  const measureMetric = (sight: LineOfSight, metric: "pfd" | "relativeDb") => {
    meter.moveTo(sight);
    return metric === "pfd" ? meter.pfdDbwM2Mhz(windows) : meter.gains().relativeDb;
  };

  const minWidthRad = emission.beams.reduce((min, { widthRad }) => Math.min(min, widthRad), Infinity);
  const shifts = createPointingShifts(emission.pointingErrorRad, minWidthRad);

  const served = findServedCountries(area);
  const stage = coordinationMessages.searchingCountries();
  const results: CountrySpillOver[] = [];
  for (const [index, { iso, name }] of COUNTRIES.entries()) {
    await reportProgressAndYield(runOptions, stage, index / COUNTRIES.length);
    const segments = served.has(iso) ? [] : splitBorder(iso, slotDeg, step);
    if (segments.length === 0) continue;
    const isInside = createContainmentTest(getCountryOutline(iso));
    const measureSeeds = (starts: readonly SearchSeed[]) =>
      mapInBatches(starts, stage, { signal: runOptions.signal }, ({ sight, step }) => ({
        sight,
        step,
        readings: measureSight(sight),
      }));
    const inner = await measureSeeds(
      seedIndex
        .search(...computeBounds(getCountryOutline(iso).flat()), (i) =>
          isInside(positions[i][0], positions[i][1]),
        )
        .sort((a, b) => a - b)
        .map((i) => seeds[i]),
    );
    const border = await measureSeeds(segments.map(([sight]) => ({ sight, step })));

    const segmentReadings: (typeof border)[] = [];
    function measureSegment(index: number) {
      segmentReadings[index] ??= (segments[index] ?? []).map((sight) => ({
        sight,
        step,
        readings: measureSight(sight),
      }));
      return segmentReadings[index];
    }

    const findPeak = (metric: "pfd" | "relativeDb"): SearchPeak => {
      const toPeaks = (read: typeof inner) =>
        read.map(({ sight, step, readings }) => ({ sight, step, value: readings[metric] }));
      const alongBorder = [...toPeaks(border).entries()]
        .sort(([, a], [, b]) => b.value - a.value)
        .slice(0, CANDIDATE_COUNT)
        .flatMap(([i]) => [i - 1, i]);
      const finePeaks = [...new Set(alongBorder)].flatMap((i) => toPeaks(measureSegment(i)));
      const bestOnBorder = finePeaks.reduce((best, peak) => (peak.value > best.value ? peak : best));
      const read = (sight: LineOfSight) =>
        isInside(...toLonLat(sight)) ? measureMetric(sight, metric) : Number.NEGATIVE_INFINITY;
      return climbToPeak([bestOnBorder, ...toPeaks(inner)], read, CANDIDATE_COUNT);
    };
    const [flux, gain] = [findPeak("pfd"), findPeak("relativeDb")];
    const mispointedValues = [flux, gain].flatMap(({ sight }) =>
      listMispointedDirections(sight, shifts).map(measureSight),
    );
    const getMaxValue = (metric: keyof (typeof mispointedValues)[number]) =>
      round(Math.max(...mispointedValues.map((readings) => readings[metric])), 2);
    results.push({
      iso,
      name,
      highestPfdDbwM2Mhz: getMaxValue("pfd"),
      ...toGroundLocation(slotDeg, flux.sight),
      highestGainDb: getMaxValue("relativeDb"),
      highestGainDbi: getMaxValue("dbi"),
    });
  }
  return results.sort((a, b) => b.highestPfdDbwM2Mhz - a.highestPfdDbwM2Mhz);
}
