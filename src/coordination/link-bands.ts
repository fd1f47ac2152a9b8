import { bandMessages } from "../i18n/catalogs/engine/coordination.js";
import type { Message } from "../i18n/message.js";
import { computeBandEdgesGhz } from "../link/downlink.js";
import {
  type BandCondition,
  computeUplinkBands,
  findBandConditions,
  type LinkName,
} from "../regulation/bands.js";
import { type BandGhz, formatBand } from "../regulation/limit-source.js";
import { isBinding } from "../regulation/pfd-limits.js";
import type { Scenario } from "../scenario/schema.js";

/** The parts of each link's band. Only an uplink can have more than one. */
export type LinkBands = Readonly<Record<LinkName, readonly BandGhz[]>>;

export const LINK_NAMES: readonly LinkName[] = [
  "userDownlink",
  "userUplink",
  "feederDownlink",
  "feederUplink",
];

export function computeLinkBands({ antenna, link, terminal, gateways }: Scenario): LinkBands {
  return {
    userDownlink: [computeBandEdgesGhz(antenna.frequencyGhz, link)],
    userUplink: computeUplinkBands(terminal.uplinkFrequencyGhz, link.returnBandwidthMhz ?? link.bandwidthMhz),
    feederDownlink: [computeBandEdgesGhz(gateways.frequencyGhz, gateways)],
    feederUplink: computeUplinkBands(gateways.uplinkFrequencyGhz, gateways.bandwidthMhz),
  };
}

/** Returns the conditions on the four bands of `scenario`. The FCC's are included only under its rules. */
export function listBandConditions(scenario: Scenario): BandCondition[] {
  const bands = computeLinkBands(scenario);
  return LINK_NAMES.flatMap((link) => findBandConditions(link, bands[link])).filter((condition) =>
    isBinding(condition, scenario.coordination),
  );
}

/** Returns a warning if the band of `link` overlaps one that is closed to all emissions. */
export function getClosedBandWarnings(scenario: Scenario, link: LinkName): Message[] {
  return findBandConditions(link, computeLinkBands(scenario)[link])
    .filter(({ kind }) => kind === "closed")
    .map(({ bandGhz, rule }) =>
      bandMessages.inClosedBand({ link: bandMessages[link](), band: formatBand(bandGhz), rule }),
    );
}
