import { runnerImport } from "vite";
import * as z from "zod";

/** Builds the JSON Schema of a scenario file, in which a data key also accepts a file path. */
export async function buildScenarioJsonSchema() {
  const { scenarioSchema } = (await runnerImport("./src/scenario/schema.ts")).module;
  const { FILE_KEYS } = (await runnerImport("./src/node/scenario-files.ts")).module;
  const schema = z.toJSONSchema(scenarioSchema, { io: "input", target: "draft-7" });
  for (const [section, key] of FILE_KEYS) {
    const { properties } = schema.properties[section];
    const { description, default: defaultValue, ...valueSchema } = properties[key];
    properties[key] = {
      description,
      default: defaultValue,
      anyOf: [valueSchema, { type: "string", title: "a file" }],
    };
  }
  const { description, default: defaultValue, ...listSchema } = schema.properties.neighbors;
  const stringSchema = { type: "string", title: "a slot or a file" };
  schema.properties.neighbors = {
    description,
    default: defaultValue,
    anyOf: [{ ...listSchema, items: { anyOf: [listSchema.items, stringSchema] } }, stringSchema],
  };
  const operatorProperties = schema.properties.operator.properties;
  const { description: beamsDescription, ...beamsSchema } = operatorProperties.beams;
  const fileSchema = { type: "string", title: "a file" };
  operatorProperties.beams = {
    description: beamsDescription,
    anyOf: [beamsSchema, fileSchema, { type: "array", items: fileSchema }],
  };
  return schema;
}
