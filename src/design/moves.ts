import { clamp, round } from "../base/numbers.js";
import { clampBeamwidth, type SearchSpace } from "./search-space.js";
import type { Candidate, Trial } from "./types.js";

/**
 * Returns the candidate changes for one search step from `trial`. `step` starts at 1, and is reduced when full steps
 * give no improvement.
 */
export type Move = (trial: Trial, step: number, space: SearchSpace) => Partial<Candidate>;

const [MIN_SPACING, MAX_SPACING] = [0.5, 1.3];

function createWidthMove(factor: number): Move {
  return ({ candidate: { widthDeg, narrowDeg } }, step, { minWidthDeg }) => {
    const wideDeg = clampBeamwidth(minWidthDeg, widthDeg * factor ** step);
    return { widthDeg: wideDeg, narrowDeg: narrowDeg && narrowDeg < wideDeg ? narrowDeg : undefined };
  };
}

function createNarrowWidthMove(factor: number): Move {
  return ({ candidate: { widthDeg, narrowDeg } }, step, { minWidthDeg }) =>
    narrowDeg
      ? { narrowDeg: Math.min(widthDeg, clampBeamwidth(minWidthDeg, narrowDeg * factor ** step)) }
      : {};
}

function createSpacingMove(factor: number): Move {
  return ({ candidate }, step) => ({
    spacing: round(clamp(candidate.spacing * factor ** step, MIN_SPACING, MAX_SPACING), 3),
  });
}

/** Returns a move that scales the beamwidth by `factor` and keeps the cell size approximately constant. */
function createOverlapMove(factor: number): Move {
  return (trial, step, space) => ({
    ...createWidthMove(factor)(trial, step, space),
    ...createSpacingMove(1 / factor)(trial, step, space),
  });
}

const toggleAntennaModel: Move = ({ candidate }, _, { tender: { limits } }) =>
  limits.maxReflectors === 0 || candidate.model === "feeds"
    ? { model: "array" }
    : { model: "feeds", zones: clamp(Math.floor((limits.maxReflectors ?? 4) / 4), 1, 4) };

/** An allocation chooses each beam's channels, so it gains nothing from more colors or from one polarization. */
function createUniformReuseMove(reuse: string): Move {
  return ({ candidate }) => (candidate.mode === "uniform" ? { reuse } : {});
}

/** Spare gateways affect only availability, which only sites require. */
function createSpareMove(change: number): Move {
  return ({ spares }, _, { sites }) => (sites > 0 ? { spares: Math.max(0, spares + change) } : {});
}

/** Moves that keep the beams uniform, ordered by how often they improve a design. */
export const UNIFORM_MOVES: readonly Move[] = [
  createWidthMove(0.9),
  createSpacingMove(1.12),
  createSpacingMove(0.9),
  createWidthMove(1.15),
  ({ candidate }) => ({ placementSet: candidate.placementSet + 1 }),
  createSpareMove(2),
  createOverlapMove(0.9),
  () => ({ reuse: "3F2P" }),
  createUniformReuseMove("4F2P"),
  createUniformReuseMove("3F1P"),
  toggleAntennaModel,
  createUniformReuseMove("4F1P"),
  ({ beams }, step) => ({ maxBeams: Math.max(1, Math.floor(beams * 0.85 ** step)) }),
  createSpareMove(-1),
  ({ candidate }) => ({ focalRatio: Math.min(3, candidate.focalRatio + 0.5) }),
  ({ candidate }) => ({ focalRatio: Math.max(1, candidate.focalRatio - 0.5) }),
  ({ candidate }) => ({ zones: candidate.zones + 1 }),
  createOverlapMove(1.1),
  () => ({ reuse: "2F2P" }),
  createUniformReuseMove("7F2P"),
];

const ALLOCATION_MOVES: readonly Move[] = [
  ({ candidate }, step, { sites }) =>
    sites > 0 ? { fadeMarginDb: Math.min(30, candidate.fadeMarginDb + 4 * step) } : {},
  ({ candidate }, step, { sites }) =>
    sites > 0 ? { headroomPercent: candidate.headroomPercent + 20 * step } : {},
  createNarrowWidthMove(0.85),
  ({ candidate }, step) => ({ fadeMarginDb: Math.max(0, candidate.fadeMarginDb - 4 * step) }),
  ({ candidate }, step) => ({ headroomPercent: Math.max(0, candidate.headroomPercent - 12 * step) }),
  createNarrowWidthMove(1.2),
  () => ({ mode: "hopping" }),
  () => ({ mode: "power" }),
  () => ({ mode: "band" }),
  () => ({ channels: 32 }),
];

/** Both lists interleaved, so that a short search tries the first moves of each. */
export const ALL_MOVES: readonly Move[] = UNIFORM_MOVES.flatMap((move, i) =>
  i % 2 === 1 && ALLOCATION_MOVES[(i - 1) / 2] ? [move, ALLOCATION_MOVES[(i - 1) / 2]] : [move],
);
