import { describe, expect, test } from "vitest";
import { computeAreaKm2 } from "../../src/geo/orbit/ellipsoid.js";
import { computeElevationContour } from "../../src/geo/orbit/line-of-sight.js";
import { computeBounds } from "../../src/geo/polygon/polygon.js";
import {
  computeBoxAreaKm2,
  createBoxRing,
  createDbf,
  createFeature,
  createFeatureCollection,
  createFile,
  createGeoPackage,
  createGxt,
  createKml,
  createKmlPolygon,
  createPolygon,
  createShp,
  createZip,
  expectArea,
  formatGxtPoints,
  MEXICO_PRJ,
  readTestRegions,
} from "../support/file-builders.js";

const RING = createBoxRing(-100, 18, -96, 22);
const SECOND_RING = createBoxRing(-90, 18, -88, 22);
const RING_AREA_KM2 = computeBoxAreaKm2(-100, 18, -96, 22);
const WKT = "POLYGON ((-100 18, -96 18, -96 22, -100 22, -100 18))";
const TOPOLOGY = {
  type: "Topology",
  transform: { scale: [2, 2], translate: [-100, 18] },
  arcs: [
    [
      [0, 0],
      [2, 0],
      [0, 2],
    ],
    [
      [0, 0],
      [0, 2],
      [2, 0],
    ],
  ],
  objects: { land: { type: "Polygon", arcs: [[0, -2]] } },
};

test.each([
  ["GeoJSON with a byte-order mark", createFile("a.geojson", `\ufeff${JSON.stringify(createPolygon(RING))}`)],
  [
    "GeoJSON in UTF-16",
    createFile("a.json", Buffer.from(`\ufeff${JSON.stringify(createPolygon(RING))}`, "utf16le")),
  ],
  [
    "a feature to a line",
    createFile(
      "a.geojsonl",
      [createBoxRing(-100, 18, -98, 22), createBoxRing(-98, 18, -96, 22)]
        .map((ring) => JSON.stringify(createFeature(createPolygon(ring))))
        .join("\n"),
    ),
  ],
  [
    "GeoJSON from Python or an editor",
    createFile(
      "a.geojson",
      `// mine\n{"type": "Feature", "properties": {"a": NaN, "b": "//,]",}, "geometry": ${JSON.stringify(createPolygon(RING))},}`,
    ),
  ],
  ["TopoJSON", createFile("a.json", TOPOLOGY)],
  ["KML", createFile("a.KML", createKml(createKmlPolygon(RING)))],
  [
    "KML with spaces after commas",
    createFile("a.kml", createKml(createKmlPolygon(RING.map((position) => `${position.join(", ")}, 0\n`)))),
  ],
  [
    "KML with a prefix",
    createFile(
      "a.kml",
      createKml(createKmlPolygon(RING))
        .replace(/<(\/?)(?=\w)/g, "<$1k:")
        .replace("xmlns", "xmlns:k"),
    ),
  ],
  [
    "KML of a closed line",
    createFile(
      "a.kml",
      createKml(
        `<Placemark><LineString><coordinates>${RING.join(" ")}</coordinates></LineString></Placemark>`,
      ),
    ),
  ],
  [
    "KML with a picture",
    createFile(
      "a.kml",
      createKml(
        `${createKmlPolygon(RING)}<GroundOverlay><LatLonBox><north>9</north><south>0</south><east>9</east><west>0</west></LatLonBox></GroundOverlay>`,
      ),
    ),
  ],
  [
    "KMZ of two files",
    createZip("a.kmz", [
      createFile("doc.kml", createKml(createKmlPolygon(createBoxRing(-100, 18, -98, 22)))),
      createFile("files/b.kml", createKml(createKmlPolygon(createBoxRing(-98, 18, -96, 22)))),
    ]),
  ],
  ["WKT", createFile("a.wkt", WKT)],
  [
    "WKT in a .txt, with heights",
    createFile("a.txt", "polygon((-100 18 5,-96 18 5,\n-96 2.2e1 5,-100 22 5))"),
  ],
  ["WKT in a table", createFile("a.csv", `name;WKT\nA;"${WKT}"`)],
  ["a lone .shp with heights", createFile("a.shp", createShp([[RING]], 15))],
  [
    "a zip from a Mac",
    createZip("a.zip", [
      createFile("x/a.SHP", createShp([[RING]])),
      createFile("x/a.DBF", createDbf(["A"])),
      createFile("__MACOSX/x/._a.SHP", "junk"),
      createFile("x/notes.csv", "a,b"),
    ]),
  ],
  [
    "a GXT service area",
    createFile("a.gxt", createGxt(`[SAHeader]\nn_rgn=1\n[SR1]\ndiscrete=N\n${formatGxtPoints(RING)}`)),
  ],
])("reads %s", async (_, input) => {
  const { polygons, names } = await readTestRegions(input);
  expectArea(polygons, RING_AREA_KM2);
  expect(names).toEqual(["a"]);
});

test(".prj, SRID, GeoPackage CRS and --crs reproject identically", async () => {
  const projectedRing = createBoxRing(2.7e6, 8e5, 2.9e6, 9e5);
  const text = `POLYGON((${projectedRing.map((position) => position.join(" "))}))`;
  const { polygons } = await readTestRegions(createFile("a.wkt", text), { crs: "EPSG:6372" });
  // The projection's scale error is below 1 %, and the box contains Mexico City.
  expectArea(polygons, 20_000, 0.01);
  const [west, south, east, north] = computeBounds(polygons.flat());
  expect(west < -99.13 && east > -99.13 && south < 19.43 && north > 19.43).toBe(true);
  for (const files of [
    createFile("a.wkt", `SRID=6372;${text}`),
    [createFile("a.prj", MEXICO_PRJ), createFile("a.shp", createShp([[projectedRing]]))],
    createFile("a.gpkg", await createGeoPackage({ a: [["A", [projectedRing]]] }, 6372)),
    createFile("a.gpkg", await createGeoPackage({ a: [["A", [projectedRing]]] }, 99_999, MEXICO_PRJ)),
  ])
    expect((await readTestRegions(files)).polygons).toEqual(polygons);
  await expect(
    readTestRegions(createZip("a.zip", [createFile("a.shp", createShp([[projectedRing]]))])),
  ).rejects.toThrow(/a.zip\/a.shp, feature 1: .*--crs/);
});

test.each([
  ["UTF-8 by its .cpg, over the language byte", Buffer.from("Yucatán"), 2, "UTF-8"],
  ["CP850 by its .cpg", Buffer.from("Yucat\xa0n", "latin1"), 0, "OEM 850"],
  ["CP850 by the language byte", Buffer.from("Yucat\xa0n", "latin1"), 2],
  ["Windows-1252 by its .cpg", Buffer.from("Yucatán", "latin1"), 2, "ANSI 1252"],
  ["UTF-8 by being valid", Buffer.from("Yucatán"), 0x57],
  ["Windows-1252 as the last resort", Buffer.from("Yucatán", "latin1"), 0],
])("decodes shapefile attributes as %s", async (_, name, languageByte, codePage) => {
  const parts = [
    createFile("a.shp", createShp([[RING]])),
    createFile("a.dbf", createDbf([name], languageByte)),
    ...(codePage ? [createFile("a.cpg", codePage)] : []),
  ];
  expect((await readTestRegions(parts, { splitBy: "name" })).names).toEqual(["Yucatán"]);
});

test("skips deleted shapefile records", async () => {
  const table = createDbf(["A", "B"]);
  table.write("*", 65 + 31);
  expectArea(
    (
      await readTestRegions([
        createFile("a.shp", createShp([[RING], [SECOND_RING]])),
        createFile("a.dbf", table),
      ])
    ).polygons,
    RING_AREA_KM2,
  );
});

describe("feature filtering", () => {
  const states = createFile(
    "states.geojson",
    createFeatureCollection(
      createFeature(createPolygon(RING), { Estado: "Querétaro", clave: "01", zona: "centro" }),
      createFeature(createPolygon(SECOND_RING), { Estado: "Yucatán", clave: "02", zona: "sur" }),
      createFeature(createPolygon(createBoxRing(-88, 18, -86, 22)), {
        Estado: "Yucatán",
        clave: "03",
        zona: "este",
      }),
    ),
  );

  test("--split-by creates one region per value and drops other attributes", async () => {
    const { regions } = await readTestRegions(states, { splitBy: "estado" });
    expect(regions.map(({ properties }) => properties)).toEqual([{ name: "Querétaro" }, { name: "Yucatán" }]);
    expectArea(regions[1].geometry.coordinates, RING_AREA_KM2);
  });

  test.each([
    [[["ESTADO", "yucatan"]], 1],
    [[["clave", "2"]], 0.5],
    [
      [
        ["clave", "01"],
        ["clave", "03"],
      ],
      1.5,
    ],
    [
      [
        ["Estado", "Yucatán"],
        ["zona", "sur"],
      ],
      0.5,
    ],
  ])("--where %j", async (where, areaRatio) => {
    expectArea((await readTestRegions(states, { where })).polygons, RING_AREA_KM2 * areaRatio);
  });

  test("an unknown attribute or value throws an error listing the valid ones", async () => {
    await expect(readTestRegions(states, { splitBy: "state" })).rejects.toThrow(/"Estado", "clave", "zona"/);
    await expect(readTestRegions(states, { where: [["state", "x"]] })).rejects.toThrow(
      /no attribute "state"/,
    );
    await expect(readTestRegions(states, { where: [["zona", "norte"]] })).rejects.toThrow(
      /"centro", "sur", "este"/,
    );
  });

  test("merges multiple layers with a warning, and --where layer selects one", async () => {
    for (const input of [
      createZip("a.zip", [
        createFile("west.shp", createShp([[RING]])),
        createFile("east.shp", createShp([[SECOND_RING]])),
      ]),
      createFile("a.gpkg", await createGeoPackage({ west: [["A", [RING]]], east: [["B", [SECOND_RING]]] })),
    ]) {
      const { polygons, warnings } = await readTestRegions(input);
      expectArea(polygons, 1.5 * RING_AREA_KM2);
      expect(warnings).toEqual([expect.stringContaining("--where layer=")]);
      expectArea((await readTestRegions(input, { where: [["layer", "west"]] })).polygons, RING_AREA_KM2);
    }
  });

  test("exposes KML folders as an attribute", async () => {
    const input = createFile(
      "a.kml",
      createKml(`<Folder><name>Sur</name>${createKmlPolygon(RING)}</Folder>${createKmlPolygon(SECOND_RING)}`),
    );
    expect((await readTestRegions(input, { splitBy: "folder" })).names).toEqual(["Sur", "a (no folder)"]);
  });
});

describe("GXT contours", () => {
  const formatContour = (number, gain, ring) => `[C${number}]\ngain=${gain}\n${formatGxtPoints(ring)}`;
  const inner = createBoxRing(-99, 19, -97, 21);

  test("accepts mixed case, plus signs and CRLF line endings", async () => {
    const first = `[COHeader]\nn_bore=1\nn_cont=2\n[B1]\nGAIN=47.5\nP=-98;+20\n${formatContour(1, "-2.00", inner)}${formatContour(2, -4, RING)}`;
    const second = `[coheader]\nn_bore=0\n${formatContour(1, -4, SECOND_RING).toUpperCase().replaceAll(";", ";+")}`;
    const input = createFile("a.gxt", createGxt(first + second, 2).replaceAll("\n", "\r\n"));
    const { polygons, warnings } = await readTestRegions(input);
    expectArea(polygons, 1.5 * RING_AREA_KM2);
    expect(warnings).toEqual([expect.stringContaining("-2, -4 dB")]);
    expectArea(
      (await readTestRegions(input, { where: [["gain", "-2"]] })).polygons,
      computeBoxAreaKm2(-99, 19, -97, 21),
    );
  });

  test("closes an open contour along the horizon on the boresight's side", async () => {
    const earthKm2 = computeAreaKm2([[computeElevationContour(-100, 0)]]);
    const north = [
      [-180.6, 20],
      [-100, 20],
      [-19.4, 20],
    ].map(([lon, lat]) => [lon < -180 ? lon + 360 : lon, lat]);
    const readAreaForBoresight = async (lat) =>
      computeAreaKm2(
        (
          await readTestRegions(
            createFile("a.gxt", createGxt(`[COHeader]\n[B1]\np=-100;${lat}\n${formatContour(1, -4, north)}`)),
          )
        ).polygons,
      );
    const [above, below] = [await readAreaForBoresight(40), await readAreaForBoresight(0)];
    expect((above + below) / earthKm2).toBeCloseTo(1, 3);
    expect(above).toBeGreaterThan(computeBoxAreaKm2(-170, 20, -30, 60));
    expect(above).toBeLessThan(earthKm2 / 2);
  });

  test("rejects a truncated file", async () => {
    const text = createGxt(`[COHeader]\n${formatContour(1, -4, RING)}`);
    await expect(readTestRegions(createFile("a.gxt", text.slice(0, text.indexOf("p5"))))).rejects.toThrow(
      /line 9: \[C1\] has 4 of its 5/,
    );
  });
});

test.each([
  [
    createFile("a.geojson", '{\n"type": "Point",\n"coordinates": [1, oops]\n}'),
    /a.geojson, line 3: not valid JSON/,
  ],
  [createFile("a.geojson", ""), /is empty/],
  [createFile("a.kml", createKml(createKmlPolygon(["-100,5;18,5"]))), /a.kml, line 2: the coordinates/],
  [createFile("a.kml", createKml(createKmlPolygon(RING)).slice(0, -30)), /not valid KML/],
  [createFile("a.kml", "<html></html>"), /starts with <html>/],
  [createFile("a.wkt", `${WKT}\n${WKT.slice(0, -9)}`), /a.wkt, line 2: .* not valid WKT/],
  [
    createFile("a.shp", createShp([[RING], [SECOND_RING]]).subarray(0, -20)),
    /feature 2: the file is truncated/,
  ],
  [
    [createFile("a.shp", createShp([[RING], [SECOND_RING]])), createFile("a.dbf", createDbf(["A"]))],
    /2 shapes, but its .dbf has 1/,
  ],
  [createFile("a.dbf", createDbf(["A"])), /Give its .shp/],
  [createFile("a.gpkg", "not a database, though long enough"), /not valid GeoPackage/],
  [
    createFile("a.zip", createZip("a.zip", [createFile("a.shp", createShp([[RING]]))]).bytes.subarray(0, 90)),
    /corrupt/,
  ],
  [createFile("a.pdf", "%PDF-1.7"), /no format that Spotbeam reads/],
])("rejects a malformed file with its location and cause (%#)", async (input, message) => {
  await expect(readTestRegions(input)).rejects.toThrow(message);
});
