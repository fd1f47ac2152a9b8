// The one sampler of pointing error. Cells, the allocator, gateways, sites and coordination all take their worst case
// over these offsets, so they agree on which points meet a target.
import { createDirection, type Direction } from "../base/direction.js";
import type { Peak } from "./peak-search.js";
import type { InterferenceKind, Receiver } from "./receiver.js";

/** The worst direction is within 11.25° of a sample, which captures 98 % of the change along a slope. */
const DIRECTION_COUNT = 16;
/** An error that is large relative to the beamwidth can span a null or a side lobe, so it needs inner rings. */
const RINGS_PER_BEAMWIDTH = 6;
const MAX_RING_COUNT = 8;

/** Pattern offsets due to pointing error, as flat pairs: du, dv, du, dv, … */
export type PointingShifts = readonly number[];

/**
 * Returns the offsets that sample a pointing error of `errorRad`, outermost ring first, for beams no narrower than
 * `beamwidthRad`. The zero offset is not included, so the result is empty if `errorRad` is 0.
 */
export function createPointingShifts(errorRad: number, beamwidthRad: number): PointingShifts {
  if (errorRad === 0) return [];
  const ringCount = Math.min(MAX_RING_COUNT, Math.ceil((RINGS_PER_BEAMWIDTH * errorRad) / beamwidthRad) || 1);
  const shifts: number[] = [];
  for (let ring = ringCount; ring > 0; ring--) {
    const radius = (errorRad * ring) / ringCount;
    for (let i = 0; i < DIRECTION_COUNT; i++) {
      const angle = (2 * Math.PI * i) / DIRECTION_COUNT;
      shifts.push(radius * Math.cos(angle), radius * Math.sin(angle));
    }
  }
  return shifts;
}

/** Returns `direction`, followed by a copy for each of `shifts`. Other properties, such as the range, are unchanged. */
export function listMispointedDirections<T extends Direction>(direction: T, shifts: PointingShifts): T[] {
  const directions = [direction];
  for (let i = 0; i < shifts.length; i += 2)
    directions.push({
      ...direction,
      ...createDirection(direction.u + shifts[i], direction.v + shifts[i + 1]),
    });
  return directions;
}

/** Returns the maximum I/C over (`u`, `v`) and its `shifts`, and its position. */
export function findWorstShift(
  receiver: Receiver,
  kind: InterferenceKind,
  u: number,
  v: number,
  shifts: PointingShifts,
): Peak {
  const worst = { value: receiver.computeRatio(kind, u, v), u, v };
  for (let i = 0; i < shifts.length; i += 2) {
    const value = receiver.computeRatio(kind, u + shifts[i], v + shifts[i + 1], worst.value);
    if (value <= worst.value) continue;
    worst.value = value;
    worst.u = u + shifts[i];
    worst.v = v + shifts[i + 1];
  }
  return worst;
}

/** Returns the value of `findWorstShift`, and leaves `receiver` at its position. */
export function findMaxWithPointing(
  receiver: Receiver,
  kind: InterferenceKind,
  u: number,
  v: number,
  shifts: PointingShifts,
): number {
  const worst = shifts.length === 0 ? { u, v } : findWorstShift(receiver, kind, u, v, shifts);
  return receiver.moveTo(worst.u, worst.v)[kind];
}

/** Returns whether total I/C exceeds `limit` at any of the `shifts` from (`u`, `v`). */
export function exceedsLimitWhenShifted(
  receiver: Receiver,
  u: number,
  v: number,
  shifts: PointingShifts,
  limit: number,
): boolean {
  for (let i = 0; i < shifts.length; i += 2)
    if (receiver.computeRatio("total", u + shifts[i], v + shifts[i + 1], limit) > limit) return true;
  return false;
}
