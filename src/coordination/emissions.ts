import type { Site } from "../base/site.js";
import { radians } from "../base/units.js";
import {
  buildFeederAntenna,
  createFeederTransmitter,
  type FeederAntenna,
} from "../gateways/feeder-antenna.js";
import { computeLineOfSight } from "../geo/orbit/line-of-sight.js";
import { computeBandEdgesGhz } from "../link/downlink.js";
import { createSatelliteContext, type SatelliteContext } from "../metrics/satellite-context.js";
import { buildIdealBeamModels } from "../system/beam-models.js";
import type { Mission, Satellite } from "../system/types.js";
import { createUserEmission, type Emission } from "./flux.js";

/** Creates the downlink emission of `feeder`, with the beams of all `sites` active. */
export function createFeederEmission(
  { scenario, slotDeg, feeder }: Pick<Mission, "scenario" | "slotDeg"> & { readonly feeder: FeederAntenna },
  sites: readonly Site[],
): Emission {
  const { gateways, link, satellite } = scenario;
  const beams = feeder.createBeams(sites.map(({ lon, lat }) => computeLineOfSight(slotDeg, lon, lat)));
  const { carriers } = createFeederTransmitter(slotDeg, beams, gateways.bandwidthMhz);
  return {
    slotDeg,
    beams,
    carriers: carriers.map((carrier) => ({ ...carrier, powerW: gateways.downlinkPowerW })),
    bandGhz: computeBandEdgesGhz(gateways.frequencyGhz, gateways),
    outputLossDb: link.outputLossDb,
    pointingErrorRad: radians(satellite.pointingErrorDeg),
  };
}

/** Builds a satellite's feeder antenna and returns its downlink emission toward `sites`. */
export async function loadFeederEmission(
  { scenario, area, slotDeg, realAntenna }: Satellite,
  sites: readonly Site[],
): Promise<Emission> {
  return createFeederEmission(
    { scenario, slotDeg, feeder: await buildFeederAntenna(scenario, area, slotDeg, realAntenna) },
    sites,
  );
}

/** Returns the beams with gains valid far from their cells. A plan's radial gain tables extend only over the cells. */
async function buildWholeEarthBeams(context: SatelliteContext): Promise<SatelliteContext["beams"]> {
  const { system, scenario, beams } = context;
  if (system.satellites.length > 1 || scenario.antenna.model !== "ideal") return beams;
  return (await buildIdealBeamModels(context, true)).beams;
}

/** Returns `context` with gains valid over the whole Earth. */
export async function extendToWholeEarth(context: SatelliteContext): Promise<SatelliteContext> {
  const { system } = context;
  const beams = await buildWholeEarthBeams(context);
  if (beams === context.beams) return context;
  return createSatelliteContext({ ...system, satellites: [{ ...system.satellites[0], beams }] });
}

/** Returns the user downlink emission with gains valid over the whole Earth. */
export async function buildWholeEarthEmission(context: SatelliteContext): Promise<Emission> {
  return { ...createUserEmission(context), beams: await buildWholeEarthBeams(context) };
}
