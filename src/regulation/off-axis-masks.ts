// Limits on the off-axis EIRP density of an earth station.
import { createWeakCache } from "../base/cache.js";
import { toDb } from "../base/units.js";
import type { Dish } from "../link/terminal-pattern.js";
import { type BandGhz, interpolatePiecewise, intersectBands, type LimitSource } from "./limit-source.js";
import type { StationPattern } from "./station-patterns.js";

/** A transmitting earth station. Its peak power density is its power divided by its symbol rate. */
export interface TransmittingStation extends Dish {
  readonly uplinkFrequencyGhz: number;
  readonly powerW: number;
  readonly outputLossDb: number;
  readonly symbolRateMbd: number;
  /** Defined if power control makes the density depend on the dish. */
  withDish?(diameterM: number): TransmittingStation;
}

export function computeInputDensityDbwMhz({
  powerW,
  outputLossDb,
  symbolRateMbd,
}: TransmittingStation): number {
  return toDb(powerW / symbolRateMbd) - outputLossDb;
}

export interface OffAxisMask extends LimitSource {
  /** The minimum off-axis angle at which the limit applies. */
  readonly startDeg: number;
  /** The breakpoint angles of the mask. */
  readonly cornersDeg: readonly number[];
  limitDbwMhz(offAxisDeg: number): number;
}

type MaskShape = readonly [
  startDeg: number,
  near: number,
  plateau: number,
  far: number,
  floorFromDeg: number,
  floor: number,
];

const S524 = { rule: "ITU-R S.524-9", authority: "itu", evidence: "transcription" } as const;
const createUnverifiedSource = (rule: string) => ({ rule, authority: "itu", evidence: "memory" }) as const;
const createFccSource = (rule: string) => ({ rule, authority: "fcc", evidence: "text" }) as const;

// biome-ignore format: a mask to a line reads as a table
const MASK_TABLE: readonly [LimitSource, readonly BandGhz[], referenceMhz: number, MaskShape][] = [
  [S524, [[12.75, 13.25], [13.75, 14.5]], 0.04, [2.5, 39, 18, 42, 48, 0]],
  [S524, [[27.5, 30]], 0.04, [2, 19, -2, 22, 48, -10]],
  [createUnverifiedSource("RR 22.26"), [[12.75, 13.25], [13.75, 14.5]], 0.04, [3, 42, 21, 45, 48, 3]],
  [createUnverifiedSource("RR 22.32"), [[29.5, 30]], 0.04, [3, 28, 7, 31, 48, -1]],
  // These masks apply along the geostationary arc. The perpendicular masks are less strict, so a circular dish that
  // meets these meets both.
  [createFccSource("47 CFR 25.218(f)"), [[14, 14.5]], 0.004, [1.5, 15, -6, 18, 19.1, -14]],
  [{ ...createFccSource("47 CFR 25.218(h)"), evidence: "memory" }, [[13.75, 14]], 0.004, [1.5, 15, -6, 18, 48, -24]],
  [createFccSource("47 CFR 25.218(i)"), [[28.35, 28.6], [29.25, 30]], 1, [2, 32.5, 11.5, 35.5, 19.1, 3.5]],
];

/** Creates a mask from `shape`: near − 25 log φ up to 7°, a plateau up to 9.2°, far − 25 log φ, then a floor. */
function createMask(source: LimitSource, referenceMhz: number, shape: MaskShape): OffAxisMask {
  const [startDeg, near, plateau, far, floorFromDeg, floor] = shape;
  const computeLevel = (angleDeg: number) => {
    if (angleDeg <= 7) return near - 25 * Math.log10(angleDeg);
    if (angleDeg <= 9.2) return plateau;
    return angleDeg <= floorFromDeg ? far - 25 * Math.log10(angleDeg) : floor;
  };
  return {
    ...source,
    startDeg,
    cornersDeg: [7, 9.2, floorFromDeg],
    limitDbwMhz: (angleDeg) => computeLevel(angleDeg) - toDb(referenceMhz),
  };
}

/**
 * Returns the masks that overlap any of `uplinkBands`. `userMask` is in dBW/MHz and starts at its first angle.
 */
export function getOffAxisMasks(
  uplinkBands: readonly BandGhz[],
  userMask?: readonly (readonly [offAxisDeg: number, dbwMhz: number])[],
): OffAxisMask[] {
  const masks = MASK_TABLE.filter(([, bands]) =>
    bands.some((band) => uplinkBands.some((uplinkBand) => intersectBands(band, uplinkBand))),
  ).map(([source, , referenceMhz, shape]) => createMask(source, referenceMhz, shape));
  if (!userMask) return masks;
  const customMask: OffAxisMask = {
    rule: "own mask",
    authority: "user",
    evidence: "user",
    startDeg: userMask[0][0],
    cornersDeg: userMask.map(([angleDeg]) => angleDeg),
    limitDbwMhz: (angleDeg) => interpolatePiecewise(userMask, angleDeg),
  };
  return [...masks, customMask];
}

/** Returns angles from `startDeg` to 180°, about 2 % apart, including both sides of each breakpoint. */
export function sampleMaskAngles({
  startDeg,
  cornersDeg,
}: Pick<OffAxisMask, "startDeg" | "cornersDeg">): number[] {
  const stepCount = 240;
  const logSpacedAngles = Array.from(
    { length: stepCount + 1 },
    (_, i) => startDeg * (180 / startDeg) ** (i / stepCount),
  );
  return [...logSpacedAngles, ...cornersDeg.flatMap((angleDeg) => [angleDeg, angleDeg + 1e-6])].sort(
    (a, b) => a - b,
  );
}

const maskSamplesCache = createWeakCache<OffAxisMask, { angleDeg: number; limitDbwMhz: number }[]>();

/**
 * Returns the maximum input power density that meets `mask` with `pattern`, and the limiting angle. Ties resolve to
 * the smallest angle.
 */
export function computeMaxInputDensity(
  mask: OffAxisMask,
  pattern: StationPattern,
): { dbwMhz: number; angleDeg: number } {
  let allowed = { dbwMhz: Number.POSITIVE_INFINITY, angleDeg: mask.startDeg };
  const samples = maskSamplesCache(mask, () =>
    sampleMaskAngles(mask).map((angleDeg) => ({ angleDeg, limitDbwMhz: mask.limitDbwMhz(angleDeg) })),
  );
  for (const { angleDeg, limitDbwMhz } of samples) {
    const dbwMhz = limitDbwMhz - pattern(angleDeg);
    if (dbwMhz < allowed.dbwMhz - 1e-6) allowed = { dbwMhz, angleDeg };
  }
  return allowed;
}
