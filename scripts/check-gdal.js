// Opens each GIS export with GDAL, and imports files that GDAL wrote. Requires gdal-bin and a build of the CLI.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { checkSystems } from "./gdal/systems.js";

const tempDirectory = mkdtempSync(join(tmpdir(), "spotbeam-gdal-"));
const runProgram = (program, args, input) =>
  execFileSync(program, args, {
    cwd: tempDirectory,
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    stdio: "pipe",
  });
const runCliJson = (...args) =>
  JSON.parse(runProgram(process.execPath, [resolve("dist/cli/spotbeam.js"), ...args, "--json"]));
const readOutputJson = (name) => JSON.parse(readFileSync(join(tempDirectory, name), "utf8"));
const createOutFlags = (stem, extensions) =>
  extensions.flatMap((extension) => ["--out", `${stem}.${extension}`]);

let [passCount, failureCount] = [0, 0];

function runCheck(title, body) {
  try {
    body();
    passCount++;
  } catch (error) {
    failureCount++;
    console.log(`FAILED ${title}: ${error.message}`);
  }
}

function assertClose(label, actual, expected, tolerance = 0) {
  const isMatch =
    typeof expected === "number"
      ? Math.abs(Number.parseFloat(actual) - expected) <= tolerance
      : actual === expected;
  if (!isMatch) throw new Error(`${label} is ${actual}, not ${expected}`);
}

/**
 * Returns the features of every layer of the file `name` as read by ogrinfo, with their fields as text and their
 * vertices.
 */
function readFeatures(name, ...options) {
  const path = name.endsWith(".zip") ? `/vsizip/${name}` : name;
  const report = runProgram("ogrinfo", ["-ro", "-al", ...options, path]);
  return report
    .split(/^OGRFeature.*$/m)
    .slice(1)
    .map((text) => ({
      fields: Object.fromEntries(
        [...text.matchAll(/^ {2}(\S+) \((\S+)\) = (.*)$/gm)].map(([, key, type, value]) => [
          key,
          { type, value },
        ]),
      ),
      vertices: (/^ {2}(MULTI)?(POLYGON|POINT).*/m.exec(text)?.[0].match(/[-\d.e]+ [-\d.e]+/g) ?? []).map(
        (pair) => pair.split(" ").map(Number),
      ),
    }));
}

const SHAPEFILE_FIELD_NAMES = {
  reuse_color: "color",
  ci_worst_db: "ci_min_db",
  axis_u: "axis_u",
  interferers: "interferer",
};

function checkPlan(stem, extension, featuresPerBeam, beams) {
  const expected = readOutputJson(`${stem}.geojson`).features;
  const isPoints = extension === "csv" && featuresPerBeam === 1;
  const csvOptions = [
    "AUTODETECT_TYPE=YES",
    ...(isPoints ? ["X_POSSIBLE_NAMES=center_lon", "Y_POSSIBLE_NAMES=center_lat"] : []),
  ];
  const actual = readFeatures(
    `${stem}.${extension}`,
    ...(extension === "csv" ? csvOptions.flatMap((option) => ["-oo", option]) : []),
  );
  assertClose("the count", actual.length, beams * featuresPerBeam);
  for (const { properties, geometry } of expected) {
    const { fields, vertices } = actual.find(
      (feature) =>
        Number(feature.fields.beam.value) === properties.beam &&
        (featuresPerBeam === 1 || Number(feature.fields.level_db.value) === properties.level_db),
    );
    const getField = (key) => fields[extension === "zip" ? (SHAPEFILE_FIELD_NAMES[key] ?? key) : key];
    for (const key of ["region", "reuse_color", "axis_u", "ci_worst_db", "interferers"])
      assertClose(key, getField(key).value, properties[key], 1e-12);
    assertClose("the type of beam", getField("beam").type, "Integer");
    assertClose("the type of ci_worst_db", getField("ci_worst_db").type, "Real");
    const positions = isPoints
      ? [[properties.center_lon, properties.center_lat]]
      : geometry.coordinates.flat(geometry.type === "Polygon" ? 1 : 2);
    assertClose(
      "the vertices",
      vertices.map(String).sort().join(" "),
      positions.map(String).sort().join(" "),
    );
  }
}

function checkPlans() {
  const extensions = ["geojson", "kml", "kmz", "zip", "csv"];
  for (const [stem, region, featuresPerBeam, ...flags] of [
    ["peru", "Peru", 1],
    ["fiji", "Fiji", 1],
    ["contours", "Fiji", 2, "--contours", "3,6"],
  ]) {
    const { beams } = runCliJson("plan", "--region", region, ...flags, ...createOutFlags(stem, extensions));
    for (const extension of extensions)
      runCheck(`${stem}.${extension}`, () => checkPlan(stem, extension, featuresPerBeam, beams));
  }
  for (const extension of ["geojson", "kml", "zip"]) {
    runCheck(`peru.${extension} has Lima in the cell that probe names`, () => {
      const [{ beam }] = runCliJson("probe", "--region", "Peru", "--at", "-12.05,-77.04");
      const actual = readFeatures(`peru.${extension}`, "-spat", "-77.04", "-12.05", "-77.0399", "-12.0499");
      assertClose("the beams there", actual.map(({ fields }) => fields.beam.value).join(), String(beam));
    });
  }
}

function checkFields() {
  const { points } = runCliJson(
    "map",
    "--region",
    "Peru",
    "--field",
    "elevation",
    "--width",
    "300",
    ...createOutFlags("field", ["tif", "geojson", "csv"]),
  );
  const [{ elevationDeg }] = runCliJson("probe", "--region", "Peru", "--at", "-12.05,-77.04");
  runCheck("field.tif", () => {
    const { size, bands, coordinateSystem } = JSON.parse(
      runProgram("gdalinfo", ["-json", "-stats", "field.tif"]),
    );
    assertClose("the width", size[0], 300);
    assertClose("the system", coordinateSystem.wkt.includes('ID["EPSG",4326]'), true);
    assertClose(
      "the share with data",
      bands[0].metadata[""].STATISTICS_VALID_PERCENT,
      (100 * points) / (size[0] * size[1]),
      0.01,
    );
    assertClose(
      "Lima's elevation",
      runProgram("gdallocationinfo", ["-valonly", "-wgs84", "field.tif", "-77.04", "-12.05"]),
      elevationDeg,
      0.05,
    );
  });
  runCheck("field.geojson", () => {
    const readLevels = (...options) =>
      readFeatures("field.geojson", ...options).map(({ fields }) => Number(fields.level.value));
    assertClose("the count", readLevels().length, readOutputJson("field.geojson").features.length);
    const expectedLevels = readLevels().filter((level) => level <= elevationDeg);
    assertClose(
      "the levels at Lima",
      readLevels("-spat", "-77.04", "-12.05", "-77.0399", "-12.0499").join(),
      expectedLevels.join() || "some",
    );
  });
  runCheck("field.csv", () => {
    const cells = readFeatures("field.csv", "-oo", "X_POSSIBLE_NAMES=lon", "-oo", "Y_POSSIBLE_NAMES=lat");
    assertClose(
      "the pixels",
      cells.reduce((sum, { fields }) => sum + Number(fields.pixels.value), 0),
      points,
    );
    const computeDistanceToLima = ({ vertices: [[lon, lat]] }) => Math.hypot(lon + 77.04, lat + 12.05);
    assertClose(
      "Lima's elevation",
      cells.sort((a, b) => computeDistanceToLima(a) - computeDistanceToLima(b))[0].fields.elevation_deg.value,
      elevationDeg,
      0.3,
    );
  });
}

function checkImports() {
  const ring = [
    [-91, 18],
    [-89, 18],
    [-89, 20],
    [-91, 18],
  ];
  const source = {
    type: "Feature",
    properties: { estado: "Yucatán" },
    geometry: { type: "Polygon", coordinates: [ring] },
  };
  writeFileSync(join(tempDirectory, "source.geojson"), JSON.stringify(source));
  const planRegion = (name) => runCliJson("plan", "--region", name, "--split-by", "estado").regions[0];
  const expected = planRegion("source.geojson");
  for (const [name, code] of [
    ["a.shp", 6372],
    ["b.shp", 3857],
    ["c.shp.zip", 32616],
    ["a.gpkg", 6372],
    ["b.gpkg", 3347],
    ["a.kml", 4326],
    ["a.kmz", 4326],
    ["a.geojson", 31970],
  ]) {
    runCheck(`reading GDAL's ${name} in EPSG:${code}`, () => {
      runProgram("ogr2ogr", [
        "-segmentize",
        "0.05",
        "-t_srs",
        `EPSG:${code}`,
        "-dim",
        "XYZ",
        name,
        "source.geojson",
      ]);
      const actual = planRegion(name);
      assertClose("the name", actual.name, "Yucatán");
      assertClose("the area", actual.areaKm2, expected.areaKm2, 2);
      assertClose("the beams", actual.beams, expected.beams);
    });
  }
  for (const options of [
    ["COMPRESS=LZW", "PREDICTOR=3"],
    ["COMPRESS=DEFLATE", "TILED=YES"],
    ["COMPRESS=ZSTD", "BIGTIFF=YES"],
  ]) {
    runCheck(`reading GDAL's population raster with ${options}`, () => {
      const grid = [
        "-outsize",
        "300",
        "300",
        "-ot",
        "Float32",
        "-burn",
        "2.5",
        "-a_srs",
        "EPSG:4326",
        "-a_ullr",
        "-89.4",
        "19",
        "-89.1",
        "18.7",
      ];
      runProgram("gdal_create", [...grid, ...options.flatMap((option) => ["-co", option]), "people.tif"]);
      assertClose(
        "the people",
        runCliJson("plan", "--region", "source.geojson", "--set", "demand.sites=people.tif").demand
          .population,
        225_000,
        1,
      );
    });
  }
}

/**
 * Checks a raster of 100 × 100 pixels with 4 people each, in every encoding that affects how its values are
 * interpreted.
 */
function checkRasters() {
  const grid = "-outsize 100 100 -ot Int16 -a_srs EPSG:4326 -a_ullr -89.4 19 -89.3 18.9".split(" ");
  runProgram("gdal_create", [...grid, "-burn", "4", "whole.tif"]);
  const paddingOptions = "-srcwin -50 0 150 100";
  for (const [stem, options, population] of [
    ["scaled", "-a_scale 0.5 -a_offset 1", 30_000],
    ["big-endian", "-co ENDIANNESS=BIG -co COMPRESS=LZW -co PREDICTOR=2 -scale 0 4 0 400", 4e6],
    ["wide", "-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co TILED=YES", 40_000],
    ["sidecar", `${paddingOptions} -a_nodata 9 -a_scale 2 -co PROFILE=BASELINE`, 80_000],
    ["masked", `${paddingOptions} -a_offset 1 -mask 1 --config GDAL_TIFF_INTERNAL_MASK YES`, 50_000],
    ["mask-file", `${paddingOptions} -a_offset 1 -mask 1 --config GDAL_TIFF_INTERNAL_MASK NO`, 50_000],
    ["alpha", `${paddingOptions} -a_offset 1 -b 1 -b 1 -co ALPHA=YES`, 50_000],
  ]) {
    runCheck(`reading GDAL's raster with ${options}`, () => {
      runProgram("gdal_translate", [...options.split(" "), "whole.tif", `${stem}.tif`]);
      assertClose(
        "the people",
        runCliJson("plan", "--region", "source.geojson", "--demand", `${stem}.tif`).demand.population,
        population,
        1,
      );
    });
  }
}

function checkWorkbook() {
  runCheck("places.xlsx keeps a code as text", () => {
    writeFileSync(join(tempDirectory, "places.csv"), "ubigeo,lat,lon\n010101,-6.23,-77.87\n");
    const [{ beam }] = runCliJson(
      "probe",
      "--region",
      "Peru",
      "--points",
      "places.csv",
      "--out",
      "places.xlsx",
    );
    const [{ fields }] = readFeatures("places.xlsx");
    assertClose("the code", `${fields.ubigeo.type} ${fields.ubigeo.value}`, "String 010101");
    assertClose("the beam", fields.beam.value, beam);
  });
}

try {
  checkPlans();
  checkFields();
  checkImports();
  checkRasters();
  checkWorkbook();
  await checkSystems({ tempDirectory, runProgram, runCheck, assertClose });
} finally {
  rmSync(tempDirectory, { recursive: true, force: true });
}
console.log(`${passCount} passed, ${failureCount} failed`);
process.exitCode = failureCount > 0 ? 1 : 0;
