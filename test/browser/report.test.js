import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { createTempDirectory, runCli } from "../support/cli.js";
import { extractPdfPageTexts } from "../support/pdf.js";
import { exportFile, setUpSharedPlanner } from "./page-actions.js";

const planner = setUpSharedPlanner();

test("file: page exports the same PDF text as the CLI without network requests", async () => {
  const [html, pdf] = ["plan.html", "report.pdf"].map((name) => join(createTempDirectory(), name));
  expect(runCli(["plan", "--region", "belize", "--out", html]).status).toBe(0);
  expect(runCli(["report", "--region", "belize", "--out", pdf]).status).toBe(0);
  const page = await planner.open(pathToFileURL(html).href, { hasWebGl: false });
  expect(extractPdfPageTexts(await exportFile(page, "PDF"))).toEqual(extractPdfPageTexts(readFileSync(pdf)));
  expect(page.faults).toEqual([]);
  expect(page.requests).toEqual([pathToFileURL(html).href]);
});
