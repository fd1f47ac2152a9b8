// An allocation meets the beams' loads, but each site's link must also close in its own, deeper fade.

import type { RunOptions } from "../base/progress.js";
import { toDb } from "../base/units.js";
import { allocationMessages as messages } from "../i18n/catalogs/engine/allocation.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import { evaluateService } from "../service/evaluate-service.js";
import { computePeakPowerW } from "../system/carriers.js";
import type { Carrier, Satellite } from "../system/types.js";
import { limitIncreaseByFlux, scaleBeamPowers } from "./flux-compliance.js";

/** Smaller increases are within rounding error. */
const MIN_INCREASE_DB = 0.1;

/** Returns the largest uniform power increase in dB that respects `totalPowerW` and `link.maxPowerPerBeamW`. */
function computePowerHeadroomDb({ carriers, beams, scenario }: Satellite, totalPowerW: number): number {
  const carriersByBeam = beams.map((): Carrier[] => []);
  for (const carrier of carriers) carriersByBeam[carrier.beam].push(carrier);
  const maxBeamPowerW = Math.max(...carriersByBeam.map(computePeakPowerW));
  return toDb(
    Math.min(
      totalPowerW / computePeakPowerW(carriers),
      (scenario.link.maxPowerPerBeamW ?? Infinity) / maxBeamPowerW,
    ),
  );
}

/**
 * Applies the unused part of `totalPowerW` if more sites then pass in rain. All beams are scaled equally, so no C/I
 * decreases. Returns `allocated` unchanged if `headroomPercent` or `fadeMarginDb` is set. Otherwise it warns of the
 * sites that still fail on the forward link, or on the return band, which follows the forward allocation.
 */
export async function addRainHeadroom(
  allocated: Satellite,
  totalPowerW: number,
  createContext: (satellite: Satellite) => Promise<SatelliteContext>,
  runOptions: RunOptions,
): Promise<Satellite> {
  const { mode, headroomPercent, fadeMarginDb } = allocated.scenario.allocation;
  if (headroomPercent !== undefined || fadeMarginDb !== undefined) return allocated;
  const countFailures = async (satellite: Satellite) => {
    const { sites } = await evaluateService(await createContext(satellite), { signal: runOptions.signal });
    const judged = sites.filter(({ availabilityPercent }) => availabilityPercent !== null);
    return {
      forward: judged.filter(({ cause }) => cause === "forward").length,
      returnOverload: judged.filter(({ reason }) => reason === "return-overload").length,
    };
  };
  let [best, failures] = [allocated, await countFailures(allocated)];

  const hasFixedPower =
    mode === "power" && allocated.beams.some(({ overrides }) => overrides?.powerW !== undefined);
  const increaseDb =
    hasFixedPower || failures.forward === 0
      ? 0
      : await limitIncreaseByFlux(allocated, computePowerHeadroomDb(allocated, totalPowerW), runOptions);
  if (increaseDb >= MIN_INCREASE_DB) {
    const raised = scaleBeamPowers(allocated, increaseDb);
    const raisedFailures = await countFailures(raised);
    if (raisedFailures.forward < failures.forward) [best, failures] = [raised, raisedFailures];
  }
  const warnings = [...best.warnings];
  if (failures.forward > 0) warnings.push(messages.sizedForClearSky({ count: failures.forward }));
  if (failures.returnOverload > 0 && mode !== "power")
    warnings.push(messages.returnNotSized({ count: failures.returnOverload }));
  return { ...best, warnings };
}
