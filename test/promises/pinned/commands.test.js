import { expect, test } from "vitest";
import { runCliJson } from "../../support/cli.js";
import { COMMAND_CASES } from "./cases.js";
import { diffAgainstSnapshot, normalizeCommandResult } from "./figures.js";

test.each(COMMAND_CASES)("output matches the first release's snapshot: spotbeam %s", (line) => {
  expect(
    diffAgainstSnapshot("commands", line, normalizeCommandResult(line, runCliJson(line.split(" ")))),
  ).toEqual([]);
});
