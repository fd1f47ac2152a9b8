import { useMemo, useRef } from "preact/hooks";
import * as z from "zod";
import type { Beam, Plan } from "../../engine/api/model.js";
import {
  BEAM_COLUMNS,
  buildServicePart,
  COUNTRY_COLUMNS,
  type Column,
  createFileTable,
  createSiteColumns,
  createTable,
  listAssumptions,
  PLAN_PART_BUILDERS,
  pickColumns,
  REGION_COLUMNS,
  SITE_COLUMNS,
  STATE_COLUMNS,
  STATE_SERVICE_COLUMNS,
  withOwnColumns,
} from "../../engine/api/report.js";
import { stateMessages } from "../../engine/api/text.js";
import { useJob } from "../../engine/job.js";
import { saveTable } from "../../files/downloads.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { fitMapToRings } from "../../map/camera.js";
import { fieldTasks, mountedMaps } from "../../map/context.js";
import { isWebGlUnavailable } from "../../map/map-view.js";
import { probeLocation, projection } from "../../state/display.js";
import { createUrlSignal } from "../../state/url-signal.js";
import { Spectrum } from "../../studies/spectrum.js";
import { Button } from "../../ui/button.js";
import { DataTable } from "../../ui/data-table.js";
import { DocumentView } from "../../ui/document-view.js";
import { JobStatus } from "../../ui/status.js";
import { selectBeam } from "./selection.js";

/**
 * Renders the beam counts per state. They are computed only while mounted, and results for an earlier plan are never
 * displayed.
 */
function StateTable({ plan, label }: { plan: Plan; label: string }) {
  const job = useJob(
    async (runOptions) => ({ plan, rows: await fieldTasks.computeStateRows(plan.scenario, runOptions) }),
    [plan],
  );
  const rows = job.result.value?.plan === plan ? job.result.value.rows : undefined;
  const table = useMemo(() => rows && createTable(STATE_COLUMNS, rows), [rows]);
  return (
    <>
      <div class="table-note">
        <details class="note">
          <summary>{localizeMessage(stateMessages.source())}</summary>
          {localizeMessage(stateMessages.ownershipNote())}
        </details>
        {rows && (
          <Button
            icon="download"
            label="CSV"
            onClick={() => saveTable("states.csv", createFileTable(STATE_COLUMNS, rows))}
          />
        )}
      </div>
      <JobStatus job={job} canStop={false} />
      {table && <DataTable label={label} table={table} />}
    </>
  );
}

function withLeadingColumns<Row>(columns: readonly Column<Row>[], leadingKeys: string[]): Column<Row>[] {
  return [...pickColumns(columns, leadingKeys), ...columns.filter(({ key }) => !leadingKeys.includes(key))];
}

const DISPLAYED_SITE_COLUMNS = withLeadingColumns(SITE_COLUMNS, [
  "name",
  "passes",
  "reason",
  "availability_percent",
  "kit",
  "remedy_kit",
]);

/** Returns builders for a plan table: one for display, with `leadingKeys` first, and one for export with all values. */
function createTableBuilders<Row>(
  columns: readonly Column<Row>[],
  getRows: (plan: Plan) => readonly Row[],
  leadingKeys: string[],
) {
  const displayColumns = withLeadingColumns(columns, leadingKeys);
  return {
    shown: (plan: Plan) => createTable(displayColumns, getRows(plan)),
    saved: (plan: Plan) => createFileTable(columns, getRows(plan)),
  };
}

const TABLES = {
  regions: createTableBuilders(REGION_COLUMNS, (plan) => plan.summary.regions, [
    "region",
    "beams",
    "beams_touching",
    "beams_by_area",
    "area_km2",
    "visible_percent",
  ]),
  countries: createTableBuilders(COUNTRY_COLUMNS, (plan) => plan.summary.countries, ["country"]),
  sites: {
    shown: ({ sites = [] }: Plan) => createTable(withOwnColumns(DISPLAYED_SITE_COLUMNS, sites), sites),
    saved: ({ sites = [] }: Plan) => createFileTable(createSiteColumns(sites), sites),
  },
  service: createTableBuilders(STATE_SERVICE_COLUMNS, (plan) => plan.summary.service?.states ?? [], [
    "state",
  ]),
  beams: createTableBuilders(BEAM_COLUMNS, (plan) => plan.beams, [
    "beam",
    "name",
    "country",
    "reuse_color",
    "center_lat",
  ]),
};

/** Renders the totals of `plan`, as the CLI prints them. */
function Totals({ plan }: { plan: Plan }) {
  const parts = [buildServicePart, ...PLAN_PART_BUILDERS]
    .map((part) => part(plan))
    .filter((part) => part.length > 0);
  return (
    <div class="totals">
      {parts.map((part, index) => (
        <DocumentView key={index} document={part} isExpanded />
      ))}
      <p class="note">{listAssumptions(plan.scenario).map(localizeMessage).join(" ")}</p>
    </div>
  );
}

const t = createTranslator("plan.tables", {
  tables: ["Tables", "Tablas", "Tabelas"],
  totals: ["Totals", "Totales", "Totais"],
  regions: ["Regions", "Regiones", "Regiões"],
  countries: ["Countries", "Países", "Países"],
  states: ["States", "Estados", "Estados"],
  sites: ["Sites", "Sitios", "Locais"],
  spectrum: ["Spectrum", "Espectro", "Espectro"],
  service: ["Service", "Servicio", "Serviço"],
  beams: ["Beams", "Haces", "Feixes"],
});

type Tab = "totals" | "states" | "spectrum" | keyof typeof TABLES;
const selectedTab = createUrlSignal<Tab | "closed" | undefined>(
  "table",
  z.custom<Tab>(
    (name) => ["totals", "states", "spectrum"].includes(String(name)) || Object.hasOwn(TABLES, String(name)),
  ),
  undefined,
);

/** Returns the index of the row for `beam` in the table `name`, or -1 if there is none. */
function findRowIndex(name: keyof typeof TABLES, { summary }: Plan, beam: Beam): number {
  if (name === "sites" || name === "service") return -1;
  if (name === "regions") return summary.regions.findIndex((region) => region.name === beam.region);
  return name === "countries"
    ? summary.countries.findIndex(({ iso }) => iso === beam.country)
    : beam.beam - 1;
}

function PlanTable({ name, plan, selected }: { name: keyof typeof TABLES; plan: Plan; selected?: Beam }) {
  const table = useMemo(() => TABLES[name].shown(plan), [name, plan]);
  const onSelect = (row: number) => {
    if (name === "beams") return selectBeam(plan.beams[row]);
    if (name === "service") return;
    if (name === "sites") {
      const { name: siteName, lat, lon } = (plan.sites ?? [])[row];
      const userSite = plan.scenario.demand.sites?.find((site) => site.lat === lat && site.lon === lon);
      probeLocation.value = userSite ?? { name: siteName ?? undefined, lat, lon };
      return;
    }
    const outlines = plan.beams
      .filter((beam) => findRowIndex(name, plan, beam) === row)
      .map(({ outline }) => outline);
    const frame = projection.value === "satellite" ? plan.summary.slotDeg : null;
    for (const map of mountedMaps.keys()) fitMapToRings({ map, frame }, outlines);
  };
  return (
    <DataTable
      label={t(name)}
      table={table}
      selected={selected && findRowIndex(name, plan, selected)}
      onSelect={onSelect}
    />
  );
}

/**
 * Renders the table drawer under the map. Clicking a row selects its beam or fits the map to its cells, and the
 * `selected` beam's row is highlighted.
 */
export function Tables({ plan, selected }: { plan: Plan; selected?: Beam }) {
  const tabs: Tab[] = ["totals", "regions", "countries", "states", "beams"];
  if (plan.summary.allocation || plan.beams.some((beam) => beam.channels ?? beam.timeSlots))
    tabs.push("spectrum");
  if (plan.sites) tabs.push("sites", "service");
  const openTab =
    tabs.find((tab) => tab === selectedTab.value) ??
    (isWebGlUnavailable.value && !selectedTab.value ? "regions" : "closed");
  const drawer = useRef<HTMLElement>(null);
  const toggleTab = (tab: Tab) => {
    selectedTab.value = tab === openTab ? "closed" : tab;
    // The map keeps its minimum height, so the table can open below the window.
    requestAnimationFrame(() => drawer.current?.scrollIntoView({ block: "nearest" }));
  };
  return (
    <section ref={drawer} class="drawer" aria-label={t("tables")}>
      <div class="tabs">
        {tabs.map((tab) => (
          <button type="button" key={tab} aria-expanded={tab === openTab} onClick={() => toggleTab(tab)}>
            {t(tab)}
          </button>
        ))}
        {openTab !== "closed" && openTab !== "totals" && openTab !== "states" && openTab !== "spectrum" && (
          <Button
            icon="download"
            label="CSV"
            onClick={() => saveTable(`${openTab}.csv`, TABLES[openTab].saved(plan))}
          />
        )}
      </div>
      {openTab === "totals" ? (
        <Totals plan={plan} />
      ) : openTab === "spectrum" ? (
        <Spectrum plan={plan} />
      ) : openTab === "states" ? (
        <StateTable plan={plan} label={t("states")} />
      ) : (
        openTab !== "closed" && <PlanTable key={openTab} name={openTab} plan={plan} selected={selected} />
      )}
    </section>
  );
}
