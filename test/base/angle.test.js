import { expect, test } from "vitest";
import { parseAngleDeg } from "../../src/base/units.js";

test.each([
  ["-99.13", "lon", -99.13],
  ["−99,13", "lon", -99.13],
  ["99.13 W", "lon", -99.13],
  ["99,13 O", "lon", -99.13],
  ["W 99.13", "lon", -99.13],
  ["99.13 West", "lon", -99.13],
  ["99°oeste", "lon", -99],
  ["12° 3 Sur", "lat", -12.05],
  ["260E", "lon", 260],
  ["100°W", "lon", -100],
  ["19°25'57\"N", "lat", 19.4325],
  ["19º 25′ 57″ s", "lat", -19.4325],
  ["-0 30", "lat", -0.5],
  ["1.5e1", "lat", 15],
])("parseAngleDeg parses %s", (text, axis, expected) => {
  expect(parseAngleDeg(text, axis)).toBeCloseTo(expected, 9);
});

test.each(["", "north", "19 W", "19 west", "19 surco", "-19 N", "19°61'", "19.5°30'", "1.234,5", "N19S"])(
  "parseAngleDeg returns null for the latitude %j",
  (text) => {
    expect(parseAngleDeg(text, "lat")).toBeNull();
  },
);
