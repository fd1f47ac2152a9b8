import { maxBy } from "../base/numbers.js";
import type { RunOptions } from "../base/progress.js";
import { hasService } from "../demand/site-demand.js";
import { computeLineOfSight } from "../geo/orbit/line-of-sight.js";
import { createKitLister, type Kit } from "../link/kits.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import { computeInputDensityDbwMhz, type TransmittingStation } from "../regulation/off-axis-masks.js";
import { evaluateService } from "../service/evaluate-service.js";
import {
  computePathGain,
  createStationFactory,
  listServedEdges,
  type TerminalPosition,
} from "../system/terminal-density.js";

/** Returns the positions of the passing sites by kit. With none, every kit may stand anywhere in the served area. */
async function groupPositionsByKit(
  context: SatelliteContext,
  runOptions: RunOptions,
): Promise<Map<Kit, TerminalPosition[]>> {
  const { scenario, settlements, slotDeg } = context;
  const listKits = createKitLister(scenario.terminal);
  const positionsByKit = new Map<Kit, TerminalPosition[]>();
  const sites = hasService(scenario.demand) ? (await evaluateService(context, runOptions)).sites : [];
  for (const [i, { beam, reason, kit: name, lon, lat }] of sites.entries()) {
    const kit = listKits(settlements[i]).find((candidate) => candidate.name === name);
    if (reason || !beam || !kit) continue;
    const position = { beam: beam - 1, direction: computeLineOfSight(slotDeg, lon, lat) };
    positionsByKit.get(kit)?.push(position) ?? positionsByKit.set(kit, [position]);
  }
  if (positionsByKit.size > 0) return positionsByKit;
  const edges = listServedEdges(context);
  return new Map(listKits({}).map((kit) => [kit, edges]));
}

/** Returns the terminal with the highest clear-sky input power density, over the sites and their kits. */
export async function findWorstTerminal(
  context: SatelliteContext,
  runOptions: RunOptions,
): Promise<TransmittingStation> {
  const stations = [...(await groupPositionsByKit(context, runOptions))].map(([kit, positions]) => {
    const createStation = createStationFactory(
      context,
      maxBy(positions, (position) => -computePathGain(context, position)),
    );
    return { ...createStation(kit), withDish: (diameterM: number) => createStation({ ...kit, diameterM }) };
  });
  return maxBy(stations, computeInputDensityDbwMhz);
}
