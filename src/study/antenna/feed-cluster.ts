import { findBestFocus } from "../../antenna/reflector/displaced-feed.js";
import { createReflectorFrame, toReflectorFrame } from "../../antenna/reflector/offset-geometry.js";
import { createDirection } from "../../base/direction.js";
import { round } from "../../base/numbers.js";
import { computeWavelengthM } from "../../base/units.js";
import { createReflectorForWidth } from "../../system/antennas/horns.js";
import type { ShapedLayout } from "../../system/types.js";

/** A horn's position relative to the focus, across and along the line from the focus to the reflector's centre. */
interface HornPlacement {
  readonly beam: number;
  /** 1-based. */
  readonly color: number;
  readonly eastM: number;
  readonly northM: number;
  /** Positive toward the reflector. */
  readonly depthM: number;
  readonly diameterM: number;
  readonly scanLossDb: number;
}

/** The horns of one reflector, each at its best-focus position. */
export interface FeedCluster {
  /** `reflector` and `zone` are 1-based. */
  readonly reflector: number;
  readonly zone: number;
  readonly horns: readonly HornPlacement[];
}

/** Returns the cluster that contains the horn of the beam at `index`, or null if that beam has no horn. */
export function computeFeedCluster(
  { beams, scenario, realAntenna }: ShapedLayout,
  index: number,
): FeedCluster | null {
  const { horn: selectedHorn, zone = 0, widthDeg } = beams[index];
  if (!selectedHorn || !realAntenna) return null;
  const reflector = createReflectorForWidth(scenario.antenna, widthDeg);
  const frame = createReflectorFrame(createDirection(...realAntenna.zones[zone].boresight));
  const [cos, sin] = [Math.cos(reflector.feedAngleRad), Math.sin(reflector.feedAngleRad)];
  const toMeters = (wavelengths: number) =>
    round(wavelengths * computeWavelengthM(scenario.antenna.frequencyGhz), 5);
  const horns = beams.flatMap(({ horn, axis, color, scanLossDb }, i) => {
    if (horn?.reflector !== selectedHorn.reflector) return [];
    const [x, y, z] = findBestFocus(reflector, toReflectorFrame(frame, axis)).feed;
    const axialOffset = z - reflector.focalLength;
    return {
      beam: i + 1,
      color: color + 1,
      eastM: toMeters(x * cos + axialOffset * sin),
      northM: toMeters(y),
      depthM: toMeters(x * sin - axialOffset * cos),
      diameterM: toMeters(horn.diameterWavelengths),
      scanLossDb: round(scanLossDb, 3),
    };
  });
  return { reflector: selectedHorn.reflector + 1, zone: zone + 1, horns };
}
