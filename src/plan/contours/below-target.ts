import { contours } from "d3-contour";
import { createDirection } from "../../base/direction.js";
import { clamp } from "../../base/numbers.js";
import { type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import { radians, toDb } from "../../base/units.js";
import { projectToGround } from "../../geo/orbit/line-of-sight.js";
import { assignHoles } from "../../geo/polygon/holes.js";
import { type Polygon, type Ring, roundRing } from "../../geo/polygon/polygon.js";
import { computeBoundingBox, computePathArea, type Path } from "../../grid/path.js";
import { bufferPaths, intersectPaths } from "../../grid/path-boolean.js";
import { planMessages } from "../../i18n/catalogs/engine/plan.js";
import { getPlanContext, type SatelliteContext } from "../plan-context.js";
import type { Plan } from "../types.js";

/** Total number of C/I samples, divided among the cells that miss the target. */
const SAMPLE_BUDGET = 300_000;
/** Limits on the number of samples along the longer side of one cell's grid. */
const [MIN_GRID_SIZE, MAX_GRID_SIZE] = [14, 64];

/** Returns the (u, v) paths around `area` in which the total C/I of `beam` is below the target, by marching squares. */
function traceNominalPaths(
  { evaluator, scenario }: SatelliteContext,
  beam: number,
  area: readonly Path[],
  gridSize: number,
): Path[] {
  const [minU, minV, maxU, maxV] = computeBoundingBox(area);
  const errorRad = radians(scenario.satellite.pointingErrorDeg);
  const step = (Math.max(maxU - minU, maxV - minV) + 2 * errorRad) / gridSize;
  const margin = errorRad + step;
  const [width, height] = [maxU - minU, maxV - minV].map((span) => Math.ceil((span + 2 * margin) / step));
  // d3 positions sample i at coordinate i + 0.5.
  const toUv = (x: number, y: number): [number, number] => [
    minU - margin + x * step,
    minV - margin + y * step,
  ];
  const receiver = evaluator.createReceiver(beam);
  const interferenceDb = Array.from({ length: width * height }, (_, i) =>
    toDb(receiver.moveTo(...toUv((i % width) + 0.5, Math.floor(i / width) + 0.5)).total),
  );
  const { coordinates } = contours()
    .size([width, height])
    .contour(interferenceDb, -scenario.interference.targetDb);
  // d3's outer rings are clockwise when y increases upward.
  return coordinates.flat().map((ring) =>
    ring
      .slice(1)
      .reverse()
      .flatMap(([x, y]) => toUv(x, y)),
  );
}

function toGroundRing(slotDeg: number, path: Path): Ring {
  const vertexCount = path.length / 2;
  return Array.from({ length: vertexCount + 1 }, (_, i) =>
    projectToGround(slotDeg, createDirection(path[2 * (i % vertexCount)], path[2 * (i % vertexCount) + 1])),
  );
}

/**
 * Returns the served ground of `plan` whose total C/I is below the target for some offset within the pointing error.
 * Its fraction of the served area is 1 − `summary.meetsTargetPointingFraction`. For each cell that misses the target:
 *
 * 1. Trace the contour of the target in (u, v), with no pointing error.
 * 2. Buffer it by the pointing error, which adds every direction that some offset moves into it.
 * 3. Clip it to the cell's served area, or to the whole cell if the service area has only points.
 */
export async function traceAreaBelowTarget(plan: Plan, runOptions: RunOptions = {}): Promise<Polygon[]> {
  const failingBeams = plan.beams.filter(({ meetsTarget }) => !meetsTarget);
  if (failingBeams.length === 0) return [];
  const context = await getPlanContext(plan, runOptions);
  const errorRad = radians(context.scenario.satellite.pointingErrorDeg);
  const gridSize = clamp(Math.sqrt(SAMPLE_BUDGET / failingBeams.length), MIN_GRID_SIZE, MAX_GRID_SIZE);
  const polygons: Polygon[] = [];
  for (const [index, { beam }] of failingBeams.entries()) {
    await reportProgressAndYield(runOptions, planMessages.computingField(), index / failingBeams.length);
    const { ground, boundary } = context.beams[beam - 1].cell;
    const area = context.visible.areaKm2 > 0 ? ground : boundary;
    const nominalPaths = area.length > 0 ? traceNominalPaths(context, beam - 1, area, gridSize) : [];
    if (nominalPaths.length === 0) continue;
    const rings = intersectPaths(area, bufferPaths(nominalPaths, errorRad)).map((path) => ({
      ring: toGroundRing(context.slotDeg, path),
      signedArea: computePathArea(path),
    }));
    polygons.push(...assignHoles(rings).map((polygon) => polygon.map((ring) => roundRing(ring))));
  }
  return polygons;
}
