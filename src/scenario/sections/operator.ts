import * as z from "zod";
import { InputError } from "../../base/input-error.js";
import { footprintMessages } from "../../i18n/catalogs/inputs/footprints.js";
import { createIntegerSchema, createRangeSchema, serializeRequirement } from "../value-schemas.js";

export const MAX_FOOTPRINT_BEAM_COUNT = 2000;
/** Limits on the contours of one beam, and on the vertices of all beams together. */
export const MAX_CONTOUR_COUNT = 1000;
export const MAX_FOOTPRINT_VERTEX_COUNT = 1_000_000;

/** Slots that differ by less than this are one nominal position. */
export const SLOT_TOLERANCE_DEG = 0.5;

export const FOOTPRINT_UNITS = ["dbw", "dbk", "relative"] as const;
export type FootprintUnit = (typeof FOOTPRINT_UNITS)[number];

export const FOOTPRINT_RANGES = {
  eirp: [10, 90],
  gOverT: [-30, 40],
  widthDeg: [0.02, 20],
  bandwidthMhz: [0.01, 20_000],
  sfdDbwM2: [-140, -50],
  inputBackoffDb: [0, 30],
} as const;

const latSchema = createRangeSchema(-90, 90);
const lonSchema = createRangeSchema(-360, 360);
const widthSchema = createRangeSchema(...FOOTPRINT_RANGES.widthDeg);

function createLevelsSchema([low, high]: readonly [number, number]) {
  const levelSchema = createRangeSchema(low, high);
  const gaussianSchema = z.strictObject({
    peakDb: levelSchema,
    lat: latSchema,
    lon: lonSchema,
    majorDeg: widthSchema,
    minorDeg: widthSchema,
    tiltDeg: createRangeSchema(-360, 360).describe("From east toward north, as the satellite sees it."),
  });
  const contoursSchema = z.strictObject({
    peakDb: levelSchema.optional().describe("The highest level, where its position is not known."),
    peaks: z
      .array(z.strictObject({ levelDb: levelSchema, lat: latSchema, lon: lonSchema }))
      .max(MAX_CONTOUR_COUNT)
      .optional(),
    contours: z
      .array(
        z.strictObject({
          levelDb: levelSchema,
          points: z
            .array(z.tuple([lonSchema, latSchema]))
            .min(2)
            .describe("Longitude and latitude. A closed contour ends on its first point."),
        }),
      )
      .min(1)
      .max(MAX_CONTOUR_COUNT),
  });
  return z.union([gaussianSchema, contoursSchema]);
}

const operatorBeamSchema = z.strictObject({
  name: z.string().min(1),
  eirp: createLevelsSchema(FOOTPRINT_RANGES.eirp).describe("In dBW over the beam's band."),
  gOverT: createLevelsSchema(FOOTPRINT_RANGES.gOverT).optional().describe("In dB/K."),
  bandwidthMhz: createRangeSchema(...FOOTPRINT_RANGES.bandwidthMhz).optional(),
  polarization: z
    .enum(["lhcp", "rhcp", "circular", "horizontal", "vertical", "linear"])
    .optional()
    .describe("Of the downlink."),
  sfdDbwM2: createRangeSchema(...FOOTPRINT_RANGES.sfdDbwM2)
    .optional()
    .describe("The saturation flux density at the peak G/T."),
  inputBackoffDb: createRangeSchema(...FOOTPRINT_RANGES.inputBackoffDb).optional(),
});

export type OperatorBeam = z.output<typeof operatorBeamSchema>;
/** The EIRP or the G/T of one beam. */
export type FootprintLevels = OperatorBeam["eirp"];
export type GaussianLevels = Extract<FootprintLevels, { majorDeg: number }>;
export type ContourLevels = Exclude<FootprintLevels, GaussianLevels>;

function countFootprintVertices(beams: readonly OperatorBeam[]): number {
  return beams
    .flatMap(({ eirp, gOverT }) => [eirp, gOverT])
    .flatMap((levels) => (levels && "contours" in levels ? levels.contours : []))
    .reduce((count, { points }) => count + points.length, 0);
}

export const operatorSchema = z.strictObject({
  beams: z
    .array(operatorBeamSchema)
    .min(1)
    .max(MAX_FOOTPRINT_BEAM_COUNT)
    .refine(
      (beams) => countFootprintVertices(beams) <= MAX_FOOTPRINT_VERTEX_COUNT,
      serializeRequirement(footprintMessages.vertexLimit({ max: MAX_FOOTPRINT_VERTEX_COUNT })),
    )
    .optional()
    .describe("An operator's EIRP and G/T footprints, which replace the planned antenna and its cells."),
  bandwidthMhz: createRangeSchema(...FOOTPRINT_RANGES.bandwidthMhz)
    .optional()
    .describe("The band over which the EIRP is spread, for beams whose files give none."),
  backoffDb: createRangeSchema(0, 20).default(0).describe("Turns a saturated EIRP into the working one."),
  forwardCiDb: createRangeSchema(0, 100)
    .default(15)
    .describe("Every forward term but the user downlink's thermal noise, as one ratio."),
  returnCiDb: createRangeSchema(0, 100)
    .default(13)
    .describe("Every return term but the user uplink's thermal noise, as one ratio."),
  gatewayAvailabilityPercent: createRangeSchema(50, 100)
    .default(99.9)
    .describe("The share of the year for which the operator's gateway works."),
});

/** Matches the keys that affect a result on footprints. */
export const FOOTPRINT_KEYS =
  /^(regions$|(operator|rain|demand|lease)\.|satellite\.(longitudeDeg|minElevationDeg)|antenna\.frequencyGhz|terminal\.(?!xpdDb)|layout\.within|link\.(filterRolloff|marginDb|overheadPercent|modcods|returnBandwidthMhz))/;

interface OperatorSettings {
  readonly operator: z.output<typeof operatorSchema>;
}

/** Throws `InputError` if `scenario` has footprints, with which the study `name` cannot run. */
export function assertNoFootprints(
  scenario: { readonly operator?: { readonly beams?: unknown } },
  name: string,
): void {
  if (scenario?.operator?.beams) throw new InputError(footprintMessages.unsupported({ name }));
}

/** Returns whether the verdicts of `scenario` include the return link. */
export function hasReturnLink({
  operator,
  link,
}: OperatorSettings & { readonly link: { readonly model: string } }): boolean {
  return operator.beams ? operator.beams.some(({ gOverT }) => gOverT) : link.model === "end-to-end";
}

const priceSchema = createRangeSchema(0, 1e12).optional();
const frequencySchema = createRangeSchema(1, 100);

/** The settings that differ between two operators' offers. */
const offerSchema = z.strictObject({
  slotDeg: createRangeSchema(-360, 360),
  frequencyGhz: frequencySchema,
  uplinkFrequencyGhz: frequencySchema,
  returnBandwidthMhz: createRangeSchema(0.01, 20_000).optional(),
  nominalCnDb: createRangeSchema(-10, 40),
  pricePerMhzMonth: priceSchema,
  operator: operatorSchema,
});
export type Offer = z.output<typeof offerSchema>;

export const leaseSchema = z.strictObject({
  pricePerMhzMonth: priceSchema.describe("The price of one megahertz for one month, in either direction."),
  months: createIntegerSchema(1, 600).default(36).describe("The term of the lease."),
  otherOffer: offerSchema
    .optional()
    .describe(
      "A second offer, on which the same sites are sized. `lease --versus` sets it from a saved lease.",
    ),
});
