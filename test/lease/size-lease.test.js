import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sumBy } from "../../src/base/numbers.js";
import { readSavedLease } from "../../src/formats/saved-result-reader.js";
import { formatMessage } from "../../src/i18n/format-message.js";
import { plan, report, sizeLease, writeLease } from "../../src/index.js";
import { extractOffer, withFootprints } from "../../src/lease/offer.js";
import { toLeaseSummary } from "../../src/lease/types.js";
import { STANDARD_KITS } from "../../src/link/kits.js";
import { describeKit } from "../../src/report/columns/display-values.js";
import { describeServiceVerdict } from "../../src/report/documents/service-report.js";
import { buildLeaseReport } from "../../src/report/documents/studies/lease-report.js";
import { derivePlanFacts } from "../../src/report/plan-facts.js";
import { createReportFormatContext } from "../../src/report/render/report-format-context.js";
import { formatDocument } from "../../src/report/render/terminal.js";
import { mergeScenarios, resolveScenario } from "../../src/scenario/resolve.js";
import { loadFootprintSource } from "../../src/service/footprint-source.js";

function createBeam(name, lat, lon, eirpDbw, gOverTDbK, majorDeg, minorDeg, tiltDeg) {
  const shape = { lat, lon, majorDeg, minorDeg, tiltDeg };
  return { name, eirp: { ...shape, peakDb: eirpDbw }, gOverT: { ...shape, peakDb: gOverTDbK } };
}

const BEAMS = [
  createBeam("CO2", 5.9, -76, 61, 16.5, 0.8, 0.55, 80),
  createBeam("CO6", -2.9, -71.3, 60, 15, 0.8, 0.6, -45),
];
const QUIBDO = { name: "Quibdó", lat: 5.69, lon: -76.66 };
const LETICIA = { name: "Leticia", lat: -4.21, lon: -69.94 };
const IQUITOS = { name: "Iquitos", lat: -3.75, lon: -73.25 };
const RIOHACHA = { name: "Riohacha", lat: 11.54, lon: -72.91 };
const SMALL_KIT = { terminal: { diameterM: 0.74, powerW: 3 } };

const SATELLITE = { satellite: { longitudeDeg: -63 }, operator: { beams: BEAMS, bandwidthMhz: 250 } };

// The reference calculation has clear-sky losses of 0.7 dB down and 0.5 dB up. The back-off and the output loss make up
// the difference from the ITU's.
const source = await loadFootprintSource(resolveScenario(SATELLITE, { rain: { climate: "none" } }));
const { sky, uplinkPath } = source.createSiteTerms(0, QUIBDO);
const CLEAR_SKY = {
  operator: { backoffDb: 0.7 - sky.downlink.clearDb },
  rain: { climate: "none" },
  link: { overheadPercent: 0 },
  terminal: { pointingLossDb: 0, outputLossDb: 1.5 - uplinkPath.atmosphereLossDb },
};

/** Sizes `sites` at 20 and 5 Mb/s and a contention of 10, with `layers` applied. */
const sizeSites = (sites, ...layers) =>
  sizeLease(
    mergeScenarios(
      SATELLITE,
      {
        demand: { sites, committedMbps: 20, committedReturnMbps: 5, contention: 10 },
        rain: { availabilityPercent: 99.5 },
      },
      ...layers,
    ),
  );
const formatLease = (lease) => formatDocument(buildLeaseReport(lease));

describe("megahertz", () => {
  // Expected values come from a separate numpy calculation.
  test.each([
    [QUIBDO, 0.74, 3, "CO2", 0.77, 0.342],
    [QUIBDO, 1.2, 4, "CO2", 0.627, 0.304],
    [LETICIA, 0.74, 3, "CO6", 0.895, 0.408],
  ])("of %j with a %f m dish", async (site, diameterM, powerW, beamName, forwardMhz, returnMhz) => {
    const { sites, beams } = await sizeSites([site], CLEAR_SKY, { terminal: { diameterM, powerW } });
    expect(sites[0]).toMatchObject({ beamName, reason: null });
    expect(sites[0].forwardMhz).toBeCloseTo(forwardMhz, 3);
    expect(sites[0].returnMhz).toBeCloseTo(returnMhz, 3);
    expect(beams).toMatchObject([{ name: beamName, siteCount: 1, forwardClearMhz: sites[0].forwardMhz }]);
  });

  test("a site that misses its return rate, or is outside the contours, adds none", async () => {
    const lease = await sizeSites([LETICIA, IQUITOS, RIOHACHA], CLEAR_SKY, SMALL_KIT);
    expect(lease.sites.map(({ reason }) => reason)).toEqual([null, "return-rate", "no-beam"]);
    expect(lease.total.forwardClearMhz).toBeCloseTo(0.895, 3);
    expect(formatLease(lease)).toMatch(
      /^1 of 3 sites is served in clear sky.*Not served: Iquitos, Riohacha\./s,
    );
    const forwardOnly = await sizeSites([IQUITOS], CLEAR_SKY, SMALL_KIT, {
      demand: { committedReturnMbps: null },
    });
    expect(forwardOnly.sites[0].forwardMhz).toBeCloseTo(1.115, 3);
    expect(formatLease(forwardOnly)).toContain("No return band is counted for 1 site");
  });

  test("a beam leases at least the carriers of one site's whole rates, and else the sum", async () => {
    const { total } = await sizeSites([QUIBDO], CLEAR_SKY, SMALL_KIT);
    expect(total.forwardMhz).toBeCloseTo(7.7, 2);
    // 5 Mb/s in 8PSK 2/3 needs the 4 MBd carrier.
    expect(total.returnMhz).toBeCloseTo(4 * 1.2, 6);
    const crowded = await sizeSites(Array(50).fill(QUIBDO), CLEAR_SKY, SMALL_KIT);
    expect(crowded.total.forwardMhz).toBeCloseTo(50 * 0.77, 1);
    expect(crowded.total.returnMhz).toBeCloseTo(50 * 0.342, 1);
  });

  test("a distant site that lowers the rain correlation does not narrow the widest carrier", async () => {
    const [alone, both] = await Promise.all(
      [[LETICIA], [LETICIA, { lat: -1.5, lon: -72 }]].map((sites) =>
        sizeSites(sites, { terminal: { diameterM: 1.8, powerW: 5 } }),
      ),
    );
    expect(both.beams).toMatchObject([{ name: "CO6", siteCount: 2 }]);
    expect(alone.total.forwardMhz).toBeCloseTo(10 * alone.sites[0].forwardMhz, 4);
    expect(both.total.forwardMhz).toBeGreaterThanOrEqual(alone.total.forwardMhz);
    expect(formatLease(alone)).toMatch(/EIRP over 250 MHz.*sized for clear sky, and may drop in rain/s);
  });

  test("a target above the gateway's availability names the gateway, and no other remedy", async () => {
    const text = formatLease(await sizeSites([QUIBDO], { rain: { availabilityPercent: 99.95 } }));
    expect(text).toMatch(/No kit or beam is enough while operator\.gatewayAvailabilityPercent is below/);
    expect(text).not.toMatch(/stronger beam/);
  });

  test("without G/T, a site has no return bandwidth and no return term is assumed", async () => {
    const beams = BEAMS.map(({ name, eirp }) => ({ name, eirp }));
    const lease = await sizeSites([QUIBDO], { operator: { beams } });
    expect(lease.sites[0]).toMatchObject({ reason: null, returnMhz: null });
    expect(formatLease(lease)).not.toMatch(/GHz up|dB return/);
  });

  test("a kit that is named by its size has localized decimals, and any other name is unchanged", () => {
    const spanish = createReportFormatContext("es");
    expect(formatMessage(describeKit("0.74 m, 3 W"), spanish)).toBe("0,74 m, 3 W");
    expect(formatMessage(describeKit("HT2010 0.74 m"), spanish)).toBe("HT2010 0.74 m");
  });

  test("later footprints that name a band replace the default frequencies", () => {
    const { antenna, terminal, satellite } = withFootprints(resolveScenario(SATELLITE), {
      beams: BEAMS,
      frequencyGhz: 11.95,
    });
    expect([antenna.frequencyGhz, terminal.uplinkFrequencyGhz, satellite.longitudeDeg]).toEqual([
      11.95, 14.25, -63,
    ]);
  });

  test("an overloaded beam serves the sites that fit, and the result says how much all would need", async () => {
    const lease = await sizeSites(Array(400).fill(QUIBDO), CLEAR_SKY, SMALL_KIT);
    expect(lease.service.failing).toEqual({ overload: 400 - Math.floor(250 / 0.77) });
    expect(lease.total.forwardMhz).toBeCloseTo(Math.floor(250 / 0.77) * 0.77, 0);
    expect(formatLease(lease)).toMatch(/CO2 would need at least 30[78]\.\d MHz forward and has 250 MHz\./);
    const terminal = { kits: [STANDARD_KITS[0], STANDARD_KITS[2]] };
    const { overloads, total } = await sizeSites(Array(500).fill(QUIBDO), CLEAR_SKY, { terminal });
    expect(overloads[0].requiredMhz).toBeCloseTo(500 * 0.627, 0);
    expect(total.siteCount).toBe(Math.floor(250 / 0.627));
  });

  test("an overloaded beam drops its widest sites, and names the direction that is full", async () => {
    const sites = [{ ...QUIBDO, committedMbps: 100 }, ...Array(12).fill(QUIBDO)];
    const sizeBand = (layer) => sizeSites(sites, CLEAR_SKY, SMALL_KIT, { demand: { contention: 1 } }, layer);
    const forward = await sizeBand({
      operator: { bandwidthMhz: 100, backoffDb: 4 + CLEAR_SKY.operator.backoffDb },
    });
    expect(forward.sites.map(({ reason }) => reason)).toEqual(["overload", ...Array(12).fill(null)]);
    const back = await sizeBand({ link: { returnBandwidthMhz: 20 } });
    expect(back.service.failing).toEqual({ "return-overload": 13 - Math.floor(20 / 3.42) });
  });

  test("sites that an overlapping beam covers leave a full beam, and no more of them than needed", async () => {
    const beams = [BEAMS[0], createBeam("South", 4, -76.66, 61, 16.5, 0.8, 0.8, 0)];
    const northern = { lat: 8, lon: -75.5 };
    const sites = [...Array(200).fill(QUIBDO), ...Array(150).fill(northern)];
    const lease = await sizeSites(sites, CLEAR_SKY, SMALL_KIT, {
      operator: { beams },
      demand: { committedReturnMbps: 1 },
    });
    const [full, south] = lease.beams;
    expect(lease.service.passing).toBe(350);
    expect(lease.sites.slice(200).every(({ beamName }) => beamName === "CO2")).toBe(true);
    expect(full.forwardMhz).toBeLessThanOrEqual(250);
    expect(full.forwardMhz).toBeGreaterThan(250 - 0.77);
    expect(lease.movedSiteCount).toBe(south.siteCount);
    expect(formatLease(lease)).toContain(`${south.siteCount} sites use a weaker beam`);
  });

  test("larger kits go to just enough sites to fit a beam, and the result says so", async () => {
    const terminal = { kits: [STANDARD_KITS[0], STANDARD_KITS[2]] };
    const lease = await sizeSites(Array(330).fill(QUIBDO), CLEAR_SKY, { terminal });
    // Each 1.2 m dish frees 0.770 − 0.627 MHz, so one fewer would not fit.
    const [{ siteCount, upgradedSiteCount, forwardMhz }] = lease.beams;
    expect(siteCount).toBe(330);
    expect(forwardMhz).toBeLessThanOrEqual(250);
    expect(forwardMhz).toBeGreaterThan(250 - 0.143);
    expect(lease.service.kits[1]).toEqual({ name: "1.2 m, 4 W", count: upgradedSiteCount });
    expect(formatLease(lease)).toContain(
      `${upgradedSiteCount} sites take a larger kit only to fit in the band of CO2.`,
    );
  });

  test.each([
    [[IQUITOS], SMALL_KIT, "Here the kit is 0.74 m, 3 W, unless a site gives its own. A lease chooses"],
    [
      Array(600).fill(QUIBDO),
      { terminal: { kits: "standard" } },
      "Here every site of an overloaded beam fails.",
    ],
  ])("a plan on the footprints says why a lease serves more: %#", async (sites, layer, expected) => {
    const { scenario } = await sizeSites(sites, CLEAR_SKY, layer);
    const { service } = derivePlanFacts([await plan(scenario)]);
    expect(service.passing).toBe(0);
    expect(
      describeServiceVerdict(service)
        .map((line) => formatMessage(line))
        .join(),
    ).toContain(expected);
  });

  test("a site whose own carrier exceeds the band fails alone", async () => {
    const demand = { contention: 100 };
    const lease = await sizeSites([QUIBDO, { ...QUIBDO, committedMbps: 1000 }], CLEAR_SKY, SMALL_KIT, {
      demand,
    });
    expect(lease.sites.map(({ reason }) => reason)).toEqual([null, "overload"]);
    expect(lease.overloads[0].requiredMhz).toBeCloseTo(385, 0);
    expect(lease.total.forwardMhz).toBeCloseTo(7.7, 2);
  });

  test("without G/T, only the forward link is judged, and the result says so", async () => {
    const lease = await sizeSites([IQUITOS], CLEAR_SKY, {
      operator: { beams: [{ ...BEAMS[1], gOverT: undefined }] },
    });
    expect(lease.total).toMatchObject({ siteCount: 1, returnMhz: 0 });
    expect(formatLease(lease).split("\n")[0]).toContain("the footprints have no G/T");
  });
});

describe("cost", () => {
  test("kits without a price stay the smallest that pass, and are left out", async () => {
    const lease = await sizeSites([QUIBDO], CLEAR_SKY, { lease: { pricePerMhzMonth: 100 } });
    expect(lease.service.kits).toEqual([{ name: "0.74 m, 3 W", count: 1 }]);
    expect(lease.cost.equipment).toBeNull();
    expect(lease.cost.monthly).toBeCloseTo(100 * (7.7 + 4.8), 0);
    expect(lease.cost.total).toBeCloseTo(36 * lease.cost.monthly, 2);
    expect(formatLease(lease)).toContain("without the kits");
    expect((await sizeSites([QUIBDO], CLEAR_SKY)).cost).toBeUndefined();
  });

  test("the total is the kits of the passing sites plus the band for the term", async () => {
    const terminal = { kits: [{ ...STANDARD_KITS[0], price: 500 }] };
    const { cost } = await sizeSites([QUIBDO, LETICIA, RIOHACHA], CLEAR_SKY, {
      terminal,
      lease: { pricePerMhzMonth: 100, months: 12 },
    });
    expect(cost.equipment).toBe(1000);
    expect(cost.total).toBeCloseTo(1000 + 12 * cost.monthly, 2);
  });
});

describe("properties", () => {
  const offsetArbitrary = fc.integer({ min: -150, max: 150 }).map((hundredths) => hundredths / 100);
  const sitesArbitrary = fc.array(
    fc
      .tuple(fc.constantFrom(...BEAMS), offsetArbitrary, offsetArbitrary)
      .map(([{ eirp }, north, east]) => ({ lat: eirp.lat + north, lon: eirp.lon + east })),
    { minLength: 1, maxLength: 12, size: "max" },
  );
  const createPair = (values) => fc.subarray(values, { minLength: 2, maxLength: 2 });

  test("a higher rate or availability never leases less for the same passing sites and kits", async () => {
    let comparedCount = 0;
    const property = fc.asyncProperty(
      sitesArbitrary,
      fc.constantFrom(...STANDARD_KITS),
      fc.constantFrom(1, 4, 20),
      fc.oneof(
        createPair([1, 5, 12, 20, 40]).map((pair) =>
          pair.map((committedMbps) => ({ demand: { committedMbps } })),
        ),
        createPair([0.5, 1, 2, 3, 5, 8]).map((pair) =>
          pair.map((committedReturnMbps) => ({ demand: { committedReturnMbps } })),
        ),
        createPair([97, 98, 99, 99.3, 99.5, 99.7]).map((pair) =>
          pair.map((availabilityPercent) => ({ rain: { availabilityPercent } })),
        ),
      ),
      async (candidates, kit, contention, [lower, higher]) => {
        const common = { terminal: { kits: [kit] }, demand: { contention } };
        const { sites: judged } = await sizeSites(candidates, common, higher);
        const sites = candidates.filter((_, i) => judged[i].reason === null);
        if (sites.length === 0) return;
        const [low, high] = [await sizeSites(sites, common, lower), await sizeSites(sites, common, higher)];
        if (high.service.passing < sites.length) return;
        comparedCount++;
        expect(low.service.passing).toBe(sites.length);
        for (const [i, beam] of high.beams.entries())
          for (const key of ["forwardMhz", "returnMhz", "forwardClearMhz", "returnClearMhz"])
            expect(beam[key]).toBeGreaterThanOrEqual(low.beams[i][key]);
      },
    );
    await fc.assert(property, { numRuns: 40 });
    expect(comparedCount).toBeGreaterThan(20);
  });

  test("no beam leases more than its band, and an overlapping beam never serves fewer sites", async () => {
    let [movedCount, overloadedCount] = [0, 0];
    const overlapping = createBeam("Overlapping", 5, -75, 57, 14, 1.2, 1.2, 0);
    const property = fc.asyncProperty(
      fc.array(fc.tuple(offsetArbitrary, offsetArbitrary), { minLength: 10, maxLength: 40, size: "max" }),
      fc.subarray(STANDARD_KITS, { minLength: 1 }),
      async (offsets, kits) => {
        const sites = offsets.map(([north, east]) => ({ lat: 5.9 + north, lon: -76 + east }));
        const common = {
          terminal: { kits },
          demand: { contention: 1, committedMbps: 40 },
          rain: { availabilityPercent: 98 },
        };
        const alone = await sizeSites(sites, common, { operator: { beams: [BEAMS[0]] } });
        const both = await sizeSites(sites, common, { operator: { beams: [BEAMS[0], overlapping] } });
        for (const { forwardMhz, returnMhz } of [...alone.beams, ...both.beams])
          expect(Math.max(forwardMhz, returnMhz)).toBeLessThanOrEqual(250);
        expect(both.service.passing).toBeGreaterThanOrEqual(alone.service.passing);
        const bothSource = await loadFootprintSource(both.scenario);
        for (const [i, { beam }] of both.sites.entries())
          if (beam)
            expect(bothSource.createSiteTerms(beam - 1, sites[i]).eirpDbw).toBeGreaterThanOrEqual(
              [55, 51][beam - 1],
            );
        movedCount += both.movedSiteCount;
        overloadedCount += alone.overloads.length;
      },
    );
    await fc.assert(property, { numRuns: 12 });
    expect(Math.min(movedCount, overloadedCount)).toBeGreaterThan(0);
  });

  /** 150 sites over CO2, of two rates. With the smallest dish, those at its edge fail. */
  const GRID_SITES = Array.from({ length: 150 }, (_, i) => ({
    lat: 3 + 0.4 * Math.floor(i / 10),
    lon: -77.2 + 0.35 * (i % 10),
    committedMbps: i % 3 ? 20 : 30,
  }));

  test.each([
    ["availability", 20],
    ["overload", 2],
  ])("sites that fail by %s do not change the lease of the others", async (reason, contention) => {
    const layer = {
      ...SMALL_KIT,
      operator: { beams: [BEAMS[0]] },
      demand: { contention, committedReturnMbps: 2 },
    };
    const all = await sizeSites(GRID_SITES, layer);
    expect(all.service.failing[reason]).toBeGreaterThan(10);
    const served = await sizeSites(
      GRID_SITES.filter((_, i) => !all.sites[i].reason),
      layer,
    );
    expect(served.total).toEqual(all.total);
  });

  test("the order of the sites changes no kit, beam or verdict", async () => {
    const beams = [BEAMS[0], createBeam("South", 2, -76.66, 61, 16.5, 0.6, 0.6, 0)];
    for (const contention of [1.5, 3]) {
      const layer = { operator: { beams }, demand: { contention } };
      const lease = await sizeSites(GRID_SITES, layer);
      const reversed = await sizeSites(GRID_SITES.toReversed(), layer);
      expect(lease.beams[0].upgradedSiteCount).toBeGreaterThan(0);
      expect(reversed.sites.toReversed()).toEqual(lease.sites);
      expect(reversed.total).toEqual(lease.total);
    }
  });

  test("each site's kit is the cheapest of those that pass, by exhaustive search", async () => {
    const chosenNames = new Set();
    const pricesArbitrary = fc.array(fc.integer({ min: 200, max: 3000 }), { minLength: 4, maxLength: 4 });
    const property = fc.asyncProperty(
      sitesArbitrary,
      pricesArbitrary,
      fc.integer({ min: 0, max: 600 }),
      async (sites, prices, pricePerMhzMonth) => {
        const kits = STANDARD_KITS.map((kit, i) => ({ ...kit, price: prices[i] }));
        const sizeKits = (list) =>
          sizeSites(sites, {
            terminal: { kits: list },
            lease: { pricePerMhzMonth },
            demand: { contention: 20 },
          });
        const lease = await sizeKits(kits);
        const singleKitLeases = await Promise.all(kits.map((kit) => sizeKits([kit])));
        const computeCost = ({ reason, kit, forwardMhz, returnMhz }) =>
          reason
            ? Infinity
            : kits.find(({ name }) => name === kit).price + 36 * pricePerMhzMonth * (forwardMhz + returnMhz);
        for (const [i, site] of lease.sites.entries()) {
          expect(computeCost(site)).toBeCloseTo(
            Math.min(...singleKitLeases.map((single) => computeCost(single.sites[i]))),
            1,
          );
          if (!site.reason) chosenNames.add(site.kit);
        }
        expect(lease.total.forwardClearMhz).toBeCloseTo(
          sumBy(lease.sites, ({ forwardMhz }) => forwardMhz ?? 0),
          4,
        );
      },
    );
    await fc.assert(property, { numRuns: 15 });
    expect(chosenNames.size).toBe(4);
  });
});

describe("input and output", () => {
  test.each([
    [{ satellite: { longitudeDeg: "auto" } }, /satellite\.longitudeDeg/],
    [{ operator: { bandwidthMhz: null } }, /operator\.bandwidthMhz/],
    [{ operator: { beams: null } }, /operator\.beams/],
    [{ demand: { sites: null, committedMbps: null, committedReturnMbps: null } }, /demand\.sites/],
    [{ antenna: { frequencyGhz: 12 }, terminal: { uplinkFrequencyGhz: 30 } }, /terminal\.uplinkFrequencyGhz/],
  ])("%j is refused", (layer, pattern) => expect(sizeSites([QUIBDO], layer)).rejects.toThrow(pattern));

  test("the other offer has the figures of its own lease", async () => {
    const sites = [QUIBDO, LETICIA];
    const second = await sizeSites(sites, {
      operator: { beams: [BEAMS[0]], backoffDb: 1 },
      lease: { pricePerMhzMonth: 80 },
    });
    const lease = await sizeSites(sites, {
      operator: { forwardCiDb: 18 },
      lease: { pricePerMhzMonth: 150, otherOffer: extractOffer(second.scenario) },
    });
    expect(lease.other).toEqual(second);
    expect(formatLease(lease)).toMatch(/Served by this offer alone +1 +0/);
  });

  test("a saved lease reopens with the same figures, and without the sites' own columns", async () => {
    const lease = await sizeSites([{ ...QUIBDO, attributes: { phone: "555-0100" } }, RIOHACHA]);
    const text = await writeLease(lease, "lease.geojson");
    expect(text).not.toContain("555-0100");
    expect(
      JSON.parse(text).features.map(({ properties }) => [properties.name, properties.forward_mhz]),
    ).toEqual([
      ["CO2", lease.total.forwardMhz],
      ["CO6", 0],
    ]);
    const reopened = await sizeLease(
      readSavedLease({ name: "lease.geojson", bytes: Buffer.from(text) }).scenario,
    );
    expect(toLeaseSummary(reopened)).toEqual(toLeaseSummary(lease));
    expect(reopened.sites).toEqual(lease.sites.map((site) => ({ ...site, attributes: undefined })));
  });

  test.each([
    ["en", "2 of 3 sites are served"],
    ["es", "Se atienden 2 de 3 sitios"],
    ["pt", "2 de 3 locais são atendidos"],
  ])("the report in %s opens with the answer", async (language, expected) => {
    const { summary, sections } = await report(await sizeSites([QUIBDO, LETICIA, RIOHACHA]), { language });
    expect(summary.find(({ kind }) => kind === "paragraph").lines[0]).toContain(expected);
    expect(sections.map(({ key }) => key)).toEqual(
      expect.arrayContaining(["beams", "kits", "availability", "assumptions"]),
    );
  });
});
