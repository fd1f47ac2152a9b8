import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/input-error.js";
import { parseWkb } from "../../src/formats/regions/geopackage-reader.js";
import { readFiles } from "../../src/formats/registry.js";
import {
  createBoxRing,
  createDbf,
  createFeature,
  createFeatureCollection,
  createFile,
  createGeoPackage,
  createGraspCut,
  createGxt,
  createKml,
  createKmlPolygon,
  createPolygon,
  createShp,
  createXlsx,
  createZip,
  encodeWkbPolygon,
  formatGxtPoints,
  MEXICO_PRJ,
} from "../support/file-builders.js";

const RING = createBoxRing(-100.5, 18, -96, 22);
const SHAPES = createFile(
  "a.shp",
  createShp([[RING, createBoxRing(-99, 19, -98, 20)], [createBoxRing(0, 0, 1, 1)]]),
);
const STATES = createFile(
  "a.geojson",
  createFeatureCollection(createFeature(createPolygon(RING), { name: "A" })),
);

/** Returns an arbitrary that overwrites, inserts and deletes bytes of `bytes`, and may truncate it. */
function createCorruptionArbitrary(bytes) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\0\xff\n"-.,;09e[({<', "latin1")));
  const edit = fc.tuple(fc.noBias(fc.nat(bytes.length)), fc.nat(2), fc.array(byte, { maxLength: 2 }));
  return fc
    .tuple(
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      fc.option(fc.nat(bytes.length), { freq: 2 }),
      fc.boolean(),
    )
    .map(([edits, end, keepsLength]) => {
      const copy = [...bytes];
      for (const [offset, deleteCount, insertedBytes] of edits)
        copy.splice(offset, keepsLength ? insertedBytes.length : deleteCount, ...insertedBytes);
      return Uint8Array.from(keepsLength ? copy : copy.slice(0, end ?? copy.length));
    });
}

test.each(
  [
    [STATES],
    [
      createFile("a.topojson", {
        type: "Topology",
        arcs: [RING],
        objects: { a: { type: "Polygon", arcs: [[0]] } },
      }),
    ],
    [createFile("a.kml", createKml(createKmlPolygon(RING)))],
    [SHAPES],
    [createFile("a.dbf", createDbf(["A", "B"])), SHAPES],
    [
      createFile("a.prj", MEXICO_PRJ),
      createFile("a.shp", createShp([[createBoxRing(2.7e6, 8e5, 2.9e6, 9e5)]])),
    ],
    [createZip("a.zip", [SHAPES])],
    [createFile("a.wkt", "SRID=4326;MULTIPOLYGON(((-100 18,-96 18,-96 22,-100 18)))\nPOINT(1 2)")],
    [
      createFile(
        "a.gxt",
        createGxt(
          `[COHeader]\n[B1]\np=-100;40\n[C1]\ngain=-2\n${formatGxtPoints(RING)}[C2]\ngain=-4\n${formatGxtPoints(
            [
              [179.4, 20],
              [-100, 20],
              [-19.4, 20],
            ],
          )}`,
        ),
      ),
    ],
    [createFile("a.cut", createGraspCut({ count: 5 }).repeat(2))],
    [createFile("a.csv", 'name;lat;lon;population\n"A";19°25\'N;99,1 O;1.500\nB;-2,5;3;7\n')],
    [createFile("pattern.csv", "angle,gain\n0,50\n0.5,47\n1,38\n")],
    [
      createXlsx("a.xlsx", {
        S: [
          ["lat", "lon"],
          [1, 2],
        ],
      }),
    ],
    [createFile("a.yaml", "regions: &a [mexico]\nantenna:\n  beamwidthDeg: 0.4\nb: *a\n")],
  ].map((files) => [files[0].name, files]),
)("corrupt %s returns finite data or throws InputError", async (name, [first, ...others]) => {
  await readFiles([first, ...others]);
  await fc.assert(
    fc.asyncProperty(createCorruptionArbitrary(first.bytes), async (bytes) => {
      const result = await readFiles([createFile(name, bytes), ...others]).catch((error) => error);
      if (result instanceof InputError) return void expect(result.message).toContain(name.slice(0, -3));
      if (result instanceof Error) throw result;
      JSON.stringify({ ...result, scenario: null }, (_, value) => {
        if (typeof value === "number") expect(Number.isFinite(value)).toBe(true);
        return value;
      });
    }),
    { numRuns: 250 },
  );
});

test("corrupt ZIP throws InputError or returns identical regions", async () => {
  const { bytes } = createZip("a.zip", [STATES]);
  const { regions } = await readFiles([createFile("a.zip", bytes)]);
  await fc.assert(
    fc.asyncProperty(createCorruptionArbitrary(bytes), async (corruptBytes) => {
      const result = await readFiles([createFile("a.zip", corruptBytes)]).catch((error) => error);
      if (!(result instanceof InputError)) expect(result.regions).toEqual(regions);
    }),
    { numRuns: 300 },
  );
});

test("polygons round-trip through WKB, and corrupt WKB throws only RangeError", () => {
  const rings = fc.array(fc.array(fc.tuple(fc.double(), fc.double())));
  fc.assert(
    fc.property(
      rings,
      (input) =>
        void expect(parseWkb(encodeWkbPolygon(input), "a", () => {})).toEqual(createPolygon(...input)),
    ),
  );
  fc.assert(
    fc.property(createCorruptionArbitrary(encodeWkbPolygon([RING])), (bytes) => {
      try {
        parseWkb(bytes, "a", () => {});
      } catch (error) {
        expect(error).toBeInstanceOf(RangeError);
      }
    }),
  );
});

test("truncated GeoPackage is rejected", async () => {
  const bytes = await createGeoPackage({ a: [["A", [RING]]] });
  await expect(readFiles([createFile("a.gpkg", bytes.subarray(0, 5000))])).rejects.toThrow(
    /not valid GeoPackage/,
  );
});

function withDeclaredSize(size, archive) {
  const bytes = Buffer.from(archive.bytes);
  bytes.writeUInt32LE(size, bytes.indexOf("PK\x01\x02") + 24);
  return createFile(archive.name, bytes);
}

test.each([
  ["a zip of over 200 MB", () => withDeclaredSize(3e8, createZip("a.zip", [STATES])), /limit of 200 MB/],
  [
    "a zip larger than it claims",
    () => withDeclaredSize(10, createZip("a.zip", [createFile("a.kml", new Uint8Array(1e6))])),
    /corrupt/,
  ],
  ["deep JSON", () => createFile("a.geojson", "[".repeat(1e5)), /64 levels/],
  ["deep KML", () => createFile("a.kml", createKml("<Folder>".repeat(1e5))), /64 levels/],
  ["deep WKT", () => createFile("a.wkt", "GEOMETRYCOLLECTION(".repeat(1e5)), /64 levels/],
  ["YAML that holds itself", () => createFile("a.yaml", "regions: &a [*a]"), /64 levels|not valid YAML/],
  [
    "5 million vertices",
    () => createFile("a.geojson", `[${"[0,0],".repeat(5e6)}[0,0]]`),
    /5,000,000 vertices/,
  ],
  [
    "an arc used over and over",
    () =>
      createFile("a.topojson", {
        type: "Topology",
        arcs: [Array(3000).fill([0, 0])],
        objects: { a: { type: "Polygon", arcs: [Array(3000).fill(0)] } },
      }),
    /5,000,000 vertices/,
  ],
  ["over a million rows", () => createFile("a.csv", `lat,lon\n${"1,2\n".repeat(1.1e6)}`), /1,000,000 rows/],
  [
    "a workbook with a far cell",
    () =>
      createXlsx("a.xlsx", { S: [["lat", "lon"]] }, '<row r="900000"><c r="XFD900000"><v>1</v></c></row>'),
    /25,000,000 cells/,
  ],
])("rejects %s", async (_, input, message) => {
  await expect(readFiles([input()])).rejects.toThrow(message);
});
