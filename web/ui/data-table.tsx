import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { formatColumnHeading, formatTableCell, type Table, type Value } from "../engine/api/report.js";
import { formatNumber } from "../i18n/format.js";
import { createTranslator, formatContext, localizeMessage } from "../i18n/format-context.js";
import { locale } from "../i18n/language.js";
import { Button } from "./button.js";

const t = createTranslator("ui.dataTable", {
  previous: ["Previous rows", "Filas anteriores", "Linhas anteriores"],
  next: ["Next rows", "Filas siguientes", "Próximas linhas"],
  rows: ["{first}–{last} of {count}", "{first}–{last} de {count}", "{first}–{last} de {count}"],
});

const ROWS_PER_PAGE = 40;
const ROW_STEPS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

interface Props {
  readonly label: string;
  readonly table: Table;
  /** `selected` and `onSelect` use indices into `table.rows`, regardless of the sort order. */
  readonly selected?: number;
  readonly onSelect?: (row: number) => void;
}

/**
 * Returns the sort key of `value`. A message with a single numeric value, such as a slot or a percentage, sorts by
 * that number.
 */
function getSortKey(value: Value = null): string | number | null {
  if (typeof value !== "object" || value === null) return typeof value === "boolean" ? Number(value) : value;
  const [first, ...others] = Object.values(value.values ?? {});
  return typeof first === "number" && others.length === 0 ? first : localizeMessage(value);
}

/** Returns the row indices ordered by `sort.column`, with empty cells last in both directions. */
function sortRowIndices({ rows }: Table, sort?: { column: number; sign: number }): number[] {
  const indices = rows.map((_, index) => index);
  if (!sort) return indices;
  const { compare } = new Intl.Collator(locale.value, { numeric: true });
  const keys = rows.map((row) => getSortKey(row[sort.column]));
  return indices.sort((i, j) => {
    const [a, b] = [keys[i], keys[j]];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return (
      sort.sign * (typeof a === "number" && typeof b === "number" ? a - b : compare(String(a), String(b)))
    );
  });
}

/** Moves the focus between rows with the arrow keys. All rows together are one tab stop. */
function focusAdjacentRow(event: KeyboardEvent): void {
  const [step, row] = [ROW_STEPS[event.key], (event.target as HTMLElement).closest("tr")];
  if (!step || !row) return;
  event.preventDefault();
  row.parentElement?.children[row.sectionRowIndex + step]?.querySelector("button")?.focus();
}

/** Renders a sortable, paginated table that scrolls to the `selected` row. */
export function DataTable({ label, table, selected, onSelect }: Props) {
  const [sort, setSort] = useState<{ column: number; sign: number }>();
  const [page, setPage] = useState(0);
  const scroller = useRef<HTMLElement>(null);
  const order = useMemo(() => sortRowIndices(table, sort), [table, sort]);
  const first = Math.max(0, Math.min(page, Math.ceil(order.length / ROWS_PER_PAGE) - 1)) * ROWS_PER_PAGE;
  const visibleRows = order.slice(first, first + ROWS_PER_PAGE);
  const tabStop = visibleRows.find((row) => row === selected) ?? visibleRows[0];
  const classes = table.columns.map((_, i) =>
    table.rows.some((row) => typeof row[i] === "number") ? "number" : undefined,
  );

  useEffect(() => {
    if (selected !== undefined) setPage(Math.floor(order.indexOf(selected) / ROWS_PER_PAGE));
  }, [selected]);
  useEffect(() => {
    const [container, row] = [scroller.current, scroller.current?.querySelector<HTMLElement>(".selected")];
    if (!container || !row) return container?.scrollTo({ top: 0 });
    const top = row.offsetTop - container.scrollTop;
    if (top < row.offsetHeight || top > container.clientHeight - row.offsetHeight)
      container.scrollTop = row.offsetTop - container.clientHeight / 2;
  }, [selected, first]);

  const sortByColumn = (column: number) => {
    setSort({ column, sign: sort?.column === column ? -sort.sign : 1 });
    setPage(0);
  };
  return (
    <div class="data-table">
      <section class="scroll-container" aria-label={label} ref={scroller}>
        <table>
          <thead>
            <tr>
              {table.columns.map((column, i) => (
                <th
                  key={column.key}
                  scope="col"
                  class={classes[i]}
                  aria-sort={sort?.column === i ? (sort.sign > 0 ? "ascending" : "descending") : undefined}
                >
                  <button type="button" onClick={() => sortByColumn(i)}>
                    {formatColumnHeading(column, formatContext)}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {visibleRows.map((row) => (
              <tr
                key={row}
                class={row === selected ? "selected" : undefined}
                onClick={onSelect && (() => onSelect(row))}
              >
                {table.columns.map((column, i) => {
                  const text = formatTableCell(table, row, i, formatContext);
                  return (
                    <td key={column.key} class={classes[i]}>
                      {i === 0 && onSelect ? (
                        <button
                          type="button"
                          title={text}
                          aria-pressed={row === selected}
                          tabIndex={row === tabStop ? 0 : -1}
                          onKeyDown={focusAdjacentRow}
                        >
                          {text}
                        </button>
                      ) : (
                        text
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {order.length > ROWS_PER_PAGE && (
        <div class="pager">
          {t("rows", {
            first: formatNumber(first + 1),
            last: formatNumber(first + visibleRows.length),
            count: formatNumber(order.length),
          })}
          <Button
            kind="icon"
            icon="previous"
            label={t("previous")}
            disabled={first === 0}
            onClick={() => setPage(first / ROWS_PER_PAGE - 1)}
          />
          <Button
            kind="icon"
            icon="next"
            label={t("next")}
            disabled={first + ROWS_PER_PAGE >= order.length}
            onClick={() => setPage(first / ROWS_PER_PAGE + 1)}
          />
        </div>
      )}
    </div>
  );
}
