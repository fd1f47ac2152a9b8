// The sections of a lease's report.

import { serviceMessages } from "../../i18n/catalogs/engine/service.js";
import { reportMessages } from "../../i18n/catalogs/results/report.js";
import { reportSourceMessages } from "../../i18n/catalogs/results/report-sources.js";
import { leaseMessages as messages } from "../../i18n/catalogs/studies/lease.js";
import type { FormatContext } from "../../i18n/format-message.js";
import { getSettingLabel } from "../../i18n/setting-labels.js";
import type { Lease } from "../../lease/types.js";
import { type Column, createTable } from "../column.js";
import { describeKit } from "../columns/display-values.js";
import { createLeasedSiteColumns, LEASED_BEAM_COLUMNS } from "../columns/lease-columns.js";
import {
  createDocument,
  createFactList,
  createFigureBlock,
  createHeading,
  createParagraph,
  createTableBlock,
  createWarningList,
  type Document,
  type Report,
} from "../document.js";
import {
  buildFailureTables,
  buildLeasedBeamTable,
  buildOfferComparison,
  describeLeaseAssumptions,
  describeLeaseCost,
  describeLeaseFailures,
  describeLeaseTerms,
  describeLeaseVerdict,
} from "../documents/studies/lease-report.js";
import { renderLeaseMap } from "../map/lease-map.js";
import { HALF_FIGURE_WIDTH } from "../render/formatted-report.js";
import { buildSettingTable } from "./assumption-section.js";
import { describeScenarioSettings } from "./settings.js";

/** The scenario keys that a lease uses. */
const LEASE_KEYS =
  /^(satellite\.(longitudeDeg|minElevationDeg)|antenna\.frequencyGhz|operator\..*|lease\.(pricePerMhzMonth|months)|rain\..*|demand\.(sites|committed.*|returnRatePercent|contention|maxTownPopulation)|link\.(overheadPercent|modcods|returnBandwidthMhz|filterRolloff|marginDb)|terminal\.(?!xpdDb).*)$/;

function buildSummary(lease: Lease, formatContext: FormatContext): Document {
  const { service, total, cost } = lease;
  const map = renderLeaseMap(
    { ...lease, other: undefined },
    { ...formatContext, caption: false },
    HALF_FIGURE_WIDTH,
  );
  return createDocument(
    createFactList([
      {
        label: messages.servedSites(),
        value: messages.servedOf({ passing: service.passing, sites: service.sites }),
      },
      { label: messages.forward(), value: total.forwardMhz, unit: "MHz", decimals: 1 },
      total.returnMhz > 0 && { label: messages.return(), value: total.returnMhz, unit: "MHz", decimals: 1 },
      cost?.monthly != null && { label: messages.monthly(), value: cost.monthly, decimals: 0 },
      cost?.equipment != null && { label: messages.equipment(), value: cost.equipment, decimals: 0 },
    ]),
    createFigureBlock(map, messages.mapCaption()),
    createHeading(reportMessages.summary()),
    createParagraph(describeLeaseVerdict(lease)),
    createParagraph(describeLeaseCost(lease)),
    ...describeLeaseTerms(lease).map((line) => createParagraph(line)),
    ...describeLeaseFailures(lease).map((line) => createParagraph(line)),
    createParagraph(describeLeaseAssumptions(lease)),
  );
}

function buildKitSection({ service, scenario }: Lease): Document {
  const findKit = (name: string) => scenario.terminal.kits?.find((kit) => kit.name === name);
  // biome-ignore format: a column to a line reads as a table
  const columns: Column<Lease["service"]["kits"][number]>[] = [
    { key: "kit", label: serviceMessages.kit(), value: ({ name }) => describeKit(name) },
    { key: "dish_m", label: getSettingLabel("terminal.diameterM"), unit: "m", value: ({ name }) => findKit(name)?.diameterM ?? null },
    { key: "buc_w", label: getSettingLabel("terminal.powerW"), unit: "W", value: ({ name }) => findKit(name)?.powerW ?? null },
    { key: "sites", label: serviceMessages.sites(), decimals: 0, value: ({ count }) => count },
    { key: "price", label: messages.kitPrice(), decimals: 0, value: ({ name }) => findKit(name)?.price ?? null },
  ];
  return createDocument(service.kits.length > 0 && createTableBlock(createTable(columns, service.kits)));
}

function buildAssumptions({ scenario }: Lease): Document {
  const isReplacedByKits = (key: string) =>
    scenario.terminal.kits && /^terminal\.(diameterM|powerW)$/.test(key);
  return createDocument(
    createParagraph(reportSourceMessages.intro()),
    buildSettingTable(
      describeScenarioSettings(scenario, (key) => LEASE_KEYS.test(key) && !isReplacedByKits(key)),
    ),
    createHeading(reportSourceMessages.methods()),
    createParagraph(
      messages.footprintMethod(),
      reportSourceMessages.returnModel(),
      reportSourceMessages.rainModel(),
      reportSourceMessages.atmosphereModel(),
    ),
    scenario.rain.climate === "estimate" && createParagraph(reportSourceMessages.climateData()),
    createParagraph(reportSourceMessages.placeData()),
  );
}

/** Builds the report of `lease`, with its maps in the language of `formatContext`. */
export function buildLeaseDraft(
  lease: Lease,
  formatContext: FormatContext,
): Omit<Report, "language" | "locale"> {
  const { other, sites, warnings, warningCodes } = lease;
  // biome-ignore format: a section to a line
  const sections = [
    { key: "beams", title: messages.beamSection(), body: createDocument(buildLeasedBeamTable(lease, true)) },
    { key: "kits", title: messages.kitSection(), body: buildKitSection(lease) },
    { key: "comparison", title: messages.comparison(), body: createDocument(buildOfferComparison(lease), other && createFigureBlock(renderLeaseMap(lease, formatContext), messages.mapCaption())) },
    { key: "availability", title: messages.unservedSites(), body: buildFailureTables(lease, (shown, count) => reportMessages.firstSites({ shown, count })) },
    { key: "warnings", title: reportMessages.warnings(), body: createDocument(createWarningList(warningCodes)) },
    { key: "assumptions", title: reportMessages.assumptions(), body: buildAssumptions(lease) },
  ];
  const siteColumns = createLeasedSiteColumns(sites)
    .filter(({ key }) => key !== "beam")
    .map((column) => ({ ...column, only: undefined }));
  return {
    title: messages.title({ slot: lease.slotDeg }),
    subtitle: messages.subtitle({ sites: sites.length, beams: lease.outlines.length }),
    summary: buildSummary(lease, formatContext),
    sections: sections.filter(({ body }) => body.length > 0),
    lists: [
      { title: reportMessages.beamList(), table: createTable(LEASED_BEAM_COLUMNS, lease.beams) },
      { title: reportMessages.siteList(), table: createTable(siteColumns, sites) },
    ].filter(({ table }) => table.rows.length > 0),
    warnings,
    warningCodes,
  };
}
