import type { FileContents, TableUse } from "../engine/api/report.js";
import { createTranslator } from "../i18n/format-context.js";
import { replaceScenario, scenario, setScenarioKey } from "../state/scenario.js";

export const getActionLabel = createTranslator("files.importActions", {
  scenario: ["Open the scenario", "Abrir el escenario", "Abrir o cenário"],
  serve: ["Use as the service area", "Usar como área de servicio", "Usar como área de serviço"],
  add: ["Add to the service area", "Añadir al área de servicio", "Adicionar à área de serviço"],
  beams: ["Use as beam centres", "Usar como centros de haz", "Usar como centros dos feixes"],
  demand: ["Use as demand", "Usar como demanda", "Usar como demanda"],
  gateways: ["Use as gateways", "Usar como gateways", "Usar como gateways"],
  pattern: ["Use as the antenna pattern", "Usar como diagrama de antena", "Usar como diagrama da antena"],
  rain: ["Use as the rain map", "Usar como mapa de lluvia", "Usar como mapa de chuva"],
});

/** A way to apply a file's contents to the scenario. */
export interface ImportAction {
  readonly name: Parameters<typeof getActionLabel>[0];
  /** The scenario keys that the action can set. */
  readonly keys: readonly string[];
  /** The table read mode, which selects the same validation as the corresponding CLI flag. */
  readonly tableUse?: TableUse;
  readonly isApplicable: (contents: FileContents) => unknown;
  readonly apply: (contents: FileContents) => void;
}

function createSettingAction(
  name: ImportAction["name"],
  key: string,
  tableUse: TableUse,
  extractValue: (contents: FileContents) => unknown,
): ImportAction {
  return {
    name,
    keys: [key],
    tableUse,
    isApplicable: extractValue,
    apply: (contents) => setScenarioKey(key, extractValue(contents)),
  };
}

/** Returns the use that a table's column `roles` suggest. A plan's own table has both beam settings and population. */
export function inferTableUse(roles: readonly string[]): TableUse | undefined {
  if (roles.includes("committed")) return "demand";
  if (roles.some((role) => /^(color|beamwidth|power|bandwidth|channels|time_slots)$/.test(role)))
    return "beams";
  return roles.includes("population") ? "demand" : undefined;
}

/** Returns `sites` unless they are raster cells, which are not valid beam centres or gateway sites. */
const getListedSites = ({ sites, attributes }: FileContents) => attributes && sites;

export const IMPORT_ACTIONS: readonly ImportAction[] = [
  {
    name: "scenario",
    keys: [],
    isApplicable: (contents) => contents.scenario,
    apply: (contents) => replaceScenario(contents.scenario ?? {}),
  },
  createSettingAction("serve", "regions", "region", ({ regions }) => regions),
  createSettingAction(
    "add",
    "regions",
    "region",
    ({ regions }) => regions && [...scenario.value.regions, ...regions],
  ),
  createSettingAction("beams", "layout.beams", "beams", getListedSites),
  {
    ...createSettingAction("demand", "demand.sites", "demand", ({ sites }) => sites),
    // Outlines become sites when they are read again as demand.
    isApplicable: ({ sites, attributes }) => sites ?? attributes?.length,
  },
  createSettingAction("gateways", "gateways.sites", "gateways", getListedSites),
  createSettingAction("pattern", "antenna.pattern", "pattern", ({ pattern }) => pattern),
  {
    name: "rain",
    keys: ["rain.rateMap", "rain.heightMap"],
    isApplicable: ({ rainMaps }) => rainMaps,
    apply: ({ rainMaps }) => setScenarioKey("rain", rainMaps),
  },
];
