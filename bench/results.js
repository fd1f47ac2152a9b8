// Produces rows for the two tables that compare the current build with a baseline build.
import { appendFileSync } from "node:fs";

/** Maximum ratio of time or size to the baseline build that is not reported as a regression. */
const MAX_REGRESSION_RATIO = 1.1;

export const formatInteger = (value) => Math.round(value).toLocaleString("en");

/** Prints `rows` as a Markdown table, with the keys of the first row as headers. */
export function printTable(rows) {
  const keys = Object.keys(rows[0]);
  const formatRow = (cells) => `| ${cells.join(" | ")} |`;
  const body = rows.map((row) => formatRow(keys.map((key) => row[key] ?? "")));
  console.log(["", formatRow(keys), formatRow(keys.map(() => "---")), ...body].join("\n"));
}

/** Logs `row` and appends it to the file from which bench/run.js prints the final tables. */
function recordRow(table, row) {
  console.log(Object.values(row).filter(Boolean).join("; "));
  const file = process.env.SPOTBEAM_BENCH_ROWS;
  if (file) appendFileSync(file, `${JSON.stringify([table, row])}\n`);
}

/** Records a row of the goals table. `results` has one element per build, with the current build last. */
export function reportGoal(label, results, formatResult, goal, isMet) {
  recordRow("goals", {
    work: label,
    earlier: results.length > 1 ? formatResult(results[0]) : "",
    now: formatResult(results.at(-1)),
    goal: isMet(results.at(-1)) ? goal : `${goal}, **not met**`,
  });
}

/** Records a metric whose only goal is not to regress. `costs` has one element per build. */
export function reportCost(label, costs, unit) {
  const formatCost = (cost) => `${cost < 100 ? cost.toFixed(1) : formatInteger(cost)} ${unit}`;
  const ratio = costs.at(-1) / costs[0];
  recordRow("costs", {
    work: label,
    earlier: costs.length > 1 ? formatCost(costs[0]) : "",
    now: formatCost(costs.at(-1)),
    ratio: costs.length > 1 ? `${ratio.toFixed(2)}${ratio > MAX_REGRESSION_RATIO ? ", **a loss**" : ""}` : "",
  });
}
