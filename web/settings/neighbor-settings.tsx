import {
  InputError,
  MAX_NEIGHBOR_COUNT,
  NEIGHBOR_PARAMETERS,
  type NeighborParameter,
  parseAngleDeg,
  type Scenario,
  wrapLongitude,
} from "../engine/api/model.js";
import { createWorkerProxy } from "../engine/worker-queue.js";
import { formatLongitude, formatPlainNumber } from "../i18n/format.js";
import { createTranslator } from "../i18n/format-context.js";
import { plan, scenario, setScenarioKey } from "../state/scenario.js";
import { showError } from "../state/view-status.js";
import { Button } from "../ui/button.js";
import { CollapsibleSection } from "../ui/containers.js";
import { NumberField } from "../ui/number-field.js";
import { TextField } from "../ui/text-field.js";
import type * as Tasks from "./tasks.js";
import "./neighbor-settings.css";

type Neighbor = Scenario["neighbors"][number];

// biome-ignore format: a message to a line reads as a table
const t = createTranslator("settings.neighborSettings", {
  none: ["Satellites listed here count in every C/I, rate and map.", "Los satélites de esta lista cuentan en toda C/I, tasa y mapa.", "Os satélites desta lista contam em toda C/I, taxa e mapa."],
  copied: ["An empty box copies your own satellite’s figure.", "Un campo vacío copia el valor de su satélite.", "Um campo vazio copia o valor do seu satélite."],
  name: ["Name", "Nombre", "Nome"],
  slot: ["Slot", "Posición", "Posição"],
  notASlot: ["Write a longitude, such as 77W or -77.", "Escriba una longitud, como 77O o -77.", "Escreva uma longitude, como 77O ou -77."],
  eirpDbwMhz: ["EIRP density", "Densidad de PIRE", "Densidade de EIRP"],
  gOverTDbK: ["Its G/T", "Su G/T", "Seu G/T"],
  terminalDiameterM: ["Its terminals’ dish", "Antena de sus terminales", "Antena dos seus terminais"],
  terminalPowerDbwMhz: ["Their power density", "Su densidad de potencia", "Sua densidade de potência"],
  add: ["Add a neighbour", "Añadir un vecino", "Adicionar um vizinho"],
  open: ["Open a table", "Abrir una tabla", "Abrir uma tabela"],
  remove: ["Remove", "Quitar", "Remover"],
});

const NEIGHBOR_FIELD_KEYS = Object.keys(NEIGHBOR_PARAMETERS) as NeighborParameter[];

const tasks = createWorkerProxy<typeof Tasks>("settings");

function updateNeighbor(index: number, changes: Partial<Neighbor>): void {
  const { neighbors } = scenario.peek();
  const definedEntries = Object.entries({ ...neighbors[index], ...changes }).filter(
    ([, value]) => value !== undefined,
  );
  setScenarioKey("neighbors", neighbors.with(index, Object.fromEntries(definedEntries) as Neighbor));
}

/** The slot of the last added neighbor, whose section starts open. */
let addedLongitudeDeg: number | undefined;

/** Adds a neighbor at the nearest free slot on a 2° grid centered on the plan's slot. */
function addNeighbor(): void {
  const { neighbors } = scenario.peek();
  const slots = Array.from({ length: MAX_NEIGHBOR_COUNT }, (_, i) =>
    wrapLongitude((plan.peek()?.summary.slotDeg ?? 0) + (i % 2 ? i + 1 : -i - 2)),
  );
  const longitudeDeg =
    slots.find((slot) => neighbors.every((other) => Math.abs(other.longitudeDeg - slot) > 0.5)) ?? slots[0];
  addedLongitudeDeg = longitudeDeg;
  setScenarioKey("neighbors", [...neighbors, { longitudeDeg }]);
}

function openTable(): void {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    accept: ".csv,.tsv,.txt,.xlsx,.ods,.gz",
  });
  input.onchange = async () => {
    try {
      const { neighbors, warnings } = await tasks.readNeighborFile({
        file: (input.files as FileList)[0],
        scenario: scenario.value,
      });
      setScenarioKey("neighbors", neighbors);
      for (const warning of warnings) showError(new InputError(warning));
    } catch (error) {
      showError(error);
    }
  };
  input.click();
}

function NeighborFields({ neighbor, index }: { neighbor: Neighbor; index: number }) {
  const commitSlot = (text: string) => {
    const longitudeDeg = parseAngleDeg(text, "lon");
    return longitudeDeg === null || Math.abs(longitudeDeg) > 360
      ? () => t("notASlot")
      : void updateNeighbor(index, { longitudeDeg });
  };
  const slot = formatLongitude(neighbor.longitudeDeg, 4);
  const density =
    neighbor.eirpDbwMhz === undefined ? "" : `${formatPlainNumber(neighbor.eirpDbwMhz)} dBW/MHz`;
  return (
    <CollapsibleSection
      title={neighbor.name ? `${neighbor.name}, ${slot}` : slot}
      hint={density}
      isInitiallyOpen={neighbor.longitudeDeg === addedLongitudeDeg}
    >
      <TextField label={t("slot")} text={slot} onCommit={commitSlot} />
      <TextField
        label={t("name")}
        text={neighbor.name ?? ""}
        onCommit={(text) => void updateNeighbor(index, { name: text.slice(0, 200) || undefined })}
      />
      {NEIGHBOR_FIELD_KEYS.map((key) => (
        <NumberField
          key={key}
          label={t(key)}
          value={neighbor[key]}
          {...NEIGHBOR_PARAMETERS[key]}
          placeholder="–"
          onChange={(value) => updateNeighbor(index, { [key]: value })}
          onClear={() => updateNeighbor(index, { [key]: undefined })}
        />
      ))}
      <div class="row">
        <Button
          icon="close"
          label={t("remove")}
          onClick={() => setScenarioKey("neighbors", scenario.peek().neighbors.toSpliced(index, 1))}
        />
      </div>
    </CollapsibleSection>
  );
}

/** Renders the scenario's neighboring satellites, each in a collapsible section. */
export function NeighborSettings() {
  const { neighbors } = scenario.value;
  return (
    <>
      <p class="help">{t(neighbors.length > 0 ? "copied" : "none")}</p>
      {neighbors.length > 0 && (
        <div class="nested-collapsibles">
          {neighbors.map((neighbor, index) => (
            <NeighborFields key={index} neighbor={neighbor} index={index} />
          ))}
        </div>
      )}
      <div class="row">
        <Button
          icon="plus"
          label={t("add")}
          disabled={neighbors.length >= MAX_NEIGHBOR_COUNT}
          onClick={addNeighbor}
        />
        <Button label={t("open")} onClick={openTable} />
      </div>
    </>
  );
}
