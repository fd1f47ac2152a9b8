import type { Table } from "../engine/api/report.js";
import type { Text } from "../engine/api/text.js";
import { DownloadButton } from "../files/downloads.js";
import { localizeMessage } from "../i18n/format-context.js";
import { DataTable } from "../ui/data-table.js";

const FORMAT_NAMES: Readonly<Record<string, string>> = { geojson: "GeoJSON", csv: "CSV", xlsx: "Excel" };

function getFormatLabel(fileName: string): string {
  const extension = fileName.replace(/^.*\./, "");
  return FORMAT_NAMES[extension] ?? extension.toUpperCase();
}

interface Props {
  readonly label: string;
  readonly table: Table;
  /** Column definitions and assumptions. */
  readonly notes: readonly Text[];
  readonly class?: string;
  readonly selected?: number;
  readonly onSelect?: (row: number) => void;
  /** File names to offer as download buttons. The extension selects the format. */
  readonly files?: { readonly names: readonly string[]; write(name: string): Promise<string | Uint8Array> };
}

/** Renders a study's table with its footnotes and download buttons. */
export function ResultTable({ notes, files, class: className = "results", ...tableProps }: Props) {
  return (
    <div class={className}>
      <DataTable {...tableProps} />
      <div class="table-foot">
        <p class="note">{notes.map(localizeMessage).join(" ")}</p>
        {files && (
          <div class="row">
            {files.names.map((name) => (
              <DownloadButton
                key={name}
                name={name}
                label={getFormatLabel(name)}
                createContent={() => files.write(name)}
              />
            ))}
          </div>
        )}
      </div>
    </div>
  );
}
