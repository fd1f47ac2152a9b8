import { useMemo } from "preact/hooks";
import * as z from "zod";
import type { Sweep } from "../../engine/api/model.js";
import { createSweepLabels, createSweepPanels, selectAxisKey } from "../../engine/api/report.js";
import { sweepMessages } from "../../engine/api/text.js";
import { useJob } from "../../engine/job.js";
import { createTranslator, formatContext, localizeMessage } from "../../i18n/format-context.js";
import { locale } from "../../i18n/language.js";
import { createUrlSignal } from "../../state/url-signal.js";
import { SaveFigureButtons, Tile } from "../../studies/chart-tile.js";
import { Chart } from "../../ui/chart.js";
import { Select } from "../../ui/choices.js";
import { Swatches } from "../../ui/legend.js";
import { formatKeyTitle, formatSweepSettings } from "./key-labels.js";
import { openRow } from "./state.js";

const t = createTranslator("sweep.charts", {
  axis: ["Along the x axis", "En el eje x", "No eixo x"],
});

const CHART_HEIGHT = 180;
const selectedAxisKey = createUrlSignal("sweep.axis", z.string(), "");

function onClick({ target }: MouseEvent): void {
  const row = (target as Element).closest("[data-row]")?.getAttribute("data-row");
  if (row) void openRow(Number(row));
}

export function Charts({ sweep }: { sweep: Sweep }) {
  const plot = useJob(() => import("@observablehq/plot"), []).result.value;
  const { keys } = sweep;
  const xKey = keys.find((key) => key === selectedAxisKey.value) ?? selectAxisKey(sweep);
  const chartData = useMemo(
    () =>
      plot &&
      createSweepPanels(
        plot,
        sweep,
        xKey,
        createSweepLabels(sweep, formatKeyTitle(xKey), formatContext, formatSweepSettings),
      ),
    [plot, sweep, xKey, locale.value],
  );
  if (!chartData) return null;
  const { legend, panels } = chartData;
  const legends = [legend, [{ label: localizeMessage(sweepMessages.marks()), color: "none" }]];
  return (
    <>
      <div class="toolbar sweep-key">
        <Swatches
          swatches={legend.map(({ label, color, dash }) => ({
            label,
            color,
            shape: dash ? "dashed" : "line",
          }))}
        />
        <span class="marks">{localizeMessage(sweepMessages.marks())}</span>
        {keys.length > 1 && (
          <Select
            label={t("axis")}
            options={keys.map((key) => [key, formatKeyTitle(key)])}
            value={xKey}
            onChange={(key) => {
              selectedAxisKey.value = key;
            }}
          />
        )}
        <div class="row">
          <SaveFigureButtons
            name="sweep"
            columns={3}
            panels={() => panels.map((panel, i) => ({ ...panel, legend: legends[i] }))}
          />
        </div>
      </div>
      {/* biome-ignore lint/a11y: the table's rows open the same plans from the keyboard */}
      <div class="tiles sweep-charts" onClick={onClick}>
        {panels.map(({ title, options }) => (
          <Tile key={title} title={title}>
            <Chart
              label={title}
              inputs={[options]}
              options={(_, width) => ({ ...options, width, height: CHART_HEIGHT })}
            />
          </Tile>
        ))}
      </div>
    </>
  );
}
