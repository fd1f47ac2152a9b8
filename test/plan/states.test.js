import { expect, test } from "vitest";
import { clearCaches } from "../../src/base/cache.js";
import { sumBy } from "../../src/base/numbers.js";
import { plan, states } from "../../src/index.js";

const sumColumn = (rows, key) => sumBy(rows, (row) => row[key]);
const box = {
  type: "Polygon",
  coordinates: [
    [
      [-108, 18],
      [-102, 18],
      [-102, 22],
      [-108, 22],
      [-108, 18],
    ],
  ],
};
const sites = [
  { lon: -103.35, lat: 20.67, population: 100 },
  { lon: -89.62, lat: 20.97, population: 7 },
];

test.each([
  ["a country", { regions: ["mexico"] }],
  [
    "countries with and without states",
    { regions: ["DO", "PR", "GP", "ES"], satellite: { longitudeDeg: -40 } },
  ],
  ["two states", { regions: ["Jalisco, MX", "Colima, MX"] }],
  ["a box with sea in it", { regions: [box] }],
  ["a user's sites", { regions: ["mexico"], demand: { sites } }],
])("state rows of %s sum to the plan totals", async (_, scenario) => {
  const result = await plan(scenario);
  const rows = await states(result);
  expect(sumColumn(rows, "beams")).toBe(result.summary.beams);
  expect(sumColumn(rows, "capacityGbps")).toBeCloseTo(result.summary.capacity.totalGbps, 1);
  expect(sumColumn(rows, "population")).toBe(result.summary.demand.coveredPopulation);
});

test("a state has the same beam count in the country plan as when planned alone", async () => {
  const satellite = { longitudeDeg: -100 };
  const rows = await states(await plan({ regions: ["mexico"], satellite }));
  expect(rows.filter(({ state }) => state)).toHaveLength(32);
  for (const name of ["Jalisco", "Chihuahua", "Tlaxcala"]) {
    const { summary } = await plan({ regions: [`${name}, MX`], satellite });
    const row = rows.find(({ state }) => state === name);
    expect([row.beamsTouching, row.population], name).toEqual([summary.beams, summary.demand.population]);
  }
});

test("user sites are counted in the states that contain them", async () => {
  const rows = await states(await plan({ regions: ["mexico"], demand: { sites } }));
  expect(
    rows.filter((row) => row.population > 0).map(({ state, population }) => [state, population]),
  ).toEqual([
    ["Jalisco", 100],
    ["Yucatán", 7],
  ]);
});

test("states counts every part of a cell, and passes on its run options", async () => {
  const result = await plan({ regions: ["mexico"], antenna: { beamwidthDeg: 1 } });
  const createSquare = (lon, lat) => [
    [
      [lon, lat],
      [lon + 0.1, lat],
      [lon + 0.1, lat + 0.1],
      [lon, lat + 0.1],
      [lon, lat],
    ],
  ];
  const countInYucatan = async (input) =>
    (await states(input)).find(({ state }) => state === "Yucatán").beamsTouching;
  const [first, ...others] = result.beams;
  const withIsland = {
    ...result,
    beams: [{ ...first, polygons: [[first.outline], createSquare(-89, 20.7)] }, ...others],
  };
  expect(await countInYucatan(withIsland)).toBe((await countInYucatan(result)) + 1);

  const stages = [];
  const parsed = structuredClone(await plan({ regions: ["belize"], link: { model: "end-to-end" } }));
  clearCaches();
  await states(parsed, { onProgress: ({ stage }) => stages.push(stage) });
  expect(stages.join()).toMatch(/gateway/i);
});
