import type { ComponentType } from "preact";
import { defineCatalog, type Message } from "../engine/api/text.js";
import type { ExportablePlan, ResultStatus } from "../state/view-status.js";

/** Navigation menus, which limit the navigation bar to about six entries. */
export type ViewGroup = "studies" | "system";

interface View {
  /** The directory in `web/views` whose content.tsx exports the `ViewContent`. */
  readonly name: string;
  readonly title: Message;
  /** The menu that lists the view. An ungrouped view has a top-level entry. */
  readonly group?: ViewGroup;
  /** Short description under the title in the menu. */
  readonly purpose?: Message;
  /** Whether the panel is a form to fill in. On a phone it then follows the results, and is not a bottom sheet. */
  readonly isForm?: boolean;
}

export interface ViewContent {
  /** The controls in the side panel. */
  readonly Panel: ComponentType;
  /** The results: a map, charts or tables. */
  readonly Main: ComponentType;
  /**
   * Returns the job or study whose result `Main` displays. The shell marks that result and its downloads when it is
   * stale.
   */
  readonly shownWork: () => ResultStatus;
  /** Returns the plans available for export, if `Main` displays plans other than the scenario's. */
  readonly shownPlans?: () => readonly ExportablePlan[] | undefined;
}

const messages = defineCatalog("page.views", {
  plan: ["Plan", "Plan", "Plano"],
  design: ["Design", "Diseñar", "Projetar"],
  lease: ["Lease", "Arrendar", "Alugar"],
  compare: ["Compare", "Comparar", "Comparar"],
  optimize: ["Optimize", "Optimizar", "Otimizar"],
  optimizePurpose: [
    "The fewest beams for the area",
    "El mínimo de haces para el área",
    "O mínimo de feixes para a área",
  ],
  allocation: ["Allocation", "Reparto", "Alocação"],
  allocationPurpose: [
    "Capacity that follows the demand",
    "Capacidad que sigue a la demanda",
    "Capacidade que acompanha a demanda",
  ],
  sweep: ["Sweep", "Barrido", "Varredura"],
  sweepPurpose: ["What each choice costs", "Lo que cuesta cada decisión", "Quanto custa cada escolha"],
  fleet: ["Fleet", "Flota", "Frota"],
  fleetPurpose: [
    "Several satellites for one area",
    "Varios satélites para un área",
    "Vários satélites para uma área",
  ],
  antenna: ["Antenna", "Antena", "Antena"],
  antennaPurpose: [
    "Its size, pattern and feeds",
    "Su tamaño, diagrama y alimentadores",
    "Seu tamanho, diagrama e alimentadores",
  ],
  gateways: ["Gateways", "Gateways", "Gateways"],
  gatewaysPurpose: [
    "Sites and the feeder link",
    "Los sitios y el enlace de conexión",
    "Os locais e o enlace de alimentação",
  ],
  coordination: ["Coordination", "Coordinación", "Coordenação"],
  coordinationPurpose: [
    "Flux limits and neighbouring satellites",
    "Límites de flujo y satélites vecinos",
    "Limites de fluxo e satélites vizinhos",
  ],
});

/** The views in navigation order. */
export const VIEWS: readonly View[] = [
  { name: "plan", title: messages.plan() },
  { name: "design", isForm: true, title: messages.design() },
  { name: "lease", isForm: true, title: messages.lease() },
  { name: "compare", title: messages.compare() },
  { name: "optimize", title: messages.optimize(), group: "studies", purpose: messages.optimizePurpose() },
  {
    name: "allocation",
    title: messages.allocation(),
    group: "studies",
    purpose: messages.allocationPurpose(),
  },
  { name: "sweep", title: messages.sweep(), group: "studies", purpose: messages.sweepPurpose() },
  { name: "fleet", title: messages.fleet(), group: "studies", purpose: messages.fleetPurpose() },
  { name: "antenna", title: messages.antenna(), group: "system", purpose: messages.antennaPurpose() },
  { name: "gateways", title: messages.gateways(), group: "system", purpose: messages.gatewaysPurpose() },
  {
    name: "coordination",
    title: messages.coordination(),
    group: "system",
    purpose: messages.coordinationPurpose(),
  },
];

const contentLoaders = import.meta.glob<ViewContent>("../views/*/content.tsx");

export function loadViewContent({ name }: View): Promise<ViewContent> {
  return contentLoaders[`../views/${name}/content.tsx`]();
}
