import { radians, toDb } from "../base/units.js";
import { computeLineOfSight, computeLookAngles } from "../geo/orbit/line-of-sight.js";
import { createEvaluator } from "../interference/evaluator.js";
import { createPointingShifts, findMaxWithPointing } from "../interference/pointing.js";
import { computeIsolation, type Isolation } from "../interference/receiver.js";
import { computeFeederHops } from "../link/feeder.js";
import type { ClimateModel } from "../propagation/climate.js";
import { loadClimate } from "../propagation/load-climate.js";
import type { Scenario } from "../scenario/schema.js";
import type { GatewaySite, Station } from "../system/gateway-types.js";
import type { BeamShape } from "../system/ideal-beams.js";
import type { BeamGain } from "../system/types.js";
import { createFeederTransmitter, type FeederAntenna } from "./feeder-antenna.js";

export function computeFeederIsolation({ gateways, terminal }: FeederScenario): Isolation {
  return computeIsolation(gateways.xpdDb, terminal.xpdDb, gateways.adjacentDb);
}

/** Returns the settings on which the feeder link depends, so that a change to any other reuses the gateways. */
export function pickFeederScenario({ gateways, rain, satellite, interference, link, terminal }: Scenario) {
  const { outputLossDb, filterRolloff, satelliteNoiseTemperatureK } = link;
  return {
    gateways,
    rain,
    satellite,
    interference: { pathLoss: interference.pathLoss },
    link: { outputLossDb, filterRolloff, satelliteNoiseTemperatureK },
    terminal: { filterRolloff: terminal.filterRolloff, xpdDb: terminal.xpdDb },
  };
}

export type FeederScenario = ReturnType<typeof pickFeederScenario>;

/** The inputs needed to evaluate gateways. */
export interface FeederContext {
  readonly scenario: FeederScenario;
  readonly slotDeg: number;
  readonly feeder: FeederAntenna;
  readonly climate: ClimateModel;
}

/** A gateway's availability is always reported, so the climate is estimated wherever `scenario` gives no rain rate. */
export async function loadFeederContext(
  scenario: FeederScenario,
  slotDeg: number,
  feeder: FeederAntenna,
): Promise<FeederContext> {
  const { rain } = scenario;
  const climate = await loadClimate(rain.rateMmH !== undefined ? rain : { ...rain, climate: "estimate" });
  return { scenario, slotDeg, feeder, climate };
}

/** Returns the I/C of each beam from `firstIndex` onward, with all of `beams` active. */
function computeFeederInterference(
  { scenario, slotDeg }: FeederContext,
  beams: readonly BeamGain[],
  firstIndex: number,
) {
  const evaluator = createEvaluator(createFeederTransmitter(slotDeg, beams, scenario.gateways.bandwidthMhz), {
    isolation: computeFeederIsolation(scenario),
    interferers: "all",
    pathLoss: scenario.interference.pathLoss,
  });
  const errorRad = radians(scenario.satellite.pointingErrorDeg);
  return beams.slice(firstIndex).map(({ axis, widthRad }, i) => {
    const shifts = createPointingShifts(errorRad, widthRad);
    const receiver = evaluator.createReceiver(firstIndex + i);
    const coPolar = findMaxWithPointing(receiver, "coPolar", axis.u, axis.v, shifts);
    return { coPolar, crossPolar: receiver.crossPolar, total: receiver.total };
  });
}

function synthesizeBeams({ slotDeg, feeder }: FeederContext, sites: readonly GatewaySite[]): BeamShape[] {
  return feeder.createBeams(
    sites.map(({ lon, lat, altitudeM = 0 }) => computeLineOfSight(slotDeg, lon, lat, altitudeM / 1000)),
  );
}

/** A station apart from the interference of the others. */
export type IsolatedStation = Omit<Station, "interference">;

/** Creates a station on each of `sites`, served by the corresponding element of `beams`. */
export function createIsolatedStations(
  feederContext: FeederContext,
  sites: readonly GatewaySite[],
  beams = synthesizeBeams(feederContext, sites),
): IsolatedStation[] {
  const { scenario, slotDeg } = feederContext;
  return sites.map((site, i) => {
    const look = computeLookAngles(slotDeg, site.lon, site.lat, (site.altitudeM ?? 0) / 1000);
    const climate = feederContext.climate.at(site);
    const { peakGain, scanLossDb } = beams[i];
    const path = {
      climate,
      elevationDeg: look.elevationDeg,
      rangeKm: look.slantRangeKm,
      satelliteGainDbi: toDb(peakGain),
    };
    return { ...look, site, scanLossDb, climate, hops: computeFeederHops(scenario, path) };
  });
}

/**
 * Creates a station on each of `sites`. The first `activeCount` are always active. Each remaining spare is evaluated
 * as a single addition to those.
 */
export function createStations(
  feederContext: FeederContext,
  sites: readonly GatewaySite[],
  activeCount = sites.length,
): Station[] {
  const beams = synthesizeBeams(feederContext, sites);
  const activeBeams = beams.slice(0, activeCount);
  const interference = [
    ...computeFeederInterference(feederContext, activeBeams, 0),
    ...beams
      .slice(activeCount)
      .flatMap((spare) => computeFeederInterference(feederContext, [...activeBeams, spare], activeCount)),
  ];
  return createIsolatedStations(feederContext, sites, beams).map((station, i) => ({
    ...station,
    interference: interference[i],
  }));
}
