// PKWARE APPNOTE 6.3. fflate's unzip is not used: it trusts declared sizes and skips the CRC, so it misses
// corruption.

import { crc32 } from "@exodus/bytes/crc.js";
import { Inflate } from "fflate";
import iconv from "iconv-lite";
import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { sumBy } from "../../base/numbers.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import type { SourceFile } from "../source-file.js";

interface ZipEntry {
  readonly path: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly compressed: Uint8Array;
}

/** Decodes an entry's path. macOS writes UTF-8 without setting its flag, and Windows writes its OEM code page. */
function decodePath(bytes: Uint8Array): string {
  const utf8Path = new TextDecoder().decode(bytes);
  return (utf8Path.includes("\ufffd") ? iconv.decode(bytes, "cp850") : utf8Path).replaceAll("\\", "/");
}

function parseCentralDirectory(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const readUint16 = (offset: number) => view.getUint16(offset, true);
  const readUint32 = (offset: number) => view.getUint32(offset, true);
  let end = bytes.length - 22;
  while (readUint32(end) !== 0x06054b50) end--;
  const end64 = end >= 20 && readUint32(end - 20) === 0x07064b50 ? readUint32(end - 12) : undefined;
  const count = end64 === undefined ? readUint16(end + 10) : readUint32(end64 + 32);
  const entries: ZipEntry[] = [];
  for (let offset = readUint32(end64 === undefined ? end + 16 : end64 + 48); entries.length < count; ) {
    if (readUint32(offset) !== 0x02014b50)
      throw new RangeError(`no central directory header at offset ${offset}`);
    const extras = offset + 46 + readUint16(offset + 28);
    const extrasEnd = extras + readUint16(offset + 30);
    let zip64Offset = extras;
    while (zip64Offset < extrasEnd && readUint16(zip64Offset) !== 1)
      zip64Offset += 4 + readUint16(zip64Offset + 2);
    // Fields set to 0xffffffff are stored in the Zip64 extra field, in this order.
    const [size, compressedSize, header] = [24, 20, 42].map((field) => {
      if (readUint32(offset + field) !== 0xffffffff) return readUint32(offset + field);
      zip64Offset += 8;
      return Number(view.getBigUint64(zip64Offset - 4, true));
    });
    const start = header + 30 + readUint16(header + 26) + readUint16(header + 28);
    entries.push({
      path: decodePath(bytes.subarray(offset + 46, extras)),
      isEncrypted: (readUint16(offset + 8) & 1) === 1,
      method: readUint16(offset + 10),
      checksum: readUint32(offset + 16),
      size,
      compressed: bytes.subarray(start, start + compressedSize),
    });
    offset = extrasEnd + readUint16(offset + 32);
  }
  return entries;
}

/** Inflates an entry in chunks, so that output beyond the declared `size` stops decompression immediately. */
function inflateEntry({ compressed, size }: ZipEntry): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, length);
    length += chunk.length;
  });
  const CHUNK_BYTES = 2 ** 14;
  for (let offset = 0; offset < compressed.length && length < size; offset += CHUNK_BYTES) {
    stream.push(compressed.subarray(offset, offset + CHUNK_BYTES), offset + CHUNK_BYTES >= compressed.length);
  }
  return bytes;
}

/** Lists the paths in `archive` without extracting any entry. */
export function listZipPaths(archive: SourceFile): string[] {
  const paths: string[] = [];
  extractZip(archive, (path) => {
    paths.push(path);
    return false;
  });
  return paths;
}

/** Extracts the entries accepted by `includePath`, named "archive/path". Skips macOS AppleDouble files. */
export function extractZip(
  { name, bytes }: SourceFile,
  includePath: (path: string) => boolean,
): SourceFile[] {
  const corruptFileError = new InputError(containerMessages.damagedZip({ name }));
  try {
    const entries = parseCentralDirectory(bytes).filter(
      ({ path }) => !/(^|\/)(__MACOSX\/|\._)/.test(path) && includePath(path),
    );
    checkLimit(
      "bytes",
      sumBy(entries, ({ size, compressed }) => Math.max(size, compressed.length)),
      name,
    );
    return entries.map((entry) => {
      if (entry.isEncrypted) throw new InputError(containerMessages.password({ name }));
      if (entry.method !== 0 && entry.method !== 8)
        throw new InputError(containerMessages.notDeflate({ name }));
      const content = entry.method === 0 ? entry.compressed : inflateEntry(entry);
      if (crc32(content) !== entry.checksum) throw corruptFileError;
      return { name: `${name}/${entry.path}`, bytes: content };
    });
  } catch (error) {
    throw error instanceof InputError ? error : corruptFileError;
  }
}
