import { computeFeedSpacing, fitHorn } from "../../antenna/reflector/feed-fit.js";
import { createOffsetReflector } from "../../antenna/reflector/offset-geometry.js";
import type { AntennaSettings } from "../../antenna/settings.js";
import type { Direction } from "../../base/direction.js";
import type { AntennaSummary } from "./types.js";
import { partitionIntoZones, summarizeZones } from "./zones.js";

/** Summarizes the paper's ideal antenna, including whether its horns fit with one reflector per color of `lattice`. */
export function summarizeIdealAntenna(
  settings: AntennaSettings,
  beams: readonly { readonly axis: Direction }[],
  lattice: { readonly spacingDeg: number; readonly colors: number } | null,
): AntennaSummary {
  const { pattern, rolloff, edgeTaperDb } = settings;
  const isUniform = pattern === "pedestal" && rolloff === 0;
  const reflector = createOffsetReflector(settings);
  const clearance = lattice && computeFeedSpacing(reflector, lattice.spacingDeg) * Math.sqrt(lattice.colors);
  const hasHorns = clearance !== null && typeof pattern === "string" && !isUniform;
  return {
    model: "ideal",
    edgeTaperDb: isUniform ? 0 : pattern === "pedestal" || pattern === "reflector" ? edgeTaperDb : null,
    hornsFit: hasHorns ? fitHorn(reflector, clearance).taperDb === edgeTaperDb : null,
    reflectors: null,
    elements: null,
    elementPitchWavelengths: null,
    hornDiameterM: null,
    maxScanLossDb: 0,
    zones: summarizeZones(
      partitionIntoZones(
        beams.map(({ axis }) => axis),
        1,
      ),
    ),
  };
}
