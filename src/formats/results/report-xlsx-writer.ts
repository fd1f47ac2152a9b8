import { reportMessages } from "../../i18n/catalogs/results/report.js";
import type { FormatContext } from "../../i18n/format-message.js";
import { formatMessage } from "../../i18n/format-message.js";
import type { Text } from "../../i18n/message.js";
import { type Column, getFileCell, selectFileColumns, toCell, toHeading } from "../../report/column.js";
import type { Block, Report } from "../../report/document.js";
import { formatColumnHeading } from "../../report/render/format-value.js";
import { createReportFormatContext } from "../../report/render/report-format-context.js";
import type { Cell, Table, Value } from "../../report/table.js";
import { toXlsx } from "../containers/xlsx-writer.js";

function toWorkbookCell(value: Value, decimals: number | undefined, formatContext: FormatContext): Cell {
  return typeof value === "object" && value !== null
    ? formatMessage(value, formatContext)
    : toCell(value, decimals);
}

/**
 * Converts a table to rows. Different tables share a sheet's columns, so values are rounded to their displayed
 * precision.
 */
function tableToRows({ columns, rows, rowStyles }: Table, formatContext: FormatContext): Cell[][] {
  return [
    columns.map((column) => formatColumnHeading(column, formatContext)),
    ...rows.map((row, r) =>
      row.map((value, i) =>
        toWorkbookCell(value, rowStyles?.[r]?.decimals ?? columns[i].decimals, formatContext),
      ),
    ),
  ];
}

function blockToRows(block: Block, formatContext: FormatContext): Cell[][] {
  const textsToRows = (texts: readonly Text[]) => texts.map((text) => [formatMessage(text, formatContext)]);
  switch (block.kind) {
    case "heading":
      return textsToRows([block.text]);
    case "paragraph":
    case "note":
      return [...textsToRows(block.lines), []];
    case "facts":
      return [
        ...block.facts.map(({ label, value, decimals, unit }) => [
          formatMessage(label, formatContext),
          toWorkbookCell(value, decimals, formatContext),
          unit ?? null,
        ]),
        [],
      ];
    case "table":
      return [...tableToRows(block.table, formatContext), ...textsToRows(block.notes), []];
    case "warnings":
      return textsToRows(block.warnings);
    case "figure":
      return [];
  }
}

function listToSheet(
  { title, table: { columns, rows } }: Report["lists"][number],
  formatContext: FormatContext,
) {
  return {
    name: formatMessage(title, formatContext),
    header: columns.map((column) => formatColumnHeading(column, formatContext)),
    decimals: columns.map(({ decimals }) => decimals),
    rows: rows.map((row) => row.map((value) => toWorkbookCell(value, undefined, formatContext))),
  };
}

/** Serializes a report as a workbook with one sheet per section that has non-figure content, and one per long list. */
export function toReportXlsx({ locale, title, subtitle, summary, sections, lists }: Report): Uint8Array {
  const formatContext = createReportFormatContext(locale);
  const blocksToRows = (body: readonly Block[]) => body.flatMap((block) => blockToRows(block, formatContext));
  return toXlsx([
    {
      name: formatMessage(reportMessages.summary(), formatContext),
      header: [formatMessage(title, formatContext)],
      rows: [[formatMessage(subtitle, formatContext)], [], ...blocksToRows(summary)],
    },
    ...sections
      .filter(({ key, body }) => key !== "beam-list" && body.some(({ kind }) => kind !== "figure"))
      .map(({ title, body }) => ({
        name: formatMessage(title, formatContext),
        header: [formatMessage(title, formatContext)],
        rows: blocksToRows(body),
      })),
    ...lists.map((list) => listToSheet(list, formatContext)),
  ]);
}

/** Serializes `sites` with the file's columns, but with headers and reasons in the language of `formatContext`. */
export function toLocalizedSiteXlsx<Row>(
  columns: readonly Column<Row>[],
  sites: readonly Row[],
  formatContext: FormatContext,
): Uint8Array {
  const fileColumns = selectFileColumns(columns, sites);
  const table = {
    columns: fileColumns.map(toHeading),
    rows: sites.map((site) =>
      fileColumns.map((column) =>
        column.type === "text" && column.shown ? column.shown(site) : getFileCell(column, site),
      ),
    ),
  };
  return toXlsx([listToSheet({ title: reportMessages.siteList(), table }, formatContext)]);
}
