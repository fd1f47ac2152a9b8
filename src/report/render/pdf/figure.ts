import drawSvg from "@pdfmake/svg-to-pdfkit";
import { getSvgSize, getSvgTitle } from "../../charts/svg.js";
import type { FormattedFigure } from "../formatted-report.js";
import { COLORS, getLineHeight, PageWriter } from "./page-writer.js";

const CAPTION_STYLE = { size: 8, color: COLORS.muted };
/** Maximum points per SVG unit, at which figure text is slightly smaller than body text. */
const MAX_SCALE = 0.72;

/** Width of a standalone figure in points: 180 mm, the text width of a two-column journal page. */
const STANDALONE_WIDTH = 510.24;

type SizedSvg = Pick<FormattedFigure, "svg" | "width" | "height">;

/** Draws `svg` at the origin, at one point per SVG unit. */
function drawVectors(writer: PageWriter, { svg, width, height }: SizedSvg): void {
  drawSvg(
    writer.pdf,
    writer.pdf.extractLongPaths(svg).replace(/(?<=>)[^<]+/g, (text) => writer.replaceMissingGlyphs(text)),
    0,
    0,
    {
      width,
      height,
      assumePt: true,
      fontCallback: (_family, isBold) => (isBold ? "bold" : "regular"),
      // The only images in a figure are field rasters, embedded as data URLs.
      imageCallback: (link) => (link.startsWith("data:") ? link : ""),
    },
  );
}

/** Converts the figure `svg` to a one-page vector PDF with embedded fonts, cropped to the figure. */
export function svgToPdf(svg: string, locale: string): Promise<Uint8Array> {
  const { width, height } = getSvgSize(svg);
  const scale = STANDALONE_WIDTH / width;
  const writer = new PageWriter(getSvgTitle(svg), locale);
  writer.pdf.addPage({ size: [STANDALONE_WIDTH, scale * height], margin: 0 }).scale(scale);
  drawVectors(writer, { svg, width, height });
  return writer.bytes();
}

/**
 * Lays out `figure` as vectors above its caption, scaled to fit `boxWidth` by `boxHeight`. `drawFigure` takes the
 * box's top-left corner.
 */
export function layOutFigure(
  writer: PageWriter,
  figure: FormattedFigure,
  boxWidth: number,
  boxHeight: number,
) {
  const caption = writer.wrapText(figure.caption, boxWidth, CAPTION_STYLE);
  const captionHeight = caption.length * getLineHeight(CAPTION_STYLE) + 2;
  const scale = Math.min(MAX_SCALE, boxWidth / figure.width, (boxHeight - captionHeight) / figure.height);
  const [width, height] = [scale * figure.width, scale * figure.height];

  function drawFigure(x: number, y: number): void {
    writer.pdf
      .save()
      .translate(x + (boxWidth - width) / 2, y)
      .scale(scale);
    drawVectors(writer, figure);
    writer.pdf.restore();
    for (const [i, line] of caption.entries()) {
      const left = x + (boxWidth - writer.measureText(line, CAPTION_STYLE)) / 2;
      writer.drawText(line, left, y + height + 2 + i * getLineHeight(CAPTION_STYLE), CAPTION_STYLE);
    }
  }
  return { height: height + captionHeight, draw: drawFigure };
}
