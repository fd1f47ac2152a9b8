import { InputError } from "../../base/input-error.js";
import { maxBy } from "../../base/numbers.js";
import { reportProgressAndYield } from "../../base/progress.js";
import { wrapLongitude } from "../../base/units.js";
import { createNotVisibleMessage } from "../../geo/area/slot-selection.js";
import { computeBounds } from "../../geo/polygon/polygon.js";
import { fleetMessages as messages } from "../../i18n/catalogs/studies/fleet.js";
import type { Message } from "../../i18n/message.js";
import { withCroppedMaps } from "../../plan/summary/summarize-plan.js";
import { DEFAULT_POWER_PER_BEAM_W, type Scenario } from "../../scenario/schema.js";
import { resolveServiceArea, resolveSlotDeg } from "../../system/mission.js";
import type { StudyRunOptions } from "../jobs.js";
import { searchLattice, withPlacement } from "../optimize/lattice-search.js";
import { type AreaSample, sampleServiceArea } from "./area-samples.js";
import {
  balanceFleet,
  createPartition,
  type FleetPartition,
  type FleetProblem,
  type SlotSpacing,
} from "./balance.js";
import type { FleetOptions } from "./types.js";

/** The maximum beam count per satellite, and a message describing the limit that determines it. */
export interface BeamLimit {
  readonly maxBeams: number;
  readonly limit: Message;
}

const DEFAULT_MAX_BEAMS = 300;

export function computeBeamLimit({ link }: Scenario, { maxBeams, maxPowerW }: FleetOptions): BeamLimit {
  if (maxBeams !== undefined && !(Number.isInteger(maxBeams) && maxBeams >= 1))
    throw new InputError(messages.badMaxBeams({ given: String(maxBeams) }));
  const beamCount = maxBeams ?? DEFAULT_MAX_BEAMS;
  const countLimit = { maxBeams: beamCount, limit: messages.beamLimit({ count: beamCount }) };
  if (maxPowerW === undefined) return countLimit;
  if (!(Number.isFinite(maxPowerW) && maxPowerW > 0))
    throw new InputError(messages.badMaxPower({ given: String(maxPowerW) }));

  const { totalPowerW, powerPerBeamW = DEFAULT_POWER_PER_BEAM_W } = link;
  const limit = messages.powerLimit({ power: maxPowerW });
  if (totalPowerW !== undefined) {
    if (totalPowerW <= maxPowerW) return countLimit;
    throw new InputError(messages.totalOverLimit({ total: totalPowerW, limit }));
  }
  const poweredBeamCount = Math.floor(maxPowerW / powerPerBeamW + 1e-9);
  if (poweredBeamCount < 1) throw new InputError(messages.beamOverLimit({ power: powerPerBeamW, limit }));
  if (maxBeams !== undefined && maxBeams <= poweredBeamCount) return countLimit;
  return {
    maxBeams: poweredBeamCount,
    limit: messages.poweredBeams({ limit, count: poweredBeamCount, power: powerPerBeamW }),
  };
}

/** Approximate upper bound on the beams saved by lattice optimisation: this fraction plus `MAX_EXTRA_SAVED_BEAMS`. */
const MAX_SAVING_FRACTION = 0.03;
const MAX_EXTRA_SAVED_BEAMS = 3;
const LATTICE_SEARCH_EFFORT = 1;

/** Optimises the offset and rotation of lattices that slightly exceed `maxBeams`, to avoid adding a satellite. */
async function optimizeOverLimitLattices(
  { scenario, maxBeams, reportProgress: onProgress }: FleetProblem,
  partition: FleetPartition,
): Promise<FleetPartition> {
  if (
    scenario.layout.grid === "h3" ||
    partition.maxSatelliteBeams > maxBeams * (1 + MAX_SAVING_FRACTION) + MAX_EXTRA_SAVED_BEAMS
  )
    return partition;
  const satellites = [...partition.satellites];
  for (const [i, { scenario, beams }] of satellites.entries()) {
    if (beams <= maxBeams) continue;
    await onProgress(satellites.length, i / satellites.length);
    const best = maxBy(
      await searchLattice({ scenario, restartIndex: 0, effort: LATTICE_SEARCH_EFFORT }),
      ({ beams }) => -beams,
    );
    if (best.beams > maxBeams) return partition;
    satellites[i] = { scenario: withPlacement(scenario, best), beams: best.beams };
  }
  return createPartition(satellites);
}

export interface PartitionRequest extends BeamLimit {
  readonly slotsDeg?: readonly number[];
  readonly separationDeg: number;
}

export const MAX_SATELLITE_COUNT = 60;
/**
 * Spread values to try. A satellite above its subarea has the highest elevation and the largest separation, but needs
 * the most beams.
 */
const SPREADS = [1, 0.5, 0.25];
/** Adding a satellite moves every split, which may resolve a separation conflict. */
const MAX_SEPARATION_FAILURES = 3;

/** `isVisibilityLimited` is true if the service area is not fully visible from fewer satellites. */
type PartitionResult = FleetPartition & { readonly isVisibilityLimited?: boolean };

function createAutoSlots(count: number): null[] {
  return Array.from({ length: count }, () => null);
}

async function minimizeSatelliteCount(
  problem: FleetProblem,
  { maxBeams, limit }: PartitionRequest,
  spacing: SlotSpacing,
): Promise<PartitionResult> {
  const failedCounts: number[] = [];
  for (let count = 1, beams = 0; failedCounts.length < MAX_SEPARATION_FAILURES; ) {
    const partition = await balanceFleet(problem, createAutoSlots(count), spacing);
    if (partition === "separation") failedCounts.push(count);
    if (typeof partition === "object") {
      const optimized = await optimizeOverLimitLattices(problem, partition);
      if (optimized.maxSatelliteBeams <= maxBeams)
        return { ...optimized, isVisibilityLimited: count > 1 && beams + failedCounts.length === 0 };
      beams = partition.beams;
    }
    count = Math.max(Math.ceil(count * 1.04), Math.ceil(((1 - 2 * MAX_SAVING_FRACTION) * beams) / maxBeams));
    if (count <= MAX_SATELLITE_COUNT) continue;
    throw new InputError(
      partition === "sight"
        ? messages.noneSees({
            max: MAX_SATELLITE_COUNT,
            elevation: problem.scenario.satellite.minElevationDeg,
          })
        : messages.tooManySatellites({ beams, limit, max: MAX_SATELLITE_COUNT }),
    );
  }
  throw new InputError(
    messages.crowded({ count: failedCounts[0], separation: spacing.separationDeg, limit }),
  );
}

/**
 * Returns the partition with the fewest satellites, spread as widely as the beam limit allows, or clustered around
 * the scenario's slot if it has one.
 */
async function partitionWithAutoSlots(
  problem: FleetProblem,
  request: PartitionRequest,
  spacing: SlotSpacing,
): Promise<PartitionResult> {
  const clustered = await minimizeSatelliteCount(problem, request, spacing);
  const count = clustered.satellites.length;
  for (const spread of count > 1 && problem.scenario.satellite.longitudeDeg === "auto" ? SPREADS : []) {
    const partition = await balanceFleet(problem, createAutoSlots(count), { ...spacing, spread });
    const optimized = typeof partition === "object" && (await optimizeOverLimitLattices(problem, partition));
    if (optimized && optimized.maxSatelliteBeams <= request.maxBeams) return { ...clustered, ...optimized };
  }
  return clustered;
}

async function partitionWithFixedSlots(
  problem: FleetProblem,
  { maxBeams, limit }: PartitionRequest,
  slotsDeg: readonly number[],
  spacing: SlotSpacing,
): Promise<PartitionResult> {
  const partition = await optimizeOverLimitLattices(
    problem,
    (await balanceFleet(problem, slotsDeg, spacing)) as FleetPartition,
  );
  if (partition.satellites.length < slotsDeg.length)
    throw new InputError(messages.tooSmall({ slots: slotsDeg }));
  if (partition.maxSatelliteBeams <= maxBeams) return partition;
  const requiredCount = Math.max(slotsDeg.length + 1, Math.ceil(partition.beams / maxBeams));
  throw new InputError(
    messages.tooFewSlots({
      slots: slotsDeg,
      beams: partition.beams,
      max: partition.maxSatelliteBeams,
      limit,
      needed: requiredCount,
    }),
  );
}

/**
 * Partitions the service area. Returns the fleet-level scenario, and one scenario per satellite with its slot and
 * bounding box.
 */
export async function partitionServiceArea(
  scenario: Scenario,
  request: PartitionRequest,
  runOptions: StudyRunOptions,
): Promise<PartitionResult & { scenario: Scenario }> {
  const { within } = scenario.layout;
  const { minElevationDeg } = scenario.satellite;
  const area = await resolveServiceArea(scenario);
  const { box, samples } = sampleServiceArea(area, minElevationDeg, within);
  const midpointDeg = (box[0] + box[2]) / 2;
  const unwrapSlot = (slotDeg: number) => midpointDeg + wrapLongitude(slotDeg - midpointDeg);
  const isVisibleFrom = (slotDeg: number, { lon, maxSlotOffsetDeg }: AreaSample) =>
    Math.abs(slotDeg - lon) <= maxSlotOffsetDeg;

  const centerDeg = unwrapSlot(resolveSlotDeg(scenario, area));
  const fixedSlotsDeg = request.slotsDeg?.map(unwrapSlot).sort((a, b) => a - b);
  const explicitSlotsDeg =
    fixedSlotsDeg ?? (scenario.satellite.longitudeDeg === "auto" && samples.length > 0 ? [] : [centerDeg]);
  const unusableSlotDeg = explicitSlotsDeg.find(
    (slotDeg) => !samples.some((sample) => isVisibleFrom(slotDeg, sample)),
  );
  if (unusableSlotDeg !== undefined)
    throw new InputError(createNotVisibleMessage(area, wrapLongitude(unusableSlotDeg), minElevationDeg));

  const [west, south, east, north] = computeBounds([samples.map(({ lon, lat }) => [lon, lat])]);
  const problem: FleetProblem = {
    scenario: withCroppedMaps(scenario, [west - 1, south - 1, east + 1, north + 1]),
    ground: {
      box,
      samples: samples.filter(
        (sample) => fixedSlotsDeg?.some((slotDeg) => isVisibleFrom(slotDeg, sample)) ?? true,
      ),
    },
    maxBeams: request.maxBeams,
    reportProgress: (count, fraction) =>
      reportProgressAndYield(runOptions, messages.trying({ count }), fraction),
  };
  const spacing = { centerDeg, spread: 0, separationDeg: request.separationDeg };
  const partition = await (fixedSlotsDeg
    ? partitionWithFixedSlots(problem, request, fixedSlotsDeg, spacing)
    : partitionWithAutoSlots(problem, request, spacing));
  return { ...partition, scenario: problem.scenario };
}
