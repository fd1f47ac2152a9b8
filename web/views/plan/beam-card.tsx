import type { Beam } from "../../engine/api/model.js";
import { BEAM_COLUMNS, createFacts, describePolarization, pickColumns } from "../../engine/api/report.js";
import { labels } from "../../engine/api/text.js";
import { createTranslator, localizeCountryName, localizeMessage } from "../../i18n/format-context.js";
import { Facts } from "../../ui/document-view.js";

const t = createTranslator("plan.beamCard", {
  misses: [
    "Part of this cell is below the C/I target.",
    "Parte de esta celda no cumple el objetivo de C/I.",
    "Parte desta célula não cumpre a meta de C/I.",
  ],
});

/** Includes every optional column except the name, for metrics that only some plans have, such as a beam's gateway. */
const CARD_COLUMNS = [
  ...pickColumns(BEAM_COLUMNS, [
    "ci_center_db",
    "ci_worst_db",
    "ci_total_worst_db",
    "capacity_gbps",
    "rain_capacity_gbps",
    "demand_gbps",
    "population",
    "beamwidth_deg",
    "power_w",
    "bandwidth_mhz",
    "peak_gain_dbi",
    "eirp_dbw",
    "scan_loss_db",
  ]),
  ...BEAM_COLUMNS.filter(({ key, isOptional }) => isOptional && key !== "name"),
];

/** Formats the beam's time slots or channels if it has any, and otherwise its sub-band. */
function formatSpectrum({ channels, timeSlots, subBand }: Beam): string {
  if (timeSlots) return `${localizeMessage(labels.timeSlots())}: ${timeSlots.length}`;
  return channels
    ? `${localizeMessage(labels.channels())} ${channels.join(", ")}`
    : `${localizeMessage(labels.subBand())} ${subBand}`;
}

export function BeamMetrics({ beam }: { beam: Beam }) {
  const descriptionParts = [
    beam.country && localizeCountryName(beam.country),
    beam.subBand && formatSpectrum(beam),
    beam.polarization && localizeMessage(describePolarization(beam.polarization)),
  ];
  return (
    <>
      <p class="note">{descriptionParts.filter(Boolean).join(" · ")}</p>
      <Facts facts={createFacts(CARD_COLUMNS, beam)} />
      {beam.meetsTarget === false && <p class="error-text">{t("misses")}</p>}
    </>
  );
}
