// The two models, and the rule that selects one for the keys that the user did not set.
import { isRecord } from "../base/objects.js";
import type { ScenarioInput } from "./schema.js";

type Layer = Record<string, unknown>;

/**
 * Settings applied by `--realistic` and the web page's toggle. They are stored in the scenario, and a later layer
 * overrides them.
 */
export const REALISTIC_SETTINGS = {
  satellite: { pointingErrorDeg: 0.05 },
  antenna: { model: "auto" },
  interference: { interferers: "all" },
  link: { model: "end-to-end", overheadPercent: 5 },
  terminal: { pointingLossDb: 0.3 },
  rain: { climate: "estimate" },
} as const satisfies ScenarioInput;

/** Settings applied by `--paper`. They equal the schema's defaults, and leave the choice of rain data open. */
export const PAPER_SETTINGS = {
  satellite: { pointingErrorDeg: 0 },
  antenna: { model: "ideal" },
  interference: { interferers: 6 },
  link: { model: "downlink", overheadPercent: 0 },
  terminal: { pointingLossDb: 0 },
} as const satisfies ScenarioInput;

/** The entry of `regions` that stands for the area inside an operator's outermost contours. */
export const FOOTPRINT_AREA = "footprint-area";

/** The defaults of a satellite that is known by its footprints, which replace the antenna and the gateways. */
const FOOTPRINT_SETTINGS = {
  link: { overheadPercent: REALISTIC_SETTINGS.link.overheadPercent },
  terminal: REALISTIC_SETTINGS.terminal,
  rain: REALISTIC_SETTINGS.rain,
} as const satisfies ScenarioInput;

/** The settings that footprints always have. The operator's figures already include what the others would model. */
const FIXED_FOOTPRINT_SETTINGS = {
  satellite: { pointingErrorDeg: 0 },
  antenna: { model: "ideal" },
  link: { model: "downlink", atmosphere: "itu" },
  allocation: { mode: "uniform" },
} as const satisfies ScenarioInput;

/** The uplink that goes with a downlink in C band and in Ku band. */
const PAIRED_BANDS = [
  { maxDownlinkGhz: 4.8, uplinkGhz: 6.175 },
  { maxDownlinkGhz: 12.75, uplinkGhz: 14.25 },
];

/** Ideal patterns that describe a reflector, so that solved feeds can replace them. */
const REFLECTOR_PATTERNS: readonly unknown[] = [undefined, "pedestal", "reflector"];

function getSection(scenario: Layer, name: string): Layer {
  const section = scenario[name];
  return isRecord(section) ? section : {};
}

export function listSites(scenario: Layer): Layer[] {
  const { sites } = getSection(scenario, "demand");
  return Array.isArray(sites) ? sites.filter(isRecord) : [];
}

/** Returns whether the unvalidated `scenario` has an operator's footprints. */
export function hasFootprints(scenario: Layer): boolean {
  return getSection(scenario, "operator").beams !== undefined;
}

/** Returns whether the unvalidated `scenario` has a beam pattern that a real antenna would discard. */
export function hasOwnPattern(scenario: Layer): boolean {
  const { beams } = getSection(scenario, "layout");
  if (!REFLECTOR_PATTERNS.includes(getSection(scenario, "antenna").pattern)) return true;
  if (typeof beams === "string") return /\.grd$/i.test(beams);
  return Array.isArray(beams) && beams.some((beam) => isRecord(beam) && beam.pattern !== undefined);
}

/** Returns whether the unvalidated `scenario`, or one of its sites, has a committed rate. */
export function hasCommittedRate(scenario: Layer): boolean {
  return [getSection(scenario, "demand"), ...listSites(scenario)].some(
    ({ committedMbps, committedReturnMbps }) => (committedMbps ?? committedReturnMbps) !== undefined,
  );
}

/** Returns whether the unvalidated `scenario` asks for an availability, but has no rain data and no `rain.climate`. */
export function needsRainEstimate(scenario: Layer): boolean {
  const { availabilityPercent, rateMmH, rateMap, climate } = getSection(scenario, "rain");
  const percent = availabilityPercent ?? getSection(scenario, "demand").returnRatePercent;
  if (percent === undefined || (rateMmH ?? rateMap ?? climate) !== undefined) return false;
  const sites = listSites(scenario);
  return sites.length === 0 || sites.some(({ rainRateMmH }) => rainRateMmH === undefined);
}

/** Returns `scenario` with the keys of `defaults` that it lacks. */
export function withDefaults(scenario: Layer, defaults: Readonly<Record<string, Layer>>): Layer {
  const sections = Object.entries(defaults)
    .filter(([name]) => scenario[name] === undefined || isRecord(scenario[name]))
    .map(([name, values]) => [name, { ...values, ...getSection(scenario, name) }]);
  return { ...scenario, ...Object.fromEntries(sections) };
}

/**
 * Completes the unvalidated `scenario`. Sites with a committed rate take the realistic model, because a verdict on
 * the paper's model is too optimistic. A requested availability takes the estimated climate.
 */
export function withModelDefaults(scenario: Layer): Layer {
  const { rain, ...equipment } = REALISTIC_SETTINGS;
  if (hasFootprints(scenario)) {
    const { frequencyGhz = Infinity } = getSection(scenario, "antenna");
    const band = PAIRED_BANDS.find(({ maxDownlinkGhz }) => Number(frequencyGhz) <= maxDownlinkGhz);
    const terminal = { ...FOOTPRINT_SETTINGS.terminal, ...(band && { uplinkFrequencyGhz: band.uplinkGhz }) };
    const fixed = Object.entries(FIXED_FOOTPRINT_SETTINGS).map(([name, values]) => [
      name,
      { ...getSection(scenario, name), ...values },
    ]);
    return withDefaults(
      { regions: [FOOTPRINT_AREA], ...scenario, ...Object.fromEntries(fixed) },
      { ...FOOTPRINT_SETTINGS, terminal },
    );
  }
  if (Array.isArray(scenario.regions) && scenario.regions.includes(FOOTPRINT_AREA)) {
    // The footprints have been removed, and their area with them.
    const regions = scenario.regions.filter((region) => region !== FOOTPRINT_AREA);
    return withModelDefaults({ ...scenario, regions: regions.length > 0 ? regions : undefined });
  }
  const isCommitted = hasCommittedRate(scenario);
  const isPaper = getSection(scenario, "link").model === "downlink";
  return withDefaults(scenario, {
    ...(isCommitted && { ...equipment, ...(hasOwnPattern(scenario) && { antenna: {} }) }),
    ...(((isCommitted && !isPaper) || needsRainEstimate(scenario)) && { rain }),
  });
}
