import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const SOURCES = ["src", "web"].flatMap((directory) =>
  readdirSync(directory, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => [`${directory}/${name}`, readFileSync(`${directory}/${name}`, "utf8")]),
);
const findMatchingFiles = (pattern) => SOURCES.filter(([, text]) => pattern.test(text)).map(([path]) => path);

test("every InputError takes a catalog message, not a string literal", () => {
  expect(findMatchingFiles(/new InputError\(\s*\w+\./).length).toBeGreaterThan(50);
  expect(findMatchingFiles(/new InputError\(\s*["'`]/)).toEqual([]);
});

test("every progress stage is a catalog message", () => {
  expect(
    findMatchingFiles(/\b(reportProgress|reportProgressAndYield|mapInBatches)\(\s*[\w.()]+,\s*["'`]/),
  ).toEqual([]);
});
