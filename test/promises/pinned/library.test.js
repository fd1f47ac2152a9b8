import { expect, test } from "vitest";
import * as library from "../../../src/index.js";
import { LIBRARY_CASES } from "./cases.js";
import { diffAgainstSnapshot } from "./figures.js";

test.each(Object.keys(LIBRARY_CASES))("result matches the first release's snapshot: %s", async (name) => {
  expect(diffAgainstSnapshot("library", name, await LIBRARY_CASES[name](library))).toEqual([]);
});

test("snapshot diff reports changed and missing values and ignores added ones", async () => {
  const [first, second, third] = await LIBRARY_CASES.GeoJSON(library);
  const changed = [
    { ...first, axis_u: first.axis_u + 1e-4 },
    { ...second, beam: undefined },
    { ...third, added: 1 },
  ];
  const paths = diffAgainstSnapshot("library", "GeoJSON", changed).map((line) => line.split(":")[0]);
  expect(paths).toEqual(["result.0.axis_u", "result.1.beam"]);
});
