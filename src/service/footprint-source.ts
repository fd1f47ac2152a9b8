// The link terms of a satellite that is known by its operator's footprints.
import type { Site } from "../base/site.js";
import { computeWavelengthM, degrees, fromDb, radians, toDb } from "../base/units.js";
import { computeLineOfSight, getElevationDeg } from "../geo/orbit/line-of-sight.js";
import { BOLTZMANN_DB, computeFreeSpaceLossDb } from "../link/budget.js";
import { createReturnChannel, createReturnLink, type UplinkPath } from "../link/return-link.js";
import { loadWeatherModel, type WeatherModel } from "../link/weather.js";
import type { Scenario } from "../scenario/schema.js";
import { type FootprintBeam, type Footprints, getFootprints } from "../system/footprints/footprints.js";
import type { SatelliteSiteTerms } from "./satellite-source.js";
import type { BeamTerms, ServiceSource } from "./terms.js";

export interface FootprintSiteTerms extends SatelliteSiteTerms {
  /** Over the beam's whole band, after `operator.backoffDb`. */
  readonly eirpDbw: number;
  /** Undefined if the beam has no G/T. */
  readonly uplinkPath?: UplinkPath;
}

export interface FootprintSource extends ServiceSource {
  readonly footprints: Footprints;
  readonly weather: WeatherModel;
  createSiteTerms(beam: number, site: Site): FootprintSiteTerms;
  /** Returns the indices of all the beams whose contours contain `site`. */
  listCoveringBeams(site: Site): number[];
}

/** Returns the nominal uplink C/N. A saturation flux density sets it, spread over the beam's whole band. */
function computeNominalCnDb({ terminal }: Scenario, beam: FootprintBeam): number {
  const { sfdDbwM2, inputBackoffDb = 0, gOverT, bandwidthMhz } = beam;
  if (sfdDbwM2 === undefined || !gOverT) return terminal.nominalCnDb;
  const isotropicAreaDb = toDb(computeWavelengthM(terminal.uplinkFrequencyGhz) ** 2 / (4 * Math.PI));
  const cn0DbHz = sfdDbwM2 + isotropicAreaDb - inputBackoffDb + gOverT.peakDb + BOLTZMANN_DB;
  return cn0DbHz - toDb((1e6 * bandwidthMhz) / (1 + terminal.filterRolloff));
}

/**
 * Returns the tilt from the horizontal at `site` of a linear downlink and of its orthogonal uplink. If the sense is
 * unknown, both are horizontal, which fades most.
 */
function computeTiltsDeg(
  { polarization }: FootprintBeam,
  slotDeg: number,
  { lon, lat }: Site,
): [downlink: number, uplink: number] | undefined {
  if (polarization === "linear") return [0, 0];
  if (polarization !== "horizontal" && polarization !== "vertical") return undefined;
  const skewDeg =
    Math.abs(degrees(Math.atan(Math.sin(radians(lon - slotDeg)) / Math.tan(radians(lat))))) || 0;
  return polarization === "horizontal" ? [skewDeg, 90 - skewDeg] : [90 - skewDeg, skewDeg];
}

export function createFootprintSource(scenario: Scenario, weather: WeatherModel): FootprintSource {
  const { operator, link, antenna, satellite } = scenario;
  const footprints = getFootprints(scenario);
  const { slotDeg, beams } = footprints;
  const returnLink = createReturnLink(scenario);
  const minSinElevation = Math.sin(radians(satellite.minElevationDeg));
  const beamTerms = beams.map(
    (beam): BeamTerms => ({
      forwardMhz: beam.bandwidthMhz,
      pieceShares: [1],
      upstreamInterference: fromDb(-operator.forwardCiDb),
      // `operator.forwardCiDb` includes the cross-polar term.
      isCrossPolarized: false,
      return: beam.gOverT && {
        ...createReturnChannel(computeNominalCnDb(scenario, beam), operator.returnCiDb),
        bandwidthMhz: link.returnBandwidthMhz ?? beam.bandwidthMhz,
      },
      gatewayAvailability: operator.gatewayAvailabilityPercent / 100,
    }),
  );

  function createSiteTerms(index: number, site: Site): FootprintSiteTerms {
    const beam = beams[index];
    const sight = computeLineOfSight(slotDeg, site.lon, site.lat);
    const sightAtAltitude = computeLineOfSight(slotDeg, site.lon, site.lat, (site.altitudeM ?? 0) / 1000);
    const { rangeKm } = sightAtAltitude;
    const elevationDeg = Math.max(0, getElevationDeg(sightAtAltitude));
    const sky = weather.getSiteWeather(site, elevationDeg, true, computeTiltsDeg(beam, slotDeg, site));
    const eirpDbw = beam.eirp.getLevelDb(sight.u, sight.v) - operator.backoffDb;
    const lossDb = computeFreeSpaceLossDb(antenna.frequencyGhz, rangeKm) + sky.downlink.clearDb;
    const symbolRateBd = (1e6 * beam.bandwidthMhz) / (1 + link.filterRolloff);
    const forwardTerms = [{ cn: fromDb(eirpDbw - lossDb + BOLTZMANN_DB) / symbolRateBd, interference: [0] }];
    const uplinkPath = beam.gOverT && {
      gOverTDbK: beam.gOverT.getLevelDb(sight.u, sight.v),
      rangeKm,
      atmosphereLossDb: sky.uplink().clearDb,
    };
    return {
      site,
      sight,
      rangeKm,
      sky,
      eirpDbw,
      uplinkPath,
      climate: sky.climate,
      getForwardTerms: () => forwardTerms,
      unitCn0DbHz: uplinkPath && returnLink.computeCn0DbHz(0, uplinkPath),
      paths: sky.climate.source && { downlink: sky.downlink, uplink: uplinkPath && sky.uplink() },
      getWarnings: sky.warnings,
    };
  }

  return {
    footprints,
    weather,
    beamCount: beams.length,
    findBeam({ lon, lat }) {
      const { u, v, sinElevation } = computeLineOfSight(slotDeg, lon, lat);
      if (sinElevation < minSinElevation) return "not-visible";
      const beam = footprints.findBeam(u, v);
      return beam < 0 ? "no-beam" : beam;
    },
    listCoveringBeams({ lon, lat }) {
      const { u, v } = computeLineOfSight(slotDeg, lon, lat);
      return footprints.listBeams(u, v);
    },
    getBeamTerms: (beam) => beamTerms[beam],
    createSiteTerms,
  };
}

/** Loads the source of `scenario`, for callers that judge sites and need no cells. */
export async function loadFootprintSource(scenario: Scenario): Promise<FootprintSource> {
  return createFootprintSource(scenario, await loadWeatherModel(scenario, false));
}
