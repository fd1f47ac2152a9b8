// Describes the satellite and the ground equipment that a plan requires, for readers with no radio background.

import { sumBy } from "../../base/numbers.js";
import { reportSummaryMessages as messages } from "../../i18n/catalogs/results/report-summary.js";
import { truncateList } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import type { ModeledPlan } from "../../plan/types.js";
import { describeKitCount } from "../columns/display-values.js";
import type { PlanFacts } from "../plan-facts.js";
import { getPlanDiameterM } from "./plan-report.js";

function describePayload(plans: readonly ModeledPlan[]): Message {
  const diameter = Math.max(...plans.map(getPlanDiameterM));
  const watts = sumBy(plans, ({ summary }) => summary.capacity.dcPowerW);
  if (plans.length > 1) return messages.onBoardFleet({ diameter, watts });
  const count = plans[0].summary.antenna.reflectors ?? 0;
  return count > 1
    ? messages.onBoardSeveral({ count, diameter, watts })
    : messages.onBoard({ diameter, watts });
}

/**
 * Describes the gateway count. A downlink-only plan places no gateways, so only the minimum that its spectrum
 * requires is known.
 */
function describeGroundStations(plans: readonly ModeledPlan[]): Message {
  const activeCount = sumBy(plans, ({ summary }) => summary.capacity.gatewaysNeeded);
  const gatewaySites = plans.flatMap(({ summary }) => summary.gateways?.sites ?? []);
  if (gatewaySites.length === 0)
    return messages.stationsAtLeast({ stations: messages.stations({ count: activeCount }) });
  const stations = messages.stations({ count: gatewaySites.length });
  const spares = sumBy(plans, ({ summary }) => summary.gateways?.spares ?? 0);
  return spares > 0 ? messages.stationsWithSpares({ stations, spares }) : stations;
}

const MAX_LISTED_KITS = 8;

/** Describes the required space and ground equipment. */
export function describeEquipment(plans: readonly ModeledPlan[], { service }: PlanFacts): Message[] {
  const { diameterM: dish, kits: kitChoices } = plans[0].scenario.terminal;
  const stations = describeGroundStations(plans);
  const kits = service?.kits.map(describeKitCount) ?? [];
  const hasOwnKits = kits.length > 1 || (kits.length > 0 && kitChoices !== undefined);
  return [
    describePayload(plans),
    hasOwnKits
      ? messages.takesKits({ kits: truncateList(kits, MAX_LISTED_KITS), stations })
      : messages.takes({ dish, stations }),
  ];
}
