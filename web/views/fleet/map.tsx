import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import {
  type Fleet,
  getCellPolygons,
  type Polygon,
  REUSE_OPACITY,
  shiftLongitude,
  wrapLongitude,
} from "../../engine/api/model.js";
import { getReuseColor } from "../../engine/api/report.js";
import { formatLongitude } from "../../i18n/format.js";
import { createTranslator } from "../../i18n/format-context.js";
import { Attribution, ServiceArea } from "../../map/base-map.js";
import { Camera } from "../../map/camera.js";
import { mapColors } from "../../map/context.js";
import { area, createFeatureCollection } from "../../map/features.js";
import { Layer } from "../../map/layer.js";
import { MapView } from "../../map/map-view.js";
import { probeLocation } from "../../state/display.js";
import { Legend } from "../../ui/legend.js";

const t = createTranslator("fleet.map", {
  map: ["Map of the fleet", "Mapa de la flota", "Mapa da frota"],
  legend: ["Satellite and slot", "Satélite y posición", "Satélite e posição"],
});

const FADED_OPACITY = 0.18;

interface Props {
  readonly fleet: Fleet;
  readonly selected: number | undefined;
  /** Additional layers. */
  readonly children?: ComponentChildren;
}

/**
 * Returns each satellite's cell polygons, shifted into one world copy, because each plan is unwrapped about its own
 * slot.
 */
function computeCellPolygons({ plans }: Fleet): Polygon[][] {
  const firstSlotDeg = plans[0].summary.slotDeg;
  return plans.map((plan) => {
    const separationDeg = plan.summary.slotDeg - firstSlotDeg;
    const shiftDeg = wrapLongitude(separationDeg) - separationDeg;
    return plan.beams.flatMap(getCellPolygons).map((polygon) => shiftLongitude(polygon, shiftDeg));
  });
}

function FleetCells({ fleet, selected }: Props) {
  const outlines = useMemo(() => computeCellPolygons(fleet), [fleet]);
  const cells = useMemo(
    () =>
      createFeatureCollection(
        outlines.flatMap((polygons, index) =>
          polygons.map((polygon) => area(polygon, { index, color: getReuseColor(index + 1) })),
        ),
      ),
    [outlines],
  );
  return (
    <>
      <Layer
        id="fleet"
        data={cells}
        styles={[
          {
            level: "fill",
            type: "fill",
            paint: {
              "fill-color": ["get", "color"],
              "fill-antialias": false,
              "fill-opacity": [
                "case",
                ["==", ["get", "index"], selected ?? ["get", "index"]],
                REUSE_OPACITY,
                FADED_OPACITY,
              ],
            },
          },
          {
            level: "edges",
            type: "line",
            paint: { "line-color": mapColors.value.cellEdge, "line-opacity": 0.55, "line-width": 0.7 },
          },
        ]}
      />
      <Camera rings={outlines.flat(2)} resetKey={fleet} />
    </>
  );
}

/** Renders every cell in its satellite's color. The cells of two satellites overlap along their boundary. */
export function FleetMap(props: Props) {
  const { scenario, summary } = props.fleet;
  const swatches = summary.satellites.map(({ satellite, slotDeg }) => ({
    color: getReuseColor(satellite),
    label: `${satellite} · ${formatLongitude(slotDeg)}`,
  }));
  return (
    <div class="map-container">
      <MapView
        label={t("map")}
        slotDeg={summary.satellites[props.selected ?? 0]?.slotDeg}
        onPick={(place) => {
          probeLocation.value = place;
        }}
      >
        <FleetCells {...props} />
        <ServiceArea regions={scenario.regions} />
        {props.children}
        <Legend content={{ title: t("legend"), swatches }} />
        <Attribution />
      </MapView>
    </div>
  );
}
