import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { InputError } from "../base/input-error.js";
import { isRecord } from "../base/objects.js";
import { withoutSiteAttributes } from "../demand/site-demand.js";
import { scenarioMessages as messages } from "../i18n/catalogs/inputs/scenario.js";
import type { Message } from "../i18n/message.js";
import { migrateScenario } from "./migrate.js";
import { resolveScenario } from "./resolve.js";
import type { Scenario } from "./schema.js";

/** Encoding 1 is the scenario's JSON, deflated and base64url-encoded. All later releases must be able to read it. */
const VERSION = 1;
const MAX_JSON_BYTES = 32 * 2 ** 20;
/** Firefox throws on an address longer than this. */
export const MAX_URL_LENGTH = 2 ** 20;
/** Deflate expands by at most 1,032 times, so one chunk inflates to a few megabytes at most. */
const CHUNK_BYTES = 4096;

/** Compresses the JSON text `json` to a URL-safe string. */
export function encodeLinkJson(json: string): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(json)), true));
  return `${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/**
 * Encodes `scenario` as a URL-safe string. It includes every default, so later changes to defaults do not affect it.
 */
export function toShareCode(scenario: Scenario): string {
  const json = JSON.stringify(withoutSiteAttributes(scenario));
  const code = encodeLinkJson(json);
  if (strToU8(json).length > MAX_JSON_BYTES || code.length > MAX_URL_LENGTH)
    throw new InputError(messages.tooLargeForLink());
  return code;
}

function inflateText(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  let text = "";
  let byteCount = 0;
  const inflate = new Inflate((chunk, isLast) => {
    byteCount += chunk.length;
    if (byteCount > MAX_JSON_BYTES)
      throw new InputError(messages.linkTooLarge({ megabytes: MAX_JSON_BYTES / 2 ** 20 }));
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    inflate.push(bytes.subarray(offset, offset + CHUNK_BYTES), offset + CHUNK_BYTES >= bytes.length);
  }
  return text;
}

/** Parses the output of `encodeLinkJson`. Ignores the punctuation that follows a link in a sentence. */
export function decodeLinkJson(code: string): unknown {
  const [, version, body] = /^(\d+)\.([\w-]*)[^\w-]*$/.exec(code) ?? [];
  if (Number(version) > VERSION) throw new InputError(messages.laterLink());
  try {
    return JSON.parse(inflateText(strToU8(atob(body.replaceAll("-", "+").replaceAll("_", "/")), true)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(messages.damagedLink());
  }
}

/** Decodes and validates `code`. Calls `onWarning` for each change that converting an earlier format makes. */
export function fromShareCode(code: string, onWarning?: (warning: Message) => void): Scenario {
  const input = decodeLinkJson(code);
  const scenario = resolveScenario(input);
  for (const warning of isRecord(input) ? migrateScenario(input).warnings : []) onWarning?.(warning);
  return scenario;
}
