import { expect, test } from "vitest";
import { compare, optimize, plan, probe } from "../../src/index.js";
import { buildPlanReport } from "../../src/report/documents/plan-report.js";
import { buildProbeReport } from "../../src/report/documents/probe-report.js";
import { buildComparisonReport } from "../../src/report/documents/studies/comparison-report.js";
import { buildOptimumReport } from "../../src/report/documents/studies/optimum-report.js";
import { formatDocument } from "../../src/report/render/terminal.js";

const PERU = { regions: ["peru"] };
const formatPlanReport = async (scenario) =>
  formatDocument(buildPlanReport(await plan(scenario), { details: true }));
const parseHeadlinePercent = (text) => Number(/C\/I: ([\d.]+) % of the area/.exec(text)[1]);

test("report labels the default antenna as ideal", async () => {
  const text = await formatPlanReport({ regions: ["cuba"] });
  expect(text.split("\n")[1]).toContain("ideal antenna");
  expect(parseHeadlinePercent(text)).toBe(100);
});

test("headline percentage reflects 50 % coverage", async () => {
  const text = await formatPlanReport({ ...PERU, layout: { coverage: 0.5 } });
  expect(parseHeadlinePercent(text)).toBeGreaterThanOrEqual(50);
  expect(parseHeadlinePercent(text)).toBeLessThan(55);
  expect(text).toContain("Of the served area alone, 100 % meets the target.");
  expect(text).toMatch(/target\. 4\d\.\d % has no beam\./);
  expect(text).toMatch(/Another [\d,]+ people of the service area are in no cell/);
});

test("pointing error lowers the headline percentage and the count of beams meeting the target", async () => {
  const text = await formatPlanReport({
    ...PERU,
    satellite: { pointingErrorDeg: 0.1 },
    layout: { spacing: 1 },
    reuse: "2F2P",
  });
  expect(parseHeadlinePercent(text)).toBeLessThan(90);
  expect(text).toMatch(/\n0 of 63 beams meet the target[\s\S]*Assumes: .*0.1° pointing error/);
});

test("beams in rain outage are reported and carry no traffic", async () => {
  const formatRainReport = (rateMmH, regions = PERU.regions) =>
    formatPlanReport({ regions, reuse: "2F2P", rain: { rateMmH, availabilityPercent: 99.9 } });
  expect(await formatRainReport(95, ["belize"])).toMatch(
    /every beam is out[\s\S]*of it in clear sky[^\n]*In rain they carry 0.0 Gb\/s/,
  );
  expect(await formatRainReport(25)).toMatch(
    /no link closes over [1-9]\d\.\d % of the served area.\n\n.* of 71 beams are out .*: \d+, /,
  );
});

test("headline shows a range for unequal beamwidths", async () => {
  const beams = [
    { lat: -12, lon: -77, beamwidthDeg: 0.2 },
    { lat: -5, lon: -74, beamwidthDeg: 0.6 },
  ];
  expect(await formatPlanReport({ ...PERU, layout: { beams } })).toMatch(/^2 beams of 0.2° to 0.6° from/);
});

test("probe report shows total and single-beam flux density", async () => {
  const planned = await plan(PERU);
  const text = formatDocument(buildProbeReport([planned], await probe(planned, [{ lat: -9, lon: -75 }]), []));
  const [, total, singleBeam] =
    /(-[\d.]+) dBW\/m²\/MHz from all beams.* and (-[\d.]+) from this beam in one/.exec(text);
  expect(Number(total)).toBeGreaterThanOrEqual(Number(singleBeam));
});

test("optimize report states the capacity loss", async () => {
  const optimum = await optimize({ regions: ["jamaica"] });
  const lostGbps = optimum.start.capacity.totalGbps - optimum.plan.summary.capacity.totalGbps;
  expect(formatDocument(buildOptimumReport(optimum))).toContain(
    `Capacity falls by ${lostGbps.toFixed(1)} Gb/s`,
  );
});

test("comparison report defines the center column and adds the whole-area percentage if it differs", async () => {
  const text = async (layout) =>
    formatDocument(buildComparisonReport(await compare({ regions: ["cuba"], layout }, [3, 4])));
  expect(await text({})).toMatch(/Centre is the median over the beams, and includes edge beams/);
  expect(await text({})).not.toContain("Of whole area");
  expect(await text({ coverage: 0.5 })).toMatch(/Of whole.*\n.* area %/);
});

test("comparison verdict includes pointing error and the served percentage of the whole area", async () => {
  const peru = { regions: ["peru"], layout: { spacing: 1 } };
  expect((await compare(peru, ["2F2P", "7F1P"])).verdict.best).toBe("2F2P");
  const withPointingError = await compare({ ...peru, satellite: { pointingErrorDeg: 0.1 } }, [
    "2F2P",
    "7F1P",
  ]);
  expect(withPointingError.verdict).toMatchObject({
    best: "7F1P",
    decidedBy: "target",
    meetingTarget: ["7F1P"],
  });
  expect(withPointingError.verdict.text).toMatch(
    /over only 89\.0 % of the served area.*counts 0\.1° of pointing error/,
  );
  const halfCoverage = await compare({ regions: ["peru"], layout: { coverage: 0.5 } }, [3, 4]);
  expect(halfCoverage.verdict.text).toMatch(
    /Of the whole service area, \d colours \(\dF1P\) serves (4\d|50)\.\d % at the target/,
  );
});

test("reflector is sized for the narrowest beam, and a small demand is not rounded to zero", async () => {
  const beams = [
    { lat: -12, lon: -77, beamwidthDeg: 0.2 },
    { lat: -5, lon: -74, beamwidthDeg: 0.8 },
  ];
  const text = await formatPlanReport({
    ...PERU,
    layout: { beams },
    demand: { sites: [{ lat: -12, lon: -77, committedMbps: 30 }] },
  });
  // 70 λ / θ3, at 20 GHz.
  expect(text).toMatch(/5\.25 m reflector.*narrowest beams/);
  expect(text).toContain("The beams carry 30 Mb/s of it");
});
