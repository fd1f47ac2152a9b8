// node scripts/screenshots.js: regenerates the README's screenshot.
// node scripts/screenshots.js DIRECTORY: captures every view at desktop and phone size, light and dark, for visual
// review.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { getViewNames, showView, startPlanner } from "../test/support/browser.js";

const VIEWPORTS = { wide: { width: 1440, height: 900 }, phone: { width: 390, height: 844 } };
const [outputDirectory] = process.argv.slice(2);
const planner = await startPlanner();

async function captureAllViews(screen, colorScheme) {
  const page = await planner.open("", { viewport: VIEWPORTS[screen], colorScheme });
  for (const view of await getViewNames(page)) {
    await showView(page, view);
    const path = join(outputDirectory, `${view}-${screen}-${colorScheme}.png`);
    await page.screenshot({ path, fullPage: true });
    console.log(path);
  }
  await page.close();
}

try {
  if (outputDirectory) {
    mkdirSync(outputDirectory, { recursive: true });
    for (const screen of Object.keys(VIEWPORTS))
      for (const scheme of ["light", "dark"]) await captureAllViews(screen, scheme);
  } else {
    const page = await planner.open("", { viewport: { width: 1760, height: 1000 } });
    await page.screenshot({ path: "docs/img/planner.png" });
  }
} finally {
  await planner.close();
}
