import { useId } from "preact/hooks";
import { createTranslator, localizeMessage } from "../i18n/format-context.js";
import { viewName } from "../state/display.js";
import { Icon } from "../ui/button.js";
import { VIEWS, type ViewGroup } from "./views.js";

const t = createTranslator("shell.navigation", {
  studies: ["Studies", "Estudios", "Estudos"],
  system: ["System", "Sistema", "Sistema"],
  views: ["Views", "Vistas", "Vistas"],
});

const MENU_WIDTH = 280;

function createViewClickHandler(name: string) {
  return () => {
    viewName.value = name;
  };
}

function ViewGroupMenu({ group, current }: { group: ViewGroup; current: string }) {
  const id = useId();
  const views = VIEWS.filter((view) => view.group === group);
  const activeView = views.find(({ name }) => name === current);
  const positionMenu = ({ currentTarget }: { currentTarget: HTMLElement }) => {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    const { style } = document.getElementById(id) as HTMLElement;
    style.inset = `${bottom + scrollY}px auto auto ${Math.min(left, innerWidth - MENU_WIDTH)}px`;
  };
  return (
    <>
      <button
        type="button"
        popovertarget={id}
        aria-current={activeView ? "true" : undefined}
        onClick={positionMenu}
      >
        <span class="group-name">{t(group)}</span>
        {activeView && <span>{localizeMessage(activeView.title)}</span>}
        <Icon name="down" />
      </button>
      <div id={id} class="menu card view-menu" popover="auto">
        {views.map(({ name, title, purpose }) => (
          <button
            type="button"
            key={name}
            data-view={name}
            popovertarget={id}
            aria-label={localizeMessage(title)}
            aria-describedby={`${id}-${name}`}
            aria-current={name === current ? "page" : undefined}
            onClick={createViewClickHandler(name)}
          >
            {localizeMessage(title)}
            <span id={`${id}-${name}`} class="note">
              {purpose && localizeMessage(purpose)}
            </span>
          </button>
        ))}
      </div>
    </>
  );
}

/** Renders a button for each ungrouped view, and a menu for each group at the position of its first view. */
export function Navigation({ current }: { current: string }) {
  const entries = VIEWS.filter(
    (view) => !view.group || view === VIEWS.find(({ group }) => group === view.group),
  );
  return (
    <nav aria-label={t("views")}>
      {entries.map(({ name, title, group }) =>
        group ? (
          <ViewGroupMenu key={name} group={group} current={current} />
        ) : (
          <button
            type="button"
            key={name}
            data-view={name}
            aria-current={name === current ? "page" : undefined}
            onClick={createViewClickHandler(name)}
          >
            {localizeMessage(title)}
          </button>
        ),
      )}
    </nav>
  );
}
