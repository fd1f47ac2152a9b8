import { radians } from "../base/units.js";
import { bufferPath, computeBoundingBox, type Path } from "../grid/path.js";
import { bufferPaths } from "../grid/path-boolean.js";
import { findPeakInPaths, type Peak } from "../interference/peak-search.js";
import { createPointingShifts, findMaxWithPointing, type PointingShifts } from "../interference/pointing.js";
import type { InterferenceKind, Receiver } from "../interference/receiver.js";
import type { SatelliteContext } from "./satellite-context.js";

/** Keeps the edge of a cell strictly inside the fitted box. */
const FIT_MARGIN_WIDTHS = 1e-3;
/** Approximate number of positions that a peak search evaluates. */
export const PEAK_SEARCH_POSITION_COUNT = 150;

/**
 * Returns the minimum beamwidth among the receiver's sources on the serving satellite. Its side lobes determine the
 * search step.
 */
export function getMinWidthRad({ sources }: Receiver): number {
  let minWidthRad = Infinity;
  for (let i = 0; i < sources.length && sources[i].satellite === 0; i++)
    minWidthRad = Math.min(minWidthRad, sources[i].widthRad);
  return minWidthRad;
}

/** Returns the offsets that sample the scenario's pointing error for the terminals of `beam`. */
export function getPointingShifts({ scenario, beams }: SatelliteContext, beam: number): PointingShifts {
  return createPointingShifts(radians(scenario.satellite.pointingErrorDeg), beams[beam].widthRad);
}

/** Returns false for envelopes, footprints and imported tables, whose breakpoints a polynomial cannot fit. */
export function hasSmoothPatterns({ scenario: { antenna, operator } }: SatelliteContext): boolean {
  if (operator.beams) return false;
  return antenna.model !== "ideal" || antenna.pattern === "pedestal" || antenna.pattern === "gaussian";
}

/**
 * Returns `receiver`, or a faster one for about `directionCount` evaluations in the cell of `beam` and within the
 * pointing error of it.
 */
export function fitReceiverToCell(
  context: SatelliteContext,
  beam: number,
  receiver: Receiver,
  directionCount: number,
): Receiver {
  if (!hasSmoothPatterns(context)) return receiver;
  const { cell, widthRad } = context.beams[beam];
  const margin = radians(context.scenario.satellite.pointingErrorDeg) + FIT_MARGIN_WIDTHS * widthRad;
  const [left, bottom, right, top] = computeBoundingBox([cell.rim]);
  return receiver.withFit({
    box: [left - margin, bottom - margin, right + margin, top + margin],
    beamwidthRad: getMinWidthRad(receiver),
    directions: directionCount,
  });
}

/** Returns the I/C function of a peak search, which needs full accuracy only near the maximum so far. */
function createPeakEvaluator(receiver: Receiver, kind: InterferenceKind): (u: number, v: number) => number {
  const search = { maxValue: 1e-30 };
  return (u, v) => {
    const value = receiver.computeRatio(kind, u, v, search.maxValue);
    if (value > search.maxValue) search.maxValue = value;
    return value;
  };
}

/** Returns the boundary of the cell of `beam`, buffered by the pointing error. */
export function bufferCell({ beams, scenario }: SatelliteContext, beam: number): readonly Path[] {
  const { rim, boundary } = beams[beam].cell;
  const errorRad = radians(scenario.satellite.pointingErrorDeg);
  return boundary[0] === rim ? [bufferPath(rim, errorRad)] : bufferPaths(boundary, errorRad);
}

/** Returns the maximum I/C inside `paths`, which have no zero-width parts. */
export function findCellPeak(paths: readonly Path[], receiver: Receiver, kind: InterferenceKind): Peak {
  return findPeakInPaths(paths, createPeakEvaluator(receiver, kind), getMinWidthRad(receiver), true);
}

/** Returns the maximum I/C within the pointing error of the area and points that `beam` serves. */
export function findServedPeak(
  context: SatelliteContext,
  beam: number,
  directReceiver: Receiver,
  kind: InterferenceKind,
): number {
  const { ground, points } = context.beams[beam].cell;
  const errorRad = radians(context.scenario.satellite.pointingErrorDeg);
  const shifts = getPointingShifts(context, beam);
  const directionCount =
    points.length * (1 + shifts.length / 2) + (ground.length > 0 ? PEAK_SEARCH_POSITION_COUNT : 0);
  const receiver = fitReceiverToCell(context, beam, directReceiver, directionCount);
  let maxValue = 0;
  if (ground.length > 0) {
    const { u, v } = findPeakInPaths(
      errorRad > 0 ? bufferPaths(ground, errorRad) : ground,
      createPeakEvaluator(receiver, kind),
      getMinWidthRad(receiver),
      errorRad > 0,
    );
    maxValue = directReceiver.moveTo(u, v)[kind];
  }
  return points.reduce(
    (max, { u, v }) => Math.max(max, findMaxWithPointing(receiver, kind, u, v, shifts)),
    maxValue,
  );
}

/**
 * Returns the maximum I/C over the served area and the index of its beam. `cellPeaks` are upper bounds per cell, so
 * only cells that could raise the result are searched.
 */
export function findWorstServedCell(
  context: SatelliteContext,
  cellPeaks: readonly number[],
  kind: InterferenceKind,
): { value: number; index: number } {
  let worst = { value: 0, index: 0 };
  for (const index of [...cellPeaks.keys()].sort((a, b) => cellPeaks[b] - cellPeaks[a])) {
    if (cellPeaks[index] <= worst.value) break;
    const { ground, boundary } = context.beams[index].cell;
    const value =
      ground === boundary
        ? cellPeaks[index]
        : Math.min(
            cellPeaks[index],
            findServedPeak(context, index, context.evaluator.createReceiver(index), kind),
          );
    if (value > worst.value) worst = { value, index };
  }
  return worst;
}
