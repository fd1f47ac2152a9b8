// Measures time and memory to read and plan a detailed outline and a long site list, at 1× and 10× size.
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI_PATH, createTempDirectory, measureBuilds, runProcess } from "./measure.js";
import { formatInteger, printTable, reportGoal } from "./results.js";

let randomState = 2018;

function nextRandom() {
  randomState = (randomState * 16807) % 2147483647;
  return randomState / 2147483647;
}

/** Generates a fractal coastline from `from` to `to` by midpoint displacement. */
function generateCoastline(from, to, vertexCount) {
  if (vertexCount < 2) return [from.map((angle) => Number(angle.toFixed(6)))];
  const displacement = 0.6 * (nextRandom() - 0.5);
  const midpoint = [
    (from[0] + to[0]) / 2 - displacement * (to[1] - from[1]),
    (from[1] + to[1]) / 2 + displacement * (to[0] - from[0]),
  ];
  return [
    ...generateCoastline(from, midpoint, vertexCount >> 1),
    ...generateCoastline(midpoint, to, vertexCount - (vertexCount >> 1)),
  ];
}

function generateIsland(lon, lat, radiusDeg, vertexCount) {
  const getCorner = (i) => [
    lon + radiusDeg * Math.cos((i * Math.PI) / 5),
    lat + radiusDeg * Math.sin((i * Math.PI) / 5),
  ];
  const ring = Array.from({ length: 10 }, (_, i) =>
    generateCoastline(getCorner(i), getCorner(i + 1), vertexCount / 10),
  ).flat();
  return [[...ring, ring[0]]];
}

/** Generates a Mexico-sized polygon that crosses national borders, with 20 % of `vertexCount` in islands. */
function generateOutline(vertexCount) {
  const islands = Array.from({ length: vertexCount / 1000 }, () =>
    generateIsland(-76 - 3 * nextRandom(), -18 + 12 * nextRandom(), 0.02, 200),
  );
  return JSON.stringify({
    type: "MultiPolygon",
    coordinates: [generateIsland(-66, -12, 7.5, 0.8 * vertexCount), ...islands],
  });
}

function generateSiteCsv(count) {
  const formatDecimalComma = (angle) => angle.toFixed(5).replace(".", ",");
  const rows = Array.from(
    { length: count },
    (_, i) =>
      `Sitio ${i};${formatDecimalComma(-18 + 12 * nextRandom())};${formatDecimalComma(-72 + 12 * nextRandom())}`,
  );
  return `Nombre;Latitud;Longitud\n${rows.join("\n")}\n`;
}

const directory = createTempDirectory();
const formatResult = ({ ms, peakMb }) => `${(ms / 1000).toFixed(1)} s, ${formatInteger(peakMb)} MB`;
const rows = [];
for (const [unit, name, count, generateInput] of [
  ["vertices", "outline.geojson", 200_000, generateOutline],
  ["vertices", "outline.geojson", 2_000_000, generateOutline],
  ["sites", "sites.csv", 100_000, generateSiteCsv],
  ["sites", "sites.csv", 1_000_000, generateSiteCsv],
]) {
  const path = join(directory, name);
  writeFileSync(path, generateInput(count));
  const args = ["plan", "--region", path, "--json"];
  const hasGoal = count === 2_000_000;
  const results = hasGoal ? measureBuilds(args, 1) : [runProcess([CLI_PATH, ...args])];
  if (hasGoal)
    reportGoal(
      "an outline of 2 million vertices",
      results,
      formatResult,
      "700 MB",
      ({ peakMb }) => peakMb <= 700,
    );
  rows.push({
    input: `${formatInteger(count)} ${unit}`,
    file: `${(statSync(path).size / 1e6).toFixed(1)} MB`,
    "read and plan": formatResult(results.at(-1)),
  });
}
printTable(rows);
