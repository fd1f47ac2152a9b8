import * as z from "zod";
import { scenarioMessages } from "../../i18n/catalogs/inputs/scenario.js";
import { createRangeSchema, serializeRequirement, slotSchema } from "../value-schemas.js";

/** Unit and valid range of each optional neighbour parameter. */
export const NEIGHBOR_PARAMETERS = {
  eirpDbwMhz: { unit: "dBW/MHz", low: -100, high: 100 },
  gOverTDbK: { unit: "dB/K", low: -50, high: 60 },
  terminalDiameterM: { unit: "m", low: 0.1, high: 35 },
  terminalPowerDbwMhz: { unit: "dBW/MHz", low: -100, high: 60 },
};
export type NeighborParameter = keyof typeof NEIGHBOR_PARAMETERS;
export const MAX_NEIGHBOR_COUNT = 200;

const createParameterSchema = (key: NeighborParameter) =>
  createRangeSchema(NEIGHBOR_PARAMETERS[key].low, NEIGHBOR_PARAMETERS[key].high);

/** Every neighbour is assumed to cover the entire service area and band, in both polarisations. */
const neighborSchema = z.strictObject({
  name: z.string().max(200).optional(),
  longitudeDeg: slotSchema.pipe(
    z.number({ error: serializeRequirement(scenarioMessages.neighborLongitude()) }),
  ),
  eirpDbwMhz: createParameterSchema("eirpDbwMhz")
    .optional()
    .describe("Its downlink's EIRP density in one polarisation. Without it, that of our strongest beam."),
  gOverTDbK: createParameterSchema("gOverTDbK")
    .optional()
    .describe("Its satellite's G/T toward our terminals. Without it, ours."),
  terminalDiameterM: createParameterSchema("terminalDiameterM")
    .optional()
    .describe("The dish of its terminals. Without it, ours."),
  terminalPowerDbwMhz: createParameterSchema("terminalPowerDbwMhz")
    .optional()
    .describe("The power density into that dish. Without it, ours."),
});

export const neighborsSchema = z.array(neighborSchema).max(MAX_NEIGHBOR_COUNT);

function createMaskSchema(angleSchema: z.ZodNumber, levelSchema: z.ZodNumber) {
  return z
    .array(z.tuple([angleSchema, levelSchema]))
    .min(1)
    .max(100)
    .refine(
      (points) => points.every(([x], i) => i === 0 || x > points[i - 1][0]),
      serializeRequirement(scenarioMessages.anglesRise()),
    );
}

const pfdMaskSchema = createMaskSchema(createRangeSchema(0, 90), createRangeSchema(-250, 0));

export const coordinationSchema = z.strictObject({
  rules: z
    .enum(["itu", "fcc"])
    .default("itu")
    .describe("\"fcc\" holds the plan to the FCC's limits as well as the ITU's."),
  pfdMask: pfdMaskSchema
    .optional()
    .describe("Your own flux limit for the user downlink: pairs of elevation and dB(W/m²) per MHz."),
  feederPfdMask: pfdMaskSchema.optional().describe("The same for the feeder downlink."),
  offAxisMask: createMaskSchema(createRangeSchema(0.1, 180), createRangeSchema(-100, 100))
    .optional()
    .describe("Your own limit for terminals: pairs of off-axis angle and dBW per MHz."),
  stationPattern: z
    .enum(["appendix-8", "s465", "s580"])
    .default("appendix-8")
    .describe("The earth stations' pattern, for ΔT/T and the off-axis masks."),
  stationKeepingDeg: createRangeSchema(0, 1)
    .default(0.05)
    .describe("How far each satellite may drift east or west, for ΔT/T."),
  administration: z
    .string()
    .regex(/^[A-Za-z]{1,3}$/, serializeRequirement(scenarioMessages.ituSymbol()))
    .optional()
    .describe("The notifying administration's ITU symbol, for a filing."),
  satelliteName: z
    .string()
    .regex(/^[ -~]{1,30}$/, serializeRequirement(scenarioMessages.plainName()))
    .optional()
    .describe("The satellite network's name, for a filing."),
});
