import { normalizeDirection } from "../base/direction.js";
import type { RunOptions } from "../base/progress.js";
import { getElevationDeg, traceLineOfSight } from "../geo/orbit/line-of-sight.js";
import { coordinationMessages as messages } from "../i18n/catalogs/engine/coordination.js";
import type { Message } from "../i18n/message.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import { formatBand, formatRuleWithCaveat } from "../regulation/limit-source.js";
import type { TransmittingStation } from "../regulation/off-axis-masks.js";
import {
  computeLimitDbwM2Mhz,
  getPfdLimits,
  isBinding,
  type PfdLimit,
  type PfdRules,
} from "../regulation/pfd-limits.js";
import type { Scenario } from "../scenario/schema.js";
import type { BeamGain } from "../system/types.js";
import { buildWholeEarthEmission, loadFeederEmission } from "./emissions.js";
import { createUserEmission, type Emission, estimateAxisPfds, listSpectrumWindows } from "./flux.js";
import { getClosedBandWarnings } from "./link-bands.js";
import type { PfdMargin } from "./types.js";

// Detection of PFD limit violations. It runs for every plan, so plans far below their limits must exit early.

/** Maximum excess of the true flux over the main-lobe estimate. */
const ESTIMATE_TOLERANCE_DB = 3;
/** Beyond this many beamwidths off axis, gain is assumed to be at least `SIDE_LOBE_DB` below the peak. */
const MAIN_LOBE_WIDTHS = 2;
const SIDE_LOBE_DB = 10;

/** Returns the elevation at the point of the beam's main lobe that is farthest from nadir. */
function computeMinElevationDeg({ axis, widthRad }: BeamGain, pointingErrorRad: number): number {
  const radialScale =
    1 + (MAIN_LOBE_WIDTHS * widthRad + pointingErrorRad) / (Math.hypot(axis.u, axis.v) || 1);
  return getElevationDeg(
    traceLineOfSight(normalizeDirection(axis.u * radialScale, axis.v * radialScale, axis.w)),
  );
}

function canExceedLimit(emission: Emission, limit: PfdLimit): boolean {
  const levels = limit.mask.map(([elevationDeg]) => computeLimitDbwM2Mhz(limit, elevationDeg));
  const minLevel = Math.min(...levels);
  // A user mask may decrease with elevation, so its minimum can be at any elevation.
  const isRising = levels.every((level, i) => i === 0 || level >= levels[i - 1]);
  return listSpectrumWindows(emission, limit.bandGhz, limit.referenceMhz).some((window) =>
    estimateAxisPfds(emission, [window]).some((estimate, beam) => {
      const upperBound = estimate + ESTIMATE_TOLERANCE_DB;
      if (upperBound <= minLevel) return false;
      return (
        !isRising ||
        // A grating lobe can be as strong as the main lobe.
        emission.beams[beam].pattern.kind === "planar" ||
        upperBound - SIDE_LOBE_DB > minLevel ||
        upperBound >
          computeLimitDbwM2Mhz(limit, computeMinElevationDeg(emission.beams[beam], emission.pointingErrorRad))
      );
    }),
  );
}

/**
 * Returns the binding limit that `emission` exceeds by the largest amount, if any. Only limits close to the fast
 * estimate are searched. `loadWholeEarthEmission` supplies the emission with patterns valid beyond the cells, which
 * the search requires.
 */
async function findWorstViolation(
  emission: Emission,
  limits: readonly PfdLimit[],
  rules: PfdRules,
  runOptions: RunOptions = {},
  loadWholeEarthEmission = async () => emission,
): Promise<PfdMargin | undefined> {
  const candidates = limits.filter((limit) => isBinding(limit, rules) && canExceedLimit(emission, limit));
  if (candidates.length === 0) return undefined;
  const { estimatePfdMargins } = await import("./pfd.js");
  const margins = await estimatePfdMargins(await loadWholeEarthEmission(), candidates, rules, runOptions);
  return margins.filter(({ marginDb }) => marginDb < 0).sort((a, b) => a.marginDb - b.marginDb)[0];
}

/** Prevents a small excess from being formatted as "0.0 dB over". */
const MIN_EXCESS_DB = 0.1;

export function describeExcess(margin: PfdMargin) {
  const { marginDb, bandGhz, lat, lon } = margin;
  return {
    db: Math.max(MIN_EXCESS_DB, -marginDb),
    rule: formatRuleWithCaveat(margin),
    band: formatBand(bandGhz),
    lat,
    lon,
  };
}

/** Checks `terminal`, or the gateways if it is undefined. */
async function getMaskWarnings(scenario: Scenario, terminal?: TransmittingStation): Promise<Message[]> {
  const { toGatewayStation, findMinMaskMargin, getTerminalRules } = await import("./off-axis.js");
  const [station, rules] = terminal ? [terminal, getTerminalRules(scenario)] : toGatewayStation(scenario);
  const mask = findMinMaskMargin(station, rules);
  if (!mask || mask.marginDb >= 0) return [];
  const excess = { db: Math.max(MIN_EXCESS_DB, -mask.marginDb), rule: formatRuleWithCaveat(mask) };
  return [terminal ? messages.overMask(excess) : messages.gatewayOverMask(excess)];
}

/** Returns the binding limit that the feeder downlink exceeds by the largest amount, if any. */
export function findFeederViolation(
  { coordination: rules }: Scenario,
  feeder: Emission,
  runOptions: RunOptions = {},
): Promise<PfdMargin | undefined> {
  return findWorstViolation(feeder, getPfdLimits(feeder.bandGhz, rules.feederPfdMask), rules, runOptions);
}

/** Returns a warning for the most exceeded limit of the feeder downlink, and for that of the gateway uplink. */
export async function getFeederLimitWarnings(
  scenario: Scenario,
  feeder: Emission,
  runOptions: RunOptions,
): Promise<Message[]> {
  const violation = await findFeederViolation(scenario, feeder, runOptions);
  return [
    ...(violation ? [messages.feederOverLimit(describeExcess(violation))] : []),
    ...(await getMaskWarnings(scenario)),
    ...getClosedBandWarnings(scenario, "feederUplink"),
  ];
}

/** Returns the binding limit that the user downlink exceeds by the largest amount, if any. */
export function findUserLinkViolation(
  context: SatelliteContext,
  runOptions: RunOptions = {},
): Promise<PfdMargin | undefined> {
  const rules = context.scenario.coordination;
  const emission = createUserEmission(context);
  return findWorstViolation(emission, getPfdLimits(emission.bandGhz, rules.pfdMask), rules, runOptions, () =>
    buildWholeEarthEmission(context),
  );
}

/**
 * Returns a warning for the most exceeded limit of each link. Only an end-to-end plan has links other than the user
 * downlink.
 */
export async function getLimitWarnings(
  context: SatelliteContext,
  runOptions: RunOptions = {},
): Promise<Message[]> {
  const { scenario, gateways } = context;
  const violation = await findUserLinkViolation(context, runOptions);
  const userWarnings = violation ? [messages.overLimit(describeExcess(violation))] : [];
  if (!gateways) return userWarnings;
  const feeder = await loadFeederEmission(
    context,
    gateways.stations.map(({ site }) => site),
  );
  return [
    ...userWarnings,
    ...getClosedBandWarnings(scenario, "userUplink"),
    ...(await getFeederLimitWarnings(scenario, feeder, runOptions)),
    ...(await getMaskWarnings(
      scenario,
      await (await import("./worst-terminal.js")).findWorstTerminal(context, runOptions),
    )),
  ];
}
