import { round } from "../base/numbers.js";
import { toDb, wrapLongitude } from "../base/units.js";
import { computeRainFadeDb } from "../propagation/p618.js";
import { CIRCULAR_TILT_DEG } from "../propagation/p838.js";
import { toUnavailabilityPercent } from "../propagation/validity-ranges.js";
import type { Scenario } from "../scenario/schema.js";
import type { GatewayNetwork, Station } from "../system/gateway-types.js";
import type { Gateway, GatewaySummary } from "./result-types.js";
import { findNearestStationKm } from "./station-warnings.js";

export function summarizeStations(stations: readonly Station[], { gateways, rain }: Scenario): Gateway[] {
  return stations.map((station) => {
    const { site, elevationDeg, climate, hops } = station;
    const { coPolar, crossPolar, total } = station.interference;
    const ciTotalDb = round(-toDb(total), 2);
    const path = { frequencyGhz: gateways.frequencyGhz, elevationDeg, tiltDeg: CIRCULAR_TILT_DEG };
    return {
      name: site.name ?? "",
      country: site.country ?? null,
      lat: site.lat,
      lon: round(wrapLongitude(site.lon), 9),
      azimuthDeg: round(station.azimuthDeg, 3),
      elevationDeg: round(elevationDeg, 3),
      slantRangeKm: round(station.slantRangeKm, 2),
      nearestKm: findNearestStationKm(station, stations),
      scanLossDb: round(station.scanLossDb, 2),
      ciDb: coPolar > 0 ? round(-toDb(coPolar), 2) : null,
      ciCrossDb: round(-toDb(crossPolar), 2),
      ciTotalDb,
      meetsTarget: ciTotalDb >= gateways.targetDb,
      rainDb:
        climate.source &&
        round(computeRainFadeDb(path, climate, toUnavailabilityPercent(rain.availabilityPercent)), 2),
      climateSource: climate.source,
      uplinkCnDb: round(hops.uplink.cnDb, 2),
      marginDb: round(hops.marginDb, 2),
      availabilityPercent: climate.source && round(100 - hops.computeOutagePercent(), 4),
    };
  });
}

export function summarizeGatewayNetwork(network: GatewayNetwork, scenario: Scenario): GatewaySummary {
  const { stations, working, needed, fedShare, shareLost, feeders } = network;
  return {
    working,
    spares: stations.length - working,
    needed,
    fedFraction: round(fedShare, 6),
    availabilityPercent: shareLost === null ? null : round(100 * (1 - shareLost), 5),
    sites: summarizeStations(stations, scenario).map((gateway, index) => ({
      ...gateway,
      isSpare: index >= working,
      beams: feeders.filter((feeder) => feeder.gateway === index).length,
    })),
  };
}
