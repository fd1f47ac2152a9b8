import iconv from "iconv-lite";
import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { emitWarning, quoteText, type ReadOptions, type SourceFile } from "../source-file.js";
import { detectEncoding } from "./encoding.js";

/**
 * dBASE language driver IDs by code page. 0x57 (the writer's system code page) is omitted because UTF-8 files also
 * use it.
 */
const LANGUAGE_BYTES: Record<string, number[]> = {
  "437": [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  "850": [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  "1252": [0x03, 0x58, 0x59],
  "866": [0x26, 0x65],
  "1250": [0xc8],
  "1251": [0xc9],
  "1254": [0xca],
  "1253": [0xcb],
  shift_jis: [0x13, 0x7b],
  gbk: [0x4d, 0x7a],
  "euc-kr": [0x4e, 0x79],
  big5: [0x4f, 0x78],
};

/** Returns the encoding declared by `codePage` from the .cpg, or else by the language driver ID. */
function findDeclaredEncoding({ name, bytes }: SourceFile, codePage: string, options: ReadOptions) {
  // Esri writes "ANSI 1252", "OEM 850" and "88591". Files labelled Latin-1 use the extra characters of Windows-1252.
  const label = codePage
    .replace(/^(ansi|oem)[ _-]?/i, "")
    .replace(/^8859/, "iso8859")
    .replace(/^(iso[ _-]?8859[ _-]?1|latin-?1)$/i, "1252")
    .replace(/^(cp)?65001$/i, "utf-8");
  if (iconv.encodingExists(label)) return label;
  if (codePage)
    emitWarning(options, containerMessages.unknownEncoding({ name, encoding: quoteText(codePage) }));
  return Object.keys(LANGUAGE_BYTES).find((page) => LANGUAGE_BYTES[page].includes(bytes[29]));
}

/**
 * Detects the encoding of `records`. Non-ASCII bytes at the end of a field are ignored, because truncation may have
 * split a UTF-8 sequence.
 */
function detectRecordEncoding(
  records: Uint8Array,
  recordBytes: number,
  fieldEnds: readonly number[],
): string {
  const sample = Uint8Array.from(records);
  for (let start = 0; start < sample.length; start += recordBytes)
    for (const end of fieldEnds)
      for (let offset = start + end - 1; sample[offset] > 127; offset--) sample[offset] = 32;
  for (let offset = 0; offset < sample.length; offset++) sample[offset] = Math.max(32, sample[offset]);
  return detectEncoding(sample);
}

/** Parses a dBASE table. Returns one object per record, or null for a deleted record. */
export function readDbf(file: SourceFile, codePage: string | undefined, options: ReadOptions) {
  const { name, bytes } = file;
  const corruptFileError = new InputError(containerMessages.damagedDbf({ name }));
  if (bytes.length < 32) throw corruptFileError;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [recordCount, headerBytes, recordBytes] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  if (recordBytes === 0 || headerBytes + recordCount * recordBytes > bytes.length) throw corruptFileError;
  checkLimit("rows", recordCount, name);

  const fields: { keyOffset: number; offset: number; size: number; isNumber: boolean }[] = [];
  for (
    let byteOffset = 32, offset = 1;
    byteOffset + 32 <= headerBytes && bytes[byteOffset] !== 0x0d;
    byteOffset += 32
  ) {
    const size = bytes[byteOffset + 16];
    fields.push({
      keyOffset: byteOffset,
      offset,
      size,
      isNumber: "NF".includes(String.fromCharCode(bytes[byteOffset + 11])),
    });
    offset += size;
    if (offset > recordBytes) throw corruptFileError;
  }
  checkLimit("cells", recordCount * fields.length, name);

  const encoding =
    findDeclaredEncoding(file, codePage?.trim() ?? "", options) ??
    detectRecordEncoding(
      bytes.subarray(headerBytes, headerBytes + recordCount * recordBytes),
      recordBytes,
      fields.map(({ offset, size }) => offset + size),
    );
  const readText = (byteOffset: number, size: number) => {
    let end = byteOffset + size;
    while (end > byteOffset && bytes[end - 1] <= 32) end--;
    return end === byteOffset
      ? ""
      : iconv.decode(bytes.subarray(byteOffset, end), encoding).split("\0")[0].trim();
  };
  const keys = fields.map(({ keyOffset }) => readText(keyOffset, 11));

  return Array.from({ length: recordCount }, (_, row): Record<string, unknown> | null => {
    const byteOffset = headerBytes + row * recordBytes;
    if (bytes[byteOffset] === 0x2a) return null;
    return Object.fromEntries(
      fields.map(({ offset, size, isNumber }, field) => {
        const key = keys[field];
        const text = readText(byteOffset + offset, size);
        if (!isNumber) return [key, text];
        const number = Number(text.replace(",", "."));
        return [key, text === "" || Number.isNaN(number) ? null : number];
      }),
    );
  });
}
