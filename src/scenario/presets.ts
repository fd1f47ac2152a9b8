import { InputError } from "../base/input-error.js";
import { scenarioMessages as messages } from "../i18n/catalogs/inputs/scenario.js";
import { defineCatalog, type Message } from "../i18n/message.js";
import type { ScenarioInput } from "./schema.js";

export interface Preset {
  readonly name: string;
  readonly description: string;
  /** Translations of `description`. */
  readonly translations: { readonly es: string; readonly pt: string };
  readonly scenario: ScenarioInput;
}

const files = import.meta.glob<Omit<Preset, "name">>("../../data/presets/*.json", {
  eager: true,
  import: "default",
});

export const PRESETS: readonly Preset[] = Object.entries(files).map(([path, file]) => ({
  name: path.replace(/^.*\/|\.json$/g, ""),
  ...file,
}));

const descriptions = defineCatalog(
  "preset",
  Object.fromEntries(
    PRESETS.map(({ name, description, translations }) => [
      name,
      [description, translations.es, translations.pt] as const,
    ]),
  ),
);

export function getPresetDescription(name: string): Message {
  return descriptions[name]();
}

/** Returns a copy of the settings of the preset `name`, for use as a scenario or as a base layer. */
export function preset(name: string): ScenarioInput {
  const match = PRESETS.find((entry) => entry.name === name);
  if (match) return structuredClone(match.scenario);
  throw new InputError(messages.unknownPreset({ name, choices: PRESETS.map((entry) => entry.name) }));
}

/**
 * Returns the feeder link settings used when no service area is specified: the Q-band configuration of Cornejo et al.
 * 2018, without the keys that would override the user beams' antenna.
 */
export function getGatewayDefaults(): ScenarioInput {
  const { regions, satellite, gateways, interference } = preset("cornejo-q");
  return { regions, satellite, gateways, interference: { pathLoss: interference?.pathLoss } };
}
