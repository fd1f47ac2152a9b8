// Checks that the realistic terabit preset meets its goals, and that docs/terabit.md matches the engine's output. Too
// slow for the test suite.
import { readFileSync } from "node:fs";
import { CLI_PATH, measureProcess } from "./measure.js";

const markdown = readFileSync(new URL("../docs/terabit.md", import.meta.url), "utf8");
const { ms, peakMb, stdout } = measureProcess(
  [CLI_PATH, "plan", "--preset", "latin-america-terabit-realistic", "--json"],
  1,
);
const { capacity, demand, gateways, ladder, warningCodes, ...summary } = JSON.parse(stdout);

const formatFixed = (value, decimals = 0) =>
  value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
const missingCells = [
  `${formatFixed(capacity.totalGbps)} Gb/s`,
  `${formatFixed(demand.carriedGbps)} of ${formatFixed(demand.demandGbps)} Gb/s`,
  `${formatFixed(capacity.returnGbps)} Gb/s`,
  `${formatFixed(capacity.dcPowerW / 1000, 1)} kW`,
  `${summary.beams}, from an array of ${formatFixed(summary.diameterM, 1)} m with ${formatFixed(summary.antenna.elements)} elements`,
  `${formatFixed(100 * summary.meetsTargetAreaFraction)} %`,
  `${gateways.working} working and ${gateways.spares} spare`,
  `${formatFixed(capacity.rainGbps)} Gb/s`,
  `${formatFixed(100 * capacity.rainOutageFraction)} %`,
  ...ladder.map(
    ({ gbps, ciP5Db, cniP5Db }) =>
      `${formatFixed(gbps)} | ${formatFixed(ciP5Db, 1)} | ${formatFixed(cniP5Db, 1)}`,
  ),
].filter((cells) => !markdown.includes(`| ${cells} |`));

console.table([
  { work: "forward capacity", measured: `${formatFixed(capacity.totalGbps)} Gb/s`, goal: "1,000 Gb/s" },
  { work: "DC power", measured: `${formatFixed(capacity.dcPowerW)} W`, goal: "25,000 W" },
  { work: "the plan", measured: `${formatFixed(ms)} ms, ${formatFixed(peakMb)} MB`, goal: "" },
]);
if (missingCells.length > 0)
  console.error(`docs/terabit.md lacks these figures:\n${missingCells.join("\n")}`);
const isOverFlux = warningCodes.some(({ code }) => /overLimit$/i.test(code));
if (missingCells.length > 0 || capacity.totalGbps < 1000 || capacity.dcPowerW > 25_000 || isOverFlux)
  process.exitCode = 1;
