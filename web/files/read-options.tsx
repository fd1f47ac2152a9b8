import { useState } from "preact/hooks";
import type { FileContents, ReadOptions } from "../engine/api/report.js";
import { createTranslator } from "../i18n/format-context.js";
import { locale } from "../i18n/language.js";
import { localizeSettingLabel } from "../i18n/setting-help.js";
import { Checkbox, Select } from "../ui/choices.js";
import { NumberField } from "../ui/number-field.js";
import { TextField } from "../ui/text-field.js";

/** Renders the controls for a GRASP grid's axis orientation, which the file does not specify. */
export function GridFields({
  options,
  onChange,
}: {
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}) {
  const { grid = {} } = options;
  const updateGrid = (changes: ReadOptions["grid"]) =>
    void onChange({ ...options, grid: { ...grid, ...changes } });
  return (
    <>
      <NumberField
        label={localizeSettingLabel("--grd-turn")}
        unit="°"
        value={grid.turnDeg ?? 0}
        low={-360}
        high={360}
        onChange={(turnDeg) => updateGrid({ turnDeg })}
      />
      <Checkbox
        label={localizeSettingLabel("--grd-mirror")}
        checked={grid.mirror ?? false}
        onChange={(mirror) => updateGrid({ mirror })}
      />
      {options.use === "beams" && (
        <TextField
          label={localizeSettingLabel("--grd-origin")}
          text={grid.origin ?? ""}
          placeholder="23.6, -102.5"
          onCommit={(origin) => updateGrid({ origin: origin || undefined })}
        />
      )}
    </>
  );
}

const t = createTranslator("files.readOptions", {
  crsHint: [
    "An EPSG code, a PROJ string or WKT. Press Enter to read the file with it.",
    "Un código EPSG, una cadena PROJ o WKT. Presione Enter para leer el archivo con él.",
    "Um código EPSG, uma cadeia PROJ ou WKT. Pressione Enter para ler o arquivo com ele.",
  ],
  badPick: [
    "Write it like frequency=2; phi=90.",
    "Escríbalo como frequency=2; phi=90.",
    "Escreva como frequency=2; phi=90.",
  ],
  whole: ["(one region)", "(una sola región)", "(uma só região)"],
  all: ["(keep all)", "(todas)", "(todas)"],
});

interface Props {
  readonly options: ReadOptions;
  readonly onChange: (options: ReadOptions) => void;
}

export function CrsField({ options, onChange }: Props) {
  return (
    <>
      <TextField
        label={localizeSettingLabel("--crs")}
        text={options.crs ?? ""}
        placeholder="EPSG:6372"
        onCommit={(crs) => void onChange({ ...options, crs: crs || undefined })}
      />
      <p class="note">{t("crsHint")}</p>
    </>
  );
}

export function SkipBadRows({ options, onChange }: Props) {
  return (
    <Checkbox
      label={localizeSettingLabel("--skip-bad-rows")}
      checked={options.skipBadRows ?? false}
      onChange={(skipBadRows) => onChange({ ...options, skipBadRows })}
    />
  );
}

/** Renders a free-text filter for selections that are not attributes, such as a pattern's frequency. */
export function WhereField({ options, onChange }: Props) {
  const commitText = (text: string) => {
    const pairs = text
      .split(/\s*;\s*/)
      .filter(Boolean)
      .map((pair) => pair.split(/\s*=\s*/) as [string, string]);
    return pairs.every((pair) => pair.length === 2)
      ? void onChange({ ...options, where: pairs })
      : () => t("badPick");
  };
  return (
    <TextField
      label={localizeSettingLabel("--where")}
      text={options.where?.map((pair) => pair.join("=")).join("; ") ?? ""}
      onCommit={commitText}
    />
  );
}

/** Renders controls that split features by one attribute and filter them by the values of another. */
export function FeatureFilter({
  attributes,
  options,
  onChange,
}: Props & { attributes: NonNullable<FileContents["attributes"]> }) {
  const [filterAttribute, setFilterAttribute] = useState("");
  const names = attributes.map(({ name }) => [name, name] as const);
  const where = options.where ?? [];
  const toggleValue = (value: string, isSelected: boolean) =>
    onChange({
      ...options,
      where: isSelected
        ? [...where, [filterAttribute, value]]
        : where.filter(([, selectedValue]) => selectedValue !== value),
    });
  if (names.length === 0) return null;
  return (
    <>
      {(options.use ?? "region") === "region" && (
        <Select
          label={localizeSettingLabel("--split-by")}
          options={[["", t("whole")], ...names]}
          value={options.splitBy ?? ""}
          onChange={(name) => onChange({ ...options, splitBy: name || undefined })}
        />
      )}
      <Select
        label={localizeSettingLabel("--where")}
        options={[["", t("all")], ...names]}
        value={filterAttribute}
        onChange={(name) => {
          setFilterAttribute(name);
          if (where.length > 0) onChange({ ...options, where: undefined });
        }}
      />
      <div class="values">
        {attributes
          .find(({ name }) => name === filterAttribute)
          ?.values.toSorted(new Intl.Collator(locale.value, { numeric: true }).compare)
          .map((value) => (
            <Checkbox
              key={value}
              label={value}
              checked={where.some(([, selectedValue]) => selectedValue === value)}
              onChange={(isSelected) => toggleValue(value, isSelected)}
            />
          ))}
      </div>
    </>
  );
}
