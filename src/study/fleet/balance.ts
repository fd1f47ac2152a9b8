import { clamp, round, sumBy } from "../../base/numbers.js";
import { wrapLongitude } from "../../base/units.js";
import { buildLayout } from "../../layout/build-layout.js";
import type { Scenario } from "../../scenario/schema.js";
import type { Layout } from "../../system/types.js";
import { computeVisibleArc, type SampledArea } from "./area-samples.js";
import { type SlotOrAuto, type Subarea, splitArea } from "./split-area.js";

export interface SlotSpacing {
  /** The slot around which the fleet is clustered, unwrapped like the sample longitudes. */
  readonly centerDeg: number;
  /** From 0 (as close as possible to `centerDeg`) to 1 (each satellite above its subarea). */
  readonly spread: number;
  readonly separationDeg: number;
}

/**
 * Returns, for each of `subareas`, a slot from which all of it is visible, as close to the preferred slot as the
 * separation allows. On failure, returns the violated constraint.
 */
function assignSlots(
  subareas: readonly SampledArea[],
  spacing: SlotSpacing,
): number[] | "sight" | "separation" {
  const { centerDeg, spread, separationDeg } = spacing;
  const preferences = subareas.map(({ samples }, subareaIndex) => {
    const [west, east] = computeVisibleArc(samples);
    const overhead = (west + east) / 2;
    const preferred = clamp(centerDeg + spread * (overhead - centerDeg), west, east);
    return {
      share: subareaIndex,
      west: Math.ceil(west * 10) / 10,
      east: Math.floor(east * 10) / 10,
      overhead,
      wish: preferred,
    };
  });
  if (preferences.some(({ west, east }) => west > east)) return "sight";
  preferences.sort((a, b) => a.overhead - b.overhead);

  // After subtracting index × `separationDeg`, the only constraint is that the slots are non-decreasing.
  const getShiftedValues = (key: "west" | "east" | "wish") =>
    preferences.map((preferred, i) => preferred[key] - i * separationDeg);
  const slots: number[] = [];
  for (const [i, { share: subareaIndex }] of preferences.entries()) {
    const getPrefixMax = (key: "west" | "wish") => Math.max(...getShiftedValues(key).slice(0, i + 1));
    const getSuffixMin = (key: "east" | "wish") => Math.min(...getShiftedValues(key).slice(i));
    if (getPrefixMax("west") > getSuffixMin("east")) return "separation";
    const targetDeg = centerDeg + Math.round((getPrefixMax("wish") + getSuffixMin("wish")) / 2 - centerDeg);
    slots[subareaIndex] = round(
      clamp(targetDeg, getPrefixMax("west"), getSuffixMin("east")) + i * separationDeg,
      6,
    );
  }
  return Math.max(...slots) - Math.min(...slots) > 360 - separationDeg ? "separation" : slots;
}

export interface FleetProblem {
  readonly scenario: Scenario;
  readonly ground: SampledArea;
  readonly maxBeams: number;
  /** Called between satellites, to report progress and check for cancellation. */
  reportProgress(satellites: number, fraction: number): Promise<void>;
}

/** The satellites of one partition of the service area, ordered west to east. */
export interface FleetPartition {
  readonly satellites: readonly { readonly scenario: Scenario; readonly beams: number }[];
  readonly beams: number;
  /** The largest beam count on any one satellite. */
  readonly maxSatelliteBeams: number;
}

const MAX_ITERATIONS = 6;
/** Samples outside every cell keep a small weight, so that a subarea with only such samples can still be split. */
const UNSERVED_WEIGHT = 1e-6;

export function createPartition(satellites: FleetPartition["satellites"]): FleetPartition {
  const counts = satellites.map(({ beams }) => beams);
  return { satellites, beams: sumBy(counts, (count) => count), maxSatelliteBeams: Math.max(...counts) };
}

function createSatelliteScenario(
  scenario: Scenario,
  { box: [west, south, east, north] }: SampledArea,
  slotDeg: number,
): Scenario {
  const normalizeLongitude = (lon: number) => round(wrapLongitude(lon), 6);
  return {
    ...scenario,
    satellite: { ...scenario.satellite, longitudeDeg: normalizeLongitude(slotDeg) },
    layout: {
      ...scenario.layout,
      within: [normalizeLongitude(west), south, normalizeLongitude(east), north],
    },
  };
}

/**
 * Distributes a weight of one per beam over the samples in its cell, so that the next split balances beam count
 * instead of area. `damping` is the fraction of the change that is applied.
 */
function updateSampleWeights({ samples }: Subarea, { arrangement }: Layout, damping: number): void {
  const cells = samples.map(({ lon, lat }) => arrangement.findBeamIndex(lon, lat));
  const counts = new Map<number, number>();
  for (const cell of cells) if (cell >= 0) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  for (const [i, sample] of samples.entries()) {
    const count = counts.get(cells[i]);
    const weight = count ? arrangement.beams.length / counts.size / count : UNSERVED_WEIGHT;
    sample.weight += damping * (weight - sample.weight);
  }
}

/**
 * Splits the area, lays out each subarea and adjusts the splits until every satellite is within `problem.maxBeams`,
 * or that is infeasible.
 */
export async function balanceFleet(
  problem: FleetProblem,
  slotsOrAuto: readonly SlotOrAuto[],
  spacing: SlotSpacing,
): Promise<FleetPartition | "sight" | "separation"> {
  let best: FleetPartition | undefined;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const subareas = splitArea(problem.ground, slotsOrAuto);
    const slots =
      slotsOrAuto[0] === null ? assignSlots(subareas, spacing) : subareas.map(({ slot }) => slot as number);
    if (typeof slots === "string") return best ?? slots;

    const satellites: { slotDeg: number; scenario: Scenario; beams: number }[] = [];
    for (const [i, subarea] of subareas.entries()) {
      await problem.reportProgress(slotsOrAuto.length, (iteration + i / subareas.length) / MAX_ITERATIONS);
      const scenario = createSatelliteScenario(problem.scenario, subarea, slots[i]);
      const layout = await buildLayout(scenario);
      updateSampleWeights(subarea, layout, iteration < 2 ? 1 : 0.5);
      satellites.push({ slotDeg: slots[i], scenario, beams: layout.arrangement.beams.length });
    }
    const partition = createPartition(satellites.sort((a, b) => a.slotDeg - b.slotDeg));
    if (!best || partition.maxSatelliteBeams < best.maxSatelliteBeams) best = partition;
    const shouldStop =
      best.maxSatelliteBeams <= problem.maxBeams ||
      partition.beams > 1.04 * slotsOrAuto.length * problem.maxBeams;
    if (subareas.length === 1 || (iteration > 0 && shouldStop)) break;
  }
  return best as FleetPartition;
}
