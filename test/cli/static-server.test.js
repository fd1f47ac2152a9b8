import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { createStaticServer } from "../../src/node/static-server.js";
import { createTempDirectory } from "../support/cli.js";

async function startFileServer(content) {
  const directory = createTempDirectory();
  writeFileSync(join(directory, "file.txt"), content);
  const server = createStaticServer(directory).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return { server, url: `http://127.0.0.1:${server.address().port}/file.txt` };
}

test.each([
  ["bytes=2-4", 206, "234"],
  ["bytes=7-", 206, "789"],
  ["bytes=50-", 416, ""],
  ["bytes=8-5", 200, "0123456789"],
  ["bytes=-3", 200, "0123456789"],
  ["bytes=0-0", 200, "0123456789"],
  ["bytes=1-2,5-6", 200, "0123456789"],
  ["pages", 200, "0123456789"],
])("Range %s returns status %i", async (range, status, body) => {
  const response = await fetch((await startFileServer("0123456789")).url, { headers: { range } });
  expect([response.status, await response.text()]).toEqual([status, body]);
});

test("canceled download closes the file stream", async () => {
  const { server, url } = await startFileServer(Buffer.alloc(32 * 2 ** 20));
  const files = [];
  server.prependListener("request", (_, response) => response.on("pipe", (file) => files.push(file)));
  const [response] = await once(get(url, { agent: false }), "response");
  response.destroy();
  await vi.waitFor(() => expect(files.map(({ closed }) => closed)).toEqual([true]), 30_000);
  expect(files[0].readableEnded).toBe(false);
});
