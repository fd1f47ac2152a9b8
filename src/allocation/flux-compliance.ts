// Flux limits are mandatory, so they also apply to the uniform baseline of an allocation.

import type { RunOptions } from "../base/progress.js";
import { fromDb } from "../base/units.js";
import { describeExcess, findUserLinkViolation } from "../coordination/warnings.js";
import { coordinationMessages } from "../i18n/catalogs/engine/coordination.js";
import { createSatelliteContext } from "../metrics/satellite-context.js";
import { withResources } from "../system/satellite.js";
import type { Satellite } from "../system/types.js";

/** Slightly larger than the allocator's margin, so that the reduced baseline is feasible for it. */
const FLUX_MARGIN_DB = 0.2;
const MAX_ATTEMPT_COUNT = 3;

const findViolation = (satellite: Satellite, { signal }: RunOptions) =>
  findUserLinkViolation(createSatelliteContext({ satellites: [satellite], neighbors: [] }), { signal });

/**
 * Scales every beam's power by `db`, which preserves C/I between beams. Powers are truncated to the six decimals that
 * a plan stores.
 */
export function scaleBeamPowers(satellite: Satellite, db: number): Satellite {
  const resources = satellite.resources.map((resource) => {
    const powerW = resource.powerW * fromDb(db);
    return { ...resource, powerW: Math.floor(1e6 * powerW) / 1e6 || powerW };
  });
  return withResources(satellite, resources);
}

/** Returns the part of a uniform power increase of `increaseDb` that the flux limits permit. */
export async function limitIncreaseByFlux(
  satellite: Satellite,
  increaseDb: number,
  runOptions: RunOptions,
): Promise<number> {
  const violation = await findViolation(scaleBeamPowers(satellite, increaseDb), runOptions);
  return violation ? increaseDb + violation.marginDb - FLUX_MARGIN_DB : increaseDb;
}

async function reduceToFluxLimit(uniform: Satellite, runOptions: RunOptions): Promise<Satellite> {
  const violation = await findViolation(uniform, runOptions);
  if (!violation) return uniform;
  const warning = coordinationMessages.uniformLowered({
    ...describeExcess(violation),
    lowerDb: FLUX_MARGIN_DB - violation.marginDb,
  });
  return {
    ...scaleBeamPowers(uniform, violation.marginDb - FLUX_MARGIN_DB),
    warnings: [...uniform.warnings, warning],
  };
}

/**
 * Returns an allocation that satisfies every binding flux limit. The allocator checks flux inside the cells, against
 * the limit at each beam's axis. Near the horizon the limit can be lower outside a cell, so the result is verified
 * over the whole Earth and, on failure, recomputed with the flux reduced by `backOffDb`.
 */
export async function allocateWithinFluxLimits(
  uniform: Satellite,
  runAllocation: (baseline: Satellite, backOffDb: number) => Promise<Satellite>,
  runOptions: RunOptions,
): Promise<Satellite> {
  const baseline = await reduceToFluxLimit(uniform, runOptions);
  for (let [attempt, backOffDb] = [1, 0]; ; attempt++) {
    const result = await runAllocation(baseline, backOffDb);
    const violation = await findViolation(result, runOptions);
    if (!violation || attempt === MAX_ATTEMPT_COUNT) return result;
    backOffDb += attempt * (FLUX_MARGIN_DB - violation.marginDb);
  }
}
