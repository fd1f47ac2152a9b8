// The detector weighs over a megabyte: import this module only from readers that are loaded lazily.
import { legacyHookDecode, normalizeEncoding } from "@exodus/bytes/encoding.js";
import { chardet } from "jschardet";
import { createWeakCache } from "../../base/cache.js";

const LEGACY_ENCODING = "windows-1252";

/** Detection scans the whole file, and format selection decodes one file several times. */
const getCachedEncoding = createWeakCache<Uint8Array, string | null>();

/** Returns the WHATWG label of the Unicode encoding of `bytes`, or else `legacyEncoding`. */
export function detectEncoding(bytes: Uint8Array, legacyEncoding = LEGACY_ENCODING): string {
  // The detector takes NUL padding for UTF-16, and Latin text without a byte-order mark for byte-swapped Chinese.
  if (bytes.length > 1 && (bytes[0] === 0) !== (bytes[1] === 0))
    return bytes[0] === 0 ? "utf-16be" : "utf-16le";
  const options = { maxBytes: Math.max(1, bytes.length), includeEncodings: ["ascii", "utf-8", "cp1252"] };
  const encoding = getCachedEncoding(bytes, () => chardet.detect(bytes, options).encoding);
  return encoding?.startsWith("utf") ? encoding.replace("16-", "16") : legacyEncoding;
}

/**
 * Decodes UTF-8, UTF-16 or Windows-1252 `bytes`, strips the byte-order mark and normalizes line endings to LF.
 * `declaredEncoding`, as in an XML declaration, replaces Windows-1252.
 */
export function decodeText(bytes: Uint8Array, declaredEncoding = ""): string {
  const legacyEncoding = /^utf/i.test(declaredEncoding) ? null : normalizeEncoding(declaredEncoding);
  const text = legacyHookDecode(bytes, detectEncoding(bytes, legacyEncoding ?? undefined));
  // Strip the DOS end-of-file marker (Ctrl-Z).
  const normalized = (text.endsWith("\x1a") ? text.slice(0, -1) : text)
    .replace(/^\ufeff+/, "")
    .replace(/\r+\n?/g, (lineEndings) =>
      lineEndings.endsWith("\n") ? "\n" : "\n".repeat(lineEndings.length),
    );
  // Strip the code fences of text copied from Markdown.
  return normalized.startsWith("```") ? normalized.replace(/^```.*/gm, "") : normalized;
}
