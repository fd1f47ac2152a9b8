import { computed } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import * as z from "zod";
import { computeDigest, type Fleet, parseList, slotSchema } from "../../engine/api/model.js";
import { describeFleetCapacity, getFleetHeadline } from "../../engine/api/report.js";
import { useJob } from "../../engine/job.js";
import { createWorkerProxy } from "../../engine/worker-queue.js";
import { formatLongitude } from "../../i18n/format.js";
import { createTranslator, formatError, localizeMessage } from "../../i18n/format-context.js";
import { PlanMap } from "../../map/plan-map.js";
import { ReportSection } from "../../report/report-section.js";
import { probeLocation } from "../../state/display.js";
import { plan, planJob, scenario, setScenarioKey } from "../../state/scenario.js";
import { createUrlSignal } from "../../state/url-signal.js";
import { createStudy } from "../../studies/study.js";
import { StudyBar, StudyPanel } from "../../studies/study-controls.js";
import { getListOptions } from "../../ui/number-field.js";
import { NumberSetting } from "../../ui/setting.js";
import { TextField } from "../../ui/text-field.js";
import { Inspector } from "../plan/inspector.js";
import { PlaceSearch } from "../plan/search.js";
import { type Selection, SelectionLayer } from "../plan/selection.js";
import { FleetMap } from "./map.js";
import { SatelliteTable } from "./table.js";
import type * as Tasks from "./tasks.js";

/**
 * Slots and bounding boxes of a fleet opened from a file. They are valid only for the scenario that matches `digest`.
 */
const savedFleet = createUrlSignal<{ digest: string; satellites: unknown[] } | undefined>(
  "fleet.saved",
  z.object({ digest: z.string(), satellites: z.array(z.unknown()) }),
  undefined,
);
const scenarioDigest = computed(() => computeDigest(JSON.stringify(scenario.value)));

/** The fleet study. Its limits are scenario keys, so links include them. */
const study = createStudy(
  "fleet",
  computed(() =>
    savedFleet.value && savedFleet.value.digest === scenarioDigest.value
      ? { satellites: savedFleet.value.satellites }
      : {},
  ),
);

const translateLimitLabel = createTranslator("fleet.limit", {
  beams: ["Maximum beams on each", "Máximo de haces por satélite", "Máximo de feixes por satélite"],
  power: ["Maximum power on each", "Potencia máxima por satélite", "Potência máxima por satélite"],
  separation: ["Minimum separation", "Separación mínima", "Separação mínima"],
  slots: ["Your own slots", "Sus propias posiciones", "Suas próprias posições"],
  example: ["e.g. 100°W; 70°W", "p. ej. 100°O; 70°O", "p. ex. 100°O; 70°O"],
  badSlot: [
    "“{text}” is no longitude. Write it like −100 or 100°W.",
    "«{text}» no es una longitud. Escríbala como −100 o 100°O.",
    "“{text}” não é uma longitude. Escreva como −100 ou 100°O.",
  ],
});

function setSlots(input: string): (() => string) | undefined {
  let texts: string[];
  try {
    texts = parseList(input, getListOptions());
  } catch (error) {
    return () => formatError(error as Error);
  }
  const slotsDeg = texts.map((text) => slotSchema.safeParse(text).data);
  const invalidIndex = slotsDeg.findIndex((slotDeg) => typeof slotDeg !== "number");
  if (invalidIndex >= 0) return () => translateLimitLabel("badSlot", { text: texts[invalidIndex] });
  return void setScenarioKey("fleet.slotsDeg", slotsDeg.length > 0 ? slotsDeg : null);
}

export function FleetLimits() {
  const { maxPowerW, slotsDeg = [] } = scenario.value.fleet;
  const slots = slotsDeg.map((slotDeg) => formatLongitude(slotDeg, 4)).join("; ");
  return (
    <>
      <NumberSetting
        name="fleet.maxBeams"
        label={translateLimitLabel("beams")}
        placeholder={maxPowerW ? "–" : "300"}
      />
      <NumberSetting name="fleet.maxPowerW" label={translateLimitLabel("power")} unit="W" placeholder="–" />
      <NumberSetting name="fleet.separationDeg" label={translateLimitLabel("separation")} unit="°" />
      <div class="wide-field">
        <TextField
          label={translateLimitLabel("slots")}
          text={slots}
          placeholder={translateLimitLabel("example")}
          onCommit={setSlots}
        />
      </div>
    </>
  );
}

const t = createTranslator("fleet", {
  action: ["Plan the fleet", "Planificar la flota", "Planejar a frota"],
  question: ["How many satellites, and where?", "¿Cuántos satélites, y dónde?", "Quantos satélites, e onde?"],
  method: [
    "Shares the area among the fewest satellites that can carry its beams, and counts their interference with each other.",
    "Reparte el área entre el mínimo de satélites que puedan llevar sus haces, y cuenta la interferencia entre ellos.",
    "Divide a área entre o mínimo de satélites capazes de levar seus feixes, e conta a interferência entre eles.",
  ],
  map: ["Map of the plan", "Mapa del plan", "Mapa do plano"],
});

const tasks = createWorkerProxy<typeof Tasks>("views/fleet");

function useFleetSelection(fleet: Fleet | undefined): Selection | undefined {
  const place = probeLocation.value;
  const { result } = useJob(async () => {
    if (!fleet || !place) return undefined;
    const probe = await tasks.probeFleetLocation({ fleet, place });
    const servingPlan = fleet.plans[(probe.satellite ?? 1) - 1];
    return {
      plan: servingPlan,
      probe,
      beam: probe.beam === null ? undefined : servingPlan.beams[probe.beam - 1],
    };
  }, [fleet, place]);
  return place && result.value;
}

export function Panel() {
  const fleet = study.output.value?.result;
  return (
    <StudyPanel
      report={fleet && <ReportSection subject={fleet} />}
      study={study}
      action={t("action")}
      warnings={fleet?.summary.warningCodes}
    >
      <FleetLimits />
    </StudyPanel>
  );
}

function Verdict({ fleet }: { fleet: Fleet }) {
  return (
    <>
      <strong>{localizeMessage(getFleetHeadline(fleet))}</strong>
      <p class="note">{describeFleetCapacity(fleet).map(localizeMessage).join(" ")}</p>
    </>
  );
}

/** Returns the study, or the plan job until the study has a result or an error. */
export const shownWork = () => (study.output.value || study.error.value ? study : planJob);

export function shownPlans() {
  const fleet = study.output.value?.result;
  return (
    fleet && [
      { name: "fleet", plan: fleet.plans[0], fleet },
      ...fleet.plans.map((member, index) => ({ name: `satellite-${index + 1}`, plan: member })),
    ]
  );
}

export function Main() {
  const fleet = study.output.value?.result;
  const [selected, setSelected] = useState<number>();
  useEffect(() => setSelected(undefined), [fleet]);
  const selection = useFleetSelection(fleet);
  const toggleSatellite = (index: number | undefined) => setSelected(index === selected ? undefined : index);
  return (
    <>
      <StudyBar
        study={study}
        action={t("action")}
        purpose={[t("question"), t("method")]}
        verdict={fleet && <Verdict fleet={fleet} />}
      />
      {fleet ? (
        <>
          <div class="toolbar">
            <PlaceSearch />
          </div>
          <div class="split-pane">
            <div class="column">
              <FleetMap fleet={fleet} selected={selected}>
                {selection && <SelectionLayer selection={selection} />}
              </FleetMap>
              <SatelliteTable fleet={fleet} selected={selected} onSelect={toggleSatellite} />
            </div>
            {selection && <Inspector selection={selection} />}
          </div>
        </>
      ) : (
        <PlanMap label={t("map")} plan={plan.value} fill="none" />
      )}
    </>
  );
}
