import { useEffect, useMemo, useState } from "preact/hooks";
import { type FeederLink, maxBy, type Plan } from "../../engine/api/model.js";
import {
  createTable,
  describeGatewayNetwork,
  GATEWAY_COLUMNS,
  GATEWAY_FORMATS,
  getGatewayNotes,
  pickColumns,
} from "../../engine/api/report.js";
import { joinSentences } from "../../engine/api/text.js";
import { createWorkerProxy } from "../../engine/worker-queue.js";
import { formatNumber, formatPlainNumber } from "../../i18n/format.js";
import { createTranslator, formatContext, localizeMessage } from "../../i18n/format-context.js";
import { Attribution, ServiceArea } from "../../map/base-map.js";
import { Camera, getCellOutlines } from "../../map/camera.js";
import { Cells } from "../../map/cells.js";
import { MapView } from "../../map/map-view.js";
import { useShading } from "../../map/shading.js";
import { plan, planJob, scenario } from "../../state/scenario.js";
import { ResultTable } from "../../studies/result-table.js";
import { Headlines } from "../../ui/metrics.js";
import { JobProgress } from "../../ui/status.js";
import { areCellsVisible, gatewayJob } from "./panel.js";
import { GatewaySites } from "./sites.js";
import "../../studies/studies.css";
import type * as Tasks from "./tasks.js";

/** Renders the cells of `plan` without a fill, as a background for the sites. */
export function CellOutlines({ plan }: { plan: Plan }) {
  const plans = useMemo(() => [plan], [plan]);
  return <Cells plan={plan} shading={useShading(plans, "none")} />;
}

/**
 * The result columns come first, so that they are visible on a phone. Coordinates are omitted, because the map shows
 * them.
 */
const LEADING_COLUMN_KEYS = [
  "name",
  "availability_percent",
  "ci_total_db",
  "meets_target",
  "ci_db",
  "ci_cross_db",
];
const TABLE_COLUMNS = [
  ...pickColumns(GATEWAY_COLUMNS, LEADING_COLUMN_KEYS),
  ...GATEWAY_COLUMNS.filter(({ key }) => ![...LEADING_COLUMN_KEYS, "lat", "lon"].includes(key)),
];

interface GatewayTableProps {
  readonly link: FeederLink;
  readonly selected: number | undefined;
  readonly onSelect: (index: number) => void;
}

export function GatewayTable({ link, ...selection }: GatewayTableProps) {
  return (
    <ResultTable
      {...selection}
      label={t("siteTable")}
      table={useMemo(() => createTable(TABLE_COLUMNS, link.gateways), [link])}
      notes={getGatewayNotes(link)}
      files={{
        names: ["gateways.geojson", "gateways.csv", "gateways.xlsx", "gateways.svg"],
        write: (name) => GATEWAY_FORMATS.write(link, name, formatContext),
      }}
    />
  );
}

export { Panel } from "./panel.js";

const t = createTranslator("gateways", {
  siteTable: ["Gateway sites", "Sitios de los gateways", "Locais dos gateways"],
  map: ["Map of the gateways", "Mapa de los gateways", "Mapa dos gateways"],
  needs: ["the plan needs {count}", "el plan necesita {count}", "o plano precisa de {count}"],
  availability: ["Lowest availability", "Menor disponibilidad", "Menor disponibilidade"],
  lowest: ["Lowest total C/I", "Menor C/I total", "Menor C/I total"],
  meet: ["Meet the {db} dB target", "Cumplen los {db} dB", "Cumprem os {db} dB"],
  of: ["of {count}", "de {count}", "de {count}"],
  reflector: ["Feeder reflector", "Reflector de conexión", "Refletor de alimentação"],
  beams: ["{deg}° beams at {ghz} GHz", "haces de {deg}° a {ghz} GHz", "feixes de {deg}° a {ghz} GHz"],
});

const tasks = createWorkerProxy<typeof Tasks>("views/gateways");

function GatewayHeadlines({ link }: { link: FeederLink }) {
  const { gateways, targetDb, diameterM, beamwidthDeg, frequencyGhz } = link;
  const count = formatNumber(gateways.length);
  const worstGateway = maxBy(gateways, ({ ciTotalDb }) => -ciTotalDb);
  const minAvailabilityGateway = maxBy(gateways, ({ availabilityPercent }) => -(availabilityPercent ?? 0));
  const requiredCount = planJob.isStale.value ? undefined : plan.value?.summary.capacity.gatewaysNeeded;
  return (
    <Headlines
      items={[
        {
          name: "Gateways",
          value: count,
          note: requiredCount === undefined ? undefined : t("needs", { count: formatNumber(requiredCount) }),
        },
        ...(minAvailabilityGateway.availabilityPercent === null
          ? []
          : [
              {
                name: t("availability"),
                value: formatNumber(Math.floor(100 * minAvailabilityGateway.availabilityPercent) / 100, 2),
                unit: "%",
                note: minAvailabilityGateway.name,
              },
            ]),
        {
          name: t("lowest"),
          value: formatNumber(worstGateway.ciTotalDb, 1),
          unit: "dB",
          note: worstGateway.name,
        },
        {
          name: t("meet", { db: formatPlainNumber(targetDb) }),
          value: formatNumber(gateways.filter(({ meetsTarget }) => meetsTarget).length),
          unit: t("of", { count }),
        },
        {
          name: t("reflector"),
          value: formatNumber(diameterM, 2),
          unit: "m",
          note: t("beams", { deg: formatPlainNumber(beamwidthDeg), ghz: formatPlainNumber(frequencyGhz) }),
        },
      ]}
    />
  );
}

export const shownWork = () => gatewayJob;

export function Main() {
  const [requestedScenario, link, currentPlan] = [scenario.value, gatewayJob.result.value, plan.value];
  const [selected, setSelected] = useState<number>();
  useEffect(
    () =>
      gatewayJob.start(async (runOptions) => ({
        ...(await tasks.computeFeederLink(requestedScenario, runOptions)),
        regions: requestedScenario.regions,
      })),
    [requestedScenario],
  );
  useEffect(() => setSelected(undefined), [link]);
  const shortage = link?.warningCodes.find(({ code }) => code.startsWith("gatewayCount."));
  return (
    <>
      {link && <GatewayHeadlines link={link} />}
      {shortage && <p class="verdict">{localizeMessage(shortage)}</p>}
      {link?.network && (
        <p class="verdict">{localizeMessage(joinSentences(...describeGatewayNetwork(link.network)))}</p>
      )}
      <div class="map-container">
        <MapView label={t("map")} slotDeg={link?.slotDeg}>
          {currentPlan && areCellsVisible.value && !planJob.error.value && (
            <CellOutlines plan={currentPlan} />
          )}
          <ServiceArea regions={(link ?? requestedScenario).regions} />
          {link ? (
            <GatewaySites link={link} selected={selected} onSelect={setSelected} />
          ) : (
            currentPlan && (
              <Camera rings={getCellOutlines(currentPlan)} resetKey={currentPlan.scenario.regions} />
            )
          )}
          <Attribution />
        </MapView>
        <div class="map-overlay">
          <JobProgress job={gatewayJob} />
        </div>
      </div>
      {link && <GatewayTable link={link} selected={selected} onSelect={setSelected} />}
    </>
  );
}
