import { clampBeamPower } from "../../allocation/apply-allocation.js";
import { type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import { roundGbps } from "../../base/units.js";
import { getCellWeight } from "../../grid/cell.js";
import { endToEndLinkMessages } from "../../i18n/catalogs/engine/end-to-end-link.js";
import { CiDistribution } from "../../interference/ci-distribution.js";
import { MAX_INTERFERENCE, MIN_CI_DB } from "../../interference/receiver.js";
import type { Downlink } from "../../link/downlink.js";
import { createCellMeasurer } from "../../metrics/cell-measurer.js";
import type { SampledCell } from "../../metrics/cell-samples.js";
import { createSatelliteContext, type SatelliteContext } from "../../metrics/satellite-context.js";
import { resolveScenario } from "../../scenario/resolve.js";
import { buildIdealBeamModels } from "../../system/beam-models.js";
import { resolveBeamResources, withResources } from "../../system/satellite.js";
import type { Satellite } from "../../system/types.js";
import type { LadderStep, Summary } from "../types.js";

type StepLinks = readonly [step: LadderStep["step"], links: readonly Downlink[]];

/** Adds the samples of one cell to `totals.cni`, and returns `totals.mbps` plus the cell's rate. */
function addCell(
  totals: { readonly mbps: number; readonly cni: CiDistribution },
  sampled: SampledCell,
  link: Downlink,
  peakGain: number,
  cellWeight: number,
): number {
  let { mbps } = totals;
  for (let i = 0; i < sampled.count; i++) {
    const share = sampled.share(i);
    mbps += share * sampled.rateMbps(i, link, peakGain);
    totals.cni.add(Math.min(1 / sampled.computeCni(i, link, peakGain), MAX_INTERFERENCE), share * cellWeight);
  }
  return mbps;
}

/** Measures `steps` that differ only in their downlinks in one pass over the plan's samples. */
async function measureSteps(
  context: SatelliteContext,
  steps: readonly StepLinks[],
  runOptions: RunOptions,
): Promise<LadderStep[]> {
  const { beams, visible } = context;
  const measurer = createCellMeasurer(context);
  const ci = new CiDistribution();
  const sums = steps.map(([step, links]) => ({ step, links, mbps: 0, cni: new CiDistribution() }));
  for (const [beam, { cell, peakGain }] of beams.entries()) {
    if (beam % 16 === 0)
      await reportProgressAndYield(runOptions, endToEndLinkMessages.climbing(), beam / beams.length);
    const sampled = measurer.sampled(beam);
    const cellWeight = getCellWeight(cell, visible);
    for (let i = 0; i < sampled.count; i++) ci.add(sampled.total(i), sampled.share(i) * cellWeight);
    for (const sum of sums) sum.mbps = addCell(sum, sampled, sum.links[beam], peakGain, cellWeight);
  }
  const getP5Db = (distribution: CiDistribution) => distribution.computePercentilesDb(MIN_CI_DB)[5] ?? null;
  return sums.map(({ step, mbps, cni }) => ({
    step,
    gbps: roundGbps(mbps / 1000),
    ciP5Db: getP5Db(ci),
    cniP5Db: getP5Db(cni),
  }));
}

/**
 * Computes capacity from the paper's model to the full model. The cells are fixed, and each step enables one more
 * part of the scenario. The last two steps are the plan's capacity and its carried demand.
 */
export async function computeLadder(
  context: SatelliteContext,
  summary: Summary,
  runOptions: RunOptions,
): Promise<LadderStep[]> {
  const { scenario, system } = context;
  const { neighbors } = system;
  const { resources } = clampBeamPower(withResources(context, resolveBeamResources(context)));
  // The terminal's pointing loss and the overhead enter with the `feeder` step.
  const losslessScenario = {
    ...scenario,
    link: { ...scenario.link, overheadPercent: 0 },
    terminal: { ...scenario.terminal, pointingLossDb: 0 },
  };
  const idealScenario = {
    ...scenario,
    antenna: { ...scenario.antenna, model: "ideal" as const },
  };
  const baseContext = { ...context, scenario: losslessScenario, atmosphere: undefined, feeders: undefined };
  const { beams: idealBeams } = await buildIdealBeamModels(
    { ...baseContext, scenario: idealScenario },
    false,
  );
  const ideal = withResources({ ...baseContext, beams: idealBeams }, resources);
  const { interferers } = resolveScenario().interference;
  const paper = {
    ...ideal,
    scenario: { ...scenario, interference: { ...scenario.interference, interferers } },
  };
  const real = withResources(baseContext, resources);
  const isUniform = JSON.stringify(resources) === JSON.stringify(context.resources);
  const fullyFed = { ...context, feeders: context.feeders?.map((feeder) => ({ ...feeder, fedShare: 1 })) };
  const createContext = (satellite: Satellite) =>
    createSatelliteContext({ satellites: [satellite], neighbors });

  const steps = [
    ...(await measureSteps(
      createSatelliteContext({ satellites: [paper], neighbors: [] }),
      [["paper", paper.links]],
      runOptions,
    )),
    ...(await measureSteps(createContext(ideal), [["interferers", ideal.links]], runOptions)),
    ...(await measureSteps(
      createContext(real),
      [
        ["antenna", real.links],
        ["atmosphere", withResources({ ...baseContext, atmosphere: context.atmosphere }, resources).links],
        ["feeder", withResources(fullyFed, resources).links],
      ],
      runOptions,
    )),
    ...(isUniform
      ? []
      : await measureSteps(
          context,
          [["allocation", withResources(fullyFed, context.resources).links]],
          runOptions,
        )),
  ];
  const last = steps[steps.length - 1];
  return [
    ...steps,
    { ...last, step: "gateways", gbps: summary.capacity.totalGbps },
    { ...last, step: "demand", gbps: summary.demand.carriedGbps },
  ];
}
