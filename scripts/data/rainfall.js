// Writes data/rainfall.json: annual rainfall on a 1° grid over Latin America and its coastal waters.
import { readFileSync, writeFileSync } from "node:fs";
import { runnerImport } from "vite";

const readJson = (path) => JSON.parse(readFileSync(new URL(`../../${path}`, import.meta.url), "utf8"));
const globalRainfall = readJson("node_modules/vega-datasets/data/annual-precip.json");
const { getCountryOutline } = (await runnerImport("./src/geo/places/countries.ts")).module;

/** The climate model was fitted with rainfall capped at this value. */
const MAX_RAINFALL_MM = 3000;
/** Grid points within this distance of land are included, so that coastal beams have climate data. */
const COAST_MARGIN_DEG = 3;
const grid = { westDeg: -122.5, southDeg: -59.5, stepDeg: 1, columns: 98 };
const ROW_COUNT = 96;

/** The outer ring of each island and mainland. */
const outlines = readJson("data/regions.json")
  .flatMap((region) => region.countries)
  .flatMap((iso) => getCountryOutline(iso).map(([outer]) => outer));

/** The [lon, lat] of islands that the 1:50m outlines omit or that lie beyond `COAST_MARGIN_DEG` of them. */
const REMOTE_ISLANDS = {
  "Fernando de Noronha": [-32.42, -3.85],
  "São Pedro e São Paulo": [-29.35, 0.92],
  Trindade: [-29.32, -20.51],
  "Salas y Gómez": [-105.36, -26.47],
  "San Félix": [-80.1, -26.29],
  "Alejandro Selkirk": [-80.78, -33.76],
  Malpelo: [-81.61, 4],
  "Isla del Coco": [-87.06, 5.53],
  Clarión: [-114.72, 18.36],
  Providencia: [-81.37, 13.35],
};

function isNearLand(lon, lat) {
  const isNearIsland = ([islandLon, islandLat]) =>
    Math.max(Math.abs(lon - islandLon), Math.abs(lat - islandLat)) <= COAST_MARGIN_DEG;
  if (Object.values(REMOTE_ISLANDS).some(isNearIsland)) return true;
  // A point inside a country has outline vertices both to its west and to its east.
  return outlines.some((ring) => {
    const lons = ring
      .filter((vertex) => Math.abs(vertex[1] - lat) <= COAST_MARGIN_DEG)
      .map((vertex) => vertex[0]);
    return lon >= Math.min(...lons) - COAST_MARGIN_DEG && lon <= Math.max(...lons) + COAST_MARGIN_DEG;
  });
}

const values = Array.from({ length: ROW_COUNT * grid.columns }, (_, i) => {
  const lon = grid.westDeg + (i % grid.columns);
  const lat = grid.southDeg + Math.floor(i / grid.columns);
  return isNearLand(lon, lat)
    ? Math.min(MAX_RAINFALL_MM, globalRainfall.values[(86.5 - lat) * globalRainfall.width + lon + 179.5])
    : null;
});
writeFileSync(
  new URL("../../data/rainfall.json", import.meta.url),
  `${JSON.stringify({ ...grid, values })}\n`,
);
