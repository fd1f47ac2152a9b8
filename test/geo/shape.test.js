import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/input-error.js";
import { computeAreaKm2 } from "../../src/geo/orbit/ellipsoid.js";
import { computeBounds } from "../../src/geo/polygon/polygon.js";
import { parseShape } from "../../src/geo/polygon/shape.js";
import {
  computeBoxAreaKm2,
  createBoxRing,
  createFeature,
  createFeatureCollection,
  createPolygon,
  expectArea,
} from "../support/file-builders.js";

const RING = createBoxRing(-100, 18, -96, 22);
const HOLE = createBoxRing(-99, 19, -97, 21);
const FULL_KM2 = computeBoxAreaKm2(-100, 18, -96, 22);
const WITH_HOLE_KM2 = FULL_KM2 - computeBoxAreaKm2(-99, 19, -97, 21);
const createLineString = (coordinates) => ({ type: "LineString", coordinates });

test.each([
  ["a bare geometry", createPolygon(RING), FULL_KM2],
  ["a Feature", createFeature(createPolygon(RING)), FULL_KM2],
  ["a GeometryCollection", { type: "GeometryCollection", geometries: [createPolygon(RING)] }, FULL_KM2],
  ["heights", createPolygon(RING.map((position) => [...position, 2240])), FULL_KM2],
  ["a clockwise ring", createPolygon(RING.toReversed()), FULL_KM2],
  ["an open ring", createPolygon(RING.slice(0, -1)), FULL_KM2],
  ["repeated vertices", createPolygon(RING.flatMap((position) => [position, position])), FULL_KM2],
  ["a ring traced twice", createPolygon([...RING, ...RING]), FULL_KM2],
  ["a ring given twice", createPolygon(RING, RING), FULL_KM2],
  ["a hole that runs either way", createPolygon(RING, HOLE), WITH_HOLE_KM2],
  ["a hole that comes first", createPolygon(HOLE.toReversed(), RING), WITH_HOLE_KM2],
  ["a hole that touches the edge", createPolygon(RING, createBoxRing(-100, 19, -98, 21)), WITH_HOLE_KM2],
  [
    "an island in a lake",
    createPolygon(RING, HOLE, createBoxRing(-98.5, 19.5, -98, 20)),
    WITH_HOLE_KM2 + computeBoxAreaKm2(-98.5, 19.5, -98, 20),
  ],
  [
    "rings that overlap",
    createPolygon(createBoxRing(-100, 18, -97, 22), createBoxRing(-99, 18, -96, 22)),
    FULL_KM2,
  ],
  [
    "states that overlap",
    createFeatureCollection(
      createFeature(createPolygon(createBoxRing(-100, 18, -97, 22))),
      createFeature(createPolygon(createBoxRing(-99, 18, -96, 22))),
    ),
    FULL_KM2,
  ],
  [
    "states with a sliver between",
    {
      type: "MultiPolygon",
      coordinates: [[createBoxRing(-100, 18, -98, 22)], [createBoxRing(-97.99999, 18, -96, 22)]],
    },
    FULL_KM2,
  ],
  [
    "a state that fills another's hole",
    createFeatureCollection(createFeature(createPolygon(RING, HOLE)), createFeature(createPolygon(HOLE))),
    FULL_KM2,
  ],
  ["a closed line", createLineString(RING), FULL_KM2],
  ["a line that nearly closes", createLineString([...RING.slice(0, -1), [-100, 18.1]]), FULL_KM2],
  ["longitudes from 0 to 360", createPolygon(createBoxRing(260, 18, 264, 22)), FULL_KM2],
  ["a jump across 180°", createPolygon(createBoxRing(178, 18, -178, 22)), FULL_KM2],
  [
    "a run past 180°",
    createPolygon(createBoxRing(178, 18, 182, 22), createBoxRing(-181, 19, -179, 21)),
    WITH_HOLE_KM2,
  ],
  ["a jump across 360°", createPolygon(createBoxRing(358, 18, 2, 22)), FULL_KM2],
  [
    "a long edge along a parallel",
    createPolygon(createBoxRing(-120, 30, -60, 50)),
    computeBoxAreaKm2(-120, 30, -60, 50),
  ],
  [
    "the whole world",
    createPolygon(createBoxRing(-180, -60, 180, 60)),
    computeBoxAreaKm2(-180, -60, 180, 60),
  ],
])("%s gives the expected area", async (_, geojson, expectedKm2) => {
  const { polygons, warnings } = await parseShape(geojson, "A");
  expectArea(polygons, expectedKm2);
  expect(warnings).toEqual([]);
  const [west, , east] = computeBounds(polygons.flat());
  expect(Math.max(-west, east)).toBeLessThanOrEqual(180);
});

test("both lobes of a self-intersecting ring count toward the area", async () => {
  const { polygons } = await parseShape(
    createPolygon([
      [0, -1],
      [2, 1],
      [2, -1],
      [0, 1],
    ]),
    "A",
  );
  expectArea(polygons, computeBoxAreaKm2(0, -1, 2, 1) / 2);
});

test("snapping a detailed outline reduces vertices and preserves area and small islands", async () => {
  const wavy = Array.from({ length: 120_000 }, (_, i) => [
    -100 + i / 30_000,
    18 + 0.01 * Math.sin((i * Math.PI) / 600),
  ]);
  const islet = createBoxRing(-90, 10, -89.9998, 10.0002);
  const { polygons } = await parseShape(
    { type: "MultiPolygon", coordinates: [[[...wavy, ...RING.slice(1)]], [islet]] },
    "A",
  );
  expectArea(polygons, FULL_KM2);
  expect(polygons).toHaveLength(2);
  expect(polygons.flat(2).length).toBeLessThan(12_000);
});

test("each hole is assigned to its enclosing ring", async () => {
  const island = [createBoxRing(-98.8, 19.2, -97.2, 20.8), createBoxRing(-98.5, 19.5, -98, 20)];
  const { polygons } = await parseShape(createPolygon(...island, RING, HOLE), "A");
  const westBounds = polygons.map((rings) => rings.map((ring) => computeBounds([ring])[0]));
  expect(westBounds.sort(([a], [b]) => a - b)).toEqual([
    [-100, -99],
    [-98.8, -98.5],
  ]);
});

test("unusable features are counted in warnings", async () => {
  const openLine = createLineString(RING.slice(0, 4));
  const { warnings } = await parseShape(
    createFeatureCollection(
      createFeature(null),
      createFeature(createPolygon(RING)),
      createFeature(openLine),
      createFeature(createPolygon()),
    ),
    "A",
  );
  expect(warnings).toEqual([
    expect.stringContaining("3 features of 4"),
    expect.stringContaining("1 open line"),
  ]);
  await expect(parseShape(openLine, "A")).rejects.toThrow(/lines are open/);
});

test("edge with an ambiguous longitude direction warns", async () => {
  const { warnings } = await parseShape(createPolygon(createBoxRing(-170, 0, 20, 10)), "A");
  expect(warnings).toEqual([expect.stringContaining("short way round")]);
});

test.each([
  [
    createPolygon([
      [0, 0],
      [1, null],
      [1, 1],
    ]),
    /A, feature 2: the position \[1, null\]/,
  ],
  [{ type: "Polygon", coordinates: RING }, /feature 2: each position must be a list/],
  [{ type: "Polygon", coordinates: [[RING]] }, /feature 2: .*too deep/],
  [{ type: "Circle", coordinates: [0, 0] }, /feature 2: "Circle"/],
])("invalid geometry throws with its feature number", async (geometry, message) => {
  await expect(
    parseShape(createFeatureCollection(createFeature(createPolygon(RING)), createFeature(geometry)), "A"),
  ).rejects.toThrow(message);
});

test("unordered vertices exceed the crossing limit and throw", async () => {
  const unorderedRing = Array.from({ length: 20_000 }, (_, i) => [Math.sin(i * i), Math.cos(i ** 3)]);
  await expect(parseShape(createPolygon(unorderedRing), "A")).rejects.toThrow(
    /crossings of edges. Are its vertices in order/,
  );
});

test("cyclic nesting exceeds the depth limit and throws", async () => {
  const cyclicCollection = { type: "GeometryCollection", geometries: [] };
  cyclicCollection.geometries.push(cyclicCollection);
  await expect(parseShape(cyclicCollection, "A")).rejects.toThrow(/64 levels of nesting/);
});

test("area of any ring is invariant under reversal, a shift across 180° and reparsing", async () => {
  const position = fc
    .tuple(fc.integer({ min: -50, max: 50 }), fc.integer({ min: -50, max: 50 }))
    .map(([x, y]) => [x / 10, y / 10]);
  const measureAreaKm2 = async (geojson) =>
    computeAreaKm2((await parseShape(geojson, "A", { allowEmpty: true })).polygons);
  await fc.assert(
    fc.asyncProperty(fc.array(position, { minLength: 3, maxLength: 12 }), async (ring) => {
      const { polygons } = await parseShape(createPolygon(ring), "A", { allowEmpty: true });
      const shifted = ring.map(([lon, lat]) => [lon > 0 ? lon - 180 : lon + 180, lat]);
      for (const equivalent of [
        createPolygon(ring.toReversed()),
        createPolygon(shifted),
        { type: "MultiPolygon", coordinates: polygons },
      ])
        expect(Math.abs((await measureAreaKm2(equivalent)) - computeAreaKm2(polygons))).toBeLessThan(2);
    }),
  );
});

test("arbitrary JSON geometry returns a shape or throws InputError", async () => {
  const type = fc.constantFrom(
    "Point",
    "MultiPoint",
    "LineString",
    "Polygon",
    "MultiPolygon",
    "Feature",
    "FeatureCollection",
  );
  const nestedValues = fc.anything({
    values: [fc.integer({ min: -400, max: 400 }), fc.double()],
    withObjectString: false,
  });
  const value = fc.oneof(fc.jsonValue(), nestedValues);
  await fc.assert(
    fc.asyncProperty(
      fc.record({ type, coordinates: value, geometry: value, features: value, crs: fc.option(value) }),
      async (geojson) => {
        const outcome = await parseShape(geojson, "A").catch((error) => error);
        expect(outcome instanceof InputError || Array.isArray(outcome.polygons), outcome.stack).toBe(true);
      },
    ),
    { numRuns: 500 },
  );
});
