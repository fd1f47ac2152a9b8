/** Trimmed text or a numeric spreadsheet value. */
export type SheetCell = string | number;
export type Row = readonly SheetCell[];

/** Maximum number of title and note rows before the header. */
export const MAX_PREAMBLE_ROWS = 100;

/** A jagged grid of cells. Cells beyond the end of a row are "". */
export interface Rows {
  readonly count: number;
  length(row: number): number;
  getCell(row: number, column: number): SheetCell;
}

export interface Sheet {
  /** Label for messages: the file name, plus the sheet name in a multi-sheet workbook. */
  readonly name: string;
  readonly title: string;
  /** Spreadsheet row n is at index n − 1. */
  readonly rows: Rows;
}

export function getRow(rows: Rows, row: number): Row {
  const cells: SheetCell[] = [];
  for (let column = 0, length = rows.length(row); column < length; column++)
    cells.push(rows.getCell(row, column));
  return cells;
}

export function createArrayRows(rows: readonly Row[]): Rows {
  return {
    count: rows.length,
    length: (row) => rows[row].length,
    getCell: (row, column) => rows[row][column] ?? "",
  };
}

/** Converts a zero-based `column` index to spreadsheet letters: 0 is "A" and 26 is "AA". */
export function toColumnLetters(column: number): string {
  return (
    (column >= 26 ? toColumnLetters(Math.floor(column / 26) - 1) : "") +
    String.fromCharCode(65 + (column % 26))
  );
}

const BLOCK_ROWS = 1024;

/** Compact row storage: each block of `BLOCK_ROWS` rows is one string plus offset arrays. */
export class PackedRows implements Rows {
  count = 0;
  private readonly blocks: { text: string; cellStarts: Uint32Array; firstCells: Uint32Array }[] = [];
  private cells: string[] = [];
  private firstCells = [0];

  add(row: readonly string[]): void {
    for (const cell of row) this.cells.push(cell.trim());
    this.firstCells.push(this.cells.length);
    if (++this.count % BLOCK_ROWS === 0) this.closed();
  }

  /** Packs the pending rows into a block. Must be called before reading. */
  closed(): Rows {
    const cellStarts = new Uint32Array(this.cells.length + 1);
    for (let i = 0; i < this.cells.length; i++) cellStarts[i + 1] = cellStarts[i] + this.cells[i].length;
    this.blocks.push({
      text: this.cells.join(""),
      cellStarts,
      firstCells: Uint32Array.from(this.firstCells),
    });
    [this.cells, this.firstCells] = [[], [0]];
    return this;
  }

  length(row: number): number {
    const { firstCells } = this.blocks[Math.floor(row / BLOCK_ROWS)];
    return firstCells[(row % BLOCK_ROWS) + 1] - firstCells[row % BLOCK_ROWS];
  }

  getCell(row: number, column: number): string {
    const { text, cellStarts, firstCells } = this.blocks[Math.floor(row / BLOCK_ROWS)];
    const cell = firstCells[row % BLOCK_ROWS] + column;
    return cell < firstCells[(row % BLOCK_ROWS) + 1]
      ? text.slice(cellStarts[cell], cellStarts[cell + 1])
      : "";
  }
}
