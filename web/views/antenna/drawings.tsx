import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { AntennaDescription, PlannedAntenna } from "../../engine/api/model.js";
import {
  createPatternPanel,
  createPatternTable,
  createPlannedAntennaPanels,
  createReflectorPanel,
  type Panel,
  TEXT_COLOR,
} from "../../engine/api/report.js";
import { useJob } from "../../engine/job.js";
import { createWorkerProxy } from "../../engine/worker-queue.js";
import { saveTable, startDownload } from "../../files/downloads.js";
import { formatContext } from "../../i18n/format-context.js";
import { locale } from "../../i18n/language.js";
import { scenario } from "../../state/scenario.js";
import { SaveFigureButtons, Tile } from "../../studies/chart-tile.js";
import { Button } from "../../ui/button.js";
import { Chart } from "../../ui/chart.js";
import { Swatches } from "../../ui/legend.js";
import type * as Tasks from "./tasks.js";

const MAX_HEIGHT = 440;
const tasks = createWorkerProxy<typeof Tasks>("views/antenna");

function Drawing({ name, panel, children }: { name: string; panel: Panel; children?: ComponentChildren }) {
  const { title, legend = [], options } = panel;
  const buttons = (
    <>
      <SaveFigureButtons name={name} panels={() => [panel]} />
      {children}
    </>
  );
  // A square panel is drawn to scale, so its aspect ratio must be preserved.
  const computeSize = (width: number) => {
    const height = Math.min(width, MAX_HEIGHT);
    return { width: options.width === options.height ? height : width, height };
  };
  return (
    <Tile title={title} buttons={buttons}>
      <Swatches
        swatches={legend.map(({ label, color, dash }) => ({
          label,
          color: color === TEXT_COLOR ? "inherit" : color,
          shape: dash ? "dashed" : "line",
        }))}
      />
      <Chart label={title} inputs={[panel]} options={(_, width) => ({ ...options, ...computeSize(width) })} />
    </Tile>
  );
}

/** Renders a button that saves `beam` as a GRASP grid, or the ideal pattern if `beam` is undefined. */
function SaveGridButton({ beam }: { beam?: number }) {
  const name = beam ? `beam-${beam}.grd` : "pattern.grd";
  const downloadGrid = () =>
    startDownload(name, (runOptions) => tasks.writeGridFile({ scenario: scenario.value, beam }, runOptions));
  return <Button icon="download" label="GRD" onClick={downloadGrid} />;
}

function usePlot() {
  return useJob(() => import("@observablehq/plot"), []).result.value;
}

/** Renders the reflector geometry and the pattern: Figures 1 and 2 of Cornejo 2018. */
export function ReflectorDrawings({ antenna }: { antenna: AntennaDescription }) {
  const plot = usePlot();
  const panels = useMemo(
    () =>
      plot && [
        createReflectorPanel(plot, antenna, formatContext),
        createPatternPanel(plot, antenna, formatContext),
      ],
    [plot, antenna, locale.value],
  );
  if (!panels) return null;
  return (
    <>
      <Drawing name="reflector" panel={panels[0]} />
      <Drawing name="pattern" panel={panels[1]}>
        <Button
          icon="download"
          label="CSV"
          onClick={() => saveTable("pattern.csv", createPatternTable(antenna))}
        />
        {!antenna.planned && <SaveGridButton />}
      </Drawing>
    </>
  );
}

/** Renders the plan's beams in (u, v), and their feed horns. */
export function PlannedDrawings({ planned }: { planned: PlannedAntenna }) {
  const plot = usePlot();
  const panels = useMemo(
    () => plot && createPlannedAntennaPanels(plot, planned, formatContext),
    [plot, planned, locale.value],
  );
  return (
    <>
      {panels?.map((panel, i) => {
        const beam = planned.beams.at(i)?.beam;
        const fallbackName = planned.cluster && i === panels.length - 1 ? "feed-cluster" : "cross-polar";
        return (
          <Drawing key={i} name={beam ? `beam-${beam}` : fallbackName} panel={panel}>
            {beam && <SaveGridButton beam={beam} />}
          </Drawing>
        );
      })}
    </>
  );
}
