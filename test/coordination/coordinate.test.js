import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { createUserEmission } from "../../src/coordination/flux.js";
import { evaluateOffAxis, getTerminalRules } from "../../src/coordination/off-axis.js";
import { evaluatePfd } from "../../src/coordination/pfd.js";
import { findWorstTerminal } from "../../src/coordination/worst-terminal.js";
import { getCountryOutline } from "../../src/geo/places/countries.js";
import { coordinate, field, plan, probe, writeCoordination } from "../../src/index.js";
import { buildSatelliteContext } from "../../src/plan/plan-context.js";
import { getPfdLimits } from "../../src/regulation/pfd-limits.js";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { createReferencePfd, findGridMaximum } from "./dense-search.js";

const LIMA = { lat: -12.05, lon: -77.04 };
const PERU = {
  regions: ["peru"],
  satellite: { longitudeDeg: -75 },
  antenna: { pattern: "gaussian", beamwidthDeg: 0.6 },
  gateways: { sites: [LIMA] },
};
const ONE_BEAM = { ...PERU, antenna: {}, layout: { beams: [LIMA] } };
const PERU_BOUNDS = [-84, -21, -66, 3];

async function computeScenarioPfd(input) {
  const scenario = resolveScenario(input);
  const emission = createUserEmission(await buildSatelliteContext(scenario, { wholeEarth: true }));
  return evaluatePfd(
    emission,
    getPfdLimits(emission.bandGhz, scenario.coordination.pfdMask),
    scenario.coordination,
    {},
  );
}

async function expectDenseAgreement(scenario, box) {
  const direct = createReferencePfd(await plan(scenario));
  const { highestDbwM2Mhz, lon, lat } = await computeScenarioPfd(scenario);
  expect(Math.abs(highestDbwM2Mhz - findGridMaximum(box, 0.08, (x, y) => direct(x, y).pfd))).toBeLessThan(
    0.1,
  );
  expect(direct(lon, lat).pfd).toBeCloseTo(highestDbwM2Mhz, 1);
}

test.each(["4F1P", "3F2P", "2F2P", 1])("maximum pfd under %s matches a dense grid search", (reuse) =>
  expectDenseAgreement({ ...PERU, reuse }, PERU_BOUNDS),
);

test("maximum pfd of overlapping beams of any width and power matches a dense grid search", async () => {
  const createDoubleArbitrary = (min, max) => fc.double({ min, max, noNaN: true });
  const beam = fc.record({
    beamwidthDeg: createDoubleArbitrary(0.3, 0.9),
    powerW: createDoubleArbitrary(1, 80),
    color: fc.integer({ min: 1, max: 4 }),
    shift: createDoubleArbitrary(0, 0.6),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(beam, { minLength: 2, maxLength: 6 }), (generated) => {
      const beams = generated.map(({ shift, ...beamSettings }, i) => ({
        ...beamSettings,
        lat: -12 + 1.5 * (i >> 1) + shift,
        lon: -76 + 1.5 * (i % 2) - shift,
      }));
      return expectDenseAgreement({ ...PERU, reuse: "2F2P", layout: { beams } }, [-77.5, -13, -73.5, -7.5]);
    }),
    { numRuns: 4 },
  );
});

test("elevation-dependent limit has its minimum margin near the horizon, not at the maximum pfd", async () => {
  const scenario = {
    ...PERU,
    satellite: { longitudeDeg: -10 },
    antenna: { pattern: "gaussian", beamwidthDeg: 0.3, frequencyGhz: 38.5 },
    link: { bandwidthMhz: 1000, powerPerBeamW: 60 },
    layout: { beams: [LIMA] },
  };
  const planned = await plan(scenario);
  const direct = createReferencePfd(planned);
  const computeLimit = (deg) =>
    deg < 20 ? -127 + (4 / 3) * Math.max(0, deg - 5) : Math.min(-105, -107 + 0.4 * (deg - 20));
  const excess = findGridMaximum([-95, -15, -70, -9], 0.05, (lon, lat) => {
    const { pfd, elevationDeg } = direct(lon, lat);
    return elevationDeg < 0 ? -Infinity : pfd - computeLimit(elevationDeg);
  });
  const [margin] = (await computeScenarioPfd(scenario)).limits;
  expect(Math.abs(margin.marginDb + excess)).toBeLessThan(0.1);
  expect(margin.elevationDeg).toBeCloseTo(5, 0);
  expect(planned.summary.warnings.join()).toContain(
    `${excess.toFixed(1)} dB over the limit of RR Table 21-4`,
  );
});

test("20 W over 625 MHz gives −124.2 dB(W/m²/MHz), and a hopping beam counts at full power", async () => {
  const city = { lat: 19.43, lon: -99.13 };
  const computeMaxPfd = async (...beams) =>
    (await computeScenarioPfd({ regions: ["mexico"], satellite: { longitudeDeg: -100 }, layout: { beams } }))
      .highestDbwM2Mhz;
  expect(await computeMaxPfd(city)).toBeCloseTo(-124.2, 1);
  const [first, second] = [
    { ...city, powerW: 80, timeSlots: [1] },
    { ...city, lat: 19.7, powerW: 80 },
  ];
  expect(await computeMaxPfd(first, { ...second, timeSlots: [2] })).toBeCloseTo(-124.2, 1);
  expect(await computeMaxPfd(first, { ...second, timeSlots: [1] })).toBeGreaterThan(-121.5);
});

test("plan warns just above a mandatory limit, but not below it or for an informational limit", async () => {
  const hasPfdWarning = async (link, overrides) =>
    (await plan({ ...PERU, reuse: "2F2P", link, ...overrides })).summary.warnings.some((text) =>
      /over the limit/.test(text),
    );
  const { marginDb } = (await computeScenarioPfd({ ...PERU, reuse: "2F2P" })).limits.find(
    ({ rule }) => rule === "RR 21.16.2",
  );
  const computePowerW = (excessDb) => 20 * 10 ** ((marginDb + excessDb) / 10);
  expect([
    await hasPfdWarning({ powerPerBeamW: computePowerW(0.05) }),
    await hasPfdWarning({ powerPerBeamW: computePowerW(-0.05) }),
  ]).toEqual([true, false]);
  const unrestrictedLink = { bandwidthMhz: 500, bandStartGhz: 19.7, powerPerBeamW: 500 };
  expect(await hasPfdWarning(unrestrictedLink)).toBe(false);
  expect(await hasPfdWarning(unrestrictedLink, { coordination: { rules: "fcc" } })).toBe(true);
  expect(await hasPfdWarning({}, { coordination: { pfdMask: [[0, -140]] } })).toBe(true);
});

test("coordinate reports null for a band with no limit, assumes neighbours, and lists spillover by country", async () => {
  const [result, planned] = [await coordinate(PERU), await plan(PERU)];
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  expect(result.checks.find(({ name }) => name.includes("19.7–20.2"))).toMatchObject({
    limit: null,
    passes: null,
    remark: "no Article 21 limit",
  });
  expect(result).toMatchObject({
    neighborsAssumed: true,
    neighbors: [{ longitudeDeg: -77, isInArc: true }, { longitudeDeg: -73 }],
  });
  // 20 W over 4,000 MHz in each polarisation, less 2 dB, through 58.95 dBi and 162.12 dB of spreading.
  expect(result.feederPfd.highestDbwM2Mhz).toBeCloseTo(13.01 - 36.02 + 3.01 - 2 + 58.95 - 162.12, 1);

  const isos = result.countries.map(({ iso }) => iso);
  expect([isos.includes("PE"), isos.includes("JP"), isos.includes("PT")]).toEqual([false, false, true]);
  // No beam peak is in Argentina, so its maximum pfd is on its border.
  const direct = createReferencePfd(planned);
  const onBorder = getCountryOutline("AR")
    .flat(2)
    .map(([lon, lat]) => direct(lon, lat).pfd);
  expect(result.countries.find(({ iso }) => iso === "AR").highestPfdDbwM2Mhz).toBeCloseTo(
    Math.max(...onBorder),
    0,
  );

  const [{ lon, lat, highestPfdDbwM2Mhz }] = result.countries.filter(({ iso }) => iso === "AR");
  const fieldOptions = {
    field: "pfd-total",
    width: 1,
    bounds: [lon - 1e-4, lat - 1e-4, lon + 1e-4, lat + 1e-4],
  };
  expect((await field(planned, fieldOptions)).values[0]).toBeNaN();
  expect((await field(planned, { ...fieldOptions, beyondCells: true })).values[0]).toBeCloseTo(
    highestPfdDbwM2Mhz,
    1,
  );
});

test("contour distance from a single served point matches the contour angle", async () => {
  const { contours } = await coordinate({
    ...PERU,
    regions: [{ type: "Point", coordinates: [-75, 0] }],
    layout: { beams: [{ lat: 0, lon: -75 }] },
  });
  // A Gaussian beam is L dB down at θ3 √(L / 12.04), and nadir is 35,786 km away.
  for (const { levelDb, beyondKm } of contours)
    expect(beyondKm / (35_786 * ((0.6 * Math.PI) / 180) * Math.sqrt(-levelDb / 12.04))).toBeCloseTo(1, 1);
});

test("neighbour ΔT/T matches Appendix 8, and the minimum symbol rate and diameter just meet the mask", async () => {
  const scenario = {
    ...ONE_BEAM,
    neighbors: [{ longitudeDeg: -85, eirpDbwMhz: 30 }, { longitudeDeg: 100 }],
    coordination: { stationKeepingDeg: 0 },
    terminal: { powerW: 50, nominalCnDb: 25 },
  };
  const {
    neighbors: [far, hidden],
    terminal,
    checks,
  } = await coordinate(scenario);
  // The separation from Lima is 11.70°, at which a 39.77 dBi dish has 9.26 dBi. The path loss is 209.6 dB.
  const expected = (100 * 10 ** ((30 - 60 + 9.26 - 209.6 + 228.6) / 10)) / 240;
  expect(far.deltaTPercent / expected).toBeCloseTo(1, 1);
  expect(far.isInArc).toBe(false);
  expect(far.ciCenterDb).toBeCloseTo((await probe(await plan(scenario), [LIMA]))[0].ciNeighborsDb, 1);
  expect(hidden).toMatchObject({ ciDb: null, deltaTPercent: null });

  const [mask] = terminal.masks;
  expect(checks.find(({ source }) => source?.rule === mask.rule).passes).toBe(false);
  const computeMarginDb = async (overrides) => {
    const context = await buildSatelliteContext(resolveScenario(scenario, { terminal: overrides }));
    const station = await findWorstTerminal(context, {});
    return evaluateOffAxis(station, getTerminalRules(context.scenario)).masks[0].marginDb;
  };
  expect(10 * Math.log10(mask.minSymbolRateMbd / terminal.symbolRateMbd)).toBeCloseTo(-mask.marginDb, 1);
  expect(await computeMarginDb({ nominalCnDb: 25 + mask.marginDb })).toBeCloseTo(0, 1);
  expect(await computeMarginDb({ diameterM: mask.minDiameterM })).toBeGreaterThanOrEqual(0);
  expect(await computeMarginDb({ diameterM: mask.minDiameterM - 0.01 })).toBeLessThanOrEqual(0);
});

test("filing ZIP contains the configured names, the ITU contour levels and the checks", async () => {
  const scenario = { ...ONE_BEAM, coordination: { administration: "pru", satelliteName: "ANDES-1" } };
  const files = unzipSync(await writeCoordination(scenario, await coordinate(scenario), "filing.zip"));
  const text = (name) => strFromU8(files[name]);
  for (const name of ["gain-contours.gxt", "service-areas.gxt"])
    expect(text(name)).toContain("adm=PRU\r\nsat_name=ANDES-1\r\nlong_nom=-75.00");
  expect(text("gain-contours.gxt").match(/(?<=gain=)-\d+/g)).toEqual(["-2", "-4", "-6", "-10", "-20"]);
  expect(text("checks.csv")).toMatch(/17\.7–19\.7 GHz",-124\.\d+,-105,.*,true,passes,RR Table 21-4/);
  expect(text("report.txt")).toContain("screening checks");
});

test("end-to-end model warns for the feeder downlink and terminals, and includes neighbours in the uplink C/I", async () => {
  const scenario = { ...ONE_BEAM, link: { model: "end-to-end" } };
  const highPowerPlan = await plan({
    ...scenario,
    gateways: { sites: [LIMA], downlinkPowerW: 4000 },
    // The nominal C/N is out of reach, so the terminal sends its full power on 0.25 MBd.
    terminal: { powerW: 1.25, nominalCnDb: 40 },
  });
  // 1.25 W on 0.25 MBd, less 1 dB of output loss, is −7.99 dBW in 40 kHz. Appendix 8 gives a 43.29 dBi dish
  // 34.2 − 25 log θ dBi, and the mask is 19 − 25 log θ dBW: an excess of 7.2 dB.
  expect(highPowerPlan.summary.warnings.join()).toMatch(
    /feeder downlink's flux density is 2\.\d dB over.*7\.2 dB over the mask of ITU-R S\.524-9/,
  );
  const computeUplinkCiDb = async (neighbors) => {
    const result = await plan({ ...scenario, interference: { adjacentDb: 200 }, neighbors });
    const { uplinkCiDb, uplinkCnDb } = (await probe(result, [LIMA]))[0].return;
    // At the nominal density of 15 dB, which the fastest carrier may not reach.
    return uplinkCiDb + 15 - uplinkCnDb;
  };
  // An identical terminal pointed 2.346° away: 43.29 dBi on axis against 22.74 dBi from S.465.
  expect(await computeUplinkCiDb([{ longitudeDeg: -77 }])).toBeCloseTo(43.29 - 22.74, 1);
});
