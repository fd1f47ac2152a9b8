import { round } from "../../base/numbers.js";
import { toDb } from "../../base/units.js";
import { allocationReportMessages as messages } from "../../i18n/catalogs/results/allocation-report.js";
import { ENGLISH_FORMAT_CONTEXT, type FormatContext, formatMessage } from "../../i18n/format-message.js";
import type { Text } from "../../i18n/message.js";
import { computeBandEdgesGhz } from "../../link/downlink.js";
import { type SpectrumUse, spectrumPlan } from "../../plan/spectrum-plan.js";
import type { Plan } from "../../plan/types.js";
import { getPlanHeadline } from "../documents/plan-description.js";
import { fitSequentialScale } from "./color-scale.js";
import type { FigureContext } from "./svg.js";
import { createSvgDocument, escapeMarkup, estimateTextWidth } from "./svg.js";

const [WIDTH, LEFT, RIGHT, TOP] = [960, 70, 20, 58];
const [PANEL_HEIGHT, PANEL_GAP] = [176, 22];
const [MET_COLOR, UNMET_COLOR] = ["#0072b2", "#e69f00"];

/** A color encoding: the fill of each spectrum interval, and the legend's title and entries. */
interface ColorLegend {
  getFill(use: SpectrumUse): string;
  readonly title: Text;
  readonly entries: readonly (readonly [color: string, label: Text])[];
}

function createDensityLegend(uses: readonly SpectrumUse[], formatContext: FormatContext): ColorLegend {
  const computeDensityDb = ({ powerW, startGhz, endGhz }: SpectrumUse) =>
    toDb(powerW / (1000 * (endGhz - startGhz)));
  const { edges, colors } = fitSequentialScale([uses.map(computeDensityDb)], 1);
  const formatClassLabel = (i: number) =>
    i === 0 ? `< ${formatContext.number(edges[0], 0)}` : `≥ ${formatContext.number(edges[i - 1], 0)}`;
  return {
    getFill: (use) => colors[edges.filter((edge) => edge <= computeDensityDb(use)).length],
    title: messages.density(),
    entries: colors.map((color, i) => [color, formatClassLabel(i)]),
  };
}

/** Colors beams by unmet demand, because all illuminated beams of a hopping schedule have equal power. */
function createDemandLegend({ beams }: Plan): ColorLegend {
  return {
    getFill: ({ beam }) =>
      beams[beam - 1].demandGbps > beams[beam - 1].capacityGbps ? UNMET_COLOR : MET_COLOR,
    title: "",
    entries: [
      [MET_COLOR, messages.met()],
      [UNMET_COLOR, messages.wantsMore()],
    ],
  };
}

/** Returns about ten round tick values from 1 to `count`. */
function computeBeamTicks(count: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(count / 10)));
  const step = ([1, 2, 5].find((factor) => factor * power * 12 >= count) ?? 10) * power;
  return [...new Set([1, ...Array.from({ length: Math.floor(count / step) }, (_, i) => (i + 1) * step)])];
}

/** Renders the frequency plan or hopping schedule, with one column per beam and one panel per polarization in use. */
export function renderSpectrumChart(
  plan: Plan,
  formatContext: FigureContext = ENGLISH_FORMAT_CONTEXT,
): string {
  const { beams, scenario } = plan;
  const uses = spectrumPlan(plan);
  const isHopping = beams.some(({ timeSlots }) => timeSlots);
  const colorLegend = isHopping ? createDemandLegend(plan) : createDensityLegend(uses, formatContext);
  const polarizations = (["RHCP", "LHCP"] as const).filter((panelPolarization) =>
    uses.some(({ polarization }) => polarization === panelPolarization),
  );
  const [low, high] = isHopping ? [0, 1] : computeBandEdgesGhz(scenario.antenna.frequencyGhz, scenario.link);
  const columnWidth = (WIDTH - LEFT - RIGHT) / beams.length;
  const renderText = (x: number, y: number, content: Text, style = "") =>
    `<text x="${round(x, 1)}" y="${round(y, 1)}" ${style}>${escapeMarkup(formatMessage(content, formatContext))}</text>`;

  const panels = polarizations.map((panelPolarization, panelIndex) => {
    const top = TOP + panelIndex * (PANEL_HEIGHT + PANEL_GAP);
    const toY = (value: number) => top + (PANEL_HEIGHT * (high - value)) / (high - low);
    const paths = new Map<string, string>();
    for (const use of uses.filter(({ polarization }) => polarization === panelPolarization)) {
      const [from, to] = isHopping ? [use.frameStart, use.frameEnd] : [use.startGhz, use.endGhz];
      const barWidth = round(columnWidth > 6 ? columnWidth - 1 : columnWidth, 3);
      const box = `M${round(LEFT + (use.beam - 1) * columnWidth, 2)} ${round(toY(to), 2)}h${barWidth}v${round(toY(from) - toY(to), 2)}h-${barWidth}z`;
      paths.set(colorLegend.getFill(use), (paths.get(colorLegend.getFill(use)) ?? "") + box);
    }
    const slots = scenario.allocation.timeSlots;
    const ticks = [0, 0.25, 0.5, 0.75, 1].map((fraction) => {
      if (!isHopping)
        return [
          low + fraction * (high - low),
          formatContext.number(low + fraction * (high - low), high - low < 0.5 ? 3 : 2),
        ] as const;
      const slot = Math.max(1, Math.round(fraction * slots));
      return [(slot - 0.5) / slots, String(slot + (panelPolarization === "LHCP" ? slots : 0))] as const;
    });
    const unit = isHopping ? formatMessage(messages.timeSlot(), formatContext) : "GHz";
    return [
      `<rect x="${LEFT}" y="${top}" width="${WIDTH - LEFT - RIGHT}" height="${PANEL_HEIGHT}" fill="#f1f3f6"/>`,
      ...[...paths].map(([fill, path]) => `<path fill="${fill}" d="${path}"/>`),
      ...ticks.map(([value, label]) => renderText(LEFT - 6, toY(value) + 4, label, 'text-anchor="end"')),
      renderText(
        0,
        0,
        `${panelPolarization}, ${unit}`,
        `text-anchor="middle" transform="translate(16 ${top + PANEL_HEIGHT / 2}) rotate(-90)"`,
      ),
    ].join("");
  });

  const bottom = TOP + polarizations.length * (PANEL_HEIGHT + PANEL_GAP) - PANEL_GAP;
  const axis = computeBeamTicks(beams.length).map((beam) =>
    renderText(LEFT + (beam - 0.5) * columnWidth, bottom + 16, String(beam), 'text-anchor="middle"'),
  );
  let x =
    LEFT + estimateTextWidth(formatMessage(colorLegend.title, formatContext)) + (colorLegend.title ? 12 : 0);
  const legend = colorLegend.entries.map(([color, label]) => {
    const entry = `<rect x="${x}" y="${bottom + 48}" width="12" height="12" fill="${color}"/>${renderText(x + 16, bottom + 58, label)}`;
    x += 30 + estimateTextWidth(formatMessage(label, formatContext));
    return entry;
  });
  const title = isHopping ? messages.schedule() : messages.frequencyPlan();
  const heading =
    renderText(LEFT, 22, title, 'font-size="15" font-weight="bold"') +
    renderText(LEFT, 41, getPlanHeadline(plan));
  const croppedHeight = formatContext.caption === false ? TOP - 12 : 0;
  const body = [
    croppedHeight > 0 ? "" : heading,
    ...panels,
    ...axis,
    renderText((WIDTH + LEFT - RIGHT) / 2, bottom + 34, messages.beamAxis(), 'text-anchor="middle"'),
    renderText(LEFT, bottom + 58, colorLegend.title),
    ...legend,
  ];
  return createSvgDocument(
    formatMessage(title, formatContext),
    WIDTH,
    bottom + 72 - croppedHeight,
    `<g transform="translate(0 ${-croppedHeight})">${body.join("")}</g>`,
  );
}
