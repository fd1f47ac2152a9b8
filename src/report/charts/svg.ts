import type { FormatContext } from "../../i18n/format-message.js";

export interface FigureOptions {
  /** Whether to draw the title, the subtitle, the notes and the credit. Defaults to true. */
  readonly caption?: boolean;
  /** Whether to draw the labels on the data, such as beam numbers and site names. Defaults to true. */
  readonly labels?: boolean;
}

/** Determines the text of a figure: its language and number format, and which parts are drawn. */
export type FigureContext = FormatContext & FigureOptions;

export const FONT_SIZE = 12;
export const TEXT_COLOR = "#1c2430";

/** Escapes `text` for XML. Control characters and lone surrogates, which XML cannot represent, become spaces. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Returns a conservative estimate of the width of `text`, because layout runs without font metrics. */
export function estimateTextWidth(text: string, fontSize = FONT_SIZE): number {
  return Math.ceil(0.58 * fontSize * text.length);
}

/** Wraps `body` in a standalone SVG document with a white background. */
export function createSvgDocument(title: string, width: number, height: number, body: string): string {
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" ` +
    `font-family="'DejaVu Sans', Verdana, sans-serif" font-size="${FONT_SIZE}" color="${TEXT_COLOR}" fill="currentColor">` +
    `<title>${escapeMarkup(title)}</title><rect width="${width}" height="${height}" fill="#fff"/>${body}</svg>\n`
  );
}

/** Returns the size of a document made by `createSvgDocument`. */
export function getSvgSize(svg: string): { width: number; height: number } {
  const [, width, height] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(svg) ?? [];
  return { width: Number(width), height: Number(height) };
}

/** Returns the unescaped title of a document made by `createSvgDocument`. */
export function getSvgTitle(svg: string): string {
  const [, title = ""] = /<title>([^<]*)/.exec(svg) ?? [];
  return title.replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));
}
