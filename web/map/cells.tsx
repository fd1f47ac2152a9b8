import type { ImageSource, MapMouseEvent } from "maplibre-gl";
import { useEffect, useMemo, useState } from "preact/hooks";
import {
  BELOW_TARGET_STYLE,
  BELOW_TARGET_TOLERANCE,
  type Bounds,
  createCellEdgeStyle,
  createCellFeatures,
  createCellFillStyle,
  getReproducingScenario,
  type Plan,
  REUSE_OPACITY,
} from "../engine/api/model.js";
import { getReuseColor, isTotalCiFill } from "../engine/api/report.js";
import { useCurrentResult, useJob } from "../engine/job.js";
import { formatPlainNumber } from "../i18n/format.js";
import { createTranslator, localizeMessage } from "../i18n/format-context.js";
import { isFieldBeyondCells, overlays, projection } from "../state/display.js";
import { FILLS, type FillName } from "../state/fills.js";
import type { PendingLayout } from "../state/scenario.js";
import { Borders } from "./base-map.js";
import { fieldTasks, mapColors, useMap } from "./context.js";
import type { RasterImage } from "./features.js";
import { area, createFeatureCollection } from "./features.js";
import { Layer } from "./layer.js";
import type { Shading } from "./shading.js";

const t = createTranslator("map.cells", {
  beam: ["Beam {n}", "Haz {n}", "Feixe {n}"],
});

/** Returns whether the ground below the C/I target is shaded under the fill `name`. */
export function isBelowTargetShaded(name: FillName): boolean {
  return isTotalCiFill(FILLS[name].cells) || overlays.value.includes("belowTarget");
}

function BelowTarget({ plan }: { plan: Plan }) {
  const features = useCurrentResult(plan, (runOptions) => fieldTasks.traceBelowTarget(plan, runOptions));
  return (
    <Layer
      id="below-target"
      tolerance={BELOW_TARGET_TOLERANCE}
      data={features}
      styles={[{ level: "belowTarget", ...BELOW_TARGET_STYLE }]}
    />
  );
}

interface CellProps {
  readonly plan: Plan;
  readonly shading: Shading;
  /** The plan's index among those that share `shading`. */
  readonly index?: number;
}

/** Renders the fill and edges of the cells of `plan`, or of `pendingLayout` in its reuse colors if that is set. */
export function CellLayer({
  plan,
  pendingLayout,
  shading: { name, coloring, images },
  index = 0,
}: Omit<CellProps, "plan"> & { readonly plan?: Plan; readonly pendingLayout?: PendingLayout }) {
  const { cellEdge, guide } = mapColors.value;
  const fill = pendingLayout ? "reuse" : name;
  const [cells, json] = useMemo(() => {
    const features = pendingLayout
      ? createCellFeatures(pendingLayout, ({ color }) => getReuseColor(color))
      : plan && createCellFeatures(plan, (beam) => coloring?.getColor(beam, index) ?? "transparent");
    return [features, JSON.stringify(features)] as const;
  }, [plan, pendingLayout, coloring]);
  // Most settings change no cell, and then the map need not be drawn again.
  const distinctCells = useMemo(() => cells, [json]);
  const hasImage = !pendingLayout && images?.[index];
  return (
    <Layer
      id="cells"
      data={distinctCells}
      styles={[
        // A metric's colors are opaque, so that they match the legend.
        { level: "fill", ...createCellFillStyle(fill === "reuse" ? REUSE_OPACITY : 1) },
        {
          level: "edges",
          ...createCellEdgeStyle(fill === "none" ? guide : cellEdge, hasImage ? 0.15 : undefined),
        },
      ]}
    />
  );
}

/** Renders the cells of `plan` with `shading`. */
export function Cells(props: CellProps) {
  return (
    <>
      <CellLayer {...props} />
      <CellDetails {...props} />
    </>
  );
}

/** Renders what `shading` adds to `CellLayer`: the field, the ground below the target, and switched-off cells. */
export function CellDetails({ plan, shading, index = 0 }: CellProps) {
  const { guide } = mapColors.value;
  const image = shading.images?.[index];
  const switchedOff = useMemo(
    () => createFeatureCollection(plan.switchedOff.map(({ outline }) => area([outline]))),
    [plan],
  );
  return (
    <>
      {isBelowTargetShaded(shading.name) && <BelowTarget plan={plan} />}
      {plan.switchedOff.length > 0 && (
        <Layer
          id="switched-off"
          data={switchedOff}
          styles={[
            {
              level: "lines",
              type: "line",
              paint: { "line-color": guide, "line-width": 1.5, "line-dasharray": [2, 2] },
            },
          ]}
        />
      )}
      {image && <RasterLayer level="fill" painted={image} isStale={shading.job.isStale.value} />}
      {image && <DetailRaster plan={plan} shading={shading} fullBounds={image.bounds} />}
      {image && isFieldBeyondCells.value && projection.value !== "satellite" && <Borders />}
    </>
  );
}

/** The field of an earlier plan is faded, and not removed, so that it does not flicker while a slider moves. */
const STALE_RASTER_OPACITY = 0.3;

function RasterLayer({
  level,
  painted,
  isStale,
}: {
  level: "fill" | "detail";
  painted: RasterImage;
  isStale?: boolean;
}) {
  const { map } = useMap();
  const id = `field-${level}`;
  const [west, south, east, north] = painted.bounds;
  const coordinates: ImageSource["coordinates"] = [
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ];
  useEffect(() => {
    map.addSource(id, { type: "image", coordinates });
    map.addLayer({ id, type: "raster", source: id, paint: { "raster-fade-duration": 0 } }, level);
    return () => void (map.getSource(id) && map.removeLayer(id).removeSource(id));
  }, [map]);
  useEffect(() => {
    map.setPaintProperty(id, "raster-opacity", isStale ? STALE_RASTER_OPACITY : 1);
  }, [map, isStale]);
  useEffect(() => {
    map.getSource<ImageSource>(id)?.updateImage({ image: painted.image, coordinates });
  }, [map, painted]);
  return null;
}

/** Renders the field again for the visible bounds at screen resolution, when the map is zoomed in. */
function DetailRaster({
  plan,
  shading: { name, scale },
  fullBounds,
}: {
  plan: Plan;
  shading: Shading;
  fullBounds: Bounds;
}) {
  const { map, frame } = useMap();
  const [moveCount, setMoveCount] = useState(0);
  useEffect(() => map.on("moveend", () => setMoveCount((count) => count + 1)).unsubscribe, [map]);
  const { result } = useJob(
    async (runOptions) => {
      const [west, south, east, north] = map.getBounds().toArray().flat();
      const bounds: Bounds = [
        Math.max(west, fullBounds[0]),
        Math.max(south, fullBounds[1]),
        Math.min(east, fullBounds[2]),
        Math.min(north, fullBounds[3]),
      ];
      const { field } = FILLS[name];
      const isZoomedIn =
        east - west < 0.8 * (fullBounds[2] - fullBounds[0]) && bounds[0] < bounds[2] && bounds[1] < bounds[3];
      if (!field || frame !== null || !isZoomedIn) return undefined;
      const width = Math.ceil(
        (Math.min(1600, map.getCanvas().width) * (bounds[2] - bounds[0])) / (east - west),
      );
      const { images } = await fieldTasks.renderFieldImages(
        { scenarios: [getReproducingScenario(plan)], field, scale, bounds, width: Math.max(16, width) },
        runOptions,
      );
      return { plan, scale, painted: images[0] };
    },
    [scale, moveCount],
  );
  const detail = result.value;
  return detail?.plan === plan && detail.scale === scale ? (
    <RasterLayer level="detail" painted={detail.painted} />
  ) : null;
}

/** Renders a tooltip with the hovered beam, and its value if `fill` has one per beam. */
export function BeamTooltip({ plan, fill }: { plan: Plan; fill: FillName }) {
  const { map } = useMap();
  const [hover, setHover] = useState<{ x: number; y: number; beam: number }>();
  useEffect(() => {
    const updateHover = ({ point }: MapMouseEvent) => {
      const [cell] = map.isMoving() ? [] : map.queryRenderedFeatures(point, { layers: ["cells/0"] });
      setHover(cell && { x: point.x, y: point.y, beam: cell.properties.beam });
    };
    const clearHover = () => setHover(undefined);
    const subscriptions = [
      map.on("mousemove", updateHover),
      map.on("mouseout", clearHover),
      map.on("movestart", clearHover),
      map.on("click", clearHover),
    ];
    return () => {
      for (const { unsubscribe } of subscriptions) unsubscribe();
    };
  }, [map]);
  const beam = hover && plan.beams[hover.beam - 1];
  if (!beam) return null;
  const { getBeamValue, category, unit = "" } = FILLS[fill];
  const value = getBeamValue?.(beam, plan) ?? Number.NaN;
  return (
    <p class="readout card" style={{ left: `${hover.x}px`, top: `${hover.y}px` }}>
      {beam.name ?? t("beam", { n: beam.beam })}
      {Number.isFinite(value) && (
        <strong>
          {" "}
          {category
            ? localizeMessage(category(value))
            : `${formatPlainNumber(value, value < 10 ? 2 : 1)} ${unit}`}
        </strong>
      )}
    </p>
  );
}
