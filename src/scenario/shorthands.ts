import type { FixedHelpKey } from "../i18n/catalogs/help.js";

/** A CLI flag that sets one scenario key. */
export interface Shorthand {
  /** Flag and placeholder, such as `--slot <longitude>`. */
  readonly flag: string;
  readonly key: string;
  readonly helpKey: FixedHelpKey;
}

export function createShorthands(
  rows: readonly (readonly [flag: string, key: string, FixedHelpKey])[],
): Shorthand[] {
  return rows.map(([flag, key, helpKey]) => ({ flag, key, helpKey }));
}

export const SHORTHANDS: readonly Shorthand[] = createShorthands([
  ["--slot <longitude>", "satellite.longitudeDeg", "slot"],
  ["--min-elevation <deg>", "satellite.minElevationDeg", "minElevation"],
  ["--pointing-error <deg>", "satellite.pointingErrorDeg", "pointingError"],
  ["--antenna <model>", "antenna.model", "antenna"],
  ["--zones <count|auto>", "antenna.zones", "zones"],
  ["--frequency <GHz>", "antenna.frequencyGhz", "frequency"],
  ["--beamwidth <deg>", "antenna.beamwidthDeg", "beamwidth"],
  ["--diameter <m>", "antenna.diameterM", "diameter"],
  ["--pattern <name|file>", "antenna.pattern", "pattern"],
  ["--rolloff <n>", "antenna.rolloff", "rolloff"],
  ["--edge-taper <dB>", "antenna.edgeTaperDb", "edgeTaper"],
  ["--grid <name>", "layout.grid", "grid"],
  ["--spacing <beamwidths>", "layout.spacing", "spacing"],
  ["--beams <file>", "layout.beams", "beams"],
  ["--reuse <scheme>", "reuse", "reuse"],
  ["--interferers <count|all>", "interference.interferers", "interferers"],
  ["--power <W>", "link.totalPowerW", "power"],
  ["--bandwidth <MHz>", "link.bandwidthMhz", "bandwidth"],
  ["--dish <m>", "terminal.diameterM", "dish"],
  ["--buc <W>", "terminal.powerW", "buc"],
  ["--kits <standard|file>", "terminal.kits", "kits"],
  ["--committed <Mb/s>", "demand.committedMbps", "committed"],
  ["--contention <ratio>", "demand.contention", "contention"],
  ["--footprint-band <MHz>", "operator.bandwidthMhz", "footprintBand"],
  ["--demand <file>", "demand.sites", "demand"],
  ["--availability <percent>", "rain.availabilityPercent", "availability"],
  ["--link <model>", "link.model", "link"],
  ["--rain-rate <mm/h>", "rain.rateMmH", "rainRate"],
  ["--climate <name>", "rain.climate", "climate"],
  ["--rain-map <file>", "rain.rateMap", "rainMap"],
  ["--rain-height-map <file>", "rain.heightMap", "rainHeightMap"],
  ["--allocate <mode>", "allocation.mode", "allocate"],
  ["--sizes <degrees>", "layout.sizesDeg", "sizes"],
  ["--max-beams <count>", "layout.maxBeams", "maxBeams"],
]);

/** For commands that define their own `--max-beams` option. */
export const SHORTHANDS_WITHOUT_MAX_BEAMS = SHORTHANDS.filter(({ key }) => key !== "layout.maxBeams");

/** For commands that require a single fixed beamwidth. */
export const FIXED_BEAMWIDTH_SHORTHANDS = SHORTHANDS_WITHOUT_MAX_BEAMS.filter(
  ({ key }) => key !== "layout.sizesDeg",
);
