import type { Direction } from "../base/direction.js";
import type { Site } from "../base/site.js";
import { computeLineOfSight } from "../geo/orbit/line-of-sight.js";
import type { Cell } from "../grid/cell.js";
import { layoutMessages } from "../i18n/catalogs/engine/layout.js";
import type { Scenario } from "../scenario/schema.js";
import type { Arrangement, Layout, Mission, PlacedBeam } from "../system/types.js";
import { pickResourceOverrides, toColorIndex } from "./beam-overrides.js";
import { createHexGrid, type Tiling, tileOnGrid } from "./tiling.js";

/** Exported files round a beam's center to about one meter and its width to six decimals. */
const AXIS_TOLERANCE_RAD = 1e-7;
const WIDTH_TOLERANCE_DEG = 1e-6;

type BeamRow = NonNullable<Scenario["layout"]["beams"]>[number];

/** Returns whether a row has the fields of every exported beam: `color`, `powerW` and `beamwidthDeg`. */
export function isExportedRow({ color, powerW, beamwidthDeg }: Site): boolean {
  return Boolean(color && powerW && beamwidthDeg);
}

const hasWidth = ({ beamwidthDeg = 0 }: Site, widthDeg: number) =>
  Math.abs(beamwidthDeg - widthDeg) <= WIDTH_TOLERANCE_DEG;
const isSameAxis = (a: Direction, b: Direction) => Math.hypot(a.u - b.u, a.v - b.v) < AXIS_TOLERANCE_RAD;

/**
 * Returns the arrangement with the colors, power and spectrum of `rows`, or `undefined` unless `rows` matches its
 * beams in order. This restores the cells of an exported plan with edits or mixed sizes. Values set by edits take
 * precedence.
 */
export function withExportedRows(
  { arrangement, scenario, scheme, slotDeg }: Layout,
  rows: readonly BeamRow[],
): Arrangement | undefined {
  const isMatchingRow = ({ cell, widthDeg }: PlacedBeam, row: BeamRow) =>
    hasWidth(row, widthDeg) && isSameAxis(cell.axis, computeLineOfSight(slotDeg, row.lon, row.lat));
  const { beams, edits } = arrangement;
  if (rows.length !== beams.length || !beams.every((beam, i) => isMatchingRow(beam, rows[i])))
    return undefined;

  const recolored = new Set(edits.flatMap(({ beam }, i) => (scenario.layout.edits[i].color ? beam : [])));
  const withRow = (beam: PlacedBeam, i: number): PlacedBeam => {
    const row = rows[i];
    const color = recolored.has(i + 1)
      ? undefined
      : toColorIndex(row.color, scheme, layoutMessages.beam({ beam: i + 1 }));
    const rowOverrides = pickResourceOverrides(
      beam.overrides?.bandwidthMhz === undefined ? row : { powerW: row.powerW },
    );
    return {
      ...beam,
      color: color ?? beam.color,
      name: row.name ?? beam.name,
      overrides: { ...rowOverrides, ...beam.overrides },
      patternOverride: row.pattern,
    };
  };
  return { ...arrangement, beams: beams.map(withRow) };
}

/**
 * Returns the grid cells of `sites` if they are an exported plan on this scenario's grid, otherwise `undefined`.
 *
 * Custom beams serve the nearest points within their service radius, so edge beams would get different cells and
 * results than on the grid. `sites` counts as an export if every row has a color, a power and the scenario's
 * beamwidth, and points at the center of a distinct grid cell.
 */
export async function findExportedCells(
  sites: readonly Site[],
  { scenario, visible, antenna }: Mission,
): Promise<{ tiling: Tiling; cells: Cell[] } | undefined> {
  if (!sites.every((site) => isExportedRow(site) && hasWidth(site, antenna.beamwidthDeg))) return undefined;

  // Checking against the grid rejects most tables without tiling the service area.
  const layout = { ...scenario.layout, beams: undefined };
  const { grid } = await createHexGrid(layout, visible, antenna.beamwidthDeg);
  const keys = sites.map(({ lon, lat }) => {
    const axis = computeLineOfSight(visible.slotDeg, lon, lat);
    const key = axis.sinElevation >= 0 ? grid.findKey(lon, lat) : undefined;
    return key !== undefined && isSameAxis(axis, grid.plane.computeDirection(...grid.getCenter(key)))
      ? key
      : undefined;
  });
  if (keys.includes(undefined) || new Set(keys).size < sites.length) return undefined;

  const tiling = await tileOnGrid(layout, visible, antenna.beamwidthDeg);
  const cellsByKey = new Map<unknown, Cell>(tiling.cells.map((cell) => [cell.key, cell]));
  const cells = keys.flatMap((key) => cellsByKey.get(key) ?? []);
  return cells.length === sites.length ? { tiling, cells } : undefined;
}
