import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { createTranslator, localizeMessage } from "../i18n/format-context.js";
import { OVERLAYS, type Overlay, overlays, PROJECTIONS, projection } from "../state/display.js";
import { FILLS, type FillName, isCiFill, needsPatterns } from "../state/fills.js";
import { plan } from "../state/scenario.js";
import { Icon } from "../ui/button.js";
import { Checkbox, Segmented, Select } from "../ui/choices.js";
import { getOverlayLabel } from "./overlays.js";

/** The overlays that need an antenna pattern, which an operator's footprints do not give. */
const PATTERN_OVERLAYS: readonly Overlay[] = ["footprint3", "footprint43", "belowTarget"];
const isOverlayAvailable = (overlay: Overlay) =>
  !(plan.value?.scenario.operator.beams && PATTERN_OVERLAYS.includes(overlay));

const t = createTranslator("map.toolbar", {
  beams: ["Beams", "Haces", "Feixes"],
  fill: ["Colour by", "Colorear por", "Colorir por"],
  reuse: ["Reuse", "Reúso", "Reúso"],
  capacity: ["Capacity", "Capacidad", "Capacidade"],
  demand: ["Demand", "Demanda", "Demanda"],
  more: ["More", "Más", "Mais"],
  moreFills: ["More to colour by", "Más formas de colorear", "Mais formas de colorir"],
  layers: ["Layers", "Capas", "Camadas"],
  projection: ["Projection", "Proyección", "Projeção"],
  flat: ["Flat", "Plano", "Plano"],
  globe: ["Globe", "Globo", "Globo"],
  satellite: ["Satellite", "Satélite", "Satélite"],
});

const BUTTON_FILLS: readonly FillName[] = ["reuse", "capacity", "demand"];

/** Returns the fills that have no button and that have values for the current plan, including `selectedFill`. */
function listMenuFills(selectedFill: FillName): FillName[] {
  const currentPlan = plan.value;
  return (Object.keys(FILLS) as FillName[]).filter((name) => {
    const { getBeamValue } = FILLS[name];
    if (needsPatterns(name) && currentPlan?.scenario.operator.beams) return false;
    if (BUTTON_FILLS.includes(name) || isCiFill(name)) return false;
    return (
      name === selectedFill ||
      !getBeamValue ||
      currentPlan?.beams.some((beam) => getBeamValue(beam, currentPlan) != null)
    );
  });
}

function LayerMenu() {
  const id = useId();
  const toggleOverlay = (overlay: Overlay, isOn: boolean) => {
    overlays.value = OVERLAYS.filter((candidate) =>
      candidate === overlay ? isOn : overlays.value.includes(candidate),
    );
  };
  const positionMenu = ({ currentTarget }: { currentTarget: HTMLElement }) => {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    const { style } = document.getElementById(id) as HTMLElement;
    style.inset = `${bottom + scrollY + 6}px auto auto ${Math.min(left, innerWidth - 280)}px`;
  };
  return (
    <>
      <button type="button" class="button plain-button" popovertarget={id} onClick={positionMenu}>
        <Icon name="layers" />
        {t("layers")}
        {overlays.value.length > 0 && (
          <span class="count" aria-hidden="true">
            {overlays.value.length}
          </span>
        )}
      </button>
      <div id={id} class="menu card" popover="auto">
        {OVERLAYS.filter(isOverlayAvailable).map((overlay) => (
          <Checkbox
            key={overlay}
            label={getOverlayLabel(overlay)}
            checked={overlays.value.includes(overlay)}
            onChange={(isOn) => toggleOverlay(overlay, isOn)}
          />
        ))}
      </div>
    </>
  );
}

/** Renders the map's fill, overlay and projection controls. */
export function Toolbar({
  fill,
  onFill,
  children,
}: {
  fill: FillName;
  onFill: (name: FillName) => void;
  children?: ComponentChildren;
}) {
  return (
    <div class="toolbar map-toolbar">
      <div class="fill-controls">
        <Segmented<FillName>
          label={t("fill")}
          options={[
            ...(plan.value?.scenario.operator.beams
              ? ([["reuse", t("beams")]] as const)
              : ([
                  ["reuse", t("reuse")],
                  ["total-lowest", "C/I"],
                ] as const)),
            ["capacity", t("capacity")],
            ["demand", t("demand")],
          ]}
          value={isCiFill(fill) ? "total-lowest" : fill}
          onChange={onFill}
        />
        <Select
          label={t("moreFills")}
          prompt={t("more")}
          options={listMenuFills(fill).map((name) => [name, localizeMessage(FILLS[name].label)])}
          value={fill}
          onChange={onFill}
        />
      </div>
      <div class="view-controls">
        <LayerMenu />
        <Segmented
          label={t("projection")}
          options={PROJECTIONS.map((name) => [name, t(name)])}
          value={projection.value}
          onChange={(name) => {
            projection.value = name;
          }}
        />
        {children}
      </div>
    </div>
  );
}
