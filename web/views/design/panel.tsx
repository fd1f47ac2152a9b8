import * as z from "zod";
import {
  ASSUMED_LIMITS,
  DESIGN_LIMITS,
  type Design,
  type DesignLimits,
  type DesignOptions,
  getAssumedLimit,
  needsStandardKits,
} from "../../engine/api/model.js";
import { buildChosenSettingsTable, summarizeDesignAssumptions } from "../../engine/api/report.js";
import { formatNumber } from "../../i18n/format.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { localizeSettingLabel } from "../../i18n/setting-help.js";
import { AdvancedSettings } from "../../settings/advanced-settings.js";
import { SlotSetting } from "../../settings/basic-settings.js";
import { KitSetting } from "../../settings/equipment-settings.js";
import { FileSetting } from "../../settings/file-setting.js";
import { RegionPicker } from "../../settings/region-picker.js";
import { scenario } from "../../state/scenario.js";
import { createUrlSignal } from "../../state/url-signal.js";
import { createStudy } from "../../studies/study.js";
import { RunButton } from "../../studies/study-controls.js";
import { Checkbox } from "../../ui/choices.js";
import { CollapsibleSection, Section } from "../../ui/containers.js";
import { DocumentView } from "../../ui/document-view.js";
import { NumberField } from "../../ui/number-field.js";
import { NumberSetting } from "../../ui/setting.js";
import { Warnings } from "../../ui/status.js";
import { TextField } from "../../ui/text-field.js";

const limitSchema = z.number().optional();

const optionsSchema = z.object({
  maxBeams: limitSchema,
  maxDiameterM: limitSchema,
  maxReflectors: limitSchema,
  maxPowerW: limitSchema,
  maxDcPowerW: limitSchema,
  keep: z.array(z.string()).optional(),
  slots: z.string().optional(),
});

const options = createUrlSignal<DesignOptions>("design", optionsSchema, {});

/** Merges `changes` into the options. Parsing orders the keys as in a link, so that equal options have equal JSON. */
function updateOptions(changes: DesignOptions): void {
  options.value = optionsSchema.parse({ ...options.value, ...changes });
}

export const study = createStudy("design", options);

// biome-ignore format: a label to a line reads as a table
export const t = createTranslator("design.panel", {
  action: ["Design the satellite", "Diseñar el satélite", "Projetar o satélite"],
  question: ["Which satellite would serve these people?", "¿Qué satélite atendería a esta población?", "Que satélite atenderia essas pessoas?"],
  method: [
    "Answer the questions, and it chooses the beams, antenna, reuse, power and gateways on the realistic model.",
    "Responda las preguntas y el programa elige los haces, la antena, el reúso, la potencia y los gateways con el modelo realista.",
    "Responda às perguntas e o programa escolhe os feixes, a antena, o reúso, a potência e os gateways no modelo realista.",
  ],
  who: ["Who is to be served?", "¿A quién hay que atender?", "Quem deve ser atendido?"],
  howWell: ["How well?", "¿Con qué calidad?", "Com que qualidade?"],
  clearSky: ["The design seeks this only for sites: open a file of them, or give a committed rate. Without either, it seeks capacity in clear sky.", "El diseño solo la busca para sitios: abra un archivo de sitios o indique una tasa garantizada. Si no, busca capacidad con cielo despejado.", "O projeto só a busca para locais: abra um arquivo de locais ou informe uma taxa garantida. Sem isso, busca capacidade com céu claro."],
  howLarge: ["How large may the satellite be?", "¿Qué tamaño puede tener el satélite?", "Que tamanho pode ter o satélite?"],
  more: ["More limits", "Más límites", "Mais limites"],
  diameter: ["Maximum antenna diameter", "Diámetro máximo de la antena", "Diâmetro máximo da antena"],
  maxBeams: ["Each beam takes an amplifier.", "Cada haz requiere un amplificador.", "Cada feixe requer um amplificador."],
  maxDcPowerW: ["What the amplifiers may draw from the spacecraft. If empty, it follows the demand.", "Lo que los amplificadores pueden consumir de la plataforma. Si se deja vacío, depende de la demanda.", "O que os amplificadores podem consumir da plataforma. Se ficar vazio, depende da demanda."],
  automatic: ["auto", "auto", "auto"],
  maxDiameterM: ["A larger reflector or array makes narrower, stronger beams.", "Un reflector o arreglo mayor produce haces más estrechos y de mayor ganancia.", "Um refletor ou arranjo maior produz feixes mais estreitos e de maior ganho."],
  maxReflectors: ["An array needs none.", "Un arreglo no necesita ninguno.", "Um arranjo não precisa de nenhum."],
  maxPowerW: ["The radio power of all user beams.", "La potencia de RF de todos los haces de usuario.", "A potência de RF de todos os feixes de usuário."],
  keep: ["Keep as in the plan", "Conservar como en el plan", "Manter como no plano"],
  ofPlan: ["The search starts from these. A design always counts the whole link and the weather, and chooses its own antenna, lattice, power and allocation unless you keep them.", "La búsqueda parte de estos ajustes. Un diseño siempre considera el enlace completo y el clima, y elige su antena, malla, potencia y reparto salvo que usted los conserve.", "A busca parte destas configurações. Um projeto sempre considera o enlace completo e o clima, e escolhe sua antena, grade, potência e alocação, a menos que você as mantenha."],
  planSettings: ["Settings of the plan", "Ajustes del plan", "Configurações do plano"],
  used: ["What the design uses", "Lo que usa el diseño", "O que o projeto usa"],
  usedEarlier: ["What the last design used", "Lo que usó el último diseño", "O que o último projeto usou"],
  slots: ["The design chooses among these, such as 61W,63W.", "El diseño elige entre estas, como 61W,63W.", "O projeto escolhe entre estas, como 61W,63W."],
  apply: ["Use as the plan", "Usar como plan", "Usar como plano"],
  applied: ["In use", "En uso", "Em uso"],
  sites: ["Every site’s verdict", "Veredicto de cada sitio", "Veredito de cada local"],
  map: ["Map of the plan", "Mapa del plan", "Mapa do plano"],
  designed: ["Map of the design", "Mapa del diseño", "Mapa do projeto"],
});

const LOCKABLE_KEYS = [
  "antenna.beamwidthDeg",
  "antenna.model",
  "layout.spacing",
  "layout.coverage",
  "reuse",
  "allocation.mode",
  "link.totalPowerW",
];

/** Returns the value that the limit `name` takes if its field is empty. That of the DC power depends on the search. */
function getLimitPlaceholder(name: keyof DesignLimits): string {
  if (name === "maxPowerW") return "–";
  if (name !== "maxDcPowerW") return formatNumber(ASSUMED_LIMITS[name]);
  if (options.value.maxPowerW) return "–";
  const design = study.isCurrent.value ? study.output.value?.result : undefined;
  const limit = design && getAssumedLimit(design, name);
  return limit === undefined ? t("automatic") : formatNumber(limit);
}

function LimitField({ name }: { name: keyof DesignLimits }) {
  const { flag, unit, min, max, isInteger } = DESIGN_LIMITS[name];
  const setLimit = (value?: number) => {
    updateOptions({ [name]: value });
  };
  return (
    <NumberField
      label={name === "maxDiameterM" ? t("diameter") : localizeSettingLabel(flag)}
      help={t(name)}
      unit={unit || undefined}
      placeholder={getLimitPlaceholder(name)}
      value={options.value[name]}
      low={min}
      high={max}
      isInteger={isInteger}
      onChange={(value) => setLimit(value)}
      onClear={setLimit}
    />
  );
}

/** Returns whether the entry `name` of `keep` is `key` or its section. */
const coversKey = (name: string, key: string) => key === name || key.startsWith(`${name}.`);

const isKept = (key: string) => options.value.keep?.some((name) => coversKey(name, key)) ?? false;

/** Adds `key` to `keep` or removes it. Other entries stay, such as those of a saved design. */
function setKept(key: string, isOn: boolean): void {
  const keep = (options.value.keep ?? []).filter((name) => !coversKey(name, key));
  if (isOn) keep.push(key);
  updateOptions({ keep: keep.length > 0 ? keep.sort() : undefined });
}

function LockedKeys() {
  return (
    <fieldset class="stack">
      <legend class="label">{t("keep")}</legend>
      {LOCKABLE_KEYS.map((key) => (
        <Checkbox
          key={key}
          label={localizeSettingLabel(key)}
          checked={isKept(key)}
          onChange={(isOn) => setKept(key, isOn)}
        />
      ))}
    </fieldset>
  );
}

function TerminalChoice() {
  const keptKeys = new Set(["terminal.kits", "terminal.diameterM", "terminal.powerW"].filter(isKept));
  const assumesStandard = needsStandardKits(scenario.value, keptKeys);
  return (
    <>
      <KitSetting
        assumesStandard={assumesStandard}
        onSingleDish={(isChosen) => setKept("terminal.kits", isChosen)}
      />
      {!assumesStandard && !scenario.value.terminal.kits && (
        <NumberSetting name="terminal.diameterM" unit="m" />
      )}
    </>
  );
}

function SlotsField() {
  return (
    <TextField
      label={localizeSettingLabel("--slots")}
      help={t("slots")}
      text={String(options.value.slots ?? "")}
      placeholder="–"
      onCommit={(text) => {
        updateOptions({ slots: text || undefined });
        return undefined;
      }}
    />
  );
}

/** Renders the main limits and the run button. On a phone they are displayed with the result, if there is one. */
export function Limits() {
  return (
    <div class="design-limits">
      <Section title={t("howLarge")}>
        <LimitField name="maxBeams" />
        <LimitField name="maxDcPowerW" />
        {options.value.maxPowerW !== undefined && <LimitField name="maxPowerW" />}
        <LimitField name="maxDiameterM" />
        <RunButton study={study} action={t("action")} />
      </Section>
    </div>
  );
}

function UsedSettings({ design }: { design: Design }) {
  return (
    <Section title={t(study.isStale.value ? "usedEarlier" : "used")}>
      <DocumentView document={[buildChosenSettingsTable(design)]} />
      <p class="note">{localizeMessage(summarizeDesignAssumptions(design))}</p>
      <Warnings warnings={design.plan.summary.warningCodes} />
    </Section>
  );
}

export function Panel() {
  const { demand } = scenario.value;
  const design = study.output.value?.result;
  const isStarted = design || study.running.value || study.error.value;
  return (
    <div class={isStarted ? "design-form" : "design-form unanswered"}>
      <Section title={t("who")}>
        <RegionPicker />
        <FileSetting name="demand.sites" />
      </Section>
      <Section title={t("howWell")}>
        <NumberSetting name="demand.committedMbps" unit="Mb/s" placeholder="–" />
        <NumberSetting name="demand.committedReturnMbps" unit="Mb/s" placeholder="–" />
        <NumberSetting name="rain.availabilityPercent" unit="%" />
        {!demand.sites && demand.committedMbps === undefined && <p class="note">{t("clearSky")}</p>}
        <TerminalChoice />
      </Section>
      <Limits />
      <CollapsibleSection title={t("more")}>
        <LimitField name="maxReflectors" />
        {options.value.maxPowerW === undefined && <LimitField name="maxPowerW" />}
        <SlotsField />
        {options.value.slots === undefined && <SlotSetting />}
        <LockedKeys />
      </CollapsibleSection>
      {design && <UsedSettings design={design} />}
      <CollapsibleSection title={t("planSettings")}>
        <p class="note">{t("ofPlan")}</p>
        <AdvancedSettings />
      </CollapsibleSection>
    </div>
  );
}
