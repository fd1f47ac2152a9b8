import { baseMessages } from "../../i18n/catalogs/base.js";
import { ENGLISH_FORMAT_CONTEXT, type FormatContext, formatMessage } from "../../i18n/format-message.js";
import type { Text } from "../../i18n/message.js";
import type { Block, Document, Fact } from "../document.js";
import { isNumeric, replaceControlCharacters, type Table } from "../table.js";
import { formatFact, formatTableCell } from "./format-value.js";

function getMaxLength(texts: readonly string[]): number {
  return texts.reduce((max, text) => Math.max(max, text.length), 0);
}

/** A table that would be wider than the first has its titles wrapped, to fit in the second if it can. */
const [MAX_TABLE_WIDTH, WRAPPED_TABLE_WIDTH] = [132, 120];
const COLUMN_GAP = "  ";

/** Breaks `title` after spaces, hyphens and the dots of a key, into lines of at most `width` where its words allow. */
function wrapTitle(title: string, width: number): string[] {
  const words = title.split(/(?<=[ -]|[a-z]\.)/);
  const maxLength = Math.max(width, getMaxLength(words.map((word) => word.trimEnd())));
  const lines = [""];
  for (const word of words) {
    if ((lines[lines.length - 1] + word).trimEnd().length > maxLength) lines.push("");
    lines[lines.length - 1] += word;
  }
  return lines.map((line) => line.trimEnd());
}

/** Returns the lines of each of `titles`, above columns of `bodyWidths`. The longest titles are wrapped first. */
function fitTitles(titles: readonly string[], bodyWidths: readonly number[]): string[][] {
  const computeWidth = (titleLines: readonly string[][]) =>
    titleLines.map((lines, i) => "".padEnd(Math.max(bodyWidths[i], getMaxLength(lines)))).join(COLUMN_GAP)
      .length;
  let titleLines = titles.map((title) => [title]);
  if (computeWidth(titleLines) <= MAX_TABLE_WIDTH) return titleLines;
  for (
    let width = Math.min(WRAPPED_TABLE_WIDTH, getMaxLength(titles));
    width > 0 && computeWidth(titleLines) > WRAPPED_TABLE_WIDTH;
    width--
  )
    titleLines = titles.map((title, i) => wrapTitle(title, Math.max(width, bodyWidths[i])));
  return titleLines;
}

/** Formats `table` as aligned text: strings left-aligned, numbers right-aligned. */
function formatTable(table: Table, formatContext: FormatContext): string {
  const { columns, rows, rowStyles } = table;
  const titles = columns.map(({ title, unit = "" }) =>
    replaceControlCharacters(`${formatMessage(title, formatContext)} ${unit}`.trim()),
  );
  const body = rows.map((_, row) =>
    columns.map(
      (_, i) =>
        (i === 0 && rowStyles?.[row]?.isIndented ? "  " : "") +
        replaceControlCharacters(formatTableCell(table, row, i, formatContext)),
    ),
  );
  const bodyWidths = titles.map((_, i) => getMaxLength(body.map((row) => row[i])));
  const titleLines = fitTitles(titles, bodyWidths);
  const lineCount = Math.max(...titleLines.map(({ length }) => length));
  const header = Array.from({ length: lineCount }, (_, line) =>
    titleLines.map((lines) => lines.at(line - lineCount) ?? ""),
  );
  const widths = titleLines.map((lines, i) => Math.max(bodyWidths[i], getMaxLength(lines)));
  const numeric = columns.map((_, i) => isNumeric(table, i));
  return [...header, widths.map((width) => "─".repeat(width)), ...body]
    .map((row) =>
      row
        .map((text, i) => (numeric[i] ? text.padStart(widths[i]) : text.padEnd(widths[i])))
        .join(COLUMN_GAP)
        .trimEnd(),
    )
    .join("\n");
}

function formatFactLines(facts: readonly Fact[], formatContext: FormatContext): string[] {
  const labels = facts.map(({ label }) => formatMessage(label, formatContext));
  const width = getMaxLength(labels);
  return facts.map((fact, i) =>
    replaceControlCharacters(`${labels[i].padEnd(width)}  ${formatFact(fact, formatContext)}`),
  );
}

function formatBlockLines(block: Block, formatContext: FormatContext): string[] {
  const formatLine = (text: Text) => replaceControlCharacters(formatMessage(text, formatContext));
  switch (block.kind) {
    case "heading":
      return [formatLine(block.text)];
    case "paragraph":
    case "note":
      return block.lines.map(formatLine);
    case "facts":
      return formatFactLines(block.facts, formatContext);
    case "table":
      return [formatTable(block.table, formatContext), ...block.notes.map(formatLine)];
    case "figure":
      return [];
    case "warnings":
      return block.warnings.map((text) => formatLine(baseMessages.warning({ text })));
  }
}

/** Formats `document` as plain text. Blocks are separated by a blank line, except after a heading. */
export function formatDocument(
  document: Document,
  formatContext: FormatContext = ENGLISH_FORMAT_CONTEXT,
): string {
  return document
    .filter(({ kind }) => kind !== "figure")
    .map(
      (block) =>
        formatBlockLines(block, formatContext).join("\n") + (block.kind === "heading" ? "\n" : "\n\n"),
    )
    .join("")
    .trimEnd();
}
