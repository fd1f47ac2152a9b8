import { useRef } from "preact/hooks";
import { type ListOptions, parseNumberList } from "../engine/api/model.js";
import { formatPlainNumber, parseNumber } from "../i18n/format.js";
import { createTranslator, formatError } from "../i18n/format-context.js";
import { TextField } from "./text-field.js";

/** Returns the list parsing options for the user's locale. */
export function getListOptions(): ListOptions {
  return { writesDecimalComma: formatPlainNumber(0.5).includes(",") };
}

interface ListFieldProps {
  readonly label: string;
  /** The key or flag to name in error messages. */
  readonly setting: string;
  readonly values: readonly number[];
  /** Receives an empty array for empty input. An error that it throws is displayed under the field. */
  readonly onChange: (values: number[]) => void;
  readonly unit?: string;
  readonly help?: string;
  readonly placeholder?: string;
  readonly problem?: string;
}

/** Renders a field for a list of numbers, which is parsed as on the command line and then displayed normalized. */
export function ListField({ setting, values, onChange, ...fieldProps }: ListFieldProps) {
  const commitText = (text: string) => {
    try {
      return void onChange(text === "" ? [] : parseNumberList(text, setting, getListOptions()));
    } catch (error) {
      return () => formatError(error as Error);
    }
  };
  return (
    <TextField
      {...fieldProps}
      text={values.map((value) => formatPlainNumber(value)).join("; ")}
      onCommit={commitText}
    />
  );
}

const t = createTranslator("ui.numberField", {
  number: [
    "Enter a number from {low} to {high}.",
    "Escriba un número de {low} a {high}.",
    "Digite um número de {low} a {high}.",
  ],
  whole: [
    "Enter a whole number from {low} to {high}.",
    "Escriba un número entero de {low} a {high}.",
    "Digite um número inteiro de {low} a {high}.",
  ],
  slider: ["{label}, slider", "{label}, deslizador", "{label}, controle deslizante"],
});

export type SliderRange = readonly [low: number, high: number, step: number];

/** All changes of one slider drag have the same `gesture` object. */
type OnChange = (value: number, gesture?: object) => void;

export function Slider({
  label,
  range,
  value,
  onChange,
}: {
  label: string;
  range: SliderRange;
  value: number;
  onChange: OnChange;
}) {
  const gesture = useRef({});
  return (
    <input
      type="range"
      aria-label={t("slider", { label })}
      min={range[0]}
      max={range[1]}
      step={range[2]}
      value={value}
      onInput={(event) => onChange(event.currentTarget.valueAsNumber, gesture.current)}
      onChange={() => {
        gesture.current = {};
      }}
    />
  );
}

export interface NumberFieldProps {
  readonly label: string;
  readonly value: number | undefined;
  readonly low: number;
  readonly high: number;
  readonly onChange: OnChange;
  /** Called for empty input. If it is undefined, empty input is invalid. */
  readonly onClear?: () => void;
  readonly isInteger?: boolean;
  readonly unit?: string;
  readonly slider?: SliderRange;
  readonly placeholder?: string;
  readonly help?: string;
  readonly problem?: string;
}

export function NumberField({
  value,
  low,
  high,
  isInteger,
  slider,
  onChange,
  onClear,
  ...fieldProps
}: NumberFieldProps) {
  const commitText = (text: string) => {
    const parsedValue = parseNumber(text);
    if (text === "" && onClear) onClear();
    else if (
      parsedValue !== null &&
      parsedValue >= low &&
      parsedValue <= high &&
      (!isInteger || Number.isInteger(parsedValue))
    )
      onChange(parsedValue);
    else
      return () =>
        t(isInteger ? "whole" : "number", { low: formatPlainNumber(low), high: formatPlainNumber(high) });
    return undefined;
  };
  return (
    <TextField
      {...fieldProps}
      text={value === undefined ? "" : formatPlainNumber(value)}
      onCommit={commitText}
    >
      {slider && (
        <Slider label={fieldProps.label} range={slider} value={value ?? slider[0]} onChange={onChange} />
      )}
    </TextField>
  );
}
