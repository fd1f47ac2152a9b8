import { InputError } from "../../base/input-error.js";
import { antennaMessages as messages } from "../../i18n/catalogs/engine/antenna.js";
import type { Message } from "../../i18n/message.js";
import type { Scenario } from "../../scenario/schema.js";
import type { AntennaDesign } from "./synthesize-antenna.js";
import type { SynthesizedAntenna } from "./types.js";

/** `auto` requires the C/I target over this share of the served area, and tries at most `MAX_AUTO_ZONES` zones. */
export const REQUIRED_AREA_SHARE = 0.95;
const MAX_AUTO_ZONES = 12;
/**
 * Below this share with the maximum zone count, fewer zones are not tried. Zone boundaries can favor fewer zones, but
 * only slightly.
 */
const MIN_SEARCH_SHARE = 0.8;

/** Plan data and callbacks that antenna selection needs. */
export interface AntennaEvaluator {
  readonly beams: number;
  readonly targetDb: number;
  buildAntenna(design: AntennaDesign): Promise<SynthesizedAntenna>;
  /**
   * Returns the share of the served area that meets the target. Far below `REQUIRED_AREA_SHARE`, it may be an
   * estimate.
   */
  measureShare(antenna: SynthesizedAntenna): Promise<number>;
  /** Returns true if a few beams show that feeds in one zone fall far short of `REQUIRED_AREA_SHARE`. */
  isOneZoneInfeasible(): Promise<boolean>;
}

type DesignResult = { antenna: SynthesizedAntenna; share: number } | { error: InputError; share: -1 };

function withChoice(antenna: SynthesizedAntenna, choice: Message, isWarning = false): SynthesizedAntenna {
  const warnings = isWarning ? [...antenna.warnings, choice] : antenna.warnings;
  return { ...antenna, summary: { ...antenna.summary, choice }, warnings };
}

async function evaluateDesign(evaluator: AntennaEvaluator, design: AntennaDesign): Promise<DesignResult> {
  try {
    const antenna = await evaluator.buildAntenna(design);
    return { antenna, share: await evaluator.measureShare(antenna) };
  } catch (error) {
    if (error instanceof InputError) return { error, share: -1 };
    throw error;
  }
}

/** Returns the result with the minimum zone count that meets the target, or else the result with `maxZones`. */
async function findMinZones(
  evaluator: AntennaEvaluator,
  maxZones: number,
  reflectorsPerZone?: number,
): Promise<DesignResult> {
  const evaluateZones = (zones: number) =>
    evaluateDesign(evaluator, { model: "feeds", zones, reflectorsPerZone });
  const maxZonesResult = await evaluateZones(maxZones);
  for (let zones = 1; zones < maxZones && maxZonesResult.share >= MIN_SEARCH_SHARE; zones++) {
    const result = await evaluateZones(zones);
    if (result.share >= REQUIRED_AREA_SHARE) return result;
  }
  return maxZonesResult;
}

/** Builds the antenna specified by `settings`, resolving `auto` values and recording the reason in `summary.choice`. */
export async function selectAntenna(
  settings: Scenario["antenna"],
  evaluator: AntennaEvaluator,
): Promise<SynthesizedAntenna> {
  const { model, zones, reflectorsPerZone, elementPitchWavelengths } = settings;
  const buildArray = () => evaluator.buildAntenna({ model: "array", elementPitchWavelengths });
  if (model === "array") return buildArray();
  if (model === "feeds" && zones !== "auto")
    return evaluator.buildAntenna({ model, zones, reflectorsPerZone });

  if (model === "auto" && zones === 1 && (await evaluator.isOneZoneInfeasible())) {
    const values = { target: evaluator.targetDb, required: 100 * REQUIRED_AREA_SHARE };
    return withChoice(await buildArray(), messages.arrayForOneZone(values));
  }

  const maxZones = Math.min(MAX_AUTO_ZONES, evaluator.beams);
  const result =
    zones === "auto"
      ? await findMinZones(evaluator, maxZones, reflectorsPerZone)
      : await evaluateDesign(evaluator, { model: "feeds", zones, reflectorsPerZone });
  if ("error" in result) {
    if (model === "feeds") throw result.error;
    return withChoice(await buildArray(), messages.arrayForUnbuildable({ cause: result.error.reason }));
  }
  const { antenna, share } = result;
  const messageValues = {
    share,
    target: evaluator.targetDb,
    required: 100 * REQUIRED_AREA_SHARE,
    zones: antenna.summary.zones.length,
  };
  if (share >= REQUIRED_AREA_SHARE)
    return withChoice(
      antenna,
      zones === "auto" ? messages.minZones(messageValues) : messages.feedsChosen(messageValues),
    );
  const roundedValues = { ...messageValues, percent: Math.floor(100 * share) };
  if (model === "feeds") return withChoice(antenna, messages.noZonesHold(roundedValues), true);
  return withChoice(
    await buildArray(),
    zones === "auto" ? messages.arrayForAnyZones(roundedValues) : messages.arrayChosen(roundedValues),
  );
}
