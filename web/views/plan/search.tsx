import { useEffect, useId, useRef, useState } from "preact/hooks";
import type { Site, TownMatch } from "../../engine/api/model.js";
import { describeLargestTown, localizeTownName } from "../../engine/api/text.js";
import { useJob, useManualJob } from "../../engine/job.js";
import { formatNumber } from "../../i18n/format.js";
import { createTranslator, localizeCountryName, localizeMessage } from "../../i18n/format-context.js";
import { fieldTasks } from "../../map/context.js";
import { probeLocation } from "../../state/display.js";
import { plan } from "../../state/scenario.js";
import { Icon } from "../../ui/button.js";
import { ErrorMessage } from "../../ui/status.js";

const t = createTranslator("plan.search", {
  probe: ["Probe a town or coordinates", "Sondear localidad o coordenadas", "Sondar cidade ou coordenadas"],
  towns: ["Towns of this name", "Localidades con este nombre", "Cidades com este nome"],
  people: ["{count} people", "{count} hab.", "{count} hab."],
});

function formatTownDetails(town: TownMatch): string {
  const { state, country, population, largestOf } = town;
  const role = largestOf ? ` · ${localizeMessage(describeLargestTown(town))}` : "";
  const size = population > 0 ? ` · ${t("people", { count: formatNumber(population) })}` : "";
  return [state, localizeCountryName(country)].filter(Boolean).join(", ") + size + role;
}

export function PlaceSearch() {
  const listId = useId();
  const [text, setText] = useState("");
  const [isOpen, setIsOpen] = useState(false);
  const [activeIndex, setActiveIndex] = useState(-1);
  const job = useManualJob<void>();
  const countries = plan.value?.summary.countries.flatMap(({ iso }) => iso ?? []) ?? [];
  const isName = isOpen && /^\s*\p{L}[\p{L} ]/u.test(text);
  const suggestionJob = useJob(
    async () => (isName ? fieldTasks.listTownSuggestions({ text, countries }) : []),
    [text, isName],
  );
  const suggestions = (isName && suggestionJob.result.value) || [];

  // The text describes the probe only while the probe is at the location that this search selected.
  const foundLocation = useRef<Site>(undefined);
  useEffect(() => {
    if (probeLocation.value !== foundLocation.current && !isOpen) setText("");
  }, [probeLocation.value]);
  const selectLocation = (site?: Site) => {
    foundLocation.current = site;
    probeLocation.value = site;
  };
  const selectTown = (town: TownMatch) => {
    const { state, country, lat, lon, altitudeM, largestOf } = town;
    const name = localizeMessage(localizeTownName(town.name));
    const label = largestOf ? `${name} (${localizeMessage(describeLargestTown(town))})` : name;
    selectLocation({ name: label, lat, lon, altitudeM });
    setText([name, state, localizeCountryName(country)].filter(Boolean).join(", "));
    setIsOpen(false);
  };
  const handleSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    if (suggestions[activeIndex]) return selectTown(suggestions[activeIndex]);
    setIsOpen(false);
    job.start(async () => {
      const { site, town } = text.trim()
        ? await fieldTasks.resolvePlaceQuery({ text, countries })
        : { site: undefined, town: undefined };
      if (town) selectTown(town);
      else selectLocation(site);
    });
  };
  const handleKeyDown = (event: KeyboardEvent) => {
    if (suggestions.length === 0) return;
    if (event.key === "Escape") setIsOpen(false);
    else if (event.key === "ArrowDown") setActiveIndex((activeIndex + 1) % suggestions.length);
    else if (event.key === "ArrowUp")
      setActiveIndex((activeIndex <= 0 ? suggestions.length : activeIndex) - 1);
    else return;
    event.preventDefault();
  };
  return (
    <form class="search" onSubmit={handleSubmit}>
      <span class="box">
        <Icon name="search" />
        <input
          type="search"
          name="place"
          autocomplete="off"
          value={text}
          aria-label={t("probe")}
          placeholder={t("probe")}
          aria-invalid={job.error.value !== undefined}
          aria-autocomplete="list"
          aria-controls={suggestions.length > 0 ? listId : undefined}
          aria-activedescendant={suggestions[activeIndex] ? `${listId}-${activeIndex}` : undefined}
          onKeyDown={handleKeyDown}
          onBlur={() => setIsOpen(false)}
          onInput={({ currentTarget }) => {
            setText(currentTarget.value);
            setIsOpen(true);
            setActiveIndex(-1);
            job.start(async () => {});
          }}
        />
      </span>
      {suggestions.length > 0 && (
        <div id={listId} class="choices card" role="listbox" aria-label={t("towns")}>
          {suggestions.map((town, i) => (
            <div
              key={i}
              id={`${listId}-${i}`}
              role="option"
              tabIndex={-1}
              aria-selected={i === activeIndex}
              // `mousedown` fires before the input's `blur`, which closes the list.
              onMouseDown={(event) => {
                event.preventDefault();
                selectTown(town);
              }}
            >
              {localizeMessage(localizeTownName(town.name))}
              <span class="note">{formatTownDetails(town)}</span>
            </div>
          ))}
        </div>
      )}
      {job.error.value && <ErrorMessage error={job.error.value} />}
    </form>
  );
}
