import { serviceMessages } from "../../i18n/catalogs/engine/service.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { leaseMessages as messages } from "../../i18n/catalogs/studies/lease.js";
import type { Message, Text } from "../../i18n/message.js";
import type { LeasedSite, LeasedSpectrum } from "../../lease/types.js";
import type { Column } from "../column.js";
import { describeKit } from "./display-values.js";
import { createSiteColumns, floorAvailability, REASON_TEXTS } from "./service-columns.js";

// biome-ignore format: a column to a line reads as a table
export const LEASED_BEAM_COLUMNS: readonly Column<LeasedSpectrum & { readonly name: Text }>[] = [
  { key: "name", type: "text", label: labels.beam(), value: (beam) => beam.name },
  { key: "site_count", type: "integer", label: serviceMessages.sites(), decimals: 0, value: (beam) => beam.siteCount },
  { key: "forward_mhz", label: messages.forward(), unit: "MHz", decimals: 1, value: (beam) => beam.forwardMhz },
  { key: "return_mhz", label: messages.return(), unit: "MHz", decimals: 1, value: (beam) => beam.returnMhz, shown: (beam) => beam.returnMhz || null },
  { key: "forward_clear_mhz", label: messages.forwardClear(), unit: "MHz", decimals: 1, value: (beam) => beam.forwardClearMhz },
  { key: "return_clear_mhz", label: messages.returnClear(), unit: "MHz", decimals: 1, value: (beam) => beam.returnClearMhz, shown: (beam) => beam.returnClearMhz || null },
];

// biome-ignore format: a column to a line reads as a table
const LEASED_SITE_COLUMNS: readonly Column<LeasedSite>[] = [
  { key: "beam_name", type: "text", label: labels.beam(), value: (site) => site.beamName },
  { key: "forward_mhz", label: messages.forwardClear(), unit: "MHz", decimals: 3, value: (site) => site.forwardMhz },
  { key: "return_mhz", label: messages.returnClear(), unit: "MHz", decimals: 3, value: (site) => site.returnMhz },
];

/** Returns the columns of a plan's sites, with each site's beam name and megahertz before the user's own columns. */
export function createLeasedSiteColumns(sites: readonly LeasedSite[]): Column<LeasedSite>[] {
  return createSiteColumns(sites, LEASED_SITE_COLUMNS);
}

const OUTAGE_TEXTS = {
  forward: messages.failsForward(),
  return: messages.failsReturn(),
  gateway: messages.failsGateway(),
};

/** Returns the cause of the failure of `site` in a few words, or null if it passes. */
export function describeSiteFailure({ reason, cause }: Pick<LeasedSite, "reason" | "cause">): Message | null {
  if (reason === "no-beam") return messages.failsOutside();
  return reason === "availability" && cause ? OUTAGE_TEXTS[cause] : reason && REASON_TEXTS[reason];
}

/** The facts of one site, for display. */
// biome-ignore format: a column to a line reads as a table
export const SITE_CARD_COLUMNS: readonly Column<LeasedSite>[] = [
  { key: "reason", label: serviceMessages.reason(), value: describeSiteFailure },
  { key: "kit", label: serviceMessages.kit(), value: (site) => site.kit && describeKit(site.kit) },
  { key: "availability_percent", label: serviceMessages.availability(), unit: "%", decimals: 3, value: (site) => floorAvailability(site.availabilityPercent) },
  ...LEASED_SITE_COLUMNS,
];
