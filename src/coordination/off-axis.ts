import { round } from "../base/numbers.js";
import { fromDb } from "../base/units.js";
import type { BandGhz } from "../regulation/limit-source.js";
import {
  computeInputDensityDbwMhz,
  computeMaxInputDensity,
  getOffAxisMasks,
  type OffAxisMask,
  sampleMaskAngles,
  type TransmittingStation,
} from "../regulation/off-axis-masks.js";
import { isBinding } from "../regulation/pfd-limits.js";
import { createStationPattern } from "../regulation/station-patterns.js";
import type { Scenario } from "../scenario/schema.js";
import { computeLinkBands } from "./link-bands.js";
import type { MaskMargin, OffAxisResult } from "./types.js";

type OffAxisRules = Pick<Scenario["coordination"], "rules" | "stationPattern" | "offAxisMask"> & {
  readonly uplinkBands: readonly BandGhz[];
};

const [MIN_DISH_CM, MAX_DISH_CM] = [10, 3500];

/**
 * Returns the diameter from which every larger dish satisfies `isCompliant`. Searches downward, because a very small
 * dish can comply through low gain alone.
 */
function findMinDiameterM(isCompliant: (diameterM: number) => boolean): number | null {
  let minDiameterM: number | null = null;
  for (let cm = MAX_DISH_CM; cm >= MIN_DISH_CM && isCompliant(cm / 100); cm -= cm > 300 ? 10 : 1)
    minDiameterM = cm / 100;
  return minDiameterM;
}

/** Samples `getLevel` for plotting, at every fourth angle and at the mask's breakpoints. */
function sampleCurve(
  shape: Pick<OffAxisMask, "startDeg" | "cornersDeg">,
  getLevel: (angleDeg: number) => number,
) {
  return sampleMaskAngles(shape)
    .filter(
      (angleDeg, i, all) =>
        i % 4 === 0 ||
        i === all.length - 1 ||
        shape.cornersDeg.some((corner) => Math.abs(corner - angleDeg) < 1e-5),
    )
    .map((angleDeg) => [round(angleDeg, 3), round(getLevel(angleDeg), 2)] as const);
}

function createPattern(station: TransmittingStation, rules: OffAxisRules, diameterM = station.diameterM) {
  return createStationPattern(rules.stationPattern, { ...station, diameterM }, station.uplinkFrequencyGhz);
}

/** Returns the margin of `station` to `mask`. Omits the minimum-diameter search, which is hundreds of times slower. */
function computeMaskMargin(
  station: TransmittingStation,
  rules: OffAxisRules,
  mask: OffAxisMask,
): Omit<MaskMargin, "minDiameterM" | "curve"> {
  const { rule, authority, evidence } = mask;
  const [pattern, inputDbwMhz] = [createPattern(station, rules), computeInputDensityDbwMhz(station)];
  const { dbwMhz, angleDeg } = computeMaxInputDensity(mask, pattern);
  return {
    rule,
    authority,
    evidence,
    offAxisDeg: round(angleDeg, 2),
    eirpDbwMhz: round(inputDbwMhz + pattern(angleDeg), 2),
    limitDbwMhz: round(mask.limitDbwMhz(angleDeg), 2),
    marginDb: round(dbwMhz - inputDbwMhz, 2),
    isBinding: isBinding(mask, rules),
    minSymbolRateMbd: Math.ceil(1000 * station.symbolRateMbd * fromDb(inputDbwMhz - dbwMhz)) / 1000,
  };
}

/** Returns the smallest margin of `station` to a binding mask, or undefined if none applies. */
export function findMinMaskMargin(station: TransmittingStation, rules: OffAxisRules) {
  return getOffAxisMasks(rules.uplinkBands, rules.offAxisMask)
    .map((mask) => computeMaskMargin(station, rules, mask))
    .filter(({ isBinding }) => isBinding)
    .sort((a, b) => a.marginDb - b.marginDb)
    .at(0);
}

/** Compares the off-axis EIRP density of `station` with each mask that overlaps `rules.uplinkBands`. */
export function evaluateOffAxis(station: TransmittingStation, rules: OffAxisRules): OffAxisResult {
  const { uplinkFrequencyGhz: frequencyGhz, diameterM, symbolRateMbd } = station;
  const [pattern, inputDbwMhz] = [createPattern(station, rules), computeInputDensityDbwMhz(station)];
  const evaluateMask = (mask: OffAxisMask): MaskMargin => ({
    ...computeMaskMargin(station, rules, mask),
    minDiameterM: findMinDiameterM(
      (size) =>
        computeMaxInputDensity(mask, createPattern(station, rules, size)).dbwMhz >=
        computeInputDensityDbwMhz(station.withDish?.(size) ?? station),
    ),
    curve: sampleCurve(mask, mask.limitDbwMhz),
  });
  return {
    frequencyGhz,
    diameterM,
    symbolRateMbd: round(symbolRateMbd, 3),
    inputDbwMhz: round(inputDbwMhz, 2),
    curve: sampleCurve({ startDeg: 0.5, cornersDeg: [48] }, (angleDeg) => inputDbwMhz + pattern(angleDeg)),
    masks: getOffAxisMasks(rules.uplinkBands, rules.offAxisMask).map(evaluateMask),
  };
}

/**
 * Returns the gateway as a transmitting station whose carriers fill its band. The user mask applies only to
 * terminals.
 */
export function toGatewayStation(scenario: Scenario): [TransmittingStation, OffAxisRules] {
  const { gateways, link, coordination } = scenario;
  const symbolRateMbd = gateways.bandwidthMhz / (1 + link.filterRolloff);
  return [
    { ...gateways, symbolRateMbd },
    { ...coordination, offAxisMask: undefined, uplinkBands: computeLinkBands(scenario).feederUplink },
  ];
}

export function getTerminalRules(scenario: Scenario): OffAxisRules {
  return { ...scenario.coordination, uplinkBands: computeLinkBands(scenario).userUplink };
}
