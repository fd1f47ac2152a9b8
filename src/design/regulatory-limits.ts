// Keeps a design within every limit that its plan would warn about.
import { createWeakCache, memoize } from "../base/cache.js";
import { InputError } from "../base/input-error.js";
import { round } from "../base/numbers.js";
import { extendObject } from "../base/objects.js";
import type { RunOptions } from "../base/progress.js";
import { fromDb, toDb } from "../base/units.js";
import { buildWholeEarthEmission, loadFeederEmission } from "../coordination/emissions.js";
import type { Emission } from "../coordination/flux.js";
import { findMinMaskMargin, getTerminalRules, toGatewayStation } from "../coordination/off-axis.js";
import { findFeederViolation, findUserLinkViolation } from "../coordination/warnings.js";
import { computeLineOfSight } from "../geo/orbit/line-of-sight.js";
import { designMessages as messages } from "../i18n/catalogs/studies/design.js";
import { createKitLister, type Kit } from "../link/kits.js";
import { createReturnLink } from "../link/return-link.js";
import {
  createSatelliteContext,
  findServingBeam,
  type SatelliteContext,
} from "../metrics/satellite-context.js";
import { buildSystem, shapeBeams } from "../plan/build-system.js";
import { getPfdLimits, isBinding, type PfdLimit } from "../regulation/pfd-limits.js";
import { getScenarioValue } from "../scenario/resolve.js";
import type { Scenario } from "../scenario/schema.js";
import type { Station } from "../system/gateway-types.js";
import { computePathGain, computeUplinkPath, listServedEdges } from "../system/terminal-density.js";
import type { Layout, ShapedLayout } from "../system/types.js";
import { applySettings, type Tender } from "./types.js";

export const FLUX_MARGIN_DB = 0.1;
/** The clear-sky atmosphere differs between sites by less than this. */
const MAX_ATMOSPHERE_SPREAD_DB = 2;
/** A reduction can change the gateways, and so the feeder flux. */
const MAX_BUILD_COUNT = 4;
/** The lowest values of the keys in the scenario's schema. */
const [MIN_NOMINAL_CN_DB, MIN_POWER_W] = [-10, 0.01];

/** The search for a mask's limiting angle is slow, and every build repeats the same stations. */
const getMaskMarginDb = memoize(
  64,
  (station: Parameters<typeof findMinMaskMargin>[0], rules: Parameters<typeof findMinMaskMargin>[1]) =>
    findMinMaskMargin(station, rules)?.marginDb ?? Infinity,
);

/**
 * Returns a function that gives the highest `terminal.nominalCnDb` at which `kit` meets the binding off-axis masks.
 * `unitCn0DbHz` is the clear-sky uplink C/N0 for an EIRP of 0 dBW.
 */
export function createNominalCnLimit(scenario: Scenario): (kit: Kit, unitCn0DbHz: number) => number {
  if (scenario.link.model !== "end-to-end") return () => Infinity;
  const returnLink = createReturnLink(scenario);
  const rules = getTerminalRules(scenario);
  function computeOffsetDb({ diameterM, powerW }: Kit): number {
    // A terminal's density is highest at full power on the narrowest carrier.
    const station = { ...scenario.terminal, diameterM, powerW, symbolRateMbd: returnLink.minSymbolRateMbd };
    const marginDb = getMaskMarginDb(station, rules);
    if (marginDb >= 0) return Infinity;
    return returnLink.computeEirpDbw(station) - toDb(1e6 * station.symbolRateMbd) + marginDb;
  }
  const offsetsDb = new Map<Kit, number>();
  return (kit, unitCn0DbHz) => {
    if (!offsetsDb.has(kit)) offsetsDb.set(kit, computeOffsetDb(kit));
    return unitCn0DbHz + (offsetsDb.get(kit) as number);
  };
}

/**
 * Returns the highest nominal C/N, up to the scenario's, at which every kit meets the mask at every served site, or in
 * the whole served area.
 */
function computeMaxNominalCnDb(shaped: ShapedLayout, coversArea: boolean): number {
  const { scenario, settlements, slotDeg } = shaped;
  const [listKits, returnLink] = [createKitLister(scenario.terminal), createReturnLink(scenario)];
  const computeMaxCnDb = createNominalCnLimit(scenario);
  const terminals = coversArea
    ? listServedEdges(shaped).map((position) => ({ position, kits: listKits({}) }))
    : settlements.flatMap((site) => {
        const beam = findServingBeam(shaped, site);
        const direction = computeLineOfSight(slotDeg, site.lon, site.lat);
        return beam < 0 ? [] : { position: { beam, direction }, kits: listKits(site) };
      });
  const computeLimitDb = (kits: readonly Kit[], unitCn0DbHz: number) =>
    Math.min(...kits.map((kit) => computeMaxCnDb(kit, unitCn0DbHz)));
  const levelsDb = terminals.map(({ position, kits }) =>
    computeLimitDb(kits, toDb(computePathGain(shaped, position))),
  );
  const minLevelDb = levelsDb.reduce((min, levelDb) => Math.min(min, levelDb), Infinity);
  const computeTerminalLimitDb = ({ position, kits }: (typeof terminals)[number]) =>
    computeLimitDb(kits, returnLink.computeCn0DbHz(0, computeUplinkPath(shaped, position)));
  const { nominalCnDb } = scenario.terminal;
  if (minLevelDb === Infinity) return nominalCnDb;
  const worstLimitDb = computeTerminalLimitDb(terminals[levelsDb.indexOf(minLevelDb)]);
  const maxLevelDb = minLevelDb + MAX_ATMOSPHERE_SPREAD_DB - Math.max(0, worstLimitDb - nominalCnDb);
  return terminals
    .filter((_, i) => levelsDb[i] < maxLevelDb)
    .reduce((min, terminal) => Math.min(min, computeTerminalLimitDb(terminal)), nominalCnDb);
}

const feederExcessCache = createWeakCache<
  readonly Station[],
  { rulesKey: string; excessDb: Promise<number> }
>();

/** Returns the feeder downlink's excess flux. It is cached, because most builds have the same `stations`. */
function getFeederExcessDb(context: SatelliteContext, stations: readonly Station[]): Promise<number> {
  const rulesKey = JSON.stringify(context.scenario.coordination);
  const computeExcessDb = async () => {
    const feeder = await loadFeederEmission(
      context,
      stations.map(({ site }) => site),
    );
    return -((await findFeederViolation(context.scenario, feeder))?.marginDb ?? 0);
  };
  return feederExcessCache(
    stations,
    () => ({ rulesKey, excessDb: computeExcessDb() }),
    (entry) => entry.rulesKey === rulesKey,
  ).excessDb;
}

/**
 * Builds `layout` so that the terminals and the gateways meet their off-axis masks, and the feeder downlink its flux
 * limit. `reductions` holds the keys that were lowered. Throws `InputError` if one is fixed, or cannot go low enough.
 * If `coversArea` is false, terminals stand only at the sites.
 */
export async function buildWithinEmissionLimits(
  { fixedKeys }: Tender,
  layout: Layout,
  runOptions: RunOptions,
  coversArea = false,
) {
  const reductions: Record<string, number> = {};
  const reduceKey = (key: string, excessDb: number, isLastAttempt = false) => {
    if (excessDb <= 0) return;
    const value = reductions[key] ?? (getScenarioValue(layout.scenario, key) as number);
    const isPower = key.endsWith("W");
    reductions[key] = isPower
      ? Number((value * fromDb(-excessDb - FLUX_MARGIN_DB)).toPrecision(3))
      : round(value - excessDb - FLUX_MARGIN_DB, 1);
    const isTooLow = reductions[key] < (isPower ? MIN_POWER_W : MIN_NOMINAL_CN_DB);
    if (isTooLow || isLastAttempt || fixedKeys.includes(key))
      throw new InputError(messages.overEmissionLimit({ key, db: Math.max(0.1, excessDb) }));
  };
  const { scenario } = layout;
  if (scenario.link.model === "end-to-end") {
    reduceKey("gateways.powerW", -getMaskMarginDb(...toGatewayStation(scenario)));
    const maxCnDb = computeMaxNominalCnDb(await shapeBeams(layout, runOptions), coversArea);
    reduceKey("terminal.nominalCnDb", scenario.terminal.nominalCnDb - maxCnDb);
  }
  for (let buildCount = 1; ; buildCount++) {
    const reduced = extendObject(layout, { scenario: applySettings(scenario, reductions) });
    const context = createSatelliteContext(await buildSystem([reduced], runOptions));
    const excessDb = context.gateways ? await getFeederExcessDb(context, context.gateways.stations) : 0;
    if (excessDb <= 0) return { context, reductions };
    reduceKey("gateways.downlinkPowerW", excessDb, buildCount === MAX_BUILD_COUNT);
  }
}

/**
 * Returns the amount in dB by which the user downlink exceeds its flux limit, or 0. Uses the same check as the plan's
 * flux warning.
 */
export async function computeFluxExcessDb(
  context: SatelliteContext,
  runOptions: RunOptions,
): Promise<number> {
  const violation = await findUserLinkViolation(context, runOptions);
  return violation ? -violation.marginDb : 0;
}

/** Returns, for each downlink, the smallest margin to a binding flux limit, or undefined if none applies. */
export async function computeMinFluxMargins(context: SatelliteContext, runOptions: RunOptions) {
  const { estimatePfdMargins } = await import("../coordination/pfd.js");
  const rules = context.scenario.coordination;
  const findMinMargin = async (emission: Emission, limits: readonly PfdLimit[]) => {
    const bindingLimits = limits.filter((limit) => isBinding(limit, rules));
    const margins =
      bindingLimits.length > 0 ? await estimatePfdMargins(emission, bindingLimits, rules, runOptions) : [];
    return margins.sort((a, b) => a.marginDb - b.marginDb).at(0);
  };
  const user = await buildWholeEarthEmission(context);
  const sites = context.gateways?.stations.map(({ site }) => site);
  const feeder = sites && (await loadFeederEmission(context, sites));
  return {
    user: await findMinMargin(user, getPfdLimits(user.bandGhz, rules.pfdMask)),
    feeder: feeder && (await findMinMargin(feeder, getPfdLimits(feeder.bandGhz, rules.feederPfdMask))),
  };
}
