import fc from "fast-check";
import { expect, test } from "vitest";
import { line, point } from "../../web/map/features.js";
import { fromMap, projectFeature, toMap } from "../../web/map/frame.js";

test("fromMap inverts toMap in the satellite frame", () => {
  const createBoundedDouble = (limit) => fc.double({ min: -limit, max: limit, noNaN: true });
  fc.assert(
    fc.property(
      createBoundedDouble(180),
      createBoundedDouble(55),
      createBoundedDouble(55),
      (slotDeg, east, lat) => {
        expect(fromMap(slotDeg, toMap(slotDeg, [slotDeg + east, lat]))).toEqual([
          expect.closeTo(slotDeg + east, 6),
          expect.closeTo(lat, 6),
        ]);
      },
    ),
  );
});

test("geometry behind the Earth is dropped or clamped to the limb", () => {
  const features = [
    point([120, 0]),
    line([
      [100, 0],
      [120, 0],
    ]),
    line([
      [0, 0],
      [120, 0],
    ]),
  ].flatMap((feature) => projectFeature(0, feature));
  // The limb's direction cosine is the Earth radius divided by the orbit radius.
  const limb = ((6378.137 / 42_164.17) * 180) / Math.PI;
  expect(features.map(({ geometry }) => geometry.coordinates)).toEqual([
    [
      [0, 0],
      [expect.closeTo(limb, 6), 0],
    ],
  ]);
  expect(fromMap(0, [limb + 0.01, 0])).toBeNull();
});
