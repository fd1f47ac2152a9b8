// Times each view of the page on the default plan: opening it, then its main action if it has one. Used by commands.js.
import { getViewNames, showView, startPlanner, waitUntilIdle } from "../test/support/browser.js";

/** A longer action is stopped, and the time to stop it is reported. */
const TIMEOUT_MS = 45_000;

async function measureStep(runStep) {
  const startMs = performance.now();
  await runStep();
  return { ms: performance.now() - startMs };
}

/** Returns the results by step name, for the page that the command at `commandPath` serves. */
export async function measureViews(commandPath) {
  const planner = await startPlanner(commandPath);
  const results = new Map();
  try {
    const opening = planner.open("");
    results.set("view plan: open", await measureStep(() => opening));
    const page = await opening;
    page.setDefaultTimeout(TIMEOUT_MS);
    for (const name of (await getViewNames(page)).filter((view) => view !== "plan")) {
      results.set(`view ${name}: open`, await measureStep(() => showView(page, name)));
      const action = page.locator("main .study-bar button:enabled").first();
      if ((await action.count()) === 0) continue;
      try {
        results.set(
          `view ${name}: run`,
          await measureStep(() => action.click().then(() => waitUntilIdle(page))),
        );
      } catch (error) {
        if (error.name !== "TimeoutError") throw error;
        const stop = () =>
          page
            .getByRole("button", { name: "Stop" })
            .first()
            .click()
            .then(() => waitUntilIdle(page));
        results.set(`view ${name}: stop a run of over ${TIMEOUT_MS / 1000} s`, await measureStep(stop));
      }
    }
  } finally {
    await planner.close();
  }
  return results;
}
