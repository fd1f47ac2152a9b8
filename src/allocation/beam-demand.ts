import type { RunOptions } from "../base/progress.js";
import { countPopulation } from "../demand/population.js";
import { computeCellDemandGbps } from "../demand/site-demand.js";
import { computeLineOfSight, type LineOfSight } from "../geo/orbit/line-of-sight.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import { judgeSites } from "../service/evaluate-service.js";
import { getSatelliteSource } from "../service/satellite-source.js";
import type { Layout } from "../system/types.js";

interface SiteDemand {
  readonly sight: LineOfSight;
  readonly mbps: number;
  /** The N/C that determines the site's load in the uniform plan: with its kit, its rain and the pointing error. */
  readonly noiseRatio: number;
}

export interface BeamDemand {
  readonly gbps: number;
  /** Sites with a committed rate. Each must achieve that rate at its location. */
  readonly sites: readonly SiteDemand[];
}

/** Returns each beam's total demand, with no sites. */
export function computeBeamDemands({ arrangement, visible, settlements, scenario }: Layout): BeamDemand[] {
  const populationCount = countPopulation(arrangement.grid, visible, settlements);
  return arrangement.beams.map(({ cell }) => ({
    gbps: computeCellDemandGbps(populationCount.cells.get(cell.key), scenario.demand),
    sites: [],
  }));
}

/** Returns each beam's demand with its committed sites, which are judged on the `uniform` plan. */
export async function computeSiteDemands(
  uniform: SatelliteContext,
  { signal }: RunOptions,
): Promise<BeamDemand[]> {
  const { settlements, scenario, slotDeg } = uniform;
  const demands = computeBeamDemands(uniform).map(({ gbps }) => ({ gbps, sites: [] as SiteDemand[] }));
  if (!settlements.some(({ committedMbps }) => committedMbps)) return demands;
  await judgeSites(getSatelliteSource(uniform), settlements, scenario, {
    signal,
    onBeam(beam, { model, correlations }, { assignments }) {
      for (const [i, assignment] of assignments.entries()) {
        const { site } = assignment.terms;
        if (site.committedMbps && demands[beam].gbps > 0)
          demands[beam].sites.push({
            sight: computeLineOfSight(slotDeg, site.lon, site.lat),
            mbps: model.getDemandMbps(site),
            noiseRatio: model.computeLoadNoiseRatio(assignment, correlations[i]),
          });
      }
    },
  });
  return demands;
}

/** Returns `demands` increased by `percent`, for use as allocation targets. */
export function withHeadroom(demands: readonly BeamDemand[], percent = 0): BeamDemand[] {
  const factor = 1 + percent / 100;
  return demands.map(({ gbps, sites }) => ({
    gbps: factor * gbps,
    sites: sites.map((site) => ({ ...site, mbps: factor * site.mbps })),
  }));
}
