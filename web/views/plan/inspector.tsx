import { useEffect } from "preact/hooks";
import type { Plan } from "../../engine/api/model.js";
import {
  buildLinkReport,
  buildVerdictPart,
  createFacts,
  createProbeColumns,
  getReuseColor,
  pickColumns,
} from "../../engine/api/report.js";
import { labels } from "../../engine/api/text.js";
import {
  formatCoordinates,
  formatLongitude,
  formatNumber,
  formatPercent,
  formatQuantity,
} from "../../i18n/format.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { probeLocation } from "../../state/display.js";
import { CloseButton, CollapsibleSection, Section } from "../../ui/containers.js";
import { DocumentView, Facts } from "../../ui/document-view.js";
import { Headlines } from "../../ui/metrics.js";
import { Warnings } from "../../ui/status.js";
import { BeamMetrics } from "./beam-card.js";
import { BeamEditor, DisabledCellEditor } from "./beam-editor.js";
import { type Selection, selectBeam } from "./selection.js";

const t = createTranslator("plan.inspector", {
  probe: ["Probe", "Sondeo", "Sondagem"],
  beam: ["Beam {beam}", "Haz {beam}", "Feixe {beam}"],
  foreignBeam: [
    "Satellite {satellite}: beam {beam}",
    "Satélite {satellite}: haz {beam}",
    "Satélite {satellite}: feixe {beam}",
  ],
  ofFleet: [
    "From satellite {satellite}. C/I counts all {count} satellites.",
    "Desde el satélite {satellite}. La C/I cuenta los {count} satélites.",
    "Do satélite {satellite}. A C/I conta os {count} satélites.",
  ],
  noBeam: ["No beam here", "Ningún haz aquí", "Nenhum feixe aqui"],
  off: ["Switched off", "Apagado", "Desligado"],
  low: [
    "This place is below the minimum elevation.",
    "Este lugar está por debajo de la elevación mínima.",
    "Este local está abaixo da elevação mínima.",
  ],
  misses: ["The link misses by {db}.", "Al enlace le faltan {db}.", "Faltam {db} para o enlace fechar."],
  interferers: ["Interferers", "Interferentes", "Interferentes"],
  gainHere: ["Gain here", "Ganancia", "Ganho"],
  share: ["Share", "Parte", "Parcela"],
  ciTotal: ["Total C/I", "C/I total", "C/I total"],
  onTarget: ["meets the {db} dB target", "cumple el objetivo de {db} dB", "cumpre a meta de {db} dB"],
  belowTarget: ["below the {db} dB target", "no cumple el objetivo de {db} dB", "abaixo da meta de {db} dB"],
  rate: ["Rate", "Tasa", "Taxa"],
  wholeBand: ["on the beam’s whole band", "con toda la banda del haz", "com toda a banda do feixe"],
  inRain: ["{note}; {rate} in rain", "{note}; {rate} con lluvia", "{note}; {rate} com chuva"],
  wholeBeam: ["The whole beam", "Todo el haz", "O feixe inteiro"],
  details: ["More about this place", "Más sobre este lugar", "Mais sobre este local"],
  budget: ["Link budget", "Balance del enlace", "Balanço do enlace"],
});

const PROBE_COLUMN_KEYS = [
  "ci_db",
  "rain_db",
  "azimuth_deg",
  "elevation_deg",
  "slant_range_km",
  "gain_db",
  "pfd_total_dbw_m2_mhz",
  "pfd_dbw_m2_mhz",
];

/** Formats the number and slot of `satellite`, such as "2 (99°W)". */
function formatSatelliteName({ fleet }: Plan, satellite: number): string {
  return fleet ? `${satellite} (${formatLongitude(fleet.places[satellite - 1].slotDeg)})` : String(satellite);
}

function Contributions({ selection: { plan, probe } }: { selection: Selection }) {
  return (
    <table class="compact-table" aria-label={t("interferers")}>
      <thead>
        <tr>
          <th scope="col">{t("interferers")}</th>
          <th scope="col">{t("gainHere")}</th>
          <th scope="col">{t("share")}</th>
        </tr>
      </thead>
      <tbody>
        {probe.contributions.map(({ beam, satellite, neighbor, gainDb, fraction }, index) => (
          <tr key={index}>
            <th scope="row">
              {neighbor ??
                (satellite !== undefined && satellite !== probe.satellite ? (
                  t("foreignBeam", { beam, satellite: formatSatelliteName(plan, satellite) })
                ) : (
                  <button type="button" class="link" onClick={() => selectBeam(plan.beams[beam - 1])}>
                    {t("beam", { beam })}
                  </button>
                ))}
            </th>
            <td>{formatQuantity(gainDb, "dB", 1)}</td>
            <td class="bar" style={{ "--share": fraction }}>
              {formatPercent(fraction)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Renders the total C/I and the rate at the probe location, if a beam serves it. */
function ProbeHeadlines({ selection: { plan, probe } }: { selection: Selection }) {
  const { ciTotalDb, rateMbps, rateInRainMbps } = probe;
  if (rateMbps === null) return null;
  const { targetDb } = plan.scenario.interference;
  const formatMbps = (mbps: number) => formatNumber(mbps, mbps > 0 && mbps < 10 ? 2 : 0);
  const note = t("wholeBand");
  return (
    <Headlines
      items={[
        ciTotalDb === null
          ? { name: localizeMessage(labels.eirp()), value: formatNumber(probe.eirpDbw, 1), unit: "dBW" }
          : {
              name: t("ciTotal"),
              value: formatNumber(ciTotalDb, 1),
              unit: "dB",
              note: t(ciTotalDb >= targetDb ? "onTarget" : "belowTarget", { db: targetDb }),
            },
        {
          name: t("rate"),
          value: formatMbps(rateMbps),
          unit: "Mb/s",
          note:
            rateInRainMbps === null
              ? note
              : t("inRain", { note, rate: `${formatMbps(rateInRainMbps)}\u00a0Mb/s` }),
        },
      ]}
    />
  );
}

/** Renders the link metrics at the probe location, and then the cell that contains it. */
export function Inspector({ selection }: { selection: Selection }) {
  const { plan, probe, beam, offEdits } = selection;
  const isBelowMinElevation = probe.elevationDeg < plan.scenario.satellite.minElevationDeg;
  // On a phone the inspector covers the bottom of the screen, so scroll the map into view above it.
  useEffect(() => {
    if (matchMedia("(width < 800px)").matches) document.querySelector(".map-container")?.scrollIntoView();
  }, []);
  return (
    <section class="inspector" aria-label={t("probe")}>
      <header>
        {beam?.color && (
          <span class="swatch area" style={{ color: getReuseColor(plan.fleet?.satellite ?? beam.color) }} />
        )}
        <h2 aria-live="polite">
          {beam
            ? [t("beam", { beam: beam.beam }), beam.name].filter(Boolean).join(" · ")
            : t(offEdits ? "off" : "noBeam")}
        </h2>
        <CloseButton
          onClick={() => {
            probeLocation.value = undefined;
          }}
        />
      </header>
      <Section>
        <p>{[probe.name, formatCoordinates(probe)].filter(Boolean).join(" · ")}</p>
        <ProbeHeadlines selection={selection} />
        {plan.fleet && plan.fleet.places.length > 1 && beam && (
          <p class="note">
            {t("ofFleet", {
              satellite: formatSatelliteName(plan, plan.fleet.satellite),
              count: plan.fleet.places.length,
            })}
          </p>
        )}
        <DocumentView document={buildVerdictPart(plan, probe)} />
        {isBelowMinElevation && <p class="error-text">{t("low")}</p>}
        {probe.budget?.modcod === null && (
          <p class="error-text">{t("misses", { db: `${formatNumber(probe.budget.shortfallDb, 1)} dB` })}</p>
        )}
        {!beam && offEdits && <DisabledCellEditor places={offEdits} />}
      </Section>
      {beam && (
        <Section title={t("wholeBeam")}>
          <BeamMetrics beam={beam} />
          {!plan.fleet && !plan.scenario.operator.beams && (
            <BeamEditor picked={{ plan, beam, place: probe }} />
          )}
        </Section>
      )}
      <Section title={beam && t("details")}>
        {probe.contributions.length > 0 && <Contributions selection={selection} />}
        <Facts facts={createFacts(pickColumns(createProbeColumns(plan), PROBE_COLUMN_KEYS), probe)} />
        <Warnings warnings={probe.warningCodes} />
      </Section>
      {probe.budget && (
        <CollapsibleSection title={t("budget")} hint={probe.modcod ?? undefined}>
          <DocumentView document={buildLinkReport(plan, probe)} />
        </CollapsibleSection>
      )}
    </section>
  );
}
