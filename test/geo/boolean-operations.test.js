import fc from "fast-check";
import { expect, test } from "vitest";
import { computeAreaKm2 } from "../../src/geo/orbit/ellipsoid.js";
import { difference, intersection, repairRings, union } from "../../src/geo/polygon/boolean-operations.js";

function createPolygonArbitrary(extentDeg) {
  const angle = fc.noBias(fc.integer({ min: -100, max: 100 })).map((steps) => (steps * extentDeg) / 100);
  return fc
    .array(fc.tuple(angle, angle), { minLength: 3, maxLength: 15 })
    .map((ring) => repairRings([[...ring, ring[0]]]));
}

test("areas of union, intersection and difference satisfy inclusion-exclusion", () => {
  fc.assert(
    fc.property(createPolygonArbitrary(0.3), createPolygonArbitrary(1), (small, large) => {
      const unionKm2 = computeAreaKm2(union([...small, ...large]));
      expect(
        computeAreaKm2(small) + computeAreaKm2(large) - computeAreaKm2(intersection(small, large)),
      ).toBeCloseTo(unionKm2, 0);
      expect(computeAreaKm2(large) + computeAreaKm2(difference(small, large))).toBeCloseTo(unionKm2, 0);
    }),
  );
});
