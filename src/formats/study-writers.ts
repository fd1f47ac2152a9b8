// Output formats of studies and reports, shared by the CLI and the web app. Each is loaded lazily.

import { InputError } from "../base/input-error.js";
import type { RunOptions } from "../base/progress.js";
import type { FeederLink } from "../gateways/result-types.js";
import { reportMessages } from "../i18n/catalogs/results/report.js";
import type { FormatContext } from "../i18n/format-message.js";
import type { Lease } from "../lease/types.js";
import type { Plan } from "../plan/types.js";
import { type Column, createFileTable } from "../report/column.js";
import type { Report } from "../report/document.js";
import type { Table } from "../report/table.js";
import type { JudgedSite } from "../service/evaluate-service.js";
import type { Comparison } from "../study/compare.js";
import type { Fleet } from "../study/fleet/types.js";
import type { Sweep } from "../study/sweep/types.js";
import { selectWriter, type WriterOutput } from "./extensions.js";

const REPORT_WRITERS: Readonly<Record<string, (report: Report, runOptions: RunOptions) => WriterOutput>> = {
  pdf: async (report, runOptions) =>
    (await import("../report/render/pdf/report-pdf.js")).renderReportPdf(report, runOptions),
  html: async (report) => (await import("../report/render/html.js")).renderReportHtml(report),
  md: async (report) => (await import("../report/render/markdown.js")).renderReportMarkdown(report),
  xlsx: async (report) => (await import("./results/report-xlsx-writer.js")).toReportXlsx(report),
};

export const REPORT_EXTENSIONS = ["pdf", "html", "md", "xlsx"];

/** Serializes `report` in the format selected by the extension of `fileName`: .pdf, .html, .md or .xlsx. */
export async function writeReport(
  report: Report,
  fileName: string,
  runOptions: RunOptions = {},
): WriterOutput {
  if (!Array.isArray(report?.sections)) throw new InputError(reportMessages.notAReport());
  return selectWriter(fileName, REPORT_WRITERS)(report, runOptions);
}

/** `formatContext` localizes charts and workbooks of sites. Other tables stay in English because they are machine-readable. */
type Writers<Result> = Readonly<
  Record<string, (result: Result, formatContext?: FormatContext, runOptions?: RunOptions) => WriterOutput>
>;

/** The supported `extensions` of a result, and a writer that selects the format by the extension of `fileName`. */
export interface Formats<Result> {
  readonly extensions: readonly string[];
  write(
    result: Result,
    fileName: string,
    formatContext?: FormatContext,
    runOptions?: RunOptions,
  ): WriterOutput;
}

function createFormats<Result>(writers: Writers<Result>): Formats<Result> {
  return {
    extensions: Object.keys(writers),
    write: async (result, fileName, formatContext, runOptions) =>
      selectWriter(fileName, writers)(result, formatContext, runOptions),
  };
}

function createTableWriters<Result>(
  sheetName: string,
  buildTable: (result: Result) => Promise<Table>,
): Writers<Result> {
  return {
    csv: async (result) => (await import("./results/csv-writer.js")).toCsv(await buildTable(result)),
    xlsx: async (result) =>
      (await import("./containers/xlsx-writer.js")).tablesToXlsx({ [sheetName]: await buildTable(result) }),
  };
}

export const COMPARISON_FORMATS = createFormats<Pick<Comparison, "plans">>(
  createTableWriters("schemes", async ({ plans }) =>
    (await import("../report/documents/studies/comparison-report.js")).createComparisonFileTable(plans),
  ),
);

export const SWEEP_FORMATS = createFormats<Sweep>({
  ...createTableWriters("plans", async (sweep: Sweep) =>
    (await import("../report/documents/studies/sweep-report.js")).createSweepFileTable(sweep),
  ),
  svg: async (sweep, formatContext) =>
    (await import("../report/charts/sweep-chart.js")).renderSweepChart(sweep, formatContext),
});

const writeFleetGeoJson = async (fleet: Fleet) =>
  (await import("./results/geojson-writer.js")).serializeFleetGeoJson(fleet);

export const FLEET_FORMATS = createFormats<Fleet>({
  geojson: writeFleetGeoJson,
  json: writeFleetGeoJson,
  ...createTableWriters("satellites", async ({ summary }: Fleet) =>
    createFileTable(
      (await import("../report/documents/studies/fleet-report.js")).SATELLITE_COLUMNS,
      summary.satellites,
    ),
  ),
  svg: async (fleet, formatContext) =>
    (await import("../report/map/plan-map.js")).renderFleetMap(fleet, formatContext),
});

async function buildGatewayTable({ gateways }: FeederLink): Promise<Table> {
  return createFileTable((await import("../report/columns/gateway-columns.js")).GATEWAY_COLUMNS, gateways);
}

export const GATEWAY_FORMATS = createFormats<FeederLink>({
  geojson: async (link) =>
    `${JSON.stringify((await import("./results/table-writers.js")).tableToPoints(await buildGatewayTable(link)))}\n`,
  ...createTableWriters("gateways", buildGatewayTable),
  svg: async (link, formatContext) =>
    (await import("../report/map/gateway-map.js")).renderGatewayMap(link, formatContext),
});

/** Creates the formats of a list of sites. Its workbook is for people, so it follows a language other than English. */
function createSiteFormats<Row, Result extends { readonly sites?: readonly Row[] }>(
  loadColumns: (sites: readonly Row[]) => Promise<readonly Column<Row>[]>,
): Formats<Result> {
  const loadTableWriters = () => import("./results/table-writers.js");
  const generateTables = async ({ sites = [] }: Result, runOptions: RunOptions = {}) =>
    (await loadTableWriters()).generateFileTables(await loadColumns(sites), sites, runOptions);
  return createFormats<Result>({
    geojson: async (result, _, runOptions) =>
      (await loadTableWriters()).tablesToGeoJson(await generateTables(result, runOptions)),
    csv: async (result, _, runOptions) =>
      (await loadTableWriters()).tablesToCsv(await generateTables(result, runOptions)),
    xlsx: async (result, formatContext, runOptions) => {
      if (!formatContext || formatContext.language === "en")
        return (await import("./containers/xlsx-writer.js")).batchesToXlsx(
          "sites",
          await generateTables(result, runOptions),
        );
      const { sites = [] } = result;
      const { toLocalizedSiteXlsx } = await import("./results/report-xlsx-writer.js");
      return toLocalizedSiteXlsx(await loadColumns(sites), sites, formatContext);
    },
  });
}

/** Formats for the verdict of each site of a plan. */
export const SERVICE_FORMATS: Formats<Plan> = createSiteFormats(async (sites: readonly JudgedSite[]) =>
  (await import("../report/columns/service-columns.js")).createSiteColumns(sites),
);

const loadLeaseWriter = () => import("./results/lease-writer.js");
const writeLeaseGeoJson = async (lease: Lease) => (await loadLeaseWriter()).serializeLeaseGeoJson(lease);

export const LEASE_FORMATS = createFormats<Lease>({
  geojson: writeLeaseGeoJson,
  json: writeLeaseGeoJson,
  ...createTableWriters("beams", async (lease: Lease) =>
    (await loadLeaseWriter()).createLeasedBeamTable(lease),
  ),
  svg: async (lease, formatContext) =>
    (await import("../report/map/lease-map.js")).renderLeaseMap(lease, formatContext),
});

export const LEASED_SITE_FORMATS: Formats<Lease> = createSiteFormats(async (sites: Lease["sites"]) =>
  (await import("../report/columns/lease-columns.js")).createLeasedSiteColumns(sites),
);

/** Serializes `lease` in the format selected by the extension of `fileName`: .geojson, .json, .csv, .xlsx or .svg. */
export function writeLease(lease: Lease, fileName: string): WriterOutput {
  return LEASE_FORMATS.write(lease, fileName);
}

export const ALLOCATION_FORMATS = createFormats<Pick<Comparison, "plans">>(
  createTableWriters("allocations", async ({ plans }) =>
    (await import("../report/documents/allocation-report.js")).createModesFileTable(plans),
  ),
);

/** Formats for a plan's frequency plan or hopping schedule. */
export const SPECTRUM_FORMATS = createFormats<Plan>({
  ...createTableWriters("spectrum", async (plan: Plan) =>
    createFileTable(
      (await import("../report/columns/beam-columns.js")).SPECTRUM_COLUMNS,
      (await import("../plan/spectrum-plan.js")).spectrumPlan(plan),
    ),
  ),
  svg: async (plan, formatContext) =>
    (await import("../report/charts/spectrum-chart.js")).renderSpectrumChart(plan, formatContext),
});
