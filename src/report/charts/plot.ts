import type * as Plot from "@observablehq/plot";
import { round } from "../../base/numbers.js";
import { type FormatContext, formatMessage } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import { createSvgDocument, escapeMarkup, estimateTextWidth, type FigureOptions } from "./svg.js";

/** Returns axis options with `label` and tick values localized by `formatContext`. */
export function createAxis(label: Message, formatContext: FormatContext): Plot.ScaleOptions {
  return {
    label: formatMessage(label, formatContext),
    labelArrow: false,
    tickFormat: (value: number) => formatContext.number(round(value, 9)).replace("-", "−"),
  };
}

/** Okabe and Ito's colorblind-safe palette. */
export const SERIES_COLORS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];

const LINE_HEIGHT = 20;
const INDENT = 16;
const SWATCH_WIDTH = 24;

export interface LegendEntry {
  readonly label: string;
  readonly color: string;
  /** Value of the SVG `stroke-dasharray` attribute. */
  readonly dash?: string;
}

/** One chart. Plot renders titles and legends as HTML, so these are drawn separately in the SVG, above the chart. */
export interface Panel {
  readonly title: string;
  readonly legend?: readonly LegendEntry[];
  readonly options: Plot.PlotOptions & { readonly width: number; readonly height: number };
}

async function getDomDocument(): Promise<Document> {
  if (!import.meta.env.SSR) return document;
  const { parseHTML } = await import("linkedom");
  return parseHTML("<html></html>").document;
}

/** Renders a panel's title and legend, wrapped to its width, and returns the SVG and its height. */
function renderPanelHeading({ title, legend = [], options }: Panel): { svg: string; height: number } {
  let [x, y] = [Number.POSITIVE_INFINITY, title ? 1.2 * LINE_HEIGHT : 0];
  let svg = `<text x="${INDENT}" y="${y}" font-size="14" font-weight="bold">${escapeMarkup(title)}</text>`;
  for (const { label, color, dash = "none" } of legend) {
    const width = SWATCH_WIDTH + estimateTextWidth(label) + INDENT;
    if (x + width > options.width) [x, y] = [INDENT, y + LINE_HEIGHT];
    svg += `<path d="M${x} ${y - 4}h${SWATCH_WIDTH - 6}" stroke="${color}" stroke-width="2.5" stroke-dasharray="${dash}"/>`;
    svg += `<text x="${x + SWATCH_WIDTH}" y="${y}">${escapeMarkup(label)}</text>`;
    x += width;
  }
  return { svg, height: y + LINE_HEIGHT / 2 };
}

/**
 * Renders panels with Observable Plot as one standalone SVG, in Node or a browser, in row-major order with
 * `columnCount` per row.
 */
export async function renderPlotSvg(
  createPanels: (plot: typeof Plot) => readonly Panel[],
  columnCount = 1,
  { caption: hasCaption = true, labels: hasLabels = true }: FigureOptions = {},
): Promise<string> {
  const [plot, document] = await Promise.all([import("@observablehq/plot"), getDomDocument()]);
  const captionedPanels = createPanels(plot);
  // Among several panels, a title names an axis and is not a caption.
  const panels =
    hasCaption || captionedPanels.length > 1 ? captionedPanels : [{ ...captionedPanels[0], title: "" }];
  let [width, height, body] = [0, 0, ""];
  for (let startIndex = 0; startIndex < panels.length; startIndex += columnCount) {
    const row = panels.slice(startIndex, startIndex + columnCount);
    const headings = row.map(renderPanelHeading);
    const top = height + Math.max(...headings.map((part) => part.height));
    let x = 0;
    for (const [i, { options }] of row.entries()) {
      const chart = plot.plot({ ...options, document, figure: false });
      // Plot's style sheet applies only to a standalone chart in an HTML page.
      for (const style of [...chart.querySelectorAll("style")]) style.remove();
      if (!hasLabels) for (const mark of [...chart.querySelectorAll('[aria-label="text"]')]) mark.remove();
      body += `<g transform="translate(${x} ${height})">${headings[i].svg}</g>`;
      body += `<g transform="translate(${x} ${top})" text-anchor="middle">${chart.innerHTML.replaceAll("&nbsp;", "&#160;")}</g>`;
      x += options.width;
    }
    width = Math.max(width, x);
    height = top + Math.max(...row.map(({ options }) => options.height));
  }
  return createSvgDocument(captionedPanels.map(({ title }) => title).join(". "), width, height, body);
}
