import { computed, effect } from "@preact/signals";
import * as z from "zod";
import { createRangeSchema, type Site, siteSchema } from "../engine/api/model.js";
import { createStoredSignal } from "../i18n/stored-signal.js";
import { FILLS, type FillName } from "./fills.js";
import { createUrlSignal } from "./url-signal.js";

export const PROJECTIONS = ["flat", "globe", "satellite"] as const;
export const OVERLAYS = [
  "footprint3",
  "footprint43",
  "belowTarget",
  "elevation",
  "numbers",
  "states",
  "sites",
  "towns",
] as const;
export type Overlay = (typeof OVERLAYS)[number];

export const fillNameSchema = z.custom<FillName>(
  (name) => typeof name === "string" && Object.hasOwn(FILLS, name),
);

const MAX_COMPARED_COUNT = 8;
const joinWithHyphens = (names: readonly string[]) => names.join("-");

/** The active view's directory name in web/views. */
export const viewName = createUrlSignal("view", z.string(), "plan");
export const projection = createUrlSignal("projection", z.enum(PROJECTIONS), "flat");
export const fill = createUrlSignal("fill", fillNameSchema, "reuse");
export const isFieldBeyondCells = createUrlSignal("beyond", z.boolean(), false);
export const overlays = createUrlSignal<readonly Overlay[]>(
  "layers",
  z.string().transform((text) => OVERLAYS.filter((candidate) => text.split("-").includes(candidate))),
  [],
  joinWithHyphens,
);
export const comparedReuses = createUrlSignal<readonly string[]>(
  "compare",
  z.string().transform((text) => text.split("-").slice(0, MAX_COMPARED_COUNT)),
  ["3F1P", "4F1P"],
  joinWithHyphens,
);

/** The probe location. The selected beam is the one whose cell contains it, so the selection survives replanning. */
export const probeLocation = createUrlSignal<Site | undefined>("probe", siteSchema.strip(), undefined);

/** The map's center and zoom, if the user has moved it from the fitted view. */
export const camera = createUrlSignal<[lon: number, lat: number, zoom: number] | undefined>(
  "camera",
  z.tuple([createRangeSchema(-1080, 1080), createRangeSchema(-90, 90), createRangeSchema(-2, 24)]),
  undefined,
);

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export const theme = createStoredSignal("theme", ["light", "dark"], prefersDark.matches ? "dark" : "light");
export const isDark = computed(() => theme.value === "dark");

effect(() => {
  document.documentElement.dataset.theme = theme.value;
});
