import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createTempDirectory, runCli } from "../support/cli.js";

const DOCS_URL = new URL("../../docs/", import.meta.url);
const DECIMAL_PATTERN = /[-+]?\d+\.(\d+)/g;

/**
 * Returns `page` with each decimal replaced by its counterpart in `reference` if they differ by at most one unit in
 * the last digit.
 */
function normalizeRounding(reference, page) {
  const referenceNumbers = reference.match(DECIMAL_PATTERN) ?? [];
  let i = 0;
  return page.replace(DECIMAL_PATTERN, (actual, digits) => {
    const expected = referenceNumbers[i++];
    return Math.abs(actual - expected) < 1.5 * 10 ** -digits.length ? expected : actual;
  });
}

test("normalizeRounding tolerates only a last-digit difference", () => {
  expect(normalizeRounding("2.188 0.000 21.76", "2.187 -0.001 21.74")).toBe("2.188 0.000 21.74");
});

test("docs/validation.md matches the current output", () => {
  const cwd = createTempDirectory();
  const { status, stdout } = runCli(["reproduce", "--out", "validation.md", "--figures", "img"], { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatch(/Published +Computed +Difference.*(\d+) of \1 checked figures agree/s);

  const saved = readFileSync(new URL("validation.md", DOCS_URL), "utf8").replaceAll("\r", "");
  const generated = readFileSync(join(cwd, "validation.md"), "utf8");
  expect(saved, "It is stale: run npm run docs").toBe(normalizeRounding(saved, generated));

  const figures = [...generated.matchAll(/\]\((img\/.*?)\)/g)].map(([, path]) => path);
  expect(figures).toHaveLength(4);
  for (const path of figures) {
    expect(readFileSync(join(cwd, path), "utf8")).toContain("</svg>");
    expect(existsSync(new URL(path, DOCS_URL))).toBe(true);
  }
});

test("JSON and CSV have the same rows, and Markdown without --figures has no images", () => {
  const cwd = createTempDirectory();
  const { stdout } = runCli(["reproduce", "--json", "--out", "all.csv", "--out", "page.md"], { cwd });
  const rows = JSON.parse(stdout).tables.flatMap((table) => table.rows);
  const lines = readFileSync(join(cwd, "all.csv"), "utf8").trim().split("\n");
  expect(lines[0]).toBe("table,quantity,unit,published,computed,difference,tolerance,agrees,basis");
  expect(lines).toHaveLength(rows.length + 1);
  expect(lines[1]).toContain(`,${rows[0].published},${rows[0].computed},`);
  expect(readFileSync(join(cwd, "page.md"), "utf8")).not.toContain("![");
});

test("--figures rejects a path that is an existing file and preserves it", () => {
  const cwd = createTempDirectory();
  writeFileSync(join(cwd, "img"), "mine");
  const { status, stderr } = runCli(["reproduce", "--figures", "img"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/--figures img: .*a file has that name/)]);
  expect(readFileSync(join(cwd, "img"), "utf8")).toBe("mine");
});
