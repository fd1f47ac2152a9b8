import { computed } from "@preact/signals";
import { describeScheme, isModeledPlan, type Plan, type Summary } from "../../engine/api/model.js";
import {
  derivePlanFacts,
  describeAntennaKind,
  describeBeamwidths,
  describeServiceVerdict,
  hasRainResults,
  type PlanFacts,
  type ServiceFacts,
  summarizeAssumptions,
} from "../../engine/api/report.js";
import { planReportMessages } from "../../engine/api/text.js";
import {
  createRateFormat,
  formatNumber,
  formatPercent,
  formatPlainNumber,
  formatQuantity,
} from "../../i18n/format.js";
import { createTranslator, localizeMessage, localizeRegionName } from "../../i18n/format-context.js";
import { plan, setScenarioKey } from "../../state/scenario.js";
import { Button } from "../../ui/button.js";
import { Section } from "../../ui/containers.js";
import { type Headline, Headlines } from "../../ui/metrics.js";
import { Warnings } from "../../ui/status.js";

const t = createTranslator("plan.summary", {
  footprints: [
    "from {slot:slot}, by the operator’s footprints",
    "desde {slot:slot}, según las huellas del operador",
    "de {slot:slot}, segundo as coberturas da operadora",
  ],
  wholeBand: [
    "whole band, {dish} m dish",
    "toda la banda, antena de {dish} m",
    "toda a banda, antena de {dish} m",
  ],
  beams: ["Beams", "Haces", "Feixes"],
  capacity: ["Capacity", "Capacidad", "Capacidade"],
  idealAntenna: [
    "the ideal antenna’s upper bound",
    "cota superior de la antena ideal",
    "limite superior da antena ideal",
  ],
  downlink: [
    "the downlink’s upper bound",
    "cota superior del enlace descendente",
    "limite superior do enlace de descida",
  ],
  endToEnd: ["end to end", "de extremo a extremo", "de ponta a ponta"],
  minimum: [
    "co-polar; minimum total C/I {db}",
    "copolar; C/I total mínima {db}",
    "copolar; C/I total mínima {db}",
  ],
  clear: ["clear sky", "cielo despejado", "céu claro"],
  inRain: ["{rain} in rain", "{rain} con lluvia", "{rain} com chuva"],
  out: ["{share} of the area out", "{share} del área sin enlace", "{share} da área sem enlace"],
  estimated: ["{note} (estimate)", "{note} (estimación)", "{note} (estimativa)"],
  carried: ["Demand carried", "Demanda atendida", "Demanda atendida"],
  carriedFraction: [
    "of {demand}; uniform {uniform}, upper bound {bound}",
    "de {demand}; uniforme {uniform}, cota superior {bound}",
    "de {demand}; uniforme {uniform}, limite superior {bound}",
  ],
  passing: ["Sites that pass", "Sitios que cumplen", "Locais que cumprem"],
  passingAt: [
    "of {sites}, at {percent}\u00a0%",
    "de {sites}, al {percent}\u00a0%",
    "de {sites}, a {percent}\u00a0%",
  ],
  passingClear: ["of {sites}, in clear sky", "de {sites}, con cielo despejado", "de {sites}, em céu claro"],
  center: ["C/I at cell centres", "C/I en los centros", "C/I nos centros"],
  meets: ["Area on target", "Área que cumple", "Área na meta"],
  target: [
    "served with {db} dB of total C/I or more",
    "servida con {db} dB o más de C/I total",
    "atendida com {db} dB ou mais de C/I total",
  ],
  pointing: ["with pointing error", "con error de apuntamiento", "com erro de apontamento"],
  of: ["of {all}", "de {all}", "de {all}"],
  people: ["People covered", "Habitantes cubiertos", "Habitantes cobertos"],
  towns: ["in listed towns", "en localidades listadas", "em cidades listadas"],
  sites: ["at your sites", "en sus sitios", "nos seus locais"],
  useKits: ["Use standard kits", "Usar kits estándar", "Usar kits padrão"],
  region: ["Region", "Región", "Região"],
  byArea: ["By area", "Por área", "Por área"],
  byAreaTip: [
    "The region’s area over one hexagon’s, as Cornejo et al. estimate it",
    "El área de la región dividida por la de un hexágono, como la estiman Cornejo et al.",
    "A área da região dividida pela de um hexágono, como Cornejo et al. a estimam",
  ],
});

const MAX_LISTED_REGIONS = 6;

const planFacts = computed(() => plan.value && derivePlanFacts([plan.value]));

function formatPopulation(count: number) {
  return count < 1e6 ? { value: formatNumber(count) } : { value: formatNumber(count / 1e6, 1), unit: "M" };
}

/** Formats the beamwidth and slot, such as "of 0.32° from 74°W". */
function formatWidthAndSlot(currentPlan: Plan): string {
  if (!isModeledPlan(currentPlan)) return t("footprints", { slot: currentPlan.summary.slotDeg });
  return localizeMessage(
    planReportMessages.widthAndSlot({
      width: describeBeamwidths(currentPlan),
      slot: currentPlan.summary.slotDeg,
    }),
  );
}

function withRainSource({ isRainEstimated }: PlanFacts, note: string): string {
  return isRainEstimated ? t("estimated", { note }) : note;
}

function createCapacityHeadline(facts: PlanFacts, { operator, terminal }: Plan["scenario"]): Headline {
  const { capacity, rain } = facts;
  const { unit, formatRate } = createRateFormat(capacity.forwardGbps);
  const rainNotes = [
    rain && withRainSource(facts, t("inRain", { rain: `${formatRate(rain.capacityGbps)}\u00a0${unit}` })),
    rain?.outageFraction && t("out", { share: formatPercent(rain.outageFraction) }),
  ];
  return {
    name: t("capacity"),
    value: formatRate(capacity.forwardGbps),
    unit,
    note: [
      `${operator.beams ? t("wholeBand", { dish: terminal.diameterM }) : t(capacity.bound ?? "endToEnd")}, ${t("clear")}`,
      rainNotes.filter(Boolean).join(", "),
    ]
      .filter(Boolean)
      .join("; "),
  };
}

/** Returns the carried-demand headline, or undefined if there is no allocation or no demand. */
function createCarriedHeadline({ allocation, demand }: Summary): Headline | undefined {
  if (!allocation || demand.demandGbps === 0) return undefined;
  const { unit, formatRate } = createRateFormat(demand.demandGbps);
  const note = t("carriedFraction", {
    demand: formatRate(demand.demandGbps),
    uniform: formatRate(allocation.uniformCarriedGbps),
    bound: formatRate(allocation.boundGbps),
  });
  return { name: t("carried"), value: formatRate(demand.carriedGbps), unit, note };
}

function createPopulationHeadline({ demand: { population, coveredPopulation, source } }: Summary): Headline {
  const [covered, all] = [formatPopulation(coveredPopulation), formatPopulation(population)];
  const totalNote = covered.value === all.value ? "" : t("of", { all: Object.values(all).join(" ") });
  return { name: t("people"), ...covered, note: `${totalNote} ${t(source)}`.trim() };
}

export function formatPlanCaption(currentPlan: Plan): string {
  const { beams, reuse, regions } = currentPlan.summary;
  const headline = `${formatNumber(beams)} ${t("beams").toLowerCase()} ${formatWidthAndSlot(currentPlan)}`;
  if (reuse === null) return headline;
  const description = `${headline}, ${localizeMessage(describeScheme(reuse))}, ${localizeMessage(describeAntennaKind(currentPlan.scenario))}`;
  return regions.length === 1 ? `${localizeRegionName(regions[0].name)}: ${description}` : description;
}

function createServiceHeadline(facts: PlanFacts, service: ServiceFacts): Headline {
  const sites = formatNumber(service.sites);
  const note =
    service.availabilityPercent === null
      ? t("passingClear", { sites })
      : withRainSource(
          facts,
          t("passingAt", { sites, percent: formatPlainNumber(service.availabilityPercent) }),
        );
  return { name: t("passing"), value: formatNumber(service.passing), note };
}

export function PlanHeadlines() {
  const facts = planFacts.value;
  if (!plan.value || !facts) return <div class="headlines" />;
  const { summary, scenario } = plan.value;
  const { interference, service } = facts;
  const targetNote = t("target", { db: interference.targetDb });
  const createCiHeadlines = (): Headline[] => [
    createCarriedHeadline(summary) ?? {
      name: t("center"),
      value: formatNumber(interference.centerDb, 1),
      unit: "dB",
      note: t("minimum", { db: formatQuantity(interference.minTotalDb, "dB", 1) }),
    },
    {
      name: t("meets"),
      value: formatPercent(interference.onTargetFraction).slice(0, -2),
      unit: "%",
      note: scenario.satellite.pointingErrorDeg > 0 ? `${targetNote}, ${t("pointing")}` : targetNote,
    },
  ];
  const items: Headline[] = [
    { name: t("beams"), value: formatNumber(facts.beamCount), note: formatWidthAndSlot(plan.value) },
    createCapacityHeadline(facts, scenario),
    ...(scenario.operator.beams ? [] : createCiHeadlines()),
  ];
  const hasVerdict = service && (facts.demand.isCommitted || summary.demand.population === 0);
  return (
    <Headlines
      items={
        hasVerdict
          ? [createServiceHeadline(facts, service), ...items]
          : [...items, createPopulationHeadline(summary)]
      }
    />
  );
}

/** Renders how many sites pass, why the others fail, and the remedy. */
export function ServiceVerdict() {
  const service = planFacts.value?.service;
  if (!service) return null;
  const [verdict, ...explanation] = describeServiceVerdict(service).map(localizeMessage);
  const hasKitRemedy = plan.value?.sites?.some(({ remedyKit }) => remedyKit);
  return (
    <div class="verdict service-verdict">
      <div role="status">
        <p>
          <strong>{verdict}</strong>
        </p>
        {explanation.map((line) => (
          <p key={line}>{line}</p>
        ))}
      </div>
      {hasKitRemedy && plan.value?.scenario.terminal.kits === undefined && (
        <Button label={t("useKits")} onClick={() => setScenarioKey("terminal.kits", "standard")} />
      )}
    </div>
  );
}

/** Renders the beam count per region, the assumptions and the warnings. */
export function PlanSummary() {
  if (!plan.value) return null;
  const { regions, warningCodes: warnings } = plan.value.summary;
  return (
    <Section>
      {regions.length <= MAX_LISTED_REGIONS && !plan.value.scenario.operator.beams && (
        <table class="compact-table">
          <thead>
            <tr>
              <th scope="col">{t("region")}</th>
              <th scope="col">{t("beams")}</th>
              <th scope="col" title={t("byAreaTip")}>
                {t("byArea")}
              </th>
            </tr>
          </thead>
          <tbody>
            {regions.map(({ name, beams, beamsByArea }, index) => (
              <tr key={index}>
                <th scope="row">{localizeRegionName(name)}</th>
                <td>
                  <strong>{formatNumber(beams)}</strong>
                </td>
                <td>{formatNumber(beamsByArea)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p class="note">
        {localizeMessage(summarizeAssumptions(plan.value.scenario, !hasRainResults(plan.value)))}
      </p>
      <Warnings warnings={warnings} />
    </Section>
  );
}
