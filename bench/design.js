// Benchmarks `design`, with its advice, on the two example tenders and on three synthetic ones of 3,000 schools. Each is
// compared with the best uniform plan of a sweep with the same limits and kits.
// Pass names to run a subset: node bench/design.js peru
import { design, InputError, paper, plan, realistic } from "../dist/lib/index.js";
import { loadScenario, workerPool } from "../dist/lib/node.js";
import { createTenderScenario, TENDERS } from "./tenders.js";

const ECUADOR = { region: "ecuador", availabilityPercent: 98.5 };
const ECUADOR_LIMITS = { maxBeams: 4, maxDcPowerW: 250, maxDiameterM: 2.5 };
const EXAMPLES = {
  colombia: {
    region: "colombia",
    availabilityPercent: 99.5,
    limits: { maxBeams: 60, maxDcPowerW: 5000, maxDiameterM: 6 },
  },
  ecuador: { ...ECUADOR, limits: ECUADOR_LIMITS },
  "ecuador-one-dish": {
    ...ECUADOR,
    terminal: { diameterM: 0.74, powerW: 2 },
    limits: { ...ECUADOR_LIMITS, maxBeams: 8 },
  },
};

async function loadTender(name) {
  const standardKits = { kits: "standard" };
  if (!(name in EXAMPLES))
    return { tender: { ...(await createTenderScenario(name)), terminal: standardKits }, ...TENDERS[name] };
  const { region, availabilityPercent, terminal = standardKits, limits } = EXAMPLES[name];
  const { sites } = (await loadScenario({ demand: { sites: `examples/tender-${region}.csv` } })).demand;
  return {
    tender: { regions: [region], demand: { sites }, rain: { availabilityPercent }, terminal },
    limits,
  };
}

/** The sweep varies each in turn, from the best plan so far. `widthFactor` multiplies the antenna's narrowest beamwidth. */
const SWEPT_VALUES = {
  widthFactor: [1, 1.25, 1.6, 2],
  reuse: ["2F2P", "4F1P", "3F2P"],
  spacing: [0.866, 0.75, 1.05],
  model: ["array", "feeds"],
};
const WAVELENGTH_M = 0.0149896229;
const AMPLIFIER_EFFICIENCY = 0.45;
const MAX_POWER_ATTEMPTS = 6;

/**
 * Returns the fraction of sites in the `maxBeams` beams with the most sites. This lets a uniform plan use beams too
 * narrow to cover the country.
 */
async function computeSiteCoverage(scenario, maxBeams) {
  const { beams } = await plan(paper(scenario));
  const counts = beams.map(({ sites }) => sites).sort((a, b) => b - a);
  const sumValues = (values) => values.reduce((total, count) => total + count, 0);
  return (sumValues(counts.slice(0, maxBeams)) - 0.5) / sumValues(counts);
}

/** Returns the plan summary at the most RF power that the DC and flux limits allow, starting from `initialPowerW`. */
async function summarizeAtMaxPower(scenario, maxDcPowerW, initialPowerW) {
  let [totalPowerW, maxPowerW] = [initialPowerW, Infinity];
  for (let attempt = 0; attempt < MAX_POWER_ATTEMPTS && totalPowerW > 0; attempt++) {
    const { summary } = await plan(realistic({ ...scenario, link: { totalPowerW } }));
    const excess = summary.warningCodes.find(({ code }) => code === "coordination.overLimit");
    if (excess) maxPowerW = totalPowerW / 10 ** ((excess.values.db + 0.1) / 10);
    const spareW = AMPLIFIER_EFFICIENCY * (maxDcPowerW - summary.capacity.dcPowerW);
    const nextW = Math.min(maxPowerW, totalPowerW + spareW - 0.1);
    if (!excess && spareW >= 0 && nextW < 1.01 * totalPowerW) return summary;
    totalPowerW = nextW;
  }
  return undefined;
}

async function sweepUniformPlans(tender, { maxBeams, maxDcPowerW, maxDiameterM }) {
  let best = { passing: 0, powerW: AMPLIFIER_EFFICIENCY * maxDcPowerW, options: {} };
  const seenKeys = new Set();
  const defaults = Object.fromEntries(Object.entries(SWEPT_VALUES).map(([key, [first]]) => [key, first]));
  for (const [key, values] of Object.entries(SWEPT_VALUES))
    for (const value of values) {
      const options = { ...defaults, ...best.options, [key]: value };
      if (seenKeys.size === seenKeys.add(JSON.stringify(options)).size) continue;
      const { widthFactor, reuse, spacing, model } = options;
      const beamwidthDeg = (widthFactor * 70 * WAVELENGTH_M) / maxDiameterM;
      const coverage = await computeSiteCoverage(
        { ...tender, antenna: { beamwidthDeg }, layout: { spacing } },
        maxBeams,
      );
      const layout = { spacing, coverage, coverageOf: "sites" };
      const scenario = { ...tender, reuse, layout, antenna: { model, beamwidthDeg } };
      const summary = await summarizeAtMaxPower(scenario, maxDcPowerW, best.powerW).catch((error) => {
        if (!(error instanceof InputError)) throw error;
      });
      const isWithinLimits = summary?.beams <= maxBeams && summary.antenna.reflectors <= 4;
      if (isWithinLimits && summary.service.passing > best.passing)
        best = { passing: summary.service.passing, powerW: summary.capacity.powerW, options };
    }
  return { passing: best.passing, planCount: seenKeys.size };
}

const rows = [];
for (const name of process.argv.length > 2
  ? process.argv.slice(2)
  : Object.keys({ ...EXAMPLES, ...TENDERS })) {
  const { tender, limits } = await loadTender(name);
  const pool = workerPool();
  const [startMs, startCpu] = [performance.now(), process.cpuUsage()];
  const result = await design(tender, limits, { pool });
  const [seconds, cpuSeconds] = [(performance.now() - startMs) / 1000, process.cpuUsage(startCpu).user / 1e6];
  await pool.close();

  const { summary } = result.plan;
  console.error(
    `${name}: ${summary.service.passing} sites in ${seconds.toFixed(1)} s. Sweeping uniform plans…`,
  );
  const rebuilt = await plan(JSON.parse(JSON.stringify(result.plan.scenario)));
  const uniform = await sweepUniformPlans(tender, limits);
  const row = {
    tender: `${name}: ${limits.maxBeams} beams, ${limits.maxDcPowerW} W, ${limits.maxDiameterM} m`,
    sites: summary.service.sites,
    design: summary.service.passing,
    "best uniform": `${uniform.passing}, of ${uniform.planCount} plans`,
    // Skip the first two checks: passing sites and site availability.
    "keeps limits": result.checks.slice(2).every(({ passes }) => passes !== false),
    rebuilds: JSON.stringify(rebuilt.summary) === JSON.stringify(summary),
    time: `${seconds.toFixed(1)} s (${cpuSeconds.toFixed(0)} s of CPU, ${result.relaxations.length} searches for advice)`,
    goal: "10 s",
  };
  rows.push(row);
  if (!row["keeps limits"] || !row.rebuilds || row.design < uniform.passing) process.exitCode = 1;
}
console.table(rows);
