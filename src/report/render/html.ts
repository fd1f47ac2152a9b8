import { reportMessages as messages } from "../../i18n/catalogs/results/report.js";
import { escapeMarkup } from "../charts/svg.js";
import type { Report } from "../document.js";
import {
  type FormattedBlock,
  type FormattedTable,
  formatReport,
  HALF_FIGURE_WIDTH,
} from "./formatted-report.js";

const STYLE = `
body{font:16px/1.5 system-ui,sans-serif;color:#1c2430;background:#fff;max-width:58rem;margin:2rem auto;padding:0 1rem;overflow-wrap:break-word}
h1,h2{color:#14457a;line-height:1.2}h1{margin-bottom:.3rem}
h2{margin-top:2.5rem;padding-bottom:.3rem;border-bottom:1px solid #14457a}
h3,h4{margin:1.2rem 0 .3rem}h3+p,h4+p{margin-top:0}
.note,figcaption,footer,dt,.subtitle{color:#55606e}.note,figcaption,footer,dt{font-size:.85rem}
dl{display:flex;flex-wrap:wrap;gap:.5rem}dl div{flex:1 1 9rem;display:flex;flex-direction:column-reverse;justify-content:flex-end;background:#eef3f9;padding:.6rem .8rem}
dd{margin:0;font-size:1.35rem;font-weight:bold;color:#14457a}
figure{margin:1rem 0}figure svg{max-width:100%;height:auto}
.half{display:inline-block;vertical-align:top;width:min(100%,27rem);margin-right:1rem}
@media(min-width:50rem){header .half{float:right;margin:0 0 1rem 1.5rem}}
nav{clear:both}nav ol{list-style:none;padding:0}footer{margin-top:3rem}
.table{overflow-x:auto;margin:1rem 0 .4rem}
table{border-collapse:collapse;font-size:.85rem;font-variant-numeric:tabular-nums;min-width:50%}
th,td{padding:.2rem .5rem;text-align:left;border-bottom:1px solid #d9dfe7}
th{background:#eef3f9;vertical-align:bottom}.n{text-align:right}td.n{white-space:nowrap}
.total{font-weight:bold}.term td:first-child{padding-left:1.3rem}
@media print{body{font-size:10pt}nav{break-before:page}h2,h3,h4{break-after:avoid}figure,tr{break-inside:avoid}}`;

/** Matches the space between a number and its unit, which must be non-breaking. */
const UNIT_SPACE_PATTERN = /(?<=\d) (?=%|(?:dB\w*|[GM]Hz|[GM]b\/s|k?[KWm])(?!\p{L}))/gu;

function renderHtmlTable({ headings, rows, numeric, styles, note }: FormattedTable): string {
  const renderCells = (tag: string, texts: readonly string[]) =>
    texts
      .map((text, i) => `<${tag}${numeric[i] ? ' class="n"' : ""}>${escapeMarkup(text)}</${tag}>`)
      .join("");
  const body = rows.map((row, i) => {
    const style = styles[i]?.isTotal ? ' class="total"' : styles[i]?.isIndented ? ' class="term"' : "";
    return `<tr${style}>${renderCells("td", row)}</tr>\n`;
  });
  const head = headings ? `<thead><tr>${renderCells("th", headings)}</tr></thead>` : "";
  const table = `<div class="table" tabindex="0"><table>${head}<tbody>\n${body.join("")}</tbody></table></div>`;
  return note ? `${table}<p class="note">${escapeMarkup(note)}</p>` : table;
}

function renderHtmlBlock(block: FormattedBlock, level = 3): string {
  switch (block.kind) {
    case "heading": {
      const tag = `h${level + Number(block.isMinor)}`;
      return `<${tag}>${escapeMarkup(block.text)}</${tag}>`;
    }
    case "paragraph":
      return `<p>${escapeMarkup(block.text).replace(UNIT_SPACE_PATTERN, "\u00a0")}</p>`;
    case "note":
      return `<p class="note">${escapeMarkup(block.text)}</p>`;
    case "list":
      return `<ul>${block.items.map((item) => `<li>${escapeMarkup(item)}</li>`).join("")}</ul>`;
    case "table":
      return renderHtmlTable(block);
    case "figure":
      return `<figure${block.width <= HALF_FIGURE_WIDTH ? ' class="half"' : ""}>${block.svg}<figcaption>${escapeMarkup(block.caption)}</figcaption></figure>`;
  }
}

/** Renders `report` as one HTML file with no scripts or external resources. */
export function renderReportHtml(report: Report): string {
  const { locale, title, subtitle, keyFigures, map, summary, sections, credit, formatText } =
    formatReport(report);
  return [
    `<!doctype html>\n<html lang="${locale}"><head><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeMarkup(title)}</title><style>${STYLE}\nheader h2{margin:1rem 0 .2rem;padding:0;border:0;font-size:1.1rem}header h2+p{margin-top:0}</style></head><body>`,
    `<header><h1>${escapeMarkup(title)}</h1><p class="subtitle">${escapeMarkup(subtitle)}</p>`,
    `<dl>${keyFigures.map(([label, value]) => `<div><dt>${escapeMarkup(label)}</dt><dd>${escapeMarkup(value)}</dd></div>`).join("")}</dl>`,
    ...[...(map ? [map] : []), ...summary].map((block) => renderHtmlBlock(block, 2)),
    `</header><nav><h2>${escapeMarkup(formatText(messages.contents()))}</h2><ol>`,
    ...sections.map(
      ({ key, title }) => `<li><a href="#${escapeMarkup(key)}">${escapeMarkup(title)}</a></li>`,
    ),
    "</ol></nav><main>",
    ...sections.flatMap(({ key, title, body }) => [
      `<section id="${escapeMarkup(key)}"><h2>${escapeMarkup(title)}</h2>`,
      ...body.map((block) => renderHtmlBlock(block)),
      "</section>",
    ]),
    `</main><footer>${escapeMarkup(credit)}</footer></body></html>\n`,
  ].join("\n");
}
