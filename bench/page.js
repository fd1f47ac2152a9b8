// Benchmarks the web page: bytes transferred for the first map, and main-thread task durations while a slider moves.
import { once } from "node:events";
import { get } from "node:http";
import { startPlanner, waitUntilIdle } from "../test/support/browser.js";
import { BUILDS, computeMedian, getCommandPath } from "./measure.js";
import { printTable, reportGoal } from "./results.js";

const BEAMWIDTH = { name: "Beamwidth", values: Array.from({ length: 13 }, (_, step) => (38 - step) / 100) };
const SLOT = { name: "Orbital slot", values: Array.from({ length: 13 }, (_, step) => -80 + step) };
/** Each case starts from the state of the previous one, so the slot case uses 0.26° beams. */
const CASES = [
  ["beamwidth, reuse colours", BEAMWIDTH, []],
  ["beamwidth, continuous C/I", BEAMWIDTH, ["C/I", "Continuous"]],
  ["slot, seen from the satellite", SLOT, ["Reuse", "Satellite"]],
];

async function measureTransferMb(urls, encoding) {
  let bytes = 0;
  for (const url of new Set(urls)) {
    const [response] = await once(get(url, { headers: { "accept-encoding": encoding } }), "response");
    for await (const chunk of response) bytes += chunk.length;
  }
  return bytes / 1e6;
}

/** Sets the slider `name` to each of `values`, at 100 ms intervals. */
async function dragSlider(page, { name, values }) {
  await page.getByRole("slider", { name }).evaluate(async (slider, steps) => {
    for (const value of steps) {
      slider.value = value;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }, values);
  await waitUntilIdle(page);
}

/** Returns the main-thread tasks in Chrome's trace. `isFrame` marks animation frames, in which MapLibre renders. */
async function traceDragTasks(page, slider) {
  const browser = page.context().browser();
  await browser.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
  });
  await dragSlider(page, slider);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const frames = traceEvents.filter(({ name }) => name === "FireAnimationFrame");
  return traceEvents
    .filter(
      ({ name, pid, tid, dur }) =>
        name === "RunTask" && pid === frames[0].pid && tid === frames[0].tid && dur,
    )
    .map(({ ts, dur, tdur = 0 }) => ({
      cpuMs: tdur / 1000,
      clockMs: dur / 1000,
      isFrame: frames.some((frame) => frame.ts >= ts && frame.ts < ts + dur),
    }));
}

/** Returns the longest task durations of each case, as the median of three drags. */
async function measureLongestTasks(page) {
  const rows = [];
  for (const [name, slider, radios] of CASES) {
    for (const radio of radios) await page.getByRole("radio", { name: radio, exact: true }).check();
    await waitUntilIdle(page);
    const drags = [];
    for (let run = 0; run < 3; run++) drags.push(await traceDragTasks(page, slider));
    const getMaxDuration = (tasks, isFrame, key) =>
      Math.max(...tasks.filter((task) => task.isFrame === isFrame).map((task) => task[key]));
    const getMedianMaxMs = (isFrame, key) =>
      Math.round(computeMedian(drags.map((tasks) => getMaxDuration(tasks, isFrame, key))));
    rows.push({
      slider: name,
      "ours, processor ms": getMedianMaxMs(false, "cpuMs"),
      "ours, clock ms": getMedianMaxMs(false, "clockMs"),
      "MapLibre's frames, clock ms": getMedianMaxMs(true, "clockMs"),
    });
  }
  return rows;
}

const firstMaps = [];
let tasks;
for (const build of BUILDS) {
  const planner = await startPlanner(getCommandPath(build));
  try {
    const page = await planner.open("");
    const initialRequests = [...page.requests];
    firstMaps.push({
      brotliMb: await measureTransferMb(initialRequests, "br"),
      gzipMb: await measureTransferMb(initialRequests, "gzip"),
    });
    if (build === BUILDS.at(-1)) tasks = await measureLongestTasks(page);
  } finally {
    await planner.close();
  }
}
reportGoal(
  "the first map",
  firstMaps,
  ({ brotliMb, gzipMb }) => `${brotliMb.toFixed(2)} MB (gzip: ${gzipMb.toFixed(2)})`,
  "1.2 MB",
  ({ brotliMb }) => brotliMb <= 1.2,
);
const getWorstCaseMs = (key) => Math.max(...tasks.map((row) => row[key]));
reportGoal(
  "our longest task while a slider moves",
  [{ cpuMs: getWorstCaseMs("ours, processor ms"), clockMs: getWorstCaseMs("ours, clock ms") }],
  ({ cpuMs, clockMs }) => `${cpuMs} ms on the processor, ${clockMs} ms by the clock`,
  "50 ms",
  ({ clockMs }) => clockMs <= 50,
);
printTable(tasks);
