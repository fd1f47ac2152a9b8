import type { Site } from "../base/site.js";
import { weatherMessages } from "../i18n/catalogs/engine/weather.js";
import type { Message } from "../i18n/message.js";
import type { Climate, ClimateSettings } from "../propagation/climate.js";
import { type LoadedClimateModel, loadClimate } from "../propagation/load-climate.js";
import {
  type Attenuation,
  createFixedSlantPath,
  createSlantPath,
  type SlantPath,
} from "../propagation/slant-path.js";
import {
  getAtmosphereRangeWarnings,
  getFixedLossWarnings,
  getRainRangeWarnings,
  toUnavailabilityPercent,
} from "../propagation/validity-ranges.js";
import type { Dish } from "./terminal-pattern.js";

/** The subset of `Scenario` that the weather model uses. */
interface WeatherSettings {
  readonly antenna: { readonly frequencyGhz: number };
  readonly terminal: Dish & { readonly uplinkFrequencyGhz: number };
  readonly link: {
    readonly model: "downlink" | "end-to-end";
    readonly atmosphere: "fixed" | "itu";
    readonly zenithLossDb: number;
  };
  readonly demand?: { readonly sites?: readonly Site[] };
  readonly operator?: { readonly beams?: unknown };
  readonly rain: ClimateSettings & { readonly availabilityPercent: number };
}

type Tilts = readonly [downlink: number, uplink: number];

/** The propagation conditions between one terminal and the satellite. */
export interface SiteWeather {
  readonly climate: Climate;
  readonly downlink: SlantPath;
  /** The downlink fade at the configured availability. Null if no rain rate is known. */
  readonly fade: Attenuation | null;
  /** Returns the return-link path, which is computed on demand. */
  uplink(): SlantPath;
  warnings(): Message[];
}

/** A scenario's climate and atmosphere model for user terminals. */
export interface WeatherModel {
  readonly climate: LoadedClimateModel;
  /** Whether the location-dependent ITU atmosphere model is used. */
  readonly isItu: boolean;
  /** The unavailability, as a percentage of the year. */
  readonly percent: number;
  /**
   * `isStation` is false for a point that represents an area: see `ClimateModel`. `elevationDeg` must be at least 0.
   * `tiltsDeg` is given for linear polarisations.
   */
  getSiteWeather(site: Site, elevationDeg: number, isStation?: boolean, tiltsDeg?: Tilts): SiteWeather;
  /** The warnings that apply at every location. */
  readonly warnings: readonly Message[];
}

/**
 * Loads the weather model. `crossPolarized` is true if both polarisations are in use, which enables the range
 * warnings of the depolarisation method.
 */
export async function loadWeatherModel(
  settings: WeatherSettings,
  crossPolarized: boolean,
): Promise<WeatherModel> {
  const { antenna, terminal, link, rain } = settings;
  const { availabilityPercent } = rain;
  const model = await loadClimate(rain);
  await model.prepareSites(settings.demand?.sites ?? []);
  const hasUplink = link.model === "end-to-end" || settings.operator?.beams !== undefined;
  const isItu = hasUplink || link.atmosphere === "itu";
  const percent = toUnavailabilityPercent(availabilityPercent);
  const frequenciesGhz = [antenna.frequencyGhz, ...(hasUplink ? [terminal.uplinkFrequencyGhz] : [])];

  function createPath(climate: Climate, frequencyGhz: number, elevationDeg: number, tiltDeg?: number) {
    const path = { frequencyGhz, elevationDeg, dish: terminal, tiltDeg };
    return isItu ? createSlantPath(climate, path) : createFixedSlantPath(climate, path, link.zenithLossDb);
  }

  function getWarnings(site: Site, climate: Climate, elevationDeg: number): Message[] {
    const warnings = model.getWarnings(site, climate);
    for (const frequencyGhz of frequenciesGhz) {
      if (climate.source)
        warnings.push(
          ...getRainRangeWarnings({ frequencyGhz, elevationDeg, availabilityPercent, crossPolarized }),
        );
      if (isItu) warnings.push(...getAtmosphereRangeWarnings(frequencyGhz, elevationDeg));
    }
    return warnings;
  }

  function getSiteWeather(site: Site, elevationDeg: number, isStation = true, tiltsDeg?: Tilts): SiteWeather {
    const climate = model.at(site, isStation);
    let uplink: SlantPath | undefined;
    const downlink = createPath(climate, antenna.frequencyGhz, elevationDeg, tiltsDeg?.[0]);
    return {
      climate,
      downlink,
      fade: climate.source && downlink.at(percent),
      uplink() {
        uplink ??= createPath(climate, terminal.uplinkFrequencyGhz, elevationDeg, tiltsDeg?.[1]);
        return uplink;
      },
      warnings: () => getWarnings(site, climate, elevationDeg),
    };
  }

  const ituWarnings = rain.climate === "estimate" ? [] : [weatherMessages.standardAtmosphere()];
  const warnings = isItu ? ituWarnings : getFixedLossWarnings(antenna.frequencyGhz, link.zenithLossDb);
  return { climate: model, isItu, percent, getSiteWeather, warnings };
}
