import { encode } from "fast-png";
import { clamp, modulo, round } from "../../base/numbers.js";
import { encodeBase64 } from "../../base/text.js";
import { type Bounds, createBoxPolygon, type Position } from "../../geo/polygon/polygon.js";
import { mapMessages } from "../../i18n/catalogs/results/maps.js";
import { ENGLISH_FORMAT_CONTEXT, type FormatContext, formatMessage } from "../../i18n/format-message.js";
import type { Text } from "../../i18n/message.js";
import type { Field } from "../../plan/field/field.js";
import { type ColorScale, getClassIndex } from "../charts/color-scale.js";
import { MAP_COLORS } from "../charts/palette.js";
import { createSvgDocument, escapeMarkup, type FigureContext } from "../charts/svg.js";
import { formatMeridian, formatParallel, renderBaseMap, renderGraticule } from "./base-map.js";
import { type Frame, fitFrame, getVisibleCopies } from "./frame.js";
import { INSET_CAPTION_HEIGHT, INSET_WIDTH, positionInsets, splitIntoInsets } from "./insets.js";
import { MUTED_FILL, renderLegend, renderParagraph, type SvgBlock, stackBlocks } from "./legend.js";
import { renderAreaLabels, renderAreas, renderLines, renderMarks, renderSites } from "./marks.js";
import type { MapPanel } from "./panel.js";
import { toPathData } from "./path-data.js";

/** Returns the half-open range of column or row indices between the pixel positions `from` and `to`. */
function computeIndexRange(from: number, to: number, count: number): [first: number, last: number] {
  return [clamp(Math.floor(from), 0, count - 1), clamp(Math.ceil(to), 1, count)];
}

/** Renders the part of `field` inside `frame` as an indexed PNG with one byte per pixel. NaN is transparent. */
function renderRaster(frame: Frame, field: Field, scale: ColorScale): string {
  const [corners] = getVisibleCopies(frame, [
    [field.bounds[0], field.bounds[1]],
    [field.bounds[2], field.bounds[3]],
  ]);
  if (!corners) return "";
  const [[west, south], [east, north]] = corners;
  const [x, y] = [frame.x(west), frame.y(north)];
  const [pixelWidth, pixelHeight] = [(frame.x(east) - x) / field.width, (frame.y(south) - y) / field.height];
  const [left, right] = computeIndexRange(-x / pixelWidth, (frame.width - x) / pixelWidth, field.width);
  const [top, bottom] = computeIndexRange(-y / pixelHeight, (frame.height - y) / pixelHeight, field.height);
  const [width, height] = [right - left, bottom - top];

  const data = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const value = field.values[(top + row) * field.width + left + column];
      if (!Number.isNaN(value)) data[row * width + column] = 1 + getClassIndex(scale, value);
    }
  }
  const opaque = scale.colors.map((color) => [
    ...[1, 3, 5].map((offset) => Number.parseInt(color.slice(offset, offset + 2), 16)),
    255,
  ]);
  const png = encode({ width, height, data, channels: 1, palette: [[255, 255, 255, 0], ...opaque] });

  const box = {
    x: x + left * pixelWidth,
    y: y + top * pixelHeight,
    width: width * pixelWidth,
    height: height * pixelHeight,
  };
  const attributes = Object.entries(box).map(([name, value]) => `${name}="${round(value, 2)}"`);
  return `<image ${attributes.join(" ")} preserveAspectRatio="none" xlink:href="data:image/png;base64,${encodeBase64(png)}"/>`;
}

/** Width of a single-map figure, in SVG units. */
const MAP_WIDTH = 720;
/** Width of each map, by the number of columns. At 180 mm, the width of a journal page, text is at least 6 pt. */
const PANEL_WIDTHS = [MAP_WIDTH, 410, 310];
const [LEFT, RIGHT, TOP] = [48, 24, 16];

function renderFrame(panel: MapPanel, frame: Frame, index: number, gridLines = ""): string {
  const { areas = [], belowTarget = [], isOverlapping, raster, lines = [], sites = [], marks = [] } = panel;
  const base = renderBaseMap(frame, index);
  const size = `width="${frame.width}" height="${frame.height}"`;
  const layers = [
    base.under,
    gridLines,
    raster ? renderRaster(frame, raster.field, raster.scale) : "",
    renderAreas(frame, areas, isOverlapping),
    belowTarget.length > 0
      ? `<path d="${toPathData(frame, belowTarget.flat())}" fill="${MAP_COLORS.belowTarget}"/>`
      : "",
    base.over,
    renderLines(frame, lines),
    renderMarks(frame, marks),
    renderAreaLabels(frame, areas),
    renderSites(frame, sites),
  ];
  // The nested svg element clips its content. SVG 1.1 editors require xlink links.
  return `<svg ${size} xmlns:xlink="http://www.w3.org/1999/xlink" stroke-linejoin="round">${layers.join("")}</svg><rect ${size} fill="none" stroke="${MAP_COLORS.guide}" stroke-width=".8"/>`;
}

/** Renders an inset map, captioned with its largest town and its coordinates. */
function renderInset(
  panel: MapPanel,
  [west, south, east, north]: Bounds,
  index: number,
  formatContext: FormatContext,
): string {
  const frame = fitFrame([west, south, east, north], INSET_WIDTH, [0.75, 0.75]);
  const town = panel.towns?.find(
    ({ lon, lat }) => lat >= south && lat <= north && modulo(lon - west, 360) <= east - west,
  );
  const coordinates = `${formatParallel(Math.round((south + north) / 2), formatContext)} ${formatMeridian(Math.round((west + east) / 2), formatContext)}`;
  const name = town?.name?.replace(/^(.{19}).{2,}$/u, "$1…");
  const texts = (name ? [name, coordinates] : [coordinates]).map(
    (text, i) => `<text x="4" y="${11 + 11 * i}">${escapeMarkup(text)}</text>`,
  );
  return (
    `<rect width="${INSET_WIDTH}" height="${INSET_CAPTION_HEIGHT}" fill="#fff" stroke="${MAP_COLORS.guide}" stroke-width=".8"/>` +
    `<g font-size="9">${texts.join("")}</g><g transform="translate(0 ${INSET_CAPTION_HEIGHT})">${renderFrame(panel, frame, index)}</g>`
  );
}

function renderMapBlock(
  panel: MapPanel,
  width: number,
  index: number,
  formatContext: FormatContext,
): SvgBlock {
  const { areas = [], raster, sites = [], marks = [] } = panel;
  const outlines = [
    ...areas.flatMap(({ polygons }) => polygons.map(([outer]) => outer)),
    ...(raster ? (raster.ground ?? createBoxPolygon(raster.field.bounds)) : []),
    ...[...sites, ...(panel.fitsMarks ? marks : [])].map(({ lon, lat }): Position[] => [[lon, lat]]),
  ];
  const { main, boxes, far } = splitIntoInsets(outlines);
  const frame = fitFrame(main, width);
  const grid = renderGraticule(frame, formatContext);
  const { corners, height } = positionInsets(frame, boxes, far.length);
  const insets = far.map(
    (bounds, i) =>
      `<g transform="translate(${corners[i].join(" ")})">${renderInset(panel, bounds, index, formatContext)}</g>`,
  );
  return { svg: renderFrame(panel, frame, index, grid.lines) + grid.labels + insets.join(""), height };
}

function removeLabels(panel: MapPanel): MapPanel {
  return {
    ...panel,
    areas: panel.areas?.map((area) => ({ ...area, label: undefined })),
    sites: panel.sites?.map((site) => ({ ...site, name: undefined })),
    towns: undefined,
  };
}

interface FigureLayout {
  /** In SVG units. */
  readonly panelWidth?: number;
  /** The heading above all panels and the legend under them. Defaults to those of the first panel, if it is alone. */
  readonly shared?: Pick<MapPanel, "title" | "subtitle" | "legend">;
}

/** Renders `panels` as one standalone SVG, in Node, a worker or a page, in rows of up to three. */
export function renderMapSvg(
  panels: readonly MapPanel[],
  formatContext: FigureContext = ENGLISH_FORMAT_CONTEXT,
  layout: FigureLayout = {},
): string {
  const { caption: hasCaption = true, labels: hasLabels = true } = formatContext;
  const columnCount = panels.length === 4 ? 2 : Math.min(panels.length, PANEL_WIDTHS.length);
  const { panelWidth = PANEL_WIDTHS[columnCount - 1], shared = panels[0] } = layout;
  const [mapWidth, textWidth] = [1, columnCount].map((count) => count * panelWidth - LEFT - RIGHT);
  const renderText = (text: Text, width: number, fontSize: number, attributes: string) =>
    renderParagraph(formatMessage(text, formatContext), width, fontSize, attributes);
  const renderHeading = ({ title, subtitle = "" }: MapPanel, width: number, fontSize: number) =>
    stackBlocks([
      renderText(title, width, fontSize, 'font-weight="bold"'),
      renderText(hasCaption ? subtitle : "", width, 11, MUTED_FILL),
      { svg: "", height: layout.shared && width === textWidth ? 14 : 6 },
    ]);
  const renderPanelLegend = ({ legend }: MapPanel, width: number) =>
    renderLegend(hasCaption ? { ...legend } : { ...legend, notes: [] }, width, formatContext);

  const rows: SvgBlock[] = [];
  for (let startIndex = 0; startIndex < panels.length; startIndex += columnCount) {
    const row = panels.slice(startIndex, startIndex + columnCount);
    const headings = row.map((panel) =>
      panel === shared ? stackBlocks([]) : renderHeading(panel, mapWidth, 13),
    );
    const headingHeight = Math.max(...headings.map(({ height }) => height));
    const blocks = row.map((panel, i) =>
      stackBlocks([
        { svg: headings[i].svg, height: headingHeight },
        renderMapBlock(hasLabels ? panel : removeLabels(panel), mapWidth, startIndex + i, formatContext),
        ...(panel === shared ? [] : [renderPanelLegend(panel, mapWidth)]),
      ]),
    );
    rows.push({
      svg: blocks.map(({ svg }, i) => `<g transform="translate(${i * panelWidth} 0)">${svg}</g>`).join(""),
      height: Math.max(...blocks.map(({ height }) => height)) + 2,
    });
  }
  const body = [...rows, renderPanelLegend(shared, textWidth)];
  const { svg, height } = stackBlocks(
    hasCaption
      ? [
          renderHeading(shared, textWidth, 15),
          ...body,
          { svg: "", height: 8 },
          renderText(mapMessages.credit(), textWidth, 9, MUTED_FILL),
        ]
      : body,
  );
  return createSvgDocument(
    formatMessage(shared.title, formatContext),
    columnCount * panelWidth,
    height + 2 * TOP - 6,
    `<g transform="translate(${LEFT} ${TOP})">${svg}</g>`,
  );
}
