import { useId } from "preact/hooks";

export type Options<T> = readonly (readonly [value: T, label: string])[];

interface Props<T> {
  readonly label: string;
  readonly options: Options<T>;
  readonly value: T | undefined;
  readonly onChange: (value: T) => void;
}

/** Renders `options` as a segmented radio group. `label` is for screen readers. */
export function Segmented<T>({ label, options, value, onChange }: Props<T>) {
  const name = useId();
  return (
    <div class="segmented" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={text}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}

interface SelectProps<T> extends Props<T> {
  readonly prompt?: string;
  readonly help?: string;
  /** The options in the index range [`from`, `to`) are grouped under `label`. */
  readonly group?: { readonly label: string; readonly from: number; readonly to: number };
}

/**
 * Renders a drop-down list. If `prompt` is set, it is displayed when nothing is selected, and `label` is only for
 * screen readers.
 */
export function Select<T>({ label, options, value, onChange, prompt, help, group }: SelectProps<T>) {
  const id = useId();
  const items = options.map(([, text], index) => (
    <option key={index} value={index}>
      {text}
    </option>
  ));
  const select = (
    <select
      id={id}
      aria-label={label}
      value={options.findIndex(([option]) => option === value)}
      onChange={({ currentTarget }) => {
        const [selectedValue] = options[Number(currentTarget.value)];
        if (value === undefined) currentTarget.value = "-1";
        onChange(selectedValue);
      }}
    >
      {prompt !== undefined && (
        <option value={-1} disabled hidden>
          {prompt}
        </option>
      )}
      {items.slice(0, group?.from)}
      {group && <optgroup label={group.label}>{items.slice(group.from, group.to)}</optgroup>}
      {group && items.slice(group.to)}
    </select>
  );
  if (prompt !== undefined) return select;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {select}
      {help && <p class="help">{help}</p>}
    </div>
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}) {
  return (
    <label class="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}
