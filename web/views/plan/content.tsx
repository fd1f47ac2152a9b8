import { useEffect, useRef } from "preact/hooks";
import { PRESETS, type Site } from "../../engine/api/model.js";
import { createTranslator } from "../../i18n/format-context.js";
import { isWebGlUnavailable } from "../../map/map-view.js";
import { PlanMap } from "../../map/plan-map.js";
import { Toolbar } from "../../map/toolbar.js";
import { AdvancedSettings } from "../../settings/advanced-settings.js";
import { BeamwidthSetting, ReuseSetting, SlotSetting } from "../../settings/basic-settings.js";
import { RegionPicker } from "../../settings/region-picker.js";
import { fill, overlays, probeLocation } from "../../state/display.js";
import type { FillName } from "../../state/fills.js";
import { isCiFill } from "../../state/fills.js";
import { pendingLayout, plan, planJob, replaceScenario, scenario } from "../../state/scenario.js";
import { Button } from "../../ui/button.js";
import { Select } from "../../ui/choices.js";
import { Section } from "../../ui/containers.js";
import { AreaDrawing } from "./draw.js";
import { EditList, EditMarkers } from "./edit-list.js";
import { activeTool, editBeam } from "./edits.js";
import { Inspector } from "./inspector.js";
import { Ladder, ModelSwitch, PendingHeadlines } from "./model-controls.js";
import { PlaceSearch } from "./search.js";
import { SelectionLayer, useSelection } from "./selection.js";
import { formatPlanCaption, PlanHeadlines, PlanSummary, ServiceVerdict } from "./summary.js";
import { Tables } from "./tables.js";
import { ToolHint } from "./tool-hint.js";

const t = createTranslator("plan", {
  map: ["Map of the plan", "Mapa del plan", "Mapa do plano"],
  draw: ["Draw an area", "Dibujar área", "Desenhar área"],
  preset: ["Start from a preset", "Partir de un ejemplo", "Partir de um exemplo"],
  defaults: ["The defaults", "Los valores predeterminados", "Os valores padrão"],
});

export function Panel() {
  const hasFootprints = scenario.value.operator.beams !== undefined;
  const isDrawing = activeTool.value?.name === "draw";
  return (
    <>
      <Section>
        <RegionPicker>
          <Button
            icon="draw"
            label={t("draw")}
            pressed={isDrawing}
            disabled={isWebGlUnavailable.value}
            onClick={() => {
              activeTool.value = isDrawing ? undefined : { name: "draw" };
            }}
          />
        </RegionPicker>
        {!hasFootprints && <BeamwidthSetting />}
        <SlotSetting />
        {!hasFootprints && <ReuseSetting />}
      </Section>
      {plan.value && <Ladder plan={plan.value} />}
      <PlanSummary />
      <EditList />
      <AdvancedSettings />
      <Section>
        <Select<unknown>
          label={t("preset")}
          prompt={t("preset")}
          options={[
            [{}, t("defaults")],
            ...PRESETS.map(
              (preset) => [{ regions: scenario.value.regions, ...preset.scenario }, preset.name] as const,
            ),
          ]}
          value={undefined}
          onChange={replaceScenario}
        />
      </Section>
    </>
  );
}

function onPick(place: Site): void {
  const currentTool = activeTool.value;
  if (currentTool?.name === "draw") return;
  if (currentTool) editBeam(currentTool, { aimAt: place, moveTo: undefined });
  activeTool.value = undefined;
  probeLocation.value = place;
}

function onFill(name: FillName): void {
  fill.value = name;
}

export const shownWork = () => planJob;

export function Main() {
  const currentPlan = plan.value;
  const selection = useSelection(currentPlan);
  const layout = pendingLayout.value;
  // Footprints give no C/I.
  const shownFill = scenario.value.operator.beams && isCiFill(fill.value) ? "reuse" : fill.value;
  const hasSites = currentPlan?.sites !== undefined;
  useEffect(() => {
    if (hasSites && !overlays.value.includes("sites")) overlays.value = [...overlays.value, "sites"];
  }, [hasSites]);
  const headlineBar = useRef<HTMLDivElement>(null);
  // The placeholders keep the height of the figures that they replace, so that the map is not resized twice.
  const minHeight = layout && `${headlineBar.current?.getBoundingClientRect().height ?? 0}px`;
  return (
    <>
      <div class="headline-bar" ref={headlineBar} style={{ minHeight }}>
        {layout ? <PendingHeadlines layout={layout} /> : <PlanHeadlines />}
        {!scenario.value.operator.beams && <ModelSwitch />}
      </div>
      {!layout && <ServiceVerdict />}
      <Toolbar fill={shownFill} onFill={onFill}>
        <PlaceSearch />
      </Toolbar>
      <div class="split-pane">
        <div class="column">
          <PlanMap
            label={currentPlan ? formatPlanCaption(currentPlan) : t("map")}
            plan={currentPlan}
            pendingLayout={layout}
            fill={shownFill}
            onFill={onFill}
            onPick={onPick}
          >
            {currentPlan && !layout && <EditMarkers plan={currentPlan} />}
            {selection && !layout && <SelectionLayer selection={selection} />}
            {activeTool.value?.name === "draw" && <AreaDrawing />}
            <ToolHint />
          </PlanMap>
          {currentPlan && <Tables plan={currentPlan} selected={selection?.beam} />}
        </div>
        {selection && <Inspector selection={selection} />}
      </div>
    </>
  );
}
