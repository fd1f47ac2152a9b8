import { describe, expect, test } from "vitest";
import * as library from "../../src/index.js";
import { plan, probe } from "../../src/index.js";
import {
  computeAxisVector,
  computeReferenceCiDb,
  computeReferenceGain,
  computeReferenceLineOfSight,
} from "../support/reference-model.js";
import { createBoxRegion } from "../support/regions.js";

const MEXICO = { regions: ["mexico"], satellite: { longitudeDeg: -100 } };
const NADIR = { regions: [createBoxRegion(-8, -8, 8, 8)], satellite: { longitudeDeg: 0 } };
const findNadirBeam = ({ beams }) => beams.find(({ axis }) => axis[0] === 0 && axis[1] === 0);
const toInterferenceRatio = (db) => 10 ** (-db / 10);
const LEAK = toInterferenceRatio(27.25) + toInterferenceRatio(30);

describe("total C/I", () => {
  test("is the power sum of co-polar and adjacent-channel terms with one polarisation", async () => {
    expect(findNadirBeam(await plan(NADIR)).ciTotalCenterDb).toBeCloseTo(18.83, 2);
  });

  test("includes leakage of the serving beam and its interferers with two polarisations", async () => {
    const expected =
      toInterferenceRatio(25.09) + toInterferenceRatio(20) + LEAK * (1 + toInterferenceRatio(25.09));
    expect(findNadirBeam(await plan({ ...NADIR, reuse: "4F2P" })).ciTotalCenterDb).toBeCloseTo(
      -10 * Math.log10(expected),
      2,
    );
  });

  test("includes leakage of every opposite-polarisation beam under 2F2P", async () => {
    const result = await plan({ ...MEXICO, reuse: "2F2P" });
    const beam = result.beams[50];
    const opposite = result.beams.filter(
      (other) => other.subBand === beam.subBand && other.polarization !== beam.polarization,
    );
    const leaked =
      LEAK *
      opposite.reduce((sum, other) => sum + computeReferenceGain(result, other, computeAxisVector(beam)), 0);
    expect(beam.ciTotalCenterDb).toBeCloseTo(
      -10 * Math.log10(toInterferenceRatio(beam.ciCenterDb) + toInterferenceRatio(20) + leaked),
      2,
    );
  });

  test("equals the adjacent-channel value if there is no co-channel beam", async () => {
    const { beams, summary } = await plan({ regions: ["Barbados"] });
    expect(beams[0]).toMatchObject({
      ciCenterDb: null,
      ciWorstDb: null,
      ciTotalWorstDb: 20,
      interferers: [],
    });
    expect(summary.ci).toEqual({ worstDb: null, p5Db: null, medianDb: null });
  });
});

test("interferers are the nearest beams of the same colour, sorted by distance", async () => {
  const { beams } = await plan({ ...MEXICO, layout: { grid: "ground" } });
  for (const beam of beams) {
    const computeChord = (other) =>
      Math.hypot(...computeAxisVector(other).map((value, i) => value - computeAxisVector(beam)[i]));
    const nearest = beams
      .filter((other) => other !== beam && other.color === beam.color)
      .map(computeChord)
      .sort((a, b) => a - b);
    expect(beam.interferers.map((number) => computeChord(beams[number - 1]))).toEqual(
      nearest.slice(0, 6).map((value) => expect.closeTo(value, 7)),
    );
  }
});

test("per-beam path loss weights each beam by the range to its centre", async () => {
  const result = await plan({
    ...MEXICO,
    satellite: { longitudeDeg: -60 },
    interference: { pathLoss: "per-beam" },
  });
  const [beam] = result.beams;
  const computePower = (from) =>
    computeReferenceGain(result, from, computeAxisVector(beam)) / from.center.slantRangeKm ** 2;
  const interference = beam.interferers.reduce(
    (sum, number) => sum + computePower(result.beams[number - 1]),
    0,
  );
  expect(beam.ciCenterDb).toBeCloseTo(10 * Math.log10(computePower(beam) / interference), 2);
});

test("minimum C/I is computed over the cell buffered by the pointing error", async () => {
  const result = await plan({ ...NADIR, reuse: 3, satellite: { longitudeDeg: 0, pointingErrorDeg: 0.03 } });
  const beam = findNadirBeam(result);
  // With three colours the minimum is at a corner, half a beamwidth north of the axis.
  const corner = ((0.16 + 0.03) * Math.PI) / 180;
  expect(beam.ciWorstDb).toBeCloseTo(
    computeReferenceCiDb(result, beam, [0, Math.sin(corner), Math.cos(corner)]),
    1,
  );
  expect(beam.ciCenterDb).toBeCloseTo(22.8, 1);
  expect(result.summary.ci.worstDb).toBeCloseTo(beam.ciWorstDb, 0);
});

test("percentiles are over the served area, weighted by ground area", async () => {
  const result = await plan({
    regions: [createBoxRegion(20, 20, 55, 50)],
    satellite: { longitudeDeg: 0 },
    layout: { grid: "ground" },
    antenna: { beamwidthDeg: 0.5 },
  });
  const sinDeg = (deg) => Math.sin((deg * Math.PI) / 180);
  const locations = Array.from({ length: 20_000 }, (_, i) => ({
    lon: 20 + 35 * ((i * 0.618034) % 1),
    lat: (Math.asin(sinDeg(20) + ((i + 0.5) / 20_000) * (sinDeg(50) - sinDeg(20))) * 180) / Math.PI,
  }));
  const probes = await probe(result, locations);
  const levels = probes.map(({ ciDb }) => ciDb).sort((a, b) => a - b);
  const { ci, meetsTargetFraction } = result.summary;
  expect(Math.abs(ci.p5Db - levels[1000])).toBeLessThan(0.15);
  expect(Math.abs(ci.medianDb - levels[10_000])).toBeLessThan(0.15);
  expect(meetsTargetFraction).toBeCloseTo(
    probes.filter(({ ciTotalDb }) => ciTotalDb >= 14.5).length / 20_000,
    2,
  );
});

test("ciAll estimate is within 0.15 dB of the full calculation", async () => {
  const { ciAll } = (await plan({})).summary;
  const { ci } = (await plan({ interference: { interferers: "all" } })).summary;
  for (const key of ["worstDb", "p5Db", "medianDb"])
    expect(Math.abs(ciAll[key] - ci[key])).toBeLessThan(0.15);
});

test("worst C/I is computed over the served area, not the whole cell", async () => {
  const beams = [
    { lat: 0, lon: 0, color: 1 },
    { lat: 0, lon: 2.5, color: 1 },
  ];
  const result = await plan({
    regions: [createBoxRegion(-0.2, -0.2, 0.2, 0.2)],
    satellite: { longitudeDeg: 0 },
    layout: { beams },
  });
  const steps = Array.from({ length: 41 }, (_, i) => i / 100 - 0.2);
  const ground = steps.flatMap((lon) =>
    steps.map((lat) =>
      computeReferenceCiDb(result, result.beams[0], computeReferenceLineOfSight(0, lon, lat).vector),
    ),
  );
  expect(result.summary.ci.worstDb).toBeCloseTo(Math.min(...ground), 1);
  expect(result.beams[0].ciWorstDb).toBeLessThan(result.summary.ci.worstDb - 10);
});

test("points have equal weight in a point-only service area", async () => {
  const coordinates = [
    [-99, 19],
    [-99.1, 19.2],
    [-102.3, 19],
    [-98.5, 22],
    [-100, 24],
  ];
  const result = await plan({ ...MEXICO, regions: [{ type: "MultiPoint", coordinates }], reuse: 1 });
  const levels = (
    await probe(
      result,
      coordinates.map(([lon, lat]) => ({ lon, lat })),
    )
  )
    .map(({ ciDb }) => ciDb)
    .sort((a, b) => a - b);
  expect(result.summary.ci.worstDb).toBeCloseTo(levels[0], 2);
  expect(result.summary.ci.medianDb).toBeCloseTo(levels[2], 1);
  expect(result.summary).toMatchObject({ coveredFraction: 1, countries: [{ iso: "MX" }] });
});

test("a beam whose axis misses the Earth has a null centre and a cell clipped at the horizon", async () => {
  const { beams } = await plan({
    regions: [createBoxRegion(60, -30, 85, 30)],
    satellite: { longitudeDeg: 0, minElevationDeg: 0 },
  });
  expect(beams.some(({ center }) => center === null)).toBe(true);
  const elevations = beams.flatMap(({ outline }) =>
    outline.map(([lon, lat]) => computeReferenceLineOfSight(0, lon, lat).elevationDeg),
  );
  expect(Math.min(...elevations)).toBeCloseTo(0, 2);
});

test("probe is identical after a JSON round trip of the plan", async () => {
  const result = await plan(MEXICO);
  const locations = [{ lat: 19.43, lon: -99.13 }];
  expect(await probe(JSON.parse(JSON.stringify(result)), locations)).toEqual(await probe(result, locations));
});

test("plan reports progress and can be aborted", async () => {
  const controller = new AbortController();
  const onProgress = ({ fraction }) => fraction > 0.3 && controller.abort();
  await expect(plan({}, { signal: controller.signal, onProgress })).rejects.toMatchObject({
    name: "AbortError",
  });
});

test.each(["satellite", "ground", "h3"])(
  "rejects a beam count above the limit on the %s grid",
  async (grid) => {
    await expect(plan({ antenna: { beamwidthDeg: 0.02 }, layout: { grid } })).rejects.toThrow(
      /limit is 50,000/,
    );
  },
);

test("plan can be aborted from a timer while running", async () => {
  const controller = new AbortController();
  const onProgress = ({ fraction }) => fraction > 0 && setTimeout(() => controller.abort());
  const slowScenario = { antenna: { beamwidthDeg: 0.15 }, interference: { interferers: "all" } };
  await expect(plan(slowScenario, { signal: controller.signal, onProgress })).rejects.toMatchObject({
    name: "AbortError",
  });
});

test.each([
  [() => library.fleet(MEXICO, { maxBeam: 3 }), 'fleet has no option "maxBeam"'],
  [() => library.optimize(MEXICO, { signal: null }), 'optimize has no option "signal"'],
  [() => library.sweep(MEXICO), "sweep needs an object of options"],
  [() => library.compare(MEXICO, "3,4"), "must be a list"],
  [() => library.field({}, { field: "ci", width: 9 }), "This needs a plan"],
  [() => plan({ regions: ["area.geojson"] }), "loadScenario"],
])("invalid API call throws a descriptive InputError: %#", async (call, message) => {
  await expect(call()).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(message),
  });
});

test("ciAll never exceeds ci", async () => {
  const { ci, ciAll } = (await plan({ regions: ["fiji", "NZ"], layout: { grid: "ground" } })).summary;
  for (const key of Object.keys(ci)) expect(ciAll[key]).toBeLessThanOrEqual(ci[key]);
});

test("warns of a setting that another setting overrides", async () => {
  const rateMap = { westDeg: -90, southDeg: 10, stepDeg: 20, columns: 2, values: [50, 50, 50, 50] };
  const layout = { beams: [{ lat: 22, lon: -80 }], grid: "ground" };
  const { warnings } = (await plan({ regions: ["cuba"], rain: { rateMap, rateMmH: 5 }, layout })).summary;
  expect(warnings.join()).toMatch(/applies only off the rain map.*do not apply to your own beams/);
});
