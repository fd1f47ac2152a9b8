import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createTempDirectory, runCli, runCliJson } from "../support/cli.js";
import { extractPdfPageTexts } from "../support/pdf.js";

test("list of schemes produces a comparison, with a Spanish PDF and English JSON", () => {
  const path = join(createTempDirectory(), "informe.pdf");
  const json = runCliJson([
    "report",
    "--region",
    "belize",
    "--reuse",
    "3,4",
    "--language",
    "es",
    "--out",
    path,
  ]);
  expect(json.title).toBe("Satellite coverage plan: Belize");
  expect(json.sections[0].key).toBe("comparison");
  const pages = extractPdfPageTexts(readFileSync(path));
  expect(pages[0]).toContain("Plan de cobertura satelital: Belice");
  expect(pages.join("")).not.toContain("\ufffd");
});

test("invalid list value is rejected with its setting's validation message", () => {
  const { status, stderr } = runCli(["report", "--region", "belize", "--antenna", "ideal,4"]);
  expect(status).toBe(2);
  expect(stderr).toContain(`must be "ideal"`);
});
