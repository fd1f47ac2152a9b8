import { expect, test } from "vitest";
import { plan } from "../../src/plan/plan.js";

const planWithinBox = async (region, box) =>
  (await plan({ regions: [region], layout: { within: box } })).summary;

test("area clipped to 10°W–0°, 0°–10°N is 1,224,832 km²", async () => {
  const ring = [
    [-20, -5],
    [5, -5],
    [5, 15],
    [-20, 15],
    [-20, -5],
  ];
  const { regions } = await planWithinBox({ type: "Polygon", coordinates: [ring] }, [-10, 0, 0, 10]);
  expect(regions[0].areaKm2 / 1_224_832).toBeCloseTo(1, 5);
});

test("box may cross the antimeridian, and adjacent boxes partition the population", async () => {
  const [unclipped, west, east] = await Promise.all(
    [undefined, [170, -30, 178, 0], [178, -30, -170, 0]].map((box) => planWithinBox("fiji", box)),
  );
  expect(west.demand.population + east.demand.population).toBe(unclipped.demand.population);
  expect((west.regions[0].areaKm2 + east.regions[0].areaKm2) / unclipped.regions[0].areaKm2).toBeCloseTo(
    1,
    3,
  );
});

test("box that excludes the entire area throws", async () => {
  await expect(planWithinBox("ecuador", [-5, -82, 2, -75])).rejects.toThrow(
    /holds none.*west, south, east, north/,
  );
});
