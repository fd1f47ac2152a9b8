import * as z from "zod";
import type { AntennaDescription, FeedPolarization } from "../../engine/api/model.js";
import { createJob } from "../../engine/job.js";
import { createTranslator } from "../../i18n/format-context.js";
import { AdvancedSettings } from "../../settings/advanced-settings.js";
import { AntennaModelSettings } from "../../settings/antenna-settings.js";
import { ReuseSetting } from "../../settings/basic-settings.js";
import { scenario, setScenarioKey } from "../../state/scenario.js";
import { createUrlSignal } from "../../state/url-signal.js";
import { Checkbox, Segmented } from "../../ui/choices.js";
import { Section } from "../../ui/containers.js";
import { NumberField } from "../../ui/number-field.js";
import { NumberSetting } from "../../ui/setting.js";
import { Warnings } from "../../ui/status.js";

/** Not part of the scenario: a plan always uses the linear feed's XPD, which is the conservative value. */
export const feedPolarization = createUrlSignal<FeedPolarization>(
  "antenna.feed",
  z.enum(["linear", "circular"]),
  "linear",
);
export const antennaJob = createJob<AntennaDescription>();
/** The number of the beam to draw. If it is undefined, a real antenna's innermost and outermost beams are drawn. */
export const selectedBeam = createUrlSignal<number | undefined>("antenna.beam", z.int().min(1), undefined);

const t = createTranslator("antenna.panel", {
  diameter: ["or diameter D", "o diámetro D", "ou diâmetro D"],
  beam: ["Beam to draw", "Haz que se dibuja", "Feixe a desenhar"],
  beamHelp: [
    "Its number in the plan. Empty shows a real antenna’s innermost and outermost.",
    "Su número en el plan. Si se omite, se muestran el más interno y el más externo de una antena real.",
    "Seu número no plano. Se vazio, mostra o mais interno e o mais externo de uma antena real.",
  ],
  feed: ["Feed at the focus", "Alimentador en el foco", "Alimentador no foco"],
  linear: ["Linear", "Lineal", "Linear"],
  circular: ["Circular", "Circular", "Circular"],
  inPlan: ["Use in the plan", "Usar en el plan", "Usar no plano"],
  solved: [
    "The solved pattern and its XPD",
    "El diagrama calculado y su XPD",
    "O diagrama calculado e sua XPD",
  ],
});

export function Panel() {
  const { model, pattern } = scenario.value.antenna;
  const antenna = antennaJob.result.value;
  return (
    <>
      <Section>
        <AntennaModelSettings />
        <NumberField
          label={t("beam")}
          help={t("beamHelp")}
          value={selectedBeam.value}
          low={1}
          high={antenna?.planned?.beamCount ?? Infinity}
          isInteger
          onChange={(beam) => {
            selectedBeam.value = beam;
          }}
          onClear={() => {
            selectedBeam.value = undefined;
          }}
        />
        <Warnings warnings={antenna?.warningCodes ?? []} />
      </Section>
      <Section>
        <NumberSetting
          name="antenna.beamwidthDeg"
          unit="°"
          slider={[0.15, 1.5, 0.01]}
          implied={antenna?.beamwidthDeg}
        />
        <NumberSetting name="antenna.diameterM" label={t("diameter")} unit="m" implied={antenna?.diameterM} />
        <NumberSetting name="antenna.frequencyGhz" unit="GHz" />
        {model !== "array" && <NumberSetting name="antenna.focalRatio" slider={[0.4, 3, 0.05]} />}
        {model !== "array" && <NumberSetting name="antenna.clearanceRatio" slider={[0, 1, 0.025]} />}
        <NumberSetting name="antenna.edgeTaperDb" unit="dB" slider={[0, 30, 0.1]} />
        {model !== "array" && (
          <div class="stack">
            <span class="label">{t("feed")}</span>
            <Segmented
              label={t("feed")}
              options={(["linear", "circular"] as const).map((name) => [name, t(name)] as const)}
              value={feedPolarization.value}
              onChange={(name) => {
                feedPolarization.value = name;
              }}
            />
          </div>
        )}
        <ReuseSetting />
      </Section>
      {model === "ideal" && (
        <Section title={t("inPlan")}>
          <Checkbox
            label={t("solved")}
            checked={pattern === "reflector"}
            onChange={(isOn) => setScenarioKey("antenna.pattern", isOn ? "reflector" : null)}
          />
        </Section>
      )}
      <AdvancedSettings />
    </>
  );
}
