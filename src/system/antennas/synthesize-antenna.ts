import type { AntennaSettings } from "../../antenna/settings.js";
import type { RunOptions } from "../../base/progress.js";
import { memoizeTask } from "../../base/shared-task.js";
import type { BeamRequest, SynthesizedAntenna } from "./types.js";

/** A fully specified physical antenna, with no `auto` values. */
export type AntennaDesign =
  | { readonly model: "feeds"; readonly zones: number; readonly reflectorsPerZone?: number }
  | { readonly model: "array"; readonly elementPitchWavelengths?: number };

/** Settings of the ideal antenna, which synthesis does not read. They are fixed so that they do not affect the key. */
const UNUSED_SETTINGS = { pattern: "pedestal", sideLobeDb: -25, xpdDb: 0 } as const;

const memoizedSynthesis = memoizeTask(
  3,
  async (runOptions, settings: AntennaSettings, requests: readonly BeamRequest[], design: AntennaDesign) =>
    design.model === "feeds"
      ? (await import("./feed-beams.js")).synthesizeFeedBeams(settings, requests, design, runOptions)
      : (await import("./array-beams.js")).synthesizeArrayBeams(
          settings,
          requests,
          design.elementPitchWavelengths,
        ),
);

/** Synthesizes the beams of `design`. The result is cached, so plans that differ only in power or terminal reuse it. */
export async function synthesizeAntenna(
  settings: AntennaSettings,
  requests: readonly BeamRequest[],
  design: AntennaDesign,
  runOptions: RunOptions = {},
): Promise<SynthesizedAntenna> {
  // `design` replaces the keys that select the antenna, so "auto" shares its candidates with explicit choices.
  const { frequencyGhz, rolloff, edgeTaperDb, efficiency, focalRatio, clearanceRatio } = settings;
  const shape = { frequencyGhz, rolloff, edgeTaperDb, efficiency, focalRatio, clearanceRatio };
  return memoizedSynthesis(runOptions, { ...UNUSED_SETTINGS, ...shape }, requests, design);
}
