// Limits on the power flux density (pfd) of a geostationary satellite at the Earth's surface. They assume free-space
// propagation, so atmospheric loss is not subtracted.

import { radians, toDb } from "../base/units.js";
import { EQUATORIAL_RADIUS_KM } from "../geo/orbit/ellipsoid.js";
import { ORBIT_RADIUS_KM } from "../geo/orbit/line-of-sight.js";
import { type BandGhz, interpolatePiecewise, intersectBands, type LimitSource } from "./limit-source.js";

export interface PfdLimit extends LimitSource {
  readonly bandGhz: BandGhz;
  /** The reference bandwidth: the limit applies to the power in any band of this width. */
  readonly referenceMhz: number;
  /** In dB(W/m²) in the reference band, by the angle of arrival. */
  readonly mask: readonly (readonly [elevationDeg: number, dbwM2: number])[];
}

/** The subset of a scenario's `coordination` section that the pfd limits use. */
export interface PfdRules {
  readonly rules: "itu" | "fcc";
  readonly pfdMask?: PfdLimit["mask"];
  readonly feederPfdMask?: PfdLimit["mask"];
}

const TABLE_21_4 = { rule: "RR Table 21-4", authority: "itu", evidence: "transcription" } as const;
const NUMBER_21_16_2 = { ...TABLE_21_4, rule: "RR 21.16.2" };
/** The Radio Regulations' C-band row was not available, so the FCC's version is used. */
const C_BAND = {
  rule: "RR Table 21-4, as in 47 CFR 25.208(a)",
  authority: "itu",
  evidence: "band-from-memory",
} as const;
const FCC_CLEAR_SKY = { rule: "47 CFR 25.208(q)(1)", authority: "fcc", evidence: "text" } as const;
const FCC_ROUTINE = {
  rule: "47 CFR 25.140(a)(3)(iii)",
  authority: "fcc",
  evidence: "text",
} as const;

const FCC_ROUTINE_KU = { rule: "47 CFR 25.140(a)(3)(ii)", authority: "fcc", evidence: "memory" } as const;

/** Converts a limit of `eirpDbw` on the satellite's EIRP to the flux that it gives at each elevation. */
function createEirpMask(eirpDbw: number): PfdLimit["mask"] {
  return [0, 15, 30, 45, 60, 75, 90].map((elevationDeg) => {
    const angle = radians(elevationDeg);
    const rangeKm =
      Math.sqrt(ORBIT_RADIUS_KM ** 2 - (EQUATORIAL_RADIUS_KM * Math.cos(angle)) ** 2) -
      EQUATORIAL_RADIUS_KM * Math.sin(angle);
    return [elevationDeg, eirpDbw - toDb(4 * Math.PI * (1000 * rangeKm) ** 2)];
  });
}

// biome-ignore format: a limit to a line reads as a table
const LIMIT_TABLE: readonly [LimitSource, BandGhz, referenceMhz: number, PfdLimit["mask"]][] = [
  [C_BAND, [3.4, 4.2], 0.004, [[5, -152], [25, -142]]],
  [TABLE_21_4, [10.7, 11.7], 0.004, [[5, -150], [25, -140]]],
  [TABLE_21_4, [17.7, 19.7], 1, [[5, -115], [25, -105]]],
  [NUMBER_21_16_2, [18.6, 18.8], 200, [[0, -95]]],
  [TABLE_21_4, [27.5, 27.501], 1, [[5, -115], [25, -105]]],
  [TABLE_21_4, [37.5, 40], 1, [[5, -127], [20, -107], [25, -105]]],
  [TABLE_21_4, [40, 40.5], 1, [[5, -115], [25, -105]]],
  [TABLE_21_4, [40.5, 42], 1, [[5, -120], [15, -110], [25, -105]]],
  [TABLE_21_4, [42, 42.5], 1, [[5, -127], [20, -107], [25, -105]]],
  [FCC_ROUTINE_KU, [10.95, 11.2], 0.004, createEirpMask(14)],
  [FCC_ROUTINE_KU, [11.45, 12.2], 0.004, createEirpMask(14)],
  [FCC_ROUTINE, [18.3, 18.8], 1, [[0, -118]]],
  [FCC_ROUTINE, [19.7, 20.2], 1, [[0, -118]]],
  [FCC_CLEAR_SKY, [37.5, 40], 1, [[5, -139], [20, -119], [25, -117]]],
];

/**
 * Article 21 sets no limit for geostationary satellites in these bands. For Region 2 this is from memory and
 * unverified.
 */
const UNRESTRICTED_BANDS_GHZ: readonly BandGhz[] = [
  [11.7, 12.2],
  [19.7, 20.2],
];

/** Returns every limit that overlaps `band`, each clipped to the overlap. `userMask` applies to all of `band`. */
export function getPfdLimits(band: BandGhz, userMask?: PfdLimit["mask"]): PfdLimit[] {
  const limits = LIMIT_TABLE.flatMap(([source, ruleBand, referenceMhz, mask]) => {
    const bandGhz = intersectBands(ruleBand, band);
    return bandGhz ? [{ ...source, bandGhz, referenceMhz, mask }] : [];
  });
  if (!userMask) return limits;
  return [
    ...limits,
    { rule: "own mask", authority: "user", evidence: "user", bandGhz: band, referenceMhz: 1, mask: userMask },
  ];
}

/** Returns whether a limit is mandatory. FCC limits are informational unless `rules` is "fcc". */
export function isBinding({ authority }: LimitSource, { rules }: Pick<PfdRules, "rules">): boolean {
  return authority !== "fcc" || rules === "fcc";
}

/** Returns the limit at `elevationDeg`, as the equivalent uniform density per MHz. */
export function computeLimitDbwM2Mhz(
  { mask, referenceMhz, bandGhz }: PfdLimit,
  elevationDeg: number,
): number {
  return (
    interpolatePiecewise(mask, elevationDeg) - toDb(Math.min(referenceMhz, (bandGhz[1] - bandGhz[0]) * 1000))
  );
}

/**
 * Returns a function from elevation in degrees to the maximum uniform density in `band`, in dB(W/m²) per MHz, summed
 * over all beams and both polarisations. It returns Infinity if no limit applies.
 */
export function createMaxPfdCurve(rules: PfdRules, band: BandGhz): (elevationDeg: number) => number {
  const limits = getPfdLimits(band, rules.pfdMask).filter((limit) => isBinding(limit, rules));
  // The rest of a wide reference band may be equally loaded, so a sub-band is allowed only its proportional power.
  return (elevationDeg) =>
    Math.min(
      ...limits.map(
        ({ mask, referenceMhz }) => interpolatePiecewise(mask, elevationDeg) - toDb(referenceMhz),
      ),
    );
}

/** Returns the value of `createMaxPfdCurve` at one elevation. */
export function computeMaxPfdDbwM2Mhz(rules: PfdRules, band: BandGhz, elevationDeg: number): number {
  return createMaxPfdCurve(rules, band)(elevationDeg);
}

/**
 * Returns the parts of `band` with no ITU limit in the table. `isKnownFree` is true if Article 21 sets none, and
 * false if the table does not cover the part.
 */
export function findBandsWithoutLimit(band: BandGhz): { bandGhz: BandGhz; isKnownFree: boolean }[] {
  const limitedBands = LIMIT_TABLE.filter(([{ authority }]) => authority === "itu").map(
    ([, bandGhz]) => bandGhz,
  );
  const innerEdges = [...limitedBands, ...UNRESTRICTED_BANDS_GHZ]
    .flat()
    .filter((edge) => edge > band[0] && edge < band[1]);
  const edges = [...new Set([...band, ...innerEdges])].sort((a, b) => a - b);
  return edges
    .slice(1)
    .map((high, i): BandGhz => [edges[i], high])
    .filter((part) => !limitedBands.some((other) => intersectBands(part, other)))
    .map((bandGhz) => ({
      bandGhz,
      isKnownFree: UNRESTRICTED_BANDS_GHZ.some((unrestrictedBand) =>
        intersectBands(bandGhz, unrestrictedBand),
      ),
    }));
}
