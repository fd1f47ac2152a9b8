import { type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import { reportMessages } from "../../i18n/catalogs/results/report.js";
import { renderAntennaChart } from "../charts/antenna-charts.js";
import { renderOffAxisChart } from "../charts/off-axis-chart.js";
import type { Report } from "../document.js";
import { type Block, createFigureBlock } from "../document.js";
import { createReportFormatContext } from "../render/report-format-context.js";
import type { DraftBlock } from "./draft-context.js";

const CLIP_ID_PATTERN = /plot-clip-\d+/g;

/** Renumbers the clip path IDs in `svg`. Plot uses a global counter, so repeated reports would otherwise differ. */
function withStableIds(svg: string, prefix: string): string {
  const ids = [...new Set(svg.match(CLIP_ID_PATTERN))];
  return svg.replace(CLIP_ID_PATTERN, (id) => `${prefix}-clip-${ids.indexOf(id)}`);
}

/** Renders the chart blocks of `draft` to SVG. In a browser, this runs on the main thread. */
export async function renderCharts(draft: Report<DraftBlock>, runOptions: RunOptions = {}): Promise<Report> {
  const formatContext = createReportFormatContext(draft.locale);
  async function renderBlock(block: DraftBlock, id: string): Promise<Block> {
    if (block.kind !== "chart") return block;
    const svg =
      "antenna" in block
        ? renderAntennaChart(block.antenna, formatContext)
        : renderOffAxisChart(block.offAxis, formatContext);
    return createFigureBlock(withStableIds(await svg, id), block.caption);
  }
  const sections: Report["sections"][number][] = [];
  for (const section of draft.sections) {
    const body: Block[] = [];
    for (const [i, block] of section.body.entries()) {
      if (block.kind === "chart")
        await reportProgressAndYield(
          runOptions,
          reportMessages.drawingCharts(),
          sections.length / draft.sections.length,
        );
      body.push(await renderBlock(block, `${section.key}-${i}`));
    }
    sections.push({ ...section, body });
  }
  return { ...draft, sections };
}
