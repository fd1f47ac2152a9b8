import { InputError } from "../../base/input-error.js";
import { maxBy } from "../../base/numbers.js";
import type { RunOptions } from "../../base/progress.js";
import { antennaMessages } from "../../i18n/catalogs/engine/antenna.js";
import type { Message } from "../../i18n/message.js";
import { buildLayout } from "../../layout/build-layout.js";
import { shapeBeams } from "../../plan/build-system.js";
import { summarizePlanAntenna } from "../../plan/summary/totals.js";
import type { Scenario } from "../../scenario/schema.js";
import type { AntennaSummary } from "../../system/antennas/types.js";
import { generateAntennaWarnings } from "../../system/beam-models.js";
import { type BeamView, computeScanBeamwidths, createBeamView } from "./beam-view.js";
import { computeFeedCluster, type FeedCluster } from "./feed-cluster.js";

/** The antenna as configured in the scenario's plan. */
export interface PlannedAntenna extends AntennaSummary {
  readonly beamCount: number;
  /** The requested beam, or by default the beams nearest to and farthest from a boresight. */
  readonly beams: readonly BeamView[];
  /** With the `feeds` model: the cluster that contains the last element of `beams`. */
  readonly cluster: FeedCluster | null;
}

/**
 * Lays out `scenario`, and returns the index of `beam`, or the indices of the innermost and outermost beams if `beam`
 * is undefined.
 */
export async function selectAntennaBeams(
  scenario: Scenario,
  beam: number | undefined,
  runOptions: RunOptions,
) {
  const layout = await shapeBeams(await buildLayout(scenario, runOptions), {
    ...runOptions,
    wholeEarth: true,
  });
  const beamCount = layout.beams.length;
  if (beam !== undefined && !(Number.isInteger(beam) && beam >= 1 && beam <= beamCount))
    throw new InputError(antennaMessages.noSuchBeam({ beam: String(beam), count: beamCount }));
  const summary = summarizePlanAntenna(layout);
  const scans = layout.beams.map((model) => computeScanBeamwidths(model, summary.zones));
  const extremes = [-1, 1].map((sign) => maxBy([...scans.keys()], (index) => sign * scans[index]));
  return { layout, summary, scans, indices: beam === undefined ? [...new Set(extremes)] : [beam - 1] };
}

export async function describePlannedAntenna(
  scenario: Scenario,
  beam: number | undefined,
  runOptions: RunOptions,
): Promise<{ planned: PlannedAntenna; warnings: Message[] }> {
  const { layout, summary, scans, indices } = await selectAntennaBeams(scenario, beam, runOptions);
  return {
    planned: {
      ...summary,
      beamCount: scans.length,
      beams: indices.map((index) => createBeamView(layout, index, scans[index])),
      cluster: computeFeedCluster(layout, indices[indices.length - 1]),
    },
    warnings: [...generateAntennaWarnings(layout), ...layout.warnings],
  };
}
