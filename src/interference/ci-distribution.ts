import { toDb } from "../base/units.js";
import { MAX_CI_DB, MIN_CI_DB } from "./receiver.js";

const BINS_PER_DB = 100;
const BIN_COUNT = (MAX_CI_DB - MIN_CI_DB) * BINS_PER_DB + 1;

/** Area-weighted histogram of C/I with 0.01 dB bins. Memory use is independent of the sample count. */
export class CiDistribution {
  private readonly weights = new Float64Array(BIN_COUNT);
  private total = 0;

  /** Adds a sample. `interference` is I/C, and zero ranks above every bin. */
  add(interference: number, weight: number): void {
    this.total += weight;
    if (interference > 0)
      this.weights[Math.min(BIN_COUNT - 1, Math.round((-toDb(interference) - MIN_CI_DB) * BINS_PER_DB))] +=
        weight;
  }

  /**
   * Returns C/I at each integer percentile from 0, up to the last that has interference. Percentile 0 is `worstDb`,
   * which comes from a search instead of sampling.
   */
  computePercentilesDb(worstDb: number | null): number[] {
    if (worstDb === null) return [];
    const levels = [worstDb];
    for (let bin = 0, cumulativeWeight = 0; bin < BIN_COUNT; bin++) {
      cumulativeWeight += this.weights[bin];
      while (
        levels.length <= 100 &&
        cumulativeWeight > 0 &&
        cumulativeWeight >= this.total * (levels.length / 100 - 1e-9)
      ) {
        levels.push(Math.max(worstDb, (bin + MIN_CI_DB * BINS_PER_DB) / BINS_PER_DB));
      }
    }
    return levels;
  }
}
