import { sumBy } from "../../base/numbers.js";
import { coordinationReportMessages } from "../../i18n/catalogs/results/coordination-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { reportMessages as messages } from "../../i18n/catalogs/results/report.js";
import { spectrumPlan } from "../../plan/spectrum-plan.js";
import type { Plan } from "../../plan/types.js";
import { type Column, createTable, liftColumns, pickColumns } from "../column.js";
import { BEAM_COLUMNS, SPECTRUM_COLUMNS } from "../columns/beam-columns.js";
import { SPILL_OVER_COLUMNS } from "../columns/coordination-columns.js";
import { createSiteColumns } from "../columns/service-columns.js";
import { STATE_COLUMNS } from "../columns/summary-columns.js";
import type { Report } from "../document.js";
import { createParagraph, createTableBlock } from "../document.js";
import type { Table } from "../table.js";
import { buildPerSatellite, type DraftContext } from "./draft-context.js";

const MAX_PRINTED_BEAMS = 400;
const PRINTED_KEYS = [
  "beam",
  "name",
  "center_lat",
  "center_lon",
  "beamwidth_deg",
  "power_w",
  "bandwidth_mhz",
  "ci_total_worst_db",
  "capacity_gbps",
  "demand_gbps",
  "sites",
  "passing_sites",
  "gateway",
];

export async function buildBeamListSection(draftContext: DraftContext) {
  const count = sumBy(draftContext.plans, ({ beams }) => beams.length);
  if (count > MAX_PRINTED_BEAMS) return [createParagraph(messages.tooManyBeams({ count }))];
  const columns = pickColumns(BEAM_COLUMNS, PRINTED_KEYS).map((column) => ({ ...column, shown: undefined }));
  const deg = draftContext.scenario.satellite.pointingErrorDeg;
  return buildPerSatellite(draftContext, ({ beams }) => [
    createTableBlock(
      createTable(columns, beams),
      deg > 0 && messages.lowestHasPointing({ deg }),
      messages.moreInWorkbook(),
    ),
  ]);
}

/**
 * Builds a table with all `columns` and the rows of every plan. In a fleet, the first column is the satellite number.
 */
function createFullTable<Row>(
  plans: readonly Plan[],
  columns: readonly Column<Row>[],
  getRows: (plan: Plan) => readonly Row[],
): Table {
  type SatelliteRow = readonly [satellite: number, row: Row];
  const allColumns = columns.map((column) => ({ ...column, only: undefined }));
  return createTable<SatelliteRow>(
    [
      {
        key: "satellite",
        label: labels.satellite(),
        value: ([satellite]) => (plans.length > 1 ? satellite : null),
      },
      ...liftColumns(allColumns, ([, row]: SatelliteRow) => row),
    ],
    plans.flatMap((plan, i) => getRows(plan).map((row): SatelliteRow => [i + 1, row])),
  );
}

export function buildWorkbookLists({ plans, screenings, states }: DraftContext): Report["lists"] {
  return [
    { title: messages.beamList(), table: createFullTable(plans, BEAM_COLUMNS, ({ beams }) => beams) },
    {
      title: messages.stateList(),
      table: createFullTable(plans, STATE_COLUMNS, (plan) => states[plans.indexOf(plan)]),
    },
    {
      title: messages.carriers(),
      table: createFullTable(plans, SPECTRUM_COLUMNS, (plan) =>
        plan.scenario.operator.beams ? [] : spectrumPlan(plan),
      ),
    },
    {
      title: messages.siteList(),
      table: createFullTable(
        plans,
        createSiteColumns(plans.flatMap(({ sites = [] }) => sites)),
        ({ sites = [] }) => sites,
      ),
    },
    {
      title: coordinationReportMessages.spillOver(),
      table: createFullTable(
        plans,
        SPILL_OVER_COLUMNS,
        (plan) => screenings[plans.indexOf(plan)]?.countries ?? [],
      ),
    },
  ].filter(({ table }) => table.rows.length > 0);
}
