import { batch, computed, effect, signal } from "@preact/signals";
import {
  fromShareCode,
  InputError,
  MAX_URL_LENGTH,
  resolveScenario,
  type Scenario,
  toShareCode,
} from "../engine/api/model.js";
import { pageMessages, scenarioMessages } from "../engine/api/text.js";
import { camera, projection, viewName } from "./display.js";
import { extractLargeValues, restoreLargeValues } from "./large-values.js";
import { engineTasks, replaceScenario, resetScenario, scenario } from "./scenario.js";
import { restoreUrlSignals, setUrlParameters, urlQuery } from "./url-signal.js";
import { clearErrorNotification, showError, showWarning } from "./view-status.js";

// The page's state is stored in the URL fragment, which is never sent to a server.

/** References of the large values that last exceeded the link size limit. Cached because the check takes a second. */
let oversizedReferences: string | undefined;

const buildFragment = (...parts: string[]) => `#${[urlQuery.peek(), ...parts].filter(Boolean).join("&")}`;

/** Returns a self-contained link to `scenario`. Throws an InputError if the scenario is too large. */
export async function createShareLink(scenario: Scenario): Promise<string> {
  const link =
    location.href.split("#")[0] + buildFragment(`scenario=${await engineTasks.toShareCode(scenario)}`);
  if (link.length > MAX_URL_LENGTH) throw new InputError(scenarioMessages.tooLargeForLink());
  return link;
}

/** The scenario of the last opened link or result file, to which the results in its parameters refer. */
export const openedScenario = signal(scenario.peek());

/** Replaces the scenario with `input` as one undo step, and sets the URL `parameters` that describe its result. */
export function openResult(input: unknown, parameters: Readonly<Record<string, unknown>>): void {
  batch(() => {
    replaceScenario(input);
    openedScenario.value = scenario.peek();
    setUrlParameters(parameters);
  });
}

/** Synchronously builds a URL fragment for `scenario` that references its large values in IndexedDB. */
function createLocalFragment(scenario: Scenario): string {
  const { small: strippedScenario, names: references } = extractLargeValues(scenario);
  return buildFragment(
    references && `stored=${references.replaceAll(" ", "+")}`,
    `scenario=${toShareCode(strippedScenario)}`,
  );
}

/**
 * Returns the URL for the address bar: a self-contained link if `scenario` fits in one. `isPersisted` is whether it
 * survives a reload.
 */
async function createPageUrl(scenario: Scenario): Promise<{ url: string; isPersisted: boolean }> {
  const { names: references, areWritten } = extractLargeValues(scenario);
  if (references && references !== oversizedReferences) {
    const link = await createShareLink(scenario).catch(() => undefined);
    if (link) return { url: link, isPersisted: true };
    oversizedReferences = references;
  }
  return { url: createLocalFragment(scenario), isPersisted: await areWritten };
}

/** Decodes a scenario from the URL parameters `scenario` (`code`) and `stored` (`storedReferences`). */
async function decodeUrlScenario(code: string, storedReferences?: string): Promise<Scenario> {
  const decoded = fromShareCode(code, showWarning);
  return storedReferences ? restoreLargeValues(decoded, storedReferences) : decoded;
}

/** Browsers limit the rate of URL updates. */
const URL_DEBOUNCE_MS = 400;
const FINAL_STATE_KEY = "spotbeam.finalState";

/** State stored with a browser history entry. A session lasts from one opened link to the next. */
interface HistoryEntry {
  readonly visit: number;
  readonly view: string;
  readonly camera: typeof camera.value;
}

let sessionId: number = history.state?.visit ?? Math.random();
/** The state that the current URL encodes. */
let syncedState: { scenario: Scenario; query: string };
/** An invalid URL stays in the address bar until the scenario changes, so that the user can copy or correct it. */
let isUrlInvalid = false;

const createHistoryEntry = (): HistoryEntry => ({
  visit: sessionId,
  view: viewName.peek(),
  camera: camera.peek(),
});
const isUrlOutdated = () =>
  scenario.peek() !== syncedState.scenario || (!isUrlInvalid && urlQuery.peek() !== syncedState.query);

/** Returns the state that `--out plan.html` embedded in the page, if any. */
function readEmbeddedState(): { scenario: unknown; compareReuses?: string[] } | undefined {
  const text = document.getElementById("start")?.textContent;
  return text ? JSON.parse(text) : undefined;
}

async function loadFragment(
  fragment: string,
  applyScenario: (loadedScenario: Scenario) => void,
): Promise<void> {
  const {
    scenario: code,
    stored,
    ...parameters
  } = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
  const embeddedState = code === undefined ? readEmbeddedState() : undefined;
  const compareParameters = embeddedState?.compareReuses && {
    view: "compare",
    compare: embeddedState.compareReuses.join("-"),
  };
  let loadedScenario = embeddedState && resolveScenario(embeddedState.scenario);
  let decodeError: unknown;
  try {
    if (code !== undefined) loadedScenario = await decodeUrlScenario(code, stored);
  } catch (error) {
    decodeError = error;
  }
  batch(() => {
    if (loadedScenario) applyScenario(loadedScenario);
    openedScenario.value = scenario.peek();
    if (!decodeError) restoreUrlSignals({ ...compareParameters, ...parameters });
    history.replaceState(createHistoryEntry(), "");
    syncedState = { scenario: scenario.peek(), query: urlQuery.peek() };
    isUrlInvalid = decodeError !== undefined;
  });
  if (decodeError) showError(decodeError);
  else if (fragment && !loadedScenario) showError(new InputError(pageMessages.noScenario()));
}

async function writeUrl(): Promise<void> {
  if (!isUrlOutdated()) return;
  const [currentState, initialSessionId] = [{ scenario: scenario.peek(), query: urlQuery.peek() }, sessionId];
  const { url, isPersisted } = await createPageUrl(currentState.scenario);
  if (currentState.scenario !== scenario.peek() || initialSessionId !== sessionId) return;
  if (!isPersisted && currentState.scenario !== syncedState.scenario)
    showError(new InputError(pageMessages.notKept()));
  history.replaceState(createHistoryEntry(), "", url);
  [syncedState, isUrlInvalid] = [currentState, false];
}

/**
 * Saves the final state to sessionStorage. A reload reads the URL when it starts, so it misses both the changes that
 * are not yet in the URL and those that are written while it waits for the response.
 */
function saveFinalState(): void {
  try {
    const fragment = isUrlOutdated() ? createLocalFragment(scenario.peek()) : location.hash;
    sessionStorage.setItem(FINAL_STATE_KEY, JSON.stringify([location.href, fragment]));
  } catch {
    // If the browser blocks site data, only the URL is persisted.
  }
}

/** Returns the fragment that the previous page saved, if this page is its reload or has its URL. */
function consumeFinalState(): string | undefined {
  try {
    const [href, fragment] = JSON.parse(sessionStorage.getItem(FINAL_STATE_KEY) ?? "[]");
    sessionStorage.removeItem(FINAL_STATE_KEY);
    const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    return navigation?.type === "reload" || href === location.href ? fragment : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Handles `popstate`. Within a session, Back and Forward change only the view and its camera. Loading another link is one undo step.
 */
function onNavigation({ state }: { state: HistoryEntry | null }): void {
  if (state?.visit === sessionId) {
    syncedState = { ...syncedState, query: "" };
    setUrlParameters({ view: state.view, ...(state.camera && { camera: state.camera }) });
    void writeUrl();
  } else {
    sessionId = state?.visit ?? Math.random();
    void loadFragment(location.hash, replaceScenario);
  }
}

/** Loads the state from the URL or the page, then keeps the URL synchronized with the UI state. */
export async function startUrlSync(): Promise<void> {
  const finalFragment = consumeFinalState();
  if (finalFragment) history.replaceState(history.state, "", finalFragment);
  await loadFragment(location.hash, resetScenario);
  addEventListener("popstate", onNavigation);
  addEventListener("pagehide", saveFinalState);
  // A camera belongs to one area, projection and view, unless it was set together with them.
  const regions = computed(() => scenario.value.regions);
  let [lastSubject, lastCamera]: [unknown[]?, unknown?] = [];
  effect(() => {
    const subject = [regions.value, projection.value, viewName.value];
    if (camera.value === lastCamera && lastSubject?.some((item, i) => item !== subject[i]))
      camera.value = undefined;
    [lastSubject, lastCamera] = [subject, camera.value];
  });
  effect(() => {
    if (viewName.value !== history.state?.view) history.pushState(createHistoryEntry(), "");
  });
  effect(() => {
    // Write large values immediately, because the page cannot await IndexedDB while unloading.
    extractLargeValues(scenario.value);
    return clearErrorNotification;
  });
  effect(() => {
    for (const dependency of [scenario, urlQuery]) dependency.value;
    const timer = setTimeout(writeUrl, URL_DEBOUNCE_MS);
    return () => clearTimeout(timer);
  });
}
