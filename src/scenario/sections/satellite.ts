import * as z from "zod";
import { createRangeSchema, slotSchema } from "../value-schemas.js";

export const fleetSchema = z.strictObject({
  maxBeams: createRangeSchema(1, 1e9)
    .optional()
    .describe(
      "The maximum number of beams on one satellite of a fleet: 300 unless only the power is limited.",
    ),
  maxPowerW: createRangeSchema(1e-6, 1e12)
    .optional()
    .describe("The maximum RF power on one satellite of a fleet."),
  slotsDeg: z
    .array(createRangeSchema(-180, 180))
    .optional()
    .describe("Your own slots for a fleet, a satellite in each."),
  separationDeg: createRangeSchema(0.1, 180)
    .default(2)
    .describe("The minimum angle between two slots of a fleet."),
});

export const satelliteSchema = z.strictObject({
  longitudeDeg: slotSchema
    .prefault("auto")
    .describe(
      'The slot, in degrees east. "auto" is the whole degree at which the lowest elevation in the service area is highest.',
    ),
  minElevationDeg: createRangeSchema(0, 89)
    .default(10)
    .describe("A place is served only above this elevation."),
  pointingErrorDeg: createRangeSchema(0, 1)
    .default(0)
    .describe("Grows each cell by this angle before its lowest C/I is found."),
});
