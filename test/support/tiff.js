// A low-level TIFF builder, for layouts that the geotiff package cannot write.
const FIELD_TYPES = {
  text: [2, 1, "Uint8"],
  short: [3, 2, "Uint16"],
  long: [4, 4, "Uint32"],
  double: [12, 8, "Float64"],
};
const SAMPLE_FORMATS = { Uint8: [8, 1], Uint16: [16, 1], Int16: [16, 2], BigUint64: [64, 3] };

/** Tags for 0.5° pixels with the origin at 80°W 10°S, in EPSG:4326. */
export const GEOREFERENCE_TAGS = {
  33550: ["double", [0.5, 0.5, 0]],
  33922: ["double", [0, 0, 0, -80, -10, 0]],
  34735: ["short", [1, 1, 0, 2, 1024, 0, 1, 2, 2048, 0, 1, 4326]],
};

export const createTextTag = (text) => ["text", [...Buffer.from(`${text}\0`)]];

/**
 * Builds a TIFF in which each of `images` is one row of `values`. With type BigUint64, the values are the bits of
 * 64-bit floats.
 */
export function createTiff(images, isLittleEndian = true) {
  const view = new DataView(new ArrayBuffer(4096));
  let end = 0;
  const appendValues = (type, size, values) => {
    const start = end;
    for (const [i, value] of values.entries()) view[`set${type}`](start + i * size, value, isLittleEndian);
    end += 2 * Math.ceil((values.length * size) / 2);
    return start;
  };
  appendValues("Uint16", 2, [isLittleEndian ? 0x4949 : 0x4d4d, 42]);
  let nextIfdOffset = appendValues("Uint32", 4, [0]);
  for (const { values, type = "Int16", tags } of images) {
    const [bits, format] = SAMPLE_FORMATS[type];
    const shorts = { 256: values.length, 257: 1, 258: bits, 259: 1, 262: 1, 277: 1, 278: 1, 339: format };
    const allTags = {
      ...Object.fromEntries(Object.entries(shorts).map(([tag, value]) => [tag, ["short", [value]]])),
      273: ["long", [appendValues(type, bits / 8, values)]],
      279: ["long", [(values.length * bits) / 8]],
      ...tags,
    };
    const entries = Object.entries(allTags).map(([tag, [kind, items]]) => {
      const [code, size, setter] = FIELD_TYPES[kind];
      return {
        tag,
        code,
        size,
        setter,
        items,
        at: items.length * size > 4 && appendValues(setter, size, items),
      };
    });
    view.setUint32(nextIfdOffset, appendValues("Uint16", 2, [entries.length]), isLittleEndian);
    for (const { tag, code, size, setter, items, at: valueOffset } of entries) {
      const start = appendValues("Uint16", 2, [Number(tag), code]);
      appendValues("Uint32", 4, [items.length]);
      if (valueOffset) appendValues("Uint32", 4, [valueOffset]);
      else appendValues(setter, size, items);
      end = start + 12;
    }
    nextIfdOffset = appendValues("Uint32", 4, [0]);
  }
  return new Uint8Array(view.buffer, 0, end);
}
