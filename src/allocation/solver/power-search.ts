import { clamp } from "../../base/numbers.js";
import type { Random } from "../../base/random.js";
import type { MoveEvaluator } from "./move-evaluator.js";
import type { MoveLimits } from "./move-limits.js";
import { NO_BLOCK } from "./problem.js";
import type { SpectrumState } from "./spectrum-state.js";

/** A beam's relative power step grows while it makes progress, and shrinks otherwise. */
const STEP = { initial: 0.2, min: 0.04, max: 0.4, growth: 1.25, decay: 0.55 };

/**
 * Changes each beam's power in the direction of the objective's slope. Only the slope's sign is used, with a step size
 * per beam (Rprop; Riedmiller and Braun 1993), because its magnitude varies greatly near the target and MODCOD steps.
 */
export class PowerSearch {
  private readonly steps: Float64Array;
  /** Per beam, the sign of the last planned step, or of the last rejected one. */
  private readonly directions: Int8Array;

  constructor(
    private readonly spectrum: SpectrumState,
    private readonly evaluator: MoveEvaluator,
    private readonly limits: MoveLimits,
    private readonly random: Random,
  ) {
    this.steps = new Float64Array(spectrum.problem.beams).fill(STEP.initial);
    this.directions = new Int8Array(spectrum.problem.beams);
  }

  private adaptStep(beam: number, isProgressing: boolean): void {
    this.steps[beam] = clamp(
      this.steps[beam] * (isProgressing ? STEP.growth : STEP.decay),
      STEP.min,
      STEP.max,
    );
  }

  /** Plans a step of `beam` for `applyPlannedSteps`, without evaluating it. */
  planStep(beam: number, slope: number): void {
    const direction = slope > 0 ? 1 : -1;
    if (this.directions[beam] !== 0) this.adaptStep(beam, direction === this.directions[beam]);
    this.directions[beam] = direction;
  }

  /** Changes all powers at once. The caller must recompute the interference. */
  applyPlannedSteps(): void {
    const { powerW, problem } = this.spectrum;
    for (let beam = 0; beam < powerW.length; beam++) {
      const factor = 1 + this.steps[beam];
      const requestedW = this.directions[beam] > 0 ? powerW[beam] * factor : powerW[beam] / factor;
      powerW[beam] = Math.min(
        Math.max(requestedW, problem.minBlockPowerW[beam]),
        this.limits.getMaxPowerW(beam, NO_BLOCK, NO_BLOCK),
      );
    }
  }

  /** Applies a step of `beam` if it improves the objective. `slope` is an estimate, so a rejection reverses the next step. */
  tryStep(beam: number, slope: number): void {
    const { powerW, problem } = this.spectrum;
    const isReversed = this.directions[beam] === (slope > 0 ? 1 : -1);
    const isIncrease = slope > 0 !== isReversed;
    this.directions[beam] = 0;
    if (!isIncrease && powerW[beam] === problem.minBlockPowerW[beam]) return;
    const factor = 1 + this.steps[beam] * (0.5 + this.random.next());
    const requestedW = isIncrease ? powerW[beam] * factor : powerW[beam] / factor;
    const isAccepted = this.evaluator.tryMove(beam, NO_BLOCK, NO_BLOCK, requestedW, 0);
    if (!isAccepted && !isReversed) this.directions[beam] = isIncrease ? 1 : -1;
    this.adaptStep(beam, isAccepted);
  }
}
