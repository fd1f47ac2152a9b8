import { kml as kmlToGeoJSON } from "@tmcw/togeojson";
import { DOMParser } from "@xmldom/xmldom";
import { fromArrayBuffer } from "geotiff";
import { cellToLatLng } from "h3-js";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { PLAN_EXTENSIONS } from "../../src/formats/extensions.js";
import { readFiles, writeField, writePlan } from "../../src/formats/registry.js";
import { toCsv } from "../../src/formats/results/csv-writer.js";
import { toGeoJSON } from "../../src/formats/results/geojson-writer.js";
import { computeAreaKm2, computeRingAreaKm2 } from "../../src/geo/orbit/ellipsoid.js";
import { union } from "../../src/geo/polygon/boolean-operations.js";
import { traceGainContours } from "../../src/plan/contours/gain-contours.js";
import { plan } from "../../src/plan/plan.js";
import {
  computeBoxAreaKm2,
  createBoxRing,
  createFeature,
  createFile,
  createPolygon,
  expectArea,
  readTestRegions,
} from "../support/file-builders.js";

const SPECIAL_CHARACTER_NAME = '=Año <b>&"1"</b>, ]]>';
const pacificPlan = await plan({
  regions: [
    createFeature(createPolygon(createBoxRing(178, -18, 182, -15)), { name: SPECIAL_CHARACTER_NAME }),
  ],
  satellite: { longitudeDeg: 170 },
});
const computeUnionAreaKm2 = (areas) =>
  computeAreaKm2(union(areas.flatMap(({ outline, polygons }) => polygons ?? [[outline]])));
const parseCsvRows = (text) => Papa.parse(text.trim(), { header: true }).data;

describe("plan GeoJSON", () => {
  const { features, spotbeam } = toGeoJSON(pacificPlan);

  test("has the documented properties in order", () => {
    expect(Object.keys(features[0].properties).join(" ")).toBe(
      "beam region country reuse_color sub_band polarization axis_u axis_v center_lon center_lat elevation_deg slant_range_km " +
        "ci_center_db ci_worst_db ci_total_center_db ci_total_worst_db meets_target interferers peak_gain_dbi eirp_dbw " +
        "capacity_gbps population demand_gbps rain_capacity_gbps scan_loss_db widening served_km2 " +
        "beamwidth_deg power_w bandwidth_mhz fill fill-opacity stroke",
    );
    expect(features.map(({ properties }) => properties.interferers)).toEqual(
      pacificPlan.beams.map(({ interferers }) => interferers.join(",")),
    );
    expect(spotbeam).toEqual({
      scenario: pacificPlan.scenario,
      summary: pacificPlan.summary,
      featuresDigest: expect.any(String),
    });
  });

  test("has closed counterclockwise rings with five decimals, split at 180°", () => {
    expect(features.some(({ geometry }) => geometry.type === "MultiPolygon")).toBe(true);
    for (const { geometry } of features) {
      for (const ring of geometry.coordinates.flat(geometry.type === "Polygon" ? 0 : 1)) {
        expect(ring.at(-1)).toEqual(ring[0]);
        expect(computeRingAreaKm2(ring)).toBeGreaterThan(0);
        expect(
          ring.flat().every((angle) => Math.abs(angle) <= 180 && angle === Number(angle.toFixed(5))),
        ).toBe(true);
      }
    }
  });

  test("reproduces identical bytes from its embedded scenario", async () => {
    const text = await writePlan(pacificPlan, "a.geojson");
    expect(JSON.parse(text)).toEqual(toGeoJSON(pacificPlan));
    const { scenario } = await readFiles([createFile("a.geojson", text)]);
    expect(await writePlan(await plan(scenario), "a.geojson")).toBe(text);
  });
});

// XLSX has no geometry; test/formats/round-trip.test.js covers its beams.
describe.each(PLAN_EXTENSIONS.filter((extension) => extension !== "xlsx"))("plan as .%s", (extension) => {
  const name = `a.${extension}`;

  test("round-trips the contour area", async () => {
    const outputFile = createFile(name, await writePlan(pacificPlan, name, { contourLevelsDb: [3, 6] }));
    const { polygons } = await readTestRegions(outputFile, {
      where: [[extension === "gxt" ? "gain" : "level_db", "-3"]],
    });
    expectArea(polygons, computeUnionAreaKm2(await traceGainContours(pacificPlan, [3])));
  });

  test("round-trips the cells and is deterministic", async () => {
    const content = await writePlan(pacificPlan, name);
    expect(await writePlan(pacificPlan, name)).toEqual(content);
    const { polygons } = await readTestRegions(createFile(name, content));
    if (extension === "csv") expect(polygons).toHaveLength(pacificPlan.beams.length);
    else expectArea(polygons, computeUnionAreaKm2(pacificPlan.beams));
  });
});

test.each(["geojson", "kml", "kmz", "zip"])(
  "a region name with special characters round-trips through .%s",
  async (extension) => {
    const outputFile = createFile(`a.${extension}`, await writePlan(pacificPlan, `a.${extension}`));
    expect((await readTestRegions(outputFile, { splitBy: "region" })).names).toEqual([
      SPECIAL_CHARACTER_NAME,
    ]);
  },
);

test("KML has typed data, aabbggrr colors and one folder per color", async () => {
  const document = new DOMParser().parseFromString(await writePlan(pacificPlan, "a.kml"), "text/xml");
  expect(document.getElementsByTagName("Folder")).toHaveLength(4);
  const { properties } = kmlToGeoJSON(document).features.find((placemark) => placemark.properties.beam === 1);
  const { fill, ci_worst_db, axis_u } = toGeoJSON(pacificPlan).features[0].properties;
  expect(properties).toMatchObject({ fill, ci_worst_db, axis_u, "fill-opacity": 128 / 255 });
});

test("CSV escapes formulas and writes non-finite numbers as empty cells", () => {
  const rows = [["=1+1"], ["@x"], ["-2+3"], [-2], [" +1"], ["a;=b"], [Number.NaN], [1 / 0], [null]];
  expect(toCsv({ columns: [{ key: "a" }], rows })).toBe(`a\n'=1+1\n'@x\n'-2+3\n-2\n' +1\n"a;=b"\n\n\n\n`);
});

test("a contour crossing the horizon is written open in GXT and closed on import", async () => {
  const horizonPlan = await plan({
    regions: [createPolygon(createBoxRing(-35, 0, -34, 1))],
    satellite: { longitudeDeg: -100 },
    antenna: { beamwidthDeg: 2 },
    layout: { beams: [{ lat: 0.5, lon: -34.5 }] },
  });
  const text = await writePlan(horizonPlan, "a.gxt", { contourLevelsDb: [4] });
  const points = text.match(/(?<=^p\d+=).*/gm);
  expect(points[0]).not.toBe(points.at(-1));
  expect(text).toMatch(/long_nom=-100.00\r\nn_diag=1\r\n\[COHeader\]/);
  expectArea(
    (await readTestRegions(createFile("a.gxt", text))).polygons,
    computeUnionAreaKm2(await traceGainContours(horizonPlan, [4])),
    0.02,
  );
});

describe("field whose value equals its latitude", () => {
  const [width, height] = [80, 40];
  const values = Float32Array.from({ length: width * height }, (_, i) =>
    i % width < 40 ? Number.NaN : 22 - (Math.floor(i / width) + 0.5) / 10,
  );
  const field = {
    field: "ci-total",
    unit: "dB",
    width,
    height,
    bounds: [174, 18, 182, 22],
    projection: "lonlat",
    values,
  };

  test("writes a georeferenced GeoTIFF with a no-data value", async () => {
    const image = await (await fromArrayBuffer((await writeField(field, "a.tif")).buffer)).getImage();
    expect(image.getBoundingBox()).toEqual(field.bounds);
    const [band] = await image.readRasters();
    expect([band[0], band[79]]).toEqual([image.getGDALNoData(), values[79]]);
  });

  test("writes contours along parallels, split at 180°", async () => {
    const { features } = JSON.parse(await writeField(field, "a.geojson", { levels: [21.03, 19, 50] }));
    expect(features.map(({ properties }) => properties.level)).toEqual([19, 21.03]);
    expect(features[1].geometry.coordinates).toHaveLength(2);
    expectArea(features[1].geometry.coordinates, computeBoxAreaKm2(178, 21.03, 182, 22), 0.003);
  });

  test("writes one CSV row per H3 cell and counts each pixel once", async () => {
    const rows = parseCsvRows(await writeField(field, "a.csv"));
    expect(rows.reduce((sum, { pixels }) => sum + Number(pixels), 0)).toBe(1600);
    for (const row of rows) expect(Math.abs(row.ci_total_db - cellToLatLng(row.h3)[0])).toBeLessThan(0.25);
    await expect(writeField(field, "a.csv", { h3Resolution: 9 })).rejects.toThrow(/from 0 to 5/);
  });
});

test("readFiles detects the content type", async () => {
  const readContentKeys = async (input) =>
    Object.entries(await readFiles([input]))
      .filter(([key, value]) => value && key !== "warningCodes")
      .map(([key]) => key);
  expect(
    await readContentKeys(createFile("a.json", { regions: [createPolygon(createBoxRing(0, 0, 1, 1))] })),
  ).toEqual(["scenario", "warnings"]);
  expect(await readContentKeys(createFile("a.json", createPolygon(createBoxRing(0, 0, 1, 1))))).toEqual([
    "regions",
    "attributes",
    "warnings",
  ]);
  expect(await readContentKeys(createFile("a.csv", "lat,lon\n1,2"))).toEqual([
    "regions",
    "attributes",
    "sites",
    "warnings",
  ]);
  expect(await readContentKeys(createFile("a.csv", "angle,gain\n0,0\n1,-3\n2,-9"))).toEqual([
    "pattern",
    "warnings",
  ]);
  await expect(writePlan(pacificPlan, "a.dwg")).rejects.toThrow(/Choose .geojson/);
});
