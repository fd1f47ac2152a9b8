import { expect, test } from "vitest";
import { SERVICE_FORMATS } from "../../src/formats/study-writers.js";
import { field, plan, probe, report, writeField, writeReport } from "../../src/index.js";
import { createProbeBatches, createProber } from "../../src/plan/probe/probe.js";

const createSites = (count) =>
  Array.from({ length: count }, (_, i) => ({
    name: `S${i}`,
    lat: -34 + ((i * 0.618) % 3),
    lon: -57.5 + ((i * 0.414) % 3.5),
  }));

test("sites that are probed beam by beam keep their order and results", async () => {
  const result = await plan({
    regions: ["uruguay"],
    antenna: { beamwidthDeg: 0.035 },
    interference: { interferers: "all" },
  });
  const sites = createSites(250);
  const prober = await createProber(result, sites);
  expect(prober.needsBeamOrder).toBe(true);
  const expected = sites.map((site) => prober(site));
  expect(await probe(result, sites)).toEqual(expected);
  const batched = [];
  await createProbeBatches(sites, Promise.resolve(prober), (item) => batched.push(item), {}).finish();
  expect(batched).toEqual(expected);
});

test("long writers report progress and can be aborted", async () => {
  const scenario = { regions: ["uruguay"], antenna: { beamwidthDeg: 1 } };
  const result = await plan({ ...scenario, demand: { sites: createSites(2100), committedMbps: 1 } });
  const [values, document] = [await field(result, { field: "gain", width: 80 }), await report(scenario)];
  const writers = [
    (runOptions) => writeReport(document, "a.pdf", runOptions),
    ...["a.csv", "a.geojson"].map((name) => (runOptions) => writeField(values, name, {}, runOptions)),
    ...["a.csv", "a.geojson", "a.xlsx"].map(
      (name) => (runOptions) => SERVICE_FORMATS.write(result, name, undefined, runOptions),
    ),
  ];
  for (const write of writers) {
    const controller = new AbortController();
    const onProgress = ({ fraction }) => fraction > 0 && controller.abort();
    await expect(write({ signal: controller.signal, onProgress })).rejects.toThrow(/abort/i);
  }
  expect(JSON.parse(await SERVICE_FORMATS.write(result, "a.geojson")).features).toHaveLength(2100);
  expect((await SERVICE_FORMATS.write(result, "a.csv")).trim().split("\n")).toHaveLength(2101);
});
