// Times every command, export format and view, and the library functions that no command covers, beside a baseline:
// npm run bench -- commands --against c870c92 [--rows large,probe,map-png] [--runs 1]
// `--rows` takes sizes, and row names or their first words. Without a size it runs all three.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/setup.js";
import {
  BUILDS,
  CLI_PATH,
  createTempDirectory,
  getCommandPath,
  measureInterleaved,
  resolveBenchPath,
  runProcess,
} from "./measure.js";
import { formatInteger, printTable } from "./results.js";

const MAX_MEMORY_RATIO = 1.25;
const MAX_GAP_MS = 1000;
const runCount = Number(process.env.SPOTBEAM_BENCH_RUNS ?? 3);

/** About 4, 600 and 6,000 beams. A search, or a model of the real antenna, takes `searchWidthDeg`. */
const SIZES = {
  small: { region: "uruguay", widthDeg: 0.6, searchWidthDeg: 0.6, siteCount: 100, pixelCount: 300 },
  large: { region: "brazil", widthDeg: 0.24, searchWidthDeg: 0.6, siteCount: 10_000, pixelCount: 1500 },
  tenfold: { region: "brazil", widthDeg: 0.075, searchWidthDeg: 0.24, siteCount: 100_000, pixelCount: 4000 },
};

/** Returns a row for each of `extensions`, which replace `EXT` in `line`. */
const createFormatRows = (name, line, extensions) =>
  Object.fromEntries(
    extensions.split(" ").map((extension) => [`${name}-${extension}`, line.replace("EXT", extension)]),
  );

/**
 * Command lines by row name. `AREA` and `SEARCH` stand for the region and a beamwidth, `SITES` and `PLAN` for input
 * files, and `OUT.` for a temporary file. `library NAME` runs library-call.js.
 */
// biome-ignore format: a row to a line reads as a table
const COMMAND_ROWS = {
  plan: "plan AREA",
  "plan-states": "plan AREA --states",
  "plan-saved": "plan PLAN",
  "plan-neighbors": "plan AREA --slot 60W --neighbor 58W --neighbor 62W",
  "plan-contours": "plan AREA --contours 2,4,6,10,20 --out OUT.geojson",
  ...createFormatRows("plan", "plan AREA --out OUT.EXT", "geojson kml kmz csv xlsx zip gxt html"),
  ...createFormatRows("spectrum", "plan AREA --spectrum-out OUT.EXT", "csv svg"),
  ...createFormatRows("sites", "plan SEARCH --realistic --demand SITES --sites-out OUT.EXT", "csv geojson xlsx"),
  realistic: "plan SEARCH --realistic",
  allocation: "plan SEARCH --allocate band",
  design: "design --region REGION --demand SITES --max-beams 40 --max-dc-power 5000",
  lease: "lease --slot 63W --footprints FOOTPRINTS --demand SITES --contention 20",
  ...createFormatRows("report", "report AREA --out OUT.EXT", "pdf html md xlsx"),
  "report-sites": "report SEARCH --realistic --demand SITES --out OUT.pdf",
  compare: "compare AREA --reuse 3,4",
  "compare-png": "compare AREA --reuse 3,4 --out OUT.png",
  ...createFormatRows("probe", "probe AREA --points SITES --out OUT.EXT", "csv geojson xlsx"),
  "probe-realistic": "probe SEARCH --realistic --points SITES --out OUT.csv",
  ...createFormatRows("map", "map AREA --states --cells ci-worst --out OUT.EXT", "svg png pdf"),
  ...createFormatRows("field", "map AREA --field ci --width PIXELS --out OUT.EXT", "png tif geojson csv"),
  antenna: "antenna AREA --out OUT.png",
  "antenna-grd": "antenna SEARCH --antenna feeds --beam 1 --out OUT.grd",
  gateways: "gateways AREA --out OUT.png",
  coordinate: "coordinate AREA",
  "coordinate-zip": "coordinate AREA --administration B --satellite-name BENCH --out OUT.zip",
  sweep: "sweep AREA --vary reuse=3,4,7 --out OUT.png",
  optimize: "optimize SEARCH",
  fleet: "fleet SEARCH --slots 80W,60W,40W",
  reproduce: "reproduce",
  regions: "regions --countries",
  ...createFormatRows("library", "library EXT", "probe toGeoJSON renderMap readFiles report"),
};
const SIZELESS_ROWS = ["reproduce", "regions"];

const directory = createTempDirectory();

/** Writes the input files of `size`, and returns the words that replace each placeholder. */
function createPlaceholders({ region, widthDeg, searchWidthDeg, siteCount, pixelCount }) {
  const [townPath, sitePath, planPath] = ["towns.geojson", "sites.csv", "plan.geojson"].map((name) =>
    join(directory, name),
  );
  const area = ["--region", region, "--beamwidth", String(widthDeg)];
  runProcess([
    CLI_PATH,
    "plan",
    "--region",
    region,
    "--beamwidth",
    "2",
    "--paper",
    "--committed",
    "1",
    "--sites-out",
    townPath,
  ]);
  const towns = JSON.parse(readFileSync(townPath, "utf8")).features.map(
    ({ geometry }) => geometry.coordinates,
  );
  // Each site has a distinct position within about 10 km of a listed town.
  const lines = Array.from({ length: siteCount }, (_, i) => {
    const [lon, lat] = towns[(i * 7919) % towns.length];
    const [north, east] = [0.7548776662, 0.569840291].map((step) => (((i * step) % 1) - 0.5) / 5);
    return `school ${i},${(lat + north).toFixed(5)},${(lon + east).toFixed(5)},1\n`;
  });
  writeFileSync(sitePath, `name,lat,lon,committed_mbps\n${lines.join("")}`);
  // Every later build opens the baseline's plan.
  runProcess([getCommandPath(BUILDS[0]), "plan", ...area, "--out", planPath]);
  return {
    AREA: area,
    SEARCH: area.with(3, String(searchWidthDeg)),
    REGION: region,
    SITES: sitePath,
    PLAN: planPath,
    PIXELS: String(pixelCount),
    FOOTPRINTS: join(ROOT, "examples/footprints/beams.csv"),
    SCENARIO: JSON.stringify({ regions: [region], antenna: { beamwidthDeg: widthDeg } }),
  };
}

function createArguments(build, line, placeholders) {
  const words = line
    .split(" ")
    .flatMap((word) => placeholders[word] ?? word.replace(/^OUT\b/, join(directory, "out")));
  return words[0] === "library"
    ? [resolveBenchPath("library-call.js"), build, words[1], placeholders.SCENARIO, placeholders.SITES]
    : [getCommandPath(build), ...words];
}

/** Returns one result per element of `BUILDS`. A run that fails, as where the baseline lacks a feature, has `error`. */
function measureCommand(line, placeholders) {
  const runBuild = (build) => {
    try {
      return runProcess(createArguments(build, line, placeholders), { SPOTBEAM_BENCH_GAPS: "1" });
    } catch (error) {
      return { error: error.message.trim().split("\n").at(-1) };
    }
  };
  return measureInterleaved(
    BUILDS.map((build) => () => runBuild(build)),
    runCount,
  );
}

function formatRow(name, results) {
  const [earlier, now] = [results.length > 1 ? results[0] : undefined, results.at(-1)];
  const computeRatio = (key) => earlier?.[key] && now[key] && now[key] / earlier[key];
  const formatSpeedUp = (key) => computeRatio(key) && `${(1 / computeRatio(key)).toFixed(1)} ×`;
  const memoryRatio = computeRatio("peakMb");
  return {
    work: name,
    now: now.error ? `**failed**: ${now.error}` : `${(now.ms / 1000).toFixed(2)} s`,
    "speed-up": formatSpeedUp("ms"),
    "processor time": now.cpuMs && `${(now.cpuMs / 1000).toFixed(2)} s`,
    "its speed-up": formatSpeedUp("cpuMs"),
    "peak MB": now.peakMb && formatInteger(now.peakMb),
    "of earlier":
      memoryRatio && `${memoryRatio.toFixed(2)}${memoryRatio > MAX_MEMORY_RATIO ? ", **a loss**" : ""}`,
    "longest gap in progress":
      now.longestGapMs > MAX_GAP_MS ? `${(now.longestGapMs / 1000).toFixed(1)} s after ${now.gapStage}` : "",
  };
}

const selectedWords = (process.env.SPOTBEAM_BENCH_SELECTED ?? "").split(",").filter(Boolean);
const selectedSizes = selectedWords.filter((word) => word in SIZES);
const selectedNames = selectedWords.filter((word) => !(word in SIZES));
const matchesRow = (word, name) => name === word || name.startsWith(`${word}-`);
const isSelected = (name) =>
  selectedNames.length === 0 || selectedNames.some((word) => matchesRow(word, name));
const rowNames = [...Object.keys(COMMAND_ROWS), "views"];
const unknownName = selectedNames.find((word) => !rowNames.some((name) => matchesRow(word, name)));
if (unknownName)
  throw new Error(`Unknown row "${unknownName}". Choose ${[...Object.keys(SIZES), ...rowNames].join(", ")}.`);

const table = [];
function recordRow(name, results) {
  table.push(formatRow(name, results));
  console.log(Object.values(table.at(-1)).filter(Boolean).join("; "));
  if (results.at(-1).error) process.exitCode = 1;
}

const sizeNames = selectedSizes.length > 0 ? selectedSizes : Object.keys(SIZES);
for (const sizeName of sizeNames) {
  const rows = Object.entries(COMMAND_ROWS).filter(
    ([name]) => isSelected(name) && (sizeName === sizeNames[0] || !SIZELESS_ROWS.includes(name)),
  );
  const placeholders = rows.length > 0 && createPlaceholders(SIZES[sizeName]);
  for (const [name, line] of rows) recordRow(`${name}, ${sizeName}`, measureCommand(line, placeholders));
}
if (isSelected("views")) {
  const { measureViews } = await import("./views.js");
  const timesByBuild = [];
  for (const build of BUILDS) timesByBuild.push(await measureViews(getCommandPath(build)));
  for (const name of timesByBuild.at(-1).keys())
    recordRow(
      name,
      timesByBuild.map((times) => times.get(name)),
    );
}
printTable(table);
