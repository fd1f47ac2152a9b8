import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { listSchemaKeys, parseCommandHelp } from "../../scripts/reference.js";
import * as library from "../../src/index.js";
import { runCliJson } from "../support/cli.js";

const CUBA_FLAGS = ["--region", "cuba", "--rain-rate", "50"];

/** A fast invocation of each command that outputs every property of its JSON. */
const COMMAND_RUNS = Object.entries({
  plan: [...CUBA_FLAGS, "--grid", "h3"],
  compare: [...CUBA_FLAGS, "--reuse", "3,4"],
  probe: [...CUBA_FLAGS, "--at", "Havana"],
  map: [...CUBA_FLAGS, "--field", "ci", "--width", "400"],
  antenna: ["--pattern", "reflector"],
  gateways: [...CUBA_FLAGS, "--count", "2"],
  sweep: [...CUBA_FLAGS, "--vary", "reuse=3,4"],
  optimize: CUBA_FLAGS,
  fleet: [...CUBA_FLAGS, "--max-beams", "12"],
  reproduce: [],
  regions: [],
  coordinate: CUBA_FLAGS,
  design: [
    "--region",
    "uruguay",
    "--max-beams",
    "3",
    "--max-power",
    "60",
    "--antenna",
    "array",
    "--allocate",
    "uniform",
    "--workers",
    "1",
  ],
});

/** Flags that produce the properties specific to a realistic plan. */
const REALISTIC_FLAGS = [
  ...CUBA_FLAGS,
  "--realistic",
  "--antenna",
  "array",
  "--beamwidth",
  "0.6",
  "--allocate",
  "band",
  "--neighbor",
  "83W",
  "--set",
  "demand.committedMbps=50",
  "--set",
  "allocation.effort=quick",
];
const getExamplePath = (name) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));
const FOOTPRINT_FLAGS = ["--slot", "63W", "--footprints", getExamplePath("footprints/beams.csv")];
const LEASE_FLAGS = ["--demand", getExamplePath("tender-colombia.csv"), "--mhz-price", "150"];
COMMAND_RUNS.push(
  ["design", ["--region", "ecuador", "--demand", getExamplePath("tender-ecuador.csv"), "--max-beams", "4"]],
  ["lease", [...FOOTPRINT_FLAGS, ...LEASE_FLAGS, "--contention", "20"]],
  ["probe", [...FOOTPRINT_FLAGS, "--at", "Leticia", "--committed", "20/5"]],
  ["plan", [...REALISTIC_FLAGS, "--states"]],
  ["probe", [...REALISTIC_FLAGS, "--at", "Havana"]],
  ["probe", [fileURLToPath(new URL("pinned/fleet-v1.geojson", import.meta.url)), "--at", "Lima"]],
  ["antenna", ["--region", "belize", "--antenna", "feeds"]],
  ["compare", ["--region", "belize", "--allocate", "uniform,power"]],
);

/** Together, these scenarios produce every beam property. */
const PLAN_SCENARIOS = [
  { regions: ["cuba"], layout: { edits: [{ lat: 22, lon: -80, off: true }] } },
  library.realistic({
    regions: ["belize"],
    antenna: { model: "feeds" },
    demand: { committedMbps: 1 },
    layout: {
      beams: [
        { name: "Wide", lat: 17.2, lon: -88.6, beamwidthDeg: 0.8, channels: [1, 2] },
        { lat: 17.5, lon: -88.3, beamwidthDeg: 0.2, channels: [3] },
      ],
    },
  }),
  { regions: ["belize"], layout: { beams: [{ lat: 17.2, lon: -88.6, timeSlots: [1] }] } },
];

function listPropertyPaths(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => listPropertyPaths(item, `${path}[]`));
  if (typeof value !== "object" || value === null) return [path];
  // The contents of a message are not public API.
  if (typeof value.code === "string" && value.code.includes(".")) return [path];
  return Object.entries(value).flatMap(([key, child]) => listPropertyPaths(child, `${path}.${key}`));
}

/** Lists the report's JSON properties. Blocks within a section depend on the layout, and are not public API. */
function listReportProperties() {
  const { sections, ...rest } = runCliJson(["report", "--region", "belize"]);
  const keys = [...Object.keys(rest), ...Object.keys(sections[0]).map((key) => `sections[].${key}`)];
  return keys.map((key) => `json report .${key}`);
}

function listExports(entry) {
  const source = readFileSync(new URL(`../../src/${entry}.ts`, import.meta.url), "utf8");
  return [...source.matchAll(/export (?:type )?\{([^}]*)\}|export (?:async )?function (\w+)/g)]
    .flatMap(([, list, name]) => name ?? list.split(",").map((item) => item.trim().split(" ").pop()))
    .filter(Boolean)
    .map((name) => `export ${entry} ${name}`);
}

/** Returns every name in the public API. */
export async function listPublicNames() {
  const plans = await Promise.all(PLAN_SCENARIOS.map((scenario) => library.plan(scenario)));
  const { values: _values, ...field } = await library.field(plans[0], { field: "ci", width: 100 });
  const names = [
    ...["index", "node"].flatMap(listExports),
    ...parseCommandHelp().flatMap(({ name, flags }) =>
      flags.map(([flag]) => `flag ${name} ${flag.split(" ")[0]}`),
    ),
    ...listSchemaKeys().map(([path]) => `key ${path}`),
    ...COMMAND_RUNS.flatMap(([name, args]) =>
      listPropertyPaths(runCliJson([name, ...args]), `json ${name} `),
    ),
    ...listReportProperties(),
    ...plans.flatMap(({ scenario: _scenario, summary: _summary, ...rest }) =>
      listPropertyPaths(rest, "plan "),
    ),
    ...listPropertyPaths(field, "field "),
    ...plans.flatMap((plan) => listPropertyPaths(library.toGeoJSON(plan).features[0].properties, "geojson ")),
  ];
  return [...new Set(names)].sort();
}
