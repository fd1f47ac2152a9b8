import { InputError } from "../base/input-error.js";
import { checkOptionNames } from "../base/input-validation.js";
import { round, sumBy } from "../base/numbers.js";
import { findNearestWord } from "../base/text.js";
import { getClosedBandWarnings } from "../coordination/link-bands.js";
import { getVisibleArea } from "../geo/area/visible-area.js";
import { designMessages as messages } from "../i18n/catalogs/studies/design.js";
import { needsRainEstimate } from "../scenario/model-defaults.js";
import { getRealisticSettings, listChosenModelKeys } from "../scenario/realistic.js";
import { createLayer, mergeScenarios, resolveScenario } from "../scenario/resolve.js";
import type { Scenario, ScenarioInput } from "../scenario/schema.js";
import { listScenarioKeys } from "../scenario/schema.js";
import { slotSchema } from "../scenario/value-schemas.js";
import { parseSweepValues } from "../study/sweep/parse-ranges.js";
import { checkRainEstimate, resolveServiceArea, resolveSlotDeg } from "../system/mission.js";
import { ASSUMED_LIMITS, DESIGN_LIMIT_NAMES, DESIGN_LIMITS, needsStandardKits } from "./limits.js";
import { applySettings, type DesignLimits, type DesignOptions, type Tender } from "./types.js";

const MAX_SLOT_COUNT = 20;
const WIDTH_KEYS = ["antenna.beamwidthDeg", "antenna.diameterM", "layout.sizesDeg"];
const SPACING_KEYS = ["layout.spacing", "layout.spacingDeg"];
const COVERAGE_KEYS = ["layout.coverage", "layout.coverageOf"];
const POWER_KEYS = ["link.totalPowerW", "link.powerPerBeamW"];
const PLACEMENT_KEYS = ["layout.rotationDeg", "layout.offset"];
/** Groups of keys that define one quantity. Fixing one key fixes its group. */
const KEY_GROUPS = [WIDTH_KEYS, SPACING_KEYS, COVERAGE_KEYS, POWER_KEYS];

function checkLimits(options: DesignOptions): void {
  for (const name of DESIGN_LIMIT_NAMES) {
    const value = options[name];
    const { flag: key, min, max, isInteger } = DESIGN_LIMITS[name];
    if (value === undefined) continue;
    if (typeof value === "number" && value >= min && value <= max && (!isInteger || Number.isInteger(value)))
      continue;
    throw new InputError(
      (isInteger ? messages.badCount : messages.badLimit)({
        key,
        min,
        max,
        given: String(value),
      }),
    );
  }
}

/** Expands `names`, an array of key or section names, to scenario keys. */
function expandKeyNames(names: unknown): string[] {
  if (!Array.isArray(names)) throw new InputError(messages.keepIsList());
  const knownKeys = listScenarioKeys().map(({ path }) => path);
  return names.flatMap((name) => {
    const keys = knownKeys.filter((key) => key === name || key.startsWith(`${name}.`));
    if (keys.length > 0) return keys;
    throw new InputError(
      messages.unknownKey({ name: String(name), nearest: findNearestWord(String(name), knownKeys).word }),
    );
  });
}

/**
 * Returns the keys fixed by settings that are never defaults: an explicit slot, beams, edits, a grid or an imported
 * pattern.
 */
function getImplicitlyFixedKeys({ satellite, layout, antenna, demand }: Scenario): string[] {
  const hasCustomPattern = typeof antenna.pattern !== "string";
  const hasCustomCells = layout.beams !== undefined || layout.edits.length > 0;
  return [
    ...(satellite.longitudeDeg === "auto" ? [] : ["satellite.longitudeDeg"]),
    ...(hasCustomCells ? [...WIDTH_KEYS, ...SPACING_KEYS, ...COVERAGE_KEYS, ...PLACEMENT_KEYS, "reuse"] : []),
    ...(layout.grid === "satellite" ? [] : PLACEMENT_KEYS),
    ...(hasCustomPattern ? WIDTH_KEYS : []),
    ...(hasCustomPattern || layout.beams?.some(({ pattern }) => pattern) ? ["antenna.model"] : []),
    // Area coverage stays as specified. Only a site list identifies which areas need no beam.
    ...(demand.sites ? [] : COVERAGE_KEYS),
  ];
}

/** Applies the realistic model to the keys of `scenario` that have default values and are not in `chosenKeys`. */
function withRealisticModel(scenario: Scenario, chosenKeys: readonly string[]): Scenario {
  const settings = getRealisticSettings(scenario).filter(([key]) => !chosenKeys.includes(key));
  return resolveScenario(scenario, createLayer([...settings, ["layout.maxBeams", null]]));
}

/**
 * Returns the names of the limits that take default values: those that are unspecified and whose quantity the search
 * can vary.
 */
function getAssumedLimitNames(
  specifiedLimits: DesignLimits,
  fixedKeys: ReadonlySet<string>,
  { antenna }: Scenario,
) {
  const hasFixedReflectors =
    fixedKeys.has("antenna.zones") ||
    fixedKeys.has("antenna.reflectorsPerZone") ||
    (fixedKeys.has("antenna.model") && ["auto", "ideal"].includes(antenna.model));
  const isFree = {
    maxBeams: !fixedKeys.has(WIDTH_KEYS[0]),
    maxDiameterM: !fixedKeys.has(WIDTH_KEYS[0]),
    maxReflectors: !hasFixedReflectors,
    maxDcPowerW: !fixedKeys.has(POWER_KEYS[0]) && specifiedLimits.maxPowerW === undefined,
  };
  return (Object.keys(isFree) as (keyof typeof isFree)[]).filter(
    (name) => isFree[name] && specifiedLimits[name] === undefined,
  );
}

/**
 * Returns `scenario` without the edits of an earlier design, which are results and not requirements. Those give every
 * beam its channels and power, or switch it off, and their powers sum to `link.totalPowerW`. A nominal C/N that it
 * lowered for the off-axis mask is restored too.
 */
function withoutDesignResults(scenario: Scenario, keptKeys: readonly string[]): Scenario {
  const { layout, link } = scenario;
  const isDesigned =
    layout.edits.every(({ lat: _lat, lon: _lon, ...change }) =>
      ["off", "channels,powerW"].includes(Object.keys(change).sort().join()),
    ) &&
    round(
      sumBy(layout.edits, ({ powerW = 0 }) => powerW),
      3,
    ) === link.totalPowerW;
  if (!isDesigned) return scenario;
  const nominalCnDb = Math.max(scenario.terminal.nominalCnDb, resolveScenario().terminal.nominalCnDb);
  return applySettings(scenario, {
    "layout.edits": [],
    ...(!keptKeys.includes("terminal.nominalCnDb") && { "terminal.nominalCnDb": nominalCnDb }),
  });
}

/** Throws `InputError` if an uplink is in a band that is closed to all emissions, since no design can change that. */
function assertOpenBands(scenario: Scenario): void {
  if (scenario.link.model !== "end-to-end") return;
  const [cause] = (["userUplink", "feederUplink"] as const).flatMap((link) =>
    getClosedBandWarnings(scenario, link),
  );
  if (cause) throw new InputError(cause);
}

/** Returns the distinct `slots` from which the area is visible. Throws `InputError` if there is none. */
async function listUsableSlots(scenario: Scenario, slots: unknown): Promise<number[]> {
  const area = await resolveServiceArea(scenario);
  if (slots === undefined) return [resolveSlotDeg(scenario, area)];
  const values = typeof slots === "string" ? parseSweepValues(slots, "--slots") : slots;
  const slotsDeg = Array.isArray(values) ? values.map((value) => slotSchema.safeParse(value).data) : [];
  const isLongitude = (slot: unknown) => typeof slot === "number";
  if (slotsDeg.length === 0 || slotsDeg.length > MAX_SLOT_COUNT || !slotsDeg.every(isLongitude))
    throw new InputError(messages.badSlots({ max: MAX_SLOT_COUNT }));
  const usable: number[] = [];
  let rejection: InputError | undefined;
  for (const slotDeg of new Set(slotsDeg)) {
    try {
      await getVisibleArea(area, slotDeg, scenario.satellite.minElevationDeg);
      usable.push(slotDeg);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      rejection = error;
    }
  }
  if (usable.length === 0) throw rejection;
  return usable;
}

export async function createTender(input: ScenarioInput, options: DesignOptions): Promise<Tender> {
  checkOptionNames("design", options, [...DESIGN_LIMIT_NAMES, "keep", "slots"]);
  checkLimits(options);
  const { keep = [], slots, ...limits } = options;
  const keptKeys = expandKeyNames(keep);
  const resolved = resolveScenario(input);
  if (needsRainEstimate(mergeScenarios(input))) await checkRainEstimate(resolved);
  const scenario = keptKeys.includes("layout.edits") ? resolved : withoutDesignResults(resolved, keptKeys);
  const fixedKeys = new Set([...keptKeys, ...getImplicitlyFixedKeys(scenario)]);
  for (const group of KEY_GROUPS)
    if (group.some((key) => fixedKeys.has(key))) for (const key of group) fixedKeys.add(key);
  const slotsDeg = await listUsableSlots(scenario, slots);
  if (slots) fixedKeys.delete("satellite.longitudeDeg");
  const hasAssumedKits = needsStandardKits(scenario, fixedKeys);
  const settings = {
    ...(slots && { "satellite.longitudeDeg": slotsDeg[0] }),
    ...(hasAssumedKits && { "terminal.kits": "standard" }),
  };

  const specifiedLimits = { ...limits, maxBeams: limits.maxBeams ?? scenario.layout.maxBeams };
  const assumed = getAssumedLimitNames(specifiedLimits, fixedKeys, scenario);
  const chosenKeys = [...fixedKeys, ...listChosenModelKeys(input)];
  const modeled = withRealisticModel(applySettings(scenario, settings), chosenKeys);
  assertOpenBands(modeled);
  return {
    scenario: modeled,
    limits: {
      ...specifiedLimits,
      ...Object.fromEntries(assumed.map((name) => [name, ASSUMED_LIMITS[name]])),
    },
    assumed,
    fixedKeys: [...fixedKeys],
    slotsDeg,
    hasAssumedKits,
  };
}
