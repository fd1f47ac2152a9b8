import {
  type Comparison,
  getComparisonCases,
  type ModeledPlan,
  type Summary,
} from "../../engine/api/model.js";
import { createRateFormat, formatPercent, formatQuantity } from "../../i18n/format.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";

const t = createTranslator("compare.schemeCard", {
  best: ["Best", "El mejor", "O melhor"],
  misses: ["Off target", "No cumple", "Não cumpre"],
  missesAtEdges: [
    "at the edges of {count:0} of {all:0} cells",
    "en los bordes de {count:0} de {all:0} celdas",
    "nas bordas de {count:0} de {all:0} células",
  ],
  missesInCells: [
    "in {count:0} of {all:0} cells",
    "en {count:0} de {all:0} celdas",
    "em {count:0} de {all:0} células",
  ],
  onTarget: ["Area on target", "Área que cumple", "Área na meta"],
  worst: ["Lowest total C/I", "C/I total mínima", "Menor C/I total"],
  band: ["Band per beam", "Banda por haz", "Banda por feixe"],
  capacity: ["Capacity", "Capacidad", "Capacidade"],
});

interface Metric {
  readonly key: "onTarget" | "worst" | "band" | "capacity";
  readonly text: string;
  /** The length of the metric's bar, from 0 to 1. */
  readonly fraction: number;
}

/** Returns the metrics of `plans[index]`. Each bar is relative to the maximum over `plans`, or to the served area. */
function listMetrics(plans: readonly ModeledPlan[], index: number): Metric[] {
  const { summary } = plans[index];
  const findMax = (getValue: (summary: Summary<never>) => number | null) =>
    Math.max(...plans.map((plan) => getValue(plan.summary) ?? 0));
  const computeFraction = (getValue: (summary: Summary<never>) => number | null) =>
    findMax(getValue) > 0 ? Math.max(0, getValue(summary) ?? 0) / findMax(getValue) : 0;
  const maxGbps = findMax(({ capacity }) => capacity.totalGbps);
  const { unit, formatRate } = createRateFormat(maxGbps);
  const targetFraction = summary.meetsTargetPointingFraction;
  return [
    { key: "onTarget", text: formatPercent(targetFraction), fraction: targetFraction },
    {
      key: "worst",
      text: formatQuantity(summary.ciTotal.worstDb, "dB", 1),
      fraction: computeFraction(({ ciTotal }) => ciTotal.worstDb),
    },
    {
      key: "band",
      text: formatQuantity(summary.capacity.beamBandwidthMhz, "MHz", 0),
      fraction: computeFraction(({ capacity }) => capacity.beamBandwidthMhz),
    },
    {
      key: "capacity",
      text: `${formatRate(summary.capacity.totalGbps)}\u00a0${unit}`,
      fraction: computeFraction(({ capacity }) => capacity.totalGbps),
    },
  ];
}

/** Returns the label of the case at `index`, and its badges. The best case can also miss the target. */
function describeCase({ plans, verdict }: Comparison, index: number) {
  const { name, label } = getComparisonCases(plans)[index];
  const badges: ("best" | "misses")[] = name === verdict.best ? ["best"] : [];
  if (plans[index].summary.meetsTargetPointingFraction < verdict.neededFraction) badges.push("misses");
  return { label: localizeMessage(label), badges };
}

/** Formats where `plan` misses the C/I target: at the edges, if the center of every cell meets it. */
function formatMissedCells({ beams, scenario }: ModeledPlan): string {
  const count = beams.filter(({ meetsTarget }) => !meetsTarget).length;
  const isAtEdges = beams.every(({ ciTotalCenterDb }) => ciTotalCenterDb >= scenario.interference.targetDb);
  return t(isAtEdges ? "missesAtEdges" : "missesInCells", { count, all: beams.length });
}

/** Formats the card of the case at `index` as text lines for an exported image. */
export function formatCardLines(comparison: Comparison, index: number): string[] {
  const { label, badges } = describeCase(comparison, index);
  return [
    [label, ...badges.map((badge) => t(badge))].join(" · "),
    ...listMetrics(comparison.plans, index).map(({ key, text }) => `${t(key)}: ${text}`),
  ];
}

/** Renders the metrics of the case at `index` as bars, on scales shared by all cases. */
export function SchemeCard({ comparison, index }: { comparison: Comparison; index: number }) {
  const { label, badges } = describeCase(comparison, index);
  return (
    <section class="scheme-card" aria-label={label}>
      <header>
        <h2>
          {label}
          {badges.map((badge) => (
            <span key={badge} class={`badge ${badge}`}>
              {t(badge)}
            </span>
          ))}
        </h2>
        {badges.includes("misses") && <p class="note">{formatMissedCells(comparison.plans[index])}</p>}
      </header>
      <dl>
        {listMetrics(comparison.plans, index).map(({ key, text, fraction }) => (
          <div key={key} data-metric={key} style={{ "--share": fraction }}>
            <dt>{t(key)}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
