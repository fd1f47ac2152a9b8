// Compares the transform of one point per coordinate system with GDAL's, for every way in which a file can specify
// that system.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { createServer } from "vite";

/** Systems without a listed code: at least one for each projection that is parsed from a definition. */
const UNLISTED_SYSTEMS = [
  ...[2277, 2056, 3031, 3168, 3347, 5456, 6247, 8857, 21897, 28992, 29873, 30200, 32661].map(
    (code) => `EPSG:${code}`,
  ),
  ...[54001, 54002, 54008, 54017, 54026, 54030, 54032, 54034, 102015, 102032].map((code) => `ESRI:${code}`),
  "+proj=merc +lat_ts=20 +datum=WGS84",
  "+proj=eqc +lat_ts=20 +lon_0=-90 +datum=WGS84",
  "+proj=lcc +lat_1=17 +lat_0=17 +k_0=0.9995 +lon_0=-90 +x_0=500000 +datum=WGS84 +units=ft",
];
/** Unsupported projections, which must be rejected in every representation. */
const UNSUPPORTED_SYSTEMS = [
  "ESRI:54003",
  "ESRI:54012",
  "ESRI:54024",
  "ESRI:54029",
  "ESRI:54042",
  "EPSG:2053",
  "EPSG:5514",
];

/** About 3 m, the difference between modern datums. */
const MODERN_DATUM_TOLERANCE_DEG = 3e-5;
/** GDAL applies regional shifts to a legacy datum, and none outside those regions. */
const LEGACY_DATUM_TOLERANCE_DEG = 6e-3;

/** Returns a Python executable with GDAL's bindings. Debian's gdal-bin installs them for the system Python. */
function findPythonWithGdal() {
  const python = ["python3", "/usr/bin/python3", "python"].find(
    (name) => spawnSync(name, ["-c", "import osgeo"]).status === 0,
  );
  if (!python) throw new Error("No Python has GDAL's bindings. Install python3-gdal.");
  return python;
}

export async function checkSystems(helpers) {
  const vite = await createServer({
    configFile: false,
    logLevel: "error",
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  try {
    const paths = ["geo/crs/epsg-codes", "geo/crs/crs", "formats/rasters/geotiff-reader"];
    const modules = await Promise.all(paths.map((path) => vite.ssrLoadModule(`/src/${path}.ts`)));
    await checkRepresentations(Object.assign({}, ...modules), helpers);
  } finally {
    await vite.close();
  }
}

async function checkRepresentations(
  { PROJ_DEFINITIONS, findCoordinateSystem, forEachPixel },
  { tempDirectory, runProgram, runCheck, assertClose },
) {
  const listed = [...PROJ_DEFINITIONS.keys()].map(
    (code) => `${code > 50_000 && code < 900_000 ? "ESRI" : "EPSG"}:${code}`,
  );
  const names = JSON.stringify([...listed, ...UNLISTED_SYSTEMS, ...UNSUPPORTED_SYSTEMS]);
  const samples = JSON.parse(runProgram(findPythonWithGdal(), [resolve("scripts/gdal/systems.py")], names));
  const readSourceFile = (name) => ({ name, bytes: new Uint8Array(readFileSync(join(tempDirectory, name))) });

  for (const { name, position, expected, texts, rasters } of samples) {
    const results = {};
    for (const [representation, text] of Object.entries(
      listed.includes(name) ? { code: name, ...texts } : texts,
    ))
      results[representation] = (await findCoordinateSystem(text))?.toLonLat(position);
    for (const [representation, path] of Object.entries(rasters)) {
      const sidecars = existsSync(join(tempDirectory, `${path}.aux.xml`))
        ? [readSourceFile(`${path}.aux.xml`)]
        : [];
      results[representation] = undefined;
      await forEachPixel(readSourceFile(path), sidecars, {}, (lon, lat) => {
        results[representation] = [lon, lat];
      }).catch((error) => assertClose("the error", error.name, "InputError"));
    }
    const isModern =
      /WGS84|GRS80|NAD83|@null/.test(texts["PROJ string"]) && !/towgs84=-?[1-9]\d/.test(texts["PROJ string"]);
    for (const [representation, actual] of Object.entries(results)) {
      runCheck(`${name} as ${representation}`, () => {
        if (UNSUPPORTED_SYSTEMS.includes(name)) return assertClose("the location", actual, undefined);
        // These GeoTIFF keys contain only the code, and an unlisted code is rejected.
        if (representation === "GDAL's keys" && name.startsWith("EPSG") && !results.code && !actual) return;
        for (const axis of [0, 1]) {
          assertClose(
            "a coordinate",
            actual?.[axis],
            expected[axis],
            isModern ? MODERN_DATUM_TOLERANCE_DEG : LEGACY_DATUM_TOLERANCE_DEG,
          );
          // A definition that names its datum must get the same datum shift as its code.
          if (results.code && !/PROJ|no code/.test(representation))
            assertClose(
              "beside the code, a coordinate",
              actual[axis],
              results.code[axis],
              MODERN_DATUM_TOLERANCE_DEG,
            );
        }
      });
    }
  }
}
