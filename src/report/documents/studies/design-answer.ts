// The answer of a design, in the order that every interface gives it: verdict, equipment, failures, advice.

import { DESIGN_LIMITS, getAssumedLimit } from "../../../design/limits.js";
import type { Design, DesignLimits, Relaxation } from "../../../design/types.js";
import { reportSummaryMessages } from "../../../i18n/catalogs/results/report-summary.js";
import { designMessages as messages } from "../../../i18n/catalogs/studies/design.js";
import { joinSentences } from "../../../i18n/format-message.js";
import type { Message, Text } from "../../../i18n/message.js";
import { getSettingLabel } from "../../../i18n/setting-labels.js";
import { ESTIMATED_RATE_BOUNDS } from "../../../propagation/climate.js";
import { describeKit } from "../../columns/display-values.js";
import { derivePlanFacts, type ServiceFacts } from "../../plan-facts.js";
import { describeEquipment } from "../equipment-description.js";
import { summarizeAssumptions } from "../plan-description.js";
import {
  describeFailureCause,
  describeFailureGroup,
  describePassingSites,
  describeWorstStates,
  listVerdictCaveats,
} from "../service-report.js";

/** States how many sites pass or, without sites, how much demand is carried. */
export function describeDesignVerdict({ plan, goal, checks }: Design): Message {
  const { service, demand } = derivePlanFacts([plan]);
  return goal === "sites" && service
    ? describePassingSites(service)
    : messages.demandVerdict({ carried: demand.carriedGbps, demand: checks[0].limit ?? 0 });
}

/**
 * Returns the caveats on the count of passing sites. A design leaves its beams little spare capacity, so where heavier
 * rain would change the count, it says at how many sites, and how far the beams would be overloaded.
 */
export function listDesignCaveats(service: ServiceFacts, design?: Design): Message[] {
  const lostCount = design?.plan.sites?.filter(({ reason, isUncertain }) => !reason && isUncertain).length;
  if (!design || !lostCount) return listVerdictCaveats(service);
  const { heavyRainLoad } = design;
  return [
    ...listVerdictCaveats({ ...service, uncertainSiteCount: 0 }),
    joinSentences(
      messages.noRainMargin({
        percent: 100 * (ESTIMATED_RATE_BOUNDS[1] - 1),
        count: lostCount,
      }),
      heavyRainLoad !== undefined && messages.heavyRainLoad({ percent: 100 * (heavyRainLoad - 1) }),
      messages.settleRain(),
    ),
  ];
}

const ASSUMED_LIMIT_MESSAGES = [
  ["maxBeams", messages.assumedBeams],
  ["maxDiameterM", messages.assumedDiameter],
  ["maxDcPowerW", messages.assumedDcPower],
] as const;

/** Describes each limit of `design` that the user did not give. */
export function listAssumedLimits(design: Design): Message[] {
  return ASSUMED_LIMIT_MESSAGES.flatMap(([name, describeLimit]) => {
    const limit = getAssumedLimit(design, name);
    return limit === undefined ? [] : describeLimit({ limit });
  });
}

/** Returns the one line that names the assumptions of `design`, with the limits that the user did not give. */
export function summarizeDesignAssumptions(design: Design): Message {
  return summarizeAssumptions(design.plan.scenario, false, [], listAssumedLimits(design));
}

const EMISSION_KEY_MESSAGES = [
  ["terminal.nominalCnDb", messages.loweredNominalCn],
  ["gateways.powerW", messages.loweredGatewayPower],
  ["gateways.downlinkPowerW", messages.loweredFeederPower],
] as const;

/** Describes each requirement of the scenario that the search changed to meet an emission limit. */
export function listEmissionChanges({ settings }: Design): Message[] {
  return [
    ...(Array.isArray(settings["terminal.kits"]) ? [messages.droppedKits()] : []),
    ...EMISSION_KEY_MESSAGES.flatMap(([key, describeValue]) =>
      key in settings ? describeValue({ value: Number(settings[key]) }) : [],
    ),
  ];
}

/** Describes the satellite, the gateways and the number of each kit. */
export function describeDesignedSystem(design: Design): Message[] {
  const { plan } = design;
  const { slotDeg: slot, beams } = plan.summary;
  return [
    reportSummaryMessages.oneSatellite({ slot, beams }),
    ...describeEquipment([plan], derivePlanFacts([plan])),
    ...listEmissionChanges(design),
  ];
}

/** Describes why and where sites fail. The general remedies are omitted if `design` has measured advice. */
export function listFailures(service: ServiceFacts, design?: Design): Message[] {
  const describeGroup = design?.relaxations.length ? describeFailureCause : describeFailureGroup;
  return [
    ...service.failureGroups.flatMap((group) => {
      if (!design || group.reason !== "no-beam") return describeGroup(group, service);
      const { outsideSiteCount = 0 } = design;
      const insideCount = group.siteCount - outsideSiteCount;
      // A congested cell may include sites outside the area.
      const congestedCount = Math.min(insideCount, design.congestedSiteCount ?? 0);
      const count = insideCount - congestedCount;
      return [
        congestedCount > 0 && messages.congested({ count: congestedCount }),
        count > 0 && messages.noBeamWithinLimits({ count }),
        outsideSiteCount > 0 && messages.outsideArea({ count: outsideSiteCount }),
      ];
    }),
    describeWorstStates(service),
  ].filter((line) => line !== false);
}

function getRelaxationLabel({ name }: Relaxation): Text {
  if (name === "maxDiameterM") return messages.satelliteAntenna();
  if (name === "terminal.diameterM") return messages.userDish();
  return name in DESIGN_LIMITS
    ? messages[DESIGN_LIMITS[name as keyof DesignLimits].figure]()
    : getSettingLabel(name);
}

function describeChange(relaxation: Relaxation): Message {
  const { kits, from, to, unit } = relaxation;
  if (kits === "standard") return messages.useStandardKits();
  if (kits) return messages.addKit({ name: describeKit(kits[kits.length - 1].name) });
  return messages.changeSetting({
    label: getRelaxationLabel(relaxation),
    from,
    to,
    unit: unit && ` ${unit}`,
  });
}

/**
 * Describes the changes that gain something, or the `maxCount` that gain most, then those that gain nothing. A change
 * whose search failed is not in `relaxations`, so it is never reported as gaining nothing.
 */
export function listAdvice({ relaxations, goal }: Design, maxCount = Infinity): Message[] {
  const describeGain = goal === "sites" ? messages.gainInSites : messages.gainInDemand;
  const largest = relaxations.toSorted((a, b) => b.gain - a.gain).slice(0, maxCount);
  const gains = relaxations
    .filter((relaxation) => relaxation.gain > 0 && largest.includes(relaxation))
    .map((relaxation) => {
      const text = describeGain({ change: describeChange(relaxation), gain: relaxation.gain });
      return relaxation.kind === "requirement" ? messages.lowerRequirement({ text }) : text;
    });
  const changes = relaxations.filter(({ gain }) => gain === 0).map(describeChange);
  return [...gains, ...(changes.length > 0 ? [messages.noGain({ changes })] : [])].slice(0, maxCount);
}
