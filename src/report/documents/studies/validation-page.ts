import { maxBy } from "../../../base/numbers.js";
import { formatMessage, joinSentences } from "../../../i18n/format-message.js";
import type { ColorStudy } from "../../../validation/paper-figures.js";
import type { PublishedTable } from "../../../validation/published-table.js";
import type { Reproduction } from "../../../validation/reproduce.js";
import { toCell } from "../../column.js";
import type { Table } from "../../table.js";
import { createPublishedTable, summarizeReproduction, wrapProse } from "./reproduction-report.js";

/** Titles of the figures that `spotbeam reproduce --figures` renders, by file name. */
export const FIGURE_TITLES = {
  "three-or-four-colors": "The paper's pattern, and C/I from a cell's centre to its corner",
  "cornejo-figure-3": "After Figure 3: three colours over Mexico",
  "cornejo-figure-4": "After Figure 4: four colours over Mexico",
  "cornejo-figure-7": "After Figure 7: the gateways",
};

const INTRODUCTION = `Published figures beside those that Spotbeam computes. No constant is tuned to meet one. "The paper" is Cornejo, Landeros-Ayala, Martínez Rodríguez-Osorio and Matías, *Interference Evaluations in Frequency Reuse by Using Offset-Parabolic-Reflector Antennas for a UHTS System*, IJESI 7(8), 2018.`;

const NOTES = `| Note | Meaning |
| --- | --- |
| none | The source gives all that is needed to compute the figure. |
| inferred | The source is silent on part of its set-up. We chose the plain set-up that fits, so agreement is weaker evidence. |
| misprint | The figure does not follow from the source's inputs as printed. |
| guessed inputs | Most inputs are not published, and typical values stand for them. The difference is shown, unchecked. |
| not reproducible | The source does not give enough. Ours stands beside it, unchecked. |`;

const MISPRINTS = `| Place | As printed | What holds |
| --- | --- | --- |
| Equation 14 | ΔFT = FT_L + FT_U | The difference, FT_L − FT_U, as its own Table 3 has it. |
| Equation 16 | The pedestal is the offset h, a length. | The pedestal is the amplitude at the rim, 10^(−T/20) for a taper of T dB. |
| Equation 18 | U = 2πD sin θ / λ | U = πD sin θ / λ. As printed, beams are half as wide as stated. |
| Table 1 | A 0.26° beam takes 4.10 m. | That column is for 0.256°. |
| Table 1 | The 0.20° and 0.40° beams take 2.63 m. | Only with c rounded to 3 × 10⁸ m/s. |
| Table 2 | A feed 70° wide at 10 dB gives 10 dB at both rims. | It gives about half that. The tapers of Tables 2 and 3 are inputs. |`;

const MAPS_NOTE =
  "Figures 3 and 4 have equal hexagons on the ground, as the paper draws them, for 0.32° beams. Figure 7 has our sites, since the paper does not list its own. `spotbeam antenna` draws Figures 1 and 2.";

function formatMarkdownTable({ columns, rows }: Table): string {
  const separatorRow = columns.map(({ decimals }) => (decimals === undefined ? "---" : "---:"));
  return [columns.map(({ title }) => title), separatorRow, ...rows]
    .map((row) => `| ${row.map((value) => toCell(value)).join(" | ")} |`)
    .join("\n");
}

function formatOverview(tables: readonly PublishedTable[]): string {
  const toAnchor = (title: string) =>
    title
      .toLowerCase()
      .replace(/[^\w\- ]/g, "")
      .replaceAll(" ", "-");
  return formatMarkdownTable({
    columns: [
      { title: "Comparison", key: "table" },
      { title: "Agree", key: "agree", decimals: 0 },
      { title: "Largest difference", key: "difference", decimals: 0 },
    ],
    rows: tables.map(({ title, rows }) => {
      const checked = rows.filter(({ agrees }) => agrees !== null);
      const link = `[${title}](#${toAnchor(title)})`;
      if (checked.length === 0) return [link, "not judged", ""];
      const { difference, decimals, unit } = maxBy(checked, (row) => Math.abs(row.difference));
      return [
        link,
        `${checked.filter(({ agrees }) => agrees).length} of ${checked.length}`,
        `${Math.abs(difference).toFixed(decimals && decimals + 1)} ${unit}`.trim().replace(" °", "°"),
      ];
    }),
  });
}

function formatColorComparison({ paper: [three, four], defaults }: ColorStudy): string {
  const formatDb = (level: number) => `${level.toFixed(1)} dB`;
  return `The paper recommends three colours, and reads C/I only at the centre of a beam. From there, its six interferers are ${three.interfererDistance.toFixed(2)} beamwidths away under three colours and ${four.interfererDistance.toFixed(2)} under four. The nearer ones happen to lie close to a null of the pattern, so three colours give ${formatDb(three.centerDb)} against ${formatDb(four.centerDb)}. A terminal anywhere else in the cell is out of that null, and what counts there is how far away the interferers are. The worst of the cell is ${formatDb(three.worstDb)} with three colours and ${formatDb(four.worstDb)} with four. With Spotbeam's default tapered antenna and spacing, it is ${formatDb(defaults[0].worstDb)} against ${formatDb(defaults[1].worstDb)}. Three colours do give each beam a third more spectrum, so \`spotbeam compare\` shows C/I at the centre, the worst C/I and the capacity together.`;
}

/** Renders the full comparison as Markdown. Figures are linked from `figureDirectory`, if it is provided. */
export function renderValidationPage(
  reproduction: Reproduction,
  study: ColorStudy,
  figureDirectory?: string,
): string {
  const [colors, ...maps] = Object.entries(FIGURE_TITLES).map(
    ([name, text]) => `![${text}](${figureDirectory}/${name}.svg)`,
  );
  const hasFigures = figureDirectory !== undefined;
  const blocks = [
    "# Validation",
    wrapProse(INTRODUCTION),
    wrapProse(
      `${formatMessage(joinSentences(...summarizeReproduction(reproduction)))} This page is generated by \`spotbeam reproduce\`.`,
    ),
    formatOverview(reproduction.tables),
    "## Three colours or four",
    wrapProse(formatColorComparison(study)),
    ...(hasFigures ? [colors] : []),
    "## The paper's misprints",
    MISPRINTS,
    ...(hasFigures ? ["## The paper's maps", wrapProse(MAPS_NOTE), ...maps] : []),
    "## The comparisons",
    "A difference is computed less published.",
    NOTES,
    ...reproduction.tables.flatMap((table) => [
      `### ${table.title}`,
      wrapProse(`${table.source}. ${table.method}`),
      formatMarkdownTable(createPublishedTable(table)),
    ]),
  ];
  return `${blocks.join("\n\n")}\n`;
}
