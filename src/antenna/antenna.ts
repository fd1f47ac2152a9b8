import { memoize } from "../base/cache.js";
import { InputError } from "../base/input-error.js";
import { round } from "../base/numbers.js";
import { extendObject } from "../base/objects.js";
import { degrees, fromDb, toDb } from "../base/units.js";
import { antennaMessages } from "../i18n/catalogs/engine/antenna.js";
import type { Message } from "../i18n/message.js";
import { type Cut, computeCutBeamwidthDeg, createCutPattern } from "./patterns/cut-pattern.js";
import { computeMeanCut, isGrid } from "./patterns/grid-pattern.js";
import { createPedestalPattern } from "./patterns/pedestal.js";
import { createS672Pattern } from "./patterns/s672.js";
import { createOffsetReflector } from "./reflector/offset-geometry.js";
import {
  type AntennaSettings,
  GAUSSIAN_FALL_DB,
  getDiameterInWavelengths,
  getNominalBeamwidthDeg,
  getReflectorDiameterM,
} from "./settings.js";

export { type AntennaSettings, getNominalBeamwidthDeg };

/** The properties of the satellite antenna that a plan uses. */
export interface Antenna {
  /** The nominal half-power beamwidth, which determines the lattice spacing. */
  readonly beamwidthDeg: number;
  readonly diameterM: number;
  readonly peakGainDbi: number;
  readonly xpdDb: number;
  /** Power gain relative to the peak. */
  readonly pattern: (offAxisRad: number) => number;
  /** The angle at which a solved or imported pattern ends. The S.672 envelope applies beyond it. */
  readonly solvedToDeg: number | null;
  readonly warnings: readonly Message[];
}

/** The valid beamwidth range. It also applies to a beamwidth derived from `diameterM`. */
const MIN_BEAMWIDTH_DEG = 0.02;
const MAX_BEAMWIDTH_DEG = 20;
/** Maximum expected ratio between actual and nominal beamwidth. A uniform aperture has 0.84 of the nominal width. */
const MAX_WIDTH_RATIO = 1.25;

/** Returns the beamwidth, diameter and peak gain for the aperture efficiency `efficiency`. */
function computeAperture(settings: AntennaSettings, efficiency = settings.efficiency) {
  return {
    beamwidthDeg: getNominalBeamwidthDeg(settings),
    diameterM: getReflectorDiameterM(settings),
    peakGainDbi: toDb(efficiency * (Math.PI * getDiameterInWavelengths(settings)) ** 2),
    xpdDb: settings.xpdDb,
    solvedToDeg: null,
    warnings: [],
  };
}

/** Returns `antenna` with its pattern replaced by the S.672 envelope beyond `solvedToDeg`. */
function withEnvelope(antenna: Antenna, solvedToDeg: number, widthDeg: number, settings: AntennaSettings) {
  const envelope = createS672Pattern(widthDeg, settings.sideLobeDb, antenna.peakGainDbi);
  const computeGain = (offAxisRad: number) =>
    degrees(offAxisRad) <= solvedToDeg * (1 + 1e-12) ? antenna.pattern(offAxisRad) : envelope(offAxisRad);
  return { ...antenna, pattern: computeGain, solvedToDeg };
}

function createImportedAntenna(settings: AntennaSettings, cut: Cut): Antenna {
  const aperture = computeAperture(settings);
  const widthDeg = computeCutBeamwidthDeg(cut);
  const ratio = widthDeg / aperture.beamwidthDeg;
  const mismatch = antennaMessages.widthMismatch({
    name: cut.name ?? antennaMessages.thePattern(),
    widthDeg: round(widthDeg, 3),
    nominalDeg: round(aperture.beamwidthDeg, 3),
  });
  const antenna = {
    ...aperture,
    peakGainDbi: cut.peakGainDbi ?? aperture.peakGainDbi,
    pattern: createCutPattern(cut),
    warnings: Math.max(ratio, 1 / ratio) > MAX_WIDTH_RATIO ? [mismatch] : [],
  };
  return withEnvelope(antenna, cut.anglesDeg[cut.anglesDeg.length - 1], widthDeg, settings);
}

async function solveReflectorAntenna(settings: AntennaSettings): Promise<Antenna> {
  const { computeAveragedPattern } = await import("./reflector/averaged-pattern.js");
  const { efficiency, xpdDb, halfPowerBeamwidthDeg, pattern, endRad } = computeAveragedPattern(
    createOffsetReflector(settings),
  );
  const warning = antennaMessages.averaged({ xpdDb, efficiency });
  const antenna = { ...computeAperture(settings, efficiency), xpdDb, pattern, warnings: [warning] };
  return withEnvelope(antenna, degrees(endRad), halfPowerBeamwidthDeg, settings);
}

async function createAntenna(settings: AntennaSettings): Promise<Antenna> {
  const aperture = computeAperture(settings);
  const { beamwidthDeg, peakGainDbi } = aperture;
  switch (settings.pattern) {
    case "pedestal":
      return extendObject(aperture, {
        pattern: createPedestalPattern(
          getDiameterInWavelengths(settings),
          settings.rolloff,
          settings.edgeTaperDb,
        ),
      });
    case "gaussian":
      return {
        ...aperture,
        pattern: (offAxisRad) => fromDb(-GAUSSIAN_FALL_DB * (degrees(offAxisRad) / beamwidthDeg) ** 2),
      };
    case "s672":
      return { ...aperture, pattern: createS672Pattern(beamwidthDeg, settings.sideLobeDb, peakGainDbi) };
    case "reflector":
      return solveReflectorAntenna(settings);
    default:
      return createImportedAntenna(
        settings,
        isGrid(settings.pattern) ? computeMeanCut(settings.pattern) : settings.pattern,
      );
  }
}

const memoizedAntenna = memoize(8, createAntenna);

/** Builds the `Antenna` for `settings`. Equal settings return the same object, so it can be used as a cache key. */
export async function buildAntenna(settings: AntennaSettings): Promise<Antenna> {
  const beamwidthDeg = getNominalBeamwidthDeg(settings);
  if (beamwidthDeg < MIN_BEAMWIDTH_DEG || beamwidthDeg > MAX_BEAMWIDTH_DEG) {
    const { frequencyGhz } = settings;
    const [minDiameterM, maxDiameterM] = [MAX_BEAMWIDTH_DEG, MIN_BEAMWIDTH_DEG].map((limitDeg) =>
      Number(getReflectorDiameterM({ frequencyGhz, beamwidthDeg: limitDeg }).toPrecision(3)),
    );
    const sizes = { diameterM: round(getReflectorDiameterM(settings), 3), widthDeg: round(beamwidthDeg, 3) };
    throw new InputError(
      antennaMessages.widthOutOfRange({
        ...sizes,
        frequencyGhz,
        narrowest: MIN_BEAMWIDTH_DEG,
        widest: MAX_BEAMWIDTH_DEG,
        min: minDiameterM,
        max: maxDiameterM,
      }),
    );
  }
  // The feed and array models compute their own patterns, and use only the size and XPD of this antenna.
  const effectiveSettings =
    (settings.model ?? "ideal") === "ideal" ? settings : { ...settings, pattern: "pedestal" as const };
  return memoizedAntenna(effectiveSettings);
}
