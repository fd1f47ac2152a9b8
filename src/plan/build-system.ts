import type { AllocateOptions } from "../allocation/allocate.js";
import { applyAllocation } from "../allocation/apply-allocation.js";
import type { RunOptions } from "../base/progress.js";
import { createSatelliteContext } from "../metrics/satellite-context.js";
import { assertNoFootprints } from "../scenario/sections/operator.js";
import { buildIdealBeamModels } from "../system/beam-models.js";
import { computeBeamAtmospheres } from "../system/conditions.js";
import { resolveBeamResources, resolveNeighbors, withResources } from "../system/satellite.js";
import type { Layout, Satellite, ShapedLayout, System } from "../system/types.js";

export interface BuildOptions extends AllocateOptions {
  /** Whether gains must be valid beyond the cells. */
  readonly wholeEarth?: boolean;
}

/** Assigns each beam of `layout` the pattern and gain of the scenario's antenna model. */
export async function shapeBeams(layout: Layout, options: BuildOptions = {}): Promise<ShapedLayout> {
  if (layout.scenario.antenna.model === "ideal")
    return buildIdealBeamModels(layout, options.wholeEarth ?? false);
  return (await import("./real-antenna.js")).withRealAntenna(layout, options);
}

/** Adds the gateways that the spectrum of `satellite` requires, if `link.model` is "end-to-end". */
async function withGateways(satellite: Satellite, runOptions: RunOptions = {}): Promise<Satellite> {
  if (satellite.scenario.link.model !== "end-to-end") return satellite;
  const gateways = await (await import("../gateways/network.js")).buildGatewayNetwork(satellite, runOptions);
  return { ...withResources({ ...satellite, feeders: gateways.feeders }, satellite.resources), gateways };
}

/** Builds a satellite from `layout`: beam gains, power and spectrum, then gateways. */
async function buildSatellite(layout: Layout, options: BuildOptions): Promise<Satellite> {
  if (layout.scenario.operator.beams)
    return (await import("../system/footprints/footprint-satellite.js")).buildFootprintSatellite(layout);
  const shaped = await shapeBeams(layout, options);
  return withGateways(
    withResources({ ...shaped, atmosphere: computeBeamAtmospheres(layout) }, resolveBeamResources(layout)),
    options,
  );
}

/** Builds a `System` with one satellite per element of `layouts`. */
export async function buildSystem(layouts: readonly Layout[], options: BuildOptions = {}): Promise<System> {
  const wholeEarth = options.wholeEarth || layouts.length > 1;
  const satellites: Satellite[] = [];
  for (const layout of layouts) satellites.push(await buildSatellite(layout, { ...options, wholeEarth }));
  if (satellites[0].scenario.neighbors.length > 0) assertNoFootprints(satellites[0].scenario, "neighbors");
  const system = { satellites, neighbors: resolveNeighbors(satellites[0]) };
  // Each satellite is allocated against the current state of the others.
  for (const [i, satellite] of satellites.entries()) {
    const createContext = async (candidate: Satellite) =>
      createSatelliteContext(
        {
          ...system,
          satellites: satellites.with(i, await withGateways(candidate, { signal: options.signal })),
        },
        i,
      );
    const allocatedSatellite = await applyAllocation(satellite, createContext, options);
    if (allocatedSatellite !== satellite) satellites[i] = await withGateways(allocatedSatellite, options);
  }
  return system;
}
