import type { PlanarPattern } from "../../antenna/patterns/pattern.js";
import type { Direction } from "../../base/direction.js";
import type { Message } from "../../i18n/message.js";

/** Specification of one beam for antenna synthesis. */
export interface BeamRequest {
  readonly axis: Direction;
  readonly widthDeg: number;
  /** Zero-based. */
  readonly color: number;
}

/** Feed horn of a beam. */
export interface Horn {
  /** Zero-based index among all reflectors of the satellite. */
  readonly reflector: number;
  readonly diameterWavelengths: number;
  readonly taperDb: number;
}

/** One beam as produced by a physical antenna. */
export interface SynthesizedBeam {
  readonly pattern: PlanarPattern;
  /** On-axis gain relative to isotropic. */
  readonly peakGain: number;
  readonly scanLossDb: number;
  /** Zero-based. */
  readonly zone?: number;
  readonly horn?: Horn;
}

/** Summary of a plan's antenna. Fields that do not apply to the model are null. */
export interface AntennaSummary {
  /** The resolved model, never `auto`. */
  readonly model: "ideal" | "feeds" | "array";
  /** With `feeds`, the taper of the smallest horn. Null for a pattern without taper. */
  readonly edgeTaperDb: number | null;
  /** Whether horns with the requested taper fit without overlap. An ideal lattice assumes one reflector per color. */
  readonly hornsFit: boolean | null;
  readonly reflectors: number | null;
  /** Element count of the entire array. */
  readonly elements: number | null;
  readonly elementPitchWavelengths: number | null;
  /** Diameter of the smallest horn. */
  readonly hornDiameterM: number | null;
  /** Maximum on-axis gain loss of any beam, relative to a beam on the boresight. */
  readonly maxScanLossDb: number;
  /** Boresight and beam count of each reflector set, or of the array. */
  readonly zones: readonly { readonly boresight: readonly [u: number, v: number]; readonly beams: number }[];
  /** Reason for the model or zone count, if `auto` selected it. */
  readonly choice?: Message;
}

export interface SynthesizedAntenna {
  readonly beams: readonly SynthesizedBeam[];
  readonly summary: AntennaSummary;
  readonly warnings: readonly Message[];
}
