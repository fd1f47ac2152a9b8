import * as z from "zod";
import { createIntegerSchema, createRangeSchema, MAX_BLOCK_COUNT, sitesSchema } from "../value-schemas.js";

const blocksSchema = z.array(createIntegerSchema(1, 2 * MAX_BLOCK_COUNT)).optional();

/** The allocation of one satellite, with the scenario and the beams for which it is valid. */
export const savedAllocationSchema = z.strictObject({
  scenarioDigest: z.string(),
  slotDeg: z.number(),
  within: z.array(z.number()).optional(),
  summary: z.object({
    mode: z.enum(["uniform", "power", "band", "hopping"]),
    litBeams: z.number().nullable(),
    uniformCarriedGbps: z.number(),
    uniformMeetsTargetFraction: z.number(),
    boundGbps: z.number(),
    availablePowerW: z.number(),
  }),
  warningCodes: z.array(z.object({ code: z.string(), values: z.record(z.string(), z.unknown()).optional() })),
  beams: z.array(
    z.strictObject({
      axis: z.tuple([z.number(), z.number()]),
      powerW: z.number().min(0),
      channels: blocksSchema,
      timeSlots: blocksSchema,
    }),
  ),
});
export type SavedAllocation = z.output<typeof savedAllocationSchema>;

export const allocationSchema = z.strictObject({
  mode: z
    .enum(["uniform", "power", "band", "hopping"])
    .default("uniform")
    .describe(
      "What follows the demand: nothing, each beam's power, its channels and power, or its time slots.",
    ),
  channels: createIntegerSchema(1, MAX_BLOCK_COUNT)
    .default(16)
    .describe("How many equal channels each polarisation's band is cut into."),
  timeSlots: createIntegerSchema(1, MAX_BLOCK_COUNT)
    .default(64)
    .describe("How many time slots a hopping frame has in each polarisation."),
  litBeams: createIntegerSchema(1, 100_000)
    .optional()
    .describe(
      "The maximum number of beams lit at once when hopping, counted once per polarisation. Chosen for you unless given.",
    ),
  headroomPercent: createRangeSchema(0, 1000)
    .optional()
    .describe("The allocation aims this far above each beam's demand, to leave room for a site in a fade."),
  fadeMarginDb: createRangeSchema(0, 30)
    .optional()
    .describe(
      "The allocation leaves each beam the power to close its link under this much more loss, as far as the beam's equal share allows.",
    ),
  effort: z
    .enum(["full", "quick"])
    .optional()
    .describe(
      '"quick" keeps the same limits as "full", the default, in less time, and carries a few per cent less.',
    ),
  saved: z
    .array(savedAllocationSchema)
    .optional()
    .describe(
      "Set when a saved plan is opened: its powers, channels and time slots, which apply until another key changes.",
    ),
});

export const demandSchema = z.strictObject({
  sites: sitesSchema
    .optional()
    .describe(
      "Your own places and their people, in place of the listed towns. The keys of a beam, from color to timeSlots, have no effect here.",
    ),
  takeUpPercent: createRangeSchema(0, 100).default(0.1).describe("Subscribers per hundred people."),
  mbpsPerSubscriber: createRangeSchema(0, 100_000)
    .default(2)
    .describe("A subscriber's mean rate in the busy hour."),
  committedMbps: createRangeSchema(0, 1e6)
    .optional()
    .describe("The committed forward rate of each site that has none of its own."),
  committedReturnMbps: createRangeSchema(0, 1e6)
    .optional()
    .describe("The committed return rate of each site that has none of its own."),
  returnRatePercent: createRangeSchema(50, 99.999)
    .optional()
    .describe("The share of the year for which the return rate must hold. Without it, in clear sky."),
  contention: createRangeSchema(1, 100_000)
    .default(1)
    .describe("A site's demand is its committed rate divided by this."),
  maxTownPopulation: createRangeSchema(0, 1e10)
    .optional()
    .describe(
      "Places with more people than this are left out of the demand, on the assumption that they have fibre.",
    ),
});
