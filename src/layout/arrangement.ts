import { InputError } from "../base/input-error.js";
import { sumBy } from "../base/numbers.js";
import { extendObject } from "../base/objects.js";
import type { RunOptions } from "../base/progress.js";
import { countPopulation, estimateUnlistedPopulation } from "../demand/population.js";
import { getCellWeight } from "../grid/cell.js";
import type { Grid } from "../grid/grid.js";
import { layoutMessages } from "../i18n/catalogs/engine/layout.js";
import type { Message } from "../i18n/message.js";
import type { Arrangement, Mission, PlacedBeam } from "../system/types.js";
import { pickResourceOverrides, toColorIndex } from "./beam-overrides.js";
import { optimizeColors } from "./custom-colors.js";
import { applyEdits } from "./edits.js";
import { findExportedCells } from "./exported-beams.js";
import { createBeamLocator, type Tiling, tileOnGrid } from "./tiling.js";
import { countSitesByCell, trimByWeight } from "./trim.js";

/** The cells of a service area. */
export interface TiledArea extends Tiling {
  /** The cells that get a beam, in beam order. Defaults to `cells`. */
  readonly beamCells?: Tiling["cells"];
  /** Set for mixed beamwidths, whose placement also selects the colors. */
  readonly beams?: PlacedBeam[];
  readonly warnings?: readonly Message[];
}

/** Divides the visible area of `mission` into cells: of mixed sizes, on the scenario's grid, or around custom beams. */
export async function tileArea(mission: Mission, runOptions: RunOptions = {}): Promise<TiledArea> {
  const { scenario, visible, antenna } = mission;
  const { sizesDeg = [], beams } = scenario.layout;
  if (new Set(sizesDeg).size > 1) {
    const mixed = await (await import("./sizes/mixed-beams.js")).placeMixedBeams(
      mission,
      sizesDeg,
      runOptions,
    );
    return { ...mixed, cells: mixed.beams.map(({ cell }) => cell) };
  }
  const exported = beams && (await findExportedCells(beams, mission));
  if (exported) return { ...exported.tiling, beamCells: exported.cells };
  return tileOnGrid(scenario.layout, visible, antenna.beamwidthDeg);
}

export interface Coloring {
  readonly beams: PlacedBeam[];
  /** The number of adjacent H3 cells that share a color. */
  readonly seamPairs: number;
}

/**
 * Returns one colored beam per cell: the regular coloring for a lattice, or custom beams with their per-beam
 * settings.
 */
export function assignColors(tiling: TiledArea, { scenario, scheme, antenna }: Mission): Coloring {
  if (tiling.beams) return { beams: tiling.beams, seamPairs: 0 };
  const { grid, beamCells: cells = tiling.cells } = tiling;
  if ("getColors" in grid && !scenario.layout.beams) {
    const { colors, seamPairs } = grid.getColors(
      cells.map(({ key }) => key),
      scheme.colors,
    );
    const beams = cells.map(
      (cell, i): PlacedBeam => ({ cell, color: colors[i], name: null, widthDeg: antenna.beamwidthDeg }),
    );
    return { beams, seamPairs };
  }
  const sites = scenario.layout.beams ?? [];
  const widthsDeg = sites.map(({ beamwidthDeg }) => beamwidthDeg ?? antenna.beamwidthDeg);
  const fixedColors = sites.map(({ color }, i) =>
    toColorIndex(color, scheme, layoutMessages.beam({ beam: i + 1 })),
  );
  const colors = optimizeColors(
    cells.map(({ axis }) => axis),
    widthsDeg,
    fixedColors,
    scheme.colors,
    antenna,
  );
  const beams = sites.map(
    (site, i): PlacedBeam => ({
      cell: cells[i],
      color: colors[i],
      name: site.name ?? null,
      widthDeg: widthsDeg[i],
      overrides: pickResourceOverrides(site),
      patternOverride: site.pattern,
    }),
  );
  return { beams, seamPairs: 0 };
}

/** Removes the lowest-weight `beams` until coverage is down to `layout.coverage`. */
function trimToCoverage(
  beams: PlacedBeam[],
  grid: Grid,
  { scenario, visible, settlements }: Mission,
): PlacedBeam[] {
  const { layout, demand } = scenario;
  if (layout.beams || layout.coverage === 1) return beams;
  if (layout.coverageOf === "sites") {
    const counts = countSitesByCell(grid, visible, settlements);
    return trimByWeight(beams, ({ cell }) => counts.get(cell.key) ?? 0, layout.coverage);
  }
  const populationCount = layout.coverageOf === "people" ? countPopulation(grid, visible, settlements) : null;
  const getPopulation = ({ cell }: PlacedBeam) => populationCount?.cells.get(cell.key)?.population ?? 0;
  const getArea = ({ cell }: PlacedBeam) => getCellWeight(cell, visible);
  const coveredPopulation = sumBy(beams, getPopulation);
  if (populationCount && coveredPopulation > 0) {
    if (demand.sites) return trimByWeight(beams, getPopulation, layout.coverage);
    // A cell with no listed town still has people, so the coverage must hold with and without their estimate.
    const density = estimateUnlistedPopulation(coveredPopulation) / (sumBy(beams, getArea) || 1);
    const requiredBeams = new Set(
      trimByWeight(beams, (beam) => getPopulation(beam) + density * getArea(beam), layout.coverage),
    );
    return trimByWeight(
      beams,
      getPopulation,
      layout.coverage,
      populationCount.population,
      (beam) => !requiredBeams.has(beam),
    );
  }
  // The box of one satellite in a fleet may have zero population. Coverage is then measured by area.
  if (populationCount && !layout.within) throw new InputError(layoutMessages.nobodyToCover());
  return trimByWeight(beams, getArea, layout.coverage);
}

/** Relative tolerance between cell areas and outline areas, which are summed along different edges. */
const AREA_TOLERANCE = 2e-4;

/** Trims the beams of `coloring` to `layout.coverage`, and applies `layout.edits`. */
export function arrangeBeams(
  tiling: TiledArea,
  { beams: initialBeams, seamPairs }: Coloring,
  mission: Mission,
): Arrangement {
  const { visible } = mission;
  const { warnings = [] } = tiling;
  const { isRetiled, ...edited } = applyEdits(
    tiling.grid,
    trimToCoverage(initialBeams, tiling.grid, mission),
    mission,
  );

  const getCoveredWeight = ({ cell }: PlacedBeam) => getCellWeight(cell, visible);
  const isTiled = "getColors" in tiling.grid && !isRetiled;
  const totalWeight = isTiled
    ? sumBy(tiling.cells, (cell) => getCellWeight(cell, visible))
    : visible.areaKm2 || visible.pointCount;
  const uncoveredFraction = totalWeight > 0 ? 1 - sumBy(edited.beams, getCoveredWeight) / totalWeight : 0;
  const isExact = isTiled && edited.grid === tiling.grid;
  return extendObject(edited, {
    warnings: [...warnings, ...edited.warnings],
    uncoveredFraction: isExact || uncoveredFraction > AREA_TOLERANCE ? uncoveredFraction : 0,
    h3: tiling.h3 && { ...tiling.h3, seamPairs },
    findBeamIndex: createBeamLocator(edited.grid, edited.beams, visible.slotDeg),
  });
}
