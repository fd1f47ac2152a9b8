import { round } from "../base/numbers.js";
import { endToEndLinkMessages as messages } from "../i18n/catalogs/engine/end-to-end-link.js";
import { assumptionMessages } from "../i18n/catalogs/results/link-budget.js";
import type { Message } from "../i18n/message.js";

interface CapacitySettings {
  readonly link: { readonly model: string; readonly atmosphere: string };
  readonly rain: { readonly climate: string };
  readonly neighbors?: readonly unknown[];
}

/** Returns notes on what a scenario's capacity includes and excludes. They accompany every printed capacity. */
export function getCapacityNotes({ link, rain, neighbors = [] }: CapacitySettings): Message[] {
  const hasNoNeighbors = neighbors.length === 0;
  const notes =
    link.model === "end-to-end"
      ? [messages.endToEndNote(), hasNoNeighbors ? messages.noNeighbors() : messages.neighborsOnUserLinks()]
      : [
          hasNoNeighbors ? assumptionMessages.downlinkOnly() : messages.downlinkAmongNeighbors(),
          link.atmosphere === "itu" && messages.ituNote(),
        ];
  return [...notes, rain.climate === "estimate" && messages.estimateNote()].filter((note) => note !== false);
}

/**
 * Returns the gateway count needed for `totalBandwidthMhz`, if each uses `gatewayBandwidthMhz` in both polarisations.
 */
export function computeRequiredGatewayCount(totalBandwidthMhz: number, gatewayBandwidthMhz: number): number {
  // Rounds first, so that floating-point error in a sum of thirds does not add a gateway.
  return Math.ceil(round(totalBandwidthMhz / (2 * gatewayBandwidthMhz), 9));
}
