// Frequency bands of the fixed-satellite service in ITU Region 2, and the conditions attached to parts of them.
import { clamp, round, sumBy } from "../base/numbers.js";
import { type BandGhz, intersectBands, type LimitSource } from "./limit-source.js";

/** The uplink allocations. The V-band one has two parts, because 50.2 to 50.4 GHz is closed to all emissions. */
// biome-ignore format: an allocation to a line reads as a table
const UPLINK_ALLOCATIONS: readonly (readonly BandGhz[])[] = [
  [[5.85, 6.725]],
  [[12.75, 13.25]],
  [[13.75, 14.5]],
  [[27.5, 30]],
  [[47.2, 50.2], [50.4, 52.4]],
];

/**
 * Returns the parts of an uplink band of `bandwidthMhz`. The band is centred on `frequencyGhz`, then shifted into the
 * allocation that contains that frequency, if it fits. It skips a gap in the allocation.
 */
export function computeUplinkBands(frequencyGhz: number, bandwidthMhz: number): BandGhz[] {
  const widthGhz = bandwidthMhz / 1000;
  const getWidthGhz = (parts: readonly BandGhz[]) =>
    round(
      sumBy(parts, ([low, high]) => high - low),
      9,
    );
  const parts = UPLINK_ALLOCATIONS.find(
    (allocation) =>
      allocation.some(([low, high]) => frequencyGhz >= low && frequencyGhz <= high) &&
      widthGhz <= getWidthGhz(allocation),
  );
  if (!parts) return [[round(frequencyGhz - widthGhz / 2, 9), round(frequencyGhz + widthGhz / 2, 9)]];
  // Offsets are measured along the allocation, with its gaps removed.
  const centerOffsetGhz = sumBy(parts, ([low, high]) => clamp(frequencyGhz, low, high) - low);
  const startOffsetGhz = clamp(centerOffsetGhz - widthGhz / 2, 0, getWidthGhz(parts) - widthGhz);
  return parts.flatMap((part, index) => {
    const startGhz = part[0] + startOffsetGhz - getWidthGhz(parts.slice(0, index));
    const overlap = intersectBands(part, [round(startGhz, 9), round(startGhz + widthGhz, 9)]);
    return overlap ? [overlap] : [];
  });
}

export type LinkName = "userDownlink" | "userUplink" | "feederDownlink" | "feederUplink";

export type BandConditionKind =
  "closed" | "broadcastingPlan" | "yieldsToBroadcasting" | "noPriority" | "notHighDensity" | "notFccPrimary";

/** A condition that applies to the part `bandGhz` of a link's band. */
export interface BandCondition extends LimitSource {
  readonly link: LinkName;
  readonly bandGhz: BandGhz;
  readonly kind: BandConditionKind;
}

// biome-ignore format: a condition to a line reads as a table
const CONDITION_TABLE: readonly [BandConditionKind, rule: string, readonly BandGhz[], links?: readonly LinkName[]][] = [
  ["closed", "RR 5.340", [[50.2, 50.4]]],
  ["broadcastingPlan", "RR Appendix 30", [[12.2, 12.7]], ["userDownlink", "feederDownlink"]],
  ["yieldsToBroadcasting", "RR 5.517", [[17.7, 17.8]], ["userDownlink", "feederDownlink"]],
  ["noPriority", "RR 5.523A", [[18.8, 19.3], [28.6, 29.1]]],
  ["notHighDensity", "RR 5.516B", [[17.7, 18.3], [19.3, 19.7], [20.2, 21.2]], ["userDownlink"]],
  ["notFccPrimary", "47 CFR 25.103", [[17.7, 18.3], [18.8, 19.7], [20.2, 21.2]], ["userDownlink", "feederDownlink"]],
];

/** Returns every condition that overlaps `bands`, the parts of the band of `link`, clipped to the overlap. */
export function findBandConditions(link: LinkName, bands: readonly BandGhz[]): BandCondition[] {
  return CONDITION_TABLE.filter(([, , , links]) => links?.includes(link) ?? true).flatMap(
    ([kind, rule, ruleBands]) =>
      ruleBands
        .flatMap((ruleBand) => bands.map((band) => intersectBands(ruleBand, band)))
        .filter((bandGhz) => bandGhz !== undefined)
        .map(
          (bandGhz): BandCondition => ({
            link,
            bandGhz,
            kind,
            rule,
            authority: kind === "notFccPrimary" ? "fcc" : "itu",
            evidence: "transcription",
          }),
        ),
  );
}
