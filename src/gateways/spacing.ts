import { chordToAngleRad } from "../base/direction.js";
import { clamp } from "../base/numbers.js";
import { degrees, fromDb } from "../base/units.js";
import { computeNadirRadiusKm } from "../grid/grid.js";
import { hasRainData } from "../propagation/load-climate.js";
import { computeFeederIsolation, type FeederContext, type FeederScenario } from "./feeder-stations.js";
import { type CostPass, createSideLobeEnvelope, MIN_COST_REDUCTION } from "./site-search.js";

/** The derived spacing meets the C/I target with this many gateways at that distance. */
const NEIGHBOR_COUNT = 2;
/** If too few gateways fit, the spacing is multiplied by this factor repeatedly, down to `MIN_SPACING_BEAMWIDTHS`. */
const SPACING_REDUCTION_FACTOR = 0.8;
const MIN_SPACING_BEAMWIDTHS = 1.5;

/** Selecting a drier site may reduce co-polar C/I to this margin above the target. */
const DRY_SITE_MARGIN_DB = 10;
/** A move that reduces a site's cost by `LARGE_COST_REDUCTION` needs only this margin above the co-polar limit. */
const MODEL_MARGIN_DB = 2;
const LARGE_COST_REDUCTION = 0.2;
/** With a fixed spacing and no rain data, as in Cornejo et al., total C/I may drop by only this much. */
const TOTAL_CI_ALLOWANCE_DB = 0.2;
/** In every case, co-polar C/I may drop by this much from its value after spreading. */
const MIN_CI_ALLOWANCE_DB = 1;

/** Returns the co-polar I/C at which total C/I equals the target. It is negative if the target is unreachable. */
export function computeCoPolarLimit(scenario: FeederScenario): number {
  const { leak, adjacent } = computeFeederIsolation(scenario);
  return (fromDb(-scenario.gateways.targetDb) - leak - adjacent) / (1 + leak);
}

/** Returns `gateways.minDistanceKm`, or for "auto" the distance at nadir that the C/I target requires. */
export function resolveSpacingKm({ scenario, feeder }: Pick<FeederContext, "scenario" | "feeder">): number {
  const { minDistanceKm, targetDb } = scenario.gateways;
  if (minDistanceKm !== "auto") return minDistanceKm;
  const coPolarLimit = computeCoPolarLimit(scenario);
  // No spacing meets an unreachable target, so the target then applies to co-polar C/I alone.
  const limit = coPolarLimit > 0 ? coPolarLimit : fromDb(-targetDb);
  const { step, values } = createSideLobeEnvelope(feeder.antenna, scenario.satellite.pointingErrorDeg);
  const index = values.findIndex((value) => NEIGHBOR_COUNT * value <= limit);
  return 10 * Math.ceil((2 * computeNadirRadiusKm(degrees(chordToAngleRad(index * step)))) / 10);
}

/** Returns the spacings to try, in descending order from `resolveSpacingKm`. */
export function listSpacingsKm(context: FeederContext): number[] {
  const minKm = MIN_SPACING_BEAMWIDTHS * 2 * computeNadirRadiusKm(context.scenario.gateways.beamwidthDeg);
  const spacingsKm = [resolveSpacingKm(context)];
  for (let km = spacingsKm[0] * SPACING_REDUCTION_FACTOR; km >= minKm; km *= SPACING_REDUCTION_FACTOR)
    spacingsKm.push(Math.round(km));
  return spacingsKm;
}

/** Returns the passes that trade C/I for drier sites, given the maximum I/C `coPolar` reached by spreading. */
export function listCostPasses(scenario: FeederScenario, coPolar: number): CostPass[] {
  const { targetDb, minDistanceKm } = scenario.gateways;
  const ceiling = Math.max(computeCoPolarLimit(scenario), coPolar * (1 + 1e-9));
  const createPass = (allowance: number, minReduction: number): CostPass => ({
    limit: clamp(allowance, Math.min(coPolar * fromDb(MIN_CI_ALLOWANCE_DB), ceiling), ceiling),
    minReduction,
  });
  if (minDistanceKm !== "auto" && !hasRainData(scenario.rain)) {
    const { leak, adjacent } = computeFeederIsolation(scenario);
    return [createPass((leak + adjacent) * (fromDb(TOTAL_CI_ALLOWANCE_DB) - 1), MIN_COST_REDUCTION)];
  }
  return [
    createPass(fromDb(-targetDb - DRY_SITE_MARGIN_DB), MIN_COST_REDUCTION),
    createPass(ceiling * fromDb(-MODEL_MARGIN_DB), LARGE_COST_REDUCTION),
  ];
}
