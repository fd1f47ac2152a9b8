import * as z from "zod";
import { createIntegerSchema, createRangeSchema, sitesSchema } from "../value-schemas.js";

export const gatewaysSchema = z.strictObject({
  count: z
    .union([createIntegerSchema(1, 1000), z.literal("needed")])
    .default("needed")
    .describe('How many gateways to place. "needed" is as many as the user beams\' bandwidth takes.'),
  maxCount: createIntegerSchema(1, 1000)
    .optional()
    .describe(
      "The maximum number of gateways, spares included, of a plan whose link is end to end. Too few gateways limit its capacity.",
    ),
  spares: z
    .union([createIntegerSchema(0, 999), z.literal("auto")])
    .default("auto")
    .describe(
      'The spare gateways of an end-to-end plan. "auto" is the fewest that keep the traffic lost under a fifth of the outage allowed.',
    ),
  minDistanceKm: z
    .union([createRangeSchema(0, 20_000), z.literal("auto")])
    .default("auto")
    .describe('The minimum distance between two gateways. "auto" derives it from the C/I target.'),
  sites: sitesSchema
    .optional()
    .describe(
      "Your own gateway sites. Only the name, the position, the altitude and the rain of each are used.",
    ),
  frequencyGhz: createRangeSchema(1, 100).default(40).describe("The feeder downlink's frequency."),
  beamwidthDeg: createRangeSchema(0.02, 10).default(0.2).describe("The feeder beams' half-power beamwidth."),
  rolloff: createIntegerSchema(0, 4).default(2).describe("The feeder antenna's roll-off n."),
  xpdDb: createRangeSchema(0, 100)
    .default(27.78)
    .describe("The feeder antenna's cross-polar discrimination."),
  adjacentDb: createRangeSchema(0, 200).default(30).describe("The feeder link's adjacent-channel C/I."),
  targetDb: createRangeSchema(-20, 60).default(20).describe("The target for a gateway's total C/I."),
  bandwidthMhz: createRangeSchema(1, 20_000)
    .default(4000)
    .describe("A gateway's band, in each of two polarisations."),
  bandStartGhz: createRangeSchema(0.1, 110)
    .optional()
    .describe(
      "The feeder downlink band's low edge. Without it, the band is centred on the frequency, and moved into 37.5 to 42.5 GHz if it fits there.",
    ),
  diameterM: createRangeSchema(0.5, 35).default(7).describe("A gateway's dish."),
  efficiency: createRangeSchema(0.05, 1)
    .default(0.55)
    .describe("The aperture efficiency of a gateway's dish."),
  noiseTemperatureK: createRangeSchema(10, 10_000)
    .default(300)
    .describe("A gateway's system noise temperature in clear sky."),
  uplinkFrequencyGhz: createRangeSchema(1, 100).default(50).describe("The feeder uplink's frequency."),
  powerW: createRangeSchema(0.01, 100_000)
    .default(100)
    .describe("A gateway's radio power in each polarisation, in clear sky."),
  outputLossDb: createRangeSchema(0, 30)
    .default(3)
    .describe("The loss between a gateway's amplifier and its dish."),
  powerControlDb: createRangeSchema(0, 30)
    .default(6)
    .describe("How far a gateway can raise its power against a fade."),
  minCnDb: createRangeSchema(-10, 40)
    .default(12)
    .describe("A gateway is out while its uplink's C/N is under this."),
  downlinkPowerW: createRangeSchema(0.01, 10_000)
    .default(20)
    .describe("The satellite's radio power toward one gateway, in each polarisation."),
});
