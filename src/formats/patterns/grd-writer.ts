import { buildAntenna } from "../../antenna/antenna.js";
import { createDirection } from "../../base/direction.js";
import { InputError } from "../../base/input-error.js";
import type { RunOptions } from "../../base/progress.js";
import { radians } from "../../base/units.js";
import { gridMessages } from "../../i18n/catalogs/inputs/grids.js";
import { resolveScenario } from "../../scenario/resolve.js";
import type { ScenarioInput } from "../../scenario/schema.js";
import { assertNoFootprints } from "../../scenario/sections/operator.js";
import { requiresBeamLayout } from "../../study/describe-antenna.js";
import { createIdealBeamFactory } from "../../system/ideal-beams.js";
import type { BeamGain } from "../../system/types.js";

/** Maximum total point count over all sets of a file. */
export const MAX_GRID_POINTS = 2_000_000;
export const AXES_LINE = "AXES: u is east, v is north, and the origin is the point under the satellite";

/** A beam's field on a square (u, v) grid. */
export interface GrdBeam {
  readonly center: { readonly u: number; readonly v: number };
  readonly step: number;
  /** Number of steps from the center to an edge. */
  readonly halfSteps: number;
  /**
   * Returns the real and imaginary parts of the co-polar and cross-polar fields, scaled so that squared magnitude is
   * isotropic gain.
   */
  computeComplexField(u: number, v: number): readonly number[];
}

function formatNumberLine(numbers: readonly number[], digits: number): string {
  // Fortran exponents have at least two digits.
  const formatExponential = (value: number) =>
    value
      .toExponential(digits)
      .replace(/e(?<sign>[-+])(?<digit>\d)$/, "e$<sign>0$<digit>")
      .toUpperCase();
  return ` ${numbers.map(formatExponential).join(" ")}`;
}

/**
 * Serializes `beams` as a GRASP grid with one set per beam, using IGRID 1 (u, v) and ICOMP 3 (co-polar and
 * cross-polar).
 */
export function toGrd(beams: readonly GrdBeam[], frequencyGhz: number, title: string): string {
  const sets = beams.map(({ center, step, halfSteps, computeComplexField }) => {
    const [west, south, size] = [center.u - halfSteps * step, center.v - halfSteps * step, 2 * halfSteps + 1];
    const lines = [
      formatNumberLine([west, south, center.u + halfSteps * step, center.v + halfSteps * step], 10),
      ` ${size} ${size} 0`,
    ];
    for (let row = 0; row < size; row++)
      for (let column = 0; column < size; column++)
        lines.push(formatNumberLine(computeComplexField(west + column * step, south + row * step), 5));
    return lines.join("\n");
  });
  return [
    "VERSION: Spotbeam",
    "Field data in grid",
    `SOURCE_FIELD_NAME: ${title.replace(/\s+/g, " ")}`,
    AXES_LINE,
    "FREQUENCIES [GHz]:",
    formatNumberLine([frequencyGhz], 10),
    "++++",
    "1",
    ` ${beams.length} 3 2 1`,
    ...beams.map(() => " 0 0"),
    ...sets,
    "",
  ].join("\n");
}

/** Steps per beamwidth and from the axis to an edge: ±6 beamwidths for a single beam, ±4.4 per beam for several. */
const FINE_SAMPLING = { stepsPerBeamwidth: 10, halfSteps: 60 };
const COARSE_SAMPLING = { stepsPerBeamwidth: 5, halfSteps: 22 };
/** Maximum half-extent in direction cosines, so that the grid's corners are real directions. */
const MAX_HALF_EXTENT = 0.5;

/**
 * Returns the field at (`u`, `v`) relative to the on-axis field. For a circular pattern it is real and alternates
 * sign between lobes.
 */
function computeRelativeField({ pattern, axis }: BeamGain, u: number, v: number): readonly number[] {
  if (pattern.kind === "planar")
    return pattern.computeComplexField?.(u, v) ?? [Math.sqrt(pattern.computeGain(u, v)), 0, 0, 0];
  const { gains, stepsPerChord } = pattern.table;
  const chord = Math.hypot(u - axis.u, v - axis.v, Math.sqrt(1 - u * u - v * v) - axis.w);
  const fractionalIndex = Math.min(gains.length - 2, (chord * stepsPerChord) / pattern.widening);
  const lowerIndex = Math.floor(fractionalIndex);
  return [
    gains[lowerIndex] + (fractionalIndex - lowerIndex) * (gains[lowerIndex + 1] - gains[lowerIndex]),
    0,
    0,
    0,
  ];
}

function toGrdBeam(
  beam: BeamGain,
  { stepsPerBeamwidth: perBeamwidth, halfSteps }: typeof FINE_SAMPLING,
): GrdBeam {
  const voltage = Math.sqrt(beam.peakGain);
  return {
    center: beam.axis,
    step: Math.min(beam.widthRad / perBeamwidth, MAX_HALF_EXTENT / halfSteps),
    halfSteps,
    computeComplexField: (u, v) => computeRelativeField(beam, u, v).map((component) => voltage * component),
  };
}

/**
 * Returns a GRASP `.grd` for one `beam` of a plan, or one set per beam for `"all"`. Without `beam`, returns the ideal
 * antenna's pattern centered on the origin, or a real antenna's beam nearest to a boresight.
 */
export async function antennaGrid(
  input: ScenarioInput = {},
  beam?: number | "all",
  runOptions: RunOptions = {},
): Promise<string> {
  assertNoFootprints(input, "antennaGrid");
  const scenario = resolveScenario(input);
  const { frequencyGhz, model } = scenario.antenna;
  if (beam === undefined && !requiresBeamLayout(scenario)) {
    const { beamwidthDeg } = await buildAntenna(scenario.antenna);
    const extentRad =
      (1.5 * FINE_SAMPLING.halfSteps * radians(beamwidthDeg)) / FINE_SAMPLING.stepsPerBeamwidth;
    const createBeamGain = await createIdealBeamFactory(scenario.antenna, [beamwidthDeg], extentRad);
    return toGrd(
      [toGrdBeam(createBeamGain(createDirection(0, 0), beamwidthDeg), FINE_SAMPLING)],
      frequencyGhz,
      "ideal",
    );
  }
  const { selectAntennaBeams } = await import("../../study/antenna/planned-antenna.js");
  const { layout, indices } = await selectAntennaBeams(
    scenario,
    beam === "all" ? undefined : beam,
    runOptions,
  );
  const [first] = indices;
  if (beam !== "all")
    return toGrd(
      [toGrdBeam(layout.beams[first], FINE_SAMPLING)],
      frequencyGhz,
      `${model}, beam ${first + 1}`,
    );
  const pointCount = layout.beams.length * (2 * COARSE_SAMPLING.halfSteps + 1) ** 2;
  if (pointCount > MAX_GRID_POINTS) {
    const maxBeams = Math.floor(MAX_GRID_POINTS / (pointCount / layout.beams.length));
    throw new InputError(gridMessages.tooManyToWrite({ beams: layout.beams.length, max: maxBeams }));
  }
  return toGrd(
    layout.beams.map((model) => toGrdBeam(model, COARSE_SAMPLING)),
    frequencyGhz,
    `${model}, every beam`,
  );
}
