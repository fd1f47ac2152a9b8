import { pointToLineDistance } from "@turf/turf";
import Flatbush from "flatbush";
import { memoize } from "../../base/cache.js";
import { wrapLongitude } from "../../base/units.js";
import { createContainmentTest } from "../polygon/point-in-polygon.js";
import type { Position } from "../polygon/polygon.js";
import { loadStateOutline, STATES, type State } from "./states.js";

type StateFinder = (lon: number, lat: number) => State | undefined;

/** The maximum distance of a coastal point outside the simplified coastline. */
const COAST_MARGIN_DEG = 0.05;

function createCoastFinder(outlines: Position[][][][]): StateFinder {
  const edges = outlines.flatMap((polygons, state) =>
    polygons.flat().flatMap((ring) => ring.slice(1).map((end, i) => ({ state, line: [ring[i], end] }))),
  );
  const index = new Flatbush(edges.length);
  for (const { line } of edges) {
    const [[x0, y0], [x1, y1]] = line;
    index.add(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
  }
  index.finish();
  return (lon, lat) => {
    const [nearest] = index
      .neighbors(lon, lat, 4, COAST_MARGIN_DEG)
      .map((i) => {
        const { state, line } = edges[i];
        const options = { units: "degrees", method: "planar" } as const;
        return {
          state,
          distanceDeg: pointToLineDistance([lon, lat], { type: "LineString", coordinates: line }, options),
        };
      })
      .sort((a, b) => a.distanceDeg - b.distanceDeg);
    return nearest?.distanceDeg <= COAST_MARGIN_DEG ? STATES[nearest.state] : undefined;
  };
}

/**
 * Loads the outlines and returns a state lookup by (lon, lat). A point up to 5 km outside all states maps to the
 * nearest one.
 */
export const loadStateFinder = memoize(1, async (): Promise<StateFinder> => {
  const outlines = await Promise.all(STATES.map(loadStateOutline));
  const boxes = new Flatbush(STATES.length);
  for (const { bounds } of STATES) boxes.add(...bounds);
  boxes.finish();
  const containmentTests: ReturnType<typeof createContainmentTest>[] = [];
  let findOffshoreState: StateFinder | undefined;
  return (inputLon, lat) => {
    const lon = wrapLongitude(inputLon);
    const margin = COAST_MARGIN_DEG;
    const candidates = boxes.search(lon - margin, lat - margin, lon + margin, lat + margin);
    for (const i of candidates) {
      containmentTests[i] ??= createContainmentTest(outlines[i]);
      if (containmentTests[i](lon, lat)) return STATES[i];
    }
    if (candidates.length === 0) return undefined;
    findOffshoreState ??= createCoastFinder(outlines);
    return findOffshoreState(lon, lat);
  };
});
