import { CRITERIA } from "../../engine/api/model.js";
import { sweepMessages } from "../../engine/api/text.js";
import { formatPlainNumber } from "../../i18n/format.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { scenario } from "../../state/scenario.js";
import { Select } from "../../ui/choices.js";
import { NumberField } from "../../ui/number-field.js";
import { options, updateOptions } from "./state.js";

const getCriterionLabel = createTranslator("sweep.limits", {
  limits: ["Limits", "Límites", "Limites"],
  maxBeams: ["Maximum beams", "Máximo de haces", "Máximo de feixes"],
  maxDiameterM: ["Maximum reflector", "Reflector máximo", "Refletor máximo"],
  minCiTotalDb: ["Minimum total C/I", "C/I total mínima", "C/I total mínima"],
  maxPowerW: ["Maximum power", "Potencia máxima", "Potência máxima"],
  minCapacityGbps: ["Minimum capacity", "Capacidad mínima", "Capacidade mínima"],
  minCarriedGbps: ["Minimum demand carried", "Demanda atendida mínima", "Demanda atendida mínima"],
  minServedPercent: ["Minimum area served", "Área servida mínima", "Área atendida mínima"],
  ciArea: ["…over this much area", "…en esta parte del área", "…nesta parcela da área"],
  goal: ["The best plan has", "El mejor plan tiene", "O melhor plano tem"],
});

const LIMIT_RANGES = {
  maxBeams: { low: 1, high: 1_000_000, isInteger: true, unit: "" },
  maxDiameterM: { low: 0.05, high: 100, unit: "m" },
  maxPowerW: { low: 0, high: 10_000_000, unit: "W" },
  minCapacityGbps: { low: 0, high: 1_000_000, unit: "Gb/s" },
  minCarriedGbps: { low: 0, high: 1_000_000, unit: "Gb/s" },
  minServedPercent: { low: 0, high: 100, unit: "%" },
  minCiTotalDb: { low: -20, high: 60, unit: "dB" },
};

export function Limits() {
  const { limits = {}, ciAreaPercent = 95, goal } = options.value;
  return (
    <>
      <fieldset class="stack">
        <legend class="label">{getCriterionLabel("limits")}</legend>
        {(Object.keys(LIMIT_RANGES) as (keyof typeof LIMIT_RANGES)[]).map((limit) => {
          const setLimit = (value?: number) => updateOptions({ limits: { ...limits, [limit]: value } });
          return (
            <NumberField
              {...LIMIT_RANGES[limit]}
              key={limit}
              label={getCriterionLabel(limit)}
              value={limits[limit]}
              placeholder={
                limit === "minCiTotalDb" ? formatPlainNumber(scenario.value.interference.targetDb) : "–"
              }
              onChange={setLimit}
              onClear={setLimit}
            />
          );
        })}
        <NumberField
          label={getCriterionLabel("ciArea")}
          value={ciAreaPercent}
          low={1}
          high={100}
          isInteger
          unit="%"
          onClear={() => updateOptions({ ciAreaPercent: undefined })}
          onChange={(percent) => updateOptions({ ciAreaPercent: percent })}
        />
      </fieldset>
      <div class="wide-field">
        <Select
          label={getCriterionLabel("goal")}
          options={CRITERIA.map(
            (criterion) => [criterion.goal, localizeMessage(sweepMessages[criterion.goal]())] as const,
          )}
          value={goal}
          onChange={(next) => updateOptions({ goal: next })}
        />
      </div>
    </>
  );
}
