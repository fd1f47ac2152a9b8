// The cells of an operator's footprints: each beam's cell is where it has the highest EIRP density.
import { contours } from "d3-contour";
import { bisect, clamp, sumBy } from "../base/numbers.js";
import { type RunOptions, reportProgressAndYield } from "../base/progress.js";
import { degrees } from "../base/units.js";
import { createCell, getCellWeight } from "../grid/cell.js";
import type { Grid } from "../grid/grid.js";
import { type Box, computeBoundingBox, computePathArea, type Path } from "../grid/path.js";
import { subtractPaths } from "../grid/path-boolean.js";
import { getSatellitePlane } from "../grid/plane.js";
import { computeTiles } from "../grid/tile.js";
import { planMessages } from "../i18n/catalogs/engine/plan.js";
import { reversePath } from "../system/footprints/contour-rings.js";
import { type Footprints, getFootprints, hasFootprintArea } from "../system/footprints/footprints.js";
import type { Layout, Mission } from "../system/types.js";
import { createBeamLocator } from "./tiling.js";

/** The samples of all beams together, and the range of their number along one side of a beam's box. */
const TOTAL_SAMPLE_COUNT = 100_000;
const [MIN_SIDE_COUNT, MAX_SIDE_COUNT] = [24, 200];
/** The accuracy of a cell's vertices, in sample spacings. */
const EDGE_TOLERANCE = 0.01;
/** Half the side of the cell of a beam that is nowhere the strongest: about 40 m. */
const EMPTY_CELL_RAD = 1e-6;
/** Traced cells cut their corners, so a smaller uncovered fraction is not real. */
const AREA_TOLERANCE = 2e-3;

function toBoxPath([left, bottom, right, top]: Box, margin: number): Path {
  const [x0, y0, x1, y1] = [left - margin, bottom - margin, right + margin, top + margin];
  return [x0, y0, x1, y0, x1, y1, x0, y1];
}

/** Traces the area that `beam` serves by marching squares, and moves each vertex onto its edge by bisection. */
function traceCell({ beams, findBeam }: Footprints, beam: number): Path[] {
  const { box, axis } = beams[beam].eirp;
  const count = clamp(
    Math.round(Math.sqrt(TOTAL_SAMPLE_COUNT / beams.length)),
    MIN_SIDE_COUNT,
    MAX_SIDE_COUNT,
  );
  // Samples are at half-integers, and the outermost are outside `box`.
  const toU = (x: number) => box[0] + ((x - 1) * (box[2] - box[0])) / (count - 2);
  const toV = (y: number) => box[1] + ((y - 1) * (box[3] - box[1])) / (count - 2);
  const isServed = (x: number, y: number) => findBeam(toU(x), toV(y)) === beam;
  const values = Array.from({ length: count * count }, (_, i) =>
    Number(isServed((i % count) + 0.5, Math.floor(i / count) + 0.5)),
  );
  const refineVertex = ([x, y]: number[]) => {
    const [dx, dy] = Number.isInteger(x) ? [1, 0] : [0, 1];
    const isServedAt = (offset: number) => isServed(x + offset * dx, y + offset * dy);
    const isStartServed = isServedAt(-0.5);
    const { low, high } = bisect(-0.5, 0.5, EDGE_TOLERANCE, (offset) => isServedAt(offset) === isStartServed);
    const offset = (low + high) / 2;
    return [toU(x + offset * dx), toV(y + offset * dy)];
  };
  const paths = contours()
    .size([count, count])
    .smooth(false)
    .contour(values, 0.5)
    .coordinates.flatMap((polygon) =>
      polygon.map((ring, i) => {
        const path = ring.slice(1).flatMap(refineVertex);
        return computePathArea(path) > 0 === (i === 0) ? path : reversePath(path);
      }),
    );
  return paths.length > 0 ? paths : [toBoxPath([axis.u, axis.v, axis.u, axis.v], EMPTY_CELL_RAD)];
}

/** Creates the grid of `cells`. A grid's paths must be convex, so each is a box from which the rest is excluded. */
function createFootprintGrid({ slotDeg, beams, findBeam }: Footprints, cells: readonly Path[][]): Grid {
  const plane = getSatellitePlane(slotDeg);
  const boxes = cells.map((paths) => toBoxPath(computeBoundingBox(paths), EMPTY_CELL_RAD));
  function findKeyInPlane(u: number, v: number) {
    const beam = findBeam(u, v);
    return beam < 0 ? undefined : beam;
  }
  return {
    plane,
    findOverlappingKeys: () => beams.keys(),
    findKey: (lon, lat) => findKeyInPlane(...plane.project(lon, lat)),
    findKeyInPlane,
    getPath: (key) => boxes[Number(key)],
    getExclusions: (key) => subtractPaths([boxes[Number(key)]], cells[Number(key)]),
    getCenter: (key) => [beams[Number(key)].eirp.axis.u, beams[Number(key)].eirp.axis.v],
  };
}

/** Returns the layout of the footprints of `mission`, with the beams in the order of `operator.beams`. */
export async function buildFootprintLayout(mission: Mission, runOptions: RunOptions): Promise<Layout> {
  const { scenario, visible, slotDeg } = mission;
  const footprints = getFootprints(scenario);
  const cells: Path[][] = [];
  for (const beam of footprints.beams.keys()) {
    await reportProgressAndYield(runOptions, planMessages.layingOut(), beam / footprints.beams.length);
    cells.push(traceCell(footprints, beam));
  }
  const grid = createFootprintGrid(footprints, cells);
  const beams = computeTiles(grid, visible, true).map((tile, i) => {
    const { name, eirp } = footprints.beams[i];
    // The width only scales the steps of searches. It is the diameter of a circle with the footprint's area.
    const widthDeg = degrees(2 * Math.sqrt(sumBy(eirp.outline, computePathArea) / Math.PI));
    return { cell: createCell(grid, visible, tile), color: 0, name, widthDeg };
  });
  const uncoveredFraction =
    1 - sumBy(beams, ({ cell }) => getCellWeight(cell, visible)) / (visible.areaKm2 || visible.pointCount);
  const isCovered = hasFootprintArea(scenario) || uncoveredFraction < AREA_TOLERANCE;
  return {
    ...mission,
    arrangement: {
      grid,
      beams,
      switchedOff: [],
      edits: [],
      uncoveredFraction: isCovered ? 0 : uncoveredFraction,
      warnings: [],
      findBeamIndex: createBeamLocator(grid, beams, slotDeg),
    },
  };
}
