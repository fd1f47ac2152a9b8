// The search sees only sample points, so its result is checked at the towns and sites with the plan's evaluator.
import { computeRelativeGain } from "../antenna/patterns/pattern.js";
import { computeLineOfSight, type LineOfSight } from "../geo/orbit/line-of-sight.js";
import { createCellMeasurer } from "../metrics/cell-measurer.js";
import { computeRateMbps } from "../metrics/cell-samples.js";
import { findServingBeam, type SatelliteContext } from "../metrics/satellite-context.js";
import { fitReceiverToCell } from "../metrics/worst-case.js";
import { createProtectedPoint, type SamplePoint } from "./sample-points.js";

/** A town or site that has a clear-sky link in the uniform plan, and none in an allocation. */
interface LostLink {
  readonly beam: number;
  readonly sight: LineOfSight;
}

/** A cell's peak I/C is found to 0.1 dB, so this multiple of it is an upper bound. */
const PEAK_MARGIN = 1.1;
/** Nearby towns lose their links to the same interferer, so a few of them represent a cell. */
const MAX_PROTECTED_PER_CELL = 12;

/** Returns the lines of sight to the towns and sites of each beam. */
function groupSettlementsByBeam(context: SatelliteContext): LineOfSight[][] {
  const sightsByBeam = context.beams.map((): LineOfSight[] => []);
  for (const site of context.settlements)
    sightsByBeam[findServingBeam(context, site)]?.push(
      computeLineOfSight(context.slotDeg, site.lon, site.lat),
    );
  return sightsByBeam;
}

/** Returns the elements of `sights` along which `beam` has no clear-sky link. */
function filterUnlinked(
  context: SatelliteContext,
  beam: number,
  sights: readonly LineOfSight[],
): LineOfSight[] {
  const unlinked: LineOfSight[] = [];
  if (sights.length === 0) return unlinked;
  const { evaluator, links, beams } = context;
  const receiver = fitReceiverToCell(context, beam, evaluator.createReceiver(beam), sights.length);
  receiver.forEachPosition({ us: sights.map(({ u }) => u), vs: sights.map(({ v }) => v) }, (i) => {
    const { rangeKm, sinElevation } = sights[i];
    if (computeRateMbps(receiver, links[beam], beams[beam].peakGain, rangeKm, sinElevation) === 0)
      unlinked.push(sights[i]);
  });
  return unlinked;
}

/** Returns a function that lists the links of `uniform` that an allocation of the same beams loses. */
export function createLostLinkFinder(
  uniform: SatelliteContext,
  yieldControl: () => Promise<void>,
): (allocated: SatelliteContext) => Promise<LostLink[]> {
  const sightsByBeam = groupSettlementsByBeam(uniform);
  return async (allocated) => {
    const measurer = createCellMeasurer(allocated);
    const lost: LostLink[] = [];
    for (const [beam, { pattern, axis, peakGain }] of allocated.beams.entries()) {
      if (beam % 16 === 0) await yieldControl();
      if (sightsByBeam[beam].length === 0) continue;
      // The plan reuses the peak. Most links close even at that I/C, which saves summing their interferers.
      const maxInterference = PEAK_MARGIN * measurer.extremes(beam).peak.total;
      const uncertain = sightsByBeam[beam].filter(({ u, v, w, rangeKm, sinElevation }) => {
        const gain = peakGain * computeRelativeGain(pattern, axis, u, v, w);
        return allocated.links[beam].rateMbps(gain, rangeKm, sinElevation, maxInterference) === 0;
      });
      const unlinked = filterUnlinked(allocated, beam, uncertain);
      const neverLinked = new Set(filterUnlinked(uniform, beam, unlinked));
      for (const sight of unlinked) if (!neverLinked.has(sight)) lost.push({ beam, sight });
    }
    return lost;
  };
}

/** Appends evenly spaced elements of `lost` to the points of their cells. */
export function addProtectedPoints(pointsByCell: SamplePoint[][], lost: readonly LostLink[]): void {
  for (const beam of new Set(lost.map((link) => link.beam))) {
    const links = lost.filter((link) => link.beam === beam);
    const stride = Math.ceil(links.length / MAX_PROTECTED_PER_CELL);
    for (let i = 0; i < links.length; i += stride)
      pointsByCell[beam].push(createProtectedPoint(links[i].sight));
  }
}
