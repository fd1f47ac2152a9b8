import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { Command } from "commander";
import { InputError } from "../../base/input-error.js";
import { outputMessages } from "../../i18n/catalogs/output.js";
import { createStaticServer } from "../../node/static-server.js";
import { localizeMessage } from "../format-context.js";
import { getPlannerDirectory } from "../html-page.js";
import { type OutputOptions, outputResult, withOutputFlags } from "../output.js";
import { getHelp, withExamples } from "../usage.js";

const DEFAULT_PORT = 8474;
const MAX_PORT = 65_535;
const MAX_PORT_ATTEMPTS = 50;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw new InputError(
    outputMessages.wholeNumberNeeded({ flag: "--port", given: `"${text}"`, min: 0, max: MAX_PORT }),
  );
}

function parseHost(text: string): string {
  if (text.trim()) return text;
  throw new InputError(outputMessages.hostEmpty());
}

/** Binds `server` to the first free port at or above `firstPort`, and returns its address. */
async function listenOnFreePort(server: Server, host: string, firstPort: number): Promise<AddressInfo> {
  const lastPort = Math.min(firstPort + MAX_PORT_ATTEMPTS - 1, MAX_PORT);
  for (let port = firstPort; port <= lastPort; port++) {
    try {
      await once(server.listen(port, host), "listening");
      return server.address() as AddressInfo;
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (code === "EACCES") throw new InputError(outputMessages.portNeedsRights({ port }));
      if (code !== "EADDRINUSE") {
        throw new InputError(outputMessages.cannotListen({ host, code }));
      }
    }
  }
  throw new InputError(outputMessages.portsInUse({ first: firstPort, last: lastPort }));
}

async function servePlanner(options: OutputOptions & { port: number; host: string }): Promise<void> {
  const server = createStaticServer(getPlannerDirectory("site"));
  const { address, family, port } = await listenOnFreePort(server, options.host, options.port);
  const isWildcardAddress = address === "0.0.0.0" || address === "::";
  const url = `http://${isWildcardAddress ? "localhost" : family === "IPv6" ? `[${address}]` : address}:${port}/`;
  await outputResult(options, {
    json: { url, port },
    text: () => localizeMessage(outputMessages.plannerAt({ url })),
    warnings:
      options.port === 0 || port === options.port
        ? []
        : [outputMessages.otherPort({ asked: options.port, port })],
  });
}

export const command = new Command("serve")
  .description(getHelp("serveCommand"))
  .option("--port <number>", getHelp("servePort"), parsePort, DEFAULT_PORT)
  .option("--host <address>", getHelp("serveHost"), parseHost, "127.0.0.1")
  .action(servePlanner);
withExamples(withOutputFlags(command), ["spotbeam serve", "spotbeam serve --port 8080 --host 0.0.0.0"]);
