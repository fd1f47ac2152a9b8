import { round } from "../../base/numbers.js";
import { cloneJson, extendObject } from "../../base/objects.js";
import type { RunOptions } from "../../base/progress.js";
import { getLimitWarnings } from "../../coordination/warnings.js";
import { countPopulation } from "../../demand/population.js";
import { hasService } from "../../demand/site-demand.js";
import { computeTotalAreaKm2 } from "../../geo/area/service-area.js";
import { type Bounds, roundRing } from "../../geo/polygon/polygon.js";
import { createWarningFields } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import { computeCiStatistics } from "../../metrics/ci-statistics.js";
import type { CellMeasurements } from "../../metrics/measure-cells.js";
import { cropRainMaps } from "../../propagation/rain-map.js";
import { omitSavedAllocations } from "../../scenario/saved-allocation.js";
import type { Scenario } from "../../scenario/schema.js";
import { evaluateService } from "../../service/evaluate-service.js";
import { computeReturnRatesMbps } from "../../service/return-path.js";
import { summarizeService } from "../../service/service-summary.js";
import { clearUnsupportedFigures, getForwardOnlyWarnings } from "../footprint-results.js";
import { cachePlanContext, type SatelliteContext } from "../plan-context.js";
import type { Plan } from "../types.js";
import { roundBeamRates, summarizeBeam } from "./beam-summary.js";
import { computeInteriorCenterCiDb } from "./interior-ci.js";

import { summarizeCountries, summarizeRegions } from "./region-summary.js";
import {
  computeTargetAreaFraction,
  getNominalWidthDeg,
  roundTargetFraction,
  summarizeCapacity,
  summarizeDemand,
  summarizePlanAntenna,
} from "./totals.js";
import { getPlanWarnings } from "./warnings.js";

/** Returns `scenario` with its rain maps cropped to `bounds`, as a plan stores it. */
export function withCroppedMaps(scenario: Scenario, bounds: Bounds): Scenario {
  return extendObject(scenario, { rain: cropRainMaps(scenario.rain, bounds) });
}

/** Builds the `Plan` of `inputContext` from its cell `measurements`. It shares no object with the context. */
export async function summarizePlan(
  inputContext: SatelliteContext,
  measurements: CellMeasurements,
  runOptions: RunOptions = {},
  inputWarnings: readonly Message[] = [],
): Promise<Plan> {
  const context = extendObject(inputContext, {
    scenario: withCroppedMaps(inputContext.scenario, inputContext.visible.bounds),
  });
  const { scenario, arrangement, antenna, scheme } = context;

  const returnRates = await computeReturnRatesMbps(context, runOptions);
  const service = hasService(scenario.demand) ? await evaluateService(context, runOptions) : undefined;
  const populationCount = countPopulation(arrangement.grid, context.visible, context.settlements);
  const beams = measurements.cells.map((cell, index) =>
    Object.assign(
      summarizeBeam(context, index, cell, populationCount),
      returnRates && { returnGbps: returnRates[index] / 1000 },
      context.feeders && { gateway: context.feeders[index].gateway + 1 },
      service?.beams[index],
    ),
  );
  const { percentiles, ...ciStatistics } = computeCiStatistics(context, measurements);

  const gateways =
    context.gateways &&
    (await import("../../gateways/gateway-summary.js")).summarizeGatewayNetwork(context.gateways, scenario);
  const beamwidthDeg = getNominalWidthDeg(context);
  const summary = {
    beams: beams.length,
    slotDeg: context.slotDeg,
    reuse: scheme.name,
    beamwidthDeg: round(beamwidthDeg, 6),
    diameterM: round(antenna.diameterM * (antenna.beamwidthDeg / beamwidthDeg), 4),
    antenna: summarizePlanAntenna(context),
    areaKm2: Math.round(computeTotalAreaKm2(context.area)),
    coveredFraction: round(1 - arrangement.uncoveredFraction, 9),
    meetsTargetFraction: round(measurements.meetsTargetFraction, 6),
    meetsTargetPointingFraction: roundTargetFraction(
      context,
      measurements.meetsTargetPointingFraction,
      ciStatistics.ciTotal,
    ),
    meetsTargetAreaFraction: computeTargetAreaFraction(context, measurements, ciStatistics.ciTotal),
    regions: summarizeRegions(context, beams, populationCount),
    countries: summarizeCountries(context, beams, populationCount),
    ...ciStatistics,
    ciInteriorCenterDb: computeInteriorCenterCiDb(context, beams),
    capacity: summarizeCapacity(context, beams, measurements),
    demand: summarizeDemand(context, beams, populationCount),
    ...(gateways && { gateways }),
    ...(service && { service: summarizeService(service.sites) }),
    ...(context.allocation && { allocation: context.allocation }),
    ...(arrangement.h3 && { h3: arrangement.h3 }),
  };
  const result: Plan = {
    scenario: cloneJson(omitSavedAllocations(scenario)),
    summary: cloneJson({
      ...summary,
      ...createWarningFields([
        ...inputWarnings,
        ...getPlanWarnings(context, summary),
        ...(scenario.operator.beams
          ? getForwardOnlyWarnings(scenario)
          : await getLimitWarnings(context, runOptions)),
        ...context.weather.warnings,
        ...measurements.warnings,
        ...(context.gateways?.warnings ?? []),
        ...(service?.warnings ?? []),
      ]),
    }),
    beams: beams.map(roundBeamRates),
    switchedOff: arrangement.switchedOff.map(({ edit, outline }) => ({
      edit,
      outline: roundRing(outline),
    })),
    edits: cloneJson(arrangement.edits),
    percentiles: cloneJson(percentiles),
    ...(service && { sites: cloneJson(service.sites) }),
  };
  if (scenario.operator.beams) clearUnsupportedFigures(result);
  cachePlanContext(result, context);
  return result;
}
