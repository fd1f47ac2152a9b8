import type { FormattedReport } from "../formatted-report.js";
import { layOutFigure } from "./figure.js";
import { COLORS, getLineHeight, PAGE, type PageWriter, TEXT_WIDTH, type TextStyle } from "./page-writer.js";

const [MAP_WIDTH, MAX_MAP_HEIGHT, GAP] = [280, 440, 8];
/** Candidate font sizes, in points. The largest at which the text fits the page is used. */
const FONT_SIZES = [11, 10.5, 10, 9.5, 9, 8.5, 8, 7.5, 7];
const LABEL_STYLE = { size: 8, color: COLORS.muted };

function drawKeyFigures(writer: PageWriter, figures: FormattedReport["keyFigures"]): void {
  const width = (TEXT_WIDTH + GAP) / figures.length - GAP;
  const innerWidth = width - 2 * GAP;
  const labels = figures.map(([label]) => writer.wrapText(label, innerWidth, LABEL_STYLE));
  const height = 34 + Math.max(...labels.map(({ length }) => length)) * getLineHeight(LABEL_STYLE);
  const maxValueWidth = Math.max(
    ...figures.map(([, value]) => writer.measureText(value, { size: 1, isBold: true })),
  );
  const style = { size: Math.min(15, innerWidth / maxValueWidth), isBold: true, color: COLORS.accent };
  for (const [i, [, value]] of figures.entries()) {
    const x = PAGE.left + i * (width + GAP);
    writer.pdf.rect(x, writer.y, width, height).fill(COLORS.tint);
    writer.drawText(value, x + GAP, writer.y + GAP, style);
    for (const [n, line] of labels[i].entries())
      writer.drawText(line, x + GAP, writer.y + 28 + n * getLineHeight(LABEL_STYLE), LABEL_STYLE);
  }
  writer.y += height + 12;
}

/** Lays out the summary to the left of the map, and at full width below `mapBottom`. */
function layOutSummaryLines(
  writer: PageWriter,
  { summary }: FormattedReport,
  size: number,
  mapBottom: number,
) {
  const lines: { text: string; y: number; style: TextStyle }[] = [];
  let y = writer.y;
  for (const block of summary) {
    if (!("text" in block)) continue;
    const isHeading = block.kind === "heading";
    const style = isHeading ? { size: size + 1.5, isBold: true, color: COLORS.accent } : { size };
    let remainingLines = writer.wrapText(
      block.text,
      y < mapBottom ? TEXT_WIDTH - MAP_WIDTH - GAP / 2 : TEXT_WIDTH,
      style,
    );
    while (remainingLines.length > 0) {
      lines.push({ text: remainingLines[0], y, style });
      const passesMap = y < mapBottom && y + getLineHeight(style) >= mapBottom;
      y += getLineHeight(style);
      remainingLines = passesMap
        ? writer.wrapText(remainingLines.slice(1).join(" "), TEXT_WIDTH, style)
        : remainingLines.slice(1);
    }
    y += isHeading ? 1 : 0.7 * size;
  }
  return { lines, bottom: y };
}

/** Draws the title, key figures, summary and map on one page. */
export function drawFirstPage(writer: PageWriter, report: FormattedReport): void {
  writer.newPage();
  writer.pdf.rect(0, 0, PAGE.width, 14).fill(COLORS.accent);
  writer.drawParagraph(report.title, {
    size: report.title.length > 70 ? 15 : 20,
    isBold: true,
    color: COLORS.accent,
  });
  writer.drawParagraph(report.subtitle, { size: 10, color: COLORS.muted });
  writer.y += 10;
  drawKeyFigures(writer, report.keyFigures);

  const map = report.map && layOutFigure(writer, report.map, MAP_WIDTH, MAX_MAP_HEIGHT);
  map?.draw(PAGE.left + TEXT_WIDTH - MAP_WIDTH, writer.y - 6);
  const layouts = FONT_SIZES.map((size) =>
    layOutSummaryLines(writer, report, size, writer.y + (map?.height ?? 0)),
  );
  const { lines } = layouts.find(({ bottom }) => bottom <= PAGE.bottom + GAP) ?? layouts[layouts.length - 1];
  for (const { text, y, style } of lines) writer.drawText(text, PAGE.left, y, style);
}
