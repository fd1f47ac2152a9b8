import { describe, expect, test } from "vitest";
import { plan, probe } from "../../src/index.js";

const MEXICO = { regions: ["mexico"], satellite: { longitudeDeg: -100 } };
const CAPITAL = { lat: 19.43, lon: -99.13 };
const planWithLayout = (layout, overrides) => plan({ ...MEXICO, ...overrides, layout });
const findBeamAt = async (result, location) => result.beams[(await probe(result, [location]))[0].beam - 1];

describe("layout.coverage", () => {
  test("removes the least-used beams until the target would be missed", async () => {
    const [full, partial] = [await planWithLayout({}), await planWithLayout({ coverage: 0.95 })];
    const areas = full.beams.map(({ servedKm2 }) => servedKm2).sort((a, b) => b - a);
    const computeAreaFraction = (count) =>
      areas.slice(0, count).reduce((sum, km2) => sum + km2, 0) / full.summary.regions[0].areaKm2;
    expect(partial.summary.coveredFraction).toBeCloseTo(computeAreaFraction(partial.summary.beams), 3);
    expect(partial.summary.coveredFraction).toBeGreaterThanOrEqual(0.95);
    expect(computeAreaFraction(partial.summary.beams - 1)).toBeLessThan(0.95);
  });

  test("applies to population with coverageOf people", async () => {
    const { demand } = (await planWithLayout({ coverage: 0.95, coverageOf: "people" })).summary;
    expect(demand.coveredPopulation / demand.population).toBeGreaterThanOrEqual(0.95);
  });

  test("a beam with no listed town is dropped only within the share of people assumed to live outside towns", async () => {
    const { beams, summary } = await planWithLayout({ coverage: 0.99, coverageOf: "people" });
    expect(beams.some(({ population }) => population === 0)).toBe(true);
    expect(summary.demand.emptyBeams).toBe(0);
    // 30 % of the people are spread evenly, so 1 % of all people occupy 1/30 of the area.
    expect(summary.coveredFraction).toBeGreaterThanOrEqual(1 - 0.01 / 0.3);
  });
});

test.each([
  { allocation: { mode: "power" } },
  { allocation: { mode: "band" } },
  { allocation: { mode: "hopping" } },
  { layout: { sizesDeg: [0.3, 0.6] } },
])(
  "with %j, beams with no listed town are kept, have capacity and are not counted as empty",
  async (overrides) => {
    const { beams, summary } = await plan({ regions: ["suriname"], ...overrides });
    const ruralBeams = beams.filter(({ population }) => population === 0);
    expect(ruralBeams.length).toBeGreaterThan(0);
    for (const { capacityGbps } of ruralBeams) expect(capacityGbps).toBeGreaterThan(0);
    expect([summary.coveredFraction, summary.demand.emptyBeams]).toEqual([1, 0]);
  },
);

describe("layout.edits", () => {
  test("off removes the beam and leaves its cell unserved", async () => {
    const before = await planWithLayout({});
    const after = await planWithLayout({ edits: [{ ...CAPITAL, off: true }] });
    const removedBeam = await findBeamAt(before, CAPITAL);
    expect(after.switchedOff).toEqual([{ edit: 0, outline: removedBeam.outline }]);
    expect(after.summary.beams).toBe(before.summary.beams - 1);
    expect(after.summary.coveredFraction).toBeCloseTo(
      1 - removedBeam.servedKm2 / before.summary.regions[0].areaKm2,
      4,
    );
    expect(await findBeamAt(after, CAPITAL)).toBeUndefined();
  });

  test("color recolours the beam and lowers its C/I", async () => {
    const color = ((await findBeamAt(await planWithLayout({}), CAPITAL)).color % 4) + 1;
    const beam = await findBeamAt(await planWithLayout({ edits: [{ ...CAPITAL, color }] }), CAPITAL);
    expect(beam.color).toBe(color);
    expect(beam.ciWorstDb).toBeLessThan(0.5);
  });

  test("moveTo moves the beam and its cell", async () => {
    const before = await planWithLayout({});
    const after = await planWithLayout({ edits: [{ ...CAPITAL, moveTo: CAPITAL }] });
    expect((await findBeamAt(after, CAPITAL)).center).toMatchObject(CAPITAL);
    expect(after.beams.map(({ color }) => color)).toEqual(before.beams.map(({ color }) => color));
  });

  test("warns of an edit outside every cell and rejects an out-of-range colour", async () => {
    expect(
      (await planWithLayout({ edits: [{ lat: 0, lon: -100, off: true }] })).summary.warnings.join(),
    ).toMatch(/in no beam's cell, so it does nothing/);
    await expect(planWithLayout({ edits: [{ ...CAPITAL, color: 5 }] })).rejects.toThrow("4F1P has only 4");
  });
});

describe("layout.beams", () => {
  test.each(["3", "4", "7"])("beams on a lattice recover the %s-colour pattern", async (reuse) => {
    const tiled = await planWithLayout({}, { reuse });
    const custom = await planWithLayout(
      { beams: tiled.beams.map(({ center: { lat, lon } }) => ({ lat, lon })) },
      { reuse },
    );
    expect(custom.summary.coveredFraction).toBe(1);
    expect(custom.summary.ci.worstDb).toBeGreaterThan(tiled.summary.ci.worstDb - 0.3);
  });

  test("preserves all beams with their order, names and colours", async () => {
    const { beams, summary } = await planWithLayout({
      beams: [
        { name: "Sea", lat: 0, lon: -100, color: 3 },
        { name: "Capital", ...CAPITAL },
      ],
    });
    expect(beams).toMatchObject([
      { name: "Sea", color: 3, region: null, capacityGbps: 0 },
      { name: "Capital", region: "Mexico" },
    ]);
    expect(summary.regions.map((row) => row.beams)).toEqual([1, 1]);
    expect(summary.coveredFraction).toBeLessThan(0.03);
  });

  test("cells extend to 0.6 beamwidths", async () => {
    const result = await planWithLayout({ beams: [{ lat: 0, lon: -100 }] });
    // 0.192° at the satellite equals 1.0773° of longitude at nadir.
    expect(
      (
        await probe(
          result,
          [-101.07, -101.085].map((lon) => ({ lat: 0, lon })),
        )
      ).map(({ beam }) => beam),
    ).toEqual([1, null]);
  });

  test("rejects coincident beams and beams below the horizon", async () => {
    await expect(planWithLayout({ beams: [CAPITAL, CAPITAL] })).rejects.toThrow(
      "Beams 1 and 2 are aimed at the same place",
    );
    await expect(planWithLayout({ beams: [{ name: "Rome", lat: 42, lon: 12 }] })).rejects.toThrow(
      /Rome.*below the horizon/,
    );
  });
});
