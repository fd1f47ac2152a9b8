import { maxBy } from "../../base/numbers.js";
import type { Blocker, Sweep, SweepGoal, SweepLimits, SweepMetrics, SweepRow } from "./types.js";

export interface Criterion {
  readonly goal: SweepGoal;
  readonly figure: keyof SweepMetrics;
  readonly limit: keyof SweepLimits;
  /** 1 to maximise the metric, −1 to minimise it. */
  readonly sign: 1 | -1;
}

/** In tie-breaking order. */
export const CRITERIA: readonly Criterion[] = [
  { goal: "capacity", figure: "capacityGbps", limit: "minCapacityGbps", sign: 1 },
  { goal: "beams", figure: "beams", limit: "maxBeams", sign: -1 },
  { goal: "ci", figure: "ciTotalDb", limit: "minCiTotalDb", sign: 1 },
  { goal: "power", figure: "powerW", limit: "maxPowerW", sign: -1 },
  { goal: "diameter", figure: "diameterM", limit: "maxDiameterM", sign: -1 },
  { goal: "served", figure: "servedPercent", limit: "minServedPercent", sign: 1 },
  { goal: "carried", figure: "carriedGbps", limit: "minCarriedGbps", sign: 1 },
];

/** Returns whether `goal`, `limits` or `keys` refer to demand. Only then is carried demand a Pareto criterion. */
export function usesDemandCriterion({
  goal,
  limits,
  keys,
}: Pick<Sweep, "goal" | "limits" | "keys">): boolean {
  return (
    goal === "carried" ||
    limits.minCarriedGbps !== undefined ||
    keys.some((key) => key.startsWith("allocation."))
  );
}

function computeAdvantage(a: SweepMetrics, b: SweepMetrics, { figure, sign }: Criterion): number {
  return sign * (a[figure] - b[figure]);
}

export function isDominant(a: SweepMetrics, b: SweepMetrics, includeDemand: boolean): boolean {
  const criteria = CRITERIA.filter(({ goal }) => includeDemand || goal !== "carried");
  return (
    criteria.every((criterion) => computeAdvantage(a, b, criterion) >= 0) &&
    criteria.some((criterion) => computeAdvantage(a, b, criterion) > 0)
  );
}

export function findViolatedLimits(figures: SweepMetrics, limits: SweepLimits): (keyof SweepLimits)[] {
  return CRITERIA.filter(
    ({ figure, limit, sign }) => sign * (figures[figure] - (limits[limit] ?? Number.NaN)) < 0,
  ).map(({ limit }) => limit);
}

function getPlannedRows(rows: readonly SweepRow[]) {
  return rows.flatMap(({ figures, brokenLimits: violations }, row) =>
    figures ? [{ row, figures, brokenLimits: violations }] : [],
  );
}

export function findBestRowIndex(rows: readonly SweepRow[], goal: SweepGoal): number | null {
  const order = [
    ...CRITERIA.filter((criterion) => criterion.goal === goal),
    ...CRITERIA.filter((criterion) => criterion.goal !== "carried"),
  ];
  const [best] = getPlannedRows(rows)
    .filter(({ brokenLimits: violations }) => violations.length === 0)
    .sort(
      (a, b) =>
        order.map((criterion) => computeAdvantage(b.figures, a.figures, criterion)).find(Boolean) ?? 0,
    );
  return best?.row ?? null;
}

/** Returns the limits violated by the plans with the fewest violations. Empty if some plan satisfies every limit. */
export function findBlockers(rows: readonly SweepRow[]): Blocker[] {
  const plannedRows = getPlannedRows(rows);
  const minViolationCount = Math.min(...plannedRows.map(({ brokenLimits: violations }) => violations.length));
  return CRITERIA.flatMap(({ figure, limit, sign }) => {
    const nearestRows = plannedRows.filter(
      ({ brokenLimits: violations }) => violations.length === minViolationCount && violations.includes(limit),
    );
    if (nearestRows.length === 0) return [];
    const { row, figures } = maxBy(nearestRows, ({ figures }) => sign * figures[figure]);
    return [{ limit, nearest: figures[figure], row, isEnough: minViolationCount === 1 }];
  });
}
