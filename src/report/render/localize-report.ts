import type { FormatContext } from "../../i18n/format-message.js";
import { formatMessage } from "../../i18n/format-message.js";
import type { Text } from "../../i18n/message.js";
import type { Block, Report } from "../document.js";
import type { Table, Value } from "../table.js";

function localizeValue(value: Value, formatContext: FormatContext): Value {
  return typeof value === "object" && value !== null ? formatMessage(value, formatContext) : value;
}

function localizeTable(table: Table, formatContext: FormatContext): Table {
  return {
    ...table,
    columns: table.columns.map((column) => ({
      ...column,
      title: formatMessage(column.title, formatContext),
    })),
    rows: table.rows.map((row) => row.map((value) => localizeValue(value, formatContext))),
  };
}

function localizeBlock(block: Block, formatContext: FormatContext): Block {
  const formatText = (text: Text) => formatMessage(text, formatContext);
  switch (block.kind) {
    case "heading":
      return { ...block, text: formatText(block.text) };
    case "paragraph":
    case "note":
      return { ...block, lines: block.lines.map(formatText) };
    case "facts":
      return {
        ...block,
        facts: block.facts.map((fact) => ({
          ...fact,
          label: formatText(fact.label),
          value: localizeValue(fact.value, formatContext),
        })),
      };
    case "table":
      return {
        ...block,
        table: localizeTable(block.table, formatContext),
        notes: block.notes.map(formatText),
      };
    case "figure":
      return { ...block, caption: formatText(block.caption) };
    case "warnings":
      return { ...block, warnings: block.warnings.map(formatText) };
  }
}

/** Returns `report` with its messages formatted as strings. Numbers in tables remain numbers. */
export function localizeReport(report: Report, formatContext: FormatContext): Report {
  return {
    ...report,
    title: formatMessage(report.title, formatContext),
    subtitle: formatMessage(report.subtitle, formatContext),
    summary: report.summary.map((block) => localizeBlock(block, formatContext)),
    sections: report.sections.map(({ title, body, ...section }) => ({
      ...section,
      title: formatMessage(title, formatContext),
      body: body.map((block) => localizeBlock(block, formatContext)),
    })),
    lists: report.lists.map(({ title, table }) => ({
      title: formatMessage(title, formatContext),
      table: localizeTable(table, formatContext),
    })),
  };
}
