// Shared by the PDF, HTML and Markdown renderers: a report as formatted text, with numbered sections and figures.

import { version } from "../../../package.json";
import { reportMessages as messages } from "../../i18n/catalogs/results/report.js";
import type { FormatContext } from "../../i18n/format-message.js";
import { formatMessage } from "../../i18n/format-message.js";
import type { Text } from "../../i18n/message.js";
import { getSvgSize } from "../charts/svg.js";
import type { Block, Report } from "../document.js";
import { isNumeric, type RowStyle, replaceControlCharacters, type Table } from "../table.js";
import { formatColumnHeading, formatFact, formatTableCell } from "./format-value.js";
import { createReportFormatContext } from "./report-format-context.js";

export interface FormattedTable {
  readonly kind: "table";
  /** Null for a fact list. */
  readonly headings: readonly string[] | null;
  readonly rows: readonly (readonly string[])[];
  /** Per column: whether it is numeric, and so right-aligned. */
  readonly numeric: readonly boolean[];
  /** One per row. */
  readonly styles: readonly (RowStyle | null)[];
  readonly note: string;
}

export interface FormattedFigure {
  readonly kind: "figure";
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  readonly caption: string;
}

export type FormattedBlock =
  | FormattedTable
  | FormattedFigure
  | { readonly kind: "heading"; readonly text: string; readonly isMinor: boolean }
  | { readonly kind: "paragraph" | "note"; readonly text: string }
  | { readonly kind: "list"; readonly items: readonly string[] };

export interface FormattedReport {
  readonly locale: string;
  readonly title: string;
  readonly subtitle: string;
  /** Key figures of the first page, which also shows `map` and `summary`. */
  readonly keyFigures: readonly (readonly string[])[];
  readonly map?: FormattedFigure;
  readonly summary: readonly FormattedBlock[];
  readonly sections: readonly {
    key: string;
    title: string;
    isAnnex: boolean;
    body: readonly FormattedBlock[];
  }[];
  readonly credit: string;
  /** Formats text that a renderer adds, such as "Contents". */
  formatText(text: Text): string;
}

/** A figure up to this width, in SVG units, shares a row with the next one. */
export const HALF_FIGURE_WIDTH = 420;

/** Joins `lines` into one paragraph, adding a period to each line that lacks final punctuation. */
function joinSentences(lines: readonly string[]): string {
  return lines.map((line) => (/[.!?:]$/.test(line) ? line : `${line}.`)).join(" ");
}

function formatReportTable(table: Table, note: string, formatContext: FormatContext): FormattedTable {
  return {
    kind: "table",
    headings: table.columns.map((column) =>
      replaceControlCharacters(formatColumnHeading(column, formatContext)),
    ),
    rows: table.rows.map((_, row) =>
      table.columns.map((_, i) => replaceControlCharacters(formatTableCell(table, row, i, formatContext))),
    ),
    numeric: table.columns.map((_, i) => isNumeric(table, i)),
    styles: table.rowStyles ?? [],
    note,
  };
}

export function formatReport(report: Report): FormattedReport {
  const formatContext = createReportFormatContext(report.locale);
  const formatText = (text: Text) => replaceControlCharacters(formatMessage(text, formatContext));
  let figureCount = 0;

  function formatBlock(block: Block): FormattedBlock {
    switch (block.kind) {
      case "heading":
        return { kind: "heading", text: formatText(block.text), isMinor: block.level === 3 };
      case "paragraph":
      case "note":
        return { kind: block.kind, text: joinSentences(block.lines.map(formatText)) };
      case "facts": {
        const rows = block.facts.map((fact) => [
          formatText(fact.label),
          replaceControlCharacters(formatFact(fact, formatContext)),
        ]);
        const styles = block.facts.map(({ isTotal }) => ({ isTotal }));
        return { kind: "table", headings: null, rows, numeric: [false, true], styles, note: "" };
      }
      case "table":
        return formatReportTable(block.table, joinSentences(block.notes.map(formatText)), formatContext);
      case "figure": {
        const { width, height } = getSvgSize(block.svg);
        const caption = formatText(messages.figure({ number: ++figureCount, caption: block.caption }));
        return { kind: "figure", svg: block.svg, width, height, caption };
      }
      case "warnings":
        return { kind: "list", items: block.warnings.map(formatText) };
    }
  }

  const bodySectionCount = report.sections.filter(({ isAnnex }) => !isAnnex).length;
  const formatAnnexLabel = (index: number) =>
    formatText(messages.annex({ letter: String.fromCharCode("A".charCodeAt(0) + index) }));
  const summary = report.summary.map(formatBlock);
  return {
    locale: report.locale,
    title: formatText(report.title),
    subtitle: formatText(report.subtitle),
    keyFigures: summary.find((block) => block.kind === "table")?.rows ?? [],
    map: summary.find((block) => block.kind === "figure"),
    summary: summary.filter(({ kind }) => kind !== "table" && kind !== "figure"),
    sections: report.sections.map(({ key, title, isAnnex = false, body }, i) => ({
      key,
      title: `${isAnnex ? formatAnnexLabel(i - bodySectionCount) : i + 1}. ${formatText(title)}`,
      isAnnex,
      body: body.map(formatBlock),
    })),
    credit: formatText(messages.madeWith({ version })),
    formatText,
  };
}
