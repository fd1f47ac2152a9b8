import type { ImportReport, ReadOptions } from "../engine/api/report.js";
import { columnRoleLabels } from "../engine/api/text.js";
import { createTranslator, localizeMessage } from "../i18n/format-context.js";
import { Select } from "../ui/choices.js";
import "./table-preview.css";

const t = createTranslator("files.tablePreview", {
  preview: ["First rows of {name}", "Primeras filas de {name}", "Primeiras linhas de {name}"],
  meaning: ["Read {header} as", "Leer {header} como", "Ler {header} como"],
  unit: ["Unit of {header}", "Unidad de {header}", "Unidade de {header}"],
  unused: ["(not used)", "(sin usar)", "(sem uso)"],
  N: ["north is +", "norte es +", "norte é +"],
  S: ["south is +", "sur es +", "sul é +"],
  E: ["east is +", "este es +", "leste é +"],
  W: ["west is +", "oeste es +", "oeste é +"],
  x1: ["people", "habitantes", "habitantes"],
  x1000: ["thousands", "miles", "milhares"],
  x1000000: ["millions", "millones", "milhões"],
});

type Table = NonNullable<ImportReport["table"]>;

interface Props {
  readonly table: Table;
  readonly options: ReadOptions;
  readonly onChange: (options: ReadOptions) => void;
}

function getUnitLabel(meaning: string, unit: string): string {
  return ["lat", "lon", "population"].includes(meaning) ? t(unit as Parameters<typeof t>[0]) : unit;
}

/** Renders the first rows of `table`, with a selector for each column's meaning. */
export function TablePreview({ table, options, onChange }: Props) {
  const { name, headers, firstRows, meanings, taken } = table;
  const findAssignment = (column: number) => taken.find((assignment) => assignment.column === column);
  const getColumnReference = (column: number) =>
    headers[column] !== "" && headers.indexOf(headers[column]) === column
      ? headers[column]
      : `#${column + 1}`;
  const assignColumn = (column: number, meaning: string, unit?: string) => {
    const previousMeaning = findAssignment(column)?.meaning;
    const conflictingAssignment = taken.find((assignment) => assignment.meaning === meaning);
    const columnMapping = new Map(options.columns);
    // Assigning the latitude column to longitude, or the reverse, swaps the two.
    const isSwap = conflictingAssignment && `${[previousMeaning, meaning].sort()}` === "lat,lon";
    if (previousMeaning)
      columnMapping.set(previousMeaning, isSwap ? getColumnReference(conflictingAssignment.column) : "");
    if (meaning) columnMapping.set(meaning, getColumnReference(column) + (unit ? `:${unit}` : ""));
    onChange({ ...options, columns: [...columnMapping] });
  };
  const columnIndices = [...headers.keys()];
  const labels = meanings.map(
    (meaning) =>
      [meaning, localizeMessage(columnRoleLabels[meaning as keyof typeof columnRoleLabels]())] as const,
  );

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section class="table-preview" aria-label={t("preview", { name })} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columnIndices.map((column) => {
              const [header, assignment] = [getColumnReference(column), findAssignment(column)];
              return (
                <th key={column} scope="col" class={assignment ? "mapped-column" : undefined}>
                  <span>{header}</span>
                  <Select
                    label={t("meaning", { header })}
                    prompt=""
                    options={[["", t("unused")], ...labels]}
                    value={assignment?.meaning ?? ""}
                    onChange={(meaning) => assignColumn(column, meaning)}
                  />
                  {assignment && assignment.units.length > 1 && (
                    <Select
                      label={t("unit", { header })}
                      prompt=""
                      options={assignment.units.map(
                        (unit) => [unit, getUnitLabel(assignment.meaning, unit)] as const,
                      )}
                      value={assignment.unit}
                      onChange={(unit) => assignColumn(column, assignment.meaning, unit)}
                    />
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {firstRows.map((row, index) => (
            <tr key={index}>
              {columnIndices.map((column) => (
                <td key={column} class={findAssignment(column) ? "mapped-column" : undefined}>
                  {row[column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
