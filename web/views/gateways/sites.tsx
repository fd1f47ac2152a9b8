import type { MapMouseEvent } from "maplibre-gl";
import { useEffect, useMemo } from "preact/hooks";
import { type FeederLink, type Position, wrapLongitude } from "../../engine/api/model.js";
import { createGatewayLegendKeys, getGatewayColor } from "../../engine/api/report.js";
import { localizeMessage } from "../../i18n/format-context.js";
import { Camera } from "../../map/camera.js";
import { mapColors, useMap } from "../../map/context.js";
import { createFeatureCollection, point } from "../../map/features.js";
import { createLabelStyle, Layer, type LayerStyle } from "../../map/layer.js";
import { Legend } from "../../ui/legend.js";

/**
 * On each map click, calls `onPick` with the `index` property of the clicked feature of `layerId`, or with undefined
 * if there is none.
 */
function usePickedFeature(layerId: string, onPick: (index: number | undefined) => void): void {
  const { map } = useMap();
  useEffect(() => {
    const handleClick = ({ point }: MapMouseEvent) =>
      onPick(map.queryRenderedFeatures(point).find(({ source }) => source === layerId)?.properties.index);
    return map.on("click", handleClick).unsubscribe;
  }, [map, layerId, onPick]);
}

/** Margin around each site that keeps its label, which is wider than it is tall, in view. */
const MARGIN_DEG = 3;

interface Props {
  readonly link: FeederLink;
  readonly selected: number | undefined;
  readonly onSelect: (index: number | undefined) => void;
}

/** Renders the gateways of `link` on the map. A click selects one. */
export function GatewaySites({ link, selected, onSelect }: Props) {
  const { ink, halo } = mapColors.value;
  const positions = link.gateways.map(
    ({ lon, lat }): Position => [link.slotDeg + wrapLongitude(lon - link.slotDeg), lat],
  );
  const sites = useMemo(
    () =>
      createFeatureCollection(
        link.gateways.map((gateway, index) =>
          point(positions[index], { index, label: gateway.name, color: getGatewayColor(gateway) }),
        ),
      ),
    [link],
  );
  usePickedFeature("gateways", onSelect);
  return (
    <>
      <Layer
        id="gateways"
        data={sites}
        styles={[
          {
            level: "selection",
            type: "circle",
            paint: {
              "circle-radius": 11,
              "circle-opacity": 0,
              "circle-stroke-color": ink,
              "circle-stroke-width": ["case", ["==", ["get", "index"], selected ?? -1], 2, 0],
            },
          },
          {
            level: "selection",
            type: "circle",
            paint: {
              "circle-radius": 6,
              "circle-color": ["get", "color"],
              "circle-stroke-color": halo,
              "circle-stroke-width": 1.5,
            },
          },
          createLabelStyle({
            "text-variable-anchor": ["left", "right", "top", "bottom"],
            "text-radial-offset": 1.1,
          }),
          // An invisible symbol, placed first, prevents labels from overlapping the markers.
          {
            ...createLabelStyle({ "text-field": "o", "text-size": 10, "text-allow-overlap": true }),
            paint: { "text-opacity": 0 },
          } as LayerStyle,
        ]}
      />
      <Camera
        rings={positions.map(([lon, lat]) =>
          [-MARGIN_DEG, MARGIN_DEG].map((offsetDeg): Position => [lon + 3 * offsetDeg, lat + offsetDeg]),
        )}
        resetKey={String(positions)}
      />
      <Legend
        content={{
          title: "Gateways",
          swatches: createGatewayLegendKeys(link.gateways).map(({ color, label }) => ({
            color,
            label: localizeMessage(label),
            shape: "dot",
          })),
        }}
      />
    </>
  );
}
