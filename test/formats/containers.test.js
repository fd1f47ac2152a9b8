import { gzipSync, strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../src/formats/containers/encoding.js";
import { readFiles } from "../../src/formats/registry.js";
import { toCsv } from "../../src/formats/results/csv-writer.js";
import { replaceControlCharacters } from "../../src/report/table.js";
import { createFile, createXlsx, createZip } from "../support/file-builders.js";

const readDemand = (file, options) => readFiles([file].flat(), { use: "demand", ...options });
const getPopulations = ({ sites }) => sites.map(({ population }) => population);
const HEADER = ["name", "lat", "lon", "population", "extra"];
const ROWS = [HEADER, ["A", -34, -56, 100, "north"], ["B", -33, -55, 20]];

/** Builds a workbook from `sheets`, and applies `edits`: a function of a part's XML for each path. */
function createEditedXlsx(sheets, edits) {
  const parts = unzipSync(createXlsx("a.xlsx", sheets).bytes);
  const paths = new Set([...Object.keys(parts), ...Object.keys(edits)]);
  const editPart = (path) => (edits[path] ? edits[path](parts[path] && strFromU8(parts[path])) : parts[path]);
  return createZip(
    "a.xlsx",
    [...paths].map((path) => createFile(path, editPart(path))),
  );
}
const SHEET_PATH = "xl/worksheets/sheet1.xml";
const replaceInSheet = (pattern, xml) =>
  createEditedXlsx({ a: ROWS }, { [SHEET_PATH]: (sheet) => sheet.replace(pattern, xml) });

describe("XLSX", () => {
  test.each([
    ['<c r="D3" t="e"><f>1/0</f><v>#DIV/0!</v></c>', /row 3: .*#DIV\/0!/],
    ['<c r="D3"><f>2*10</f></c>', /row 3: .*=2\*10/],
    ['<c r="D3"><f>2*10</f><v></v></c>', /row 3: .*=2\*10/],
    ['<c r="D3"><f>2*10</f><v/></c>', /row 3: .*=2\*10/],
  ])("rejects the population %s", async (cell, message) => {
    await expect(readDemand(replaceInSheet(/<c r="D3">.*?<\/c>/, cell))).rejects.toThrow(message);
  });

  test("skips chart sheets, and hidden sheets with a warning", async () => {
    const file = createEditedXlsx(
      { chart: [], old: ROWS, current: ROWS },
      {
        "xl/workbook.xml": (xml) => xml.replace('name="old"', 'name="old" state="hidden"'),
        "xl/_rels/workbook.xml.rels": (xml) =>
          xml.replace('worksheet" Target="worksheets', 'chartsheet" Target="chartsheets'),
        "xl/chartsheets/sheet1.xml": () => '<chartsheet><drawing r:id="r1"/></chartsheet>',
      },
    );
    const contents = await readDemand(file);
    expect(getPopulations(contents)).toEqual([100, 20]);
    expect(contents.warnings.join()).toMatch(/hidden sheets "old"/);
  });

  test("merged text applies to every row, and a merged number counts once", async () => {
    const merge = (range) =>
      replaceInSheet(
        /(<c r="D3">.*?<\/c>)(<\/row><\/sheetData>)/,
        `${range[0] === "D" ? "" : "$1"}$2<mergeCells><mergeCell ref="${range}"/></mergeCells>`,
      );
    expect(getPopulations(await readDemand(merge("E2:E3"), { where: [["extra", "north"]] }))).toEqual([
      100, 20,
    ]);
    const contents = await readDemand(merge("D2:D3"));
    expect(getPopulations(contents)).toEqual([100, 0]);
    expect(contents.warnings.join()).toMatch(/merged cells "D2:D3"/);
  });

  test.each([
    ["000000", 10101, "010101"],
    ["00000\\-000", 1310100, "01310-100"],
    ["hh:mm", 0.354166667, "08:30"],
    ["yyyy\\-mm\\-dd", 45000, "2023-03-15"],
    ["yyyy\\-mm\\-dd", 43538, "2023-03-15", 'date1904="true"'],
    ["0.0%", 0.995, "99.5%"],
    ["0.00", 1.23456, "1.23456"],
  ])("reads format %s of %d as %s", async (format, value, expected, workbookProperties = "") => {
    const file = createEditedXlsx(
      { a: [HEADER, ["A", -34, -56, 100, value]] },
      {
        [SHEET_PATH]: (xml) => xml.replace('r="E2"', 'r="E2" s="1"'),
        "xl/workbook.xml": (xml) => xml.replace("<sheets>", `<workbookPr ${workbookProperties}/><sheets>`),
        "xl/styles.xml": () =>
          `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
      },
    );
    expect((await readDemand(file)).sites[0].attributes.extra).toBe(expected);
  });
});

describe("ODS", () => {
  const formatCell = (value) =>
    typeof value === "number"
      ? `<table:table-cell office:value-type="float" office:value="${value}"/>`
      : `<table:table-cell office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;
  const formatRow = (row, repeat = 1) =>
    `<table:table-row table:number-rows-repeated="${repeat}">${row.map(formatCell).join("")}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>`;
  const formatTable = (style, lastRow) =>
    `<table:table table:name="${style}" table:style-name="${style}">${ROWS.map((row) => formatRow(row)).join("")}${lastRow}</table:table>`;
  const createOds = (lastRow) =>
    createZip("a.ods", [
      createFile("META-INF/manifest.xml", "<manifest:manifest></manifest:manifest>"),
      createFile(
        "content.xml",
        `<office:document-content><office:automatic-styles><style:style style:name="old" style:family="table"><style:table-properties table:display="false"/></style:style></office:automatic-styles><office:body><office:spreadsheet>${formatTable("old", "")}${formatTable("current", lastRow)}</office:spreadsheet></office:body></office:document-content>`,
      ),
    ]);

  test("reads visible sheets, and ignores trailing empty cells", async () => {
    expect(getPopulations(await readDemand(createOds(formatRow([], 1_048_000))))).toEqual([100, 20]);
  });

  test("rejects repeated rows beyond the limit", async () => {
    await expect(readDemand(createOds(formatRow(ROWS[1], 1e9)))).rejects.toThrow(/over the limit/);
  });
});

test("reads a DBF alone or zipped, and a name truncated inside a UTF-8 sequence spoils no other", async () => {
  const fields = ["NOMBRE", "LATITUD", "LONGITUD"].map((name, i) => {
    const field = Buffer.alloc(32);
    field.write(name);
    field.write(i === 0 ? "C" : "N", 11);
    field[16] = 8;
    return field;
  });
  const header = Buffer.alloc(32);
  header.set([3, 100, 1, 1, 2, 0, 0, 0, 129, 0, 25]);
  const formatCell = (text) => Buffer.concat([Buffer.from(text), Buffer.alloc(8, " ")], 8);
  const records = ["Peña", "Escuelañ"].flatMap((name) => [
    Buffer.from(" "),
    ...[name, "-12.5", "-75"].map(formatCell),
  ]);
  const dbf = createFile("a.dbf", Buffer.concat([header, ...fields, Buffer.from([13]), ...records]));
  for (const file of [dbf, createZip("a.zip", [dbf])])
    expect((await readFiles([file], { use: "places" })).sites[0]).toMatchObject({
      name: "Peña",
      lat: -12.5,
      lon: -75,
    });
});

describe("gzip", () => {
  const { bytes } = createFile("a.csv", ROWS.join("\n"));

  test.each([
    ["a.csv.gz", gzipSync(bytes)],
    ["a.xlsx.gz", gzipSync(createXlsx("a.xlsx", { a: ROWS }).bytes)],
    ["two-members.csv.gz", Buffer.concat([gzipSync(bytes.subarray(0, 20)), gzipSync(bytes.subarray(20))])],
    ["decompressed.csv.gz", bytes],
  ])("reads %s", async (name, content) => {
    expect(getPopulations(await readDemand(createFile(name, content)))).toEqual([100, 20]);
  });

  test("rejects every truncation and every corrupt content byte", async () => {
    const gzip = gzipSync(bytes, { level: 0 });
    for (let offset = 16; offset < gzip.length; offset++)
      for (const content of [gzip.slice(0, offset), gzip.with(offset, gzip[offset] ^ 1)])
        await expect(readDemand(createFile("a.csv.gz", content))).rejects.toThrow(/corrupt or truncated/);
  });

  test("rejects content over the size limit", async () => {
    const member = gzipSync(new Uint8Array(2 ** 22));
    await expect(readDemand(createFile("a.csv.gz", Buffer.concat(Array(52).fill(member))))).rejects.toThrow(
      /limit of 200 MB/,
    );
  });
});

describe("CSV", () => {
  const readRow = (row) => readFiles([createFile("a.csv", `name,lat,lon\n${row}\n`)], { use: "places" });

  test.each([
    [`"A","20°30'00"N","100°15'00"W"`, "A"],
    [`"A","20°30'00"","-100°15'00""`, "A"],
    [`"A","20°30'00""N","100°15'00""W"`, "A"],
    ['"Escuela "Sol" 2",20.5,-100.25', 'Escuela "Sol" 2'],
  ])("reads the quotation marks in %s", async (row, name) => {
    expect((await readRow(row)).sites).toMatchObject([{ name, lat: 20.5, lon: -100.25 }]);
  });

  const TABLE = "name,lat,lon\nPeña,17.2,-88.5\nRío,17,-88.7\n";

  test.each([
    ["UTF-8 with a NUL", Buffer.from(TABLE.replace("ña", "ña\0"))],
    ["Windows-1252 with NUL padding", Buffer.from(TABLE.replace("ña", "ña\0\0\0\0"), "latin1")],
    ["UTF-16 with a byte-order mark", Buffer.from(`\ufeff${TABLE}`, "utf16le")],
    ["UTF-16 without a byte-order mark", Buffer.from(TABLE, "utf16le").swap16()],
  ])("decodes %s", async (_, bytes) => {
    expect((await readFiles([createFile("a.csv", bytes)], { use: "places" })).sites[0].name).toBe("Peña");
  });

  test("rejects a quotation mark that would absorb the next row", async () => {
    await expect(readRow('"A,20,-100\n"B",21,-101')).rejects.toThrow(/row 2: a quotation mark/);
  });

  test("the formula guard leaves negative numbers unchanged", () => {
    const rows = [["-3"], ["-1e-3"], ["-3+A1"]];
    expect(toCsv({ columns: [{ key: "a" }], rows })).toBe("a\n-3\n-1e-3\n'-3+A1\n");
  });
});

const MANY_KEYS = Array.from({ length: 40_000 }, (_, i) => `"k${i}": 1`);

test.each(
  [
    ["nested brackets", "a.yaml", "[".repeat(5e6), /64 levels/],
    ["nested sequences", "a.yaml", "- ".repeat(1e6), /64 levels/],
    ["block keys", "a.yaml", MANY_KEYS.join("\n"), /2,000 keys/],
    ["flow keys", "a.yaml", `{${MANY_KEYS}}`, /2,000 keys/],
    ["JSON keys", "a.json", `{"regions": [], ${MANY_KEYS}}`, /2,000 keys/],
    ["nesting after a comment", "a.json", `{"regions": /* " */ ${"[".repeat(1e5)}`, /64 levels/],
    [
      "a missing comma",
      "a.json",
      '{"regions": [],\n"a": 1\n"b": 2}',
      /line 3: not valid JSON \(comma expected/,
    ],
  ].map(([title, name, text, message]) => ({ title, file: createFile(name, text), message })),
)("rejects a scenario with $title", async ({ file, message }) => {
  await expect(readFiles([file])).rejects.toThrow(message);
});

test("bidirectional and control characters in a name do not reach the terminal", () => {
  expect(replaceControlCharacters("a\u202eb\u2067c\u200fd\u001b[2J\u009bñ")).toBe("a b c d [2J ñ");
});

test("UTF-16 without a byte-order mark is decoded in either byte order", () => {
  const text = "name,lat,lon\nPaysandú,-32.32,-58.08\nSalto,-31.39,-57.96\n";
  for (const bytes of [Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()])
    expect(decodeText(new Uint8Array(bytes))).toBe(text);
});
