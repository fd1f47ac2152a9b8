import fc from "fast-check";
import { expect, test } from "vitest";
import { cropRainMap, sampleRainMap } from "../../src/propagation/rain-map.js";
import { rainMapSchema } from "../../src/scenario/value-schemas.js";

/** Creates a global map that, like both ITU maps, repeats its first column at the end. */
function createGlobalMap(westDeg) {
  const values = Array.from({ length: 19 * 37 }, (_, i) => 100 * Math.floor(i / 37) + ((i % 37) % 36));
  return { westDeg, southDeg: -90, stepDeg: 10, columns: 37, values };
}

test("sampleRainMap interpolates bilinearly and returns undefined outside the map", () => {
  const map = { westDeg: 170, southDeg: 0, stepDeg: 20, columns: 2, values: [0, 4, 8, 28] };
  expect(sampleRainMap(map, -175, 5)).toBe(0.75 * 3 + 0.25 * 23);
  expect(sampleRainMap(map, -170, 20)).toBe(28);
  expect(sampleRainMap(map, 169, 5)).toBeUndefined();
  expect(sampleRainMap(map, 175, 21)).toBeUndefined();
});

test("cropRainMap preserves values within the bounds across any meridian, and is idempotent", () => {
  const createIntegerArbitrary = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(
      fc.constantFrom(-180, 0),
      createIntegerArbitrary(-270, 180),
      createIntegerArbitrary(0, 360),
      createIntegerArbitrary(-90, 40),
      createIntegerArbitrary(0, 50),
      (origin, west, width, south, height) => {
        const world = createGlobalMap(origin);
        const bounds = [west, south, west + width, south + height];
        const cropped = rainMapSchema.parse(cropRainMap(world, bounds));
        expect(cropped.columns).toBeLessThanOrEqual(width / 10 + 3);
        expect(cropRainMap(cropped, bounds)).toEqual(cropped);
        for (const fraction of [0, 0.37, 1]) {
          const position = [west + fraction * width, south + fraction * height];
          expect(sampleRainMap(cropped, ...position)).toBeCloseTo(sampleRainMap(world, ...position), 4);
        }
      },
    ),
    { numRuns: 1000 },
  );
});
