import { type RunOptions, reportProgress } from "../base/progress.js";
import { reproductionMessages } from "../i18n/catalogs/studies/reproduction.js";
import { gateways } from "../plan/gateways.js";
import { createAtmosphereTables } from "./atmosphere.js";
import { createDownlinkCalibrationTable, createUplinkCalibrationTable } from "./calibration.js";
import { createBeamCountTable, createFeederLinkTable, createPaperScenario } from "./cornejo.js";
import { createDownlinkBudgetTables } from "./downlink-budgets.js";
import { createEndToEndTables } from "./end-to-end-budgets.js";
import type { PublishedTable } from "./published-table.js";
import { createRainTables } from "./rain.js";
import { createReflectorTables } from "./reflectors.js";
import { createSatelliteTables } from "./satellites.js";
import { createSiteDiversityTable } from "./site-diversity.js";
import { createUserLinkTable } from "./user-link.js";

/** Published and computed values, JSON-serialisable. */
export interface Reproduction {
  /** Number of rows with a tolerance, and number of those within it. */
  readonly checked: number;
  readonly agreeing: number;
  readonly tables: readonly PublishedTable[];
}

/**
 * Recomputes the tables of Cornejo et al. 2018, the 3GPP calibration and link budgets, the ITU and Roddy
 * examples, and figures of satellites in service.
 */
export async function reproducePublishedTables(runOptions: RunOptions = {}): Promise<Reproduction> {
  reportProgress(runOptions, reproductionMessages.solving(), 0);
  const tables = [
    ...createReflectorTables(),
    createBeamCountTable(),
    createFeederLinkTable(await gateways(createPaperScenario("q"), runOptions)),
    await createUserLinkTable(runOptions),
    await createDownlinkCalibrationTable(),
    await createUplinkCalibrationTable(),
    ...createDownlinkBudgetTables(),
    ...createEndToEndTables(),
    ...createRainTables(),
    ...createAtmosphereTables(),
    createSiteDiversityTable(),
    ...(await createSatelliteTables(runOptions)),
  ];
  const rows = tables.flatMap((table) => table.rows);
  return {
    checked: rows.filter(({ agrees }) => agrees !== null).length,
    agreeing: rows.filter(({ agrees }) => agrees).length,
    tables,
  };
}
