import { clamp, modulo, round } from "../../base/numbers.js";
import { type Bounds, computeBounds, hasBoundsOverlap, type Ring } from "../../geo/polygon/polygon.js";
import { MAP_COLORS } from "../charts/palette.js";
import { escapeMarkup, estimateTextWidth } from "../charts/svg.js";
import { type Frame, getVisibleCopies } from "./frame.js";
import type { MapArea, MapLine, MapSite } from "./panel.js";
import { toPathData } from "./path-data.js";

export const DASH_PATTERN = "5 3";
const AREA_FONT_SIZE = 9;
const SITE_FONT_SIZE = 11;
const DOT_RADIUS = 3.5;

/** Renders `areas` with one path per color, to keep the file small. */
export function renderAreas(frame: Frame, areas: readonly MapArea[], isOverlapping = false): string {
  const outlines = new Map(areas.map(({ color }) => [color, [] as Ring[]]));
  for (const { color, polygons } of areas) outlines.get(color)?.push(...polygons.flat());
  const edgeWidth = round(Math.min(0.8, frame.width / Math.sqrt(areas.length) / 40), 2);
  return Array.from(outlines, ([color, rings]) => {
    const style = isOverlapping
      ? `fill-opacity=".35" stroke="${color}" stroke-width=".8"`
      : `stroke="${MAP_COLORS.cellEdge}" stroke-width="${edgeWidth}"`;
    return `<path d="${toPathData(frame, rings)}" fill="${color}" ${style}/>`;
  }).join("");
}

export function renderLines(frame: Frame, lines: readonly MapLine[]): string {
  return lines
    .map(({ points, color, style }) => {
      const dashes = style === "dashed" ? ` stroke-dasharray="${DASH_PATTERN}"` : "";
      return `<path d="${toPathData(frame, [points])}" fill="none" stroke="${color}" stroke-width="${style === "thin" ? 0.5 : 1.3}"${dashes}/>`;
    })
    .join("");
}

/** Renders `texts` twice, as halo and fill, because many SVG editors ignore `paint-order`. */
function renderWithHalo(texts: string, fontSize: number): string {
  const halo = `<g stroke="${MAP_COLORS.halo}" stroke-width="2.2" stroke-opacity=".85" aria-hidden="true">${texts}</g>`;
  return texts && `<g font-size="${fontSize}" text-anchor="middle">${halo}${texts}</g>`;
}

function renderCenteredText([left, top, right, bottom]: Bounds, text: string, fontSize: number): string {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2 + 0.36 * fontSize];
  return `<text x="${round(x, 1)}" y="${round(y, 1)}">${escapeMarkup(text)}</text>`;
}

/**
 * Returns the longest interval of the parallel `lat` inside `polygon`. A cell near the horizon, or with a hole, may
 * not contain the center of its bounding box.
 */
function findWidestChord(polygon: readonly Ring[], lat: number): number[] {
  const crossings = polygon
    .flatMap((ring) =>
      ring.slice(1).flatMap(([lon1, lat1], i) => {
        const [lon0, lat0] = ring[i];
        return lat0 > lat === lat1 > lat ? [] : [lon0 + ((lon1 - lon0) * (lat - lat0)) / (lat1 - lat0)];
      }),
    )
    .sort((a, b) => a - b);
  let widest = [0, 0];
  for (let i = 0; i + 1 < crossings.length; i += 2)
    if (crossings[i + 1] - crossings[i] > widest[1] - widest[0]) widest = crossings.slice(i, i + 2);
  return widest;
}

/** Renders the labels that fit their areas, or none if those make up less than 90 % of the total area. */
export function renderAreaLabels(frame: Frame, areas: readonly MapArea[]): string {
  let [totalArea, labeledArea] = [0, 0];
  const texts = areas.flatMap(({ polygons: [polygon], label }) =>
    (label && polygon ? getVisibleCopies(frame, polygon[0]) : []).flatMap((copy) => {
      const [, south, , north] = computeBounds([copy]);
      const shiftDeg = copy[0][0] - polygon[0][0][0];
      const [west, east] = findWidestChord(polygon, (south + north) / 2).map((lon) => lon + shiftDeg);
      const box: Bounds = [frame.x(west), frame.y(north), frame.x(east), frame.y(south)];
      const availableWidth = Math.min(box[2] - box[0], 1.5 * (box[3] - box[1])) - AREA_FONT_SIZE;
      const size = (box[2] - box[0]) * (box[3] - box[1]);
      totalArea += size;
      if (!label || estimateTextWidth(label, AREA_FONT_SIZE) > availableWidth) return [];
      labeledArea += size;
      return [renderCenteredText(box, label, AREA_FONT_SIZE)];
    }),
  );
  return labeledArea >= 0.9 * totalArea ? renderWithHalo(texts.join(""), AREA_FONT_SIZE) : "";
}

/** Renders `marks` as dots whose size decreases with their count. Coincident dots are written once. */
export function renderMarks(frame: Frame, marks: readonly MapSite[]): string {
  const diameter = round(clamp(110 / Math.sqrt(marks.length), 1.1, 2 * DOT_RADIUS - 1), 1);
  const dotsByColor = new Map<string, Set<string>>();
  for (const { lon, lat, color = MAP_COLORS.ink } of marks) {
    const [x, y] = [frame.x(frame.bounds[0] + modulo(lon - frame.bounds[0], 360)), frame.y(lat)];
    if (x > frame.width || y < 0 || y > frame.height) continue;
    const dots = dotsByColor.get(color) ?? new Set();
    dotsByColor.set(color, dots.add(`M${Math.round(2 * x) / 2} ${Math.round(2 * y) / 2}h0`));
  }
  return Array.from(dotsByColor, ([color, dots]) => {
    const path = `<path d="${[...dots].join("")}" stroke-linecap="round"`;
    const halo =
      diameter < 2 ? "" : `${path} stroke="${MAP_COLORS.halo}" stroke-width="${round(1.35 * diameter, 1)}"/>`;
    return `${halo}${path} stroke="${color}" stroke-width="${diameter}"/>`;
  }).join("");
}

/** Renders `sites` as dots, each labeled on the first unoccupied side. A label with no such side is omitted. */
export function renderSites(frame: Frame, sites: readonly MapSite[]): string {
  const projectedSites = sites.flatMap((site) =>
    getVisibleCopies(frame, [[site.lon, site.lat]]).map(([[lon, lat]]) => ({
      ...site,
      x: round(frame.x(lon), 1),
      y: round(frame.y(lat), 1),
    })),
  );
  const createBox = (x: number, y: number, halfWidth: number, halfHeight: number): Bounds => [
    x - halfWidth,
    y - halfHeight,
    x + halfWidth,
    y + halfHeight,
  ];
  const occupiedBoxes = projectedSites.map(({ x, y }) => createBox(x, y, DOT_RADIUS, DOT_RADIUS));
  const isFree = (box: Bounds) =>
    Math.min(box[0], box[1], frame.width - box[2], frame.height - box[3]) >= 0 &&
    !occupiedBoxes.some((other) => hasBoundsOverlap(box, other));
  let [dots, names] = ["", ""];
  for (const { x, y, name, color = MAP_COLORS.ink } of projectedSites) {
    dots += `<circle cx="${x}" cy="${y}" r="${DOT_RADIUS}" fill="${color}" stroke="${MAP_COLORS.halo}"/>`;
    if (!name) continue;
    const [halfWidth, halfHeight] = [estimateTextWidth(name, SITE_FONT_SIZE) / 2, SITE_FONT_SIZE / 2];
    const [east, south] = [halfWidth + DOT_RADIUS + 2, halfHeight + DOT_RADIUS + 2];
    const box = [
      [east, 0],
      [-east, 0],
      [0, -south],
      [0, south],
    ]
      .map(([dx, dy]) => createBox(x + dx, y + dy, halfWidth, halfHeight))
      .find(isFree);
    if (!box) continue;
    occupiedBoxes.push(box);
    names += renderCenteredText(box, name, SITE_FONT_SIZE);
  }
  return dots + renderWithHalo(names, SITE_FONT_SIZE);
}
