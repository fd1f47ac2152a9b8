import { signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { getReproducingScenario, type Plan } from "../engine/api/model.js";
import type { LegendKey } from "../engine/api/report.js";
import { useCurrentResult, useJob } from "../engine/job.js";
import { formatPlainNumber } from "../i18n/format.js";
import { createTranslator } from "../i18n/format-context.js";
import { locale } from "../i18n/language.js";
import { type Overlay, overlays } from "../state/display.js";
import type { Swatch } from "../ui/legend.js";
import { fieldTasks, mapColors, outlineTasks } from "./context.js";
import { createFeatureCollection, line, point } from "./features.js";
import { createLabelStyle, Layer } from "./layer.js";
import { type Contours, createContourSwatch, OperatorContours } from "./operator-contours.js";

/** Legend entries for the rendered sites. */
export const siteLegendKeys = signal<readonly LegendKey[]>([]);

/** Renders the scenario's user-supplied sites, grouped as in the engine's catalog. */
export function SiteLayer({ plan }: { plan: Plan }) {
  const siteData = useCurrentResult(plan, (runOptions) =>
    fieldTasks.groupSites(getReproducingScenario(plan), runOptions),
  );
  useEffect(() => {
    siteLegendKeys.value = siteData?.keys ?? [];
    return () => {
      siteLegendKeys.value = [];
    };
  }, [siteData]);
  const radius = Math.min(3, Math.max(0.8, 70 / Math.sqrt(siteData?.count ?? 1)));
  return (
    <Layer
      id="sites"
      data={siteData?.features}
      styles={[
        {
          level: "lines",
          type: "circle",
          paint: {
            "circle-color": ["get", "color"],
            "circle-radius": ["interpolate", ["linear"], ["zoom"], 3, radius, 8, 4],
            "circle-stroke-color": "#fff",
            "circle-stroke-width": ["interpolate", ["linear"], ["zoom"], 3, radius / 3, 8, 1],
          },
        },
      ]}
    />
  );
}

export const getOverlayLabel = createTranslator("map.overlays", {
  footprint3: ["−3 dB footprints", "Huellas de −3 dB", "Contornos de −3 dB"],
  footprint43: ["−4.3 dB footprints", "Huellas de −4.3 dB", "Contornos de −4,3 dB"],
  belowTarget: ["Area below the C/I target", "Área bajo el objetivo de C/I", "Área abaixo da meta de C/I"],
  elevation: [
    "Elevation contours and horizon",
    "Curvas de elevación y horizonte",
    "Curvas de elevação e horizonte",
  ],
  numbers: ["Beam numbers", "Números de los haces", "Números dos feixes"],
  states: ["States and provinces", "Estados y provincias", "Estados e províncias"],
  sites: ["Your sites", "Sus sitios", "Seus locais"],
  towns: ["Towns", "Localidades", "Cidades"],
});
const t = createTranslator("map.overlays", {
  horizon: ["horizon", "horizonte", "horizonte"],
  grown: [
    ", grown by {deg}° of pointing error",
    ", ampliadas {deg}° por el error de apuntamiento",
    ", ampliados em {deg}° pelo erro de apontamento",
  ],
});

function Footprints({ plan, levelDb }: { plan: Plan; levelDb: number }) {
  const footprints = useCurrentResult(plan, (runOptions) =>
    fieldTasks.computeFootprints({ scenario: getReproducingScenario(plan), levelDb }, runOptions),
  );
  const dashes = levelDb === -3 ? {} : { "line-dasharray": [3, 2] };
  return (
    <Layer
      id={`footprints${levelDb}`}
      data={footprints}
      styles={[
        {
          level: "lines",
          type: "line",
          paint: { "line-color": mapColors.value.ink, "line-width": 0.8, "line-opacity": 0.7, ...dashes },
        },
      ]}
    />
  );
}

/** The contours on the map, for its legend. */
const shownContours = signal<Contours>();

function PlanContours({ plan }: { plan: Plan }) {
  const contours = useCurrentResult(plan, (runOptions) =>
    fieldTasks.traceFootprints(plan.scenario, runOptions),
  )?.contours;
  useEffect(() => {
    shownContours.value = contours;
  }, [contours]);
  return contours ? <OperatorContours contours={contours} isOverCells /> : null;
}

function Elevation({ plan }: { plan: Plan }) {
  const { slotDeg } = plan.summary;
  const maskDeg = plan.scenario.satellite.minElevationDeg;
  const { guide } = mapColors.value;
  const { result } = useJob(async () => {
    const levelsDeg = [...new Set([0, maskDeg, 20, 30, 40, 50, 60, 70, 80])];
    const formatLevelLabel = (levelDeg: number) =>
      levelDeg === 0 ? t("horizon") : `${formatPlainNumber(levelDeg)}°`;
    const lines = await outlineTasks.computeElevationLines({ slotDeg, levelsDeg });
    return createFeatureCollection(
      lines.map(({ levelDeg, ring }) =>
        line(ring, {
          label: formatLevelLabel(levelDeg),
          width: levelDeg === 0 || levelDeg === maskDeg ? 1.8 : 0.8,
        }),
      ),
    );
  }, [slotDeg, maskDeg, locale.value]);
  return (
    <Layer
      id="elevation"
      data={result.value}
      styles={[
        { level: "lines", type: "line", paint: { "line-color": guide, "line-width": ["get", "width"] } },
        createLabelStyle({ "symbol-placement": "line", "symbol-spacing": 320, "text-size": 11 }, guide),
      ]}
    />
  );
}

function BeamNumbers({ plan }: { plan: Plan }) {
  const data = useMemo(
    () =>
      createFeatureCollection(
        plan.beams.map(({ beam, center, anchor }) =>
          point(center ? [center.lon, center.lat] : anchor, { label: String(beam) }),
        ),
      ),
    [plan],
  );
  return (
    <Layer id="numbers" data={data} styles={[createLabelStyle({ "text-size": 10.5, "text-padding": 1 })]} />
  );
}

function States({ plan }: { plan: Plan }) {
  const countries = plan.summary.countries.flatMap(({ iso }) => iso ?? []).sort();
  const { result } = useJob(() => outlineTasks.getStateBorderFeatures(countries), [countries.join()]);
  const paint = { "line-color": mapColors.value.coast, "line-width": 0.6, "line-opacity": 0.6 };
  return <Layer id="states" data={result.value} styles={[{ level: "coast", type: "line", paint }]} />;
}

function Towns({ plan }: { plan: Plan }) {
  const countries = plan.summary.countries.flatMap(({ iso }) => iso ?? []).sort();
  const { result } = useJob(() => outlineTasks.getTownFeatures(countries), [countries.join()]);
  const style = createLabelStyle({
    "text-field": ["concat", "• ", ["get", "label"]],
    "text-anchor": "left",
    "text-offset": [-0.2, 0],
    "text-max-width": 30,
    "text-padding": 12,
    "symbol-sort-key": ["get", "rank"],
  });
  // Show small towns only at higher zoom levels, or they would fill the gaps between cities.
  return (
    <Layer
      id="towns"
      data={result.value}
      styles={[{ ...style, filter: ["<", ["get", "rank"], ["*", 3, ["^", 3, ["zoom"]]]] }]}
    />
  );
}

/** Renders the enabled overlays. */
export function Overlays({ plan }: { plan: Plan }) {
  const isEnabled = (overlay: Overlay) => overlays.value.includes(overlay);
  return (
    <>
      {plan.scenario.operator.beams ? (
        <PlanContours plan={plan} />
      ) : (
        <>
          {isEnabled("footprint3") && <Footprints plan={plan} levelDb={-3} />}
          {isEnabled("footprint43") && <Footprints plan={plan} levelDb={-4.3} />}
        </>
      )}
      {isEnabled("elevation") && <Elevation plan={plan} />}
      {isEnabled("states") && <States plan={plan} />}
      {isEnabled("sites") && <SiteLayer plan={plan} />}
      {isEnabled("towns") && <Towns plan={plan} />}
      {isEnabled("numbers") && <BeamNumbers plan={plan} />}
    </>
  );
}

/** Returns the legend swatches of the enabled overlays. Overlays with labels have none. */
export function createOverlaySwatches(plan: Plan): Swatch[] {
  if (plan.scenario.operator.beams)
    return shownContours.value ? [createContourSwatch(shownContours.value, true)] : [];
  const { ink } = mapColors.value;
  const { pointingErrorDeg } = plan.scenario.satellite;
  const pointingErrorSuffix =
    pointingErrorDeg > 0 ? t("grown", { deg: formatPlainNumber(pointingErrorDeg) }) : "";
  const swatches: Partial<Record<Overlay, Swatch>> = {
    footprint3: { color: ink, shape: "line", label: getOverlayLabel("footprint3") + pointingErrorSuffix },
    footprint43: { color: ink, shape: "dashed", label: getOverlayLabel("footprint43") + pointingErrorSuffix },
  };
  return overlays.value.flatMap((overlay) => swatches[overlay] ?? []);
}
