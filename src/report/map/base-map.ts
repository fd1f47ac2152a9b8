import { memoize } from "../../base/cache.js";
import { round } from "../../base/numbers.js";
import { COUNTRIES, getCountryOutline } from "../../geo/places/countries.js";
import type { Bounds } from "../../geo/polygon/polygon.js";
import { mapMessages } from "../../i18n/catalogs/results/maps.js";
import type { FormatContext } from "../../i18n/format-message.js";
import { formatMessage } from "../../i18n/format-message.js";
import { MAP_COLORS } from "../charts/palette.js";
import { createFrame, type Frame, getVisibleCopies } from "./frame.js";
import { removeAntimeridianEdges, toPathData } from "./path-data.js";

const GRATICULE_STEPS_DEG = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60];
/** Width required by a meridian label. */
const MIN_TICK_SPACING = 62;

/** The maps of a report or a comparison share a few frames. */
const getCountryPaths = memoize(8, (bounds: Bounds, width: number, height: number) => {
  const frame = createFrame(bounds, width, height);
  const rings = COUNTRIES.filter(
    ({ bounds: [west, south, east, north] }) =>
      getVisibleCopies(frame, [
        [west, south],
        [east, north],
      ]).length > 0,
  ).flatMap(({ iso }) => getCountryOutline(iso).flat());
  return {
    land: toPathData(frame, rings),
    coasts: toPathData(frame, rings.flatMap(removeAntimeridianEdges)),
  };
});

/** Renders the sea and land layer under the data, and the coast and border layer over it. */
export function renderBaseMap(frame: Frame, panelIndex: number): { under: string; over: string } {
  const { land, coasts } = getCountryPaths(frame.bounds, frame.width, frame.height);
  // The ID includes the frame's bounds, so it stays unique among figures in one page.
  const id = `coasts-${panelIndex}-${frame.width}_${frame.bounds.map((deg) => round(deg, 3)).join("_")}`;
  return {
    under:
      `<rect width="${frame.width}" height="${frame.height}" fill="${MAP_COLORS.sea}"/>` +
      `<path d="${land}" fill="${MAP_COLORS.land}"/>`,
    // A light casing keeps coasts visible over dark fills.
    over:
      `<g stroke="${MAP_COLORS.halo}" stroke-width="1.6" stroke-opacity=".55"><path id="${id}" d="${coasts}" fill="none"/></g>` +
      `<use xlink:href="#${id}" stroke="${MAP_COLORS.coast}" stroke-width=".6"/>`,
  };
}

function computeTicks(lowDeg: number, highDeg: number, length: number): number[] {
  const step =
    GRATICULE_STEPS_DEG.find((deg) => (deg * length) / (highDeg - lowDeg) >= MIN_TICK_SPACING) ?? 90;
  const first = Math.ceil(lowDeg / step);
  return Array.from({ length: Math.floor(highDeg / step) - first + 1 }, (_, i) =>
    round((first + i) * step, 1),
  );
}

export function formatMeridian(lon: number, formatContext: FormatContext): string {
  return formatMessage(mapMessages.meridian({ lon }), formatContext).replace(/^180°./, "180°");
}

export function formatParallel(lat: number, formatContext: FormatContext): string {
  return `${formatContext.number(Math.abs(lat))}°${lat > 0 ? "N" : lat < 0 ? "S" : ""}`;
}

/** Renders meridians and parallels, with labels outside `frame`. */
export function renderGraticule(
  frame: Frame,
  formatContext: FormatContext,
): { lines: string; labels: string } {
  const { width, height, bounds } = frame;
  let [lines, labels] = ["", ""];
  for (const lon of computeTicks(bounds[0], bounds[2], width)) {
    const x = round(frame.x(lon), 1);
    lines += `M${x} 0v${height}`;
    labels += `<text x="${x}" y="${height + 14}" text-anchor="middle">${formatMeridian(lon, formatContext)}</text>`;
  }
  for (const lat of computeTicks(bounds[1], bounds[3], height)) {
    const y = round(frame.y(lat), 1);
    lines += `M0 ${y}h${width}`;
    labels += `<text x="-5" y="${y}" dy="3.5" text-anchor="end">${formatParallel(lat, formatContext)}</text>`;
  }
  return {
    lines: `<path d="${lines}" stroke="${MAP_COLORS.border}" stroke-width=".5"/>`,
    labels: `<g font-size="10" fill="${MAP_COLORS.guide}">${labels}</g>`,
  };
}
