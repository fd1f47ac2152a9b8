import type { RunOptions } from "../../base/progress.js";
import type { Coordination } from "../../coordination/types.js";
import type { FormatContext } from "../../i18n/format-message.js";
import { traceGainContours } from "../../plan/contours/gain-contours.js";
import { planWithoutLadder } from "../../plan/plan.js";
import { FILING_LEVELS_DB } from "../../regulation/limit-source.js";
import { createFileTable } from "../../report/column.js";
import {
  CHECK_COLUMNS,
  NEIGHBOR_COLUMNS,
  NOISE_RISE_COLUMNS,
  REACH_COLUMNS,
  SPILL_OVER_COLUMNS,
} from "../../report/columns/coordination-columns.js";
import { createDocument, createWarningList } from "../../report/document.js";
import { buildCoordinationReport } from "../../report/documents/coordination-report.js";
import { formatDocument } from "../../report/render/terminal.js";
import type { Scenario } from "../../scenario/schema.js";
import { tablesToXlsx } from "../containers/xlsx-writer.js";
import { createZip } from "../containers/zip-writer.js";
import { toCsv } from "./csv-writer.js";
import { toGxt } from "./gxt-writer.js";

function buildTables({ checks, neighbors, countries, contours }: Coordination) {
  return {
    checks: createFileTable(CHECK_COLUMNS, checks),
    neighbors: createFileTable([...NEIGHBOR_COLUMNS, ...NOISE_RISE_COLUMNS], neighbors),
    "spill-over": createFileTable(SPILL_OVER_COLUMNS, countries),
    "contour-reach": createFileTable(REACH_COLUMNS, contours),
  };
}

export function toChecksCsv(coordination: Coordination): string {
  return toCsv(buildTables(coordination).checks);
}

export function toCoordinationXlsx(coordination: Coordination): Uint8Array {
  return tablesToXlsx(buildTables(coordination));
}

/**
 * Creates a ZIP with each user beam's gain contours and service area as GXT, the tables, and a report of the
 * assumptions.
 */
export async function createFilingZip(
  scenario: Scenario,
  coordination: Coordination,
  formatContext?: FormatContext,
  runOptions?: RunOptions,
): Promise<Uint8Array> {
  const plan = await planWithoutLadder(scenario, runOptions);
  const report = createDocument(
    buildCoordinationReport(coordination, scenario),
    createWarningList(coordination.warningCodes),
  );
  return createZip({
    "gain-contours.gxt": toGxt(plan, await traceGainContours(plan, FILING_LEVELS_DB, runOptions)),
    "service-areas.gxt": toGxt(plan),
    ...Object.fromEntries(
      Object.entries(buildTables(coordination)).map(([name, table]) => [`${name}.csv`, toCsv(table)]),
    ),
    "report.txt": `${formatDocument(report, formatContext)}\n`,
  });
}
