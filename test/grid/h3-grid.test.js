import { gridDisk, latLngToCell, polygonToCellsExperimental } from "h3-js";
import { expect, test } from "vitest";
import { plan } from "../../src/index.js";
import { createBoxRegion } from "../support/regions.js";

async function planOnH3(regions, reuse = "4") {
  const { beams, summary } = await plan({
    regions,
    reuse,
    layout: { grid: "h3" },
    antenna: { beamwidthDeg: 0.22 },
  });
  const colors = new Map(beams.map(({ center, color }) => [latLngToCell(center.lat, center.lon, 3), color]));
  const conflicts = [...colors].flatMap(([cell, color]) =>
    gridDisk(cell, 1).filter((next) => next > cell && colors.get(next) === color),
  );
  return { summary, colors, conflicts };
}

test("cells equal H3's overlapping polygon fill", async () => {
  const region = createBoxRegion(-75, -12, -65, -4);
  const { colors, summary } = await planOnH3([region]);
  const expected = polygonToCellsExperimental(region.geometry.coordinates, 3, "containmentOverlapping", true);
  expect(new Set(colors.keys())).toEqual(new Set(expected));
  expect(summary.h3).toMatchObject({ resolution: 3, seamPairs: 0 });
});

test.each(["3", "4", "7"])(
  "Latin America, between two pentagons, has no seam with %s colors",
  async (reuse) => {
    const { conflicts, summary } = await planOnH3(["latin-america"], reuse);
    expect(conflicts).toEqual([]);
    expect(summary.h3.seamPairs).toBe(0);
  },
);

test("an area enclosing a pentagon has a seam and a warning", async () => {
  const { conflicts, summary } = await planOnH3([createBoxRegion(-73, 19, -61, 29)]);
  expect(conflicts.length).toBeGreaterThan(0);
  expect(summary.h3.seamPairs).toBeGreaterThanOrEqual(conflicts.length);
  expect(summary.h3.seamPairs).toBeLessThan(20);
  expect(summary.warnings.join()).toMatch(/pentagon forces a seam/);
});

test("colors are consistent across disconnected regions", async () => {
  const disconnected = await planOnH3([
    createBoxRegion(-80, -10, -78, -8),
    createBoxRegion(-70, -14, -68, -12),
  ]);
  const enclosing = await planOnH3([createBoxRegion(-81, -15, -67, -7)]);
  expect(
    new Set([...disconnected.colors].map(([cell, color]) => `${color} is ${enclosing.colors.get(cell)}`))
      .size,
  ).toBe(4);
});
