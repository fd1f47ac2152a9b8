import { useComputed } from "@preact/signals";
import { listScenarioKeys, round } from "../engine/api/model.js";
import { formatError } from "../i18n/format-context.js";
import { getSettingHelp, localizeSettingLabel, type SettingKey } from "../i18n/setting-help.js";
import { changedKey, getScenarioValue, planJob, setScenarioKey } from "../state/scenario.js";
import { Checkbox, type Options, Select } from "./choices.js";
import { NumberField, type NumberFieldProps } from "./number-field.js";

const SCHEMAS = new Map(listScenarioKeys().map(({ path, schema }) => [path, schema]));

/** Returns the planning error message if `name` is the last changed key. */
export function useSettingError(name: string): string | undefined {
  return useComputed(() => {
    const error = planJob.error.value;
    return error && changedKey.value === name ? formatError(error) : undefined;
  }).value;
}

export function SettingError({ name }: { name: string }) {
  const errorText = useSettingError(name);
  return errorText ? (
    <p class="error-text" role="alert">
      {errorText}
    </p>
  ) : null;
}

interface Props extends Pick<NumberFieldProps, "unit" | "slider" | "placeholder" | "help"> {
  /** The scenario key, such as `antenna.beamwidthDeg`. Its schema defines the range. */
  readonly name: SettingKey;
  /** Defaults to the key's label in the message catalog. */
  readonly label?: string;
  /** Derived value to display while the key is unset, such as the diameter when the beamwidth is set. */
  readonly implied?: number | null;
  /** The value that empty input sets. Null restores the default. */
  readonly whenEmpty?: string | null;
}

/** Renders the control for the numeric scenario key `name`. */
export function NumberSetting({
  name,
  label = localizeSettingLabel(name),
  implied,
  whenEmpty = null,
  ...fieldProps
}: Props) {
  const value = useComputed(() => getScenarioValue(name)).value;
  const schema = SCHEMAS.get(name);
  const range = (schema?.anyOf?.[0] as typeof schema) ?? schema;
  const explicitValue = typeof value === "number" ? value : undefined;
  return (
    <NumberField
      {...fieldProps}
      label={label}
      value={explicitValue ?? (typeof implied === "number" ? round(implied, 3) : undefined)}
      low={range?.minimum ?? -Infinity}
      high={range?.maximum ?? Infinity}
      isInteger={range?.type === "integer"}
      help={fieldProps.help ?? getSettingHelp(name)}
      problem={useSettingError(name)}
      onChange={(next, gesture) => setScenarioKey(name, next, gesture)}
      onClear={() => setScenarioKey(name, whenEmpty)}
    />
  );
}

/** Renders the control for the scenario key `name`, whose value is one of `options`. */
export function ChoiceSetting({
  name,
  label = localizeSettingLabel(name),
  options,
  help = getSettingHelp(name),
}: {
  name: SettingKey;
  label?: string;
  options: Options<unknown>;
  help?: string;
}) {
  const value = useComputed(() => getScenarioValue(name)).value;
  return (
    <>
      <Select
        label={label}
        help={help}
        options={options}
        value={value}
        onChange={(next) => setScenarioKey(name, next)}
      />
      <SettingError name={name} />
    </>
  );
}

/** Renders the control for the boolean scenario key `name`. */
export function SwitchSetting({
  name,
  label = localizeSettingLabel(name),
  help = getSettingHelp(name),
}: {
  name: SettingKey;
  label?: string;
  help?: string;
}) {
  const isOn = useComputed(() => getScenarioValue(name) === true).value;
  return (
    <div>
      <Checkbox label={label} checked={isOn} onChange={(next) => setScenarioKey(name, next)} />
      {help && <p class="help">{help}</p>}
      <SettingError name={name} />
    </div>
  );
}
