import {
  type Block,
  type Document,
  type Fact,
  formatColumnHeading,
  formatFact,
  formatTableCell,
  isNumeric,
  type Table,
} from "../engine/api/report.js";
import { createTranslator, formatContext, localizeMessage } from "../i18n/format-context.js";
import { CollapsibleSection } from "./containers.js";
import { DataTable } from "./data-table.js";
import { MetricList } from "./metrics.js";
import { Warnings } from "./status.js";

const t = createTranslator("document", { details: ["Details", "Detalles", "Detalhes"] });

/** A table with more rows gets pagination and sorting. */
const MAX_SIMPLE_TABLE_ROWS = 40;

export function Facts({ facts }: { facts: readonly Fact[] }) {
  return (
    <MetricList
      rows={facts.map((fact) => [localizeMessage(fact.label), formatFact(fact, formatContext), fact.isTotal])}
    />
  );
}

/** Moves the trailing "unit" column of `table`, if any, into the row labels, to fit a narrow panel. */
function withUnitsInLabels(table: Table): Table {
  if (table.columns.at(-1)?.key !== "unit") return table;
  const rows = table.rows.map((row, index) => {
    const [title, unit] = [0, row.length - 1].map((column) =>
      formatTableCell(table, index, column, formatContext),
    );
    return [
      formatColumnHeading({ key: "line", title, unit: unit || undefined }, formatContext),
      ...row.slice(1, -1),
    ];
  });
  return { ...table, columns: table.columns.slice(0, -1), rows };
}

/** Renders a short, unsorted table whose first column holds the row headers. */
function SimpleTable({ table: sourceTable }: { table: Table }) {
  const table = withUnitsInLabels(sourceTable);
  const classes = table.columns.map((_, i) => (isNumeric(table, i) ? undefined : "text-cell"));
  return (
    <table class="compact-table">
      <thead>
        <tr>
          {table.columns.map((column, i) => {
            const text = formatColumnHeading(column, formatContext);
            return text ? (
              <th key={column.key} scope="col" class={classes[i]}>
                {text}
              </th>
            ) : (
              <td key={column.key} />
            );
          })}
        </tr>
      </thead>
      <tbody>
        {table.rows.map((_, row) => (
          <tr key={row} class={table.rowStyles?.[row]?.isTotal ? "result" : undefined}>
            {table.columns.map(({ key }, i) =>
              i === 0 ? (
                <th key={key} scope="row">
                  {formatTableCell(table, row, i, formatContext)}
                </th>
              ) : (
                <td
                  key={key}
                  class={
                    typeof table.rows[row][i] === "number" ? undefined : `wrapping-cell ${classes[i] ?? ""}`
                  }
                >
                  {formatTableCell(table, row, i, formatContext)}
                </td>
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function BlockView({ block }: { block: Block }) {
  switch (block.kind) {
    case "heading":
      return block.level === 1 ? (
        <h2>{localizeMessage(block.text)}</h2>
      ) : (
        <h3>{localizeMessage(block.text)}</h3>
      );
    case "paragraph":
      return (
        <div class="lines">
          {block.lines.map((line, index) => (
            <p key={index}>{localizeMessage(line)}</p>
          ))}
        </div>
      );
    case "note":
      return <p class="note">{block.lines.map(localizeMessage).join(" ")}</p>;
    case "facts":
      return <Facts facts={block.facts} />;
    case "table": {
      const { table, notes } = block;
      return (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: on a phone it scrolls sideways, which a keyboard must be able to do
        <div class="table-block" tabIndex={0}>
          {table.rows.length > MAX_SIMPLE_TABLE_ROWS ? (
            <DataTable label={localizeMessage(table.columns[0].title)} table={table} />
          ) : (
            <SimpleTable table={table} />
          )}
          {notes.length > 0 && <p class="note">{notes.map(localizeMessage).join(" ")}</p>}
        </div>
      );
    }
    case "figure":
      // Scripts in an SVG do not run when it is loaded as an image.
      return (
        <figure>
          <img
            src={`data:image/svg+xml,${encodeURIComponent(block.svg)}`}
            alt={localizeMessage(block.caption)}
          />
          <figcaption class="note">{localizeMessage(block.caption)}</figcaption>
        </figure>
      );
    case "warnings":
      return <Warnings warnings={block.warnings} />;
  }
}

function renderBlocks(blocks: Document) {
  return blocks.map((block, index) => <BlockView key={index} block={block} />);
}

/** Renders the engine document `document` in the user's language, with its details collapsed unless `isExpanded`. */
export function DocumentView({ document, isExpanded = false }: { document: Document; isExpanded?: boolean }) {
  const details = isExpanded ? [] : document.filter(({ isDetail }) => isDetail);
  return (
    <div class="document">
      {renderBlocks(document.filter((block) => !details.includes(block)))}
      {details.length > 0 && (
        <CollapsibleSection title={t("details")}>
          <div class="document">{renderBlocks(details)}</div>
        </CollapsibleSection>
      )}
    </div>
  );
}
