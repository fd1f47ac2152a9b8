import { distance } from "@turf/turf";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromDb, toDb } from "../../src/base/units.js";
import { loadTowns } from "../../src/geo/places/towns.js";
import { gateways } from "../../src/plan/gateways.js";
import { plan } from "../../src/plan/plan.js";
import { preset } from "../../src/scenario/presets.js";

const getMinValue = (link, key) => Math.min(...link.gateways.map((gateway) => gateway[key]));
const getMeanValue = (link, key) =>
  link.gateways.reduce((sum, gateway) => sum + gateway[key], 0) / link.gateways.length;
const computeMinDistanceKm = ({ gateways: sites }) =>
  Math.min(
    ...sites.flatMap((a, i) => sites.slice(i + 1).map((b) => distance([a.lon, a.lat], [b.lon, b.lat]))),
  );
const createExpectedError = (text) => ({ name: "InputError", message: expect.stringContaining(text) });

describe("cornejo-q preset", async () => {
  const link = await gateways(preset("cornejo-q"));

  test("places 18 gateways on towns, at least 500 km apart and above the elevation mask", async () => {
    expect(link.gateways).toHaveLength(18);
    expect(computeMinDistanceKm(link)).toBeGreaterThanOrEqual(500);
    expect(getMinValue(link, "nearestKm")).toBeCloseTo(computeMinDistanceKm(link), 0);
    expect(getMinValue(link, "elevationDeg")).toBeGreaterThanOrEqual(10);
    for (const { name, country, lat, lon } of link.gateways)
      expect((await loadTowns(country)).find((town) => town.lat === lat && town.lon === lon).name).toBe(name);
  });

  test("C/I exceeds the 36.09 dB of the paper's Table 6", () => {
    expect(getMinValue(link, "ciDb")).toBeGreaterThan(36.09);
    expect(link.gateways.every((gateway) => gateway.meetsTarget)).toBe(true);
    expect(link.warningCodes).toEqual([{ code: "weather.estimated" }]);
  });

  test("C/I stays above 36.09 dB with a quarter beamwidth of pointing error", async () => {
    const sites = link.gateways.map(({ lat, lon }) => ({ lat, lon }));
    const mispointedLink = await gateways({
      satellite: { longitudeDeg: -74.1, pointingErrorDeg: 0.05 },
      gateways: { sites },
    });
    expect(getMinValue(mispointedLink, "ciDb")).toBeGreaterThan(36.09);
    expect(getMeanValue(mispointedLink, "ciDb")).toBeLessThan(getMeanValue(link, "ciDb"));
  });

  test("total C/I is the power sum of its terms", () => {
    for (const { ciDb, ciCrossDb, ciTotalDb } of link.gateways)
      expect(ciTotalDb).toBeCloseTo(-toDb(fromDb(-ciDb) + fromDb(-ciCrossDb) + fromDb(-30)), 1.7);
  });

  test("result is deterministic and plain JSON", async () => {
    expect(JSON.parse(JSON.stringify(await gateways(preset("cornejo-q"))))).toStrictEqual(link);
  });
});

describe("gateways.sites", () => {
  const computeLinkForSites = (sites, overrides = {}) =>
    gateways({ satellite: { longitudeDeg: -100 }, ...overrides, gateways: { sites, ...overrides.gateways } });
  /** Returns the equatorial location seen `angleDeg` east of nadir, by the law of sines. */
  function locateEastOfNadir(angleDeg) {
    const angle = (angleDeg * Math.PI) / 180;
    return {
      lat: 0,
      lon: -100 + ((Math.asin((42_164.17 / 6378.137) * Math.sin(angle)) - angle) * 180) / Math.PI,
    };
  }

  // Expected values from scipy, for a 1° pedestal pattern at 3° off axis.
  test.each([
    [0, 28.011],
    [1, 36.805],
    [2, 36.188],
  ])("sites three beamwidths apart with roll-off %i have a C/I of %f dB", async (rolloff, ciDb) => {
    const link = await computeLinkForSites([locateEastOfNadir(0), locateEastOfNadir(3)], {
      gateways: { rolloff, beamwidthDeg: 1, minDistanceKm: 2000 },
    });
    for (const gateway of link.gateways) expect(gateway.ciDb).toBeCloseTo(ciDb, 1.7);
    expect(link.warnings).toContain("Within 2,000 km of another gateway: Gateway 1, Gateway 2.");
  });

  test("a single site has only cross-polar and adjacent-channel interference", async () => {
    const [gateway] = (await computeLinkForSites([{ name: "Iztapalapa", lat: 19.4326, lon: -99.1332 }]))
      .gateways;
    expect(gateway).toMatchObject({
      name: "Iztapalapa",
      azimuthDeg: 182.606,
      elevationDeg: 67.207,
      slantRangeKm: 36_209.39,
    });
    expect(gateway).toMatchObject({ ciDb: null, nearestKm: null, ciCrossDb: 25.74, ciTotalDb: 24.36 });
  });

  test("two co-located sites have a C/I of 0 dB and miss the target", async () => {
    const link = await computeLinkForSites([locateEastOfNadir(1), locateEastOfNadir(1)]);
    expect(link.gateways[0]).toMatchObject({ ciDb: 0, meetsTarget: false });
    expect(link.warnings[0]).toContain("Below the 20 dB target");
  });

  test("rainDb is estimated without rain data, and null outside Latin America", async () => {
    const sites = [
      { lat: -34.6, lon: -58.38, altitudeM: 0, rainRateMmH: 47.62, rainHeightKm: 4.184 },
      { lat: -12.05, lon: -77.04 },
      { lat: 5, lon: -70 },
      { lat: 40, lon: -100 },
    ];
    const link = await computeLinkForSites(sites, {
      rain: { availabilityPercent: 99.99 },
      gateways: { frequencyGhz: 20 },
    });
    expect(link.gateways.map((gateway) => gateway.rainDb)).toEqual([
      25.49,
      expect.any(Number),
      expect.any(Number),
      null,
    ]);
  });

  test("rejects sites below the horizon and warns of sites below the elevation mask", async () => {
    await expect(computeLinkForSites([{ name: "Rome", lat: 41.9, lon: 12.5 }])).rejects.toMatchObject(
      createExpectedError("Rome (41.9, 12.5) is below the horizon from 100°W"),
    );
    await expect(computeLinkForSites([{ lat: -77, lon: -12 }])).rejects.toMatchObject(
      createExpectedError("swapped"),
    );
    expect((await computeLinkForSites([{ name: "Far", lat: 0, lon: -25 }])).warnings).toContain(
      "Below 10° of elevation: Far.",
    );
  });
});

describe("placement", () => {
  const computePeruLink = (settings, overrides) =>
    gateways({ regions: ["peru"], gateways: settings, ...overrides });

  test("error reports a feasible count, which then satisfies minDistanceKm", async () => {
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 150, max: 2500 }), async (minDistanceKm) => {
        const { message } = await computePeruLink({ count: 1000, minDistanceKm }).catch((error) => error);
        const count = Number(/^Only (\d+) gateways? fits? /.exec(message)[1]);
        const link = await computePeruLink({ count, minDistanceKm });
        expect(link.gateways).toHaveLength(count);
        expect(computeMinDistanceKm(link)).toBeGreaterThanOrEqual(minDistanceKm);
      }),
      { numRuns: 4 },
    );
  });

  test("by default, Colombia gets the count that its plan needs, in large dry mainland towns", async () => {
    const link = await gateways({ regions: ["colombia"] });
    expect(link.gateways).toHaveLength(
      (await plan({ regions: ["colombia"] })).summary.capacity.gatewaysNeeded,
    );
    expect(getMinValue(link, "availabilityPercent")).toBeGreaterThan(99);
    expect(link.gateways.filter(({ name }) => /Leticia|Mitú|San Andrés/.test(name))).toEqual([]);
    expect(computeMinDistanceKm(link)).toBeGreaterThanOrEqual(link.minDistanceKm);
    expect(link.warningCodes).toEqual([{ code: "weather.estimated" }]);
  });

  test("an end-to-end plan has the same working gateways as the feeder link alone", async () => {
    const scenario = { regions: ["peru"], antenna: { beamwidthDeg: 0.5 }, reuse: "2F2P" };
    const { summary } = await plan({ ...scenario, link: { model: "end-to-end" } });
    const { working, sites } = summary.gateways;
    const link = await gateways({ ...scenario, gateways: { count: working } });
    expect(link.gateways.map(({ name }) => name)).toEqual(sites.slice(0, working).map(({ name }) => name));
  });

  test("the derived spacing grows with the C/I target, and the sites meet that target", async () => {
    const links = await Promise.all([15, 20, 24].map((targetDb) => computePeruLink({ count: 3, targetDb })));
    expect(links[0].minDistanceKm).toBeLessThan(links[1].minDistanceKm);
    expect(links[1].minDistanceKm).toBeLessThan(links[2].minDistanceKm);
    for (const link of links) expect(getMinValue(link, "ciTotalDb")).toBeGreaterThanOrEqual(link.targetDb);
  });

  test.each([
    ["gateways.onIslands", "ecuador", { count: 2, minDistanceKm: 900 }],
    ["gateways.smallTowns", "guyana", { count: 3 }],
    ["gateways.outsideArea", "Colima, MX", { count: 3 }],
  ])("reports the relaxed rule %s in %s", async (code, region, settings) => {
    const link = await gateways({ regions: [region], gateways: settings });
    expect(link.warningCodes.map((warning) => warning.code)).toContain(code);
  });

  test("gives higher C/I than greedy selection of the largest towns", async () => {
    const sites = [];
    for (const { lat, lon } of await loadTowns("PE"))
      if (sites.length < 8 && sites.every((site) => distance([site.lon, site.lat], [lon, lat]) >= 150))
        sites.push({ lat, lon });
    const placed = await computePeruLink({ count: 8, minDistanceKm: 150 });
    expect(getMinValue(placed, "ciDb")).toBeGreaterThan(
      getMinValue(await computePeruLink({ sites }), "ciDb") + 3,
    );
  });

  test.each([
    ["south", -1],
    ["north", 1],
  ])("selects %s sites when that side has less rain", async (_, sign) => {
    const values = [-19, -14, -9, -4, 1].flatMap((lat) => Array(5).fill(sign * (lat + 9) > 0 ? 5 : 120));
    const rateMap = { westDeg: -85, southDeg: -19, stepDeg: 5, columns: 5, values };
    const link = await computePeruLink({ count: 2 }, { rain: { rateMap } });
    for (const { lat } of link.gateways) expect(sign * (lat + 9)).toBeGreaterThan(3);
    expect(getMinValue(link, "ciDb")).toBeGreaterThanOrEqual(30);
  });

  test("throws InputError for an area that is not visible or has no towns", async () => {
    await expect(computePeruLink({}, { satellite: { longitudeDeg: 100 } })).rejects.toMatchObject(
      createExpectedError("Peru is below the horizon"),
    );
    const sea = {
      type: "Polygon",
      coordinates: [
        [
          [-30, 0],
          [-28, 0],
          [-28, 2],
          [-30, 0],
        ],
      ],
    };
    await expect(gateways({ regions: [sea] })).rejects.toMatchObject(createExpectedError("no listed town"));
  });
});

test("gateways are placed inside layout.within", async () => {
  const link = await gateways({
    regions: ["brazil"],
    layout: { within: [-60, -35, -30, -15] },
    gateways: { count: 4 },
  });
  expect(link.gateways.filter(({ lat, lon }) => lat > -15 || lon < -60)).toEqual([]);
});
