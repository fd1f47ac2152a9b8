import { expect, test } from "vitest";
import { plan, readFiles, writePlan } from "../../src/index.js";

const BEAM_KEYS = [
  "color",
  "powerW",
  "bandwidthMhz",
  "ciCenterDb",
  "ciWorstDb",
  "capacityGbps",
  "population",
  "outline",
];
const extractMetrics = ({ beams, summary }) => ({
  covered: summary.coveredFraction,
  beams: beams.map((beam) => BEAM_KEYS.map((name) => beam[name])),
});

async function roundTripBeams(sourcePlan, name) {
  const bytes = Buffer.from(await writePlan(sourcePlan, name));
  return (await readFiles([{ name, bytes }])).sites;
}

test.each([
  ["csv", {}],
  ["xlsx", { reuse: "3F2P", antenna: { edgeTaperDb: 8 } }],
  ["csv", { layout: { spacing: 1.2, rotationDeg: 20, coverage: 0.9 } }],
  ["csv", { layout: { grid: "ground" } }],
  ["csv", { layout: { edits: [{ lat: 22, lon: -80, powerW: 7, bandwidthMhz: 300 }] } }],
  [
    "csv",
    {
      layout: {
        edits: [
          { lat: 22, lon: -80, beamwidthDeg: 0.25, color: 2 },
          { lat: 20.2, lon: -76, off: true },
        ],
      },
    },
  ],
  ["csv", { layout: { edits: [{ lat: 22, lon: -80, aimAt: { lat: 22.3, lon: -79.8 } }] } }],
  ["csv", { layout: { edits: [{ lat: 22, lon: -80, moveTo: { lat: 22.3, lon: -79.8 } }] } }],
  ["csv", { layout: { sizesDeg: [0.2, 0.6] } }],
  ["csv", { layout: { maxBeams: 6 } }],
])("plan round-trips through %s: %j", async (extension, settings) => {
  const scenario = { regions: ["cuba"], ...settings };
  const original = await plan(scenario);
  const beams = await roundTripBeams(original, `plan.${extension}`);
  const reimported = await plan({ ...scenario, layout: { ...scenario.layout, beams } });
  expect(extractMetrics(reimported)).toEqual(extractMetrics(original));
});

test("an edit applies to a reimported beam", async () => {
  const beams = await roundTripBeams(await plan({ regions: ["cuba"] }), "plan.csv");
  const [{ lat, lon, color }] = beams;
  const edit = { lat, lon, color: (color % 4) + 1, powerW: 3 };
  const edited = await plan({ regions: ["cuba"], layout: { beams, edits: [edit] } });
  expect(edited.beams[0]).toMatchObject({ color: edit.color, powerW: 3 });
});

test("allocated channels and capacity round-trip without reallocation", async () => {
  const scenario = { regions: ["cuba"], interference: { interferers: "all" } };
  const original = await plan({ ...scenario, allocation: { mode: "band" } });
  const reimported = await plan({
    ...scenario,
    layout: { beams: await roundTripBeams(original, "plan.csv") },
  });
  expect(reimported.beams.map(({ channels }) => channels)).toEqual(
    original.beams.map(({ channels }) => channels),
  );
  expect(reimported.summary.capacity.totalGbps).toBeCloseTo(original.summary.capacity.totalGbps, 2);
});

test.each(["altitude_m", "rain_rate_mm_h", "min_temp"])(
  "%s after integer degrees is not parsed as minutes",
  async (header) => {
    const bytes = Buffer.from(`lat,lon,${header}\n20,-100,50\n`);
    expect((await readFiles([{ name: "a.csv", bytes }])).sites).toMatchObject([{ lat: 20, lon: -100 }]);
  },
);

test.each([
  "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec",
  "NU_LAT_GRAU,NU_LAT_MIN,NU_LAT_SEG,NU_LON_GRAU,NU_LON_MIN,NU_LON_SEG",
  "Latitud,Minutos de latitud,Segundos de latitud,Longitud,Minutos de longitud,Segundos de longitud",
  "lat_d,lat_m,lat_s,lon_d,lon_m,lon_s",
])("parses minutes and seconds columns in %s", async (headers) => {
  const bytes = Buffer.from(`${headers}\n20,30,36,-100,15,0\n`);
  const [{ lat, lon }] = (await readFiles([{ name: "a.csv", bytes }])).sites;
  expect([lat, lon]).toEqual([expect.closeTo(20.51, 6), expect.closeTo(-100.25, 6)]);
});

test("rate_in_rain_mbps and rain_capacity_gbps are not parsed as rain rate", async () => {
  const bytes = Buffer.from("lat,lon,rate_in_rain_mbps,rain_capacity_gbps\n20,-100,50,1\n");
  const warnings = [];
  const { sites } = await readFiles([{ name: "a.csv", bytes }], { onWarning: (text) => warnings.push(text) });
  expect([sites, warnings]).toEqual([[{ lat: 20, lon: -100 }], []]);
});
