import { describe, expect, test } from "vitest";
import { toDb } from "../../src/base/units.js";
import { createReturnLink } from "../../src/link/return-link.js";
import { computeTerminalGainDbi } from "../../src/link/terminal-pattern.js";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { loadFootprintSource } from "../../src/service/footprint-source.js";

function createBeam(name, lat, lon, eirpDbw, gOverTDbK, majorDeg, minorDeg, tiltDeg) {
  const shape = { lat, lon, majorDeg, minorDeg, tiltDeg };
  return {
    name,
    bandwidthMhz: 250,
    eirp: { ...shape, peakDb: eirpDbw },
    gOverT: { ...shape, peakDb: gOverTDbK },
  };
}

const scenario = resolveScenario({
  satellite: { longitudeDeg: -63 },
  terminal: { pointingLossDb: 0 },
  operator: {
    beams: [
      createBeam("CO2", 5.9, -76, 61, 16.5, 0.8, 0.55, 80),
      createBeam("CO6", -2.9, -71.3, 60, 15, 0.8, 0.6, -45),
    ],
  },
});

describe("link terms of Gaussian footprints", () => {
  // Expected values come from a separate numpy calculation, with clear-sky losses of 0.7 dB down and 0.5 dB up.
  test.each([
    [5.69, -76.66, 0.74, 3, 60.51, 16.01, 13.03, 79.87],
    [5.69, -76.66, 1.2, 4, 60.51, 16.01, 17.23, 85.32],
    [-4.21, -69.94, 0.74, 3, 57.91, 12.91, 10.48, 76.82],
    [-3.75, -73.25, 0.74, 3, 55.72, 10.72, 8.27, 74.61],
  ])("at %f, %f with a %f m dish", async (lat, lon, diameterM, powerW, eirpDbw, gOverTDbK, cnDb, cn0DbHz) => {
    const source = await loadFootprintSource(scenario);
    const terms = source.createSiteTerms(source.findBeam({ lat, lon }), { lat, lon });
    const dishDbK = computeTerminalGainDbi(scenario.terminal, diameterM, 20) - toDb(240);
    const kitEirpDbw = createReturnLink(scenario).computeEirpDbw({ diameterM, powerW });
    expect(terms.eirpDbw).toBeCloseTo(eirpDbw, 1);
    expect(terms.uplinkPath.gOverTDbK).toBeCloseTo(gOverTDbK, 1);
    expect(toDb(terms.getForwardTerms()[0].cn) + dishDbK + terms.sky.downlink.clearDb - 0.7).toBeCloseTo(
      cnDb,
      1,
    );
    expect(terms.unitCn0DbHz + kitEirpDbw + terms.uplinkPath.atmosphereLossDb - 0.5).toBeCloseTo(cn0DbHz, 1);
  });
});

describe("an operator's optional figures", () => {
  const site = { lat: 5.69, lon: -76.66 };
  const loadSource = (settings, operator) =>
    loadFootprintSource(
      resolveScenario(scenario, {
        operator: { ...operator, beams: [{ ...scenario.operator.beams[0], ...settings }] },
      }),
    );

  test("a saturation flux density sets the nominal C/N, as in Roddy's Example 12.19", async () => {
    const [beam] = scenario.operator.beams;
    const beams = [
      {
        ...beam,
        gOverT: { ...beam.gOverT, peakDb: -11.6 },
        sfdDbwM2: -67.5,
        inputBackoffDb: 11,
        bandwidthMhz: 36,
      },
    ];
    const source = await loadFootprintSource(
      resolveScenario(scenario, { operator: { beams }, terminal: { uplinkFrequencyGhz: 6 } }),
    );
    // 36 MHz holds 30 MBd at the default roll-off.
    expect(source.getBeamTerms(0).return.nominalCnDb + toDb(30e6)).toBeCloseTo(101.5, 1);
  });

  test("horizontal polarisation fades more than circular, and vertical less", async () => {
    const northOfSlot = { lat: 8, lon: -64 };
    const fadesDb = [];
    for (const polarization of ["vertical", "rhcp", "horizontal"])
      fadesDb.push((await loadSource({ polarization })).createSiteTerms(0, northOfSlot).sky.fade.rainDb);
    expect(fadesDb[0]).toBeLessThan(fadesDb[1]);
    expect(fadesDb[1]).toBeLessThan(fadesDb[2]);
  });

  test("the back-off comes off the EIRP", async () => {
    expect((await loadSource({}, { backoffDb: 3 })).createSiteTerms(0, site).eirpDbw).toBeCloseTo(57.51, 1);
  });
});
