import { useMemo } from "preact/hooks";
import type { Fleet } from "../../engine/api/model.js";
import { createTable, getFleetNote, listAssumptions, SATELLITE_COLUMNS } from "../../engine/api/report.js";
import { createWorkerProxy } from "../../engine/worker-queue.js";
import { createTranslator } from "../../i18n/format-context.js";
import { ResultTable } from "../../studies/result-table.js";
import type * as Tasks from "./tasks.js";

const t = createTranslator("fleet.table", {
  satellites: ["Satellites", "Satélites", "Satélites"],
});

const tasks = createWorkerProxy<typeof Tasks>("views/fleet");

interface Props {
  readonly fleet: Fleet;
  readonly selected: number | undefined;
  readonly onSelect: (index: number) => void;
}

export function SatelliteTable({ fleet, ...selection }: Props) {
  return (
    <ResultTable
      {...selection}
      label={t("satellites")}
      table={useMemo(() => createTable(SATELLITE_COLUMNS, fleet.summary.satellites), [fleet])}
      notes={[getFleetNote(fleet), ...listAssumptions(fleet.scenario)]}
      files={{
        names: ["fleet.geojson", "fleet.csv", "fleet.xlsx", "fleet.svg"],
        write: (name) => tasks.writeFleetFile({ fleet, name }),
      }}
    />
  );
}
