import { useMemo } from "preact/hooks";
import type { Plan } from "../engine/api/model.js";
import { renderSpectrumChart, SPECTRUM_FORMATS } from "../engine/api/report.js";
import { allocationReportMessages } from "../engine/api/text.js";
import { startDownload } from "../files/downloads.js";
import { formatContext, localizeMessage } from "../i18n/format-context.js";
import { locale } from "../i18n/language.js";
import { Button } from "../ui/button.js";
import "./spectrum.css";

const SPECTRUM_FORMAT_LABELS = { csv: "CSV", xlsx: "Excel", svg: "SVG" };

/** Renders the frequency plan or hopping schedule of `plan`, with download buttons. */
export function Spectrum({ plan }: { plan: Plan }) {
  const imageUrl = useMemo(
    () => `data:image/svg+xml,${encodeURIComponent(renderSpectrumChart(plan, formatContext))}`,
    [plan, locale.value],
  );
  const isHopping = plan.beams.some(({ timeSlots }) => timeSlots);
  const title = localizeMessage(allocationReportMessages[isHopping ? "schedule" : "frequencyPlan"]());
  return (
    <div class="spectrum">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: on a narrow screen it scrolls, which a keyboard must reach */}
      <section class="figure-canvas" tabIndex={0} aria-label={title}>
        <img src={imageUrl} alt={title} />
      </section>
      <div class="row">
        {Object.entries(SPECTRUM_FORMAT_LABELS).map(([extension, label]) => {
          const name = `spectrum.${extension}`;
          const writeFile = async () => SPECTRUM_FORMATS.write(plan, name, formatContext);
          return (
            <Button key={name} icon="download" label={label} onClick={() => startDownload(name, writeFile)} />
          );
        })}
      </div>
    </div>
  );
}
