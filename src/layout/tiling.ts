import { memoize } from "../base/cache.js";
import { InputError } from "../base/input-error.js";
import { round } from "../base/numbers.js";
import type { Site } from "../base/site.js";
import { degrees, radians, wrapLongitude } from "../base/units.js";
import type { VisibleArea } from "../geo/area/visible-area.js";
import { computeLineOfSight, type LineOfSight } from "../geo/orbit/line-of-sight.js";
import { type Cell, compareBeamOrder, createCell } from "../grid/cell.js";
import { type CellKey, computeNadirRadiusKm, type Grid, type HexGrid } from "../grid/grid.js";
import { createLattice } from "../grid/lattice.js";
import { type BeamAim, createNearestAxisGrid } from "../grid/nearest-axis-grid.js";
import { getSatellitePlane } from "../grid/plane.js";
import { computeTiles } from "../grid/tile.js";
import { layoutMessages } from "../i18n/catalogs/engine/layout.js";
import type { Message } from "../i18n/message.js";
import { DEFAULT_SPACING, type Scenario } from "../scenario/schema.js";
import type { BeamLocator, PlacedBeam } from "../system/types.js";

export function createBeamLocator(grid: Grid, beams: readonly PlacedBeam[], slotDeg: number): BeamLocator {
  const indices = new Map<CellKey | undefined, number>(beams.map(({ cell }, index) => [cell.key, index]));
  return (lon, lat) =>
    computeLineOfSight(slotDeg, lon, lat).sinElevation < 0
      ? -1
      : (indices.get(grid.findKey(slotDeg + wrapLongitude(lon - slotDeg), lat)) ?? -1);
}

/** The cells covering a service area, before trimming and coloring. */
export interface Tiling {
  readonly grid: Grid | HexGrid;
  readonly cells: readonly Cell[];
  readonly h3?: { readonly resolution: number; readonly fittingBeamwidthDeg: number };
}

/** Service radius of an off-lattice beam, in its beamwidths. */
export const SERVICE_RADIUS_WIDTHS = 0.6;
const getTiling = memoize(4, buildTiling);

/** The keys of `layout` that determine the cells. */
type Geometry = Omit<Scenario["layout"], "coverage" | "coverageOf" | "edits">;

export function getSpacingDeg(layout: Geometry, beamwidthDeg: number): number {
  return layout.spacingDeg ?? (layout.spacing ?? DEFAULT_SPACING) * beamwidthDeg;
}

/** Returns the axis from `slotDeg` to a site. Throws `InputError` naming `beam` if the site is below the horizon. */
export function computeBeamAxis(slotDeg: number, { lon, lat }: Site, beam: Message): LineOfSight {
  const sight = computeLineOfSight(slotDeg, lon, lat);
  if (sight.sinElevation >= 0) return sight;
  const isLikelySwapped = Math.abs(lon) <= 90 && computeLineOfSight(slotDeg, lat, lon).sinElevation > 0;
  const hint = isLikelySwapped ? layoutMessages.swapped() : layoutMessages.moveIt();
  throw new InputError(layoutMessages.aimedBelowHorizon({ beam, lat, lon, slot: slotDeg, hint }));
}

export async function createHexGrid(
  layout: Geometry,
  visible: VisibleArea,
  beamwidthDeg: number,
): Promise<Pick<Tiling, "h3"> & { grid: HexGrid }> {
  const spacingDeg = getSpacingDeg(layout, beamwidthDeg);
  if (layout.grid === "satellite")
    return { grid: createLattice(getSatellitePlane(visible.slotDeg), radians(spacingDeg), layout) };
  const spacingRatio = spacingDeg / (DEFAULT_SPACING * beamwidthDeg);
  const radiusKm = computeNadirRadiusKm(beamwidthDeg) * spacingRatio;
  if (layout.grid === "ground") {
    const { createGroundGrid } = await import("../grid/ground-grid.js");
    return { grid: createGroundGrid(visible, radiusKm, layout) };
  }
  const { createH3Grid, findNearestResolution } = await import("../grid/h3-grid.js");
  const { resolution, fittingRadiusKm } = findNearestResolution(radiusKm);
  const fittingRad = 2 * Math.atan((Math.tan(radians(beamwidthDeg / 2)) * fittingRadiusKm) / radiusKm);
  return {
    grid: createH3Grid(visible, resolution),
    h3: { resolution, fittingBeamwidthDeg: round(degrees(fittingRad), 3) },
  };
}

/**
 * Returns one cell per element of `aims`, in order. A beam's service radius is `SERVICE_RADIUS_WIDTHS` times its
 * width.
 */
export function tileAroundAxes(aims: readonly BeamAim[], visible: VisibleArea): Tiling {
  const grid = createNearestAxisGrid(visible.slotDeg, aims);
  return {
    grid,
    cells: computeTiles(grid, visible, true).map((gridTile) => createCell(grid, visible, gridTile)),
  };
}

async function buildTiling(layout: Geometry, visible: VisibleArea, beamwidthDeg: number): Promise<Tiling> {
  if (layout.beams) {
    const aims = layout.beams.map((site, i) => {
      const beam = site.name
        ? layoutMessages.namedBeam({ beam: i + 1, name: site.name })
        : layoutMessages.beam({ beam: i + 1 });
      return {
        axis: computeBeamAxis(visible.slotDeg, site, beam),
        reachRad: SERVICE_RADIUS_WIDTHS * radians(site.beamwidthDeg ?? beamwidthDeg),
      };
    });
    return tileAroundAxes(aims, visible);
  }
  const { grid, h3 } = await createHexGrid(layout, visible, beamwidthDeg);
  const cells = computeTiles(grid, visible).map((gridTile) => createCell(grid, visible, gridTile));
  return { grid, h3, cells: cells.sort(compareBeamOrder) };
}

/**
 * Tiles `visible` with cells for `layout` and `beamwidthDeg`. The result is cached, so changing the scheme, pattern
 * or link does not retile.
 */
export function tileOnGrid(
  layout: Scenario["layout"],
  visible: VisibleArea,
  beamwidthDeg: number,
): Promise<Tiling> {
  const { coverage: _share, coverageOf: _measure, edits: _edits, ...geometry } = layout;
  return getTiling(geometry, visible, beamwidthDeg);
}
