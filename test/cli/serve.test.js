import { once } from "node:events";
import { get } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { serveSite } from "../support/browser.js";
import { runCli } from "../support/cli.js";

/** Returns the status code of a GET of `path`. Unlike `fetch`, does not normalize `path`. */
async function getStatusCode(url, path) {
  const [response] = await once(get(url, { path, agent: false }), "response");
  return response.resume().statusCode;
}

test("serves only the built site, compressed, on loopback", async () => {
  const { url, stop } = await serveSite();
  onTestFinished(stop);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const [, script] = /<script type="module"[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
  for (const encoding of ["gzip", "br"]) {
    const response = await fetch(new URL(script, url), { headers: { "accept-encoding": encoding } });
    expect(response.headers.get("content-encoding")).toBe(encoding);
    expect(await response.text()).toContain("Spotbeam");
  }
  expect(await (await fetch(`${url}LICENSES.md`)).text()).toMatch(/## maplibre-gl.*## h3-js.*GeoNames/s);
  for (const path of ["/package.json", "/../../package.json", "/%2e%2e/cli/spotbeam.js", "/%", "/%00"]) {
    expect(await getStatusCode(url, path), path).toBe(404);
  }
  expect((await fetch(url, { method: "POST" })).status).toBe(405);
});

test("falls back to a higher port with a warning when the requested port is in use", async () => {
  const first = await serveSite();
  onTestFinished(first.stop);
  const { port } = new URL(first.url);
  const second = await serveSite(["--port", port]);
  onTestFinished(second.stop);
  expect(Number(new URL(second.url).port)).toBeGreaterThan(Number(port));
  expect(await getStatusCode(second.url, "/")).toBe(200);
  expect((await second.stop()).stderr).toContain(`Port ${port} is in use`);
});

test.each([
  [["--port", "http"], /--port is "http", but must be a whole number from 0 to 65535/],
  [["--port", "70000"], /from 0 to 65535/],
  [["--host", ""], /--host is empty/],
])("rejects %j", (args, message) => {
  expect(runCli(["serve", ...args], { timeout: 60_000 })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
