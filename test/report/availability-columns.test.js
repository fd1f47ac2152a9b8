import { expect, test } from "vitest";
import { createFacts, getFileCell, pickColumns } from "../../src/report/column.js";
import { GATEWAY_COLUMNS } from "../../src/report/columns/gateway-columns.js";
import { BEAM_SERVICE_COLUMNS, SITE_COLUMNS } from "../../src/report/columns/service-columns.js";

test.each([
  ["a site", SITE_COLUMNS, "availability_percent", { availabilityPercent: 99.4998 }],
  ["a gateway", GATEWAY_COLUMNS, "availability_percent", { availabilityPercent: 99.4998 }],
  ["a beam", BEAM_SERVICE_COLUMNS, "lowest_availability_percent", { lowestAvailabilityPercent: 99.4998 }],
])("availability of %s just below 99.5 percent is rounded down for display", (_, allColumns, key, row) => {
  const columns = pickColumns(allColumns, [key]);
  expect(createFacts(columns, row)[0].value).toBe(99.499);
  expect(getFileCell(columns[0], row)).toBe(99.4998);
});
