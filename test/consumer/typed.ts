import type { MapLibreMap } from "maplibre-gl";
import {
  compare,
  isModeledPlan,
  type Plan,
  plan,
  probe,
  renderMap,
  type ScenarioInput,
  toGeoJSON,
} from "spotbeam";
import { addPlanToMap, createPlanLayers } from "spotbeam/maplibre";
import { loadScenario, savePlan } from "spotbeam/node";

const scenario: ScenarioInput = { regions: ["mexico"], reuse: "4F1P", antenna: { beamwidthDeg: 0.4 } };
const mexico: Plan = await plan(scenario);
export const worstDb: number | null = mexico.summary.ci.worstDb;
export const widthDeg: number = (await plan({ regions: ["cuba"] })).summary.beamwidthDeg;
// @ts-expect-error: a scenario of unknown content may have footprints, which give no beamwidth.
export const unknownWidthDeg: number = mexico.summary.beamwidthDeg;
export const checkedWidthDeg: number = isModeledPlan(mexico) ? mexico.summary.beamwidthDeg : 0;
export const cells: number = toGeoJSON(mexico).features.length;
export const rateMbps: number | null = (await probe(mexico, [{ lat: 19.43, lon: -99.13 }]))[0].rateMbps;
export const best: string = (await compare(mexico.scenario, [3, 4])).verdict.best;
await savePlan(await plan(await loadScenario("study.yaml")), "plan.kml");
export const svg: string = await renderMap([mexico, mexico], { fill: "capacity", caption: false });
export function drawPlan(map: MapLibreMap): void {
  for (const layer of createPlanLayers(mexico).layers) map.addLayer(layer);
  addPlanToMap(map, mexico, { fill: "ci-total-worst" }).remove();
}

// @ts-expect-error: the types know the keys.
await plan({ antenna: { beamwidth: 0.4 } });
