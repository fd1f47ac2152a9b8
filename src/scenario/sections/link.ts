import * as z from "zod";
import { equipmentMessages } from "../../i18n/catalogs/inputs/equipment.js";
import { STANDARD_KITS } from "../../link/kits.js";
import {
  createIntegerSchema,
  createRangeSchema,
  rainMapSchema,
  serializeRequirement,
} from "../value-schemas.js";

export const MAX_KIT_COUNT = 32;
export const MAX_MODCOD_COUNT = 256;

export const kitSchema = z.strictObject({
  name: z.string().min(1),
  diameterM: createRangeSchema(0.1, 35),
  powerW: createRangeSchema(0.001, 10_000),
  price: createRangeSchema(0, 1e15).optional(),
});

const kitsSchema = z
  .array(kitSchema)
  .min(1)
  .max(MAX_KIT_COUNT)
  .refine(
    (kits) => new Set(kits.map(({ name }) => name)).size === kits.length,
    serializeRequirement(equipmentMessages.distinctKitNames()),
  )
  .refine(
    (kits) => new Set(kits.map(({ price }) => price === undefined)).size < 2,
    serializeRequirement(equipmentMessages.priceForEachKit()),
  );

export const modcodSchema = z.strictObject({
  name: z.string().min(1),
  thresholdDb: createRangeSchema(-30, 50),
  bitsPerSymbol: createRangeSchema(0.001, 16),
});

const modcodsSchema = z.array(modcodSchema).min(1).max(MAX_MODCOD_COUNT);

export const interferenceSchema = z.strictObject({
  interferers: z
    .union([createIntegerSchema(1, 50_000), z.literal("all")])
    .default(6)
    .describe("How many of the nearest co-channel beams interfere."),
  adjacentDb: createRangeSchema(0, 200).default(20).describe("The adjacent-channel C/I."),
  targetDb: createRangeSchema(-20, 60).default(14.5).describe("The target for the total C/I."),
  pathLoss: z
    .enum(["common", "per-beam"])
    .default("common")
    .describe('"per-beam" weights each beam by the loss to its own centre, as Cornejo et al. do.'),
});

export const linkSchema = z.strictObject({
  bandwidthMhz: createRangeSchema(0.01, 20_000).default(2500).describe("The user band, per polarisation."),
  powerPerBeamW: createRangeSchema(1e-6, 100_000)
    .optional()
    .describe("Radio power over all of a beam's carriers: 20 unless the total is given."),
  totalPowerW: createRangeSchema(1e-3, 10_000_000)
    .optional()
    .describe("The satellite's radio power, shared equally among the beams."),
  maxPowerPerBeamW: createRangeSchema(1e-3, 100_000).optional().describe("The maximum RF power of one beam."),
  outputLossDb: createRangeSchema(0, 30).default(2).describe("The loss between amplifier and antenna."),
  zenithLossDb: createRangeSchema(0, 30).default(0.26).describe("The clear atmosphere's loss straight up."),
  filterRolloff: createRangeSchema(0, 1)
    .default(0.1)
    .describe("The symbol rate is the band over 1 plus this."),
  marginDb: createRangeSchema(0, 30).default(1).describe("Added to each MODCOD's threshold."),
  overheadPercent: createRangeSchema(0, 90)
    .default(0)
    .describe("The share of every rate that framing and signalling take, in both directions."),
  modcods: modcodsSchema.optional().describe("A modem's own forward waveforms, in place of DVB-S2X's."),
  returnBandwidthMhz: createRangeSchema(0.01, 20_000)
    .optional()
    .describe("The return band, per polarisation. Without it, the same as the forward band."),
  model: z
    .enum(["downlink", "end-to-end"])
    .default("downlink")
    .describe(
      '"end-to-end" adds the feeder link, the amplifier, the gateways and the return link, in the ITU\'s atmosphere.',
    ),
  atmosphere: z
    .enum(["fixed", "itu"])
    .default("fixed")
    .describe(
      'For the downlink alone. "itu" replaces the fixed zenith loss with gases, cloud and scintillation.',
    ),
  bandStartGhz: createRangeSchema(0.1, 110)
    .optional()
    .describe(
      "The user band's low edge. Without it, the band is centred on the frequency, and moved into 17.7 to 20.2 GHz if it fits there.",
    ),
  amplifier: z
    .enum(["rapp", "saleh", "limiter"])
    .default("rapp")
    .describe("The amplifiers' curve: solid state or a linearised tube, a bare tube, or an ideal limiter."),
  backoffDb: createRangeSchema(2, 8)
    .default(3.5)
    .describe("The amplifiers' output back-off. Radio power is the power at this back-off."),
  intermodulationDb: createRangeSchema(0, 100)
    .optional()
    .describe("C/IM from a data sheet, in place of the curve's."),
  amplifierEfficiency: createRangeSchema(0.01, 1)
    .default(0.45)
    .describe("Radio power over DC power, at the back-off."),
  satelliteNoiseTemperatureK: createRangeSchema(10, 100_000)
    .default(1100)
    .describe("The satellite's system noise temperature, on both uplinks."),
  levelControl: z
    .boolean()
    .default(true)
    .describe("Whether the satellite holds the forward downlink's power while a gateway's uplink fades."),
});

export const rainSchema = z.strictObject({
  rateMmH: createRangeSchema(0, 300)
    .optional()
    .describe(
      "The rain rate exceeded for 0.01 % of the year, over the whole area. Without a rate, results are clear-sky.",
    ),
  heightKm: createRangeSchema(0, 10)
    .optional()
    .describe("The rain height. Without it or its map, it follows latitude (ITU-R P.839-2)."),
  availabilityPercent: createRangeSchema(50, 99.9999)
    .default(99.7)
    .describe("The share of the year for which the fade is not exceeded."),
  rateMap: rainMapSchema
    .optional()
    .describe("Your copy of ITU-R P.837's R0.01 map, cut to the service area."),
  heightMap: rainMapSchema
    .optional()
    .describe("Your copy of ITU-R P.839's isotherm map, cut to the service area."),
  climate: z
    .enum(["none", "estimate"])
    .default("none")
    .describe(
      '"estimate" gives rain, vapour, cloud and height anywhere in Latin America. Your own figures and the known cities win over it.',
    ),
});

export const terminalSchema = z.strictObject({
  diameterM: createRangeSchema(0.1, 35).default(0.6).describe("The user's dish."),
  efficiency: createRangeSchema(0.05, 1).default(0.6).describe("The dish's aperture efficiency."),
  noiseTemperatureK: createRangeSchema(10, 10_000)
    .default(240)
    .describe("The system noise temperature in clear sky."),
  xpdDb: createRangeSchema(0, 100).default(30).describe("The terminal's cross-polar discrimination."),
  powerW: createRangeSchema(0.001, 10_000)
    .default(2)
    .describe("The terminal's radio power on the return link."),
  uplinkFrequencyGhz: createRangeSchema(1, 100).default(30).describe("The return uplink's frequency."),
  outputLossDb: createRangeSchema(0, 30)
    .default(1)
    .describe("The loss between the terminal's amplifier and its dish."),
  symbolRateMbd: createRangeSchema(0.001, 1000)
    .default(16)
    .describe("The widest return carrier. The others halve from it, down to 0.25 MBd."),
  nominalCnDb: createRangeSchema(-10, 40)
    .default(15)
    .describe("The uplink C/N at which power control holds every return carrier."),
  pointingLossDb: createRangeSchema(0, 10)
    .default(0)
    .describe("The gain lost to a dish's misalignment, in both directions."),
  filterRolloff: createRangeSchema(0, 1)
    .default(0.2)
    .describe("A return carrier's band is its symbol rate times 1 plus this."),
  bursts: z.enum(["long", "short"]).default("long").describe("DVB-RCS2's bursts: 1,616 symbols, or 536."),
  modcods: modcodsSchema.optional().describe("A modem's own return waveforms, in place of DVB-RCS2's."),
  kits: z
    .union([z.literal("standard"), kitsSchema])
    .transform((kits) => (kits === "standard" ? STANDARD_KITS.map((kit) => ({ ...kit })) : kits))
    .optional()
    .describe("The dishes and amplifiers to choose from. Each site gets the cheapest that passes."),
});
