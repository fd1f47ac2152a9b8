import { signal } from "@preact/signals";
import type { MapLibreMap } from "maplibre-gl";
import { useEffect } from "preact/hooks";
import { sumBy } from "../engine/api/model.js";
import { ATTRIBUTION_TEXT } from "../map/base-map.js";
import { mapColors, mountedMaps } from "../map/context.js";
import { getStaleLabel, isViewStale } from "../state/view-status.js";
import { type LegendContent, mountedLegends, type Swatch } from "../ui/legend.js";

/** Text for an exported image of multiple maps, which replaces each map's label. */
interface MapImageText {
  readonly title: string;
  /** Caption lines for each map, in document order: its name, then its metrics. */
  readonly captions: readonly (readonly string[])[];
}

const mapImageText = signal<MapImageText>();

export function useMapImageText(text: MapImageText): void {
  useEffect(() => {
    mapImageText.value = text;
    return () => {
      mapImageText.value = undefined;
    };
  }, [text]);
}

/** Image pixels per CSS pixel. All sizes below are in CSS pixels. */
const PIXEL_RATIO = 2;
const MARGIN = 16;
const CAPTION_HEIGHT = 40;
const TITLE_HEIGHT = 30;
const LINE_HEIGHT = 17;
const LEGEND_HEIGHT = 116;
const STEP_WIDTH = 40;

type CanvasContext = CanvasRenderingContext2D;

function drawText(
  context: CanvasContext,
  text: string,
  x: number,
  y: number,
  font = "12px",
  align: CanvasTextAlign = "left",
  maxWidth?: number,
): number {
  Object.assign(context, {
    font: `${font} ${getComputedStyle(document.body).fontFamily}`,
    fillStyle: mapColors.value.ink,
    textAlign: align,
  });
  context.fillText(text, x, y, maxWidth);
  return context.measureText(text).width;
}

function drawSwatch(context: CanvasContext, { color, shape = "area" }: Swatch, x: number, y: number): void {
  context.fillStyle = color;
  if (shape === "area") context.fillRect(x, y - 11, 14, 12);
  if (shape === "dot") context.fill(new Path2D(`M${x + 2} ${y - 5}a5 5 0 1 0 0-.01`));
  if (shape === "line") context.fillRect(x, y - 5, 14, 1.5);
  if (shape === "dashed") for (const step of [0, 5, 10]) context.fillRect(x + step, y - 5, 3, 1.5);
}

/** Splits `text` at spaces into lines that fit `width` in the default font. */
function wrapText(text: string, width: number): string[] {
  const measuringContext = document.createElement("canvas").getContext("2d") as CanvasContext;
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const candidateLine = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && drawText(measuringContext, candidateLine, 0, 0) <= width)
      lines[lines.length - 1] = candidateLine;
    else lines.push(word);
  }
  return lines;
}

function drawLegend(
  context: CanvasContext,
  { title, steps, swatches = [] }: LegendContent,
  noteLines: readonly string[],
  titleTop: number,
  width: number,
): void {
  drawText(context, title, MARGIN, titleTop + 24, "600 13px", "left", width - 2 * MARGIN);
  for (const [i, line] of noteLines.entries())
    drawText(context, line, MARGIN, titleTop + 41 + i * LINE_HEIGHT);
  const top = titleTop + LINE_HEIGHT * (noteLines.length - 1);
  steps?.colors.forEach((color, i) => {
    context.fillStyle = color;
    context.fillRect(MARGIN + i * STEP_WIDTH, top + 52, STEP_WIDTH, 12);
    drawText(context, steps.labels[i] ?? "", MARGIN + (i + 1) * STEP_WIDTH, top + 78, "11px", "center");
  });
  let [x, y] = [MARGIN + (steps ? steps.colors.length * STEP_WIDTH + 24 : 0), top + 63];
  for (const swatch of swatches) {
    if (x + 20 + context.measureText(swatch.label).width > width - MARGIN)
      [x, y] = [MARGIN, Math.max(y + 16, top + 94)];
    drawSwatch(context, swatch, x, y);
    x += 36 + drawText(context, swatch.label, x + 20, y);
  }
}

/** Copies `map` to `context` at `left`, `top`. The WebGL canvas is readable only immediately after a redraw. */
async function drawMap(context: CanvasContext, map: MapLibreMap, left: number, top: number): Promise<void> {
  const { clientWidth, clientHeight } = map.getCanvas();
  const pixelRatio = map.getPixelRatio();
  map.setPixelRatio(PIXEL_RATIO);
  map.triggerRepaint();
  await map.once("idle");
  context.fillStyle = mapColors.value.space;
  context.fillRect(left, top, clientWidth, clientHeight);
  map.redraw();
  context.drawImage(map.getCanvas(), left, top, clientWidth, clientHeight);
  map.setPixelRatio(pixelRatio);
}

/** Renders the mounted maps side by side as a PNG, with captions, legend and attribution. */
export async function renderMapImage(): Promise<Blob> {
  const text = mapImageText.peek();
  const isAfter = (a: MapLibreMap, b: MapLibreMap) =>
    a.getCanvas().compareDocumentPosition(b.getCanvas()) & Node.DOCUMENT_POSITION_PRECEDING;
  const maps = [...mountedMaps]
    .sort(([a], [b]) => (isAfter(a, b) ? 1 : -1))
    .map(([map, label], index) => ({
      map,
      lines: text?.captions[index] ?? [label],
      size: map.getCanvas().getBoundingClientRect(),
    }));
  const width = sumBy(maps, ({ size }) => size.width + MARGIN) - MARGIN;
  const captionTop = text ? TITLE_HEIGHT : 0;
  const mapTop = captionTop + CAPTION_HEIGHT + LINE_HEIGHT * (maps[0].lines.length - 1);
  const legendTop = mapTop + Math.max(...maps.map(({ size }) => size.height));
  const [legend] = mountedLegends;
  const noteLines = wrapText(legend?.note ?? "", width - 2 * MARGIN);
  const height = legendTop + LEGEND_HEIGHT + LINE_HEIGHT * (noteLines.length - 1);
  const canvas = Object.assign(document.createElement("canvas"), {
    width: PIXEL_RATIO * width,
    height: PIXEL_RATIO * height,
  });
  const context = canvas.getContext("2d") as CanvasContext;
  context.fillStyle = mapColors.value.halo;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  if (text) drawText(context, text.title, MARGIN, 28, "600 17px", "left", width - 2 * MARGIN);
  let left = 0;
  for (const { map, lines, size } of maps) {
    for (const [i, line] of lines.entries()) {
      const y = captionTop + 26 + i * LINE_HEIGHT;
      drawText(context, line, left + MARGIN, y, i === 0 ? "600 15px" : "12px", "left", size.width - MARGIN);
    }
    await drawMap(context, map, left, mapTop);
    left += size.width + MARGIN;
  }
  if (isViewStale.peek())
    drawText(context, getStaleLabel().toUpperCase(), width - MARGIN, legendTop + 24, "700 15px", "right");
  if (legend) drawLegend(context, legend, noteLines, legendTop, width);
  drawText(context, `Spotbeam · ${ATTRIBUTION_TEXT}`, width - MARGIN, height - 8, "10px", "right");
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob as Blob)));
}
