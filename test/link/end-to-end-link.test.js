import { expect, test } from "vitest";
import { computeIntermodulationDb } from "../../src/link/amplifier.js";
import { computeBandEdgesGhz } from "../../src/link/downlink.js";
import { computeFeederHops } from "../../src/link/feeder.js";
import { createReturnChannel, createReturnLink, RCS2_WAVEFORMS } from "../../src/link/return-link.js";
import { createClimateModel } from "../../src/propagation/climate.js";
import { resolveScenario } from "../../src/scenario/resolve.js";

const DEFAULTS = resolveScenario();

test("C/IM follows the amplifier curve unless intermodulationDb is set", () => {
  expect(computeIntermodulationDb(DEFAULTS.link)).toBeCloseTo(16.3, 9);
  expect(computeIntermodulationDb({ amplifier: "saleh", backoffDb: 2 })).toBeCloseTo(12.5, 9);
  expect(computeIntermodulationDb({ amplifier: "limiter", backoffDb: 4.5 })).toBeCloseTo(22.15, 9);
  expect(computeIntermodulationDb({ ...DEFAULTS.link, intermodulationDb: 21 })).toBe(21);
});

test("DVB-RCS2 efficiencies match ETSI TR 101 545-4", () => {
  const getEfficiencies = (waveforms) =>
    waveforms.map(({ bitsPerSymbol }) => Number(bitsPerSymbol.toFixed(2)));
  expect(getEfficiencies(RCS2_WAVEFORMS.long)).toEqual([
    0.61, 0.93, 1.3, 1.47, 1.64, 1.75, 1.98, 2.19, 2.66, 2.96,
  ]);
  expect(getEfficiencies(RCS2_WAVEFORMS.short)).toEqual([
    0.56, 0.87, 1.26, 1.42, 1.6, 1.7, 1.93, 2.13, 2.59, 2.87,
  ]);
});

test.each([
  [20, { bandwidthMhz: 2500 }, [17.7, 20.2]],
  [19, { bandwidthMhz: 500 }, [18.75, 19.25]],
  [20, { bandwidthMhz: 3000 }, [18.5, 21.5]],
  [42, { bandwidthMhz: 4000 }, [38.5, 42.5]],
  [12, { bandwidthMhz: 500 }, [11.75, 12.25]],
  [20, { bandwidthMhz: 500, bandStartGhz: 18 }, [18, 18.5]],
])("computes the band edges at %f GHz with %o", (ghz, band, edges) =>
  expect(computeBandEdgesGhz(ghz, band)).toEqual(edges),
);

// Calculated by hand with the standard atmosphere's zenith loss: 1.54 dB at 50 GHz and 0.40 dB at 40 GHz.
test("default feeder link at the sub-satellite point matches a hand calculation", () => {
  const climate = createClimateModel({ rateMmH: 40 }).at({ lat: 0, lon: 0 });
  const hops = computeFeederHops(DEFAULTS, {
    climate,
    elevationDeg: 90,
    rangeKm: 35_786,
    satelliteGainDbi: 59,
  });
  const uplinkDb = 20 - 3 + 68.69 - 217.5 - 1.54 + 59 - 30.41 + 228.6 - 95.61;
  // The fitted oxygen height can cause a 5 % error in the gas loss.
  expect(Math.abs(hops.uplink.cnDb - uplinkDb)).toBeLessThan(0.08);
  expect(hops.downlink.cnDb).toBeCloseTo(13.01 - 2 + 59 - 215.56 - 0.4 + 66.75 - 24.77 + 228.6 - 95.23, 1);
  expect(hops.marginDb).toBeCloseTo(hops.uplink.cnDb - 12 + 6, 9);
  expect(hops.uplinkPath.at(hops.computeOutagePercent()).fadeDb).toBeCloseTo(hops.marginDb, 2);
});

// From an independent calculation, with the other terms at 13 dB.
test.each([
  [78, 10.43, 0.326, 19.41],
  [86, 31.6, 2.43, 27.41],
  [110, 31.6, 31.6, 51.41],
])(
  "return link at a C/N0 of %d dBHz matches the reference values",
  (cn0DbHz, clearMbps, fadedMbps, marginDb) => {
    const link = createReturnLink(DEFAULTS);
    const channel = createReturnChannel(15, 13);
    expect(link.findFastestCarrier(channel, cn0DbHz).rateMbps).toBeCloseTo(clearMbps, 2);
    expect(link.findFastestCarrier(channel, cn0DbHz - 15).rateMbps).toBeCloseTo(fadedMbps, 2);
    expect(link.computeFadeMarginDb(channel, cn0DbHz)).toBeCloseTo(marginDb, 2);
    expect(link.findCarrierForRate(channel, cn0DbHz, 3)).toMatchObject({
      symbolRateMbd: 2,
      waveform: { name: "8PSK 3/4" },
    });
    expect(link.findFastestCarrier(channel, cn0DbHz - marginDb + 0.01)).toMatchObject({
      symbolRateMbd: 0.25,
    });
    expect(link.findFastestCarrier(channel, cn0DbHz - marginDb - 0.01)).toBeUndefined();
  },
);

test("no terminal power closes a return link whose nominal C/(N+I) is below the lowest threshold", () => {
  const link = createReturnLink(DEFAULTS);
  expect(link.computeFadeMarginDb(createReturnChannel(15, 0), 150)).toBeLessThan(0);
  expect(link.findFastestCarrier(createReturnChannel(15, 0), 150)).toBeUndefined();
});

// The first site of a footprint with a G/T of 16.01 dB/K, for 5 Mb/s at a contention of 10.
test.each([
  [79.87, 0.342],
  [85.32, 0.304],
  [76.82, 0.408],
])("return bandwidth at %d dBHz is %d MHz", (cn0DbHz, expectedMhz) => {
  const link = createReturnLink(DEFAULTS);
  const { waveform } = link.findCarrierForRate(createReturnChannel(15, 13), cn0DbHz, 5);
  expect(link.computeBandwidthMhz(0.5, waveform)).toBeCloseTo(expectedMhz, 3);
});
