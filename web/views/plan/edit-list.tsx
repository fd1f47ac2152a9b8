import { useMemo } from "preact/hooks";
import type { Plan } from "../../engine/api/model.js";
import { formatCoordinates, formatPlainNumber } from "../../i18n/format.js";
import { createTranslator } from "../../i18n/format-context.js";
import { mapColors } from "../../map/context.js";
import { createFeatureCollection, line, point } from "../../map/features.js";
import { Layer } from "../../map/layer.js";
import { probeLocation } from "../../state/display.js";
import { plan, scenario } from "../../state/scenario.js";
import { Button } from "../../ui/button.js";
import { Section } from "../../ui/containers.js";
import { createLocationMatcher, type Edit, removeEdits } from "./edits.js";

const t = createTranslator("plan.editList", {
  title: ["Edited beams", "Haces editados", "Feixes editados"],
  beam: ["Beam {beam}", "Haz {beam}", "Feixe {beam}"],
  off: ["switched off", "apagado", "desligado"],
  color: ["colour {color}", "color {color}", "cor {color}"],
  moved: ["moved from {place}", "movido desde {place}", "movido de {place}"],
  aimed: ["aimed at {place}", "apuntado a {place}", "apontado para {place}"],
  remove: ["Remove edit {n}", "Quitar la edición {n}", "Remover a edição {n}"],
  collides: [
    "Shares its cell with another edit. The later one wins.",
    "Comparte su celda con otra edición. Vale la más reciente.",
    "Divide a célula com outra edição. Vale a mais recente.",
  ],
  "no-cell": [
    "No longer applies: there is no cell here.",
    "Ya no se aplica: aquí no hay celda.",
    "Já não se aplica: não há célula aqui.",
  ],
  "no-room": [
    "Not moved: other cells take all the ground there.",
    "No se movió: otras celdas ocupan todo ese terreno.",
    "Não foi movido: outras células ocupam todo aquele terreno.",
  ],
});

const [MARKER_COLOR, ERROR_COLOR] = ["#0b62a4", "#b3261e"];

/** Returns the location of the beam that `edit` changes: its aim point, if the plan has moved it there. */
function getBeamLocation(edit: Edit, outcome?: Plan["edits"][number]): Pick<Edit, "lat" | "lon"> {
  const isMoved = outcome?.beam != null && outcome.status !== "no-room";
  const { lat, lon } = (isMoved && (edit.aimAt ?? edit.moveTo)) || edit;
  return { lat, lon };
}

function formatChanges(edit: Edit, isMoved: boolean): string {
  const { off, color, aimAt, moveTo, beamwidthDeg, powerW, bandwidthMhz } = edit;
  const aim = aimAt ?? moveTo;
  const changes = [
    off && t("off"),
    color && t("color", { color }),
    aim && t(isMoved ? "moved" : "aimed", { place: formatCoordinates(isMoved ? edit : aim) }),
    beamwidthDeg && `${formatPlainNumber(beamwidthDeg)}°`,
    powerW && `${formatPlainNumber(powerW)} W`,
    bandwidthMhz && `${formatPlainNumber(bandwidthMhz)} MHz`,
  ];
  return changes.filter(Boolean).join(" · ");
}

/** Renders `edits`, each with its status in the displayed plan. */
export function EditRows({ edits }: { edits: readonly Edit[] }) {
  const allEdits = scenario.value.layout.edits;
  return (
    <ol class="edits">
      {edits.map((edit) => {
        const n = allEdits.indexOf(edit) + 1;
        const outcome =
          plan.value?.edits[plan.value.scenario.layout.edits.findIndex(createLocationMatcher(edit))];
        const location = getBeamLocation(edit, outcome);
        const probeEdit = () => {
          probeLocation.value = location;
        };
        return (
          <li key={n} value={n}>
            <span class="count">{n}</span>
            <div>
              <button type="button" class="link" onClick={probeEdit}>
                {[outcome?.beam && t("beam", { beam: outcome.beam }), formatCoordinates(location)]
                  .filter(Boolean)
                  .join(" · ")}
              </button>
              <p class="note">{formatChanges(edit, !createLocationMatcher(edit)(location))}</p>
              {outcome && outcome.status !== "applied" && <p class="error-text">{t(outcome.status)}</p>}
            </div>
            <Button kind="icon" icon="close" label={t("remove", { n })} onClick={() => removeEdits([edit])} />
          </li>
        );
      })}
    </ol>
  );
}

export function EditList() {
  const { edits } = scenario.value.layout;
  return edits.length === 0 ? null : (
    <Section title={t("title")}>
      <EditRows edits={edits} />
    </Section>
  );
}

/** Renders a numbered marker for each edit, red if it was not applied as specified, with a line to its aim point. */
export function EditMarkers({ plan: { scenario, edits, summary } }: { plan: Plan }) {
  const { ink, halo } = mapColors.value;
  const data = useMemo(() => {
    // Cells are drawn in the world copy that contains the slot.
    const toPosition = ({ lon, lat }: Pick<Edit, "lat" | "lon">): [number, number] => [
      lon + 360 * Math.round((summary.slotDeg - lon) / 360),
      lat,
    ];
    return createFeatureCollection(
      scenario.layout.edits.flatMap((edit, i) => {
        const [aim, isApplied] = [edit.aimAt ?? edit.moveTo, edits[i].status === "applied"];
        const marker = point(toPosition(getBeamLocation(edit, edits[i])), {
          label: String(i + 1),
          isApplied,
        });
        return aim ? [marker, line([toPosition(edit), toPosition(aim)], { isApplied })] : [marker];
      }),
    );
  }, [edits]);
  if (data.features.length === 0) return null;
  return (
    <Layer
      id="edits"
      data={data}
      styles={[
        { level: "lines", type: "line", paint: { "line-color": ink, "line-width": 1.2 } },
        {
          level: "labels",
          type: "circle",
          filter: ["has", "label"],
          paint: {
            "circle-radius": 8,
            "circle-color": ["case", ["get", "isApplied"], MARKER_COLOR, ERROR_COLOR],
            "circle-stroke-width": 1.5,
            "circle-stroke-color": halo,
          },
        },
        {
          level: "labels",
          type: "symbol",
          filter: ["has", "label"],
          layout: {
            "text-field": ["get", "label"],
            "text-font": ["sans-serif"],
            "text-size": 11,
            "text-allow-overlap": true,
          },
          paint: { "text-color": "#ffffff" },
        },
      ]}
    />
  );
}
