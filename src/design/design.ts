import { type RunOptions, reportProgress } from "../base/progress.js";
import { roundGbps } from "../base/units.js";
import { type Check, createCheck } from "../coordination/check.js";
import { listPositions } from "../geo/area/service-area.js";
import { designMessages as messages } from "../i18n/catalogs/studies/design.js";
import { plan } from "../plan/plan.js";
import { getPlanContext, type SatelliteContext } from "../plan/plan-context.js";
import { type ModeledPlan, toModeledPlan } from "../plan/types.js";
import { createLayer, resolveScenario } from "../scenario/resolve.js";
import type { ScenarioInput } from "../scenario/schema.js";
import { assertNoFootprints } from "../scenario/sections/operator.js";
import { computeLoads, isOverload } from "../service/beam-verdict.js";
import { evaluateService } from "../service/evaluate-service.js";
import { getSatelliteSource } from "../service/satellite-source.js";
import type { StudyRunOptions } from "../study/jobs.js";
import { computeAdvice } from "./advice.js";
import { searchAtLowestAssumedPower } from "./assumed-power.js";
import { DESIGN_LIMIT_NAMES, DESIGN_LIMITS } from "./limits.js";
import { isFullyServed } from "./ranking.js";
import { computeMinFluxMargins } from "./regulatory-limits.js";
import { measureDemand } from "./search-space.js";
import { createAreaTest } from "./slot-sites.js";
import { createTender } from "./tender.js";
import type { Design, DesignMetrics, DesignOptions, Tender } from "./types.js";

/** Outlines are simplified, so a site this close to a vertex or a point of the area counts as inside. */
const OUTLINE_TOLERANCE_DEG = 0.1;

function compareWithMinimum(limit: number, value: number | null, unit: string) {
  return { limit, value, unit, passes: value === null ? null : value >= limit };
}

function createRequirementChecks({ summary, scenario, beams }: ModeledPlan, demandGbps: number): Check[] {
  const { service, demand } = summary;
  if (!service?.sites) {
    const comparison = compareWithMinimum(roundGbps(demandGbps), demand.carriedGbps, "Gb/s");
    // `overloadedBeams` compares unrounded rates, so it detects a shortfall that rounding hides.
    const passes = comparison.passes && demand.overloadedBeams === 0;
    return [createCheck(messages.carried(), { ...comparison, passes })];
  }
  const availabilities = beams.flatMap(({ lowestAvailabilityPercent }) => lowestAvailabilityPercent ?? []);
  return [
    createCheck(messages.passing(), compareWithMinimum(service.sites, service.passing, "")),
    createCheck(messages.availability(), {
      ...compareWithMinimum(
        scenario.rain.availabilityPercent,
        availabilities.length > 0 ? Math.min(...availabilities) : null,
        "%",
      ),
      ...(availabilities.length === 0 && { remarkCode: messages.noRain() }),
    }),
  ];
}

/** Returns a `Check` for each requirement and limit, with the value achieved by `plan`. */
async function createDesignChecks(
  plan: ModeledPlan,
  trial: DesignMetrics,
  { limits, assumed }: Tender,
  demandGbps: number,
  runOptions: RunOptions,
): Promise<Check[]> {
  const { beams, antenna, capacity } = plan.summary;
  const metrics = { ...capacity, beams, reflectors: antenna.reflectors, diameterM: trial.diameterM };
  const limitChecks = DESIGN_LIMIT_NAMES.map((name) => {
    const { figure: metric, unit } = DESIGN_LIMITS[name];
    const [limit, value] = [limits[name] ?? null, metrics[metric]];
    const passes = limit === null || value === null ? null : value <= limit;
    const label = messages[metric]();
    return createCheck(assumed.includes(name) ? messages.assumed({ label }) : label, {
      limit,
      value,
      unit,
      passes,
    });
  });
  const margins = await computeMinFluxMargins(await getPlanContext(plan), runOptions);
  const fluxChecks = (["user", "feeder"] as const).flatMap((link) => {
    const name = link === "user" ? messages.userFlux() : messages.feederFlux();
    if (margins[link]) return [createCheck(name, compareWithMinimum(0, margins[link].marginDb, "dB"))];
    return link === "user" ? [createCheck(name, { limit: null, value: null, unit: "dB", passes: null })] : [];
  });
  return [...createRequirementChecks(plan, demandGbps), ...limitChecks, ...fluxChecks];
}

/** Returns `Design.heavyRainLoad`, or undefined if no beam with a passing site would be overloaded. */
async function computeHeavyRainLoad(context: SatelliteContext, runOptions: RunOptions) {
  const { beams, usage } = await evaluateService(context, runOptions);
  const source = getSatelliteSource(context);
  const loads = usage.flatMap(({ boundSpectra: [, wet] }, beam) =>
    beams[beam].passingSites > 0 ? Object.values(computeLoads(source.getBeamTerms(beam), wet)) : [],
  );
  return loads.some(isOverload) ? Math.ceil(100 * Math.max(...loads)) / 100 : undefined;
}

/** Counts the sites of `plan` that have no beam and are outside the service area. */
function countOutsideSites({ sites = [] }: ModeledPlan, { visible }: SatelliteContext): number {
  const unserved = sites.filter(({ reason }) => reason === "no-beam");
  if (unserved.length === 0 || visible.areaKm2 === 0) return 0;
  const [isInArea, outline] = [createAreaTest(visible), listPositions(visible.parts)];
  const isNearOutline = (site: (typeof sites)[number]) =>
    outline.some(([lon, lat]) => Math.hypot(lon - site.lon, lat - site.lat) < OUTLINE_TOLERANCE_DEG);
  return unserved.filter((site) => !isInArea(site) && !isNearOutline(site)).length;
}

/**
 * Searches for the satellite, on the realistic model and within the limits in `options`, that maximises passing sites
 * (or carried demand), then minimises kit cost, beam count, antenna diameter and power. The search is bounded and
 * deterministic, and does not guarantee a global optimum.
 */
export async function design(
  input: ScenarioInput = {},
  options: DesignOptions = {},
  runOptions: StudyRunOptions = {},
): Promise<Design> {
  assertNoFootprints(input, "design");
  reportProgress(runOptions, messages.screening(), 0);
  const tender = await createTender(input, options);
  const searchResult = await searchAtLowestAssumedPower(tender, runOptions);
  const { best, bestUniform, congestedSiteCount, trialCount } = searchResult;
  const finalPlan = toModeledPlan(
    await plan(resolveScenario(tender.scenario, createLayer(Object.entries(best.settings))), runOptions),
  );
  const context = await getPlanContext(finalPlan);
  const { sites: siteCount, demandGbps } = measureDemand(context);
  const heavyRainLoad = siteCount > 0 && (await computeHeavyRainLoad(context, runOptions));
  const goal = siteCount > 0 ? "sites" : "demand";
  const outsideSiteCount = countOutsideSites(finalPlan, context);
  // No limit decides whether a cell outside the area gets a beam.
  const servesArea = isFullyServed(
    { ...best, passing: (best.passing ?? 0) + outsideSiteCount },
    { sites: siteCount, demandGbps },
  );
  const relaxations = servesArea
    ? []
    : await computeAdvice(tender, searchResult, finalPlan, goal, runOptions);
  return {
    plan: finalPlan,
    settings: {
      ...(tender.hasAssumedKits && { "terminal.kits": "standard" }),
      ...Object.fromEntries(Object.entries(best.settings).filter(([, value]) => value !== null)),
    },
    checks: await createDesignChecks(finalPlan, best, searchResult.tender, demandGbps, runOptions),
    goal,
    relaxations,
    limitedBy: relaxations.find(({ gain }) => gain > 0)?.name ?? null,
    bestUniform: bestUniform
      ? {
          passing: bestUniform.passing,
          carriedGbps: bestUniform.carriedGbps && roundGbps(bestUniform.carriedGbps),
          beams: bestUniform.beams,
          dcPowerW: bestUniform.dcPowerW,
        }
      : null,
    ...(outsideSiteCount > 0 && { outsideSiteCount }),
    ...(congestedSiteCount ? { congestedSiteCount } : {}),
    ...(heavyRainLoad ? { heavyRainLoad } : {}),
    ...(options.keep?.length ? { keep: [...options.keep] } : {}),
    ...(options.slots !== undefined && { slotsDeg: tender.slotsDeg }),
    trials: trialCount,
  };
}
