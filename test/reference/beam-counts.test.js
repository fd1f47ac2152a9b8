import { expect, test } from "vitest";
import { estimateBeamCount } from "../../src/grid/grid.js";
import { plan } from "../../src/index.js";

test.each([
  [150, [34, 13, 309]],
  [125, [49, 19, 444]],
  [100, [76, 29, 694]],
  [80, [119, 45, 1083]],
])("beam counts match Cornejo 2018, Table 5, for %d km cells", (radiusKm, counts) => {
  expect([1_972_550, 732_755, 18_005_500].map((area) => estimateBeamCount(area, radiusKm))).toEqual(counts);
});

// Ranges from an independent tiling of the same outlines at several lattice offsets, without towns or mask. The
// tolerance is 3 %.
test.each([
  ["mexico", "satellite", -100, 101, 109],
  ["central-america-caribbean", "satellite", -100, 85, 96],
  ["south-america", "satellite", -100, 459, 471],
  ["latin-america", "satellite", -100, 639, 655],
  ["mexico", "satellite", -74.1, 80, 91],
  ["south-america", "satellite", -74.1, 652, 661],
  ["latin-america", "satellite", -74.1, 817, 838],
  ["mexico", "ground", -100, 119, 126],
  ["central-america-caribbean", "ground", -74.1, 97, 107],
  ["south-america", "ground", -74.1, 772, 792],
])(
  "%s on the %s grid from %d° needs about %d to %d beams",
  async (region, grid, longitudeDeg, minCount, maxCount) => {
    const { summary } = await plan({
      regions: [region],
      satellite: { longitudeDeg, minElevationDeg: 0 },
      layout: { grid },
    });
    expect(summary.beams).toBeGreaterThanOrEqual(0.97 * minCount);
    expect(summary.beams).toBeLessThanOrEqual(1.03 * maxCount);
  },
);
