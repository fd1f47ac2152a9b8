import * as z from "zod";
import {
  createIntegerSchema,
  createMagnitudeSchema,
  createRangeSchema,
  patternCutSchema,
  patternGridSchema,
} from "../value-schemas.js";

export const antennaSchema = z.strictObject({
  model: z
    .enum(["ideal", "feeds", "array", "auto"])
    .default("ideal")
    .describe(
      "Ideal round beams, a solved horn for each beam, or a direct radiating array. auto is feeds where they hold the C/I target over 95 % of the served area, and otherwise array.",
    ),
  frequencyGhz: createRangeSchema(1, 100).default(20).describe("The downlink frequency."),
  beamwidthDeg: createRangeSchema(0.02, 20)
    .optional()
    .describe("The nominal half-power beamwidth: 0.32 unless the diameter or a pattern file is given."),
  diameterM: createRangeSchema(0.05, 100)
    .optional()
    .describe("The reflector's diameter, in place of the beamwidth: D = 70 λ / θ3."),
  pattern: z
    .union([z.enum(["pedestal", "gaussian", "s672", "reflector"]), patternCutSchema, patternGridSchema])
    .default("pedestal")
    .describe("The ideal antenna's pattern: a name, a table of gain against angle, or a grid in (u, v)."),
  rolloff: createIntegerSchema(0, 4)
    .default(2)
    .describe("The pedestal pattern's roll-off n. 0 is the uniform aperture."),
  edgeTaperDb: createMagnitudeSchema(40)
    .default(12.39)
    .describe("The illumination at the rim below the centre's, with either sign."),
  sideLobeDb: z
    .literal([-20, -25, -30])
    .default(-25)
    .describe("The near side-lobe level of the S.672 envelope."),
  efficiency: createRangeSchema(0.05, 1)
    .default(0.65)
    .describe("The aperture efficiency, which sets the peak gain."),
  focalRatio: createRangeSchema(0.4, 5).default(1).describe("The focal length over the diameter, F/D."),
  clearanceRatio: createRangeSchema(0, 1)
    .default(0.125)
    .describe("The lower rim's distance from the paraboloid's axis over the diameter, h/D."),
  xpdDb: createRangeSchema(0, 100)
    .default(27.25)
    .describe("The satellite's cross-polar discrimination. The reflector pattern uses the solver's."),
  zones: z
    .union([createIntegerSchema(1, 64), z.literal("auto")])
    .default(1)
    .describe(
      "The groups of feeds that have separately aimed reflectors. auto is the fewest that hold the C/I target.",
    ),
  reflectorsPerZone: createIntegerSchema(1, 49)
    .optional()
    .describe("The reflectors that share a zone's feeds of one beamwidth: one per colour unless given."),
  elementPitchWavelengths: createRangeSchema(0.5, 20)
    .optional()
    .describe(
      "The distance between an array's elements: unless given, the largest with no grating lobe on the Earth.",
    ),
});
