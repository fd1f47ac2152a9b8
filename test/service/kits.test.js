import fc from "fast-check";
import { expect, test } from "vitest";
import { readKits, readModcods } from "../../src/formats/sites/equipment-reader.js";
import { paper, plan, probe } from "../../src/index.js";
import { STANDARD_KITS } from "../../src/link/kits.js";
import { createSiteColumns } from "../../src/report/columns/service-columns.js";
import { formatCommandLine } from "../../src/scenario/command-line.js";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { computeMeanCorrelations } from "../../src/service/rain-correlation.js";

/** The realistic model with an ideal antenna, which needs no reflector solution. */
const PARAGUAY = {
  regions: ["paraguay"],
  satellite: { longitudeDeg: -70 },
  antenna: { model: "ideal", beamwidthDeg: 0.5 },
  link: { bandwidthMhz: 500 },
  rain: { availabilityPercent: 99.5 },
  demand: { committedMbps: 20, committedReturnMbps: 3, contention: 10 },
};
const planSites = (sites, ...overrides) =>
  plan(resolveScenario(PARAGUAY, { demand: { sites } }, ...overrides));
const createRangeArbitrary = (min, max) => fc.double({ min, max, noNaN: true });
const SCHOOLS = fc.array(
  fc.record({ lat: createRangeArbitrary(-26, -23), lon: createRangeArbitrary(-57.3, -55.8) }),
  {
    minLength: 10,
    maxLength: 20,
  },
);
const GRID = Array.from({ length: 24 }, (_, i) => ({
  lat: -26 + (i % 6) * 0.55,
  lon: -57.2 + Math.floor(i / 6) * 0.45,
}));
const listValues = ({ sites }, key) => sites.map((site) => site[key]);
const createFile = (text) => ({ name: "table.csv", bytes: new TextEncoder().encode(text) });

function expectNonDecreasing(plans) {
  const rows = plans.map((result) => listValues(result, "availabilityPercent"));
  for (const [k, row] of rows.slice(1).entries())
    for (const [i, percent] of row.entries()) expect(percent).toBeGreaterThanOrEqual(rows[k][i]);
  expect(rows.at(-1)).not.toEqual(rows[0]);
}

test("a larger dish or amplifier never lowers availability, and a larger pointing error never raises it", () =>
  fc.assert(
    fc.asyncProperty(SCHOOLS, async (sites) => {
      const planAll = (overrides) => Promise.all(overrides.map((layer) => planSites(sites, layer)));
      expectNonDecreasing(await planAll([0.6, 0.9, 2.4].map((diameterM) => ({ terminal: { diameterM } }))));
      expectNonDecreasing(await planAll([0.05, 0.5, 20].map((powerW) => ({ terminal: { powerW } }))));
      expectNonDecreasing(
        await planAll([0.1, 0.05, 0].map((pointingErrorDeg) => ({ satellite: { pointingErrorDeg } }))),
      );
    }),
    { numRuns: 2 },
  ));

test("rainLoad lies between the clear-sky load and the load with every site fully faded", () =>
  fc.assert(
    fc.asyncProperty(SCHOOLS, async (sites) => {
      const result = await planSites(sites, {
        satellite: { pointingErrorDeg: 0 },
        terminal: { diameterM: 1.8 },
      });
      const fadedLoads = result.beams.map(() => 0);
      for (const { beam, rateInRainMbps } of await probe(result, sites))
        fadedLoads[beam - 1] += 2 / rateInRainMbps;
      for (const [
        i,
        { load, rainLoad, returnLoad, returnRainLoad, sites: siteCount },
      ] of result.beams.entries()) {
        if (siteCount === 0) continue;
        expect(rainLoad).toBeGreaterThan(load);
        expect(rainLoad).toBeLessThanOrEqual(fadedLoads[i] + 1e-5);
        expect(returnRainLoad).toBeGreaterThanOrEqual(returnLoad);
      }
    }),
    { numRuns: 2 },
  ));

test("a probe by position alone equals the verdict of the saved site, in its own climate", () =>
  fc.assert(
    fc.asyncProperty(SCHOOLS, async (positions) => {
      const sites = [...positions, { lat: -24.1, lon: -56.6, altitudeM: 5000, dishM: 0.5 }];
      const saved = JSON.parse(JSON.stringify(await planSites(sites, { terminal: { kits: "standard" } })));
      const probes = await probe(
        saved,
        sites.map(({ lat, lon }) => ({ lat, lon })),
      );
      for (const key of ["reason", "availabilityPercent", "kit", "isUncertain"])
        expect(listValues({ sites: probes }, key)).toEqual(listValues(saved, key));
      expect(probes.at(-1)).toMatchObject({ kit: "0.5 m, 3 W", climate: { altitudeM: 5000 } });
    }),
    { numRuns: 2 },
  ));

test("the mean correlation follows ITU-R P.618, and clustering changes it by under 0.005", () => {
  const toDegrees = (km) => km / 111.319;
  for (const [km, expected] of [
    [30, 0.724],
    [100, 0.426],
    [300, 0.254],
  ])
    expect(
      computeMeanCorrelations([
        { lat: 0, lon: 0 },
        { lat: 0, lon: toDegrees(km) },
      ])[0],
    ).toBeCloseTo((1 + expected) / 2, 3);
  const positionsKm = Array.from({ length: 900 }, (_, i) => [
    300 * ((i * 0.7548776662) % 1) ** 3,
    300 * ((i * 0.569840291) % 1),
  ]);
  const means = computeMeanCorrelations(
    positionsKm.map(([x, y]) => ({ lon: toDegrees(x), lat: toDegrees(y) })),
  );
  for (const [i, [x, y]] of positionsKm.entries()) {
    const distances = positionsKm.map(([otherX, otherY]) => Math.hypot(x - otherX, y - otherY));
    const sum = distances.reduce(
      (total, d) => total + 0.7 * Math.exp(-d / 60) + 0.3 * Math.exp(-((d / 700) ** 2)),
      0,
    );
    expect(Math.abs(means[i] - sum / 900)).toBeLessThan(0.005);
  }
});

test("each site gets the cheapest kit that passes, and its remedy is that kit", async () => {
  const strict = { rain: { availabilityPercent: 99.5 }, link: { powerPerBeamW: 8 } };
  const sites = GRID.map((site, i) => ({ ...site, rainRateMmH: 20 + 8 * i }));
  const singles = [];
  for (const { diameterM, powerW } of STANDARD_KITS)
    singles.push(await planSites(sites, strict, { terminal: { diameterM, powerW } }));
  const firstPassing = GRID.map(
    (_, i) => STANDARD_KITS.find((__, k) => singles[k].sites[i].reason === null)?.name ?? null,
  );
  expect(new Set(firstPassing).size).toBeGreaterThan(1);
  const chosen = await planSites(sites, strict, { terminal: { kits: "standard" } });
  expect(listValues(chosen, "kit")).toEqual(firstPassing.map((name) => name ?? "1.8 m, 5 W"));
  expect(listValues(singles[0], "remedyKit")).toEqual(
    firstPassing.map((name) => (name === "0.74 m, 3 W" ? null : name)),
  );
  const kits = STANDARD_KITS.map((kit, k) => ({ ...kit, price: 100 - k }));
  expect(new Set(listValues(await planSites(sites, strict, { terminal: { kits } }), "kit"))).toEqual(
    new Set(["1.8 m, 5 W"]),
  );
});

test("larger dishes relieve an overloaded beam only if that makes it fit", async () => {
  const sites = GRID.slice(0, 8).map((_, i) => ({ lat: -25 + i / 100, lon: -56.5 }));
  const base = {
    rain: { availabilityPercent: 99 },
    terminal: { kits: "standard" },
    demand: { contention: 1, committedReturnMbps: 0 },
  };
  const light = await planSites(sites, base, { demand: { committedMbps: 1 } });
  const beam = light.sites[0].beam - 1;
  const planAtLoad = (load) =>
    planSites(sites, base, { demand: { committedMbps: load / light.beams[beam].rainLoad } });
  const relieved = await planAtLoad(1.2);
  expect(relieved.summary.service.passing).toBe(8);
  expect(relieved.beams[beam].rainLoad).toBeLessThanOrEqual(1);
  expect(listValues(relieved, "kit")).toContain(light.sites[0].kit);
  const overloaded = await planAtLoad(20);
  expect(overloaded.summary.service.failing).toEqual({ overload: 8 });
  expect(listValues(overloaded, "kit")).toEqual(listValues(light, "kit"));
});

test("the return rate and the return band each have their own failure reason", async () => {
  const base = { rain: { availabilityPercent: 99 }, terminal: { diameterM: 1.2 } };
  const getReasons = async (layer) => listValues(await planSites(GRID.slice(0, 1), base, layer), "reason");
  expect(await getReasons({})).toEqual([null]);
  expect(await getReasons({ demand: { committedReturnMbps: 60 } })).toEqual(["return-rate"]);
  expect(await getReasons({ demand: { returnRatePercent: 99.99 } })).toEqual(["return-rate"]);
  expect(await getReasons({ link: { returnBandwidthMhz: 0.4 } })).toEqual(["return-overload"]);
});

test("a verdict is uncertain if it differs at 0.82 and 1.21 times the estimated rain rate", async () => {
  // The altitudes spread the fades over both sides of the target.
  const sites = GRID.map((site, i) => ({ ...site, altitudeM: 150 * i }));
  const strict = { rain: { availabilityPercent: 99.8 }, gateways: { spares: 3 } };
  const result = await planSites(sites, strict);
  const probes = await probe(result, sites);
  const planScaled = (factor) =>
    planSites(
      sites.map((site, i) => ({ ...site, rainRateMmH: factor * probes[i].rainRateMmH })),
      strict,
    );
  const [dry, wet] = [await planScaled(0.82), await planScaled(1.21)];
  const expected = GRID.map((_, i) => dry.sites[i].reason !== wet.sites[i].reason);
  expect(listValues(result, "isUncertain")).toEqual(expected);
  expect(new Set(expected).size).toBe(2);
  expect(wet.summary.service.uncertainSiteCount).toBe(0);
});

test("a 9 m, 500 W station at Leticia has over 99.9 % on its own links", async () => {
  const result = await plan({
    regions: ["colombia"],
    antenna: { model: "ideal", beamwidthDeg: 0.6 },
    // No rain at the gateways, so that only the station's own links count.
    gateways: { powerW: 10_000, sites: [{ lat: 4.7, lon: -74.1, rainRateMmH: 0 }] },
    demand: { sites: [{ lat: -4.2, lon: -69.95, committedMbps: 20, dishM: 9, bucW: 500 }] },
  });
  expect(result.sites[0].availabilityPercent).toBeGreaterThan(99.9);
});

test("pointing loss, overhead and a modem's own waveforms apply in both directions", async () => {
  const lossless = { terminal: { pointingLossDb: 0 }, link: { overheadPercent: 0 } };
  const probeWith = async (...layers) =>
    (await probe(await planSites(GRID.slice(0, 1), ...layers), GRID.slice(0, 1)))[0];
  const modcods = [{ name: "own", thresholdDb: 0, bitsPerSymbol: 0.5 }];
  const customModcods = { terminal: { modcods }, link: { modcods } };
  const [before, after] = [await probeWith(customModcods, lossless), await probeWith(customModcods)];
  expect(before.cnDb - after.cnDb).toBeCloseTo(0.3, 2);
  expect(before.return.cn0DbHz - after.return.cn0DbHz).toBeCloseTo(0.3, 6);
  expect(after).toMatchObject({ modcod: "own", return: { modcod: "own" } });
  expect(after.rateMbps).toBeCloseTo((0.95 * 0.5 * 125) / 1.1, 1);
  expect(after.return.rateMbps).toBeCloseTo(0.95 * 0.5 * after.return.symbolRateMbd, 6);
});

test("committed rates select the realistic model, and an availability the estimated climate", async () => {
  const demand = { committedMbps: 20 };
  expect(resolveScenario({ demand, satellite: { pointingErrorDeg: 0 } })).toMatchObject({
    satellite: { pointingErrorDeg: 0 },
    link: { model: "end-to-end", overheadPercent: 5 },
    rain: { climate: "estimate" },
  });
  const paperModel = { link: { model: "downlink", overheadPercent: 0 }, rain: { climate: "none" } };
  for (const scenario of [
    paper({ demand }),
    resolveScenario({ version: 1, demand }),
    resolveScenario({ rain: { availabilityPercent: 99, rateMmH: 30 } }),
  ])
    expect(scenario).toMatchObject(paperModel);
  expect(paper({ demand, rain: { availabilityPercent: 99 } }).rain.climate).toBe("estimate");
  expect(formatCommandLine(paper({ demand })).text).toContain("--link downlink");
  await expect(plan({ regions: ["spain"], rain: { availabilityPercent: 99 } })).rejects.toThrow(
    /rain\.rateMmH/,
  );
});

test("site columns keep the user's own columns, even one named like a result", () => {
  const site = { attributes: { Código: "007", state: "activo" } };
  const ownColumns = createSiteColumns([site]).slice(-2);
  expect(ownColumns.map(({ key, value }) => [key, value(site)])).toEqual([
    ["Código", "007"],
    ["input_state", "activo"],
  ]);
});

test("reads kits and waveforms as a spreadsheet saves them", async () => {
  expect(
    await readKits(
      createFile(
        "Nombre;Antena (m);BUC (W);Precio USD\nchico;0,74;3 W;450\n;1,2;4;$1.200\nTotal;1,94;7;1650\n",
      ),
    ),
  ).toEqual([
    { name: "chico", diameterM: 0.74, powerW: 3, price: 450 },
    { name: "1.2 m, 4 W", diameterM: 1.2, powerW: 4, price: 1200 },
  ]);
  expect(await readModcods(createFile("name,threshold_db,bits_per_symbol\nQPSK 1/2,1.000,0.989\n"))).toEqual([
    { name: "QPSK 1/2", thresholdDb: 1, bitsPerSymbol: 0.989 },
  ]);
});

test.each([
  [readKits, "name,dish_m,buc_w\na,0.74,3\nb,74,3", /row 3: dish_m is "74"/],
  [readKits, "name,dish_m,buc_w\na,0.74,\n", /row 2: buc_w/],
  [readKits, "name,dish_m,buc_w,price\na,0.74,3,400\nb,1.2,4,", /row 3: the price is missing/],
  [readKits, "name,dish_m,buc_w\na,0.74,3\na,1.2,4", /row 3: an earlier kit/],
  [readKits, "name,size\na,1", /dish_m, buc_w/],
  [readModcods, "name,threshold_db,bits_per_symbol\na,1,4", /row 2: .*Shannon/],
])("equipment table error %# names the row and the cause", (read, text, expected) =>
  expect(read(createFile(text))).rejects.toThrow(expected),
);

test("a site that passes with some kit at both ends of the rain estimate's error is not uncertain", async () => {
  const sites = GRID.map((site, i) => ({ ...site, altitudeM: 150 * i }));
  const base = { rain: { availabilityPercent: 99.8 }, gateways: { spares: 3 } };
  const kits = [0.6, 2.4].map((diameterM) => ({ name: `${diameterM} m`, diameterM, powerW: 2 }));
  const [single, listed] = [
    await planSites(sites, base),
    await planSites(sites, base, { terminal: { kits } }),
  ];
  expect(single.summary.service.uncertainSiteCount).toBeGreaterThan(0);
  expect(listed.summary.service).toMatchObject({ passing: sites.length, uncertainSiteCount: 0 });
});

test("a site with its own rain rate and no altitude takes its town's, in a plan and in a probe", async () => {
  const cusco = { lat: -13.52, lon: -71.97, rainRateMmH: 30 };
  const scenario = { regions: ["peru"], antenna: { beamwidthDeg: 1.5 } };
  const [{ climate, rainDb }] = await probe(await plan(scenario), [cusco]);
  expect(climate.altitudeM).toBeGreaterThan(3200);
  expect(rainDb).toBeLessThan(2);
  const sites = [cusco, { ...cusco, altitudeM: climate.altitudeM }, { ...cusco, altitudeM: 0 }];
  const [unknown, given, seaLevel] = listValues(
    await plan(paper({ ...scenario, demand: { sites, committedMbps: 1 } })),
    "availabilityPercent",
  );
  expect(unknown).toBeCloseTo(given, 2);
  expect(unknown).toBeGreaterThan(seaLevel);
});
