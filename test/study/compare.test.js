import { expect, test } from "vitest";
import { compare, plan } from "../../src/index.js";

const MEXICO = { regions: ["mexico"] };

test("each scheme's plan equals the result of plan()", async () => {
  const { plans } = await compare(MEXICO);
  expect(plans.map(({ summary }) => summary.reuse)).toEqual(["3F1P", "3F2P", "4F1P", "4F2P"]);
  expect(plans[1]).toEqual(await plan({ ...MEXICO, reuse: "3F2P" }));
});

test.each([
  [14.5, "4F1P", "target", /3 colours \(3F1P\) carries more.*25 % less band/],
  [10, "3F1P", "capacity", /Capacity decides.*33 % more band/],
  [18.9, "4F1P", "interference", /no scheme meets the 18.9 dB target/],
])("with a target of %d dB, %s is best by %s", async (targetDb, best, decidedBy, text) => {
  const { verdict } = await compare({ ...MEXICO, interference: { targetDb } }, [3, 4]);
  expect(verdict).toMatchObject({ best, decidedBy, mostCapacity: "3F1P", highestWorstCi: "4F1P" });
  expect(verdict.text).toMatch(text);
});
