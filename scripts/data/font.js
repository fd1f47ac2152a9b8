// Subsets DejaVu Sans Condensed to the characters that a report may need, and writes data/report-font.json.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { deflateSync } from "fflate";
import subsetFont from "subset-font";

/** Unicode ranges: Latin with the phonetic letters and accents of American languages, Greek, Cyrillic and symbols. */
const CODE_POINT_RANGES = [
  [0x20, 0x7e],
  [0xa0, 0x2bc],
  [0x300, 0x331],
  [0x384, 0x3ce],
  [0x400, 0x45f],
  [0x490, 0x491],
  [0x1e00, 0x1ef9],
  [0x2010, 0x2027],
  [0x202f, 0x203a],
  [0x2070, 0x208e],
  [0x20ac, 0x20ac],
  [0x2116, 0x2122],
  [0x2190, 0x2194],
  [0x2212, 0x221e],
  [0x2248, 0x2248],
  [0x2260, 0x2265],
  [0x25a0, 0x25cf],
  [0xa78b, 0xa78c],
  [0xfffd, 0xfffd],
];

const { resolve } = createRequire(import.meta.url);
const { create } = createRequire(resolve("pdfkit"))("fontkit");
const files = ["", "-Bold"].map((face) =>
  readFileSync(resolve(`dejavu-fonts-ttf/ttf/DejaVuSansCondensed${face}.ttf`)),
);
const faces = files.map((bytes) => create(bytes));
const codePoints = CODE_POINT_RANGES.flatMap(([first, last]) =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i),
).filter((code) => faces.every((face) => face.hasGlyphForCodePoint(code)));

// Ligatures are dropped so that text copied from the PDF has the original characters.
const options = {
  targetFormat: "sfnt",
  noHinting: true,
  keepFeatures: ["kern", "mark"],
  dropTables: ["MATH"],
};
const [regular, bold] = await Promise.all(
  files.map(async (bytes) => {
    const subset = await subsetFont(bytes, String.fromCodePoint(...codePoints), {
      ...options,
      preserveNameIds: [0, 13],
    });
    return Buffer.from(deflateSync(subset, { level: 9 })).toString("base64");
  }),
);

/** The supported code points, as the body of a regular expression character class. */
const letters = codePoints
  .map((code, i) => {
    const [hasPrevious, hasNext] = [codePoints[i - 1] === code - 1, codePoints[i + 1] === code + 1];
    return hasPrevious && hasNext ? "" : `${hasPrevious ? "-" : ""}\\u{${code.toString(16)}}`;
  })
  .join("");
writeFileSync("data/report-font.json", `${JSON.stringify({ letters, regular, bold })}\n`);
