import { expect, onTestFinished, test, vi } from "vitest";
import { clearCaches } from "../../src/base/cache.js";
import * as spotbeam from "../../src/index.js";

const { plan, probe, realistic } = spotbeam;
const PAPER = {
  regions: ["uruguay"],
  antenna: { beamwidthDeg: 0.6 },
  demand: { sites: [{ name: "Durazno", lat: -33.4, lon: -56.5, committedMbps: 5 }] },
};
const REALISTIC = realistic(PAPER);
const SITES = PAPER.demand.sites;

/** Overwrites every value that is reachable from `value`, and empties every array. */
function corrupt(value, visited = new Set()) {
  if (typeof value !== "object" || value === null || visited.has(value)) return;
  visited.add(value);
  if (ArrayBuffer.isView(value)) return void value.fill(7);
  for (const [key, child] of Object.entries(value)) {
    corrupt(child, visited);
    value[key] = "corrupted";
  }
  if (Array.isArray(value)) value.length = 0;
}

/** Observable Plot numbers the IDs in its SVG with a global counter. */
const serialize = (value) => JSON.stringify(value).replace(/(plot-[a-z]+)-\d+/g, "$1");

const plans = new Map();
const getPlan = async (scenario) =>
  plans.get(scenario) ?? plans.set(scenario, await plan(scenario)).get(scenario);
const CALLS = {
  plan,
  probe: async (scenario) => probe(await getPlan(scenario), SITES),
  field: async (scenario) => spotbeam.field(await getPlan(scenario), { field: "ci", width: 16 }),
  states: async (scenario) => spotbeam.states(await getPlan(scenario)),
  gateways: (scenario) => spotbeam.gateways({ ...scenario, gateways: { count: 1 } }),
  coordinate: spotbeam.coordinate,
  describeAntenna: (scenario) => spotbeam.describeAntenna(scenario, { beam: 1 }),
  compare: (scenario) => spotbeam.compare(scenario),
  sweep: (scenario) => spotbeam.sweep(scenario, { vary: { "terminal.diameterM": [0.6] } }),
  fleet: (scenario) => spotbeam.fleet(scenario, { maxBeams: 50 }),
  optimize: (scenario) => spotbeam.optimize(scenario),
  report: async (scenario) => spotbeam.report(await getPlan(scenario)),
  sizeLease: ({ demand }) =>
    spotbeam.sizeLease({
      demand,
      satellite: { longitudeDeg: -63 },
      operator: {
        bandwidthMhz: 250,
        beams: [
          { name: "UY", eirp: { peakDb: 60, lat: -33, lon: -56, majorDeg: 1, minorDeg: 1, tiltDeg: 0 } },
        ],
      },
    }),
  realistic,
};
const SLOW_CALLS = ["coordinate", "optimize", "report"];

test.each(Object.entries(CALLS))("mutating the result of %s does not change the next", async (name, call) => {
  for (const scenario of SLOW_CALLS.includes(name) ? [PAPER] : [PAPER, REALISTIC]) {
    const result = await call(scenario);
    const expected = serialize(result);
    corrupt(result);
    expect(serialize(await call(scenario))).toBe(expected);
  }
});

/** Returns run options that fail at the first report of `stage`. */
function createFailingOptions(failure, stage) {
  const controller = new AbortController();
  const onProgress = (progress) => {
    if (!stage.test(progress.stage)) return;
    if (failure === "throw") throw new Error("stopped");
    controller.abort(new Error("stopped"));
  };
  return { signal: controller.signal, onProgress };
}

test.each(["abort", "throw"])("%s in one of two concurrent calls fails only that call", async (failure) => {
  // With the clock stopped, neither call yields to a timer, so both reach the shared step together.
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const expectedPlan = await getPlan(REALISTIC);
  const expectedProbes = await probe(expectedPlan, SITES);
  const parsedPlan = JSON.parse(JSON.stringify(expectedPlan));
  for (const [call, expected] of [
    [(options) => plan(REALISTIC, options), expectedPlan],
    [(options) => probe(parsedPlan, SITES, options), expectedProbes],
  ]) {
    clearCaches();
    const stages = [];
    const [first, second] = await Promise.allSettled([
      call(createFailingOptions(failure, /gateway/i)),
      call({ onProgress: ({ stage }) => stages.push(stage) }),
    ]);
    expect(first.reason.message).toBe("stopped");
    expect(second.value).toEqual(expected);
    expect(stages.join()).toMatch(/gateway/i);
  }
});
