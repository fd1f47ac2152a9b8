import {
  detectModel,
  getRealisticSettings,
  type Plan,
  realistic,
  withoutRealisticModel,
} from "../../engine/api/model.js";
import { describeLadderInRain, describeLadderStep } from "../../engine/api/report.js";
import { endToEndLinkMessages } from "../../engine/api/text.js";
import { createRateFormat, formatNumber } from "../../i18n/format.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { type PendingLayout, replaceScenario, scenario } from "../../state/scenario.js";
import { Chart } from "../../ui/chart.js";
import { Segmented } from "../../ui/choices.js";
import { Section } from "../../ui/containers.js";
import { Headlines } from "../../ui/metrics.js";

const t = createTranslator("plan.modelControls", {
  model: ["Model", "Modelo", "Modelo"],
  paper: ["Paper", "Artículo", "Artigo"],
  realistic: ["Realistic", "Realista", "Realista"],
  paperNote: [
    "Cornejo et al. 2018: ideal antenna, downlink only",
    "Cornejo et al. 2018: antena ideal, solo enlace descendente",
    "Cornejo et al. 2018: antena ideal, só enlace de descida",
  ],
  realisticNote: [
    "real antenna, weather, whole link",
    "antena real, clima y enlace completo",
    "antena real, clima e enlace completo",
  ],
  mixedNote: ["your own mix of the two", "su propia mezcla de ambos", "sua própria mistura dos dois"],
  beams: ["Beams", "Haces", "Feixes"],
  capacity: ["Capacity", "Capacidad", "Capacidade"],
  pending: ["computing", "calculando", "calculando"],
  unit: [
    "{unit} in clear sky, as each step is added.",
    "{unit} con cielo despejado, al sumar cada paso.",
    "{unit} em céu claro, ao somar cada passo.",
  ],
});

const MODEL_SELECTORS = { paper: withoutRealisticModel, realistic };

/** Renders a switch that sets or clears the keys of `--realistic` as one undo step, and keeps the user's values. */
export function ModelSwitch() {
  const model = detectModel(scenario.value);
  return (
    <div class="model-switch">
      <Segmented
        label={t("model")}
        options={(["paper", "realistic"] as const).map((name) => [name, t(name)])}
        value={getRealisticSettings(scenario.value).length === 0 ? "realistic" : model}
        onChange={(next) => replaceScenario(MODEL_SELECTORS[next](scenario.value))}
      />
      <span class="note">{t(`${model ?? "mixed"}Note`)}</span>
    </div>
  );
}

/** Renders the beam count of `layout`, and placeholders for the metrics that are still being computed. */
export function PendingHeadlines({ layout }: { layout: PendingLayout }) {
  return (
    <Headlines
      items={[
        { name: t("beams"), value: formatNumber(layout.beams.length) },
        ...[t("capacity"), "C/I"].map((name) => ({ name, value: "…", note: t("pending") })),
      ]}
    />
  );
}

const ROW_HEIGHT = 29;

/** Renders a bar for each step of the capacity ladder, with the step's loss in a lighter shade. */
export function Ladder({ plan }: { plan: Plan }) {
  const { ladder } = plan.summary;
  if (!ladder) return null;
  const { unit, formatRate } = createRateFormat(ladder[0].gbps);
  const rows = ladder.map(({ step, gbps }, i) => ({
    name: localizeMessage(describeLadderStep(plan, step)),
    figure: formatRate(gbps),
    gbps,
    before: ladder[i - 1]?.gbps ?? gbps,
  }));
  const rain = describeLadderInRain(plan);
  const bar = { y: "name", insetTop: 17, insetBottom: 4, fill: "var(--accent)" };
  const text = { y: "name", dy: -5, fill: "var(--text)", fontSize: 12 };
  return (
    <Section title={localizeMessage(endToEndLinkMessages.ladder())}>
      <Chart
        label={rows.map(({ name, figure }) => `${name}: ${figure} ${unit}`).join("; ")}
        inputs={[plan]}
        options={(Plot) => ({
          height: ROW_HEIGHT * rows.length,
          margin: 0,
          x: { axis: null, domain: [0, Math.max(1e-9, ...rows.map(({ gbps }) => gbps))] },
          y: { axis: null, domain: rows.map(({ name }) => name), padding: 0 },
          marks: [
            Plot.barX(rows, { ...bar, x: "before", fillOpacity: 0.2 }),
            Plot.barX(rows, { ...bar, x: "gbps" }),
            Plot.text(rows, { ...text, text: "name", frameAnchor: "left" }),
            Plot.text(rows, { ...text, text: "figure", frameAnchor: "right", fontWeight: 600 }),
          ],
        })}
      />
      <p class="note">
        {t("unit", { unit })} {rain && localizeMessage(rain)}
      </p>
    </Section>
  );
}
