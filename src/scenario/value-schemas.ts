import type { GeoJSON } from "geojson";
import * as z from "zod";
import { InputError } from "../base/input-error.js";
import { round } from "../base/numbers.js";
import { parseAngleDeg, wrapLongitude } from "../base/units.js";
import { parseReuse } from "../grid/reuse.js";
import { scenarioMessages as messages } from "../i18n/catalogs/inputs/scenario.js";
import type { Message } from "../i18n/message.js";

/** Serialises `requirement` as JSON, because a Zod issue stores only a string message. */
export function serializeRequirement(requirement: Message): string {
  return JSON.stringify(requirement);
}

const serializeTypeRequirement = (kind: Message) => serializeRequirement(messages.mustBe({ kind }));

export function createRangeSchema(low: number, high: number) {
  const error = serializeTypeRequirement(messages.numberInRange({ low, high }));
  return z.number({ error }).check(z.gte(low, { error }), z.lte(high, { error }));
}

export function createIntegerSchema(low: number, high: number) {
  const error = serializeTypeRequirement(messages.wholeInRange({ low, high }));
  return z.int({ error }).check(z.gte(low, { error }), z.lte(high, { error }));
}

/** Returns a schema that accepts values from `-max` to `max` and stores the absolute value. */
export function createMagnitudeSchema(max: number) {
  return createRangeSchema(-max, max).overwrite(Math.abs);
}

export const slotSchema = z.union([z.number(), z.string()]).transform((value, context): number | "auto" => {
  if (value === "auto") return value;
  const longitudeDeg = typeof value === "number" ? value : parseAngleDeg(value, "lon");
  if (longitudeDeg !== null && Math.abs(longitudeDeg) <= 360) return round(wrapLongitude(longitudeDeg), 9);
  context.addIssue({ code: "custom", message: serializeTypeRequirement(messages.longitude()) });
  return z.NEVER;
});

export const reuseSchema = z.union([z.string(), z.number()]).transform((value, context) => {
  try {
    return parseReuse(value).name;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    context.addIssue({ code: "custom", message: error.message, params: { reason: error.reason } });
    return z.NEVER;
  }
});

/** Any GeoJSON object. The region's name is its `name`, or a Feature's `name` property. */
export type InlineRegion = GeoJSON & { name?: string };

// The geometry is validated by the region reader, whose errors name the feature.
export const geoJsonSchema = z.looseObject({ type: z.string() }) as unknown as z.ZodType<
  InlineRegion,
  InlineRegion
>;

const positionShape = { lat: createRangeSchema(-90, 90), lon: createRangeSchema(-360, 360) };

/** Per-beam overrides. */
const beamOverrideShape = {
  color: createIntegerSchema(1, 49).optional(),
  beamwidthDeg: createRangeSchema(0.02, 20).optional(),
  powerW: createRangeSchema(1e-9, 1e7).optional(),
  bandwidthMhz: createRangeSchema(1e-4, 40_000).optional(),
};

/** Maximum number of channels or time slots per polarisation. */
export const MAX_BLOCK_COUNT = 256;
const blocksSchema = z
  .array(createIntegerSchema(1, 2 * MAX_BLOCK_COUNT))
  .min(1)
  .max(2 * MAX_BLOCK_COUNT);

export const siteSchema = z.strictObject({
  id: z.string().optional(),
  name: z.string().optional(),
  ...positionShape,
  ...beamOverrideShape,
  channels: blocksSchema.optional(),
  timeSlots: blocksSchema.optional(),
  population: createRangeSchema(0, 1e10).optional(),
  committedMbps: createRangeSchema(0, 1e6).optional(),
  committedReturnMbps: createRangeSchema(0, 1e6).optional(),
  dishM: createRangeSchema(0.1, 20).optional(),
  bucW: createRangeSchema(0.01, 1000).optional(),
  altitudeM: createRangeSchema(-500, 9000).optional(),
  rainRateMmH: createRangeSchema(0, 300).optional(),
  rainHeightKm: createRangeSchema(0, 10).optional(),
  attributes: z.record(z.string(), z.string()).optional(),
});

export const sitesSchema = z.array(siteSchema).min(1).max(1_000_000);

export const editSchema = z.strictObject({
  ...positionShape,
  off: z.boolean().optional(),
  ...beamOverrideShape,
  channels: blocksSchema.optional(),
  aimAt: z
    .strictObject(positionShape)
    .optional()
    .describe("Aims the beam here. The other cells stay as they are."),
  moveTo: z
    .strictObject(positionShape)
    .optional()
    .describe("Aims the beam here, and cuts every cell again about the nearest axis."),
});

export const patternCutSchema = z
  .strictObject({
    name: z.string().optional(),
    anglesDeg: z.array(createRangeSchema(0, 180)).min(3).describe("Off-axis angles, rising from 0."),
    gainsDb: z
      .array(createRangeSchema(-400, 100))
      .min(3)
      .describe("The gain at each angle, relative to the peak."),
    peakGainDbi: createRangeSchema(0, 100).optional(),
  })
  .refine(
    ({ anglesDeg, gainsDb }) => anglesDeg.length === gainsDb.length,
    serializeRequirement(messages.gainForEachAngle()),
  )
  .refine(
    ({ anglesDeg }) => anglesDeg.every((angle, i) => (i === 0 ? angle === 0 : angle > anglesDeg[i - 1])),
    serializeRequirement(messages.risingAngles()),
  );

const fieldComponentsSchema = z.array(createRangeSchema(-1000, 1000).nullable()).min(18).max(4_000_000);

export const patternGridSchema = z
  .strictObject({
    name: z.string().optional(),
    westU: createRangeSchema(-1, 0).describe("The first column, in direction cosines from the beam's axis."),
    southV: createRangeSchema(-1, 0).describe("The first row, likewise."),
    step: createRangeSchema(1e-6, 0.2),
    columns: createIntegerSchema(3, 2000),
    co: fieldComponentsSchema.describe(
      "The field in rows from the south. Real and imaginary parts alternate; null is unknown.",
    ),
    cross: fieldComponentsSchema.optional(),
    peakGainDbi: createRangeSchema(0, 100).optional(),
  })
  .refine(({ co, columns }) => co.length % (2 * columns) === 0, serializeRequirement(messages.wholeRows()))
  .refine(({ co, cross = co }) => cross.length === co.length, serializeRequirement(messages.wholeRows()));

/** User-defined beams: sites with an optional pattern. */
export const customBeamsSchema = z
  .array(siteSchema.extend({ pattern: patternGridSchema.optional() }))
  .min(1)
  .max(1_000_000);

/** Row-major grid: rows run south to north, and columns west to east. */
export const rainMapSchema = z
  .strictObject({
    westDeg: createRangeSchema(-360, 360),
    southDeg: createRangeSchema(-90, 90),
    stepDeg: createRangeSchema(0.001, 90),
    columns: createIntegerSchema(2, 100_000),
    values: z.array(z.number()).min(4),
  })
  .refine(({ columns, values }) => values.length % columns === 0, serializeRequirement(messages.wholeRows()));
