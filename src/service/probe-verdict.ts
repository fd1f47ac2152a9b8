import { createWeakCache } from "../base/cache.js";
import { round } from "../base/numbers.js";
import type { Site } from "../base/site.js";
import { wrapLongitude } from "../base/units.js";
import type { Kit } from "../link/kits.js";
import type { SiteWeather } from "../link/weather.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import type { Climate, ClimateSource } from "../propagation/climate.js";
import { judgeBeam, type KitPolicy, replaceSpectrum } from "./beam-verdict.js";
import { describeVerdicts, type ServiceResult, type SiteVerdict } from "./evaluate-service.js";
import { createCorrelationSum } from "./rain-correlation.js";
import type { ServiceSource, SiteTerms } from "./terms.js";
import { createVerdictModel, type Spectrum, type VerdictSettings } from "./verdict.js";

/** Climate and atmospheric losses at a probed location. */
export interface ProbeWeather {
  /** `source` is the origin of the rain rate. Both are null if the rate is unknown. */
  readonly climate: {
    readonly source: ClimateSource | null;
    readonly rainRateMmH: number | null;
    readonly altitudeM: number;
  };
  /** Downlink losses at the target availability. `totalDb` includes rain. Null below the horizon. */
  readonly atmosphere: {
    readonly gasDb: number;
    readonly cloudDb: number;
    readonly scintillationDb: number;
    readonly totalDb: number;
  } | null;
}

export interface ProbeVerdict extends SiteVerdict {
  readonly passes: boolean;
}

export function describeProbeWeather(
  { weather }: Pick<SatelliteContext, "weather">,
  { source, rateMmH, altitudeKm }: Climate,
  sky?: SiteWeather,
): ProbeWeather {
  const losses = sky && (sky.fade ?? sky.downlink.at(weather.percent));
  return {
    climate: { source, rainRateMmH: source && round(rateMmH, 3), altitudeM: round(altitudeKm * 1000, 1) },
    atmosphere: losses
      ? {
          gasDb: round(losses.gasDb, 4),
          cloudDb: round(losses.cloudDb, 4),
          scintillationDb: round(losses.scintillationDb, 4),
          totalDb: round(losses.totalDb, 4),
        }
      : null,
  };
}

/** The properties of a site that affect its verdict. */
const VERDICT_KEYS = [
  "population",
  "committedMbps",
  "committedReturnMbps",
  "dishM",
  "bucW",
  "altitudeM",
  "rainRateMmH",
  "rainHeightKm",
] as const;

/** A probed location, completed with the properties of the plan's site that stands there. */
export interface ResolvedProbe {
  readonly site: Site;
  /** The index of that site among the plan's. */
  readonly siteIndex?: number;
  /** Whether the probe overrides one of its properties. */
  readonly isModified?: boolean;
}

export interface ProbeJudge {
  resolveProbe(location: Site): ResolvedProbe;
  /** A plan's site keeps its verdict. Any other location is one more site on `beam`, whose other kits are fixed. */
  judgeProbe(probe: ResolvedProbe, beam: number, terms: SiteTerms): { verdict: SiteVerdict; kit: Kit };
}

interface OtherSites {
  /** The mean correlation of rain between the probe and its beam's sites, itself included. */
  readonly correlation: number;
  readonly otherSpectrum?: Spectrum;
  readonly boundSpectra?: readonly Spectrum[];
}

const NO_OTHER_SITES: OtherSites = { correlation: 1 };

const toLocationKey = ({ lat, lon }: Site) => `${round(lat, 7)} ${round(wrapLongitude(lon), 7)}`;

const locationIndexCache = createWeakCache<readonly Site[], Map<string, number[]>>();

function indexByLocation(sites: readonly Site[]): Map<string, number[]> {
  const indicesByLocation = new Map<string, number[]>();
  for (const [index, site] of sites.entries()) {
    const key = toLocationKey(site);
    indicesByLocation.get(key)?.push(index) ?? indicesByLocation.set(key, [index]);
  }
  return indicesByLocation;
}

/** Creates the judge of probes on `source`. `service` is the result for `planSites`, if the plan judges sites. */
export function createProbeJudge(
  source: ServiceSource,
  settings: VerdictSettings,
  planSites: readonly Site[],
  service?: ServiceResult,
  policy?: KitPolicy,
): ProbeJudge {
  const model = createVerdictModel(settings);
  const indicesByLocation = service && locationIndexCache(planSites, () => indexByLocation(planSites));
  const correlationSums: ((location: Site) => number)[] = [];
  const { committedMbps } = settings.demand;

  function resolveProbe(location: Site): ResolvedProbe {
    const colocated = indicesByLocation?.get(toLocationKey(location));
    if (!colocated)
      return {
        site:
          committedMbps === undefined
            ? location
            : { ...location, committedMbps: location.committedMbps ?? committedMbps },
      };
    const givenKeys = VERDICT_KEYS.filter((key) => location[key] !== undefined);
    const matches = colocated.filter((i) => givenKeys.every((key) => planSites[i][key] === location[key]));
    const siteIndex =
      matches.find((i) => planSites[i].id === location.id && planSites[i].name === location.name) ??
      matches[0] ??
      colocated[0];
    const overrides = Object.fromEntries(givenKeys.map((key) => [key, location[key]]));
    return { site: { ...planSites[siteIndex], ...overrides }, siteIndex, isModified: matches.length === 0 };
  }

  /** Returns the load of the plan's sites on `beam`, other than the one at `siteIndex`, as `site` finds it. */
  function describeOtherSites(site: Site, beam: number, siteIndex?: number): OtherSites {
    const usage = service?.usage[beam];
    if (!usage) return NO_OTHER_SITES;
    const { siteIndices, siteSpectra } = usage;
    const replaced = siteIndex === undefined ? undefined : siteSpectra[siteIndices.indexOf(siteIndex)];
    const removeReplaced = (spectrum: Spectrum) =>
      replaced ? replaceSpectrum(spectrum, replaced) : spectrum;
    correlationSums[beam] ??= createCorrelationSum(siteIndices.map((i) => planSites[i]));
    const addedCount = replaced ? 0 : 1;
    return {
      correlation: (correlationSums[beam](site) + addedCount) / (siteIndices.length + addedCount),
      otherSpectrum: removeReplaced(usage.spectrum),
      boundSpectra: usage.boundSpectra.map(removeReplaced),
    };
  }

  function judgeProbe({ site, siteIndex, isModified }: ResolvedProbe, beam: number, terms: SiteTerms) {
    const saved = siteIndex === undefined || isModified ? undefined : service?.sites[siteIndex];
    const savedKit = saved && model.listKits(site).find(({ name }) => name === saved.kit);
    if (saved && savedKit) return { verdict: saved, kit: savedKit };

    const { correlation, otherSpectrum, boundSpectra } = describeOtherSites(site, beam, siteIndex);
    const problem = {
      model,
      beam: source.getBeamTerms(beam),
      sites: [terms],
      correlations: [correlation],
      policy,
      otherSpectrum,
    };
    const beamVerdict = judgeBeam(problem);
    const verdict = describeVerdicts(problem, beamVerdict, boundSpectra).verdicts[0];
    return { verdict, kit: beamVerdict.assignments[0].kit };
  }

  return { resolveProbe, judgeProbe };
}
