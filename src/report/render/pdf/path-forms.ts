// The SVG converter builds several objects per vertex, and a map has tens of thousands, which repeat from map to map.
// So each long polyline path is replaced by a placeholder, which the converter styles, and is written once as a form.
import { strToU8, zlibSync } from "fflate";
import PDFDocument from "pdfkit";

/** Matches the data of a path with only `M` and `l` commands, as `toPathData` writes it, or only dots. */
const LONG_PATH_DATA = /(<path (?:id="[^"]*" )?d=")(M[-\d. lM]{400,}|(?:M[-\d. ]+h0){20,})"/g;
/** A placeholder starts at this x coordinate, and its y coordinate is the index of its path. */
const PLACEHOLDER_X = -987654;
const FORM_BOUNDS = [-32000, -32000, 32000, 32000];

/** Converts SVG path `data` with one decimal to PDF operators. Subpaths of zero length are omitted. */
function toPathOperators(data: string): string {
  // With round caps, a line of zero length is a dot.
  if (data.endsWith("h0")) return data.replace(/M([^h]+)h0/g, "$1 m $1 l\n");
  let operators = "";
  for (const subpath of data.split("M")) {
    const numbers = subpath.match(/-?[\d.]+/g) ?? [];
    let [x, y, points, isEmpty] = [0, 0, "", true];
    for (let i = 0; i + 1 < numbers.length; i += 2) {
      const dx = Math.round(10 * Number(numbers[i]));
      const dy = Math.round(10 * Number(numbers[i + 1]));
      if (i > 0 && dx === 0 && dy === 0) continue;
      x += dx;
      y += dy;
      points += `${x / 10} ${y / 10}${i === 0 ? " m\n" : " l\n"}`;
      isEmpty = i === 0;
    }
    if (!isEmpty) operators += points;
  }
  return operators;
}

/** A document that paints the placeholders of `extractLongPaths` as form XObjects, which inherit the current style. */
export class PathFormDocument extends PDFDocument {
  readonly #paths: string[] = [];
  readonly #forms = new Map<string, PDFKit.PDFKitReference>();
  /** The index of the path whose placeholder is the current path. */
  #pendingIndex: number | undefined;

  /** Returns `svg` with a placeholder for each long path. */
  extractLongPaths(svg: string): string {
    return svg.replace(LONG_PATH_DATA, (_, prefix: string, data: string) => {
      if (!this.#paths.includes(data)) this.#paths.push(data);
      return `${prefix}M${PLACEHOLDER_X} ${this.#paths.indexOf(data)}l1 0"`;
    });
  }

  override moveTo(x: number, y: number): this {
    if (x === PLACEHOLDER_X) this.#pendingIndex = y;
    else super.moveTo(x, y);
    return this;
  }

  override lineTo(x: number, y: number): this {
    if (this.#pendingIndex === undefined) super.lineTo(x, y);
    return this;
  }

  /** The first content after a placeholder is its painting operator. */
  override addContent(content: string): this {
    const index = this.#pendingIndex;
    this.#pendingIndex = undefined;
    super.addContent(index === undefined ? content : `/${this.#addForm(index, content)} Do`);
    return this;
  }

  /** Adds to the page the form that paints path `index` with `paintOperator`, and returns its name. */
  #addForm(index: number, paintOperator: string): string {
    const name = `Path${index}${paintOperator}`;
    let form = this.#forms.get(name);
    if (!form) {
      form = this.ref({
        Type: "XObject",
        Subtype: "Form",
        BBox: FORM_BOUNDS,
        Resources: {},
        Filter: "FlateDecode",
      });
      form.end(zlibSync(strToU8(toPathOperators(this.#paths[index]) + paintOperator), { level: 1 }));
      this.#forms.set(name, form);
    }
    this.page.xobjects[name] = form;
    return name;
  }
}
