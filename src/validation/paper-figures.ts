import { buildAntenna } from "../antenna/antenna.js";
import { sampleCone } from "../base/direction.js";
import { round } from "../base/numbers.js";
import { radians, toDb } from "../base/units.js";
import type { FeederLink } from "../gateways/result-types.js";
import { computeLineOfSight, projectToGround } from "../geo/orbit/line-of-sight.js";
import type { Ring } from "../geo/polygon/polygon.js";
import { gateways } from "../plan/gateways.js";
import { plan } from "../plan/plan.js";
import type { Plan } from "../plan/types.js";
import { resolveScenario } from "../scenario/resolve.js";
import { DEFAULT_SPACING, type Scenario } from "../scenario/schema.js";
import { buildBeamCluster } from "./beam-cluster.js";
import { createPaperScenario } from "./cornejo.js";

/** Minimum co-polar C/I in a cell as a function of distance from its centre, up to its corners. */
interface CellProfile {
  readonly colors: number;
  /** Distance from the cell centre to the six interferers. Distances are in beamwidths. */
  readonly interfererDistance: number;
  readonly samples: readonly { readonly distance: number; readonly ciDb: number }[];
  readonly centerDb: number;
  readonly worstDb: number;
}

/** Comparison of three and four colours, for an inner beam at nadir. */
export interface ColorStudy {
  /** The pattern of the paper's antenna. */
  readonly pattern: readonly { readonly distance: number; readonly gainDb: number }[];
  readonly paper: readonly CellProfile[];
  readonly defaults: readonly CellProfile[];
}

const DISTANCE_STEP_COUNT = 60;
/** Steps over 30°, from a corner to an edge midpoint. The rest of the cell is symmetric. */
const AZIMUTH_STEP_COUNT = 15;

async function computeCellProfile(base: Scenario, colors: number): Promise<CellProfile> {
  const spacing = base.layout.spacing as number;
  const beamwidth = radians(base.antenna.beamwidthDeg as number);
  const cluster = { rings: 2, spacing: spacing * beamwidth, centerU: 0 };
  const receiver = (
    await buildBeamCluster(resolveScenario(base, { reuse: colors }), cluster)
  ).evaluator.createReceiver(0);
  const samples = Array.from({ length: DISTANCE_STEP_COUNT + 1 }, (_, i) => {
    const distance = ((i / DISTANCE_STEP_COUNT) * spacing) / Math.sqrt(3);
    const edgeRad = Math.acos(Math.min(1, spacing / 2 / distance));
    let maxInterference = 0;
    for (let step = 0; step <= AZIMUTH_STEP_COUNT; step++) {
      const azimuthRad = edgeRad + (step / AZIMUTH_STEP_COUNT) * (Math.PI / 6 - edgeRad);
      const [u, v] = [Math.cos(azimuthRad), Math.sin(azimuthRad)].map(
        (component) => component * distance * beamwidth,
      );
      maxInterference = Math.max(maxInterference, receiver.moveTo(u, v).coPolar);
    }
    return { distance: round(distance, 4), ciDb: round(-toDb(maxInterference), 3) };
  });
  return {
    colors,
    interfererDistance: Math.sqrt(colors) * spacing,
    samples,
    centerDb: samples[0].ciDb,
    worstDb: Math.min(...samples.map(({ ciDb }) => ciDb)),
  };
}

export async function computeColorStudy(): Promise<ColorStudy> {
  const paper = createPaperScenario("ka");
  const { pattern, beamwidthDeg } = await buildAntenna(paper.antenna);
  const computeProfiles = (scenario: Scenario) =>
    Promise.all([3, 4].map((colors) => computeCellProfile(scenario, colors)));
  return {
    pattern: Array.from({ length: 301 }, (_, i) => ({
      distance: i / 100,
      gainDb: round(toDb(pattern(radians((i / 100) * beamwidthDeg))), 2),
    })),
    paper: await computeProfiles(paper),
    defaults: await computeProfiles(resolveScenario()),
  };
}

/**
 * Reproduces the paper's Figures 3 and 4: equal hexagons over Mexico, each inscribed in a half-power circle at nadir.
 */
export function planPaperLayout(colors: number): Promise<Plan> {
  return plan(
    createPaperScenario("ka", { layout: { grid: "ground", spacing: DEFAULT_SPACING }, reuse: colors }),
  );
}

/**
 * Reproduces the paper's Figure 7 with Spotbeam's sites: each gateway, and the area within one beamwidth of its beam
 * axis.
 */
export async function planPaperGateways(): Promise<{ link: FeederLink; footprints: Ring[] }> {
  const link = await gateways(createPaperScenario("q"));
  const footprints = link.gateways.map(({ lon, lat }) => {
    const cone = sampleCone(computeLineOfSight(link.slotDeg, lon, lat), radians(link.beamwidthDeg), 36);
    return [...cone, cone[0]].map((direction) => projectToGround(link.slotDeg, direction));
  });
  return { link, footprints };
}
