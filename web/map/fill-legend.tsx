import { describeScheme, hasMixedAntennaModels, type Plan, REUSE_OPACITY } from "../engine/api/model.js";
import {
  createBelowTargetKeys,
  describeAntennaKind,
  formatEdgeLabels,
  getFillNotes,
  getLegendTitle,
  isTotalCiFill,
  type LegendKey,
  type MapLegend,
} from "../engine/api/report.js";
import { getSettingLabel } from "../engine/api/text.js";
import { formatPlainNumber } from "../i18n/format.js";
import { createTranslator, formatContext, localizeMessage } from "../i18n/format-context.js";
import { isFieldBeyondCells, projection } from "../state/display.js";
import { FILLS, type FillName, isCiFill } from "../state/fills.js";
import { Checkbox, Segmented } from "../ui/choices.js";
import { Legend, type LegendContent, type Swatch } from "../ui/legend.js";
import { isBelowTargetShaded } from "./cells.js";
import { createOverlaySwatches, siteLegendKeys } from "./overlays.js";
import type { Shading } from "./shading.js";

const t = createTranslator("map.fillLegend", {
  perBeam: ["{band} MHz per beam", "{band} MHz por haz", "{band} MHz por feixe"],
  ciDefinition: [
    "C/I is signal over interference.",
    "La C/I es señal sobre interferencia.",
    "A C/I é sinal sobre interferência.",
  ],
  where: ["Where in the cell", "Dónde en la celda", "Onde na célula"],
  center: ["Centre", "Centro", "Centro"],
  lowest: ["Lowest", "Mínima", "Menor"],
  field: ["Continuous", "Continua", "Contínua"],
  which: ["Which interference", "Qué interferencia", "Qual interferência"],
  ci: ["Co-polar", "Copolar", "Copolar"],
  total: ["Total", "Total", "Total"],
});

const REUSE_ALPHA_HEX = Math.round(255 * REUSE_OPACITY).toString(16);

function formatLegendTitle({ name, coloring }: Shading, plans: readonly Plan[]): string {
  const [{ summary, scenario, beams }] = plans;
  if (scenario.operator.beams && coloring) return localizeMessage(coloring.legend.title);
  const title = localizeMessage(getLegendTitle(FILLS[name]));
  if (name === "reuse" && plans.length === 1 && summary.reuse) {
    const [{ bandwidthMhz }] = beams;
    const isUniformBandwidth = beams.every((beam) => beam.bandwidthMhz === bandwidthMhz);
    const band = isUniformBandwidth ? ` · ${t("perBeam", { band: formatPlainNumber(bandwidthMhz, 1) })}` : "";
    return localizeMessage(describeScheme(summary.reuse)) + band;
  }
  const dependsOnAntenna = !["reuse", "none", "people", "elevation"].includes(name);
  return dependsOnAntenna && !hasMixedAntennaModels(plans)
    ? `${title}, ${localizeMessage(describeAntennaKind(scenario))}`
    : title;
}

function toSwatch({ label, color, mark }: LegendKey): Swatch {
  return { color, label: localizeMessage(label), shape: mark };
}

function createLegendContent(plans: readonly Plan[], shading: Shading): LegendContent {
  const { name, coloring } = shading;
  const fieldLegend: MapLegend = {
    scale: shading.scale,
    notes: getFillNotes(FILLS[name], plans[0].scenario),
  };
  const { scale, keys = [], notes = [] } = coloring?.legend ?? fieldLegend;
  // The legend of a total C/I fill already has this key.
  const belowTargetKeys =
    isBelowTargetShaded(name) && !isTotalCiFill(FILLS[name].cells) ? createBelowTargetKeys(plans) : [];
  return {
    title: formatLegendTitle(shading, plans),
    // A comparison defines C/I in its verdict.
    note: [
      ...(isCiFill(name) && plans.length === 1 ? [t("ciDefinition")] : []),
      ...notes.map(localizeMessage),
    ].join(" "),
    steps: scale && { colors: scale.colors, labels: formatEdgeLabels(scale, formatContext) },
    swatches: [
      ...keys.map((key) => toSwatch(name === "reuse" ? { ...key, color: key.color + REUSE_ALPHA_HEX } : key)),
      ...[...belowTargetKeys, ...siteLegendKeys.value].map(toSwatch),
      ...createOverlaySwatches(plans[0]),
    ],
  };
}

/** Renders the legend for `shading`, with selectors for the C/I variant where they apply. */
export function FillLegend({
  plans,
  shading,
  onChange,
}: {
  plans: readonly Plan[];
  shading: Shading;
  onChange?: (name: FillName) => void;
}) {
  const [ciKind, ciLocation] = shading.name.split("-");
  return (
    <Legend content={createLegendContent(plans, shading)}>
      {onChange && isCiFill(shading.name) && (
        <div class="row">
          <Segmented
            label={t("where")}
            options={(["center", "lowest", "field"] as const).map((key) => [key, t(key)])}
            value={ciLocation}
            onChange={(next) => onChange(`${ciKind}-${next}` as FillName)}
          />
          <Segmented
            label={t("which")}
            options={(["ci", "total"] as const).map((key) => [key, t(key)])}
            value={ciKind}
            onChange={(next) => onChange(`${next}-${ciLocation}` as FillName)}
          />
        </div>
      )}
      {FILLS[shading.name].field && !plans[0].scenario.operator.beams && projection.value !== "satellite" && (
        <Checkbox
          label={localizeMessage(getSettingLabel("--beyond-cells"))}
          checked={isFieldBeyondCells.value}
          onChange={(isOn) => {
            isFieldBeyondCells.value = isOn;
          }}
        />
      )}
    </Legend>
  );
}
