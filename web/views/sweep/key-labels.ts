import type { SweepRow } from "../../engine/api/model.js";
import { toSettingCell } from "../../engine/api/report.js";
import { defineCatalog, type Message } from "../../engine/api/text.js";
import { formatLongitude, formatPlainNumber } from "../../i18n/format.js";
import { localizeMessage } from "../../i18n/format-context.js";
import { localizeSettingLabel } from "../../i18n/setting-help.js";

const messages = defineCatalog("page.sweep.keyLabels", {
  beamwidth: ["Beamwidth", "Ancho de haz", "Largura do feixe"],
  reuse: ["Reuse", "Reúso", "Reúso"],
  slot: ["Slot", "Posición", "Posição"],
  diameter: ["Diameter", "Diámetro", "Diâmetro"],
  beamSpacing: ["Beam spacing", "Espaciado", "Espaçamento"],
  edgeTaper: ["Edge taper", "Atenuación en el borde", "Atenuação na borda"],
  coverage: ["Coverage", "Cobertura", "Cobertura"],
  powerPerBeam: ["Power per beam", "Potencia por haz", "Potência por feixe"],
  terminalDish: ["Terminal dish", "Antena del terminal", "Antena do terminal"],
});

interface CommonKey {
  readonly name: Message;
  readonly unit?: string;
  /** Initial value list when the user adds the key. */
  readonly values: string;
}

/** The most frequently varied keys. Other keys use their default label. */
// biome-ignore format: a key to a line reads as a table
export const COMMON_KEYS: Readonly<Partial<Record<string, CommonKey>>> = {
  "antenna.beamwidthDeg": { name: messages.beamwidth(), unit: "°", values: "0.3:0.6:0.1" },
  reuse: { name: messages.reuse(), values: "3F1P, 4F1P, 2F2P" },
  "satellite.longitudeDeg": { name: messages.slot(), unit: "°", values: "100W:60W:10" },
  "antenna.diameterM": { name: messages.diameter(), unit: "m", values: "1.5:3.5:0.5" },
  "layout.spacing": { name: messages.beamSpacing(), values: "0.8:1.1:0.1" },
  "antenna.edgeTaperDb": { name: messages.edgeTaper(), unit: "dB", values: "8:16:4" },
  "layout.coverage": { name: messages.coverage(), values: "0.9; 0.95; 0.99; 1" },
  "link.powerPerBeamW": { name: messages.powerPerBeam(), unit: "W", values: "10; 20; 40" },
  "terminal.diameterM": { name: messages.terminalDish(), unit: "m", values: "0.45; 0.6; 0.9" },
};

/** Formats the label of `key` with its unit, such as "Beamwidth (°)". */
export function formatKeyTitle(key: string): string {
  const common = COMMON_KEYS[key];
  return common
    ? localizeMessage(common.name) + (common.unit ? ` (${common.unit})` : "")
    : localizeSettingLabel(key);
}

/** Formats the `keys` of `settings`, such as "Beamwidth 0.4° · Reuse 3F1P". */
export function formatSweepSettings(
  settings: SweepRow["settings"],
  keys: readonly string[] = Object.keys(settings),
): string {
  return keys
    .map((key) => {
      const [common, cell] = [COMMON_KEYS[key], toSettingCell(settings[key])];
      if (key === "satellite.longitudeDeg" && typeof cell === "number" && common)
        return `${localizeMessage(common.name)} ${formatLongitude(cell)}`;
      const unit = common?.unit?.replace(/^\w/, "\u00a0$&") ?? "";
      return `${common ? localizeMessage(common.name) : localizeSettingLabel(key)} ${typeof cell === "number" ? formatPlainNumber(cell) + unit : cell}`;
    })
    .join(" · ");
}
