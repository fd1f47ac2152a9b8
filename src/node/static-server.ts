import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import compression from "@polka/compression";
import sirv from "sirv";

/** Compresses files that have no precompressed copy. The npm package omits those, as they would double its size. */
const compressResponse = compression({ brotli: true, level: 6 });

/**
 * Removes a Range header other than "bytes=first-" or "bytes=first-last", which sirv mishandles. A server may ignore
 * any range (RFC 9110, 14.2).
 */
function removeUnsupportedRange({ headers }: IncomingMessage): void {
  const [, first, last] = /^bytes=(\d{1,15})-(\d{0,15})$/.exec(headers.range ?? "") ?? [];
  const isSupported = first !== undefined && (last === "" || Number(last) >= Math.max(1, Number(first)));
  if (!isSupported) delete headers.range;
}

/** Closes the piped file when the socket closes. sirv would leave it open after a canceled download. */
function closeFileWithConnection({ socket }: IncomingMessage, response: ServerResponse): void {
  response.once("pipe", (file: Readable) => {
    const closeFile = () => file.destroy();
    socket.setMaxListeners(0).once("close", closeFile);
    file.once("close", () => socket.off("close", closeFile));
    file.once("error", () => response.destroy());
  });
}

/** Creates a server for the files in `directory` that no request can crash. It is not yet listening. */
export function createStaticServer(directory: string): Server {
  // `dev` reads the directory on each request, so that a rebuild does not crash a running server.
  const serveStaticFile = sirv(directory, { dev: true, etag: true, brotli: true, gzip: true });
  return createServer((request, response) => {
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
      return;
    }
    removeUnsupportedRange(request);
    closeFileWithConnection(request, response);
    const sendFile = () => {
      try {
        serveStaticFile(request, response);
      } catch {
        // A file may be deleted between lookup and open.
        response.destroy();
      }
    };
    // A range refers to the uncompressed bytes.
    if (request.headers.range) sendFile();
    else compressResponse(request, response, sendFile);
  });
}
