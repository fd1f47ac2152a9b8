import { round } from "../base/numbers.js";
import { toDb } from "../base/units.js";
import { computeDistanceKm } from "../geo/orbit/ellipsoid.js";
import { gatewayMessages as messages } from "../i18n/catalogs/engine/gateways.js";
import { truncateList } from "../i18n/format-message.js";
import type { Message, MessageValue } from "../i18n/message.js";
import { getRainRangeWarnings } from "../propagation/validity-ranges.js";
import type { Station } from "../system/gateway-types.js";
import type { FeederContext } from "./feeder-stations.js";
import { resolveSpacingKm } from "./spacing.js";

/** An automatically placed gateway whose annual outage exceeds this percentage produces a warning. */
const OUTAGE_WARNING_PERCENT = 1;

/** Returns the great-circle distance from `station` to the nearest other of `stations`, or null if there is none. */
export function findNearestStationKm(station: Station, stations: readonly Station[]): number | null {
  const distancesKm = stations
    .filter((other) => other !== station)
    .map(({ site }) => computeDistanceKm(station.site, site));
  return distancesKm.length === 0 ? null : round(Math.min(...distancesKm), 1);
}

/** Returns warnings that name the `stations` missing a target or limit, and warnings about their climate data. */
export function collectStationWarnings(stations: readonly Station[], context: FeederContext): Message[] {
  const {
    scenario: { satellite, gateways, rain },
    climate,
  } = context;
  const { targetDb, minCnDb, frequencyGhz } = gateways;
  // The derived spacing is a rule of the search, so it does not apply to the user's own sites.
  const minDistanceKm = gateways.sites && gateways.minDistanceKm === "auto" ? 0 : resolveSpacingKm(context);
  const { availabilityPercent } = rain;
  const createWarnings = (
    predicate: (station: Station) => boolean,
    createMessage: (names: MessageValue) => Message,
  ) => {
    const names = stations.filter(predicate).map(({ site }) => site.name ?? "");
    return names.length === 0 ? [] : [createMessage(truncateList(names, 5))];
  };
  return [
    ...createWarnings(
      ({ interference }) => round(-toDb(interference.total), 2) < targetDb,
      (names) => messages.belowTarget({ target: targetDb, names }),
    ),
    ...createWarnings(
      ({ elevationDeg }) => elevationDeg < satellite.minElevationDeg,
      (names) => messages.tooLow({ elevation: satellite.minElevationDeg, names }),
    ),
    ...createWarnings(
      (station) => (findNearestStationKm(station, stations) ?? Infinity) < minDistanceKm,
      (names) => messages.tooNear({ distance: minDistanceKm, names }),
    ),
    ...createWarnings(
      ({ hops }) => hops.uplink.cnDb < minCnDb,
      (names) => messages.weakUplink({ min: minCnDb, names }),
    ),
    ...createWarnings(
      ({ climate: { source }, hops }) =>
        !gateways.sites &&
        !!source &&
        hops.marginDb > 0 &&
        hops.computeOutagePercent() > OUTAGE_WARNING_PERCENT,
      (names) => messages.wetSites({ percent: OUTAGE_WARNING_PERCENT, names }),
    ),
    ...stations.flatMap((station) => [
      ...climate.getWarnings(station.site, station.climate),
      ...(station.climate.source
        ? getRainRangeWarnings({
            frequencyGhz,
            elevationDeg: station.elevationDeg,
            availabilityPercent,
            crossPolarized: false,
          })
        : []),
    ]),
  ];
}
