import { loadServedTowns } from "../../demand/towns.js";
import { computeElevationContour } from "../../geo/orbit/line-of-sight.js";
import type { Ring } from "../../geo/polygon/polygon.js";
import { mapMessages as messages } from "../../i18n/catalogs/results/maps.js";
import type { SatelliteContext } from "../../plan/plan-context.js";
import { getFootprints, listFootprintContours } from "../../system/footprints/footprints.js";
import { MAP_COLORS } from "../charts/palette.js";
import { describeContours } from "./lease-map.js";
import type { LegendKey, MapLine, MapPanel } from "./panel.js";
import { removeAntimeridianEdges } from "./path-data.js";
import { collectSiteGroups, createSiteLegendKey } from "./site-marks.js";

const SERVICE_AREA_COLOR = "#b3261e";

export interface OverlayOptions {
  /** Whether to mark the scenario's sites. Defaults to true. */
  readonly sites?: boolean;
  /** Whether to draw state and province borders. */
  readonly states?: boolean;
}

/** Returns the outlines of the regions that are not whole countries. */
async function loadRegionRings({ scenario, area }: SatelliteContext): Promise<Ring[]> {
  const rings: Ring[][] = [];
  for (const region of scenario.regions)
    if (typeof region !== "string")
      rings.push(
        (await (await import("../../geo/polygon/shape.js")).parseShape(region, "A region")).polygons.flat(),
      );
  for (const { state } of area.regions)
    if (state)
      rings.push((await (await import("../../geo/places/states.js")).loadStateOutline(state)).flat());
  return rings.flat();
}

/**
 * Returns `panel` with region outlines, sites, state borders and the elevation mask added. `satelliteContexts` has
 * one element per satellite.
 */
export async function addOverlays(
  panel: MapPanel,
  satelliteContexts: readonly SatelliteContext[],
  options: OverlayOptions = {},
): Promise<MapPanel> {
  const lines: MapLine[] = [];
  const keys: LegendKey[] = [...(panel.legend?.keys ?? [])];
  const addLines = (rings: readonly Ring[], key: LegendKey, style?: MapLine["style"]) => {
    for (const points of rings.flatMap(removeAntimeridianEdges))
      lines.push({ points, color: key.color, style });
    if (rings.length > 0) keys.push(key);
  };

  if (options.states) {
    const countries = satelliteContexts.flatMap(({ area }) =>
      area.parts.flatMap(({ country }) => country ?? []),
    );
    const borders = await (await import("../../geo/places/states.js")).loadStateBorders(countries);
    addLines(borders, { label: messages.stateBorders(), color: MAP_COLORS.coast, mark: "line" }, "thin");
  }
  addLines(await loadRegionRings(satelliteContexts[0]), {
    label: messages.serviceArea(),
    color: SERVICE_AREA_COLOR,
    mark: "line",
  });
  if (satelliteContexts[0].scenario.operator.beams) {
    const contours = listFootprintContours(getFootprints(satelliteContexts[0].scenario));
    const label = describeContours({ contours });
    for (const { line } of contours) lines.push({ points: line, color: MAP_COLORS.guide, style: "thin" });
    keys.push({ label, color: MAP_COLORS.guide, mark: "line" });
  }
  const deg = satelliteContexts[0].scenario.satellite.minElevationDeg;
  const masks = satelliteContexts
    .filter(({ visible }) => visible.parts.some(({ isClipped: isCut }) => isCut))
    .map(({ slotDeg }) => computeElevationContour(slotDeg, deg));
  addLines(masks, { label: messages.mask({ deg }), color: MAP_COLORS.ink, mark: "dashed" }, "dashed");

  const groups = options.sites === false ? [] : await collectSiteGroups(satelliteContexts);
  return {
    ...panel,
    lines,
    marks: groups.flatMap(({ sites, color }) => sites.map(({ lon, lat }) => ({ lon, lat, color }))),
    towns: (await Promise.all(satelliteContexts.map(({ area }) => loadServedTowns(area)))).flat(),
    legend: { ...panel.legend, keys: [...keys, ...groups.map(createSiteLegendKey)] },
  };
}
