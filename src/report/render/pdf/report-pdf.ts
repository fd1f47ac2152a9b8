import { type RunOptions, reportProgressAndYield } from "../../../base/progress.js";
import { outputMessages } from "../../../i18n/catalogs/output.js";
import { reportMessages as messages } from "../../../i18n/catalogs/results/report.js";
import type { Report } from "../../document.js";
import { type FormattedReport, formatReport } from "../formatted-report.js";
import { BODY_STYLE, drawBoxes, layOutBlocks, layOutHeading, NOTE_STYLE } from "./body.js";
import { drawFirstPage } from "./first-page.js";
import { COLORS, PAGE, PageWriter, TEXT_WIDTH } from "./page-writer.js";

const SECTION_STYLE = { size: 15, isBold: true, color: COLORS.accent };
const RIGHT = PAGE.left + TEXT_WIDTH;
const ENTRY_HEIGHT = 15;

function layOutSectionHeading(writer: PageWriter, title: string, onDrawn: (top: number) => void) {
  return layOutHeading(writer, title, SECTION_STYLE, (top) => {
    writer.rule(writer.y, COLORS.accent, 0.8);
    writer.y += 5;
    onDrawn(top);
  });
}

/** Draws the sections with their bookmarks, and returns the start page index of each. */
async function drawSections(
  writer: PageWriter,
  { sections }: FormattedReport,
  runOptions: RunOptions,
): Promise<number[]> {
  const { pdf } = writer;
  const pages: number[] = [];
  for (const [i, { key, title, isAnnex, body }] of sections.entries()) {
    if (isAnnex && !sections[i - 1]?.isAnnex) writer.newPage();
    let bookmark = pdf.outline;
    const headingBox = layOutSectionHeading(writer, title, (top) => {
      pages.push(writer.page);
      bookmark = pdf.outline.addItem(title);
      pdf.addNamedDestination(key, "XYZ", 0, top - 10, 0);
    });
    await drawBoxes(
      writer,
      [headingBox, ...layOutBlocks(writer, body, (text) => bookmark.addItem(text))],
      (fraction) =>
        reportProgressAndYield(runOptions, outputMessages.writing(), (i + fraction) / sections.length),
    );
  }
  return pages;
}

function drawContents(
  writer: PageWriter,
  { sections }: FormattedReport,
  pages: readonly number[],
  top: number,
): void {
  writer.pdf.switchToPage(1);
  for (const [i, { key, title }] of sections.entries()) {
    const [y, pageLabel] = [top + i * ENTRY_HEIGHT, String(pages[i] + 1)];
    writer.drawText(title, PAGE.left, y, BODY_STYLE);
    writer.drawText(pageLabel, RIGHT - writer.measureText(pageLabel, BODY_STYLE), y, BODY_STYLE);
    writer.rule(y + ENTRY_HEIGHT - 2);
    writer.pdf.goTo(PAGE.left, y, TEXT_WIDTH, ENTRY_HEIGHT - 2, key);
  }
}

function drawFooters(writer: PageWriter, { title, credit, formatText }: FormattedReport): void {
  const [name, ...overflowLines] = writer.wrapText(title, 0.75 * TEXT_WIDTH, NOTE_STYLE);
  for (let page = 0; page <= writer.page; page++) {
    const [y, pageLabel] = [
      PAGE.bottom + 20,
      formatText(messages.page({ page: page + 1, pages: writer.page + 1 })),
    ];
    writer.pdf.switchToPage(page);
    writer.rule(y - 5);
    writer.drawText(
      page === 0 ? credit : `${name}${overflowLines.length > 0 ? "…" : ""}`,
      PAGE.left,
      y,
      NOTE_STYLE,
    );
    writer.drawText(pageLabel, RIGHT - writer.measureText(pageLabel, NOTE_STYLE), y, NOTE_STYLE);
  }
}

/** Renders `source` as an A4 PDF. The output is byte-for-byte deterministic. */
export async function renderReportPdf(source: Report, runOptions: RunOptions): Promise<Uint8Array> {
  await reportProgressAndYield(runOptions, outputMessages.writing(), 0);
  const report = formatReport(source);
  const writer = new PageWriter(report.title, report.locale);
  drawFirstPage(writer, report);
  writer.pdf.outline.addItem(report.formatText(messages.summary()));

  // Reserve space for the table of contents until the section page numbers are known.
  writer.newPage();
  const contents = report.formatText(messages.contents());
  layOutSectionHeading(writer, contents, () => writer.pdf.outline.addItem(contents)).draw();
  const contentsTop = writer.y;
  writer.y += report.sections.length * ENTRY_HEIGHT + 6;

  const pages = await drawSections(writer, report, runOptions);
  if (writer.hasMissingGlyphs) writer.drawParagraph(report.formatText(messages.lostLetters()), NOTE_STYLE);
  drawContents(writer, report, pages, contentsTop);
  drawFooters(writer, report);
  return writer.bytes();
}
