// Benchmarks the allocator against baseline methods on Latin America with 10 kW. Each row is a separate process.
import { CLI_PATH, measureProcess } from "./measure.js";

const SCENARIO_FLAGS =
  "--region latin-america --slot 74.1W --spacing 1.02 --reuse 2F2P --interferers all --power 10000 --dish 0.75";
const [UNIFORM_WIDTH_FLAGS, MIXED_WIDTH_FLAGS] = ["--beamwidth 0.39", "--sizes 0.2,0.6 --max-beams 300"];
const LOW_TARGET_FLAGS = "--set interference.targetDb=-5";

/**
 * Carried traffic in Gb/s. The baselines come from an independent calculation: greedy search at the default C/I
 * target, and gradient ascent at the lowered target. That calculation had 926 Gb/s of demand, because it counted the
 * population of some capitals twice.
 */
const ROWS = [
  { name: "0.39°, power", flags: `${UNIFORM_WIDTH_FLAGS} --allocate power` },
  { name: "0.39°, band", flags: `${UNIFORM_WIDTH_FLAGS} --allocate band`, plain: 581, goal: 610 },
  {
    name: "0.39°, band, −5 dB",
    flags: `${UNIFORM_WIDTH_FLAGS} --allocate band ${LOW_TARGET_FLAGS}`,
    plain: 659,
    goal: 680,
  },
  { name: "0.39°, hopping", flags: `${UNIFORM_WIDTH_FLAGS} --allocate hopping`, plain: 530, goal: 560 },
  { name: "mixed, band", flags: `${MIXED_WIDTH_FLAGS} --allocate band`, plain: 520, goal: 570 },
  {
    name: "mixed, band, −5 dB",
    flags: `${MIXED_WIDTH_FLAGS} --allocate band ${LOW_TARGET_FLAGS}`,
    plain: 598,
    goal: 640,
  },
];

const measurePlan = (flags) =>
  measureProcess([CLI_PATH, "plan", ...`${SCENARIO_FLAGS} ${flags}`.split(" "), "--json"], 1);
const uniformMs = measurePlan(UNIFORM_WIDTH_FLAGS).ms;

console.table(
  ROWS.map(({ name, flags, plain: baselineGbps = "", goal = "" }) => {
    const { ms, peakMb, stdout } = measurePlan(flags);
    const { beams, demand, allocation, meetsTargetFraction } = JSON.parse(stdout);
    return {
      name,
      beams,
      uniform: Math.round(allocation.uniformCarriedGbps),
      "plain method": baselineGbps,
      goal,
      carried: Math.round(demand.carriedGbps),
      "goal met": goal && demand.carriedGbps >= goal,
      bound: Math.round(allocation.boundGbps),
      "on target, %": Number((100 * meetsTargetFraction).toFixed(1)),
      seconds: Number((ms / 1000).toFixed(1)),
      "× uniform": Number((ms / uniformMs).toFixed(1)),
      MB: Math.round(peakMb),
    };
  }),
);
