// Footprints give EIRP and G/T, and say nothing of the antenna, the power, the colors or the side lobes. A result on
// them has null for each figure that would need those.
import { round } from "../base/numbers.js";
import { footprintMessages } from "../i18n/catalogs/inputs/footprints.js";
import { truncateList } from "../i18n/format-message.js";
import type { Message } from "../i18n/message.js";
import type { Kit } from "../link/kits.js";
import { createReturnLink } from "../link/return-link.js";
import type { Scenario } from "../scenario/schema.js";
import { computeReturnBudget, describeReturnCarrier } from "../service/end-to-end-budget.js";
import type { FootprintSiteTerms, FootprintSource } from "../service/footprint-source.js";
import { COMBINED_TERMS, type Probe } from "./probe/types.js";
import type { Plan } from "./types.js";

type NullableKey<Result> = { [Key in keyof Result]-?: null extends Result[Key] ? Key : never }[keyof Result];

/** Sets `keys` of `result` to null, in place. Their types must allow it. */
function clearFigures<Result extends object>(
  result: Result | null,
  keys: readonly NullableKey<Result>[],
): void {
  if (result) Object.assign(result, Object.fromEntries(keys.map((key) => [key, null])));
}

/** Returns the warning that some or all beams have no G/T. */
export function getForwardOnlyWarnings({ operator: { beams = [] } }: Scenario): Message[] {
  const names = beams.filter(({ gOverT }) => !gOverT).map(({ name }) => name);
  return names.length > 0 && names.length < beams.length
    ? [footprintMessages.someForwardOnly({ beams: truncateList(names) })]
    : [];
}

/** Clears the figures of `plan` that its footprints do not support, in place. */
// biome-ignore format: lists of keys
export function clearUnsupportedFigures({ scenario, summary, beams, percentiles }: Plan): void {
  clearFigures(summary, ["reuse", "antenna", "beamwidthDeg", "diameterM", "meetsTargetFraction", "meetsTargetPointingFraction", "meetsTargetAreaFraction"]);
  clearFigures(summary.ciTotal, ["worstDb", "p5Db", "medianDb"]);
  clearFigures(summary.capacity, ["powerW", "dcPowerW", "reuseGain", "gatewaysNeeded"]);
  for (const region of summary.regions) clearFigures(region, ["beamsByArea"]);
  Object.assign(percentiles, { ciTotalDb: [] });
  for (const [i, beam] of beams.entries()) {
    clearFigures(beam, ["color", "subBand", "beamwidthDeg", "powerW", "ciTotalCenterDb", "ciTotalWorstDb", "meetsTarget", "peakGainDbi", "scanLossDb", "widening"]);
    const polarization = scenario.operator.beams?.[i].polarization;
    Object.assign(beam, { interferers: [], polarization: polarization?.endsWith("hcp") ? polarization.toUpperCase() : null });
  }
}

/** Returns a function that completes a served probe on `source`, in place: its beam's name, G/T and return link. */
export function createFootprintProbeFinisher(scenario: Scenario, source: FootprintSource) {
  const link = createReturnLink(scenario);
  return (
    probe: Probe,
    beam: number,
    { uplinkPath, sky }: Omit<FootprintSiteTerms, "eirpDbw">,
    kit: Kit,
  ): Probe => {
    clearFigures(probe, ["ciTotalDb", "pfdTotalDbwM2Mhz"]);
    for (const budget of [probe.budget, probe.rainBudget])
      clearFigures(budget, ["powerDbw", "outputLossDb", "gainDbi"]);
    Object.assign(probe, {
      interferers: [],
      beamName: source.footprints.beams[beam].name,
      satelliteGOverTDbK: uplinkPath ? round(uplinkPath.gOverTDbK, 3) : null,
    });
    const returnTerms = source.getBeamTerms(beam).return;
    if (!returnTerms || !uplinkPath) return probe;
    const { nominalCnDb: uplinkCnDb, otherTermsDb: uplinkCiDb } = returnTerms;
    const absent = { intermodulationDb: Infinity, downlinkCnDb: Infinity, downlinkCiDb: Infinity };
    const channel = { ...returnTerms, terms: { uplinkCnDb, uplinkCiDb, ...absent } };
    const budget = computeReturnBudget(link, channel, kit, uplinkPath);
    const inRain =
      sky.fade &&
      describeReturnCarrier(
        link,
        channel,
        budget.cn0DbHz - sky.uplink().computeFadeDb(source.weather.percent),
      );
    Object.assign(probe, { return: Object.assign(budget, { downlink: null }), returnInRain: inRain });
    for (const carrier of [probe.return, probe.returnInRain]) clearFigures(carrier, COMBINED_TERMS);
    return probe;
  };
}
