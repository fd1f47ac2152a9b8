import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sumBy } from "../../src/base/numbers.js";
import { runJob } from "../../src/design/job-registry.js";
import { solveKnapsack } from "../../src/design/knapsack.js";
import { getAssumedLimit } from "../../src/design/limits.js";
import { measureTender, searchTender } from "../../src/design/search.js";
import { createTender } from "../../src/design/tender.js";
import { ENGLISH_FORMAT_CONTEXT } from "../../src/i18n/format-message.js";
import { design, plan, realistic } from "../../src/index.js";
import { buildDesignReport } from "../../src/report/documents/studies/design-report.js";
import { formatDocument } from "../../src/report/render/terminal.js";
import { createLayer, resolveScenario } from "../../src/scenario/resolve.js";

/** Returns a scenario with `siteCount` synthetic schools around five random towns in Colombia. */
function createScenario(seed, siteCount, rates, overrides = {}) {
  let state = 7919 * seed;
  const nextRandom = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const towns = Array.from({ length: 5 }, () => [2 + 6 * nextRandom(), -76.5 + 6 * nextRandom()]);
  const sites = Array.from({ length: siteCount }, (_, i) => {
    const [lat, lon] = towns[i % towns.length].map((degrees) => degrees + nextRandom() - 0.5);
    return { lat, lon, ...rates };
  });
  return { regions: ["colombia"], demand: { sites }, rain: { availabilityPercent: 99.5 }, ...overrides };
}

const RATES = { committedMbps: 40, committedReturnMbps: 3 };
const SMALL_DISH = { terminal: { diameterM: 0.74, powerW: 2 } };
/** A fixed spacing shortens the search. */
const LIMITS = { maxBeams: 2, maxDcPowerW: 160, maxDiameterM: 1.5, keep: ["layout.spacing"] };
const countPassing = (result) => result.plan.summary.service.passing;
const formatReport = (result) =>
  formatDocument(buildDesignReport(result), ENGLISH_FORMAT_CONTEXT).replace(/\s+/g, " ");

describe("advice", async () => {
  const scenario = createScenario(1, 15, RATES, SMALL_DISH);
  // The gains come through a pool, and are compared with searches that use none.
  const pool = { size: 3, run: async (job) => structuredClone(await runJob(structuredClone(job))) };
  const result = await design(scenario, LIMITS, { pool });

  const followAdvice = ({ name, kind, to, kits }) =>
    kind === "limit"
      ? [scenario, { ...LIMITS, [name]: to }]
      : [resolveScenario(scenario, createLayer([[name, kits ?? to]])), LIMITS];

  test("each gain is what a new search with that change serves", async () => {
    expect(result.relaxations.filter(({ gain }) => gain > 0).length).toBeGreaterThan(1);
    for (const advice of result.relaxations) {
      const { best } = await searchTender(await createTender(...followAdvice(advice)), {});
      expect([advice.name, best.passing - countPassing(result)]).toEqual([advice.name, advice.gain]);
    }
  }, 60_000);

  test("a design with no rain margin says so, with the overload, before the satellite", () => {
    const lostCount = result.plan.sites.filter(({ reason, isUncertain }) => !reason && isUncertain).length;
    const overload = Math.round(100 * (result.heavyRainLoad - 1));
    expect(formatReport(result)).toMatch(
      new RegExp(
        `sites pass at .* ${lostCount} sites have no margin.* by at most ${overload}\\D.*One satellite`,
      ),
    );
  });

  test("offers the standard kits for a small dish, and lowers the requirement last", () => {
    expect(result.relaxations).toContainEqual(
      expect.objectContaining({ name: "terminal.kits", kits: "standard" }),
    );
    const kinds = result.relaxations.map(({ kind }) => kind);
    expect(kinds.indexOf("requirement")).toBe(kinds.length - 1);
  });

  test.each([
    ["no design", { errorReason: { code: "design.overFlux", values: { db: 1 } } }],
    ["a worse design", { passing: 1 }],
  ])("omits a change whose search finds %s", async (_, outcome) => {
    const pool = { size: 2, run: async () => outcome };
    const { relaxations, limitedBy } = await design(scenario, LIMITS, { pool });
    expect([relaxations, limitedBy]).toEqual([[], null]);
  });
});

test("an explicit rain.climate of none is kept, and advice then does not lower the availability", async () => {
  // At this rate, sites inside the area fail too. Those outside it would get no advice.
  const scenario = createScenario(
    1,
    15,
    { committedMbps: 200 },
    { ...SMALL_DISH, rain: { climate: "none" } },
  );
  const pool = { size: 2, run: async () => ({ passing: 15 }) };
  const { relaxations, plan } = await design(scenario, { ...LIMITS, maxBeams: 1 }, { pool });
  expect(plan.scenario.rain.climate).toBe("none");
  const requirements = relaxations.filter(({ kind }) => kind === "requirement");
  expect(requirements.map(({ name }) => name)).toEqual(["demand.contention"]);
});

test("the realistic model fills only the keys that the user did not choose", async () => {
  const resolveRain = async (input) => (await createTender(input, {})).scenario.rain.climate;
  const area = { regions: ["uruguay"] };
  expect(await resolveRain(area)).toBe("estimate");
  expect(await resolveRain({ ...area, rain: { climate: "none" } })).toBe("none");
  // A saved scenario holds every key, so only on the realistic model is "none" a choice.
  expect(await resolveRain(resolveScenario(area))).toBe("estimate");
  expect(await resolveRain(resolveScenario(realistic(area), { rain: { climate: "none" } }))).toBe("none");
});

describe("a looser limit never serves fewer sites", () => {
  const KITS = [1.2, 0.74, 0.35].map((diameterM) => ({ name: `${diameterM}`, diameterM, powerW: 3 }));
  const withLimit = (name) => (value) => [{}, { [name]: value }];
  const withKits = (count) => [
    { terminal: { kits: KITS.slice(0, count) } },
    { maxBeams: 1, maxDcPowerW: 2000 },
  ];

  // At 96 W, the power serves about a tenth of the sites.
  test.each([
    ["maxDcPowerW", [96, 97, 98, 99, 100, 102, 105, 110], withLimit("maxDcPowerW")],
    ["maxBeams", [1, 2, 3, 4], withLimit("maxBeams")],
    ["maxDiameterM", [1, 1.1, 1.5, 2], withLimit("maxDiameterM")],
    ["slots", ["10W", "10W,130W", "10W,130W,75W"], withLimit("slots")],
    ["kits", [1, 2, 3], withKits],
  ])(
    "%s",
    async (name, values, createChange) => {
      const scenario = createScenario(2, 40, { committedMbps: 10, committedReturnMbps: 3 }, SMALL_DISH);
      const counts = [];
      for (const value of values) {
        const [overrides, limits] = createChange(value);
        const tender = await createTender({ ...scenario, ...overrides }, { ...LIMITS, ...limits });
        counts.push((await measureTender(tender)).passing);
      }
      expect(counts).toEqual(counts.toSorted((a, b) => a - b));
      // A smaller kit cannot serve more sites, but through the off-axis mask it could serve fewer.
      expect(counts.at(-1)).toBeGreaterThan(name === "kits" ? 0 : counts[0]);
    },
    60_000,
  );
});

describe("with no power limit", () => {
  const options = { maxBeams: 1, maxDiameterM: 0.5, keep: LIMITS.keep };

  test("a small tender is limited to 1 kW, and the assumptions name only that limit", async () => {
    const result = await design(createScenario(3, 10, { committedMbps: 2 }), options);
    expect(countPassing(result)).toBe(10);
    expect(result.plan.summary.capacity.dcPowerW).toBeLessThanOrEqual(1000);
    expect(formatReport(result)).toContain("estimated rain, up to 1,000 W of DC power.");
  });

  test("the assumed limit is the lowest that serves as many sites as 25 kW", async () => {
    const scenario = createScenario(1, 15, { committedMbps: 150 }, SMALL_DISH);
    const countAtLimit = async (maxDcPowerW) =>
      (await searchTender(await createTender(scenario, { ...options, maxDcPowerW }), {})).best.passing;
    const result = await design(scenario, options);
    const limitW = getAssumedLimit(result, "maxDcPowerW");
    expect([2000, 4000, 8000, 16_000]).toContain(limitW);
    expect(countPassing(result)).toBeGreaterThanOrEqual(await countAtLimit(25_000));
    expect(await countAtLimit(limitW / 2)).toBeLessThan(countPassing(result));
    expect(result.relaxations.map(({ name }) => name)).not.toContain("maxDcPowerW");
  }, 60_000);
});

test("solveKnapsack equals an exhaustive search", () => {
  const itemArbitrary = fc.record({ value: fc.nat(30), weight: fc.integer({ min: 1, max: 20 }) });
  const limitsArbitrary = fc.record({ maxWeight: fc.nat(60), maxCount: fc.integer({ min: 1, max: 8 }) });
  fc.assert(
    fc.property(fc.array(itemArbitrary, { maxLength: 9 }), limitsArbitrary, (items, limits) => {
      const computeValue = (subset) =>
        subset.length <= limits.maxCount && sumBy(subset, ({ weight }) => weight) <= limits.maxWeight
          ? sumBy(subset, ({ value }) => value)
          : -1;
      const subsets = Array.from({ length: 2 ** items.length }, (_, mask) =>
        items.filter((_, i) => mask & (1 << i)),
      );
      expect(computeValue(solveKnapsack(items, limits))).toBe(Math.max(...subsets.map(computeValue)));
    }),
  );
});

describe("regulatory limits", () => {
  const scenario = createScenario(3, 10, { committedMbps: 2 });
  const limits = { maxBeams: 2, maxDiameterM: 0.5, keep: LIMITS.keep };
  const listViolations = ({ summary }) =>
    summary.warningCodes.map(({ code }) => code).filter((code) => /over(Mask|Limit)/i.test(code));

  test("wide beams get a nominal C/N that meets the off-axis mask, and no lower", async () => {
    const result = await design(scenario, limits);
    expect([countPassing(result), listViolations(result.plan)]).toEqual([10, []]);
    expect(formatReport(result)).toContain(
      `nominal uplink C/N is lowered to ${result.settings["terminal.nominalCnDb"]} dB`,
    );
    const nominalCnDb = result.settings["terminal.nominalCnDb"] + 0.5;
    const raised = await plan(resolveScenario(result.plan.scenario, { terminal: { nominalCnDb } }));
    expect(listViolations(raised)).toEqual(["coordination.overMask"]);
    const { terminal } = (await createTender(result.plan.scenario, limits)).scenario;
    expect(terminal.nominalCnDb).toBe(15);
  });

  test("a fixed nominal C/N takes narrower beams or larger dishes", async () => {
    const result = await design(scenario, { ...limits, keep: [...limits.keep, "terminal.nominalCnDb"] });
    expect(result.plan.scenario.terminal.nominalCnDb).toBe(15);
    expect(result.settings["terminal.kits"].map(({ diameterM }) => diameterM)).not.toContain(0.74);
    expect(formatReport(result)).toContain("The smallest dishes are left out");
    expect([countPassing(result), listViolations(result.plan)]).toEqual([10, []]);
  });

  test("the feeder links' powers are lowered to their limits, or refused if fixed", async () => {
    const gateways = { downlinkPowerW: 4000, uplinkFrequencyGhz: 28.75, powerW: 90_000 };
    const result = await design({ ...scenario, gateways }, { ...limits, maxDcPowerW: 30_000 });
    expect([countPassing(result), listViolations(result.plan)]).toEqual([10, []]);
    expect(result.settings["gateways.downlinkPowerW"]).toBeLessThan(4000);
    expect(result.settings["gateways.powerW"]).toBeLessThan(90_000);
    expect(formatReport(result)).toMatch(/gateway’s power is lowered.*feeder downlink’s power is lowered/);
    const keep = [...limits.keep, "gateways.powerW", "reuse", "allocation"];
    await expect(design({ ...scenario, gateways }, { ...limits, keep })).rejects.toThrow(
      /gateways\.powerW.* dB over a regulatory limit/,
    );
  });

  test("an uplink in a closed band is refused", async () => {
    await expect(
      design({ ...scenario, gateways: { uplinkFrequencyGhz: 50.3, bandwidthMhz: 100 } }, limits),
    ).rejects.toThrow(/closed to all emissions/);
  });
});

describe("a tender with no terminal", async () => {
  const scenario = createScenario(5, 10, RATES);
  const limits = { maxBeams: 5, maxDcPowerW: 1000, maxDiameterM: 2.5, keep: LIMITS.keep };
  const result = await design(scenario, limits);

  test("takes the standard kits, and its scenario reproduces the plan", async () => {
    expect(result.settings["terminal.kits"]).toBe("standard");
    expect(countPassing(result)).toBe(10);
    const replanned = await plan(JSON.parse(JSON.stringify(result.plan.scenario)));
    expect(replanned.summary).toEqual(result.plan.summary);
  });

  test("searches its own saved scenario again, instead of keeping its beams", async () => {
    expect(result.plan.summary.beams).toBeGreaterThan(1);
    const { plan } = await design(result.plan.scenario, { ...limits, maxBeams: 1 });
    expect(plan.summary.beams).toBe(1);
  }, 60_000);

  test("widens the beams' bands when the return band is the narrower", async () => {
    const sumChannels = ({ settings }) =>
      settings["layout.edits"].flatMap(({ channels = [] }) => channels).length;
    const narrowReturn = await design({ ...scenario, link: { returnBandwidthMhz: 50 } }, limits);
    expect(countPassing(narrowReturn)).toBe(10);
    expect(sumChannels(narrowReturn)).toBeGreaterThan(2 * sumChannels(result));
  });
});

test("a site just off the coast gets a beam, and those far outside the area are reported as such", async () => {
  const createSite = (lat, lon) => ({ lat, lon, committedMbps: 5 });
  const sites = [createSite(-35.05, -55.5), createSite(-40, -45), createSite(-40.01, -45)];
  const result = await design(
    { regions: ["uruguay"], demand: { sites }, antenna: { beamwidthDeg: 0.3 } },
    { maxBeams: 1, keep: ["antenna.beamwidthDeg"] },
  );
  expect([countPassing(result), result.relaxations]).toEqual([1, []]);
  expect(formatReport(result)).toContain("2 sites get no beam and are outside the service area");
});

test("a town too dense for one beam is reported as such, and advice doubles the contention", async () => {
  const createTown = (lat, lon, length) => Array.from({ length }, () => ({ lat, lon, committedMbps: 20 }));
  const sites = [...createTown(-34.5, -56.2, 60), ...createTown(-31.4, -57.5, 2)];
  const result = await design(
    { regions: ["uruguay"], demand: { sites }, antenna: { beamwidthDeg: 0.2 }, link: { bandwidthMhz: 100 } },
    { maxBeams: 1, maxDcPowerW: 1000, keep: ["antenna.beamwidthDeg", ...LIMITS.keep] },
  );
  // The small town needs one channel more than its estimate, and so a lower power density.
  expect([countPassing(result), result.congestedSiteCount]).toEqual([2, 60]);
  expect(formatReport(result)).toContain("60 sites get no beam: the demand there is too dense");
  expect(result.relaxations.at(-1).name).toBe("demand.contention");
});

test("pointing error rules out the narrowest beams", async () => {
  const findWidthDeg = async (pointingErrorDeg) => {
    const scenario = {
      regions: ["colombia"],
      satellite: { pointingErrorDeg },
      demand: { sites: [{ lat: 5.7, lon: -76.6, committedMbps: 20 }] },
      rain: { availabilityPercent: 99.5 },
    };
    const tender = await createTender(scenario, { maxPowerW: 3, keep: ["satellite.pointingErrorDeg"] });
    const { passing, settings } = await measureTender(tender);
    expect(passing).toBe(1);
    return settings["antenna.beamwidthDeg"];
  };
  expect(await findWidthDeg(0.3)).toBeGreaterThan(await findWidthDeg(0));
});
