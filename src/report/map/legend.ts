import type { FormatContext } from "../../i18n/format-message.js";
import { formatMessage } from "../../i18n/format-message.js";
import type { ColorScale } from "../charts/color-scale.js";
import { MAP_COLORS } from "../charts/palette.js";
import { escapeMarkup, estimateTextWidth, FONT_SIZE } from "../charts/svg.js";
import { DASH_PATTERN } from "./marks.js";
import type { LegendKey, MapLegend } from "./panel.js";
import { formatEdgeLabels } from "./shading.js";

/** An SVG fragment with its origin at the top-left corner. */
export interface SvgBlock {
  readonly svg: string;
  readonly height: number;
}

export const MUTED_FILL = `fill="${MAP_COLORS.guide}"`;
const LINE_HEIGHT = 19;
const MARK_WIDTH = 22;
const MAX_CLASS_WIDTH = 56;
const MAX_LINES = 8;
/** A line does not break before a unit. */
const UNIT_PATTERN = "%|dB\\b|[GMk](?:b/s|Hz)";

/** Stacks `blocks` vertically. */
export function stackBlocks(blocks: readonly SvgBlock[]): SvgBlock {
  return blocks.reduce(
    (above, { svg, height }) => ({
      svg: svg ? `${above.svg}<g transform="translate(0 ${above.height})">${svg}</g>` : above.svg,
      height: above.height + height,
    }),
    { svg: "", height: 0 },
  );
}

/**
 * Renders `text` wrapped to `width` and truncated to `MAX_LINES`. A `fontSize` above `FONT_SIZE` is assumed bold, and
 * so wider.
 */
export function renderParagraph(text: string, width: number, fontSize: number, attributes = ""): SvgBlock {
  const maxLineLength = Math.floor(width / ((fontSize > FONT_SIZE ? 0.64 : 0.55) * fontSize));
  const allLines =
    text.match(
      new RegExp(`\\S.{0,${maxLineLength - 1}}(?=\\s(?!${UNIT_PATTERN})|$)|\\S{${maxLineLength}}`, "gsu"),
    ) ?? [];
  const lines = allLines
    .slice(0, MAX_LINES)
    .map((line, i) => (i === MAX_LINES - 1 && allLines.length > MAX_LINES ? `${line}…` : line));
  const step = Math.round(1.4 * fontSize);
  const texts = lines
    .map((line, i) => `<text y="${fontSize + i * step}">${escapeMarkup(line)}</text>`)
    .join("");
  return {
    svg: texts && `<g font-size="${fontSize}" ${attributes}>${texts}</g>`,
    height: lines.length * step,
  };
}

/** Renders the color bar of `scale`. Its ends are pointed because the first and last classes are unbounded. */
function renderScaleBar(scale: ColorScale, width: number, formatContext: FormatContext): SvgBlock {
  const { edges, colors, target } = scale;
  const step = Math.min(MAX_CLASS_WIDTH, Math.floor(width / colors.length));
  const classes = colors.map((color, i) => {
    const [west, east] = [i === 0 ? 8 : 0, i === edges.length ? 8 : 0];
    const side = step - west - east;
    return `<path d="M${i * step + west} 2h${side}l${east} 6 ${-east} 6h${-side}l${-west} -6z" fill="${color}"/>`;
  });
  const texts = formatEdgeLabels(scale, formatContext);
  const targetIndex = target === undefined ? 0 : edges.indexOf(target);
  const labelStride = Math.ceil(Math.max(...texts.map((text) => estimateTextWidth(text, 11) + 4)) / step);
  const labels = texts.map((text, i) =>
    (i - targetIndex) % labelStride === 0
      ? `<text x="${(i + 1) * step}" y="27"${edges[i] === target ? ' font-weight="bold"' : ""}>${text}</text>`
      : "",
  );
  return {
    svg: `${classes.join("")}<g font-size="11" text-anchor="middle">${labels.join("")}</g>`,
    height: 34,
  };
}

function renderKeySymbol({ color, mark }: LegendKey): string {
  if (mark === "dot") return `<circle cx="8" cy="9" r="3.5" fill="${color}"/>`;
  if (!mark) return `<rect y="3" width="16" height="12" fill="${color}"/>`;
  return `<path d="M0 9h16" stroke="${color}" stroke-width="1.3" stroke-dasharray="${mark === "dashed" ? DASH_PATTERN : "none"}"/>`;
}

function renderKeyRows(keys: readonly LegendKey[], width: number, formatContext: FormatContext): SvgBlock {
  let [x, y, svg] = [Infinity, -LINE_HEIGHT, ""];
  for (const key of keys) {
    const label = formatMessage(key.label, formatContext);
    const span = MARK_WIDTH + estimateTextWidth(label, 11);
    if (x + span > width) [x, y] = [0, y + LINE_HEIGHT];
    svg += `<g transform="translate(${x} ${y})">${renderKeySymbol(key)}<text x="${MARK_WIDTH}" y="13" font-size="11">${escapeMarkup(label)}</text></g>`;
    x += span + 12;
  }
  return { svg, height: y + LINE_HEIGHT };
}

export function renderLegend(
  { title = "", scale, keys = [], notes = [] }: MapLegend,
  width: number,
  formatContext: FormatContext,
): SvgBlock {
  return stackBlocks([
    renderParagraph(formatMessage(title, formatContext), width, 12),
    ...(scale ? [renderScaleBar(scale, width, formatContext)] : []),
    renderKeyRows(keys, width, formatContext),
    renderParagraph(notes.map((note) => formatMessage(note, formatContext)).join(" "), width, 10, MUTED_FILL),
  ]);
}
