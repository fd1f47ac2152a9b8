// Benchmarks the optimiser against random search, and the speed-up from a worker pool.
import { availableParallelism } from "node:os";
import { CLI_PATH, measureProcess } from "./measure.js";

/** Beam counts at 0.32° on the satellite grid, from an independent calculation on the outlines only, without towns. */
const BASELINES = [
  { region: "mexico", slot: "100W", typical: 104, random: 98 },
  { region: "brazil", slot: "74.1W", typical: 328, random: 320 },
  { region: "latin-america", slot: "74.1W", typical: 827, random: 812 },
];

function measureCommand(line) {
  const { ms, stdout } = measureProcess([CLI_PATH, ...line.split(" "), "--json"], 1);
  return { seconds: Number((ms / 1000).toFixed(1)), ...JSON.parse(stdout) };
}

const rows = BASELINES.map(({ region, slot, typical, random }) => {
  const { startingBeams, beams, seconds } = measureCommand(`optimize --region ${region} --slot ${slot}`);
  if (beams > random) process.exitCode = 1;
  return {
    region,
    slot,
    typical,
    "random search": random,
    unshifted: startingBeams,
    optimised: beams,
    seconds,
  };
});
console.table(rows);

const coreCount = availableParallelism();
console.table(
  ["optimize --region mexico --search-slot", "sweep --vary antenna.beamwidthDeg=0.2:0.5:0.002", "fleet"].map(
    (line) => {
      const [serialSeconds, parallelSeconds] = [1, coreCount].map(
        (workers) => measureCommand(`${line} --workers ${workers}`).seconds,
      );
      return {
        line,
        "1 worker, s": serialSeconds,
        [`${coreCount} workers, s`]: parallelSeconds,
        gain: Number((serialSeconds / parallelSeconds).toFixed(2)),
      };
    },
  ),
);
