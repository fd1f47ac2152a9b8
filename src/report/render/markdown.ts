import { encodeBase64 } from "../../base/text.js";
import { reportMessages as messages } from "../../i18n/catalogs/results/report.js";
import type { Report } from "../document.js";
import { type FormattedBlock, type FormattedTable, formatReport } from "./formatted-report.js";

/** Escapes `text` so that CommonMark and GitHub parse no markup, formula, link or list from it. */
function escapeMarkdown(text: string): string {
  return text
    .trim()
    .replace(/[\\`*_[\]<>|&~#$@]|:(?=\/\/)|(?<=\bwww)\./gi, "\\$&")
    .replace(/^[-+=]|(?<=^\d+)[.)](?= |$)/, "\\$&");
}

function renderMarkdownTable({ headings, rows, numeric, styles, note }: FormattedTable): string {
  const formatRow = (cells: readonly string[]) => `| ${cells.join(" | ")} |`;
  const body = rows.map((row, i) =>
    formatRow(row.map(escapeMarkdown).map((text) => (text && styles[i]?.isTotal ? `**${text}**` : text))),
  );
  return [
    formatRow(headings?.map(escapeMarkdown) ?? numeric.map(() => "")),
    formatRow(numeric.map((isNumber) => (isNumber ? "---:" : "---"))),
    ...body,
    ...(note ? ["", escapeMarkdown(note)] : []),
  ].join("\n");
}

/** Renders `report` as one Markdown file. Figures are appended as data URLs, so the source stays readable. */
export function renderReportMarkdown(report: Report): string {
  const { title, subtitle, keyFigures, map, summary, sections, credit, formatText } = formatReport(report);
  const images: string[] = [];

  function renderBlock(block: FormattedBlock, headingPrefix = "###"): string {
    switch (block.kind) {
      case "heading":
        return `${headingPrefix}${block.isMinor ? "#" : ""} ${escapeMarkdown(block.text)}`;
      case "paragraph":
      case "note":
        return escapeMarkdown(block.text);
      case "list":
        return block.items.map((item) => `- ${escapeMarkdown(item)}`).join("\n");
      case "table":
        return renderMarkdownTable(block);
      case "figure": {
        const name = `[figure-${images.length + 1}]`;
        images.push(
          `${name}: data:image/svg+xml;base64,${encodeBase64(new TextEncoder().encode(block.svg))}`,
        );
        return `![${escapeMarkdown(block.caption)}]${name}\n\n${escapeMarkdown(block.caption)}`;
      }
    }
  }

  const parts = [
    `# ${escapeMarkdown(title)}`,
    escapeMarkdown(subtitle),
    keyFigures.map(([label, value]) => `- **${escapeMarkdown(value)}** ${escapeMarkdown(label)}`).join("\n"),
    ...[...summary, ...(map ? [map] : [])].map((block) => renderBlock(block, "##")),
    `## ${escapeMarkdown(formatText(messages.contents()))}`,
    sections.map(({ title }) => `- ${escapeMarkdown(title)}`).join("\n"),
    ...sections.flatMap(({ title, body }) => [
      `## ${title.replace(/(?<=\. ).*/, escapeMarkdown)}`,
      ...body.map((block) => renderBlock(block)),
    ]),
    escapeMarkdown(credit),
  ];
  return `${[...parts, ...images].join("\n\n")}\n`;
}
