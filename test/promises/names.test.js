import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { listPublicNames } from "./names.js";

const expectedNames = readFileSync(new URL("names.txt", import.meta.url), "utf8")
  .trim()
  .split(/\r?\n/);
const actualNames = await listPublicNames();

test("every name in names.txt is in the public API", () => {
  expect(expectedNames.filter((name) => !actualNames.includes(name))).toEqual([]);
});

test("every public API name is listed in names.txt", () => {
  expect(actualNames.filter((name) => !expectedNames.includes(name))).toEqual([]);
});
