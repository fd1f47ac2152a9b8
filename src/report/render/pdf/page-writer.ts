import { inflateSync } from "fflate";
import fonts from "../../../../data/report-font.json";
import { PathFormDocument } from "./path-forms.js";

/** A4 dimensions, in points. */
export const PAGE = { width: 595.28, height: 841.89, left: 50, top: 52, bottom: 785 };
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.left;
export const COLORS = {
  ink: "#1c2430",
  muted: "#55606e",
  accent: "#14457a",
  tint: "#eef3f9",
  rule: "#d0d7e0",
};

export interface TextStyle {
  readonly size: number;
  readonly isBold?: boolean;
  readonly color?: string;
}

const LINE_SPACING = 1.36;
const MISSING_GLYPH_PATTERN = new RegExp(`[^${fonts.letters}]`, "gu");

export function getLineHeight({ size }: TextStyle): number {
  return LINE_SPACING * size;
}

function decodeFont(compressedBase64: string): Uint8Array {
  const binary = atob(compressedBase64);
  return inflateSync(new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i)));
}

/** Writes the pages of a PDF and tracks the vertical position `y` on the current page. */
export class PageWriter {
  readonly pdf: PathFormDocument;
  y = PAGE.top;
  /** Zero-based index of the current page. */
  page = -1;
  /** Whether a character missing from the font was replaced by "�". */
  hasMissingGlyphs = false;
  readonly #widths = new Map<string, number>();

  constructor(title: string, locale: string) {
    this.pdf = new PathFormDocument({
      size: [PAGE.width, PAGE.height],
      margin: 0,
      pdfVersion: "1.4",
      autoFirstPage: false,
      bufferPages: true,
      font: "",
      lang: locale,
      displayTitle: true,
      info: { Title: title, Creator: "Spotbeam", CreationDate: new Date(0) },
    });
    // For deterministic output, omit the creation date and the XMP metadata that would repeat it.
    delete this.pdf.info.CreationDate;
    Object.assign(this.pdf, { endMetadata: () => {} });
    this.pdf.registerFont("regular", decodeFont(fonts.regular)).registerFont("bold", decodeFont(fonts.bold));
  }

  newPage(): void {
    this.pdf.addPage();
    this.page++;
    this.y = PAGE.top;
  }

  /** Starts a new page unless `height` remains on the current one. */
  ensureSpace(height: number): void {
    if (this.y + height > PAGE.bottom && this.y > PAGE.top) this.newPage();
  }

  replaceMissingGlyphs(text: string): string {
    return text.normalize().replace(MISSING_GLYPH_PATTERN, (character) => {
      if (/[\s\p{Cf}]/u.test(character)) return /\s/.test(character) ? " " : "";
      this.hasMissingGlyphs = true;
      return "\ufffd";
    });
  }

  measureText(text: string, { size, isBold }: TextStyle): number {
    const key = `${isBold ? "b" : "r"}${text}`;
    let width = this.#widths.get(key);
    if (width === undefined) {
      width = this.pdf
        .font(isBold ? "bold" : "regular")
        .fontSize(1)
        .widthOfString(this.replaceMissingGlyphs(text));
      this.#widths.set(key, width);
    }
    return width * size;
  }

  /** Wraps `text` to `width` at spaces, except between a number and its unit. A word longer than a line is split. */
  wrapText(text: string, width: number, style: TextStyle): string[] {
    const space = this.measureText(" ", style);
    const lines: string[] = [];
    let lineWidth = Number.POSITIVE_INFINITY;
    const appendToken = (token: string, separator: string) => {
      const length = this.measureText(token, style);
      lineWidth += length + (separator ? space : 0);
      if (lineWidth <= width + 0.01) lines[lines.length - 1] += separator + token;
      else {
        lines.push(token);
        lineWidth = length;
      }
    };
    for (const token of splitWords(text)) {
      if (this.measureText(token, style) <= width + 0.01) appendToken(token, " ");
      else for (const [i, character] of [...token].entries()) appendToken(character, i === 0 ? " " : "");
    }
    return lines;
  }

  /** Draws one line with its top-left corner at `x`, `y`. */
  drawText(text: string, x: number, y: number, { size, isBold, color = COLORS.ink }: TextStyle): void {
    this.pdf
      .font(isBold ? "bold" : "regular")
      .fontSize(size)
      .fillColor(color)
      .text(this.replaceMissingGlyphs(text), x, y, { lineBreak: false });
  }

  /** Draws wrapped `text` across page breaks, avoiding widows and orphans. */
  drawParagraph(text: string, style: TextStyle, x = PAGE.left, width = TEXT_WIDTH): void {
    const lines = this.wrapText(text, width, style);
    this.ensureSpace((lines.length < 4 ? lines.length : 2) * getLineHeight(style));
    for (const [i, line] of lines.entries()) {
      this.ensureSpace((i === lines.length - 2 ? 2 : 1) * getLineHeight(style));
      this.drawText(line, x, this.y, style);
      this.y += getLineHeight(style);
    }
  }

  rule(y: number, color = COLORS.rule, thickness = 0.4, width = TEXT_WIDTH): void {
    this.pdf
      .moveTo(PAGE.left, y)
      .lineTo(PAGE.left + width, y)
      .lineWidth(thickness)
      .stroke(color);
  }

  async bytes(): Promise<Uint8Array> {
    const chunks: BlobPart[] = [];
    await new Promise((resolve, reject) => {
      this.pdf.on("data", (chunk) => chunks.push(chunk));
      this.pdf.on("end", resolve);
      this.pdf.on("error", reject);
      this.pdf.end();
    });
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  }
}

export function splitWords(text: string): string[] {
  return text.split(/(?<!\d) +| +(?!%|(?:dB\w*|[GM]Hz|[GM]b\/s|k?[KWm])\b(?!\p{L}))/u).filter(Boolean);
}
