import { strFromU8, unzipSync } from "fflate";
import { parseHTML } from "linkedom";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import fonts from "../../data/report-font.json";
import { compare, describeAntenna, fleet, paper, plan, probe, report, writeReport } from "../../src/index.js";
import "../../src/i18n/all-catalogs.js";
import { TRANSLATIONS_BY_CODE } from "../../src/i18n/message.js";
import { renderCharts } from "../../src/report/sections/render-charts.js";
import { extractPdfPageTexts } from "../support/pdf.js";

const NAMES = [
  '<img src=x onerror="alert(1)"> & </td>',
  "a | **b** [c](http://d.org) `e` $f$ www.g.org",
  "=SUM(A1:A9)",
  "Ñuñoa São Ђорђе",
];
const SCHOOLS = {
  regions: ["uruguay"],
  antenna: { beamwidthDeg: 0.5, model: "ideal" },
  link: { model: "end-to-end" },
  rain: { climate: "estimate", availabilityPercent: 99 },
  demand: {
    sites: [
      ...[...NAMES, "bell\u0007\nline\u202e", "北京"].map((name, i) => ({
        name,
        lat: -34.4 + i / 100,
        lon: -54.3,
        committedMbps: 9000,
      })),
      { name: "Salto", lat: -31.39, lon: -57.95, committedMbps: 20 },
      { name: "Far", lat: 40, lon: 100, committedMbps: 5 },
    ],
  },
};
const BELIZE = { regions: ["belize"] };

const getSectionKeys = ({ sections }) => sections.map(({ key }) => key);
const getSectionBody = ({ sections }, name) => sections.find(({ key }) => key === name).body;
const getText = (body) => body.flatMap(({ text, lines = [] }) => text ?? lines).join(" ");
const getRows = (body) => body.flatMap(({ table }) => table?.rows ?? []);
const getHtmlCells = (html) =>
  [...parseHTML(html).document.querySelectorAll("td")].map((cell) => cell.textContent);

describe("tender report", async () => {
  const planned = await plan(SCHOOLS);
  const result = await report(planned, { title: NAMES[0] });

  test("first page counts served sites and gives the failure reasons", () => {
    expect(result.summary[0].facts[0].value).toBe("1 of 8");
    const text = getText(result.summary);
    expect(text).toMatch(/^Verdict 1 of 8 sites passes at 99 % availability/);
    expect(text).toContain("From 1 site, the satellite is too low in the sky.");
    expect(text).toContain("6 sites are in overloaded beams. That takes more bandwidth");
    expect(text).toContain("All the sites together ask for 54.0 Gb/s.");
    expect(text).toContain("ideal antenna");
    expect(text).not.toContain("counts only the hop");
    expect(text).toContain(`in section ${getSectionKeys(result).indexOf("warnings") + 1}.`);
  });

  test("first page lists the required equipment and the service caveats", () => {
    const text = getText(result.summary);
    // 70 λ / θ3 at 20 GHz
    expect(text).toContain("an antenna 2.1 m across");
    expect(text).toContain(`${planned.summary.gateways.sites.length} ground station`);
    for (const caveat of ["forward and return", "aimed exactly"]) expect(text).toContain(caveat);
    expect(text).toContain("The most sites fail in: Rocha (6).");
    expect(result.summary[0].facts[3].label).toBe("of the area in sight is under a beam");
  });

  test("reports the demand of sites with no beam and the overloaded sites", () => {
    expect(getText(getSectionBody(result, "capacity"))).toContain(
      "leaves out the 5.0 Mb/s of 1 site with no beam",
    );
    expect(getText(getSectionBody(result, "availability"))).toContain("Overloaded beam: 6");
  });

  test("worst location has the lowest availability, and both its budgets match probe", async () => {
    const served = planned.sites.filter(({ beam }) => beam);
    const worst = served.reduce((a, b) => (b.availabilityPercent < a.availabilityPercent ? b : a));
    const body = getSectionBody(result, "budgets");
    const start = body.findIndex(({ text }) => text?.startsWith("The hardest place"));
    expect(body[start].text).toContain(worst.name);
    const [probeResult] = await probe(planned, [{ lat: worst.lat, lon: worst.lon }]);
    const totals = getRows(body.slice(start)).filter(([line]) => line === "C/(N+I)");
    expect(totals.slice(-2).map(([, clear]) => clear)).toEqual([
      probeResult.forward.cniDb,
      probeResult.return.cniDb,
    ]);
  });

  test("each assumption has a source, and unused settings are omitted", () => {
    const rows = new Map(
      getRows(getSectionBody(result, "assumptions")).map(([, value, source, key]) => [key, [value, source]]),
    );
    expect(rows.get("antenna.beamwidthDeg")).toEqual(["0.5°", "Chosen; the default is 0.32°"]);
    expect(rows.get("interference.targetDb")).toEqual(["14.5 dB", "Default, from Cornejo et al. 2018"]);
    expect(rows.get("link.marginDb")).toEqual(["1 dB", "Default, assumed by Spotbeam"]);
    expect(rows.get("rain.climate")[1]).toMatch(/^Estimate/);
    expect(rows.get("satellite.longitudeDeg")[1]).toMatch(/^Computed/);
    for (const key of ["link.zenithLossDb", "demand.takeUpPercent", "allocation.timeSlots"])
      expect(rows.has(key)).toBe(false);
  });

  test("names are escaped in HTML and Markdown", async () => {
    const markdown = await writeReport(result, "r.md");
    for (const html of [
      await writeReport(result, "r.html"),
      `<html><body>${marked.parse(markdown)}</body></html>`,
    ]) {
      expect(getHtmlCells(html)).toEqual(expect.arrayContaining([...NAMES, "北京"]));
      const { document } = parseHTML(html);
      expect(document.querySelector("h1").textContent).toBe(NAMES[0]);
      expect(document.querySelectorAll("[onerror], script, td a, td code, h3 a")).toHaveLength(0);
      expect(html).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
    }
  });

  test("workbook contains every site and no formulas", async () => {
    const parts = unzipSync(await writeReport(result, "r.xlsx"));
    const xml = Object.values(parts)
      .map((part) => strFromU8(part))
      .join("");
    expect(xml).toContain('<sheet name="Every site"');
    expect(xml).toContain('<t xml:space="preserve">=SUM(A1:A9)</t>');
    expect(xml).toContain(">Salto<");
    expect(xml).not.toMatch(/<f[ >]|<img/);
  });

  test("PDF is deterministic and has the summary on page 1, correct contents page numbers and all names", async () => {
    const bytes = await writeReport(result, "r.pdf");
    expect(Buffer.compare(bytes, await writeReport(JSON.parse(JSON.stringify(result)), "r.pdf"))).toBe(0);
    expect(Buffer.from(bytes).includes("CreationDate")).toBe(false);
    const pages = extractPdfPageTexts(bytes);
    expect(pages[0]).toContain(result.summary.findLast(({ lines }) => lines).lines.at(-1));
    for (const [i, page] of pages.entries()) expect(page).toContain(`Page ${i + 1} of ${pages.length}`);
    const contents = pages[1].slice(pages[1].lastIndexOf("1. Availability"));
    for (const { title } of result.sections) {
      const [, heading, number] = new RegExp(`((?:\\d|Annex [A-Z])\\. ${title}) (\\d+)`).exec(contents);
      expect(pages[number - 1]).toContain(heading);
    }
    expect(Number(/Annex A\. \D+(\d+)/.exec(contents)[1]) - 1).toBeLessThanOrEqual(8);
    for (const name of NAMES) expect(pages.join("")).toContain(name);
    expect(pages.at(-1)).toContain("letters that this file's font lacks");
  });

  test("long PDF table repeats its header, and a wide one retains every column", async () => {
    const columns = Array.from({ length: 24 }, (_, i) => ({ key: `c${i}`, title: `Head${i}` }));
    const rows = Array.from({ length: 70 }, (_, row) => columns.map((_, i) => `r${row}c${i}x`));
    const sections = [
      { key: "wide", title: "Wide", body: [{ kind: "table", table: { columns, rows }, notes: [] }] },
    ];
    const pages = extractPdfPageTexts(
      await writeReport({ ...result, summary: result.summary.slice(0, -1), sections }, "r.pdf"),
    ).slice(1);
    expect(pages.length).toBeGreaterThan(2);
    for (const page of pages) expect(page).toContain("Head0 ");
    const words = new Set(pages.join(" ").split(" "));
    expect(rows.flat().filter((cell) => !words.has(cell))).toEqual([]);
  });
});

test("reports the contention ratio and attributes an outage to the failing link direction", async () => {
  const sites = [{ lat: -33, lon: -56, committedMbps: 10, rainRateMmH: 90 }];
  const result = await report({
    ...SCHOOLS,
    demand: { sites, contention: 20 },
    link: { model: "end-to-end", powerPerBeamW: 400 },
    terminal: { powerW: 0.03 },
    rain: { climate: "estimate", availabilityPercent: 99.5 },
  });
  const first = getText(result.summary);
  expect(first).toContain("once for every 20 sites");
  expect(first).toContain("over one or more limits of the United States’ FCC");
  expect(getText(getSectionBody(result, "availability"))).toContain("1 site loses the return link in rain.");
});

test("rendering a chart twice in one process gives identical output", async () => {
  const antenna = await describeAntenna({ ...BELIZE, antenna: { model: "array" } });
  const draft = {
    locale: "en",
    sections: [{ key: "antenna", body: [{ kind: "chart", antenna, caption: "" }] }],
  };
  const renderChartSvg = async () => (await renderCharts(draft)).sections[0].body[0].svg;
  const first = await renderChartSvg();
  expect(first).toContain("<clipPath");
  expect(await renderChartSvg()).toBe(first);
});

test("report of the paper's model states an upper bound and omits inapplicable sections", async () => {
  const result = await report(BELIZE, { language: "pt" });
  expect(result.title).toBe("Plano de cobertura por satélite: Belize");
  expect(getText(result.summary)).toMatch(/limite superior.*antena ideal.*A chuva não é contada/);
  for (const key of ["gateways", "ladder", "availability", "fleet", "comparison"])
    expect(getSectionKeys(result)).not.toContain(key);
  expect(getText(result.summary)).toContain("pelo menos 1 estação terrena");
  expect(getText(getSectionBody(result, "regulation"))).not.toContain("°W");
  expect(getRows(getSectionBody(result, "assumptions")).map((row) => row[3])).not.toContain(
    "rain.availabilityPercent",
  );
  const { warningCodes: _, ...localized } = result;
  expect(JSON.stringify(localized)).not.toContain('"code":');
});

test("comparison report describes the best option regardless of its index", async () => {
  const comparison = await compare({ regions: ["guatemala"] }, [1, 4]);
  expect(comparison.verdict.best).toBe("4F1P");
  const result = await report(comparison);
  expect(getSectionKeys(result)[0]).toBe("comparison");
  expect(getText(result.summary)).toContain(
    "the best: 4 colours (4F1P). It carries most, and holds interference",
  );
  expect(getRows(getSectionBody(result, "assumptions")).find((row) => row[3] === "reuse")[1]).toBe("4F1P");
});

test("fleet report counts each site once", async () => {
  const sites = [-57.5, -56.5, -55.5, -54.3].map((lon) => ({ lat: -33, lon, committedMbps: 1 }));
  const result = await report(
    await fleet(paper({ regions: ["uruguay"], antenna: { beamwidthDeg: 0.5 }, demand: { sites } }), {
      slots: "70W,50W",
    }),
  );
  expect(result.summary[0].facts[0].value).toBe("4 of 4");
  expect(getText(getSectionBody(result, "regulation"))).toMatch(/Satellite 1, at 70°W.*Satellite 2, at 50°W/);
});

test("PDF font has a glyph for every character of every message", () => {
  const text = [...TRANSLATIONS_BY_CODE.values()].flat().join("");
  expect(text.match(new RegExp(`[^\\s${fonts.letters}]`, "gu"))).toBeNull();
});

test("invalid input throws an error that names the problem", async () => {
  await expect(report(BELIZE, { language: "fr" })).rejects.toThrow('"fr" is not a language');
  await expect(report(BELIZE, { lang: "es" })).rejects.toThrow('no option "lang"');
  await expect(report(BELIZE, { title: "x".repeat(161) })).rejects.toThrow("at most 160");
  await expect(writeReport(BELIZE, "r.pdf")).rejects.toThrow("not a report");
  await expect(writeReport({ sections: [] }, "r.docx")).rejects.toThrow(".pdf, .html, .md, .xlsx");
});

test("report uses the reflector of the narrowest beam when beamwidths differ", async () => {
  const beams = [0.5, 1].map((beamwidthDeg, i) => ({ lat: 16.3 + 3 * i, lon: -88.7, beamwidthDeg }));
  const result = await report({ ...BELIZE, layout: { beams } });
  const { facts } = getSectionBody(result, "antenna").find(({ kind }) => kind === "facts");
  // 70 λ / θ3 at 20 GHz
  expect(facts.find(({ label }) => label === "Diameter D").value).toBeCloseTo((70 * 0.01499) / 0.5, 3);
  expect(getRows(getSectionBody(result, "assumptions")).map((row) => row[3])).not.toContain(
    "antenna.beamwidthDeg",
  );
});
