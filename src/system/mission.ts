import { buildAntenna } from "../antenna/antenna.js";
import { InputError } from "../base/input-error.js";
import type { Settlement } from "../demand/population.js";
import { hasService, selectCustomers } from "../demand/site-demand.js";
import { loadServedTownLocations, loadServedTowns } from "../demand/towns.js";
import { clipServiceArea, filterSitesInBox } from "../geo/area/clip-area.js";
import { getServiceArea, type ServiceArea } from "../geo/area/service-area.js";
import { findBestSlotDeg } from "../geo/area/slot-selection.js";
import { getVisibleArea } from "../geo/area/visible-area.js";
import { parseReuse } from "../grid/reuse.js";
import { serviceMessages } from "../i18n/catalogs/engine/service.js";
import { loadWeatherModel } from "../link/weather.js";
import { loadClimate } from "../propagation/load-climate.js";
import { cropRainMaps } from "../propagation/rain-map.js";
import { FOOTPRINT_AREA } from "../scenario/model-defaults.js";
import type { Scenario } from "../scenario/schema.js";
import type { Mission } from "./types.js";

export function resolveSlotDeg(scenario: Scenario, area: ServiceArea): number {
  const { longitudeDeg } = scenario.satellite;
  return longitudeDeg === "auto" ? findBestSlotDeg(area) : longitudeDeg;
}

/** Returns the scenario's `regions`, clipped to `layout.within`. */
export async function resolveServiceArea(scenario: Scenario): Promise<ServiceArea> {
  let { regions } = scenario;
  if (scenario.operator.beams) {
    const { createFootprintRegion, getFootprints } = await import("./footprints/footprints.js");
    const footprints = getFootprints(scenario);
    regions = regions.map((region) =>
      region === FOOTPRINT_AREA ? createFootprintRegion(footprints) : region,
    );
  }
  return clipServiceArea(await getServiceArea(regions), scenario.layout.within);
}

/** Throws `InputError` if the estimated climate covers none of the sites of `scenario`, or else of its area. */
export async function checkRainEstimate(scenario: Scenario): Promise<void> {
  const climate = await loadClimate(scenario.rain);
  const locations =
    scenario.demand.sites ??
    (await resolveServiceArea(scenario)).parts.flatMap(({ polygons, points }) => [
      ...points,
      ...polygons.flatMap(([outline]) => outline.map(([lon, lat]) => ({ lon, lat }))),
    ]);
  if (!locations.some((location) => climate.at(location).source !== null))
    throw new InputError(serviceMessages.needsRainRate());
}

/** Returns the orbital slot of `scenario`. Loads its service area only if the slot is "auto". */
export async function findScenarioSlotDeg(scenario: Scenario): Promise<number> {
  const { longitudeDeg } = scenario.satellite;
  return longitudeDeg === "auto" ? findBestSlotDeg(await resolveServiceArea(scenario)) : longitudeDeg;
}

/** Returns the slot, the visible part of `area`, its settlements and its weather, and the nominal antenna. */
export async function resolveMission(scenario: Scenario, area: ServiceArea): Promise<Mission> {
  const { layout, demand } = scenario;
  const scheme = parseReuse(scenario.reuse);
  const antenna = await buildAntenna(scenario.antenna);
  const slotDeg = resolveSlotDeg(scenario, area);
  const visible = await getVisibleArea(area, slotDeg, scenario.satellite.minElevationDeg);
  // Town names are needed only when sites are evaluated individually.
  const loadTowns = hasService(demand) ? loadServedTowns : loadServedTownLocations;
  const sites = demand.sites ? filterSitesInBox(demand.sites, layout.within) : await loadTowns(area);
  const settlements = selectCustomers<Settlement>(sites, demand);
  // A saved plan stores only this part of the rain maps, and must reproduce the original results.
  const weather = await loadWeatherModel(
    { ...scenario, rain: cropRainMaps(scenario.rain, visible.bounds) },
    scheme.crossPolarized,
  );
  return { scenario, slotDeg, area, visible, settlements, antenna, scheme, weather };
}
