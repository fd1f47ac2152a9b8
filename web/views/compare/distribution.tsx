import * as z from "zod";
import { getComparisonCases, type ModeledPlan } from "../../engine/api/model.js";
import { getReuseColor } from "../../engine/api/report.js";
import { formatPlainNumber } from "../../i18n/format.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { createUrlSignal } from "../../state/url-signal.js";
import { Chart } from "../../ui/chart.js";
import { Segmented } from "../../ui/choices.js";
import { Swatches } from "../../ui/legend.js";

const t = createTranslator("compare.distribution", {
  title: [
    "Share of the served area at or above a C/I",
    "Parte del área servida que alcanza una C/I",
    "Parcela da área atendida que atinge uma C/I",
  ],
  ciDb: ["Co-polar", "Copolar", "Copolar"],
  ciTotalDb: ["Total", "Total", "Total"],
  target: ["target", "objetivo", "meta"],
});

const CI_KINDS = ["ciDb", "ciTotalDb"] as const;
/** Above this percentile, C/I diverges in the pattern's nulls and would compress the rest of the chart. */
const MAX_PERCENTILE = 98;
const selectedKind = createUrlSignal("compare.ci", z.enum(CI_KINDS), "ciTotalDb");
/** Skips blue and orange, which on the maps mean above and below the target. */
const getSeriesColor = (index: number) => getReuseColor(index + 3);

export function Distribution({ plans }: { plans: readonly ModeledPlan[] }) {
  const kind = selectedKind.value;
  const targetsDb = kind === "ciTotalDb" ? [plans[0].scenario.interference.targetDb] : [];
  return (
    <figure class="distribution">
      <figcaption class="row">
        <strong>{t("title")}</strong>
        <Swatches
          swatches={getComparisonCases(plans).map(({ label }, i) => ({
            color: getSeriesColor(i),
            label: localizeMessage(label),
            shape: "line",
          }))}
        />
        <Segmented
          label={t("title")}
          options={CI_KINDS.map((name) => [name, t(name)])}
          value={kind}
          onChange={(next) => {
            selectedKind.value = next;
          }}
        />
      </figcaption>
      <Chart
        label={t("title")}
        inputs={[plans, kind]}
        options={(Plot) => ({
          height: 140,
          marginTop: 8,
          marginLeft: 44,
          x: { label: "C/I (dB)", labelArrow: false, nice: true, tickFormat: (db) => formatPlainNumber(db) },
          y: {
            label: null,
            domain: [0, 100],
            ticks: [0, 50, 100],
            grid: true,
            tickFormat: (percent) => `${percent} %`,
          },
          marks: [
            Plot.ruleX(targetsDb, { strokeDasharray: "3 3" }),
            Plot.textX(targetsDb, {
              text: () => t("target"),
              frameAnchor: "bottom",
              textAnchor: "end",
              dx: -4,
              dy: -4,
            }),
            plans.map(({ percentiles }, i) =>
              Plot.line(
                percentiles[kind]
                  .slice(0, MAX_PERCENTILE + 1)
                  .map((db, percentile) => [db, 100 - percentile]),
                { stroke: getSeriesColor(i), strokeWidth: 2 },
              ),
            ),
          ],
        })}
      />
    </figure>
  );
}
