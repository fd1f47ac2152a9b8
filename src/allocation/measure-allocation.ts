import { fromDb } from "../base/units.js";
import { getCellWeight } from "../grid/cell.js";
import { createCellMeasurer } from "../metrics/cell-measurer.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import type { BeamDemand } from "./beam-demand.js";

/**
 * The values that the plan's cell measurement will report, without the pointing error or each cell's worst point.
 */
export interface AllocationMeasurement {
  readonly carriedGbps: number;
  /** Share of the served area that meets the C/I target without pointing error. */
  readonly meetsTarget: number;
}

export async function measureAllocation(
  context: SatelliteContext,
  demands: readonly BeamDemand[],
  yieldControl: () => Promise<void>,
): Promise<AllocationMeasurement> {
  const { beams, links, scenario, visible } = context;
  const maxInterference = fromDb(-scenario.interference.targetDb);
  const measurer = createCellMeasurer(context);
  let [carriedGbps, totalWeight, nominalWeight] = [0, 0, 0];
  for (const [beam, { cell, peakGain }] of beams.entries()) {
    if (beam % 16 === 0) await yieldControl();
    const sampled = measurer.sampled(beam);
    const cellWeight = getCellWeight(cell, visible);
    let rateMbps = 0;
    for (let i = 0; i < sampled.count; i++) {
      const weight = sampled.share(i) * cellWeight;
      rateMbps += sampled.share(i) * sampled.rateMbps(i, links[beam], peakGain);
      totalWeight += weight;
      if (sampled.total(i) <= maxInterference) nominalWeight += weight;
    }
    carriedGbps += Math.min(demands[beam].gbps, rateMbps / 1000);
  }
  return {
    carriedGbps,
    meetsTarget: nominalWeight / (totalWeight || 1),
  };
}
