import { createWeakCache } from "../base/cache.js";
import { createDirection } from "../base/direction.js";
import { fromDb } from "../base/units.js";
import { getElevationDeg, projectToGround, traceLineOfSight } from "../geo/orbit/line-of-sight.js";
import type { Cell } from "../grid/cell.js";
import { computeVertexMean, samplePathInterior } from "../grid/path.js";
import { computeIntermodulationDb } from "../link/amplifier.js";
import type { DownlinkConditions } from "../link/downlink.js";
import type { SiteWeather } from "../link/weather.js";
import type { BeamFeeder, Layout, Mission } from "./types.js";

const SAMPLES_PER_CELL = 16;

/**
 * Returns the atmospheric conditions at the ground point in direction (`u`, `v`), treated as representative of an
 * area.
 */
export function getSkyInDirection({ slotDeg, weather }: Mission, u: number, v: number): SiteWeather {
  const direction = createDirection(u, v);
  const [lon, lat] = projectToGround(slotDeg, direction);
  return weather.getSiteWeather(
    { lon, lat },
    Math.max(0, getElevationDeg(traceLineOfSight(direction))),
    false,
  );
}

const skiesByWeather = createWeakCache<Mission["weather"], WeakMap<Cell, SiteWeather>>();

/** Returns one atmosphere for the cell: that of the served point nearest the centroid of its served area. */
export function getCellSky(mission: Mission, cell: Cell): SiteWeather {
  const skies = skiesByWeather(mission.weather, () => new WeakMap());
  const sky = skies.get(cell) ?? computeCellSky(mission, cell);
  skies.set(cell, sky);
  return sky;
}

function computeCellSky(mission: Mission, { axis, ground, points }: Cell): SiteWeather {
  const coordinates =
    ground.length > 0
      ? samplePathInterior(ground, SAMPLES_PER_CELL, 0)
      : points.flatMap(({ u, v }) => [u, v]);
  if (coordinates.length === 0) return getSkyInDirection(mission, axis.u, axis.v);
  const [u, v] = computeVertexMean(coordinates);
  let [nearest, minSquare] = [0, Infinity];
  for (let i = 0; i < coordinates.length; i += 2) {
    const square = (coordinates[i] - u) ** 2 + (coordinates[i + 1] - v) ** 2;
    if (square < minSquare) [nearest, minSquare] = [i, square];
  }
  return getSkyInDirection(mission, coordinates[nearest], coordinates[nearest + 1]);
}

/** Returns the I/C of a forward carrier at the satellite output, with its uplink faded by `uplinkFadeDb`. */
export function computeUpstreamInterference(
  { scenario }: Mission,
  { hops, ciDb }: BeamFeeder,
  uplinkFadeDb = 0,
): number {
  const uplink = fromDb(uplinkFadeDb - hops.uplink.cnDb) + fromDb(uplinkFadeDb - ciDb);
  return uplink + fromDb(-computeIntermodulationDb(scenario.link));
}

/** Returns each beam's clear-sky conditions, or `undefined` if the fixed atmosphere is used. */
export function computeBeamAtmospheres(layout: Layout): DownlinkConditions[] | undefined {
  if (!layout.weather.isItu) return undefined;
  return layout.arrangement.beams.map(({ cell }) => ({
    zenithLossDb: getCellSky(layout, cell).downlink.zenithDb,
  }));
}
