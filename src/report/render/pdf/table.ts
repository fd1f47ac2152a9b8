import { sumBy } from "../../../base/numbers.js";
import type { FormattedTable } from "../formatted-report.js";
import { COLORS, getLineHeight, PAGE, type PageWriter, splitWords, TEXT_WIDTH } from "./page-writer.js";

/** Candidate font sizes, in points. */
const FONT_SIZES = [8, 7.5, 7];
const [PAD_X, PAD_Y, INDENT, GUTTER] = [3.5, 2, 8, 5];
/** A wider word is split, so one long name cannot take the whole table width. */
const MAX_WORD_WIDTH = 110;
/** A cell is truncated with "…" at this many lines, so a row always fits on a page. */
const MAX_CELL_LINES = 30;
/** A table up to this height is never split across pages. */
const MAX_UNBROKEN_HEIGHT = 400;

interface TableLayout {
  readonly size: number;
  /** Indices of the table columns in this part. */
  readonly columns: readonly number[];
  readonly widths: readonly number[];
}

/** Returns the indent of a cell. Text is indented after a numeric column, and a term relative to its total. */
function getIndent({ numeric, styles }: FormattedTable, row: number | "head", column: number): number {
  if (column > 0) return numeric[column - 1] && !numeric[column] ? GUTTER : 0;
  return row !== "head" && styles[row]?.isIndented ? INDENT : 0;
}

/** Returns three widths per column: with all cells wrapped, with only the heading wrapped, and with no wrapping. */
function measureColumns(writer: PageWriter, table: FormattedTable, size: number): number[][] {
  const { headings, rows, numeric, styles } = table;
  return numeric.map((isNumber, i) => {
    const measureCell = (text: string, isBold?: boolean) => {
      const wordWidths = splitWords(text).map((token) => writer.measureText(token, { size, isBold }));
      const fullWidth =
        sumBy(wordWidths, (width) => width) +
        (wordWidths.length - 1) * writer.measureText(" ", { size, isBold });
      return [wordWidths.reduce((max, width) => Math.max(max, width), 0), fullWidth];
    };
    const [headerWordWidth, head] = measureCell(headings?.[i] ?? "", true).map(
      (width) => width + getIndent(table, "head", i),
    );
    let [minWidth, body] = [headerWordWidth, headerWordWidth];
    for (const [r, row] of rows.entries()) {
      const [maxWordWidth, fullWidth] = measureCell(row[i], styles[r]?.isTotal);
      const indent = getIndent(table, r, i);
      minWidth = Math.max(minWidth, Math.min(MAX_WORD_WIDTH, isNumber ? fullWidth : maxWordWidth) + indent);
      body = Math.max(body, Math.min(TEXT_WIDTH, fullWidth) + indent);
    }
    return [minWidth, Math.max(minWidth, body), Math.max(minWidth, body, head)].map(
      (width) => width + 2 * PAD_X,
    );
  });
}

/**
 * Returns column widths that fill the page. Extra width goes to cells first, then to headings, then equally to all
 * columns.
 */
function distributeWidths(columns: readonly number[][]): number[] {
  const totals = [0, 1, 2].map((stage) => sumBy(columns, (column) => column[stage]));
  const next = totals.findIndex((total) => total > TEXT_WIDTH);
  if (next < 0) {
    const extraWidth =
      Math.min(TEXT_WIDTH, Math.max(0.6 * TEXT_WIDTH, totals[2] + 24 * columns.length)) - totals[2];
    return columns.map((column) => column[2] + extraWidth / columns.length);
  }
  const fraction = (TEXT_WIDTH - totals[next - 1]) / (totals[next] - totals[next - 1]);
  return columns.map((column) => column[next - 1] + fraction * (column[next] - column[next - 1]));
}

/**
 * Selects the largest font size at which no cell wraps, or else at which the table fits. A table too wide for the
 * smallest size is split into parts that each repeat the first column.
 */
function computeLayouts(writer: PageWriter, table: FormattedTable): TableLayout[] {
  const candidates = FONT_SIZES.map((size) => ({ size, all: measureColumns(writer, table, size) }));
  const findFittingLayout = (stage: number, availableWidth: number) =>
    candidates.find(
      ({ all: columnExtents }) => sumBy(columnExtents, (column) => column[stage]) <= availableWidth,
    );
  const { size, all: columnExtents } =
    findFittingLayout(1, TEXT_WIDTH) ??
    findFittingLayout(0, 0.8 * TEXT_WIDTH) ??
    candidates[candidates.length - 1];
  const parts = [[0]];
  for (let i = 1; i < columnExtents.length; i++) {
    const last = parts[parts.length - 1];
    if (sumBy([...last, i], (column) => columnExtents[column][0]) <= TEXT_WIDTH) last.push(i);
    else parts.push([0, i]);
  }
  return parts.map((columns) => ({
    size,
    columns,
    widths: distributeWidths(columns.map((i) => columnExtents[i])),
  }));
}

/** Wraps a row to its column widths. Returns its height and a function that draws it at `writer.y`. */
function layOutRow(
  writer: PageWriter,
  table: FormattedTable,
  { size, columns, widths }: TableLayout,
  index: number | "head",
) {
  const isHead = index === "head";
  const texts = isHead ? (table.headings ?? []) : table.rows[index];
  const style = { size, isBold: isHead || table.styles[index]?.isTotal };
  const indents = columns.map((column) => getIndent(table, index, column));
  const cells = columns.map((column, i) => {
    const lines = writer.wrapText(texts[column], widths[i] - 2 * PAD_X - indents[i], style);
    return lines.length > MAX_CELL_LINES ? [...lines.slice(0, MAX_CELL_LINES - 1), "…"] : lines;
  });
  const lineCount = Math.max(1, ...cells.map(({ length }) => length));
  const [height, width] = [
    lineCount * getLineHeight(style) + 2 * PAD_Y,
    sumBy(widths, (columnWidth) => columnWidth),
  ];

  function drawRow(): void {
    if (isHead) writer.pdf.rect(PAGE.left, writer.y, width, height).fill(COLORS.tint);
    let left = PAGE.left;
    for (const [i, lines] of cells.entries()) {
      for (const [n, line] of lines.entries()) {
        const x = table.numeric[columns[i]]
          ? widths[i] - PAD_X - writer.measureText(line, style)
          : PAD_X + indents[i];
        const lineIndex = n + (isHead ? lineCount - lines.length : 0);
        writer.drawText(line, left + x, writer.y + PAD_Y + 0.8 + lineIndex * getLineHeight(style), style);
      }
      left += widths[i];
    }
    writer.y += height;
    writer.rule(writer.y, isHead ? COLORS.accent : COLORS.rule, isHead ? 0.7 : 0.4, width);
  }
  return { height, draw: drawRow };
}

/** Lays out `table`. `leadHeight` is the height required on its first page. */
export function layOutTable(writer: PageWriter, table: FormattedTable, noteHeight: number) {
  const parts = computeLayouts(writer, table).map((layout) => {
    const head = table.headings && layOutRow(writer, table, layout, "head");
    const rows = table.rows.map((_, i) => layOutRow(writer, table, layout, i));
    const computeHeight = (selectedRows: typeof rows) =>
      (head?.height ?? 0) + sumBy(selectedRows, ({ height }) => height);
    const isShort = computeHeight(rows) <= MAX_UNBROKEN_HEIGHT;
    return {
      head,
      rows,
      leadHeight: isShort ? computeHeight(rows) + noteHeight : computeHeight(rows.slice(0, 4)),
    };
  });

  function drawTable(): void {
    for (const [part, { head, rows, leadHeight }] of parts.entries()) {
      if (part > 0) writer.y += 10;
      writer.ensureSpace(leadHeight);
      head?.draw();
      for (const row of rows) {
        if (writer.y + row.height > PAGE.bottom) {
          writer.newPage();
          head?.draw();
        }
        row.draw();
      }
    }
  }
  return { leadHeight: parts[0].leadHeight, draw: drawTable };
}
