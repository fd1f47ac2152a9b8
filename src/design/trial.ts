import { computeBeamDemands } from "../allocation/beam-demand.js";
import { measureAllocation } from "../allocation/measure-allocation.js";
import { computeMaxDiameterM } from "../antenna/settings.js";
import { InputError } from "../base/input-error.js";
import { round, sumBy } from "../base/numbers.js";
import type { RunOptions } from "../base/progress.js";
import { fromDb } from "../base/units.js";
import { computeSiteDemandMbps, hasService } from "../demand/site-demand.js";
import { designMessages as messages } from "../i18n/catalogs/studies/design.js";
import { buildLayout } from "../layout/build-layout.js";
import type { SatelliteContext } from "../plan/plan-context.js";
import { summarizePlanAntenna } from "../plan/summary/totals.js";
import { createLayer, resolveScenario } from "../scenario/resolve.js";
import type { Scenario } from "../scenario/schema.js";
import { computePeakPowerW } from "../system/carriers.js";
import { resolveMission, resolveServiceArea } from "../system/mission.js";
import { computeDcPowerW, computeFeederPowerW, countWorkingGateways } from "../system/satellite.js";
import type { Mission } from "../system/types.js";
import { countPassing, type JudgedBeam, judgeBeams, sumKitCost } from "./beam-needs.js";
import {
  computeCoverageForBeamLimit,
  computeCoverageThreshold,
  findPlacementForArea,
  findPlacementForSites,
} from "./lattice-fit.js";
import { DESIGN_LIMIT_NAMES, DESIGN_LIMITS } from "./limits.js";
import { buildWithinEmissionLimits, computeFluxExcessDb, FLUX_MARGIN_DB } from "./regulatory-limits.js";
import { toCandidateSettings } from "./search-space.js";
import {
  applySettings,
  type Candidate,
  type DesignLimits,
  type DesignSettings,
  type Tender,
  type TrialOutcome,
} from "./types.js";

export interface TrialInput {
  readonly tender: Tender;
  readonly candidate: Candidate;
  /** Gateway count of a similar design. The gateway amplifiers consume part of the DC power. */
  readonly estimatedGatewayCount?: number;
  /** Whether terminals may stand anywhere in the served area. By default, only if there are no sites. */
  readonly coversArea?: boolean;
  /** A design that already serves everything. The candidate is built only if it has fewer beams or wider ones. */
  readonly incumbent?: { readonly beams: number; readonly widthDeg: number };
}

const MAX_POWER_ATTEMPTS = 4;
/** For the initial gateway estimate: spectral efficiency in b/s/Hz, and the ratio of total to working gateways. */
const ESTIMATED_SPECTRAL_EFFICIENCY = 1.2;
const ESTIMATED_SPARE_FACTOR = 1.25;

function assertWithinLimit(limits: DesignLimits, name: keyof DesignLimits, value: number): void {
  const limit = limits[name] ?? Infinity;
  if (value > limit)
    throw new InputError(messages.overLimit({ key: DESIGN_LIMITS[name].flag, limit, value }));
}

/** Returns the lattice placement and coverage settings for `candidate`, and the resulting beam count. */
async function fitLayout(
  mission: Mission,
  { fixedKeys }: Tender,
  candidate: Candidate,
  runOptions: RunOptions,
) {
  const { scenario, settlements } = mission;
  const { maxBeams, placementSet } = candidate;
  const isSiteDriven = !fixedKeys.includes("layout.coverage");
  const createCoverageSettings = (coverage: number) => ({
    "layout.coverage": coverage,
    "layout.coverageOf": "sites",
  });
  // A mixed-size layout determines its own placement and enforces its own beam limit.
  if (scenario.layout.sizesDeg && scenario.layout.maxBeams !== undefined) {
    const settings = isSiteDriven
      ? createCoverageSettings(computeCoverageThreshold(settlements.length, settlements.length || 1))
      : {};
    return { settings, beams: scenario.layout.maxBeams };
  }
  const freeKeys = ["layout.rotationDeg", "layout.offset"].filter((key) => !fixedKeys.includes(key));
  let settings: DesignSettings = {};
  if (freeKeys.length > 0) {
    const { rotationDeg, offset } = isSiteDriven
      ? findPlacementForSites(mission, placementSet, maxBeams)
      : findPlacementForArea(mission, placementSet);
    settings = Object.fromEntries(
      freeKeys.map((key) => [key, key === "layout.offset" ? offset : rotationDeg]),
    );
  }
  if (isSiteDriven)
    settings = {
      ...settings,
      ...createCoverageSettings(
        computeCoverageForBeamLimit(
          await buildLayout(applySettings(scenario, settings), runOptions),
          maxBeams,
        ),
      ),
    };
  return {
    settings,
    beams: (await buildLayout(applySettings(scenario, settings), runOptions)).arrangement.beams.length,
  };
}

function estimateGatewayCount({ scenario, scheme, settlements }: Mission, beams: number): number {
  const uniformMhz = beams * scheme.bandShare * scenario.link.bandwidthMhz;
  const demandMhz =
    sumBy(settlements, (site) => computeSiteDemandMbps(site, scenario.demand)) /
    ESTIMATED_SPECTRAL_EFFICIENCY;
  const sharesBand = ["band", "hopping"].includes(scenario.allocation.mode);
  const mhz = sharesBand ? Math.min(uniformMhz, demandMhz) : uniformMhz;
  return Math.ceil((ESTIMATED_SPARE_FACTOR * mhz) / (2 * scenario.gateways.bandwidthMhz));
}

/**
 * Builds the system with the maximum RF power that the limits allow. The gateway count and flux are known only after
 * building, so it rebuilds at lower power until both the DC and flux limits hold.
 */
async function buildAtMaxPower(
  scenario: Scenario,
  { tender, candidate, coversArea = !hasService(scenario.demand) }: TrialInput,
  gatewayEstimate: number,
  runOptions: RunOptions,
) {
  const { maxPowerW = Infinity, maxDcPowerW = Infinity } = tender.limits;
  const { link, allocation } = scenario;
  const rfBudgetW = maxDcPowerW * link.amplifierEfficiency;
  const isPowerFixed = tender.fixedKeys.includes("link.totalPowerW");
  let upperBoundW = Math.min(maxPowerW, candidate.powerW ?? Infinity);
  const computeAllowedPowerW = (count: number) =>
    Math.floor(
      10 * Math.min(upperBoundW, Math.max(rfBudgetW / 100, rfBudgetW - computeFeederPowerW(scenario, count))),
    ) / 10;

  let totalW = computeAllowedPowerW(gatewayEstimate);
  for (let attempt = 1; ; attempt++) {
    const settings = isPowerFixed ? {} : { "link.totalPowerW": Math.max(0.1, totalW) };
    const layout = await buildLayout(applySettings(scenario, settings), runOptions);
    const { context, reductions } = await buildWithinEmissionLimits(tender, layout, runOptions, coversArea);
    const workingCount = countWorkingGateways(context);
    const dcPowerW = round(computeDcPowerW(context), 3);
    const excessDb = dcPowerW > maxDcPowerW ? 0 : await computeFluxExcessDb(context, runOptions);
    if (excessDb > 0) upperBoundW = totalW * fromDb(-excessDb - FLUX_MARGIN_DB);
    const nextW = computeAllowedPowerW(workingCount);
    // Allocation is slow, so it is not repeated only to use slightly more power.
    const hasConverged =
      excessDb === 0 && dcPowerW <= maxDcPowerW && (allocation.mode !== "uniform" || nextW <= totalW);
    if (hasConverged || isPowerFixed || nextW === totalW || attempt === MAX_POWER_ATTEMPTS) {
      if (excessDb > 0) throw new InputError(messages.overFlux({ db: Math.max(0.1, excessDb) }));
      return { context, settings: { ...settings, ...reductions } };
    }
    totalW = nextW;
  }
}

/** Returns the size and power of the satellite of `context`. Throws `InputError` if it exceeds one of `limits`. */
export function measureHardware(context: SatelliteContext, limits: DesignLimits) {
  const { antenna, beams, carriers, gateways } = context;
  // A user-defined beam may be narrower than the scenario's beamwidth.
  const widthsDeg = beams.map(({ widthDeg }) => widthDeg);
  const hardware = {
    beams: beams.length,
    diameterM: round(computeMaxDiameterM(antenna, widthsDeg), 4),
    reflectors: summarizePlanAntenna(context).reflectors ?? 0,
    powerW: round(computePeakPowerW(carriers), 3),
    dcPowerW: round(computeDcPowerW(context), 3),
    gateways: countWorkingGateways(context),
    spares: gateways ? gateways.stations.length - gateways.working : 0,
  };
  for (const name of DESIGN_LIMIT_NAMES)
    assertWithinLimit(limits, name, hardware[DESIGN_LIMITS[name].figure]);
  return hardware;
}

export function sumVerdicts(judged: readonly JudgedBeam[]) {
  return { passing: sumBy(judged, countPassing), kitCost: sumBy(judged, sumKitCost) };
}

async function measureService(context: SatelliteContext) {
  const verdicts = hasService(context.scenario.demand)
    ? sumVerdicts(judgeBeams(context))
    : { passing: null, kitCost: 0 };
  const carriedGbps = verdicts.passing
    ? null
    : (await measureAllocation(context, computeBeamDemands(context), async () => {})).carriedGbps;
  return { ...verdicts, carriedGbps };
}

/**
 * Builds the candidate in `input` and evaluates every site. Computes only the metrics that rank candidates. Returns
 * undefined if it cannot beat `input.incumbent`.
 */
export async function tryDesign(
  input: TrialInput,
  runOptions: RunOptions = {},
): Promise<TrialOutcome | undefined> {
  const { tender, candidate } = input;
  try {
    const candidateSettings = toCandidateSettings(tender, candidate);
    const missionScenario = resolveScenario(tender.scenario, createLayer(Object.entries(candidateSettings)));
    const mission = await resolveMission(missionScenario, await resolveServiceArea(missionScenario));
    const layout = await fitLayout(mission, tender, candidate, runOptions);
    assertWithinLimit(tender.limits, "maxBeams", layout.beams);
    const { incumbent } = input;
    if (
      incumbent &&
      (layout.beams - incumbent.beams || incumbent.widthDeg - mission.antenna.beamwidthDeg) >= 0
    )
      return undefined;
    const gatewayEstimate = input.estimatedGatewayCount ?? estimateGatewayCount(mission, layout.beams);
    const { context, settings } = await buildAtMaxPower(
      applySettings(mission.scenario, layout.settings),
      input,
      gatewayEstimate,
      runOptions,
    );
    const hardware = measureHardware(context, tender.limits);
    const service = await measureService(context);
    // If no site passes, the plan checks the off-axis mask over the whole served area.
    if (service.passing === 0 && !input.coversArea)
      return await tryDesign({ ...input, coversArea: true }, runOptions);
    return { settings: { ...candidateSettings, ...layout.settings, ...settings }, ...hardware, ...service };
  } catch (error) {
    if (error instanceof InputError) return { errorReason: error.reason };
    throw error;
  }
}
