// Loaded before a measured process, to say at its end what it used.
const { writeSync } = require("node:fs");

/** The command shows no progress before this time. */
const PROGRESS_DELAY_MS = 1000;
const gap = { longestGapMs: 0, gapStage: "" };
let [lastProgressMs, lastStage] = [PROGRESS_DELAY_MS, "start"];

function recordProgress(stage) {
  const nowMs = performance.now();
  if (nowMs - lastProgressMs > gap.longestGapMs)
    Object.assign(gap, { longestGapMs: nowMs - lastProgressMs, gapStage: lastStage });
  [lastProgressMs, lastStage] = [Math.max(lastProgressMs, nowMs), stage];
}

if (process.env.SPOTBEAM_BENCH_GAPS) {
  // A terminal gets every progress update.
  process.stderr.isTTY = true;
  const write = process.stderr.write.bind(process.stderr);
  process.stderr.write = (text, ...rest) => {
    const stage = /\[K(.+… \d+ %)$/.exec(text)?.[1];
    if (stage) recordProgress(stage);
    return Boolean(stage) || write(text, ...rest);
  };
}

process.on("exit", () => {
  recordProgress("end");
  writeSync(3, JSON.stringify({ ...process.resourceUsage(), ...gap }));
});
