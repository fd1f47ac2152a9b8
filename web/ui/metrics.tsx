/** Renders `rows` as name-value pairs. A row with `isResult` is highlighted. */
export function MetricList({
  rows,
}: {
  rows: readonly (readonly [name: string, value: string, isResult?: boolean])[];
}) {
  return (
    <dl class="metrics">
      {rows.map(([name, value, isResult]) => (
        <div key={name} class={isResult ? "result" : undefined}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export interface Headline {
  readonly name: string;
  readonly value: string;
  readonly unit?: string;
  readonly note?: string;
  readonly tip?: string;
}

const MIN_NOTE_LENGTH = 50;

/** Renders a view's key metrics as a prominent row. */
export function Headlines({ items }: { items: readonly Headline[] }) {
  // A column's share of the width follows the length of its note, so that the notes have about as many lines.
  const columns = items.map(
    ({ note = "" }) => `minmax(min-content, ${Math.max(note.length, MIN_NOTE_LENGTH)}fr)`,
  );
  return (
    // Focusable, because on a phone it scrolls horizontally.
    <dl class="headlines" tabIndex={0} style={{ gridTemplateColumns: columns.join(" ") }}>
      {items.map(({ name, value, unit, note, tip }) => (
        <div key={name} title={tip}>
          <dt>{name}</dt>
          <dd class="headline">
            {value}
            {unit && <small> {unit}</small>}
          </dd>
          {note && (
            <dd class="note" style={{ "--length": note.length }}>
              {note}
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}
