import { type FormattedBlock, type FormattedFigure, HALF_FIGURE_WIDTH } from "../formatted-report.js";
import { layOutFigure } from "./figure.js";
import { COLORS, getLineHeight, PAGE, type PageWriter, TEXT_WIDTH, type TextStyle } from "./page-writer.js";
import { layOutTable } from "./table.js";

export const BODY_STYLE = { size: 9.5 };
export const NOTE_STYLE = { size: 8, color: COLORS.muted };
const [GAP, BULLET_INDENT] = [8, 12];
/** Maximum figure heights, which leave space for headings. Two rows of paired figures fit on a page. */
const [MAX_FIGURE_HEIGHT, MAX_PAIRED_FIGURE_HEIGHT] = [560, 355];
/**
 * A figure wider than `MAX_SHRINKABLE_WIDTH` SVG units already has small text. It shrinks only if it would fill most
 * of a page.
 */
const [MIN_SHRINK_FACTOR, MAX_SHRINKABLE_WIDTH] = [0.8, 720];
/**
 * A paragraph of at most this many lines under a heading is kept with the next block, as is a second one before a
 * table.
 */
const MAX_LEADING_LINES = 4;

/** A measured block. It starts on a new page unless `leadHeight` remains on the current one. */
export interface LayoutBox {
  readonly leadHeight: number;
  /** If true, no page break is inserted after this box. */
  readonly keepWithNext?: boolean;
  draw(): void;
}

export function layOutHeading(
  writer: PageWriter,
  text: string,
  style: TextStyle,
  onDrawn: (top: number) => void,
): LayoutBox {
  const topMargin = 0.8 * style.size;
  return {
    leadHeight: topMargin + writer.wrapText(text, TEXT_WIDTH, style).length * getLineHeight(style) + GAP,
    keepWithNext: true,
    draw() {
      if (writer.y > PAGE.top) writer.y += topMargin;
      const top = writer.y;
      writer.drawParagraph(text, style);
      onDrawn(top);
      writer.y += 3;
    },
  };
}

function layOutText(writer: PageWriter, text: string, style: TextStyle, isItem = false): LayoutBox {
  const indent = isItem ? BULLET_INDENT : 0;
  return {
    leadHeight: 2 * getLineHeight(style),
    draw() {
      if (isItem) writer.drawText("•", PAGE.left + 2, writer.y, style);
      writer.drawParagraph(text, style, PAGE.left + indent, TEXT_WIDTH - indent);
      writer.y += isItem ? GAP / 2 : GAP;
    },
  };
}

/** Lays out one figure, or two side by side. A large figure shrinks slightly if it then fits on the current page. */
function layOutFigureRow(writer: PageWriter, figures: readonly FormattedFigure[]): LayoutBox {
  const isHalf = figures[0].width <= HALF_FIGURE_WIDTH;
  const width = figures.length > 1 ? (TEXT_WIDTH - GAP) / 2 : TEXT_WIDTH;
  const layOutRow = (height: number) => figures.map((figure) => layOutFigure(writer, figure, width, height));
  const getMaxHeight = (row: readonly { height: number }[]) => Math.max(...row.map(({ height }) => height));
  const fullHeight = getMaxHeight(layOutRow(isHalf ? MAX_PAIRED_FIGURE_HEIGHT : MAX_FIGURE_HEIGHT));
  return {
    leadHeight:
      isHalf || (figures[0].width > MAX_SHRINKABLE_WIDTH && fullHeight < TEXT_WIDTH)
        ? fullHeight
        : MIN_SHRINK_FACTOR * fullHeight,
    draw() {
      const row = layOutRow(Math.min(fullHeight, PAGE.bottom - writer.y));
      for (const [i, { draw }] of row.entries()) draw(PAGE.left + i * (width + GAP), writer.y);
      writer.y += getMaxHeight(row) + GAP;
    },
  };
}

/** Lays out `blocks`. Calls `onHeading` for each major heading when it is drawn. */
export function layOutBlocks(
  writer: PageWriter,
  blocks: readonly FormattedBlock[],
  onHeading: (text: string, top: number) => void,
): LayoutBox[] {
  const isHalf = (block?: FormattedBlock): block is FormattedFigure =>
    block?.kind === "figure" && block.width <= HALF_FIGURE_WIDTH;
  const boxes: LayoutBox[] = [];
  for (let i = 0; i < blocks.length; i++) {
    const [block, next] = [blocks[i], blocks[i + 1]];
    if (block.kind === "heading") {
      const style = { size: block.isMinor ? 9.5 : 11, isBold: true };
      boxes.push(
        layOutHeading(writer, block.text, style, (top) => block.isMinor || onHeading(block.text, top)),
      );
    } else if (block.kind === "figure") {
      const isPair = block.width <= HALF_FIGURE_WIDTH && isHalf(next);
      boxes.push(layOutFigureRow(writer, isPair ? [block, next] : [block]));
      if (isPair) i++;
    } else if (block.kind === "list") {
      for (const item of block.items) boxes.push(layOutText(writer, item, BODY_STYLE, true));
    } else if (block.kind === "table") {
      const noteHeight =
        4 + writer.wrapText(block.note, TEXT_WIDTH, NOTE_STYLE).length * getLineHeight(NOTE_STYLE);
      const table = layOutTable(writer, block, noteHeight);
      boxes.push({
        leadHeight: table.leadHeight,
        draw() {
          table.draw();
          writer.y += 4;
          writer.drawParagraph(block.note, NOTE_STYLE);
          writer.y += GAP;
        },
      });
    } else {
      const style = block.kind === "note" ? NOTE_STYLE : BODY_STYLE;
      const box = layOutText(writer, block.text, style);
      const lineCount = writer.wrapText(block.text, TEXT_WIDTH, style).length;
      const isUnderHeading = i === 0 || blocks[i - 1].kind === "heading";
      const precedesTable = boxes.at(-1)?.keepWithNext && next?.kind === "table";
      const shouldKeepWithNext = (isUnderHeading || precedesTable) && next && lineCount <= MAX_LEADING_LINES;
      boxes.push(
        shouldKeepWithNext
          ? { ...box, leadHeight: lineCount * getLineHeight(style) + GAP, keepWithNext: true }
          : box,
      );
    }
  }
  return boxes;
}

export async function drawBoxes(
  writer: PageWriter,
  boxes: readonly LayoutBox[],
  onBox: (fraction: number) => Promise<void>,
): Promise<void> {
  const getRequiredHeight = (i: number): number =>
    i < boxes.length ? boxes[i].leadHeight + (boxes[i].keepWithNext ? getRequiredHeight(i + 1) : 0) : 0;
  for (const [i, box] of boxes.entries()) {
    await onBox(i / boxes.length);
    if (!boxes[i - 1]?.keepWithNext) writer.ensureSpace(getRequiredHeight(i));
    box.draw();
  }
}
