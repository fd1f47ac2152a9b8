import type { Message } from "../i18n/message.js";
import { runJobs, type StudyRunOptions } from "../study/jobs.js";
import { compareDesigns, compareService, isFullyServed } from "./ranking.js";
import { type SearchSpace, toCandidateSettings } from "./search-space.js";
import { type TrialInput, tryDesign } from "./trial.js";
import type { Candidate, DesignMetrics, Solution, Trial } from "./types.js";

/** Runs the trials of one search, deduplicates candidates and accumulates the estimated work. */
export class TrialRunner {
  readonly feasibleTrials: Trial[] = [];
  readonly rejections: Message[] = [];
  count = 0;
  /** Work estimated from trial sizes, in approximate core-seconds. No clock is read, so the search is deterministic. */
  work = 0;
  private readonly seenKeys = new Set<string>();

  constructor(
    readonly space: SearchSpace,
    private readonly run: StudyRunOptions,
  ) {}

  private createKey(candidate: Candidate): string {
    const { tender } = this.space;
    const isFree = (key: string) => !tender.fixedKeys.includes(key);
    const usesPlacement = !candidate.narrowDeg && (isFree("layout.offset") || isFree("layout.rotationDeg"));
    return JSON.stringify([
      toCandidateSettings(tender, candidate),
      usesPlacement && candidate.placementSet,
      isFree("layout.coverage") && candidate.maxBeams,
      isFree("link.totalPowerW") && (candidate.powerW ?? 0),
    ]);
  }

  /** Marks `candidate` as seen, and returns true if it was not seen before. */
  markIfNew(candidate: Candidate): boolean {
    return this.seenKeys.size < this.seenKeys.add(this.createKey(candidate)).size;
  }

  readonly compareTrials = (a: DesignMetrics, b: DesignMetrics): number =>
    compareDesigns(a, b, this.space.demandGbps);

  compareService(a: DesignMetrics, b: DesignMetrics): number {
    return compareService(a, b, this.space.demandGbps);
  }

  findBest(predicate: (trial: Trial) => boolean = () => true): Trial | undefined {
    return this.feasibleTrials.filter(predicate).sort(this.compareTrials)[0];
  }

  /**
   * Returns a trial for each of `inputs`, or undefined if it violates a limit or cannot be built. `[from, to]` is the
   * progress range within `stage`.
   */
  private async runTrials(inputs: readonly TrialInput[], stage: Message, [from, to] = [0, 1]) {
    const { onProgress } = this.run;
    const run: StudyRunOptions = {
      ...this.run,
      onProgress: (progress) =>
        onProgress?.({ ...progress, fraction: Math.min(1, from + (to - from) * progress.fraction) }),
    };
    const outcomes = await runJobs({ name: "tryDesign", run: tryDesign }, inputs, stage, run, true);
    this.count += outcomes.filter(Boolean).length;
    return outcomes.map((outcome, i) => {
      if (!outcome) return undefined;
      this.work += "errorReason" in outcome ? 0.1 : estimateWork(outcome, inputs[i], this.space.sites);
      if (!("errorReason" in outcome)) return { ...outcome, candidate: inputs[i].candidate };
      this.rejections.push(outcome.errorReason);
      return undefined;
    });
  }

  /** Evaluates `candidates` against the original tender, and stores the feasible trials. */
  async add(
    candidates: readonly Candidate[],
    stage: Message,
    reference?: Trial,
    progressRange?: [number, number],
  ) {
    // Trials use all the power allowed, so only fewer or wider beams improve on full service with the cheapest kits.
    const isSaturated = reference && isFullyServed(reference, this.space) && reference.kitCost === 0;
    const incumbent = isSaturated
      ? { beams: reference.beams, widthDeg: reference.candidate.narrowDeg ?? reference.candidate.widthDeg }
      : undefined;
    const inputs = candidates.map((candidate) => {
      const isSimilar = candidate.mode === reference?.candidate.mode && candidate.mode !== "uniform";
      return {
        tender: this.space.tender,
        candidate,
        incumbent: candidate.powerW === undefined ? incumbent : undefined,
        estimatedGatewayCount: isSimilar ? reference?.gateways : undefined,
      };
    });
    const trials = await this.runTrials(inputs, stage, progressRange);
    this.feasibleTrials.push(...trials.filter((trial) => trial !== undefined));
    return trials;
  }
}

function estimateWork(
  { beams, reflectors, settings }: Solution,
  { tender }: TrialInput,
  siteCount: number,
): number {
  const isAllocated = (settings["allocation.mode"] ?? tender.scenario.allocation.mode) !== "uniform";
  const workPerBeam =
    0.003 +
    (isAllocated ? 0.012 : 0) +
    (reflectors > 0 ? 0.015 : 0) +
    (settings["layout.maxBeams"] ? 0.01 : 0);
  return (isAllocated ? 0.3 : 0.15) + siteCount / 15_000 + beams * workPerBeam;
}
