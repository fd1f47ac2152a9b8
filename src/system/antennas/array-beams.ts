import {
  ArrayElement,
  ArrayPattern,
  computeMaxPitch,
  getArrayFactor,
  listQuadrantElements,
} from "../../antenna/phased-array.js";
import { type AntennaSettings, BEAMWIDTH_FACTOR_DEG } from "../../antenna/settings.js";
import { InputError } from "../../base/input-error.js";
import { maxBy, round, sumBy } from "../../base/numbers.js";
import { radians, toDb } from "../../base/units.js";
import { antennaMessages } from "../../i18n/catalogs/engine/antenna.js";
import { groupIndices } from "./horns.js";
import type { BeamRequest, SynthesizedAntenna, SynthesizedBeam } from "./types.js";
import { partitionIntoZones, summarizeZones } from "./zones.js";

const MAX_ELEMENT_COUNT = 200_000;
/** An aperture with fewer pitches across has too few elements to realize a taper. */
const MIN_ELEMENTS_ACROSS = 4;
/** Value of π p sin θ at which the element pattern is 13 dB down. Its first null is at 3.83. */
const MAX_ELEMENT_ARGUMENT = 3;

function roundPitchDown(pitch: number): number {
  return Math.floor(pitch * 1000) / 1000;
}

/** Synthesizes all `requests` with one direct radiating array. Wider beams use the center of the aperture. */
export function synthesizeArrayBeams(
  settings: AntennaSettings,
  requests: readonly BeamRequest[],
  requestedPitch?: number,
): SynthesizedAntenna {
  const { rolloff, edgeTaperDb, efficiency } = settings;
  const getDiameter = ({ widthDeg }: BeamRequest) => BEAMWIDTH_FACTOR_DEG / widthDeg;
  const widest = maxBy(requests, ({ widthDeg }) => widthDeg);
  const fullDiameter = getDiameter(maxBy(requests, getDiameter));
  const lobeFreePitches = requests.map(({ axis, widthDeg }) => computeMaxPitch(axis, radians(widthDeg)));
  const lobeFreePitch = roundPitchDown(maxBy(lobeFreePitches, (pitch) => -pitch));
  const maxPitch = roundPitchDown(getDiameter(widest) / MIN_ELEMENTS_ACROSS);
  const pitch = requestedPitch ?? Math.min(lobeFreePitch, maxPitch);
  if (pitch > maxPitch)
    throw new InputError(antennaMessages.tooFewElements({ pitch, widthDeg: widest.widthDeg, max: maxPitch }));
  const elementEstimate = (Math.PI / (2 * Math.sqrt(3))) * (fullDiameter / pitch) ** 2;
  if (elementEstimate > MAX_ELEMENT_COUNT)
    throw new InputError(
      antennaMessages.tooManyElements({
        elements: Number(elementEstimate.toPrecision(3)),
        max: MAX_ELEMENT_COUNT,
      }),
    );

  const zones = partitionIntoZones(
    requests.map(({ axis }) => axis),
    1,
  );
  const element = new ArrayElement(pitch, zones[0].boresight);
  const scans = requests.map(({ axis }) => element.computeArgument(axis.u, axis.v));
  const outermostIndex = maxBy([...scans.keys()], (index) => scans[index]);
  if (scans[outermostIndex] > MAX_ELEMENT_ARGUMENT) {
    const maxScanPitch = roundPitchDown((pitch * MAX_ELEMENT_ARGUMENT) / scans[outermostIndex]);
    throw new InputError(
      antennaMessages.outsideElement({ beam: outermostIndex + 1, pitch, max: maxScanPitch }),
    );
  }

  const beams = new Array<SynthesizedBeam>(requests.length);
  for (const members of groupIndices(requests.keys(), (index) => requests[index].widthDeg)) {
    const diameter = getDiameter(requests[members[0]]);
    const factor = getArrayFactor({ diameter, pitch, rolloff, edgeTaperDb });
    for (const index of members) {
      const pattern = new ArrayPattern(factor, element, requests[index].axis);
      const peakGain = efficiency * (Math.PI * diameter) ** 2 * pattern.scanGain;
      beams[index] = { pattern, peakGain, scanLossDb: Math.max(0, -toDb(pattern.scanGain)) };
    }
  }
  const gratingLobeCount = lobeFreePitches.filter((largest) => pitch > largest).length;
  return {
    beams,
    summary: {
      model: "array",
      edgeTaperDb: rolloff === 0 ? 0 : edgeTaperDb,
      hornsFit: null,
      reflectors: 0,
      elements: sumBy(listQuadrantElements({ diameter: fullDiameter, pitch }), ({ elements }) =>
        sumBy(elements, ({ copies }) => copies),
      ),
      elementPitchWavelengths: pitch,
      hornDiameterM: null,
      maxScanLossDb: round(beams[outermostIndex].scanLossDb, 3),
      zones: summarizeZones(zones),
    },
    warnings:
      gratingLobeCount > 0
        ? [antennaMessages.gratingLobes({ pitch, beams: gratingLobeCount, clearPitch: lobeFreePitch })]
        : [],
  };
}
