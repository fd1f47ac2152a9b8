import { serviceMessages } from "../../i18n/catalogs/engine/service.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { reportMessages as messages } from "../../i18n/catalogs/results/report.js";
import type { JudgedSite } from "../../service/evaluate-service.js";
import { summarizeService } from "../../service/service-summary.js";
import { type Column, createTable, pickColumns } from "../column.js";
import { toDisplayPercent } from "../columns/display-values.js";
import { SITE_COLUMNS, STATE_SERVICE_COLUMNS, withOwnColumns } from "../columns/service-columns.js";
import {
  type Block,
  createDocument,
  createHeading,
  createParagraph,
  createTableBlock,
  type Document,
} from "../document.js";
import {
  buildFailingStateTable,
  buildServicePart,
  describePassingSites,
  describeServiceScope,
} from "../documents/service-report.js";
import { listFailures } from "../documents/studies/design-answer.js";
import { deriveServiceFacts } from "../plan-facts.js";
import { buildPerSatellite, type DraftContext } from "./draft-context.js";

const STANDARD_AVAILABILITY_PERCENTS = [99, 99.5, 99.7, 99.9];
const HOURS_IN_YEAR = 8766;
const MAX_FAILING_SITE_ROWS = 300;
const FAILING_SITE_KEYS = ["name", "state", "lat", "lon", "beam", "availability_percent", "reason"];

/** Builds a table of the number of `sites` that meet each standard availability and `targetPercent`. */
function buildAvailabilityTable(sites: readonly JudgedSite[], targetPercent: number): Block | false {
  const availabilities = sites.flatMap(({ availabilityPercent }) => availabilityPercent ?? []);
  const percents = [...new Set([...STANDARD_AVAILABILITY_PERCENTS, targetPercent])].sort((a, b) => a - b);
  const countSitesAtLeast = (percent: number) =>
    availabilities.filter((availability) => availability >= percent).length;
  // biome-ignore format: a column to a line reads as a table
  const columns: Column<number>[] = [
    { key: "availability_percent", label: messages.atLeast(), unit: "%", value: (percent) => percent },
    { key: "outage_hours", label: messages.hoursOut(), unit: "h", decimals: 1, value: (percent) => HOURS_IN_YEAR * (1 - percent / 100) },
    { key: "sites", label: serviceMessages.sites(), decimals: 0, value: countSitesAtLeast },
    { key: "share_percent", label: labels.share(), unit: "%", decimals: 1, value: (percent) => toDisplayPercent(countSitesAtLeast(percent) / availabilities.length) },
  ];
  const rowStyles = percents.map((percent) => ({ isTotal: percent === targetPercent }));
  return (
    availabilities.length > 0 &&
    createTableBlock(
      { ...createTable(columns, percents), rowStyles },
      messages.reachNote({ count: availabilities.length }),
    )
  );
}

/** Builds the section on passing and failing sites. */
export async function buildServiceSection(draftContext: DraftContext) {
  const sites = draftContext.plans.flatMap((plan) => plan.sites ?? []);
  if (sites.length === 0) return [];
  const service = deriveServiceFacts(sites, draftContext.scenario);
  const stateTable = buildFailingStateTable(service);
  const availabilityTable = buildAvailabilityTable(sites, draftContext.scenario.rain.availabilityPercent);
  return [
    ...(await buildPerSatellite(draftContext, (plan) =>
      // The general remedies could contradict a design's measured advice.
      draftContext.design
        ? [
            createParagraph(
              describePassingSites(service),
              ...describeServiceScope(plan),
              ...listFailures(service, draftContext.design),
            ),
          ]
        : buildServicePart(plan).filter(({ kind }) => kind !== "table"),
    )),
    ...createDocument(stateTable, availabilityTable),
  ];
}

/** Builds the annex of the sites by state and of the failing sites, with the user's own ids and columns. */
export function buildSiteListSection({ plans }: DraftContext): Document {
  const sites = plans.flatMap((plan) => plan.sites ?? []);
  const { states } = summarizeService(sites);
  const failing = sites.filter(({ reason }) => reason !== null);
  const listedSites = failing.slice(0, MAX_FAILING_SITE_ROWS);
  const columns = pickColumns(SITE_COLUMNS, FAILING_SITE_KEYS);
  return createDocument(
    states.some(({ state }) => state !== null) && [
      createHeading(messages.sitesByState()),
      createTableBlock(createTable(STATE_SERVICE_COLUMNS, states)),
    ],
    failing.length > 0 && [
      createHeading(messages.failingSites()),
      createTableBlock(
        createTable(withOwnColumns(columns, listedSites), listedSites),
        listedSites.length < failing.length
          ? messages.firstSites({ shown: listedSites.length, count: failing.length })
          : messages.everySiteInWorkbook(),
      ),
    ],
  );
}
