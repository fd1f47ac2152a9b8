import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { computeAreaKm2 } from "../../src/geo/orbit/ellipsoid.js";
import { difference, intersection, repairRings } from "../../src/geo/polygon/boolean-operations.js";
import { cleanPolygon } from "../../src/geo/polygon/shape.js";
import { computeBoxAreaKm2, createBoxRing, expectArea } from "../support/file-builders.js";

/** Runs `compute` under a timeout that, unlike a test's, interrupts a synchronous loop. */
const runWithTimeout = (compute) => runInNewContext("compute()", { compute }, { timeout: 10_000 });

/** A small grid makes horizontal, collinear and repeated edges frequent. */
const position = fc.tuple(fc.integer({ min: -62, max: -56 }), fc.integer({ min: -2, max: 2 }));
const spikes = fc.array(
  fc.tuple(fc.nat(), fc.array(position, { minLength: 1, maxLength: 3 }), fc.boolean()),
  { maxLength: 6 },
);

/** Inserts out-and-back excursions into `ring`, which leave its area unchanged. */
function addSpikes(ring, spikeList) {
  return spikeList.reduce((result, [offset, vertices, isHorizontal]) => {
    const index = offset % result.length;
    const path = vertices.map(([lon, lat]) => [lon, isHorizontal ? result[index][1] : lat]);
    return result.toSpliced(index + 1, 0, ...path, ...path.toReversed().slice(1), result[index]);
  }, ring);
}

test("spikes and repeated edges do not change a ring's area", () => {
  const box = [-61, -1, -57, 1];
  fc.assert(
    fc.property(spikes, (spikeList) => {
      const polygons = runWithTimeout(() => cleanPolygon([addSpikes(createBoxRing(...box), spikeList)]));
      expectArea(polygons, computeBoxAreaKm2(...box));
    }),
    { numRuns: 300, endOnFailure: true },
  );
});

test("intersection and difference of degenerate rings terminate and partition the area", () => {
  const ring = fc
    .tuple(fc.array(position, { minLength: 3, maxLength: 8 }), spikes)
    .map((parts) => addSpikes(...parts));
  fc.assert(
    fc.property(ring, ring, (first, second) =>
      runWithTimeout(() => {
        const [a, b] = [cleanPolygon([first]), repairRings([second])];
        const partsKm2 = computeAreaKm2(intersection(a, b)) + computeAreaKm2(difference(a, b));
        expect(Math.abs(partsKm2 - computeAreaKm2(a))).toBeLessThan(100);
      }),
    ),
    { numRuns: 300, endOnFailure: true },
  );
});
