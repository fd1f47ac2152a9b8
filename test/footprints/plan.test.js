import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { createContainmentTest } from "../../src/geo/polygon/point-in-polygon.js";
import {
  compare,
  coordinate,
  field,
  plan,
  probe,
  readFiles,
  readFootprints,
  realistic,
  renderMap,
  report,
  writePlan,
  writeReport,
} from "../../src/index.js";
import { getCellPolygons } from "../../src/plan/types.js";
import { resolveScenario } from "../../src/scenario/resolve.js";

const SITES = [
  { name: "Quibdó", lat: 5.69, lon: -76.66 },
  { name: "Leticia", lat: -4.21, lon: -69.94 },
  { name: "Iquitos", lat: -3.75, lon: -73.25 },
  { name: "Riohacha", lat: 11.54, lon: -72.91 },
];

async function createInput(...names) {
  const { beams } = await readFootprints(
    names.map((name) => ({ name, bytes: readFileSync(`examples/footprints/${name}`) })),
  );
  return {
    satellite: { longitudeDeg: -63 },
    operator: { beams, bandwidthMhz: 250 },
    terminal: { diameterM: 0.74, powerW: 3, pointingLossDb: 0 },
    link: { overheadPercent: 0 },
    rain: { availabilityPercent: 97 },
    demand: { sites: SITES, committedMbps: 20, committedReturnMbps: 5, contention: 10 },
  };
}

describe("a plan on footprints", () => {
  let input;
  let result;
  beforeAll(async () => {
    input = await createInput("beams.csv");
    result = await plan(input);
  });

  test("judges sites both ways, and serves none beyond the outermost contour", () => {
    expect(result.sites.map(({ beam, reason }) => [beam, reason])).toEqual([
      [2, null],
      [6, null],
      [6, "return-rate"],
      [null, "no-beam"],
    ]);
  });

  test("a probe gives the independently computed levels and budgets", async () => {
    const [served, , , outside] = await probe(result, SITES);
    expect(served).toMatchObject({
      beamName: "CO2",
      eirpDbw: expect.closeTo(60.51, 1),
      satelliteGOverTDbK: expect.closeTo(16.01, 1),
    });
    expect(served.cnDb + served.budget.atmosphereLossDb - 0.7).toBeCloseTo(13.03, 1);
    expect(served.return.cn0DbHz + served.return.uplink.atmosphereLossDb - 0.5).toBeCloseTo(79.87, 1);
    expect([served.budget.ciTotalDb, served.return.otherTermsDb]).toEqual([expect.closeTo(15, 6), 13]);
    expect(served.rateMbps).toBeCloseTo(result.sites[0].rateMbps, 1);
    expect(outside).toMatchObject({ beam: null, beamName: null, eirpDbw: null });
  });

  test("cells agree with the serving beam, and fill the footprints", async () => {
    const points = Array.from({ length: 400 }, (_, i) => ({
      lon: -79 + 0.61 * (i % 20),
      lat: -6 + 0.93 * Math.floor(i / 20),
    }));
    const containmentTests = result.beams.map((beam) => createContainmentTest(getCellPolygons(beam)));
    const mismatches = (await probe(result, points)).filter(
      ({ lon, lat, beam }) =>
        containmentTests.findIndex((contains) => contains(lon, lat)) + 1 !== (beam ?? 0),
    );
    expect(mismatches).toEqual([]);
    const servedKm2 = result.beams.reduce((sum, beam) => sum + beam.servedKm2, 0);
    expect(servedKm2 / result.summary.areaKm2).toBeCloseTo(1, 2);
  });

  test("has no figure that needs an antenna, a power or side lobes", async () => {
    expect(result.summary).toMatchObject({
      reuse: null,
      antenna: null,
      diameterM: null,
      ciTotal: { worstDb: null },
      capacity: { powerW: null },
    });
    expect(result.beams[0]).toMatchObject({
      name: "CO1",
      eirpDbw: 62,
      color: null,
      powerW: null,
      ciTotalWorstDb: null,
    });
    for (const run of [
      () => field(result, { field: "ci", width: 20 }),
      () => field(result, { field: "eirp", width: 20, beyondCells: true }),
      () => renderMap(result, { fill: "ci-total-worst" }),
      () => compare(input),
      () => coordinate(input),
    ])
      await expect(run()).rejects.toMatchObject({
        name: "InputError",
        message: expect.stringMatching(/footprints/i),
      });
    const text = await writeReport(await report(result), "report.md");
    expect(text).toContain("Beam CO");
    expect(text).not.toMatch(/4F1P|reflector|amplifiers|colour|Flux density|NaN/);
  });

  test("a saved plan reopens without the files, and the realistic model changes nothing", async () => {
    const bytes = new TextEncoder().encode(await writePlan(result, "plan.geojson"));
    const { scenario } = await readFiles([{ name: "plan.geojson", bytes }]);
    expect(await plan(scenario)).toEqual(result);
    expect(realistic(scenario)).toMatchObject({
      satellite: { pointingErrorDeg: 0 },
      link: { model: "downlink" },
    });
  });

  test("the service area is the footprints' own only by default, and goes when they do", async () => {
    const { scenario } = result;
    expect(scenario.regions).toEqual(["footprint-area"]);
    expect(resolveScenario(scenario, { operator: { beams: null } }).regions).toEqual(["latin-america"]);
    const { summary } = await plan({ ...scenario, regions: ["latin-america"] });
    expect(summary.coveredFraction).toBeGreaterThan(0.03);
    expect(summary.coveredFraction).toBeLessThan(0.1);
  });

  test("a beam with no G/T has no return link, and a region reports its covered part", async () => {
    const forwardOnly = await plan({ ...(await createInput("wide-ku.geojson")), regions: ["bolivia"] });
    expect(forwardOnly.summary.coveredFraction).toBeGreaterThan(0.8);
    expect(forwardOnly.summary.coveredFraction).toBeLessThan(1);
    expect((await probe(forwardOnly, [SITES[2]]))[0]).toMatchObject({
      beam: 1,
      return: null,
      satelliteGOverTDbK: null,
    });
  });
});
