import { expect, test } from "vitest";
import { findTown } from "../../src/geo/places/town-search.js";
import { plan, probe } from "../../src/index.js";
import { createBoxRegion } from "../support/regions.js";

const getPlanSummary = async (regions, satellite) => (await plan({ regions, satellite })).summary;

test.each(["PE", "per", "Peru", "PERÚ", "perú"])("%s resolves to Peru", async (name) => {
  expect((await getPlanSummary([name])).regions[0].name).toBe("Peru");
});

test.each([
  ["Brasil", "BR"],
  ["Alemanha", "DE"],
  ["estados unidos", "US"],
  ["Guayana Francesa", "GF"],
])("%s resolves to %s", async (name, iso) => {
  expect((await getPlanSummary([name])).countries.map((country) => country.iso)).toEqual([iso]);
});

// Total areas from the CIA World Factbook. The outlines are simplified to 1:50 million.
test.each([
  ["mexico", 1_964_375],
  ["BR", 8_515_770],
  ["BO", 1_098_581],
  ["RU", 17_098_242],
])("%s matches its published area", async (name, km2) => {
  expect(Math.abs((await getPlanSummary([name])).regions[0].areaKm2 / km2 - 1)).toBeLessThan(0.012);
});

test("Latin America includes French Guiana and the French Antilles but not metropolitan France", async () => {
  const { countries, regions, beams } = await getPlanSummary(["latin-america"]);
  const isos = countries.map(({ iso }) => iso);
  expect(isos).toEqual(expect.arrayContaining(["GF", "GP", "MQ", "BQ", "FK"]));
  expect(isos).not.toEqual(expect.arrayContaining(["FR"]));
  for (const rows of [countries, regions]) expect(rows.reduce((sum, row) => sum + row.beams, 0)).toBe(beams);
  expect(countries.filter(({ beamsTouching, beams }) => beamsTouching < Math.max(1, beams))).toEqual([]);
});

test("coastal cities outside the simplified coastline are served", async () => {
  const brazil = await plan({ regions: ["brazil"], antenna: { beamwidthDeg: 0.12 } });
  const towns = await Promise.all(["Rio de Janeiro", "Salvador, BR"].map((name) => findTown(name)));
  expect((await probe(brazil, towns)).map(({ beam }) => beam)).not.toContain(null);
});

test("overlapping regions are tiled once, and each reports its own area", async () => {
  const satellite = { longitudeDeg: -70 };
  const both = await getPlanSummary(["peru", "south-america"], satellite);
  const single = await getPlanSummary(["south-america"], satellite);
  expect(both.beams).toBe(single.beams);
  expect(both.demand.population).toBe(single.demand.population);
  expect(both.regions[1]).toMatchObject({ areaKm2: single.regions[0].areaKm2, beamsTouching: single.beams });

  const boxes = await plan({ regions: [createBoxRegion(-10, 0, -3, 10), createBoxRegion(-7, 0, 0, 10)] });
  expect(boxes.beams.reduce((sum, beam) => sum + beam.servedKm2, 0) / 1_224_832).toBeCloseTo(1, 3);
});

test("user-defined region is summarised by country", async () => {
  const { countries, beams } = await getPlanSummary([createBoxRegion(-72, -20, -62, -12)]);
  expect(countries[0].iso).toBe("BO");
  expect(countries.map(({ iso }) => iso)).toEqual(expect.arrayContaining(["PE", "CL", "BR"]));
  expect(countries.reduce((sum, row) => sum + row.beams, 0)).toBe(beams);
});

test("automatic slot is at the centre of a symmetric area, including across 180°", async () => {
  expect((await getPlanSummary([createBoxRegion(-50, 10, -30, 30)])).slotDeg).toBe(-40);
  expect((await getPlanSummary([createBoxRegion(170, -20, -174, -10)])).slotDeg).toBe(178);
  const fiji = await getPlanSummary(["Fiji"]);
  expect(fiji.regions[0].visibleFraction).toBe(1);
  expect(fiji.beams).toBeLessThan(20);
});

test("area below the elevation mask is reported and not served", async () => {
  // On the equator, 10° of elevation is 71.43° of longitude from the slot.
  const { regions, warnings } = await getPlanSummary([createBoxRegion(61.43, -0.1, 81.43, 0.1, "Strip")], {
    longitudeDeg: 0,
  });
  expect(regions[0].visibleFraction).toBeCloseTo(0.5, 3);
  expect(warnings[0]).toBe("50.0 % of Strip is below 10° of elevation from 0°, and is not served.");
});

test("invisible area throws with the valid slot range or a swapped-axes hint", async () => {
  await expect(getPlanSummary(["Italy"], { longitudeDeg: "100W" })).rejects.toThrow(
    "Italy is below the horizon from 100°W. Slots from 46°W to 69°E see all of it above 10°.",
  );
  await expect(getPlanSummary([createBoxRegion(-15, -78, -10, -72)], { longitudeDeg: -75 })).rejects.toThrow(
    /swapped/,
  );
});

test.each(["TV", "GI", "CX", "EEUU", "Malvinas"])("%s has at least one beam", async (name) => {
  expect((await getPlanSummary([name])).beams).toBeGreaterThan(0);
});

test("area 1 m wide has one beam", async () => {
  expect((await getPlanSummary([createBoxRegion(-75, -10, -74.99999, -9.99999)])).beams).toBe(1);
});

test("overlap counts once in the total area and warns", async () => {
  const { areaKm2, regions, warnings } = await getPlanSummary(["south-america", "brazil"]);
  expect(areaKm2).toBe(regions[0].areaKm2);
  expect(warnings[0]).toMatch(/^Brazil overlaps an earlier region/);
});

test("swapped axes warn with an automatic slot", async () => {
  expect((await getPlanSummary([createBoxRegion(-18, -81, -1, -69)])).warnings.join()).toMatch(
    /Are they swapped/,
  );
});
