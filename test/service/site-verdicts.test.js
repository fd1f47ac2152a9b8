import fc from "fast-check";
import { expect, test } from "vitest";
import { paper, plan, probe } from "../../src/index.js";
import { resolveScenario } from "../../src/scenario/resolve.js";

const PERU = paper({ regions: ["peru"], satellite: { longitudeDeg: -75 }, antenna: { beamwidthDeg: 0.6 } });
/** Plans `PERU` with `overrides`, on the paper's model whatever the demand. */
const planPeru = (overrides) => plan(resolveScenario(PERU, overrides));
const IQUITOS = { lat: -3.75, lon: -73.25 };
const getWarningCodes = ({ summary }) => summary.warningCodes.map(({ code }) => code);
const createRangeArbitrary = (min, max) => fc.double({ min, max, noNaN: true });
const SCHOOLS = fc.array(
  fc.record({
    lat: createRangeArbitrary(-13, -9),
    lon: createRangeArbitrary(-77, -72),
    committedMbps: createRangeArbitrary(0, 300),
  }),
  { minLength: 20, maxLength: 40 },
);

test("each failure reason is assigned to the matching site and counted by state", async () => {
  const sites = [
    { name: "Madrid", lat: 40.4, lon: 20, committedMbps: 1 },
    { name: "Brasília", lat: -15.8, lon: -47.9, committedMbps: 1 },
    { name: "wet", ...IQUITOS, committedMbps: 1, rainRateMmH: 250 },
    { name: "greedy", lat: -16.4, lon: -71.5, committedMbps: 5000, rainRateMmH: 5 },
    { name: "fine", lat: -9.5, lon: -77.5, committedMbps: 10, rainRateMmH: 5 },
    { name: "no rain data", lat: -9.6, lon: -77.5, committedMbps: 10 },
  ];
  const result = await planPeru({ demand: { sites } });
  const reasons = ["not-visible", "no-beam", "availability", "overload", null, null];
  expect(result.sites.map(({ reason }) => reason)).toEqual(reasons);
  expect((await probe(result, sites)).map(({ reason }) => reason)).toEqual(reasons);
  expect(result.sites[5].availabilityPercent).toBeNull();
  const { service } = result.summary;
  expect(service).toMatchObject({ sites: 6, passing: 2, clearSkySites: 1 });
  expect(service.failing).toEqual({ "not-visible": 1, "no-beam": 1, availability: 1, overload: 1 });
  expect(service.states).toContainEqual({
    state: "Loreto, PE",
    sites: 1,
    passing: 0,
    failing: { availability: 1 },
  });
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);

  const weak = await planPeru({ link: { powerPerBeamW: 0.01 }, demand: { sites } });
  expect(weak.summary.service.failing["no-link"]).toBe(4);
  expect(weak.beams.every(({ load }) => load === 0)).toBe(true);
});

test("link closes at the site's reported availability and fails just above it", async () => {
  const probeAtAvailability = async (availabilityPercent) =>
    (
      await probe(
        await planPeru({ link: { atmosphere: "itu" }, rain: { climate: "estimate", availabilityPercent } }),
        [IQUITOS],
      )
    )[0];
  const { availabilityPercent, climate } = await probeAtAvailability(99);
  expect(climate.source).toBe("estimate");
  expect(await probeAtAvailability(availabilityPercent)).toMatchObject({
    passes: true,
    rainBudget: { modcod: "QPSK 2/9" },
  });
  expect(await probeAtAvailability(availabilityPercent + 0.001)).toMatchObject({
    reason: "availability",
    rateInRainMbps: 0,
  });
});

test("all sites fail with overload if rain raises the beam load above 1", async () => {
  const [{ rateMbps, rateInRainMbps }] = await probe(await planPeru({ rain: { rateMmH: 20 } }), [IQUITOS]);
  const sites = [
    { ...IQUITOS, committedMbps: 0.95 * rateInRainMbps },
    { ...IQUITOS, committedMbps: 0.06 * rateMbps, rainRateMmH: 0 },
  ];
  const result = await planPeru({ rain: { rateMmH: 20 }, demand: { sites } });
  expect(result.sites.map(({ reason }) => reason)).toEqual(["overload", "overload"]);
  expect(result.beams[result.sites[0].beam - 1].rainLoad).toBeCloseTo(1.01, 3);
});

test.each(["downlink", "end-to-end"])("%s: loads and verdicts match probes of the same sites", (model) =>
  fc.assert(
    fc.asyncProperty(SCHOOLS, fc.integer({ min: 1, max: 4 }), async (sites, contention) => {
      const result = await planPeru({
        link: { model },
        rain: { climate: "estimate" },
        demand: { sites, contention },
      });
      const probes = await probe(JSON.parse(JSON.stringify(result)), sites);
      const loads = result.beams.map(() => 0);
      for (const [i, { beam, rateMbps, reason }] of probes.entries())
        if (beam && reason !== "no-link") loads[beam - 1] += sites[i].committedMbps / contention / rateMbps;
      for (const [i, { load }] of result.beams.entries()) expect(load).toBeCloseTo(loads[i], 3);
      const getVerdicts = (all) =>
        all.map(({ reason, availabilityPercent }) => [reason, availabilityPercent]);
      expect(getVerdicts(probes)).toEqual(getVerdicts(result.sites));
    }),
    { numRuns: 3 },
  ),
);

test("passing sites are non-increasing in the availability target", () =>
  fc.assert(
    fc.asyncProperty(SCHOOLS, fc.constantFrom("fixed", "itu"), async (sites, atmosphere) => {
      const passing = [];
      for (const availabilityPercent of [90, 96, 99, 99.7, 99.99]) {
        const rain = { climate: "estimate", availabilityPercent };
        passing.push(
          (await planPeru({ link: { atmosphere }, rain, demand: { sites, contention: 5 } })).summary.service
            .passing,
        );
      }
      expect(passing).toEqual(passing.toSorted((a, b) => b - a));
      expect(passing[0]).toBeGreaterThan(passing[4]);
    }),
    { numRuns: 4 },
  ));

test("committedMbps overrides population demand, and maxTownPopulation excludes large towns", async () => {
  const sites = [
    { ...IQUITOS, population: 1e6, committedMbps: 100 },
    { ...IQUITOS, population: 1e4 },
  ];
  const computeDemand = async (demand) => (await planPeru({ demand })).summary.demand;
  expect((await computeDemand({ sites, contention: 4 })).demandGbps).toBeCloseTo(0.025 + 0.02, 9);
  expect((await computeDemand({ sites, maxTownPopulation: 1e4 })).demandGbps).toBeCloseTo(0.02, 9);
  const [all, small] = [await computeDemand({}), await computeDemand({ maxTownPopulation: 1e6 })];
  expect(all.population - small.population).toBeGreaterThan(7e6);
});

test("beam capacity in rain uses per-site rain rate and altitude", async () => {
  const computeRainGbps = async (overrides) => {
    const result = await planPeru({
      rain: { rateMmH: 15 },
      demand: { sites: [{ ...IQUITOS, ...overrides }] },
    });
    return result.beams[result.sites[0].beam - 1].rainCapacityGbps;
  };
  const baseline = await computeRainGbps({});
  expect(await computeRainGbps({ altitudeM: 3600 })).toBeGreaterThan(baseline);
  expect(await computeRainGbps({ rainRateMmH: 120 })).toBeLessThan(baseline);
});

test("at 60 GHz the fixed loss triggers a warning and the ITU atmosphere gives zero capacity", async () => {
  const sixty = {
    satellite: PERU.satellite,
    regions: ["uruguay"],
    antenna: { beamwidthDeg: 0.6, frequencyGhz: 60 },
  };
  expect(getWarningCodes(await plan(sixty))).toContain("weather.fixedLossFarOff");
  expect(getWarningCodes(await plan(PERU))).not.toContain("weather.fixedLossFarOff");
  const real = await plan({ ...sixty, link: { atmosphere: "itu" } });
  expect(real.summary.capacity.totalGbps).toBe(0);
  expect(getWarningCodes(real)).toEqual(
    expect.arrayContaining(["weather.oxygenBand", "weather.standardAtmosphere"]),
  );
});

test("climate estimate covers every beam over Latin America and none over Spain", async () => {
  const rain = { climate: "estimate" };
  const inside = await plan({ rain });
  expect(inside.summary.capacity.rainGbps).toBeGreaterThan(0);
  expect(getWarningCodes(inside)).toContain("weather.estimated");
  expect(getWarningCodes(inside)).not.toContain("weather.noEstimate");
  const outside = await plan({ regions: ["spain"], antenna: { beamwidthDeg: 1 }, rain });
  expect(outside.summary.capacity.rainGbps).toBeNull();
  expect(getWarningCodes(outside)).toContain("weather.noEstimate");
});
