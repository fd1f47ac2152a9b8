import { useComputed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { FOOTPRINT_AREA, type Scenario } from "../engine/api/model.js";
import { footprintMessages, REGION_NAMES } from "../engine/api/text.js";
import { useJob } from "../engine/job.js";
import { formatLongitude, formatNumber } from "../i18n/format.js";
import {
  createTranslator,
  localizeCountryName,
  localizeMessage,
  localizeRegionName,
} from "../i18n/format-context.js";
import { locale } from "../i18n/language.js";
import { outlineTasks } from "../map/context.js";
import { engineTasks, scenario, setScenarioKey } from "../state/scenario.js";
import { Button } from "../ui/button.js";
import { Select } from "../ui/choices.js";
import { SettingError } from "../ui/setting.js";

const t = createTranslator("settings.regionPicker", {
  area: ["Service area", "Área de servicio", "Área de serviço"],
  unnamed: ["Your area", "Su área", "Sua área"],
  several: ["{count} regions", "{count} regiones", "{count} regiões"],
  add: ["Add a region", "Añadir región", "Adicionar região"],
  state: ["Only one state or province", "Solo un estado o provincia", "Só um estado ou província"],
  within: [
    "Only a box, {west} to {east}",
    "Solo un recuadro, de {west} a {east}",
    "Só um retângulo, de {west} a {east}",
  ],
  whole: ["Serve the whole area", "Atender toda el área", "Atender a área inteira"],
  remove: ["Remove {name}", "Quitar {name}", "Remover {name}"],
});

const MAX_CHIP_COUNT = 8;
type Region = Scenario["regions"][number];

function getRegionLabel(region: Region): string {
  if (typeof region !== "string")
    return String(
      region.name ?? (region.type === "Feature" ? region.properties?.name : null) ?? t("unnamed"),
    );
  if (region === FOOTPRINT_AREA) return localizeMessage(footprintMessages.area());
  if (Object.hasOwn(REGION_NAMES, region)) return localizeRegionName(REGION_NAMES[region][0]);
  return /^[a-z]{2}$/i.test(region) ? localizeCountryName(region.toUpperCase()) : region;
}

/** Renders controls that set or extend the service area. `children` are additional input methods. */
export function RegionPicker({ children }: { children?: preact.ComponentChildren }) {
  const regions = useComputed(() => scenario.value.regions).value;
  const within = useComputed(() => scenario.value.layout.within).value;
  const hasFootprints = useComputed(() => scenario.value.operator.beams !== undefined).value;
  const countryCodes = useJob(() => engineTasks.listCountryCodes(undefined), []).result.value;
  const options = useMemo(() => {
    const toOptions = (ids: readonly string[]) => ids.map((id) => [id, getRegionLabel(id)] as const);
    const { compare } = new Intl.Collator(locale.value);
    return [
      ...toOptions(hasFootprints ? [FOOTPRINT_AREA] : []),
      ...toOptions(Object.keys(REGION_NAMES)),
      ...toOptions(countryCodes ?? []).sort((a, b) => compare(a[1], b[1])),
    ];
  }, [countryCodes, hasFootprints, locale.value]);
  const names = regions.filter((region) => typeof region === "string");
  const states =
    useJob(() => outlineTasks.listStateOptions(names).catch(() => []), [names.join("|")]).result.value ?? [];
  const hasState = states.some(([id]) => names.includes(id));
  const singleRegion = regions.length === 1 ? regions[0] : undefined;
  // Insert the states directly after the selected country, where the list opens.
  const from = options.findIndex(([id]) => id === singleRegion) + 1;
  const areaOptions = [...options.slice(0, from), ...states, ...options.slice(from)];
  return (
    <div class="stack region-picker">
      <span class="label">{t("area")}</span>
      <Select
        label={t("area")}
        prompt={
          singleRegion ? getRegionLabel(singleRegion) : t("several", { count: formatNumber(regions.length) })
        }
        options={areaOptions}
        group={states.length > 0 ? { label: t("state"), from, to: from + states.length } : undefined}
        value={areaOptions.find(([id]) => id === singleRegion)?.[0]}
        onChange={(id) => setScenarioKey("regions", [id])}
      />
      {!singleRegion && regions.length <= MAX_CHIP_COUNT && (
        <ul class="chips">
          {regions.map((region, index) => (
            <li key={index}>
              <span>{getRegionLabel(region)}</span>
              <Button
                kind="icon"
                icon="close"
                label={t("remove", { name: getRegionLabel(region) })}
                onClick={() => setScenarioKey("regions", regions.toSpliced(index, 1))}
              />
            </li>
          ))}
        </ul>
      )}
      <div class="row equal-widths">
        <Select
          label={t("add")}
          prompt={t("add")}
          options={hasState ? [...states, ...options] : options}
          value={undefined}
          onChange={(id) => regions.includes(id) || setScenarioKey("regions", [...regions, id])}
        />
        {children}
      </div>
      {within && (
        <ul class="chips">
          <li>
            <span>{t("within", { west: formatLongitude(within[0]), east: formatLongitude(within[2]) })}</span>
            <Button
              kind="icon"
              icon="close"
              label={t("whole")}
              onClick={() => setScenarioKey("layout.within", null)}
            />
          </li>
        </ul>
      )}
      <SettingError name="regions" />
    </div>
  );
}
