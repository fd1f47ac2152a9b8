import type { SiteList } from "../base/site.js";
import { streamCsv, streamGeoJsonPoints, streamJsonArray } from "../formats/results/table-writers.js";
import { getExtension } from "../formats/source-file.js";
import { probeSummaryMessages } from "../i18n/catalogs/results/probe-report.js";
import type { Message } from "../i18n/message.js";
import {
  createProbeBatches,
  createProber,
  getSwappedCoordinateWarnings,
  type Probe,
} from "../plan/probe/probe.js";
import type { Plan } from "../plan/types.js";
import { createFileTable } from "../report/column.js";
import { createProbeColumns } from "../report/columns/probe-columns.js";
import { createDocument, createParagraph } from "../report/document.js";
import { buildProbeReport } from "../report/documents/probe-report.js";
import { createProbeSummarizer } from "../report/documents/probe-summary.js";
import type { Heading, Table } from "../report/table.js";
import type { Fleet } from "../study/fleet/types.js";
import type { CommandResult, OutputOptions } from "./output.js";
import { showProgress } from "./terminal.js";

/**
 * Returns a heading with a unique key for each of `headers`. Keys are compared case-insensitively, as in spreadsheets
 * and GIS programs.
 */
function createUniqueHeadings(headers: readonly string[], resultHeadings: readonly Heading[]): Heading[] {
  const usedKeys = new Set(resultHeadings.map(({ key }) => key.toLowerCase()));
  return headers.map((header) => {
    let key = header;
    while (usedKeys.has(key.toLowerCase())) key = `input_${key}`;
    usedKeys.add(key.toLowerCase());
    return { key, title: key };
  });
}

/** Appends the input file's columns to `table`, as text. `startIndex` is the site index of the first row. */
function appendInputColumns(table: Table, { extraColumns }: SiteList, startIndex: number): Table {
  if (extraColumns.headers.length === 0) return table;
  return {
    columns: [...table.columns, ...createUniqueHeadings(extraColumns.headers, table.columns)],
    rows: table.rows.map((row, i) => [...row, ...extraColumns.getCells(startIndex + i)]),
  };
}

function hasNonAsciiText({ sites, extraColumns }: SiteList): boolean {
  const isNonAscii = (text: unknown) => /\P{ASCII}/u.test(String(text));
  const hasExtraColumns = extraColumns.headers.length > 0;
  return sites.some(
    ({ name }, site) => isNonAscii(name) || (hasExtraColumns && extraColumns.getCells(site).some(isNonAscii)),
  );
}

/** Above this count, sites are summarized instead of listed. The limit depends on whether there is an output file. */
const MAX_LISTED_SITES = { withFile: 50, withoutFile: 10_000 };
const MAX_WARNING_COUNT = 20;
const MAX_SWAP_CHECK_COUNT = 10_000;

/**
 * Builds the output of `probe`. Sites are probed in batches as rows are written, and few results are retained in
 * memory.
 */
export function buildProbeResult(
  planOrFleet: Plan | Fleet,
  list: SiteList,
  { out = [], json }: OutputOptions,
): CommandResult {
  const { sites } = list;
  const plans = "plans" in planOrFleet ? planOrFleet.plans : [planOrFleet];
  const [plan] = plans;
  const isListed =
    sites.length <= (out.length > 0 ? MAX_LISTED_SITES.withFile : MAX_LISTED_SITES.withoutFile);
  const summary = createProbeSummarizer(plan.scenario);
  const [listed, unserved]: Probe[][] = [[], []];
  const warnings = new Map<string, Message>();
  const recordProbe = (probe: Probe) => {
    summary.add(probe);
    if (isListed) listed.push(probe);
    if (probe.beam === null && unserved.length < MAX_SWAP_CHECK_COUNT) unserved.push(probe);
    for (let i = 0; i < probe.warnings.length && warnings.size < MAX_WARNING_COUNT; i++)
      warnings.set(probe.warnings[i], probe.warningCodes[i]);
  };
  const { iterateBatches: batches, finish } = createProbeBatches(
    sites,
    createProber(planOrFleet, sites, {}, isListed || json === true),
    recordProbe,
    {
      onProgress: showProgress,
    },
  );

  async function* generateTables() {
    const columns = createProbeColumns(plan);
    for await (const { probes, start } of batches())
      yield appendInputColumns(createFileTable(columns, probes), list, start);
  }
  async function* generateProbeBatches() {
    for await (const { probes } of batches()) yield probes;
  }

  return {
    json: streamJsonArray(generateProbeBatches()),
    async text() {
      await finish();
      if (isListed) return buildProbeReport(plans, listed, summary.document());
      const hint = createParagraph(out.length === 0 && probeSummaryMessages.addOut());
      return buildProbeReport(plans, [], createDocument(summary.document(), hint));
    },
    warnings: async () => [
      ...planOrFleet.summary.warningCodes,
      ...warnings.values(),
      ...(await getSwappedCoordinateWarnings(planOrFleet, unserved)),
    ],
    async file(path) {
      const extension = getExtension(path);
      if (extension === "geojson") return streamGeoJsonPoints(generateTables());
      if (extension === "csv") return streamCsv(generateTables(), hasNonAsciiText(list));
      return (await import("../formats/containers/xlsx-writer.js")).batchesToXlsx("places", generateTables());
    },
  };
}
