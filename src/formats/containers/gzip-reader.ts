// RFC 1952.
import { crc32 } from "@exodus/bytes/crc.js";
import { Gunzip } from "fflate";
import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { removeGzipExtension, type SourceFile } from "../source-file.js";

/** Deflate expands at most about 1,000 times, so one chunk exceeds the size limit by at most 16 MB. */
const CHUNK_BYTES = 2 ** 14;
/** Each member ends with the CRC-32 and the size of its content. */
const TRAILER_BYTES = 8;

function inflateMembers({ name, bytes }: SourceFile): Uint8Array {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((chunk) => {
    length += chunk.length;
    checkLimit("bytes", length, name);
    chunks.push(chunk);
  });
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES)
    stream.push(bytes.subarray(offset, offset + CHUNK_BYTES), offset + CHUNK_BYTES >= bytes.length);
  const content = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    content.set(chunk, offset);
    offset += chunk.length;
  }
  // fflate does not verify the trailer. The last one also detects a truncated download.
  const trailer = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - TRAILER_BYTES, TRAILER_BYTES);
  const lastMemberBytes = trailer.getUint32(4, true);
  if (
    lastMemberBytes > length ||
    crc32(content.subarray(length - lastMemberBytes)) !== trailer.getUint32(0, true)
  )
    throw new RangeError("CRC-32 mismatch");
  return content;
}

/**
 * Returns the content of a gzip `file`, named without ".gz", or else `file`. A browser may decompress a download and
 * keep its name, so only the signature decides.
 */
export function decompressFile(file: SourceFile): SourceFile {
  const name = removeGzipExtension(file.name);
  if (file.bytes[0] !== 0x1f || file.bytes[1] !== 0x8b) return { name, bytes: file.bytes };
  try {
    return { name, bytes: inflateMembers(file) };
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(containerMessages.corruptGzip({ name: file.name }));
  }
}
