import { computeMeanCut, GridPattern, isGrid } from "../antenna/patterns/grid-pattern.js";
import { createS672Pattern } from "../antenna/patterns/s672.js";
import { chordToAngleRad, type Direction } from "../base/direction.js";
import { round } from "../base/numbers.js";
import { extendObject } from "../base/objects.js";
import { degrees, fromDb, radians, toDb } from "../base/units.js";
import { computeBoundingBox } from "../grid/path.js";
import { antennaMessages } from "../i18n/catalogs/engine/antenna.js";
import { planMessages } from "../i18n/catalogs/engine/plan.js";
import type { Message } from "../i18n/message.js";
import type { SynthesizedAntenna, SynthesizedBeam } from "./antennas/types.js";
import { type BeamShape, createIdealBeamFactory, EARTH_CHORD } from "./ideal-beams.js";
import type { BeamModel, Layout, ShapedLayout } from "./types.js";

/** Returns the maximum angle, as a chord, between any beam axis and any point of any cell. */
function computeMaxChord({ scenario, arrangement: { beams } }: Layout): number {
  const [minU, minV, maxU, maxV] = computeBoundingBox(
    beams.flatMap(({ cell: { axis, rim } }) => [[axis.u, axis.v], rim]),
  );
  return 1.03 * Math.hypot(maxU - minU, maxV - minV) + radians(scenario.satellite.pointingErrorDeg);
}

/** Yields a warning for each setting that `antenna.model` ignores. */
function* generateUnusedSettingWarnings({ scenario: { antenna }, arrangement }: Layout): Generator<Message> {
  const settingModels = [
    ["zones", "feeds", antenna.zones !== 1],
    ["reflectorsPerZone", "feeds", antenna.reflectorsPerZone !== undefined],
    ["elementPitchWavelengths", "array", antenna.elementPitchWavelengths !== undefined],
    ["pattern", "ideal", antenna.pattern !== "pedestal"],
  ] as const;
  for (const [key, model, isSet] of settingModels) {
    const isUsed = antenna.model === model || (antenna.model === "auto" && model !== "ideal");
    if (isSet && !isUsed) yield antennaMessages.onlyFor({ key: `antenna.${key}`, model });
  }
  if (antenna.model !== "ideal" && arrangement.beams.some(({ patternOverride }) => patternOverride))
    yield antennaMessages.ownPatternsUnused();
}

/** Yields the antenna warnings for `layout`, excluding those produced during synthesis. */
export function* generateAntennaWarnings(layout: Layout): Generator<Message> {
  const { scenario, antenna, arrangement } = layout;
  yield* generateUnusedSettingWarnings(layout);
  if (scenario.antenna.model !== "ideal") return;
  const [first, ...otherPatterns] = arrangement.beams.flatMap(({ patternOverride }) => patternOverride ?? []);
  if (first) {
    const angle = Math.min(
      ...[first, ...otherPatterns].map((grid) => computeMeanCut(grid).anglesDeg.at(-1) ?? 0),
    );
    if (degrees(chordToAngleRad(computeMaxChord(layout))) > angle)
      yield planMessages.patternEnds({ angle: round(angle, 2) });
    if (otherPatterns.length + 1 === arrangement.beams.length) return;
  }
  yield* antenna.warnings;
  if (antenna.solvedToDeg !== null && degrees(chordToAngleRad(computeMaxChord(layout))) > antenna.solvedToDeg)
    yield planMessages.patternEnds({ angle: round(antenna.solvedToDeg, 2) });
}

/**
 * Returns `beam` with its radial pattern replaced by the user's grid pattern, if any. A per-beam grid is used
 * unscaled.
 */
function withGridPattern({ scenario: { antenna: settings }, antenna }: Layout, beam: BeamModel): BeamModel {
  const { axis, widthDeg, patternOverride, pattern } = beam;
  if (patternOverride) {
    const gainDbi = patternOverride.peakGainDbi ?? toDb(beam.peakGain);
    const envelope = createS672Pattern(widthDeg, settings.sideLobeDb, gainDbi);
    const gridPattern = new GridPattern(patternOverride, axis, 1, envelope, settings.xpdDb);
    return { ...beam, pattern: gridPattern, peakGain: fromDb(gainDbi) };
  }
  if (!isGrid(settings.pattern) || pattern.kind !== "radial") return beam;
  // Beyond the grid's largest complete circle, the antenna's radial pattern is the envelope.
  return {
    ...beam,
    pattern: new GridPattern(settings.pattern, axis, pattern.widening, antenna.pattern, settings.xpdDb),
  };
}

/**
 * Builds the beam models of the ideal antenna. `coversEarth` extends the patterns beyond the cells, as needed for
 * another satellite's terminals. That is more expensive for narrow beams over a small area.
 */
export async function buildIdealBeamModels(layout: Layout, coversEarth: boolean): Promise<ShapedLayout> {
  const { beams } = layout.arrangement;
  const createShape = await createIdealBeamFactory(
    layout.scenario.antenna,
    beams.map(({ widthDeg }) => widthDeg),
    Math.max(computeMaxChord(layout), coversEarth ? EARTH_CHORD : 0),
  );
  const shaped = beams.map((beam) =>
    withGridPattern(layout, Object.assign(createShape(beam.cell.axis, beam.widthDeg), beam)),
  );
  return extendObject(layout, { beams: shaped, warnings: [] });
}

export function toBeamShape(
  beam: SynthesizedBeam,
  axis: Direction,
  widthDeg: number,
): SynthesizedBeam & BeamShape {
  // A horn's scan loss widens its beam. An array's scan loss comes from the element pattern, and does not.
  const widening = beam.horn ? 10 ** (beam.scanLossDb / 20) : 1;
  return extendObject(beam, { axis, widthRad: radians(widthDeg), widening });
}

export function toBeamModels({ arrangement }: Layout, beams: readonly SynthesizedBeam[]): BeamModel[] {
  return arrangement.beams.map((beam, i) =>
    extendObject(beam, toBeamShape(beams[i], beam.cell.axis, beam.widthDeg)),
  );
}

/** Builds the beam models of a feed or array antenna. Their patterns are valid over the entire Earth. */
export function buildRealBeamModels(
  layout: Layout,
  { beams, summary, warnings }: SynthesizedAntenna,
): ShapedLayout {
  return { ...layout, beams: toBeamModels(layout, beams), realAntenna: summary, warnings };
}
