import { type AntennaSettings, buildAntenna, getNominalBeamwidthDeg } from "../antenna/antenna.js";
import { computePatternCuts, measureBeamShape, type PatternSample } from "../antenna/pattern-analysis.js";
import { isGrid } from "../antenna/patterns/grid-pattern.js";
import {
  computeBalancedIllumination,
  computeFeedIllumination,
  computeIllumination,
  computeReflectorDimensions,
  computeSpreadingLossDb,
  type Illumination,
  type ReflectorDimensions,
} from "../antenna/reflector/dimensions.js";
import { computeFeedFit, type FeedFit } from "../antenna/reflector/feed-fit.js";
import { createOffsetReflector } from "../antenna/reflector/offset-geometry.js";
import type { FeedPolarization } from "../antenna/reflector/physical-optics.js";
import { getScanModel } from "../antenna/reflector/scan-loss.js";
import { type SolvedBeam, solveBeam } from "../antenna/reflector/solver.js";
import { InputError } from "../base/input-error.js";
import { checkOptionNames } from "../base/input-validation.js";
import { round } from "../base/numbers.js";
import { cloneJson } from "../base/objects.js";
import type { RunOptions } from "../base/progress.js";
import { radians } from "../base/units.js";
import { parseReuse } from "../grid/reuse.js";
import { antennaMessages } from "../i18n/catalogs/engine/antenna.js";
import { createWarningFields, type Warnings } from "../i18n/format-message.js";
import { getSpacingDeg } from "../layout/tiling.js";
import { resolveScenario } from "../scenario/resolve.js";
import type { Scenario, ScenarioInput } from "../scenario/schema.js";
import { assertNoFootprints } from "../scenario/sections/operator.js";
import type { PlannedAntenna } from "./antenna/planned-antenna.js";

/** Scan loss at one angle from the boresight, in three directions. South equals north. */
interface ScanLoss {
  readonly beamwidths: number;
  readonly angleDeg: number;
  readonly eastDb: number;
  readonly northDb: number;
  readonly westDb: number;
}

/** JSON-serialisable description of a scenario's antenna. */
export interface AntennaDescription extends ReflectorDimensions, Warnings {
  /** Name of the pattern model or of the user's cut. The next four properties describe this pattern. */
  readonly pattern: string;
  readonly peakGainDbi: number;
  readonly halfPowerBeamwidthDeg: number;
  readonly sideLobeDb: number | null;
  readonly xpdDb: number;
  readonly spreadingLoss: { readonly upperDb: number; readonly lowerDb: number };
  /** For equal tapers at both rims, for balanced tapers, and for the solver's Gaussian feed. */
  readonly illumination: Readonly<Record<"equalTapers" | "balanced" | "feed", Illumination>>;
  /** Physical-optics solution for this geometry, independent of `pattern`. */
  readonly solver: SolvedBeam;
  readonly scanLoss: readonly ScanLoss[];
  /** For a single reflector, and for one reflector per colour. */
  readonly feeds: readonly FeedFit[];
  readonly cuts: readonly PatternSample[];
  /**
   * The antenna as configured in the plan. Present with a physical antenna model, user-supplied grids, or the `beam`
   * option.
   */
  readonly planned?: PlannedAntenna;
}

const SCAN_BEAMWIDTHS = [1, 2, 5, 10, 15, 20];
/** The Earth's disc subtends 17.4°. */
const MAX_SCAN_DEG = 18;

function computeScanLosses(settings: AntennaSettings): ScanLoss[] {
  const computeScanEffect = getScanModel(settings);
  return SCAN_BEAMWIDTHS.flatMap((beamwidths) => {
    const angleDeg = beamwidths * getNominalBeamwidthDeg(settings);
    if (angleDeg > MAX_SCAN_DEG) return [];
    const sine = Math.sin(radians(angleDeg));
    const [eastDb, northDb, westDb] = [
      computeScanEffect(sine, 0),
      computeScanEffect(0, sine),
      computeScanEffect(-sine, 0),
    ].map(({ lossDb }) => lossDb);
    return { beamwidths, angleDeg, eastDb, northDb, westDb };
  });
}

/**
 * Returns whether the beams do not share one circularly symmetric pattern, so that describing them requires a layout.
 */
export function requiresBeamLayout({ antenna, layout }: Scenario): boolean {
  return (
    antenna.model !== "ideal" || isGrid(antenna.pattern) || !!layout.beams?.some(({ pattern }) => pattern)
  );
}

/**
 * Returns the antenna's dimensions, illumination, pattern, scan loss and feed fit. `options.beam` is the number of
 * the beam in the plan whose (u, v) pattern is returned.
 */
export async function describeAntenna(
  input: ScenarioInput = {},
  options: { readonly feed?: FeedPolarization; readonly beam?: number } = {},
  runOptions: RunOptions = {},
): Promise<AntennaDescription> {
  assertNoFootprints(input, "describeAntenna");
  checkOptionNames("describeAntenna", options, ["feed", "beam"]);
  const { feed = "linear" } = options;
  if (feed !== "linear" && feed !== "circular")
    throw new InputError(antennaMessages.notAFeed({ feed: String(feed) }));
  const scenario = resolveScenario(input);
  const { layout, reuse } = scenario;
  const settings = { ...scenario.antenna, model: "ideal" } as const;
  const plannedResult =
    options.beam !== undefined || requiresBeamLayout(scenario)
      ? await (await import("./antenna/planned-antenna.js")).describePlannedAntenna(
          scenario,
          options.beam,
          runOptions,
        )
      : null;
  const antenna = await buildAntenna(settings);
  const reflector = createOffsetReflector(settings);
  const solver = solveBeam(reflector, feed);
  const beam = settings.pattern === "reflector" ? solver : { ...antenna, ...measureBeamShape(antenna) };
  const balanced = computeBalancedIllumination(reflector, settings.edgeTaperDb);
  const spacingDeg = getSpacingDeg(layout, antenna.beamwidthDeg);
  const cuts = computePatternCuts(antenna, reflector, solver);
  const endDeg = antenna.solvedToDeg ?? Number.POSITIVE_INFINITY;
  const truncationWarning = antennaMessages.cutsEnd({ endDeg: round(endDeg, 2) });
  return cloneJson({
    ...computeReflectorDimensions(settings),
    pattern: typeof settings.pattern === "string" ? settings.pattern : (settings.pattern.name ?? "cut"),
    peakGainDbi: beam.peakGainDbi,
    halfPowerBeamwidthDeg: beam.halfPowerBeamwidthDeg,
    // The S.672 envelope has a flat side-lobe level and no local maximum.
    sideLobeDb: settings.pattern === "s672" ? settings.sideLobeDb : beam.sideLobeDb,
    xpdDb: beam.xpdDb,
    spreadingLoss: {
      upperDb: computeSpreadingLossDb(reflector.upperRimRad),
      lowerDb: computeSpreadingLossDb(reflector.lowerRimRad),
    },
    illumination: {
      equalTapers: computeIllumination(reflector, balanced.upperTaperDb, balanced.upperTaperDb),
      balanced,
      feed: computeFeedIllumination(reflector),
    },
    solver,
    scanLoss: computeScanLosses(settings),
    feeds: [...new Set([1, parseReuse(reuse).colors])].map((reflectorCount) =>
      computeFeedFit(settings, spacingDeg, reflectorCount),
    ),
    cuts,
    ...(plannedResult && { planned: plannedResult.planned }),
    ...createWarningFields(
      plannedResult?.warnings ?? [
        ...antenna.warnings,
        ...(cuts.some(({ angleDeg }) => angleDeg > endDeg) ? [truncationWarning] : []),
      ],
    ),
  });
}
