import { baseMessages } from "../../../i18n/catalogs/base.js";
import { antennaReportMessages } from "../../../i18n/catalogs/results/antenna-report.js";
import { sweepMessages as messages } from "../../../i18n/catalogs/studies/sweep.js";
import type { Message, Text } from "../../../i18n/message.js";
import type { Summary } from "../../../plan/types.js";
import type { Scenario } from "../../../scenario/schema.js";
import { CRITERIA } from "../../../study/sweep/criteria.js";
import type { Sweep, SweepMetrics, SweepRow } from "../../../study/sweep/types.js";
import { type Column, createFileTable, createTable, liftColumns, pickColumns } from "../../column.js";
import { toDisplayPercent } from "../../columns/display-values.js";
import { PLAN_COLUMNS, SWEEP_METRIC_COLUMNS, toSettingCell } from "../../columns/summary-columns.js";
import {
  createDetails,
  createDocument,
  createNote,
  createParagraph,
  createTableBlock,
  type Document,
} from "../../document.js";
import type { Table } from "../../table.js";
import { listAssumptions, summarizeAssumptions } from "../plan-description.js";
import {
  checkIdealHornsFit,
  describeSweepBound,
  describeSweepVerdict,
  formatSettingsAsKeys,
} from "./sweep-verdict.js";

const MAX_WARNINGS = 6;

interface SweepTableOptions {
  /** Returns the column heading of a swept key. Defaults to the key itself. */
  readonly keyTitle?: (key: string) => Text;
  /** If true, the remark of a rejected row is its full error message. */
  readonly hasReasons?: boolean;
}

// biome-ignore format: a column to a line reads as a table
const RAIN_COLUMNS: readonly Column<Summary<never>>[] = [
  ...pickColumns(PLAN_COLUMNS, ["rain_capacity_gbps"]),
  { key: "rain_outage_percent", label: messages.rainOutage(), unit: "%", decimals: 1, fileDecimals: 4, isOptional: true, value: ({ capacity: { rainOutageFraction: fraction } }) => fraction && 100 * fraction, shown: ({ capacity: { rainOutageFraction: fraction } }) => fraction && toDisplayPercent(fraction) },
];

// biome-ignore format: a column to a line reads as a table
const RESOURCE_COLUMNS: readonly Column<Summary<never>>[] = [
  ...pickColumns(PLAN_COLUMNS, ["gateways_needed"]),
  { key: "dc_power_w", label: messages.dcPower(), unit: "W", decimals: 0, value: ({ capacity }) => capacity.dcPowerW },
];

function createSweepColumns(
  sweep: Sweep,
  { keyTitle: getKeyTitle = (key) => key, hasReasons }: SweepTableOptions,
): Column<SweepRow>[] {
  const { keys, rows, best } = sweep;
  const isBest = (row: SweepRow) => row === rows[best ?? -1];
  const getRemark = (row: SweepRow): Text => {
    if (row.refusalCode) return hasReasons ? row.refusalCode : messages.refused();
    const violatedCriteria = CRITERIA.filter(({ limit }) => row.brokenLimits.includes(limit));
    if (violatedCriteria.length > 0)
      return messages.fails({
        figures: violatedCriteria.map(({ figure: metric }) => SWEEP_METRIC_COLUMNS[metric].label),
      });
    return isBest(row) ? messages.best() : "";
  };
  const isAllServed = rows.every(({ figures: metrics }) => (metrics?.servedPercent ?? 100) === 100);
  const usesRfPower = sweep.goal === "power" || sweep.limits.maxPowerW !== undefined;
  const { beams, diameterM, ciTotalDb, powerW, capacityGbps, servedPercent, carriedGbps } =
    SWEEP_METRIC_COLUMNS;
  const liftMetrics = (...columns: Column<SweepMetrics>[]) =>
    liftColumns(columns, (row: SweepRow) => row.figures);
  const liftSummary = (columns: readonly Column<Summary<never>>[]) =>
    liftColumns(columns, (row: SweepRow) => row.summary);
  // biome-ignore format: a column to a line reads as a table
  return [
    ...keys.map((key) => ({ key, label: getKeyTitle(key), value: (row: SweepRow) => toSettingCell(row.settings[key]) })),
    ...liftMetrics(beams, diameterM, ciTotalDb, { ...powerW, only: usesRfPower ? undefined : "file" }, capacityGbps),
    ...liftSummary(RAIN_COLUMNS),
    ...liftMetrics({ ...servedPercent, only: isAllServed ? "file" : undefined }, carriedGbps),
    ...liftSummary(RESOURCE_COLUMNS),
    { key: "horns_fit", type: "boolean", label: antennaReportMessages.hornsFit(), isOptional: true, value: checkIdealHornsFit },
    { key: "pareto", label: messages.pareto(), value: (row) => row.isPareto },
    { key: "within_limits", label: messages.inLimits(), only: "file", value: (row) => row.figures !== null && row.brokenLimits.length === 0 },
    { key: "best", label: messages.best(), only: "file", value: isBest },
    { key: "refusal", label: messages.refused(), only: "file", value: (row) => row.refusal },
    { key: "remark", label: messages.remark(), only: "person", value: getRemark },
  ];
}

export function createSweepTable(sweep: Sweep, options: SweepTableOptions = {}): Table {
  return createTable(createSweepColumns(sweep, options), sweep.rows);
}

export function createSweepFileTable(sweep: Sweep): Table {
  return createFileTable(createSweepColumns(sweep, {}), sweep.rows);
}

function hasRainCapacity(rows: readonly SweepRow[]): boolean {
  return rows.some(({ summary }) => summary && summary.capacity.rainGbps !== null);
}

/** Returns the notes that define the table's columns. */
export function getSweepNotes({ ciAreaPercent, rows }: Sweep): Message[] {
  const hornNotes = rows.some((row) => checkIdealHornsFit(row) !== null)
    ? [antennaReportMessages.hornsFitNote()]
    : [];
  const rainNotes = hasRainCapacity(rows) ? [messages.rainOutageNote()] : [];
  return [
    messages.columnsNote({ percent: ciAreaPercent }),
    ...rainNotes,
    ...hornNotes,
    messages.paretoNote(),
  ];
}

/** Returns the errors of rejected rows, then the warnings of the best plan or, if there is none, of the first. */
export function collectSweepWarnings({ rows, best }: Sweep): Text[] {
  const rejections = rows.flatMap(({ settings, refusalCode: reason }) =>
    reason ? messages.isRefused({ settings: formatSettingsAsKeys(settings), reason }) : [],
  );
  const { settings, summary: selectedSummary } = rows[best ?? rows.findIndex(({ summary }) => summary)];
  const isCommon = (index: number) =>
    rows.every(
      ({ summary }) => !summary || summary.warnings.includes(selectedSummary?.warnings[index] ?? ""),
    );
  return [
    ...rejections.slice(0, MAX_WARNINGS),
    ...(rejections.length > MAX_WARNINGS ? [messages.manyRefused({ count: rejections.length })] : []),
    ...(selectedSummary?.warningCodes ?? []).map((text, index) =>
      isCommon(index) ? text : baseMessages.about({ subject: formatSettingsAsKeys(settings), text }),
    ),
  ];
}

/** Returns the line that names the assumptions common to all plans. */
export function summarizeSweepAssumptions({ keys, rows }: Sweep, scenario: Scenario): Message {
  return summarizeAssumptions(scenario, !hasRainCapacity(rows), keys);
}

/** Returns the assumptions common to all plans, omitting those about a swept model. */
function listSweepAssumptions({ keys }: Sweep, scenario: Scenario): Message[] {
  const [antenna, ...link] = listAssumptions(scenario);
  const isSwept = (pattern: RegExp) => keys.some((key) => pattern.test(key));
  return [
    ...(isSwept(/^antenna\.model$/) ? [] : [antenna]),
    ...(isSwept(/^link\.model$|^neighbors$/) ? [] : link),
  ];
}

/** Builds the report of `sweep`. `scenario` can be that of any of its plans. */
export function buildSweepReport(sweep: Sweep, scenario: Scenario): Document {
  return createDocument(
    createParagraph(...describeSweepVerdict(sweep), ...describeSweepBound(sweep, scenario)),
    createTableBlock(createSweepTable(sweep)),
    createNote(summarizeSweepAssumptions(sweep, scenario)),
    createDetails(createNote(...getSweepNotes(sweep)), createNote(...listSweepAssumptions(sweep, scenario))),
  );
}
