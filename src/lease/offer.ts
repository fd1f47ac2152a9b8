// An offer is the part of a scenario that one operator supplies. The sites, rates, kits and term are the customer's.

import { isRecord } from "../base/objects.js";
import { LATIN_AMERICA } from "../geo/places/countries.js";
import { flattenScenario } from "../scenario/command-line.js";
import { createLayer, getScenarioValue, resolveScenario } from "../scenario/resolve.js";
import type { Scenario, ScenarioInput } from "../scenario/schema.js";
import type { Offer, OperatorBeam } from "../scenario/sections/operator.js";
import { getFootprints } from "../system/footprints/footprints.js";

/** An offer that may lack its footprints and its slot. */
type OfferSettings = Omit<Offer, "slotDeg"> & { readonly slotDeg: number | "auto" };

function getOfferSettings({ satellite, antenna, terminal, link, lease, operator }: Scenario): OfferSettings {
  return {
    slotDeg: satellite.longitudeDeg,
    frequencyGhz: antenna.frequencyGhz,
    uplinkFrequencyGhz: terminal.uplinkFrequencyGhz,
    returnBandwidthMhz: link.returnBandwidthMhz,
    nominalCnDb: terminal.nominalCnDb,
    pricePerMhzMonth: lease.pricePerMhzMonth,
    operator,
  };
}

/** Returns `regions`, or undefined if they are the default of a scenario without footprints. */
function getChosenRegions({ operator, regions }: Scenario): Scenario["regions"] | undefined {
  return !operator.beams && regions.length === 1 && regions[0] === LATIN_AMERICA ? undefined : regions;
}

/** Returns the offer of `scenario`. Throws `InputError` if it lacks the footprints, the slot or a beam's band. */
export function extractOffer(scenario: Scenario): Offer {
  return { ...getOfferSettings(scenario), slotDeg: getFootprints(scenario).slotDeg };
}

/** Returns `scenario` with `offer` in place of its own, and `otherOffer` as the second. */
export function withOffer(scenario: Scenario, offer: OfferSettings, otherOffer?: Offer): Scenario {
  return resolveScenario(
    { ...scenario, operator: offer.operator, regions: getChosenRegions(scenario) },
    {
      satellite: { longitudeDeg: offer.slotDeg },
      antenna: { frequencyGhz: offer.frequencyGhz },
      terminal: { uplinkFrequencyGhz: offer.uplinkFrequencyGhz, nominalCnDb: offer.nominalCnDb },
      link: { returnBandwidthMhz: offer.returnBandwidthMhz ?? null },
      lease: { pricePerMhzMonth: offer.pricePerMhzMonth ?? null, otherOffer: otherOffer ?? null },
    },
  );
}

/** Validates `input`, with the standard kits unless it has kits, a dish or an amplifier. */
export function resolveLeaseScenario(input: ScenarioInput): Scenario {
  const terminal = isRecord(input) && isRecord(input.terminal) ? input.terminal : {};
  const hasTerminal = (terminal.kits ?? terminal.diameterM ?? terminal.powerW) !== undefined;
  return resolveScenario(input, hasTerminal ? {} : { terminal: { kits: "standard" } });
}

/**
 * Returns `scenario`, in which every key has a value, with an operator's `beams`. The keys that are still at their
 * defaults take those that footprints and a lease imply; with later footprints, only the frequencies do. A slot from
 * before the first footprints is discarded.
 */
export function withFootprints(
  scenario: Scenario,
  { beams, slotDeg, frequencyGhz }: { beams: OperatorBeam[]; slotDeg?: number; frequencyGhz?: number },
): Scenario {
  const layer = { operator: { beams }, satellite: { longitudeDeg: slotDeg } };
  const defaults = resolveScenario();
  const isDefault = (key: string) => getScenarioValue(scenario, key) === getScenarioValue(defaults, key);
  const hasTerminal = !["terminal.diameterM", "terminal.powerW"].every(isDefault);
  const implied = flattenScenario(
    resolveLeaseScenario({ operator: { beams }, antenna: { frequencyGhz } }),
  ).filter(([key]) => key.includes(".") && isDefault(key) && !(hasTerminal && key === "terminal.kits"));
  const changes = implied.filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(getScenarioValue(defaults, key)),
  );
  if (!scenario.operator.beams)
    return resolveScenario(
      { ...scenario, regions: getChosenRegions(scenario) },
      createLayer(changes),
      { satellite: { longitudeDeg: "auto" } },
      layer,
    );
  return resolveScenario(scenario, createLayer(changes.filter(([key]) => /frequencyGhz$/i.test(key))), layer);
}

/** Returns `scenario` with no offer of its own, and with `otherOffer` as the second. */
export function withoutOffer(scenario: Scenario, otherOffer?: Offer): Scenario {
  return withOffer(scenario, getOfferSettings(resolveScenario()), otherOffer);
}
