import { InputError } from "../base/input-error.js";
import { sumBy } from "../base/numbers.js";
import { radians } from "../base/units.js";
import { createCell } from "../grid/cell.js";
import type { CellKey, Grid } from "../grid/grid.js";
import type { BeamAim } from "../grid/nearest-axis-grid.js";
import { computePathArea } from "../grid/path.js";
import { subtractPaths } from "../grid/path-boolean.js";
import { createReaimedGrid } from "../grid/reaimed-grid.js";
import { computeTiles } from "../grid/tile.js";
import { layoutMessages } from "../i18n/catalogs/engine/layout.js";
import type { Message } from "../i18n/message.js";
import type { Scenario } from "../scenario/schema.js";
import type { Arrangement, EditOutcome, Mission, PlacedBeam } from "../system/types.js";
import { pickResourceOverrides, toColorIndex } from "./beam-overrides.js";
import { computeBeamAxis, createBeamLocator, SERVICE_RADIUS_WIDTHS, tileAroundAxes } from "./tiling.js";

type Edit = Scenario["layout"]["edits"][number];
/** A beam with its edits merged. Later edits take precedence. */
type EditedBeam = PlacedBeam & { readonly change?: Edit };
interface EditedCells {
  readonly grid: Grid;
  readonly beams: readonly EditedBeam[];
}

/** A re-aimed beam is rejected if less than this share of its service circle is free. */
const MIN_FREE_AREA_SHARE = 0.01;

const getBeamLabel = ({ edit = 0 }: EditedBeam) => layoutMessages.editedBeam({ edit: edit + 1 });
const getServiceRadiusRad = ({ widthDeg }: EditedBeam) => SERVICE_RADIUS_WIDTHS * radians(widthDeg);

/** `bandwidthMhz` and `channels` both set the spectrum, so a later `bandwidthMhz` replaces earlier `channels`. */
function mergeEdits(earlier: Edit | undefined, later: Edit): Edit {
  return { ...earlier, ...(later.bandwidthMhz !== undefined && { channels: undefined }), ...later };
}

/** Returns the service radius that encloses an entire lattice cell. */
function computeCornerRadiusRad({ cell: { axis, rim } }: EditedBeam): number {
  let maxDistance = 0;
  for (let i = 0; i < rim.length; i += 2)
    maxDistance = Math.max(maxDistance, Math.hypot(rim[i] - axis.u, rim[i + 1] - axis.v));
  return 1.02 * maxDistance;
}

function retileBeams(
  beams: readonly EditedBeam[],
  aims: readonly BeamAim[],
  { visible }: Mission,
): EditedCells {
  const { grid, cells } = tileAroundAxes(aims, visible);
  return { grid, beams: beams.map((beam, i) => ({ ...beam, cell: cells[i] })) };
}

/** Applies `moveTo` and `beamwidthDeg` edits. A lattice keeps its hexagons unless `moveTo` moves a beam off it. */
function applyMovesAndWidths(cells: EditedCells, mission: Mission): EditedCells {
  const isLattice = "getColors" in cells.grid;
  const activeBeams = cells.beams.filter(({ change }) => !change?.off);
  if (activeBeams.some(({ change }) => change?.moveTo && !change.aimAt)) {
    const minRadiusRad = isLattice
      ? activeBeams.reduce((maxRadiusRad, beam) => Math.max(maxRadiusRad, computeCornerRadiusRad(beam)), 0)
      : 0;
    const aims = activeBeams.map((beam) => ({
      axis: beam.change?.moveTo
        ? computeBeamAxis(mission.slotDeg, beam.change.moveTo, getBeamLabel(beam))
        : beam.cell.axis,
      reachRad: Math.max(minRadiusRad, getServiceRadiusRad(beam)),
    }));
    return retileBeams(activeBeams, aims, mission);
  }
  if (isLattice || activeBeams.every(({ change }) => change?.beamwidthDeg === undefined)) return cells;
  const aims = cells.beams.map((beam) => ({ axis: beam.cell.axis, reachRad: getServiceRadiusRad(beam) }));
  return retileBeams(cells.beams, aims, mission);
}

/**
 * Applies `aimAt` edits, which change only the edited beam's cell. `blocked` lists the edits rejected for lack of
 * free area.
 */
function applyReaiming(
  { grid, beams }: EditedCells,
  { slotDeg, visible }: Mission,
): EditedCells & { blocked: number[] } {
  const usedKeys = new Set(beams.map(({ cell }) => cell.key));
  const moved = new Map<CellKey, BeamAim>();
  const blocked: number[] = [];
  for (const beam of beams) {
    const { change, cell, edit = 0 } = beam;
    if (!change?.aimAt || change.off) continue;
    const reachRad = Math.max(
      getServiceRadiusRad(beam),
      "getColors" in grid ? computeCornerRadiusRad(beam) : 0,
    );
    moved.set(cell.key, { axis: computeBeamAxis(slotDeg, change.aimAt, getBeamLabel(beam)), reachRad });
    const candidateGrid = createReaimedGrid(grid, slotDeg, usedKeys, moved);
    const circle = candidateGrid.getPath(cell.key);
    const freeArea = sumBy(
      subtractPaths([circle], candidateGrid.getExclusions?.(cell.key) ?? []),
      computePathArea,
    );
    if (freeArea >= MIN_FREE_AREA_SHARE * computePathArea(circle)) continue;
    moved.delete(cell.key);
    blocked.push(edit);
  }
  if (moved.size === 0) return { grid, beams, blocked };
  const reaimed = createReaimedGrid(grid, slotDeg, usedKeys, moved);
  const tiles = new Map(
    computeTiles(reaimed, visible, true).map((matchedTile) => [matchedTile.key, matchedTile]),
  );
  const getUpdatedCell = ({ cell }: EditedBeam) => {
    const matchedTile = moved.has(cell.key) && tiles.get(cell.key);
    return matchedTile ? createCell(reaimed, visible, matchedTile) : cell;
  };
  return { grid: reaimed, beams: beams.map((beam) => ({ ...beam, cell: getUpdatedCell(beam) })), blocked };
}

function collectEditWarnings(edits: readonly Edit[], outcomes: readonly EditOutcome[]): Message[] {
  const messagesByStatus = {
    "no-cell": layoutMessages.editInNoCell,
    collides: layoutMessages.editCollides,
    "no-room": layoutMessages.editHasNoRoom,
  };
  return outcomes.flatMap(({ status }, i) =>
    status === "applied" ? [] : messagesByStatus[status]({ lat: edits[i].lat, lon: edits[i].lon }),
  );
}

/**
 * Applies `layout.edits`. Each edit targets the beam whose unedited cell contains the edit's location, so it remains
 * valid when the slot or beamwidth changes. `isRetiled` is true if the beams are no longer on `grid`.
 */
export function applyEdits(
  grid: Grid,
  originalBeams: readonly PlacedBeam[],
  mission: Mission,
): Pick<Arrangement, "grid" | "beams" | "switchedOff" | "edits" | "warnings"> & { isRetiled: boolean } {
  const { edits } = mission.scenario.layout;
  if (edits.length === 0)
    return { grid, beams: originalBeams, switchedOff: [], edits: [], warnings: [], isRetiled: false };
  const findBeamIndex = createBeamLocator(grid, originalBeams, mission.slotDeg);
  const targets = edits.map(({ lon, lat }) => findBeamIndex(lon, lat));
  const editedBeams: EditedBeam[] = [...originalBeams];
  for (const [edit, index] of targets.entries())
    if (index >= 0)
      editedBeams[index] = {
        ...editedBeams[index],
        edit,
        change: mergeEdits(editedBeams[index].change, edits[edit]),
      };
  for (const index of new Set(targets)) {
    const beam = editedBeams[index];
    if (!beam?.change || beam.change.off) continue;
    const { color, beamwidthDeg = beam.widthDeg, bandwidthMhz, channels } = beam.change;
    const overrides =
      (bandwidthMhz ?? channels) === undefined
        ? beam.overrides
        : pickResourceOverrides({ powerW: beam.overrides?.powerW });
    editedBeams[index] = {
      ...beam,
      color: toColorIndex(color, mission.scheme, getBeamLabel(beam)) ?? beam.color,
      widthDeg: beamwidthDeg,
      overrides: { ...overrides, ...pickResourceOverrides(beam.change) },
    };
  }
  if (editedBeams.every(({ change }) => change?.off)) throw new InputError(layoutMessages.everyBeamOff());

  const retiled = applyMovesAndWidths({ grid, beams: editedBeams }, mission);
  const reaimed = applyReaiming(retiled, mission);
  const beams = reaimed.beams.filter(({ change }) => !change?.off).map(({ change: _, ...beam }) => beam);
  const isDifferentLocation = (a: Edit, b: Edit) => a.lat !== b.lat || a.lon !== b.lon;
  const outcomes = targets.map((index, edit): EditOutcome => {
    if (index < 0) return { beam: null, status: "no-cell" };
    const lastEdit = editedBeams[index].edit as number;
    const beam = beams.findIndex((activeBeam) => activeBeam.edit === lastEdit) + 1 || null;
    const recoloring = edits[edit].color !== undefined && { uneditedColor: originalBeams[index].color + 1 };
    if (edits[edit].aimAt && reaimed.blocked.includes(lastEdit))
      return { beam, status: "no-room", ...recoloring };
    const collides = targets.some(
      (other, i) => other === index && isDifferentLocation(edits[i], edits[edit]),
    );
    return { beam, status: collides ? "collides" : "applied", ...recoloring };
  });
  return {
    grid: reaimed.grid,
    beams,
    switchedOff: [...new Set(targets)]
      .filter((index) => editedBeams[index]?.change?.off)
      .map((index) => ({
        edit: editedBeams[index].edit as number,
        outline: editedBeams[index].cell.outline,
      })),
    edits: outcomes,
    warnings: collectEditWarnings(edits, outcomes),
    isRetiled: retiled.grid !== grid,
  };
}
