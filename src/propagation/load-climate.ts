import { memoize } from "../base/cache.js";
import type { Site } from "../base/site.js";
import { type ClimateModel, type ClimateSettings, createClimateModel } from "./climate.js";

const loadEstimator = memoize(1, async () => (await import("./climate-estimate.js")).loadClimateEstimator());

/** Returns whether `settings` gives a rain rate to locations that have none of their own. */
export function hasRainData({ rateMmH, rateMap, climate }: ClimateSettings): boolean {
  return rateMmH !== undefined || rateMap !== undefined || climate === "estimate";
}

export interface LoadedClimateModel extends ClimateModel {
  /** Loads the altitudes that `sites` need. Await it before calling `at` for a site with its own rain rate. */
  prepareSites(sites: readonly Site[]): Promise<void>;
}

const needsAltitude = ({ rainRateMmH, altitudeM }: Site) =>
  rainRateMmH !== undefined && altitudeM === undefined;

/**
 * Loads the climate model for a scenario's `rain` section. The estimator's data, which includes altitudes, is loaded
 * and used only where there is a rain rate.
 */
export async function loadClimate(settings: ClimateSettings): Promise<LoadedClimateModel> {
  const hasCommonRain = hasRainData(settings);
  let estimate = hasCommonRain ? await loadEstimator() : undefined;
  return {
    ...createClimateModel(settings, (site) =>
      hasCommonRain || needsAltitude(site) ? estimate?.(site) : undefined,
    ),
    async prepareSites(sites) {
      if (!estimate && sites.some(needsAltitude)) estimate = await loadEstimator();
    },
  };
}
