import * as z from "zod";
import { parseNumberList } from "../parse-values.js";
import { createIntegerSchema, createRangeSchema, customBeamsSchema, editSchema } from "../value-schemas.js";

/** Converts `input` to an array. The CLI passes sizes as text, such as "0.2,0.6", or as a single number. */
function toSizeList(input: readonly number[] | number | string): unknown {
  if (typeof input === "string") return parseNumberList(input, "layout.sizesDeg");
  return typeof input === "number" ? [input] : input;
}

export const layoutSchema = z.strictObject({
  grid: z
    .enum(["satellite", "ground", "h3"])
    .default("satellite")
    .describe("Where the hexagons are regular: as the satellite sees them, on the ground, or H3's."),
  spacing: createRangeSchema(0.3, 2)
    .optional()
    .describe("The distance between neighbouring beams, in beamwidths: √3/2 unless it is given in degrees."),
  spacingDeg: createRangeSchema(0.005, 20)
    .optional()
    .describe("The distance between neighbouring beams, in degrees."),
  rotationDeg: createRangeSchema(-360, 360).default(0).describe("Turns the lattice counter-clockwise."),
  offset: z
    .tuple([createRangeSchema(-1000, 1000), createRangeSchema(-1000, 1000)])
    .default([0, 0])
    .describe("Shifts the lattice east and north, in spacings."),
  coverage: createRangeSchema(0.01, 1)
    .default(1)
    .describe("The least useful beams are dropped while this share stays covered."),
  coverageOf: z
    .enum(["area", "people", "sites"])
    .default("area")
    .describe("What the coverage is a share of. Sites are the demand's places, whatever their size."),
  within: z
    .tuple([
      createRangeSchema(-180, 180),
      createRangeSchema(-90, 90),
      createRangeSchema(-180, 180),
      createRangeSchema(-90, 90),
    ])
    .optional()
    .describe("Serve only the part of the regions in this box: west, south, east, north."),
  sizesDeg: z
    .preprocess(toSizeList, z.array(createRangeSchema(0.02, 10)).min(1).max(6))
    .optional()
    .describe(
      "Beamwidths to mix, in place of the antenna's: the widest covers the area, and the others go where demand is dense.",
    ),
  maxBeams: createIntegerSchema(1, 10_000)
    .optional()
    .describe(
      "The maximum number of beams. Without sizes to mix, it chooses the narrowest equal beams that cover the area.",
    ),
  beams: customBeamsSchema
    .optional()
    .describe(
      "Your own beams, in place of a grid. Each needs a centre, and may have its own colour, width, power and spectrum.",
    ),
  edits: z
    .array(editSchema)
    .default([])
    .describe(
      "Changes to single beams: off, another aim, colour, width, power or band. Each names its beam by a place in its cell.",
    ),
});
