import { InputError } from "../base/input-error.js";
import { mapInBatches, type RunOptions, reportProgressAndYield } from "../base/progress.js";
import type { Site } from "../base/site.js";
import { radians } from "../base/units.js";
import { createContourDistanceMeasurer } from "../coordination/contour-distance.js";
import { loadFeederEmission } from "../coordination/emissions.js";
import { createUserEmission } from "../coordination/flux.js";
import { createMaskChecks, createNeighborChecks, createPfdChecks } from "../coordination/limit-checks.js";
import { computeLinkBands, listBandConditions } from "../coordination/link-bands.js";
import { createNeighborMeasurer } from "../coordination/neighbors.js";
import { evaluateOffAxis, getTerminalRules, toGatewayStation } from "../coordination/off-axis.js";
import { evaluatePfd } from "../coordination/pfd.js";
import { computeSpillOver } from "../coordination/spill-over.js";
import type { Coordination } from "../coordination/types.js";
import { getLimitWarnings } from "../coordination/warnings.js";
import { findWorstTerminal } from "../coordination/worst-terminal.js";
import { coordinationMessages as messages } from "../i18n/catalogs/engine/coordination.js";
import { createWarningFields } from "../i18n/format-message.js";
import { createContourTracer } from "../metrics/contours/beam-contours.js";
import { FILING_LEVELS_DB } from "../regulation/limit-source.js";
import { ASSUMED_SEPARATION_DEG } from "../regulation/noise-rise.js";
import { getPfdLimits } from "../regulation/pfd-limits.js";
import { resolveNeighbors } from "../system/satellite.js";
import { computeFeederLink } from "./gateways.js";
import type { SatelliteContext } from "./plan-context.js";
import { getContextWarnings } from "./summary/warnings.js";

/** Returns the plan's gateway sites for an end-to-end link, and otherwise those of `computeFeederLink`. */
async function resolveGatewaySites(
  { scenario, gateways: network }: SatelliteContext,
  runOptions: RunOptions,
): Promise<readonly Site[]> {
  if (network) return network.stations.map(({ site }) => site);
  return (await computeFeederLink(scenario, runOptions)).gateways;
}

async function evaluateFeederPfd(context: SatelliteContext, runOptions: RunOptions) {
  const rules = context.scenario.coordination;
  try {
    const sites = await resolveGatewaySites(context, runOptions);
    const emission = await loadFeederEmission(context, sites);
    const pfd = await evaluatePfd(
      emission,
      getPfdLimits(emission.bandGhz, rules.feederPfdMask),
      rules,
      runOptions,
    );
    return { feederPfd: { ...pfd, gateways: sites.length }, warnings: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { feederPfd: null, warnings: [messages.feederNotChecked({ reason: error.reason })] };
  }
}

async function measureContourDistances(
  { slotDeg, scenario, beams, area }: SatelliteContext,
  runOptions: RunOptions,
) {
  const traceBeam = createContourTracer(
    slotDeg,
    FILING_LEVELS_DB,
    radians(scenario.satellite.pointingErrorDeg),
  );
  const measurer = createContourDistanceMeasurer(area, FILING_LEVELS_DB);
  for (const [index, beam] of beams.entries()) {
    await reportProgressAndYield(runOptions, messages.tracing(), index / beams.length);
    for (const [level, polygons] of traceBeam(beam).entries())
      measurer.add(level, index + 1, polygons.flat());
  }
  return measurer.farthest;
}

/** Runs all coordination checks. The gains of `context` must be valid over the whole Earth. */
export async function evaluateCoordination(
  context: SatelliteContext,
  runOptions: RunOptions = {},
): Promise<Coordination> {
  const { scenario, slotDeg, system } = context;
  const rules = scenario.coordination;
  const userDownlink = createUserEmission(context);
  const pfd = await evaluatePfd(
    userDownlink,
    getPfdLimits(userDownlink.bandGhz, rules.pfdMask),
    rules,
    runOptions,
  );
  const { feederPfd, warnings } = await evaluateFeederPfd(context, runOptions);

  const worstTerminal = await findWorstTerminal(context, runOptions);
  const neighborsAssumed = system.neighbors.length === 0;
  const assumed = [-1, 1].map((side) => ({ longitudeDeg: slotDeg + side * ASSUMED_SEPARATION_DEG }));
  const neighborList = neighborsAssumed ? resolveNeighbors(context, assumed) : system.neighbors;
  const neighbors = await mapInBatches(
    neighborList,
    messages.measuringNeighbors(),
    runOptions,
    createNeighborMeasurer(context, worstTerminal),
  );

  const terminal = evaluateOffAxis(worstTerminal, getTerminalRules(scenario));
  const gateway = evaluateOffAxis(...toGatewayStation(scenario));

  return {
    slotDeg,
    beams: context.beams.length,
    bands: computeLinkBands(scenario),
    bandConditions: listBandConditions(scenario),
    pfd,
    feederPfd,
    countries: await computeSpillOver(userDownlink, context.area, runOptions),
    contours: await measureContourDistances(context, runOptions),
    neighborsAssumed,
    neighbors,
    terminal,
    gateway,
    checks: [
      ...createPfdChecks(pfd, messages.userPfd),
      ...(feederPfd ? createPfdChecks(feederPfd, messages.feederPfd) : []),
      ...createMaskChecks(terminal, messages.terminalMask),
      ...createMaskChecks(gateway, messages.gatewayMask),
      ...neighbors.flatMap((neighbor) => createNeighborChecks(neighbor, userDownlink.bandGhz)),
    ],
    ...createWarningFields([
      ...getContextWarnings(context),
      ...(await getLimitWarnings(context, runOptions)),
      ...warnings,
    ]),
  };
}
