import { expect, test } from "vitest";
import { createDownlinkBudgetTables } from "../../src/validation/downlink-budgets.js";

test("the six downlink budgets of 3GPP TR 38.821 match within 0.1 dB", () => {
  const [{ rows }] = createDownlinkBudgetTables();
  expect(rows.map((row) => row.published)).toEqual([210.6, 210.4, 11.6, 11.6, 11.6, 4.8, 4.8, 4.8]);
  for (const row of rows) expect(Math.abs(row.difference), row.quantity).toBeLessThan(0.1);
});
