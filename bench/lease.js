// Benchmarks a lease of 10,000 and of 100,000 sites under 100 beams, against the default plan of Latin America.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI_PATH, createTempDirectory, measureInterleaved, runProcess } from "./measure.js";

const RUN_COUNT = 3;
const MAX_PLAN_RATIO = 3;
/** Ten times the sites may take at most this many times as long. */
const MAX_GROWTH_RATIO = 10;
/** The beams form a square grid over this part of Brazil. */
const [WEST, SOUTH, SIDE_DEG, BEAMS_PER_SIDE] = [-60, -22, 20, 10];
const CONTOUR_DROPS_DB = [1, 2, 3, 4, 6];
const CONTOUR_VERTEX_COUNT = 60;

const directory = createTempDirectory();

function writeInput(name, text) {
  writeFileSync(join(directory, name), text);
  return join(directory, name);
}

/** Writes circular contours of `attribute` below `peakDb` for every beam. Adjacent beams cross near −3 dB. */
function writeContours(attribute, peakDb) {
  const spacingDeg = SIDE_DEG / BEAMS_PER_SIDE;
  const features = Array.from({ length: BEAMS_PER_SIDE ** 2 }, (_, beam) =>
    CONTOUR_DROPS_DB.map((dropDb) => {
      const lon = WEST + spacingDeg * ((beam % BEAMS_PER_SIDE) + 0.5);
      const lat = SOUTH + spacingDeg * (Math.floor(beam / BEAMS_PER_SIDE) + 0.5);
      const radiusDeg = 0.55 * spacingDeg * Math.sqrt(dropDb / 3);
      const ring = Array.from({ length: CONTOUR_VERTEX_COUNT + 1 }, (_, i) => {
        const angle = (2 * Math.PI * (i % CONTOUR_VERTEX_COUNT)) / CONTOUR_VERTEX_COUNT;
        return [lon + radiusDeg * Math.cos(angle), lat + radiusDeg * Math.sin(angle)].map((deg) =>
          Number(deg.toFixed(4)),
        );
      });
      return {
        type: "Feature",
        properties: { beam: `B${beam + 1}`, [attribute]: peakDb - dropDb },
        geometry: { type: "Polygon", coordinates: [ring] },
      };
    }),
  ).flat();
  return writeInput(`${attribute}.geojson`, JSON.stringify({ type: "FeatureCollection", features }));
}

/** Writes `count` evenly distributed sites. */
function writeSites(count) {
  const lines = Array.from({ length: count }, (_, i) => {
    const [north, east] = [0.7548776662, 0.569840291].map((step) => SIDE_DEG * ((i * step) % 1));
    return `school ${i},${(SOUTH + north).toFixed(5)},${(WEST + east).toFixed(5)}`;
  });
  return writeInput(`sites-${count}.csv`, `name,lat,lon\n${lines.join("\n")}\n`);
}

const footprints = [writeContours("eirp", 62), writeContours("gt", 17)].flatMap((file) => [
  "--footprints",
  file,
]);
// The contention grows with the sites, so that both runs load the beams equally.
const createLeaseArgs = (count) => [
  ..."lease --slot 50W --footprint-band 250 --committed 20/5 --availability 99.5 --mhz-price 150".split(" "),
  ...footprints,
  ...["--demand", writeSites(count), "--contention", String(count / 1000)],
];
const [plan, small, large] = measureInterleaved(
  [["plan"], createLeaseArgs(10_000), createLeaseArgs(100_000)].map(
    (args) => () => runProcess([CLI_PATH, ...args, "--json"]),
  ),
  RUN_COUNT,
);

const rows = [
  [small, plan, "the default plan", MAX_PLAN_RATIO],
  [large, small, "10,000 sites", MAX_GROWTH_RATIO],
].map(([run, reference, referenceName, maxRatio]) => {
  const { sites, passing } = JSON.parse(run.stdout).service;
  const [wallRatio, cpuRatio] = [run.ms / reference.ms, run.cpuMs / reference.cpuMs];
  if (wallRatio > maxRatio) process.exitCode = 1;
  return {
    work: `${sites} sites, ${passing} passing`,
    measured: `${run.ms.toFixed(0)} ms, ${run.cpuMs.toFixed(0)} ms of CPU, ${run.peakMb.toFixed(0)} MB`,
    ratio: `${wallRatio.toFixed(1)} (CPU ${cpuRatio.toFixed(1)})`,
    goal: `${maxRatio} × ${referenceName}`,
  };
});
console.table(rows);
