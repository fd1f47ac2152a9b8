// Packs Spotbeam, installs it in an empty directory and tests it as a consumer. With --git, installs from this
// repository's last commit instead of a tarball.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { preparePackage, ROOT } from "./setup.js";

preparePackage();
const { build, preview } = await import("vite");
const { launchBrowser } = await import("./browser.js");

const tempDirectory = mkdtempSync(join(tmpdir(), "spotbeam-package-"));
const runProgram = (command, args, cwd = tempDirectory) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
const runTool = (name, ...args) => runProgram(join(ROOT, "node_modules/.bin", name), args);
const readInstalledFile = (path) => readFileSync(join(tempDirectory, "node_modules/spotbeam", path), "utf8");
const command = join(tempDirectory, "node_modules/.bin/spotbeam");

const tarball = join(
  tempDirectory,
  runProgram("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", tempDirectory], ROOT)
    .trim()
    .split("\n")
    .pop(),
);
cpSync(join(ROOT, "test/consumer"), tempDirectory, { recursive: true });
runProgram("npm", [
  "install",
  "--no-audit",
  "--no-fund",
  process.argv.includes("--git") ? `git+${pathToFileURL(ROOT)}` : tarball,
]);
const { beams } = JSON.parse(runProgram(command, ["plan", "--region", "mexico", "--json"]));

/** Checks the layers, legend and popup that test/consumer/app.js adds to its own map, then `update` and `remove`. */
async function checkEmbeddedMap(page) {
  const getLayerIds = () => page.evaluate(() => window.map.getLayersOrder());
  await page.waitForFunction(
    () => window.map.queryRenderedFeatures().some(({ layer }) => layer.id === "spotbeam-below-target"),
    undefined,
    { timeout: 120_000 },
  );
  assert.match(await page.locator(".spotbeam-legend").textContent(), /▲14\.5.*Below the target: \d/);
  await page.locator("#map canvas").click();
  assert.match(
    await page.locator(".spotbeam-popup").textContent(),
    /^Beam \d+Lowest total C\/I.*: 1\d\.\d dB/,
  );
  await page.evaluate(() => window.beams.update(window.mexico, { fill: "reuse", language: "es" }));
  assert.match(await page.locator(".spotbeam-legend").textContent(), /3: subbanda 3/);
  assert.deepEqual(await getLayerIds(), ["spotbeam-cells", "spotbeam-edges"]);
  await page.evaluate(() => window.beams.remove());
  assert.deepEqual(await getLayerIds(), []);
  assert.equal(await page.locator(".spotbeam-legend, .spotbeam-popup").count(), 0);
}

const checks = {
  "publint is clean": () => runTool("publint", "run", "--strict", tarball),
  "the types resolve": () => runTool("attw", tarball, "--profile", "esm-only"),
  "the command writes a page, a picture and a plan"() {
    runProgram(command, ["plan", "--region", "mexico", "--out", "plan.html", "--out", "plan.geojson"]);
    runProgram(command, ["map", "plan.geojson", "--field", "ci", "--width", "400", "--out", "map.png"]);
    assert.match(readFileSync(join(tempDirectory, "plan.html"), "utf8"), /maplibregl/);
    assert.equal(readFileSync(join(tempDirectory, "map.png")).toString("latin1", 1, 4), "PNG");
    assert.equal(
      JSON.parse(readFileSync(join(tempDirectory, "plan.geojson"), "utf8")).features.length,
      beams,
    );
  },
  "the command's workers start"() {
    assert.ok(JSON.parse(runProgram(command, ["optimize", "--region", "mexico", "--json"])).beams <= beams);
  },
  async "the command serves"() {
    const server = spawn(command, ["serve", "--port", "0"]);
    try {
      const [output] = await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
      const [url] = /http:\S+/.exec(output);
      const page = await (await fetch(url)).text();
      assert.match(page, /Spotbeam/);
      const [script] = /assets\/index-[\w-]+\.js/.exec(page);
      const response = await fetch(url + script);
      assert.match(response.headers.get("content-encoding"), /br|gzip/);
      assert.equal(await response.text(), readInstalledFile(`dist/site/${script}`));
    } finally {
      server.kill();
    }
  },
  "the library works from JavaScript": () =>
    assert.equal(Number(runProgram(process.execPath, ["script.js"])), beams),
  "the library exports only its own names"() {
    const script =
      'console.log(Object.keys({ ...(await import("spotbeam")), ...(await import("spotbeam/node")) }).join())';
    const names = runProgram(process.execPath, ["--input-type=module", "-e", script]).trim().split(",");
    const declared =
      readInstalledFile("dist/types/src/index.d.ts") + readInstalledFile("dist/types/src/node.d.ts");
    assert.deepEqual(
      names.filter((name) => name.length < 3 || !declared.includes(name)),
      [],
    );
  },
  "the library type-checks in strict TypeScript": () => runTool("tsc", "-p", "."),
  async "the library and its MapLibre layers work in a Vite app"() {
    await build({ root: tempDirectory, configFile: false, logLevel: "error" });
    const site = await preview({
      root: tempDirectory,
      configFile: false,
      preview: { host: "127.0.0.1", port: 0 },
    });
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.goto(site.resolvedUrls.local[0]);
      assert.equal(await page.locator("output:not(:empty)").textContent({ timeout: 120_000 }), String(beams));
      await checkEmbeddedMap(page);
    } finally {
      await Promise.all([browser.close(), site.close()]);
    }
  },
  "the library's own copies of H3, SQLite and the report's packages work in Node"() {
    const script = `import { plan, readFiles, report, writeReport } from "spotbeam";
      const planned = await plan({ regions: ["ecuador"], layout: { grid: "h3" } });
      const readError = await readFiles([{ name: "a.gpkg", bytes: new TextEncoder().encode("SQLite format 3\\0".padEnd(999)) }]).catch((error) => error.name);
      console.log(readError, new TextDecoder().decode((await writeReport(await report(planned), "a.pdf")).slice(0, 4)));`;
    assert.equal(runProgram(process.execPath, ["--input-type=module", "-e", script]), "InputError %PDF\n");
  },
  "only the Node entry of the library imports Node's modules"() {
    const names = readdirSync(join(tempDirectory, "node_modules/spotbeam/dist/lib"));
    assert.deepEqual(
      names.filter((name) => /from "node:/.test(readInstalledFile(`dist/lib/${name}`))),
      ["node.js"],
    );
  },
  "it carries the licences of what it bundles"() {
    assert.match(readInstalledFile("dist/cli/LICENSES.md"), /commander[\s\S]*zod/);
    assert.match(readInstalledFile("dist/site/LICENSES.md"), /maplibre-gl[\s\S]*zod/);
    assert.match(readInstalledFile("dist/lib/LICENSES.md"), /@observablehq\/plot[\s\S]*@turf[\s\S]*h3-js/);
    assert.match(readInstalledFile("dist/shared/sqlite-LICENSE"), /sql\.js/);
    assert.match(readInstalledFile("data/README.md"), /GeoNames/);
  },
};

let failureCount = 0;
for (const [name, check] of Object.entries(checks)) {
  try {
    await check();
    console.log(`ok   ${name}`);
  } catch (error) {
    failureCount++;
    console.log(`FAIL ${name}\n${error.stdout ?? ""}${error.message}`);
  }
}
rmSync(tempDirectory, { recursive: true, force: true });
console.log(`${Object.keys(checks).length - failureCount} passed, ${failureCount} failed`);
process.exitCode = failureCount > 0 ? 1 : 0;
