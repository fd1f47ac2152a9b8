import * as z from "zod";
import { LATIN_AMERICA } from "../geo/places/countries.js";
import { antennaSchema } from "./sections/antenna.js";
import { coordinationSchema, neighborsSchema } from "./sections/coordination.js";
import { allocationSchema, demandSchema } from "./sections/demand.js";
import { gatewaysSchema } from "./sections/gateways.js";
import { layoutSchema } from "./sections/layout.js";
import { interferenceSchema, linkSchema, rainSchema, terminalSchema } from "./sections/link.js";
import { leaseSchema, operatorSchema } from "./sections/operator.js";
import { fleetSchema, satelliteSchema } from "./sections/satellite.js";
import { geoJsonSchema, reuseSchema } from "./value-schemas.js";

/** Defaults that apply when neither key of a mutually exclusive pair is set. */
export const DEFAULT_BEAMWIDTH_DEG = 0.32;
export const DEFAULT_SPACING = Math.sqrt(3) / 2;
export const DEFAULT_POWER_PER_BEAM_W = 20;

export const scenarioSchema = z
  .strictObject({
    $schema: z.string().optional().describe("Where an editor finds this schema."),
    version: z
      .literal(2)
      .default(2)
      .describe("The version of this format. Version 1 is converted when it is opened."),
    regions: z
      .array(z.union([z.string().min(1), geoJsonSchema]))
      .min(1)
      .default([LATIN_AMERICA])
      .describe(
        "The service area: built-in regions, countries, files or inline GeoJSON. With footprints, the default is footprint-area.",
      ),
    satellite: satelliteSchema.prefault({}),
    antenna: antennaSchema.prefault({}),
    layout: layoutSchema.prefault({}),
    reuse: reuseSchema.prefault("4F1P").describe("The reuse scheme: n or nF1P, nF2P, or 2F2P."),
    interference: interferenceSchema.prefault({}),
    link: linkSchema.prefault({}),
    terminal: terminalSchema.prefault({}),
    rain: rainSchema.prefault({}),
    demand: demandSchema.prefault({}),
    allocation: allocationSchema.prefault({}),
    gateways: gatewaysSchema.prefault({}),
    operator: operatorSchema.prefault({}),
    lease: leaseSchema.prefault({}),
    fleet: fleetSchema.prefault({}),
    neighbors: neighborsSchema
      .default([])
      .describe("Other operators' satellites, which then count in every C/I."),
    coordination: coordinationSchema.prefault({}),
  })
  .meta({ title: "Spotbeam scenario" });

/** A validated scenario with every default filled in. */
export type Scenario = Omit<z.output<typeof scenarioSchema>, "$schema">;
/** A partial scenario. */
export type ScenarioInput = z.input<typeof scenarioSchema>;

export interface ScenarioKey {
  /** Dotted path in `--set` syntax, such as `antenna.beamwidthDeg`. */
  readonly path: string;
  readonly schema: z.core.JSONSchema.JSONSchema;
}

/** Returns every scenario key with its description, default and range. */
export function listScenarioKeys(): ScenarioKey[] {
  const listProperties = (schema: z.core.JSONSchema.JSONSchema) =>
    Object.entries(schema.properties ?? {}) as [string, z.core.JSONSchema.JSONSchema][];
  return listProperties(z.toJSONSchema(scenarioSchema, { io: "input", target: "draft-7" })).flatMap(
    ([name, schema]) =>
      schema.properties
        ? listProperties(schema).map(([key, propertySchema]) => ({
            path: `${name}.${key}`,
            schema: propertySchema,
          }))
        : [{ path: name, schema }],
  );
}
