// The parameters of each round of the search. A pair is the value in the first and in the last round.
import type { Problem } from "./problem.js";

/** "quick" is for searches that allocate many times. It enforces the same limits and carries a few percent less. */
export type Effort = "full" | "quick";

export interface RoundOptions {
  /** An objective loss of this size is accepted with probability 1/e. At 0, the limits are enforced. */
  readonly temperature: number;
  /** See `Prices.softness`. */
  readonly softness: number;
  /** See `getSmoothedCurves`. */
  readonly sharpness: number;
  /** Maximum number of evaluated block moves for a beam with a typical number of blocks. */
  readonly movesPerBeam: number;
  /** Evaluated power steps per beam. At 0, all beams instead take one step together, without evaluation. */
  readonly powerStepCount: number;
  /** Whether to reuse the sums over weak couplings, which cost time quadratic in the beam count. */
  readonly isApproximate: boolean;
  /** Step size of the price updates. */
  readonly priceUpdateRate: number;
  /** See `MoveLimits.overflowPrice`. */
  readonly overflowPrice: number;
}

export const ROUND_COUNTS = { full: { coarse: 36, fine: 5 }, quick: { coarse: 14, fine: 3 } };

/** Annealing starts with smooth steps and cheap overflow, so that beams can pass through poor states. */
const ANNEALING = {
  temperature: [0.4, 0.02],
  softness: [2.5, 0.5],
  overflowPrice: [0.01, 10],
  /** In the first and in the second half. */
  sharpness: [3, 6],
  movesPerBeam: { power: 0, band: 2, hopping: 4 },
  /** Unevaluated power steps are faster, but oscillate around a beam's demand, so they end at this progress. */
  unevaluatedPowerEnd: { power: 0, band: 0.5, hopping: 0 },
  powerStepCount: { power: 2, band: 1, hopping: 0 },
  /** In the first round. It falls to half, so that prices settle. With fewer rounds, they must move faster. */
  priceUpdateRate: { full: 1, quick: 1.6 },
  /** Above `beamCount` beams, weak couplings are summed once in `interval` rounds. */
  approximation: { beamCount: 100, interval: 3 },
} as const;

/** Refinement accepts only improvements, on curves close to the exact steps. */
const REFINEMENT = {
  softness: [0.2, 0.03],
  sharpness: 14,
  /** Without power steps, `hopping` has only block moves. */
  movesPerBeam: { power: 0, band: 1, hopping: 4 },
  priceUpdateRate: 0.7,
  /** Added to the area price, so that no move overflows to meet the target. */
  overflowPrice: 100,
} as const;

/**
 * Extra rounds run while too much area is below the target. That area has no gradient on sharp curves, so after
 * `sharpRoundCount` rounds, smooth and sharp curves alternate every `period` rounds.
 */
const RECOVERY = { movesPerBeam: 4, sharpRoundCount: 4, period: 2, smoothSharpness: 6 };

/** Returns `base ** exponent` in single precision, which removes last-digit differences between JavaScript engines. */
export function powFloat32(base: number, exponent: number): number {
  return Math.fround(base ** exponent);
}

function interpolateGeometric([from, to]: readonly [number, number], fraction: number): number {
  return from * powFloat32(to / from, fraction);
}

/** Returns the scale of temperature and softness. A `power` block is a sub-band of about eight channels. */
const getObjectiveScale = ({ mode }: Problem) => (mode === "power" ? 0.1 : 1);

export function getAnnealingRound(problem: Problem, effort: Effort, round: number): RoundOptions {
  const progress = round / (ROUND_COUNTS[effort].coarse - 1);
  const { beamCount, interval } = ANNEALING.approximation;
  return {
    temperature: getObjectiveScale(problem) * interpolateGeometric(ANNEALING.temperature, progress),
    softness: getObjectiveScale(problem) * interpolateGeometric(ANNEALING.softness, progress),
    sharpness: ANNEALING.sharpness[progress < 0.5 ? 0 : 1],
    movesPerBeam: ANNEALING.movesPerBeam[problem.mode],
    powerStepCount:
      progress < ANNEALING.unevaluatedPowerEnd[problem.mode] ? 0 : ANNEALING.powerStepCount[problem.mode],
    isApproximate: problem.beams > beamCount && round % interval !== 0,
    priceUpdateRate: ANNEALING.priceUpdateRate[effort] * (1 - progress / 2),
    overflowPrice: interpolateGeometric(ANNEALING.overflowPrice, progress),
  };
}

/** `progress` is 1 from the last scheduled round on. `extraRounds` counts the consecutive later rounds below the target. */
export function getRefinementRound(
  problem: Problem,
  progress: number,
  extraRounds: number,
  areaPrice: number,
): RoundOptions {
  const isSmooth =
    extraRounds >= RECOVERY.sharpRoundCount && Math.floor(extraRounds / RECOVERY.period) % 2 === 0;
  return {
    temperature: 0,
    softness: getObjectiveScale(problem) * interpolateGeometric(REFINEMENT.softness, progress),
    sharpness: isSmooth ? RECOVERY.smoothSharpness : REFINEMENT.sharpness,
    movesPerBeam: extraRounds > 0 ? RECOVERY.movesPerBeam : REFINEMENT.movesPerBeam[problem.mode],
    powerStepCount: ANNEALING.powerStepCount[problem.mode],
    isApproximate: false,
    priceUpdateRate: REFINEMENT.priceUpdateRate,
    overflowPrice: REFINEMENT.overflowPrice + areaPrice,
  };
}
