// An allocation is the result of a search that small changes can redirect, so a saved plan reopens with its own.

import { isRecord } from "../base/objects.js";
import { computeDigest } from "../base/text.js";
import { withoutSiteAttributes } from "../demand/site-demand.js";
import { resolveScenario } from "./resolve.js";
import type { Scenario } from "./schema.js";
import { type SavedAllocation, savedAllocationSchema } from "./sections/demand.js";

/** Returns `scenario` without `allocation.saved`. */
export function omitSavedAllocations(scenario: Scenario): Scenario {
  const { saved, ...allocation } = scenario.allocation;
  return saved ? { ...scenario, allocation } : scenario;
}

/**
 * Returns a digest of `scenario` that does not depend on key order. It omits the keys that differ among the
 * satellites of a fleet, which `findSavedAllocation` compares through each satellite's slot, box and beam axes.
 */
function computeScenarioDigest(scenario: Scenario): string {
  const { satellite, layout, interference, ...sections } = withoutSiteAttributes(
    omitSavedAllocations(scenario),
  );
  const shared = {
    ...sections,
    // An allocation always counts every interferer.
    interference: { ...interference, interferers: undefined },
    satellite: { ...satellite, longitudeDeg: undefined },
    layout: { ...layout, within: undefined, rotationDeg: undefined, offset: undefined },
  };
  const sortKeys = (_: string, value: unknown) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  return computeDigest(JSON.stringify(shared, sortKeys));
}

/** The codes of the warnings that the search raises. The others are computed again. */
const SEARCH_WARNING_CODE =
  /\.(noDemand|noBetter|noBetterThanOwn|ownReplaced|returnNotSized|sizedForClearSky|uniformLowered)$/;

interface AllocatedSatellite {
  readonly summary: {
    readonly slotDeg?: unknown;
    readonly allocation?: unknown;
    readonly warningCodes?: unknown;
  };
  readonly within?: unknown;
  readonly beams: readonly Partial<Record<"axis" | "powerW" | "channels" | "timeSlots", unknown>>[];
}

/** Returns the value of `allocation.saved` for `satellites`, or undefined if any has no valid allocation. */
export function createSavedAllocations(
  scenario: Scenario,
  satellites: readonly AllocatedSatellite[],
): SavedAllocation[] | undefined {
  if (!satellites.every(({ summary }) => summary.allocation)) return undefined;
  const scenarioDigest = computeScenarioDigest(scenario);
  const entries = satellites.map(({ summary, within = scenario.layout.within, beams }) => ({
    scenarioDigest,
    slotDeg: summary.slotDeg,
    ...(Array.isArray(within) && { within }),
    summary: summary.allocation,
    warningCodes: [summary.warningCodes]
      .flat()
      .filter((warning) => isRecord(warning) && SEARCH_WARNING_CODE.test(String(warning.code))),
    beams: beams.map(({ axis, powerW, channels, timeSlots }) => ({
      axis,
      powerW,
      ...(Array.isArray(channels) && { channels }),
      ...(Array.isArray(timeSlots) && { timeSlots }),
    })),
  }));
  return savedAllocationSchema.array().safeParse(entries).data;
}

/** Returns `scenario` with `saved` as its `allocation.saved`, or unchanged if `saved` is undefined. */
export function withSavedAllocations<T extends { readonly allocation?: unknown }>(
  scenario: T,
  saved: SavedAllocation[] | undefined,
): T {
  return saved && isRecord(scenario.allocation)
    ? { ...scenario, allocation: { ...scenario.allocation, saved } }
    : scenario;
}

/** Parses the `channels` or `time_slots` property of a feature, such as "3,4". */
function parseBlocks(value: unknown): number[] | undefined {
  return value == null ? undefined : String(value).split(",").filter(Boolean).map(Number);
}

/** Returns the allocations in the features of `file`, a parsed GeoJSON plan, design or fleet of any version. */
export function readSavedAllocations(file: unknown): SavedAllocation[] | undefined {
  if (!isRecord(file) || !isRecord(file.spotbeam) || !Array.isArray(file.features)) return undefined;
  const { scenario, summary } = file.spotbeam;
  if (!isRecord(summary)) return undefined;
  const summaries = (Array.isArray(summary.satellites) ? summary.satellites : [summary]).filter(isRecord);
  if (!summaries.some(({ allocation }) => allocation)) return undefined;
  const rows = file.features.map((feature) => feature?.properties).filter(isRecord);
  const satellites = summaries.map((member, i) => {
    // A file of contours has several features per beam.
    const rowsByBeam = new Map(
      rows.filter(({ satellite = 1 }) => satellite === i + 1).map((row) => [Number(row.beam), row]),
    );
    const beams = [...rowsByBeam]
      .sort(([a], [b]) => a - b)
      .map(([, row]) => ({
        axis: [row.axis_u, row.axis_v],
        powerW: row.power_w,
        channels: parseBlocks(row.channels),
        timeSlots: parseBlocks(row.time_slots),
      }));
    return { summary: member, within: member.within, beams };
  });
  return createSavedAllocations(resolveScenario(scenario), satellites);
}

/** Far less than any beam spacing, and more than the rounding of an axis in a file. */
const AXIS_TOLERANCE = 1e-6;

/** Returns the entry of `allocation.saved` that was saved for this `scenario`, `slotDeg` and beam `axes`. */
export function findSavedAllocation(
  scenario: Scenario,
  slotDeg: number,
  axes: readonly { readonly u: number; readonly v: number }[],
): SavedAllocation | undefined {
  const entry = scenario.allocation.saved?.find(
    ({ beams, ...saved }) =>
      saved.slotDeg === slotDeg &&
      String(saved.within) === String(scenario.layout.within) &&
      beams.length === axes.length &&
      beams.every(({ axis: [u, v] }, i) => Math.hypot(u - axes[i].u, v - axes[i].v) < AXIS_TOLERANCE),
  );
  return entry && entry.scenarioDigest === computeScenarioDigest(scenario) ? entry : undefined;
}
