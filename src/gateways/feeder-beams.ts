import type { AntennaSettings } from "../antenna/settings.js";
import type { Direction } from "../base/direction.js";
import { InputError } from "../base/input-error.js";
import { maxBy } from "../base/numbers.js";
import { antennaMessages } from "../i18n/catalogs/engine/antenna.js";
import { synthesizeArrayBeams } from "../system/antennas/array-beams.js";
import { createHornBeamSolver } from "../system/antennas/feed-beams.js";
import type { SynthesizedBeam } from "../system/antennas/types.js";
import { groupByNearestCenter, partitionIntoZones } from "../system/antennas/zones.js";

/** The outline is downsampled to about this many points before it is partitioned into zones. */
const MAX_OUTLINE_POINTS = 500;

/**
 * Returns a function that synthesizes feeder beams toward gateway axes. The boresights depend only on `area`, the
 * directions of the service area, so adding gateways does not change them. Each zone has one reflector.
 */
export function createFeederBeamSynthesizer(
  settings: AntennaSettings & { readonly beamwidthDeg: number },
  design: { readonly model: "feeds" | "array"; readonly zones: number },
  area: readonly Direction[],
): (axes: readonly Direction[]) => SynthesizedBeam[] {
  const widthDeg = settings.beamwidthDeg;
  const toBeamRequests = (axes: readonly Direction[]) => axes.map((axis) => ({ axis, widthDeg, color: 0 }));
  const extremes = (["u", "v"] as const).flatMap((component) =>
    [-1, 1].map((sign) => maxBy(area, (axis) => sign * axis[component])),
  );
  const stride = Math.ceil(area.length / MAX_OUTLINE_POINTS);
  const points = [...extremes, ...area.filter((_, index) => index % stride === 0)];
  const boresights = partitionIntoZones(points, design.zones).map(({ boresight }) => boresight);

  function synthesizeBeams(axes: readonly Direction[]): SynthesizedBeam[] {
    if (design.model === "array")
      return synthesizeArrayBeams(settings, toBeamRequests([...axes, ...extremes])).beams.slice(
        0,
        axes.length,
      );
    const zones = groupByNearestCenter(boresights, axes).map((members, zone) => ({
      boresight: boresights[zone],
      members,
    }));
    const solveBeam = createHornBeamSolver(settings, toBeamRequests(axes), zones, 1);
    return axes.map((_, index) => solveBeam(index));
  }
  return (axes) => {
    try {
      return synthesizeBeams(axes);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(antennaMessages.feederUnbuildable({ widthDeg, cause: error.reason }));
    }
  };
}
