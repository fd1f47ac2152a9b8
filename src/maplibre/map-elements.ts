// The legend and the popup. They use MapLibre's CSS classes but not its code, so they work with any copy of it.
import { mapMessages } from "../i18n/catalogs/results/maps.js";
import { type FormatContext, formatMessage } from "../i18n/format-message.js";
import type { Beam, Plan } from "../plan/types.js";
import { CELL_FILLS, type MapFillName } from "../report/map/fills.js";
import type { PlanLegend } from "./plan-layers.js";

const TEXT_STYLE = "font: 12px/1.45 system-ui, sans-serif; color: #16202c;";

function createElement(tagName: string, cssText: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tagName);
  element.style.cssText = cssText;
  element.append(...children);
  return element;
}

function withClass(className: string, element: HTMLElement): HTMLElement {
  return Object.assign(element, { className });
}

export function createLegendContainer(): HTMLElement {
  return withClass(
    "maplibregl-ctrl maplibregl-ctrl-group spotbeam-legend",
    createElement("div", `${TEXT_STYLE} max-width: 250px; padding: 8px 10px;`),
  );
}

export function createLegendElements({ title, entries, note }: PlanLegend): HTMLElement[] {
  const rows = entries.map(({ label, color }) =>
    createElement(
      "div",
      "display: flex; gap: 6px; align-items: baseline;",
      createElement("span", `flex: none; width: 14px; height: 10px; background: ${color};`),
      label,
    ),
  );
  return [
    createElement("strong", "display: block; margin-bottom: 4px;", title),
    ...rows,
    createElement("div", "margin-top: 4px; color: #51627a; font-size: 11px;", note),
  ];
}

/** Returns the popup's lines for `beam`: the value of `fill`, then its lowest C/I and its capacity. */
function formatBeamLines(plan: Plan, beam: Beam, fill: MapFillName, formatContext: FormatContext): string[] {
  return [...new Set([fill, "ci-total-worst", "capacity", "reuse"] as const)].flatMap((name) => {
    if (name === "reuse" && !beam.color) return `${beam.name}: ${formatContext.number(beam.eirpDbw, 1)} dBW`;
    if (name === "reuse") return `${formatMessage(mapMessages.reuseColor(), formatContext)}: ${beam.color}`;
    const { label, unit = "", getBeamValue } = CELL_FILLS[name];
    const value = getBeamValue(beam, plan);
    if (value === null || value === undefined) return [];
    const decimals = Number.isInteger(value) ? 0 : unit === "dB" ? 1 : 2;
    return `${formatMessage(label, formatContext)}: ${formatContext.number(value, decimals)} ${unit}`;
  });
}

/** Returns the popup of `beam`, whose tip is at the top-left corner of its parent until it is translated. */
export function createPopupElement(
  plan: Plan,
  beam: Beam,
  fill: MapFillName,
  formatContext: FormatContext,
): HTMLElement {
  const content = createElement(
    "div",
    `${TEXT_STYLE} padding: 8px 10px; background: #fff; white-space: nowrap;`,
    createElement(
      "strong",
      "",
      beam.name ?? formatMessage(mapMessages.beam({ beam: beam.beam }), formatContext),
    ),
    ...formatBeamLines(plan, beam, fill, formatContext).map((line) => createElement("div", "", line)),
  );
  return withClass(
    "maplibregl-popup maplibregl-popup-anchor-bottom spotbeam-popup",
    createElement(
      "div",
      "position: absolute; top: 0; left: 0; z-index: 3; transform: translate(-50%, -100%);",
      withClass("maplibregl-popup-tip", createElement("div", "")),
      withClass("maplibregl-popup-content", content),
    ),
  );
}
