import { parseReuse } from "../../engine/api/model.js";
import { getReuseColor } from "../../engine/api/report.js";
import { formatPlainNumber } from "../../i18n/format.js";
import { createTranslator } from "../../i18n/format-context.js";
import { isWebGlUnavailable } from "../../map/map-view.js";
import { scenario } from "../../state/scenario.js";
import { Button } from "../../ui/button.js";
import { CollapsibleSection } from "../../ui/containers.js";
import { NumberField } from "../../ui/number-field.js";
import { SettingError } from "../../ui/setting.js";
import { EditRows } from "./edit-list.js";
import {
  activeTool,
  createLocationMatcher,
  type Edit,
  editBeam,
  findBeamEdits,
  type PickedBeam,
  recolorBeam,
  removeEdits,
  updateEdits,
} from "./edits.js";

const t = createTranslator("plan.beamEditor", {
  color: ["Colour {n}", "Color {n}", "Cor {n}"],
  off: ["Switch off", "Apagar", "Desligar"],
  on: ["Switch on", "Encender", "Ligar"],
  offNote: [
    "This cell’s beam serves nobody and interferes with none.",
    "El haz de esta celda no da servicio ni interfiere.",
    "O feixe desta célula não atende nem interfere.",
  ],
  move: ["Move", "Mover", "Mover"],
  restore: ["Restore", "Restaurar", "Restaurar"],
  own: ["Width, power and band", "Ancho, potencia y banda", "Largura, potência e banda"],
  beamwidthDeg: ["This beam’s width", "Ancho de este haz", "Largura deste feixe"],
  powerW: ["This beam’s power", "Potencia de este haz", "Potência deste feixe"],
  bandwidthMhz: ["This beam’s band", "Banda de este haz", "Banda deste feixe"],
  empty: [
    "An empty box leaves the plan’s own value, shown in grey.",
    "Un campo vacío deja el valor del plan, en gris.",
    "Um campo vazio deixa o valor do plano, em cinza.",
  ],
});

const OVERRIDE_FIELDS = [
  { key: "beamwidthDeg", unit: "°", low: 0.02, high: 20 },
  { key: "powerW", unit: "W", low: 0.001, high: 10_000_000 },
  { key: "bandwidthMhz", unit: "MHz", low: 0.001, high: 40_000 },
] as const;

export function BeamEditor({ picked }: { picked: PickedBeam }) {
  const { plan, beam } = picked;
  const colors = Array.from({ length: parseReuse(plan.scenario.reuse).colors }, (_, i) => i + 1);
  const edits = findBeamEdits(picked);
  const merged: Partial<Edit> = Object.assign({}, ...edits);
  return (
    <>
      <div class="row">
        {colors.map((color) => (
          <button
            type="button"
            key={color}
            class="color-choice"
            style={{ color: getReuseColor(color) }}
            title={t("color", { n: color })}
            aria-label={t("color", { n: color })}
            aria-pressed={color === beam.color}
            onClick={() => color !== (merged.color ?? beam.color) && recolorBeam(picked, color)}
          />
        ))}
        <Button
          label={t("move")}
          disabled={isWebGlUnavailable.value}
          onClick={() => {
            activeTool.value = { name: "move", ...picked };
          }}
        />
        <Button label={t("off")} onClick={() => editBeam(picked, { off: true })} />
        {edits.length > 0 && <Button label={t("restore")} onClick={() => removeEdits(edits)} />}
      </div>
      <CollapsibleSection title={t("own")}>
        {OVERRIDE_FIELDS.map(({ key, ...range }) => (
          <NumberField
            {...range}
            key={key}
            label={t(key)}
            value={merged[key]}
            placeholder={beam[key] === null ? undefined : formatPlainNumber(beam[key], 3)}
            onChange={(value) => editBeam(picked, { [key]: value })}
            onClear={() => editBeam(picked, { [key]: undefined })}
          />
        ))}
        <p class="help">{t("empty")}</p>
      </CollapsibleSection>
      {edits.length > 1 && <EditRows edits={edits} />}
      <SettingError name="layout.edits" />
    </>
  );
}

/**
 * Renders the control that re-enables a switched-off cell. `cellEdits` are all edits in the cell, and their other
 * changes are preserved.
 */
export function DisabledCellEditor({ places: cellEdits }: { places: readonly Edit[] }) {
  const edits = scenario.value.layout.edits.filter((edit) => cellEdits.some(createLocationMatcher(edit)));
  return (
    <>
      <p class="note">{t("offNote")}</p>
      {edits.length > 1 && <EditRows edits={edits} />}
      <Button label={t("on")} onClick={() => updateEdits(edits, { off: undefined })} />
    </>
  );
}
