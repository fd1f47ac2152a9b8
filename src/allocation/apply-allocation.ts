import { sumBy } from "../base/numbers.js";
import { hasService } from "../demand/site-demand.js";
import type { Message } from "../i18n/message.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import { findSavedAllocation } from "../scenario/saved-allocation.js";
import type { SavedAllocation } from "../scenario/sections/demand.js";
import { withResources } from "../system/satellite.js";
import type { Satellite } from "../system/types.js";
import type { AllocateOptions } from "./allocate.js";

/** Limits each beam's power to `link.maxPowerPerBeamW`, in every allocation mode. */
export function clampBeamPower(satellite: Satellite): Satellite {
  const { maxPowerPerBeamW: maxPowerW = Infinity } = satellite.scenario.link;
  if (satellite.resources.every(({ powerW }) => powerW <= maxPowerW)) return satellite;
  return withResources(
    satellite,
    satellite.resources.map((resource) => ({ ...resource, powerW: Math.min(maxPowerW, resource.powerW) })),
  );
}

function withSavedResources(
  uniform: Satellite,
  { beams, summary, warningCodes }: SavedAllocation,
): Satellite {
  const resources = beams.map(({ powerW, channels, timeSlots }, beam) =>
    channels || timeSlots ? { powerW, channels, timeSlots } : { ...uniform.resources[beam], powerW },
  );
  const warnings = [...uniform.warnings, ...(warningCodes as Message[])];
  return { ...withResources(uniform, resources), allocation: summary, warnings };
}

/**
 * Applies `allocation.mode` to `satellite`, with no search if `allocation.saved` is still valid. `createContext` adds gateways and the interfering satellites to a
 * candidate.
 */
export async function applyAllocation(
  satellite: Satellite,
  createContext: (satellite: Satellite) => Promise<SatelliteContext>,
  options: AllocateOptions,
): Promise<Satellite> {
  const { allocation, link } = satellite.scenario;
  const uniform = clampBeamPower(satellite);
  if (allocation.mode === "uniform") return uniform;
  const axes = satellite.beams.map(({ cell }) => cell.axis);
  const saved = findSavedAllocation(satellite.scenario, satellite.slotDeg, axes);
  if (saved) return withSavedResources(uniform, saved);
  const totalPowerW = link.totalPowerW ?? sumBy(satellite.resources, ({ powerW }) => powerW);
  const { allocateResources } = await import("./allocate.js");
  const { allocateWithinFluxLimits } = await import("./flux-compliance.js");
  const { mode } = allocation;
  const result = await allocateWithinFluxLimits(
    uniform,
    (baseline, fluxBackOffDb) =>
      allocateResources(baseline, mode, { totalPowerW, fluxBackOffDb }, createContext, options),
    options,
  );
  if (!hasService(satellite.scenario.demand) || result.allocation?.mode === "uniform") return result;
  return (await import("./rain-headroom.js")).addRainHeadroom(result, totalPowerW, createContext, options);
}
