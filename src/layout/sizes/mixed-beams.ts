import { createDirection } from "../../base/direction.js";
import { InputError } from "../../base/input-error.js";
import { maxBy } from "../../base/numbers.js";
import { type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import { radians } from "../../base/units.js";
import { computeSiteDemandMbps } from "../../demand/site-demand.js";
import { computeLineOfSight } from "../../geo/orbit/line-of-sight.js";
import { type Cell, compareBeamOrder, createCell } from "../../grid/cell.js";
import type { Grid } from "../../grid/grid.js";
import { createLattice, type LatticePlacement } from "../../grid/lattice.js";
import { createNearestAxisGrid } from "../../grid/nearest-axis-grid.js";
import { getSatellitePlane } from "../../grid/plane.js";
import { computeTiles } from "../../grid/tile.js";
import { allocationMessages as messages } from "../../i18n/catalogs/engine/allocation.js";
import type { Message } from "../../i18n/message.js";
import { DEFAULT_SPACING } from "../../scenario/schema.js";
import type { Mission, PlacedBeam } from "../../system/types.js";
import { SERVICE_RADIUS_WIDTHS } from "../tiling.js";
import { assignMixedColors } from "./mixed-colors.js";
import { type DemandPoint, placeNarrowBeams, type SizedBeam } from "./narrow-beams.js";

export interface MixedBeams {
  readonly grid: Grid;
  readonly beams: PlacedBeam[];
  readonly warnings: readonly Message[];
}

const STEPS = ["wide", "narrow", "cells", "colors"] as const;
/** Total beams per widest beam when `layout.maxBeams` is unset. */
const DEFAULT_BEAMS_PER_WIDE_BEAM = 1.5;
/** Approximate total number of cells tiled while trying placements of the wide lattice. */
const CELL_BUDGET = 3000;
const MAX_PLACEMENT_COUNT = 24;
const CELLS_PER_YIELD = 128;
/**
 * Minimum distance between narrow beams of one size, as a share of the spacing. It lets several beams split a large
 * city.
 */
const MIN_SPACING_RATIO = 0.6;
/** Increments of the R3 low-discrepancy sequence (Roberts 2018). */
const R3_STEPS = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703];

/**
 * Returns the lattice of the widest beams. Uses the user's rotation and offset if set, otherwise the sampled
 * placement with the fewest beams.
 */
async function placeWideBeams(
  { scenario: { layout }, visible, scheme }: Mission,
  widthRad: number,
  onProgress: (fraction: number) => Promise<void>,
) {
  const plane = getSatellitePlane(visible.slotDeg);
  const tilePlacement = (placement: LatticePlacement) => {
    const grid = createLattice(plane, (layout.spacing ?? DEFAULT_SPACING) * widthRad, placement);
    return { grid, keys: computeTiles(grid, visible).map(({ key }) => key) };
  };
  const candidates = [tilePlacement(layout)];
  const isMoved = layout.rotationDeg !== 0 || layout.offset.some((shift) => shift !== 0);
  const count = isMoved ? 1 : Math.min(MAX_PLACEMENT_COUNT, CELL_BUDGET / candidates[0].keys.length);
  for (let n = 1; n < count; n++) {
    await onProgress(n / count);
    const [east, north, rotation] = R3_STEPS.map((step) => (n * step) % 1);
    candidates.push(tilePlacement({ rotationDeg: 60 * rotation, offset: [east, north] }));
  }
  const { grid, keys } = maxBy(candidates, ({ keys }) => -keys.length);
  const { colors } = grid.getColors(keys, scheme.colors);
  return keys.map((key, i) => {
    const { u, v } = plane.computeDirection(...grid.getCenter(key));
    return { u, v, widthRad, color: colors[i] };
  });
}

/** Returns the visible demand, aggregated in square buckets of `bucketSizeRad`. */
function aggregateDemand(
  { settlements, visible, slotDeg, scenario }: Mission,
  bucketSizeRad: number,
): DemandPoint[] {
  const buckets = new Map<number, { u: number; v: number; gbps: number }>();
  for (const site of settlements) {
    const gbps = computeSiteDemandMbps(site, scenario.demand) / 1000;
    if (gbps === 0 || !visible.isVisible(site.lon, site.lat)) continue;
    const { u, v } = computeLineOfSight(slotDeg, site.lon, site.lat);
    const key = Math.round(u / bucketSizeRad) * 2 ** 20 + Math.round(v / bucketSizeRad);
    const sum = buckets.get(key) ?? { u: 0, v: 0, gbps: 0 };
    buckets.set(key, { u: sum.u + u * gbps, v: sum.v + v * gbps, gbps: sum.gbps + gbps });
  }
  return [...buckets.values()].map(({ u, v, gbps }) => ({
    u: Math.fround(u / gbps),
    v: Math.fround(v / gbps),
    gbps,
  }));
}

/**
 * Returns a throughput estimator for beam placement. Throughput saturates at the beam's expected spectrum, which is
 * lower for a wide beam with many neighbors. It is also discounted because power per bit grows with the width
 * squared.
 */
function createThroughputEstimator({ scenario, scheme }: Mission, widestRad: number) {
  const spectrumGhz = ((scheme.crossPolarized ? 2 : 1) * scenario.link.bandwidthMhz) / 1000;
  return (widthRad: number, demandGbps: number) => {
    const size = widthRad / widestRad;
    const maxGbps = (3 * spectrumGhz) / (1 + size);
    return (
      (demandGbps * maxGbps) / Math.sqrt(demandGbps * demandGbps + maxGbps * maxGbps) / (1 + size * size)
    );
  };
}

/**
 * Places beams of `sizesDeg` with full coverage: a lattice of the widest size, plus narrower beams where demand is
 * dense. The result is independent of the allocation mode, so all modes are compared on the same beams.
 */
export async function placeMixedBeams(
  mission: Mission,
  sizesDeg: readonly number[],
  runOptions: RunOptions,
): Promise<MixedBeams> {
  const { scenario, visible } = mission;
  const [widestDeg, ...narrowDeg] = [...new Set(sizesDeg)].sort((a, b) => b - a);
  /** Returns the progress callback of a step. The steps have equal shares of the stage. */
  const trackStep = (step: (typeof STEPS)[number]) => (fraction: number) =>
    reportProgressAndYield(runOptions, messages.sizing(), (STEPS.indexOf(step) + fraction) / STEPS.length);
  const wide = await placeWideBeams(mission, radians(widestDeg), trackStep("wide"));
  const { maxBeams = Math.ceil(DEFAULT_BEAMS_PER_WIDE_BEAM * wide.length), spacing = DEFAULT_SPACING } =
    scenario.layout;
  if (maxBeams < wide.length)
    throw new InputError(messages.tooFewBeams({ max: maxBeams, min: wide.length, width: widestDeg }));

  const demandPoints = aggregateDemand(mission, radians(Math.min(...sizesDeg)) / 12);
  const narrowCount = maxBeams - wide.length;
  const pendingBeams = await placeNarrowBeams(
    {
      demandPoints,
      wide,
      narrowWidthsRad: narrowDeg.map(radians),
      reach: SERVICE_RADIUS_WIDTHS,
      minSpacing: MIN_SPACING_RATIO * spacing,
      carriedGbps: createThroughputEstimator(mission, radians(widestDeg)),
    },
    Math.ceil(1.2 * narrowCount) + 4,
    trackStep("narrow"),
  );

  // A beam whose cell contains no service area is replaced by the next narrow beam.
  let aims: (SizedBeam & { color?: number })[] = wide;
  for (let pass = 1; ; pass++) {
    const order = [...aims, ...pendingBeams.splice(0, maxBeams - aims.length)].map((aim) => ({
      aim,
      axis: createDirection(aim.u, aim.v),
    }));
    order.sort(compareBeamOrder);
    const grid = createNearestAxisGrid(
      visible.slotDeg,
      order.map(({ aim, axis }) => ({ axis, reachRad: SERVICE_RADIUS_WIDTHS * aim.widthRad })),
    );
    const tiles = computeTiles(grid, visible, true);
    // Most empty cells are already empty as tiles, before the costly subtraction of narrower beams.
    aims = order.filter((_, i) => tiles[i].pieces.length + tiles[i].points.length > 0).map(({ aim }) => aim);
    if (aims.length < order.length) continue;
    const cells: Cell[] = [];
    for (const tile of tiles) {
      // Each pass takes half of the remaining share, because the number of passes is unknown.
      if (cells.length % CELLS_PER_YIELD === 0)
        await trackStep("cells")(1 - 2 ** -pass * (2 - cells.length / order.length));
      cells.push(createCell(grid, visible, tile));
    }
    aims = order.filter((_, i) => cells[i].servedKm2 > 0 || cells[i].points.length > 0).map(({ aim }) => aim);
    if (aims.length < order.length) continue;
    const widthsDeg = aims.map(
      ({ widthRad }) => sizesDeg.find((sizeDeg) => radians(sizeDeg) === widthRad) as number,
    );
    const colors = await assignMixedColors(
      mission,
      cells,
      widthsDeg,
      aims.map(({ color }) => color),
      trackStep("colors"),
    );
    const beams = cells.map((cell, i) => ({ cell, color: colors[i], name: null, widthDeg: widthsDeg[i] }));
    return { grid, beams, warnings: demandPoints.length === 0 ? [messages.sizesWithoutDemand()] : [] };
  }
}
