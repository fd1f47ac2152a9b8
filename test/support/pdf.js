import { inflateSync } from "node:zlib";

/** Returns the text of each page of a PDFKit document, decoded with its fonts' ToUnicode maps. */
export function extractPdfPageTexts(bytes) {
  const file = Buffer.from(bytes).toString("latin1");
  const objects = new Map(
    [...file.matchAll(/^(\d+) 0 obj\n(.*?)\nendobj$/gms)].map(([, id, body]) => [id, body]),
  );
  const resolveReference = (body, key) => objects.get(new RegExp(`/${key} (\\d+) 0 R`).exec(body)[1]);
  const inflateStream = (body) =>
    inflateSync(Buffer.from(/stream\n(.*)\nendstream/s.exec(body)[1], "latin1")).toString("latin1");
  const parseUnicodeMap = (font) =>
    [...inflateStream(resolveReference(font, "ToUnicode")).matchAll(/\[(.*?)\]/g)].flatMap(([, list]) =>
      [...list.matchAll(/<(.*?)>/g)].map(([, units]) =>
        String.fromCharCode(...units.split(" ").map((unit) => Number.parseInt(unit, 16))),
      ),
    );
  const pageIds = /\/Type \/Pages\n.*?\/Kids \[(.*?)\]/s.exec(file)[1].match(/\d+(?= 0 R)/g);
  return pageIds.map((id) => {
    const page = objects.get(id);
    const fonts = new Map();
    let [characters, text] = [[], ""];
    for (const [, font, textOperand] of inflateStream(resolveReference(page, "Contents")).matchAll(
      /^\/(F\d+) \S+ Tf$|^(.*) T[Jj]$/gm,
    )) {
      if (font && !fonts.has(font))
        fonts.set(font, parseUnicodeMap(resolveReference(resolveReference(page, "Resources"), font)));
      if (font) characters = fonts.get(font);
      else {
        const glyphs = [...textOperand.matchAll(/<(.*?)>/g)].flatMap(([, hex]) => hex.match(/..../g));
        text += `${glyphs.map((glyph) => characters[Number.parseInt(glyph, 16)]).join("")} `;
      }
    }
    return text;
  });
}
