import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readNeighbors } from "../../src/formats/sites/neighbor-reader.js";
import { field, plan, probe } from "../../src/index.js";
import { loadScenario } from "../../src/node.js";
import { createTempDirectory } from "../support/cli.js";

const LIMA = { lat: -12.05, lon: -77.04 };
const ONE_BEAM = { regions: ["peru"], satellite: { longitudeDeg: -75 }, layout: { beams: [LIMA] } };
const probeLima = async (scenario) => (await probe(await plan({ ...ONE_BEAM, ...scenario }), [LIMA]))[0];

test("identical neighbour 2° away gives the S.465 discrimination of a 0.6 m dish", async () => {
  const [baseline, withNeighbor] = [
    await probeLima(),
    await probeLima({ neighbors: [{ name: "Star", longitudeDeg: "77W" }] }),
  ];
  // An orbital separation of 2° is 2.346° from Lima, at which S.465 gives 22.74 dBi against a peak of 39.77 dBi.
  expect(withNeighbor.ciNeighborsDb).toBeCloseTo(39.77 - 22.74, 1);
  expect(withNeighbor.contributions[0].neighbor).toBe("Star");
  expect(withNeighbor.rateMbps).toBeLessThan(baseline.rateMbps);
  expect(baseline.ciNeighborsDb).toBeNull();
});

test("C/I is non-decreasing with neighbour separation", async () => {
  const degrees = fc.double({ min: 0.1, max: 30, noNaN: true });
  const computeCiDb = async (eastDeg) =>
    (await probeLima({ neighbors: [{ longitudeDeg: -75 + eastDeg }] })).ciTotalDb;
  await fc.assert(
    fc.asyncProperty(degrees, degrees, fc.constantFrom(-1, 1), async (separationDeg, extraDeg, sign) => {
      // Where the dish envelope is flat, the range to the neighbour still changes C/I by thousandths of a dB.
      expect(await computeCiDb(sign * (separationDeg + extraDeg))).toBeGreaterThanOrEqual(
        (await computeCiDb(sign * separationDeg)) - 0.003,
      );
    }),
    { numRuns: 15 },
  );
});

test("beam, field and probe C/I include neighbours identically", async () => {
  const scenario = { ...ONE_BEAM, neighbors: [{ longitudeDeg: -77, eirpDbwMhz: 40 }] };
  const planned = await plan(scenario);
  const bounds = [LIMA.lon - 0.001, LIMA.lat - 0.001, LIMA.lon + 0.001, LIMA.lat + 0.001];
  const { ciTotalDb } = await probeLima(scenario);
  expect(planned.beams[0].ciTotalCenterDb).toBeCloseTo(ciTotalDb, 2);
  expect((await field(planned, { field: "ci-total", width: 1, bounds })).values[0]).toBeCloseTo(ciTotalDb, 2);
});

test("neighbours load from strings and CSV, and an invalid entry is identified in the error", async () => {
  const directory = createTempDirectory();
  const csvPath = join(directory, "vecinos.csv");
  writeFileSync(csvPath, "Nombre;Posición;EIRP (dBW/MHz);Notas\nUno;61 O;35,5;x\n;-63;;\n");
  const warnings = [];
  const { neighbors } = await loadScenario(
    { neighbors: ["Star=77W:38, 283.5", csvPath] },
    { onWarning: (text) => warnings.push(text) },
  );
  expect(neighbors).toEqual([
    { name: "Star", longitudeDeg: -77, eirpDbwMhz: 38 },
    { longitudeDeg: -76.5 },
    { name: "Uno", longitudeDeg: -61, eirpDbwMhz: 35.5 },
    { longitudeDeg: -63 },
  ]);
  expect(warnings).toEqual([expect.stringContaining('not read: "Notas"')]);
  await expect(loadScenario({ neighbors: ["west"] })).rejects.toThrow('"west" is not a neighbour');
  writeFileSync(csvPath, "name,slot\nUno,far\n");
  await expect(loadScenario({ neighbors: csvPath })).rejects.toThrow('row 2: "far" is not a longitude');
});

const parseNeighborsCsv = (text) => readNeighbors({ name: "n.csv", bytes: new TextEncoder().encode(text) });

test.each([
  "Satellite,Longitude (°W),EIRP (dBW/MHz)\nA,77,38",
  "Satélite;Longitud Oeste;Densidad\nA;77;38,0",
  "Satélite;Longitud (º);Densidad\nA;-77;38",
  "Satellite name,Orbital location,EIRP density\nA,77° West,38 dBW/MHz",
  "name,longitude,E/W,density\nA,77,W,38",
  "name,longitude,EIRP\n,°W,dBW/MHz\nA,77,38\n\nSource: made up",
  "name,longitude_deg,eirp_dbw_mhz\n-,deg,dBW/MHz\nA,(77),38",
])("neighbour in %j parses to a west longitude", async (text) => {
  expect(await parseNeighborsCsv(text)).toEqual([{ name: "A", longitudeDeg: -77, eirpDbwMhz: 38 }]);
});

test.each([
  ["name,slot,density\nA,-77,38,5", /row 2: .*4 cells/],
  ["name,slot,density\nA,-77,138", /row 2: density is "138", but must be a number from -100 to 100/],
  ["name,slot\nStar,", /row 2: the longitude is missing/],
])("invalid neighbour row throws with its row number: %j", async (text, message) => {
  await expect(parseNeighborsCsv(text)).rejects.toThrow(message);
});
