import { expect, test } from "vitest";
import { coordinate, gateways, plan } from "../../src/index.js";

const MONTEVIDEO = { lat: -34.9, lon: -56.2 };
const ONE_BEAM = {
  regions: ["uruguay"],
  satellite: { longitudeDeg: -60 },
  layout: { beams: [MONTEVIDEO] },
  gateways: { sites: [MONTEVIDEO] },
};
const getPlanWarnings = async (scenario) =>
  (await plan({ ...ONE_BEAM, ...scenario })).summary.warnings.join("\n");

test("co-located or invisible neighbour warns", async () => {
  expect(await getPlanWarnings({ neighbors: [{ longitudeDeg: -60.2 }] })).toContain(
    "within 0.5° of our own slot, 60°W: 60.2°W",
  );
  expect(await getPlanWarnings({ neighbors: [{ longitudeDeg: 58 }] })).toContain(
    "below the horizon of every cell",
  );
  expect(await getPlanWarnings({ neighbors: [{ longitudeDeg: -58 }] })).not.toMatch(/neighbour/);
});

test("feeder link above a limit warns in both directions", async () => {
  const getFeederWarnings = async (overrides) =>
    (await gateways({ ...ONE_BEAM, gateways: { ...ONE_BEAM.gateways, ...overrides } })).warnings.join("\n");
  expect(await getFeederWarnings({})).not.toMatch(/over the/);
  expect(await getFeederWarnings({ downlinkPowerW: 5000 })).toMatch(
    /feeder downlink's flux density is 3\.\d dB over/,
  );
  expect(await getFeederWarnings({ uplinkFrequencyGhz: 28, bandwidthMhz: 10 })).toMatch(
    /gateways' off-axis EIRP density is .* over the mask/,
  );
});

test("warning states that its limit is unverified", async () => {
  const scenario = {
    coordination: { rules: "fcc" },
    antenna: { frequencyGhz: 11.95 },
    link: { powerPerBeamW: 200, bandStartGhz: 11.7, bandwidthMhz: 500 },
  };
  expect(await getPlanWarnings(scenario)).toMatch(/47 CFR 25\.140\(a\)\(3\)\(ii\) \(.*memory/);
});

test("pointing error reduces the margin to an elevation-dependent limit and increases spillover", async () => {
  const runCoordination = (pointingErrorDeg) =>
    coordinate({
      ...ONE_BEAM,
      satellite: { longitudeDeg: -118, pointingErrorDeg },
      antenna: { beamwidthDeg: 0.2, pattern: "gaussian" },
      layout: { beams: [{ lat: -33, lon: -58 }] },
      gateways: { sites: [{ lat: -33, lon: -58 }] },
    });
  const [nominal, mispointed] = [await runCoordination(0), await runCoordination(0.05)];
  // A point at elevation e is asin(0.1513 cos e) from nadir, and the limit changes by 0.5 dB per degree.
  const { elevationDeg, marginDb } = mispointed.pfd.limits[0];
  const radians = Math.PI / 180;
  const nadirRad = Math.asin(0.1513 * Math.cos(elevationDeg * radians)) - 0.05 * radians;
  const riseDeg = Math.acos(Math.sin(nadirRad) / 0.1513) / radians - elevationDeg;
  expect(nominal.pfd.limits[0].marginDb - marginDb).toBeCloseTo(0.5 * riseDeg, 1);

  // The gain of a Gaussian beam is −12 (angle / width)² dB.
  const getBrazilGainDb = ({ countries }) => countries.find(({ iso }) => iso === "BR").highestGainDb;
  const angleDeg = 0.2 * Math.sqrt(-getBrazilGainDb(nominal) / 12);
  expect(getBrazilGainDb(mispointed)).toBeCloseTo(-12 * ((angleDeg - 0.05) / 0.2) ** 2, 0);
  expect(getBrazilGainDb(mispointed)).toBeGreaterThan(getBrazilGainDb(nominal) + 1);
});
