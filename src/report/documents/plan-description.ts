import { allocationReportMessages } from "../../i18n/catalogs/results/allocation-report.js";
import { antennaReportMessages } from "../../i18n/catalogs/results/antenna-report.js";
import { footprintReportMessages } from "../../i18n/catalogs/results/footprint-report.js";
import { assumptionMessages } from "../../i18n/catalogs/results/link-budget.js";
import { planReportMessages as messages } from "../../i18n/catalogs/results/plan-report.js";
import type { Message, MessageValue } from "../../i18n/message.js";
import { getCapacityNotes } from "../../link/capacity.js";
import { isModeledPlan, type ModeledPlan, type Plan } from "../../plan/types.js";
import { hasRainData } from "../../propagation/load-climate.js";
import type { Scenario } from "../../scenario/schema.js";
import { hasReturnLink } from "../../scenario/sections/operator.js";
import { describeScheme } from "../../study/comparison-cases.js";
import { createDetails, createDocument, createNote, type Document } from "../document.js";
import { getPhysicalAntennaKind } from "../plan-facts.js";

/** Returns a short antenna label for a headline or caption, such as "ideal antenna". */
export function describeAntennaKind(scenario: Scenario): Message {
  if (scenario.operator.beams) return footprintReportMessages.kind();
  const kind = getPhysicalAntennaKind(scenario);
  if (kind) return antennaReportMessages[`${kind}Kind`]();
  return assumptionMessages.idealAntenna();
}

function getAntennaNote(scenario: Scenario): Message {
  const kind = getPhysicalAntennaKind(scenario);
  if (kind) return antennaReportMessages[`${kind}Note`]();
  return assumptionMessages.idealAntennaNote();
}

/** Returns the values that stand in for what the footprints of `scenario` do not give. */
function listOperatorTerms(scenario: Scenario): Message[] {
  const { backoffDb, forwardCiDb: forward, returnCiDb, gatewayAvailabilityPercent } = scenario.operator;
  return [
    footprintReportMessages.backoff({ db: backoffDb }),
    hasReturnLink(scenario)
      ? footprintReportMessages.bothRatios({ forward, back: returnCiDb })
      : footprintReportMessages.forwardRatio({ forward }),
    footprintReportMessages.gateway({ percent: gatewayAvailabilityPercent }),
  ];
}

/** Returns the assumptions of `scenario` as sentences. Show them wherever a capacity or a rate is shown. */
export function listAssumptions(scenario: Scenario): Message[] {
  if (scenario.operator.beams)
    return [
      footprintReportMessages.method(),
      footprintReportMessages.givenTerms({ terms: listOperatorTerms(scenario) }),
    ];
  return [getAntennaNote(scenario), ...getCapacityNotes(scenario)];
}

function describeRainSource({ rain, demand }: Scenario): Message {
  if (rain.climate === "estimate") return assumptionMessages.estimatedRain();
  const hasOwnRain = hasRainData(rain) || demand.sites?.some(({ rainRateMmH }) => rainRateMmH !== undefined);
  return hasOwnRain ? assumptionMessages.givenRain() : assumptionMessages.noRain();
}

/**
 * Returns the one line that names the assumptions of `scenario`. Set `isClearSky` if its rain data did not reach the
 * result. An assumption is omitted if one of the scenario keys in `variedKeys` changes it. `extraItems` come last.
 */
export function summarizeAssumptions(
  scenario: Scenario,
  isClearSky = false,
  variedKeys: readonly string[] = [],
  extraItems: readonly Message[] = [],
): Message {
  const { antenna, interference, satellite, link, neighbors } = scenario;
  const { interferers } = interference;
  const rainSource = isClearSky ? assumptionMessages.noRain() : describeRainSource(scenario);
  if (scenario.operator.beams) {
    const frequency = assumptionMessages.frequency({ ghz: antenna.frequencyGhz });
    return assumptionMessages.summary({ items: [frequency, ...listOperatorTerms(scenario), rainSource] });
  }
  const deg = satellite.pointingErrorDeg;
  // biome-ignore format: an assumption to a line reads as a table
  const assumptions: [keyPattern: RegExp, text: Message | false][] = [
    [/^antenna\.model$/, describeAntennaKind(scenario)],
    [/^antenna\.frequencyGhz$/, assumptionMessages.frequency({ ghz: antenna.frequencyGhz })],
    [/^interference\.interferers$/, interferers !== "all" && assumptionMessages.interferers({ count: interferers })],
    [/^neighbors$/, neighbors.length > 0 && assumptionMessages.neighbors({ count: neighbors.length })],
    [/^satellite\.pointingErrorDeg$/, deg > 0 && assumptionMessages.pointingError({ deg })],
    [/^link\.model$/, link.model === "end-to-end" ? assumptionMessages.endToEnd() : assumptionMessages.downlink()],
    [/^rain\.climate$/, rainSource],
  ];
  const items = assumptions.flatMap(([keyPattern, text]) =>
    text && !variedKeys.some((key) => keyPattern.test(key)) ? text : [],
  );
  return assumptionMessages.summary({ items: [...items, ...extraItems] });
}

/** Builds the line of assumptions, with their full sentences as details. */
export function buildAssumptionsPart(scenario: Scenario, isClearSky = false): Document {
  return createDocument(
    createNote(summarizeAssumptions(scenario, isClearSky)),
    createDetails(createNote(...listAssumptions(scenario))),
  );
}

function describeLayout({ summary: { h3 }, scenario: { layout } }: Plan): Message {
  if (layout.beams) return messages.ownBeams();
  if (new Set(layout.sizesDeg).size > 1) return allocationReportMessages.sizedByDemand();
  if (h3) return messages.h3Grid({ resolution: h3.resolution });
  return layout.grid === "ground" ? messages.groundGrid() : messages.satelliteGrid();
}

/** Returns the beamwidth in degrees, or the range of widths, without the final degree sign: "0.2° to 0.6". */
export function describeBeamwidths({ beams }: ModeledPlan): MessageValue {
  const widths = new Set(beams.map(({ beamwidthDeg }) => Number(beamwidthDeg.toPrecision(4))));
  const [minDeg, maxDeg] = [Math.min(...widths), Math.max(...widths)];
  return minDeg === maxDeg ? minDeg : messages.widths({ min: minDeg, max: maxDeg });
}

/** Returns a headline such as "827 beams of 0.32° from 74°W, on the satellite grid". */
export function getPlanHeadline(plan: Plan): Message {
  const { beams, slotDeg } = plan.summary;
  if (!isModeledPlan(plan)) return footprintReportMessages.headline({ beams, slot: slotDeg });
  return messages.headline({
    beams,
    width: describeBeamwidths(plan),
    slot: slotDeg,
    layout: describeLayout(plan),
  });
}

/** Returns the headline of `plan` with its reuse scheme, unless allocation by demand has replaced the colours. */
export function getPlanHeadlineWithScheme(plan: Plan): Message {
  const { beams, slotDeg: slot } = plan.summary;
  if (!isModeledPlan(plan)) return footprintReportMessages.headlineWithKind({ beams, slot });
  const headline = getPlanHeadline(plan);
  if (plan.beams.every(({ channels, timeSlots }) => channels ?? timeSlots)) return headline;
  return messages.withScheme({ headline, scheme: describeScheme(plan.summary.reuse) });
}
