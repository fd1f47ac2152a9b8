import { clamp } from "../../base/numbers.js";
import { computeBounds, type Ring, shiftLongitude } from "../../geo/polygon/polygon.js";
import type { PixelGrid } from "./pixel-grid.js";

/** Consecutive pixels of `row`, from column `first` inclusive to `end` exclusive. */
export interface PixelRun {
  readonly row: number;
  readonly first: number;
  readonly end: number;
}

/** Intersections of an outline with one parallel of latitude. Reused for each pixel row to avoid allocation. */
class Scanline {
  /** Longitude spans within the tolerance of the outline, sorted by west end. */
  readonly wests: number[] = [];
  readonly easts: number[] = [];
  spanCount = 0;
  private readonly crossings: number[] = [];
  private crossingCount = 0;

  moveTo(lat: number, rings: readonly Ring[], toleranceDeg: number): void {
    const { wests, easts } = this;
    this.spanCount = this.crossingCount = 0;
    for (const outline of rings) {
      for (let i = 1; i < outline.length; i++) {
        const from = outline[i - 1][1] - lat;
        const to = outline[i][1] - lat;
        if ((from > toleranceDeg && to > toleranceDeg) || (from < -toleranceDeg && to < -toleranceDeg))
          continue;
        const lon = outline[i - 1][0];
        const east = outline[i][0] - lon;
        if (from > 0 !== to > 0) this.crossings[this.crossingCount++] = lon + (east * from) / (from - to);
        const a = lon + east * (from === to ? 0 : clamp((from - toleranceDeg) / (from - to), 0, 1));
        const b = lon + east * (from === to ? 1 : clamp((from + toleranceDeg) / (from - to), 0, 1));
        const west = Math.min(a, b) - toleranceDeg;
        let index = this.spanCount++;
        for (; index > 0 && wests[index - 1] > west; index--) {
          wests[index] = wests[index - 1];
          easts[index] = easts[index - 1];
        }
        wests[index] = west;
        easts[index] = Math.max(a, b) + toleranceDeg;
      }
    }
  }

  isInside(lon: number): boolean {
    let isInside = false;
    for (let i = 0; i < this.crossingCount; i++) if (this.crossings[i] < lon) isInside = !isInside;
    return isInside;
  }
}

/**
 * Returns the runs of pixels whose centres are inside a cell. Most are classified by scanline from `outline`. It
 * approximates the cell edge only to `toleranceDeg`, so pixels within that distance are tested with `containsPoint`.
 */
export function rasterizeCell(
  grid: PixelGrid,
  outline: Ring[],
  toleranceDeg: number,
  containsPoint: (lonDeg: number, latDeg: number) => boolean,
): PixelRun[] {
  const [west, south, east, north] = computeBounds(outline);
  const firstRow = Math.max(0, Math.ceil(grid.toRow(Math.min(90, north + toleranceDeg))));
  const lastRow = Math.min(grid.height - 1, grid.toRow(Math.max(-90, south - toleranceDeg)));
  const toColumn = (lon: number) => clamp(Math.ceil(grid.toColumn(lon)), 0, grid.width);
  const runs: PixelRun[] = [];
  const scanline = new Scanline();
  const firstTurn = Math.ceil((grid.bounds[0] - east - toleranceDeg) / 360);
  for (let turn = firstTurn; west - toleranceDeg + 360 * turn <= grid.bounds[2]; turn++) {
    const rings = shiftLongitude(outline, 360 * turn);
    for (let row = firstRow; row <= lastRow; row++) {
      const lat = grid.toLat(row);
      scanline.moveTo(lat, rings, toleranceDeg);
      for (let span = 0, column = 0; span < scanline.spanCount; span++) {
        const end = toColumn(scanline.wests[span]);
        if (column < end) {
          if (scanline.isInside(grid.toLon(column))) runs.push({ row, first: column, end });
          column = end;
        }
        for (const last = toColumn(scanline.easts[span]); column < last; column++)
          if (containsPoint(grid.toLon(column), lat)) runs.push({ row, first: column, end: column + 1 });
      }
    }
  }
  return runs;
}
