import { useMemo } from "preact/hooks";
import { computeBounds, type OfferLease } from "../engine/api/model.js";
import { describeContours } from "../engine/api/report.js";
import { formatNumber } from "../i18n/format.js";
import { localizeMessage } from "../i18n/format-context.js";
import type { Swatch } from "../ui/legend.js";
import { mapColors } from "./context.js";
import { createFeatureCollection, line, point } from "./features.js";
import { createLabelStyle, Layer } from "./layer.js";

export type Contours = OfferLease["contours"];

/** Returns each contour as a line, and each beam's name at the centre of its highest contour. */
function createContourFeatures(contours: Contours) {
  const highest = new Map(
    contours.toSorted((a, b) => a.levelDb - b.levelDb).map((contour) => [contour.beam, contour.line]),
  );
  return createFeatureCollection([
    ...contours.map(({ line: positions, levelDb, isOutermost }) =>
      line(positions, { isOutermost, label: formatNumber(levelDb, Number.isInteger(levelDb) ? 0 : 1) }),
    ),
    ...[...highest].map(([label, positions]) => {
      const [west, south, east, north] = computeBounds([positions]);
      return point([(west + east) / 2, (south + north) / 2], { label });
    }),
  ]);
}

const getContourColor = (isOverCells = false) => mapColors.value[isOverCells ? "ink" : "guide"];

/** Renders an operator's EIRP contours, with their levels and the beams' names. Over filled cells they are darker. */
export function OperatorContours({ contours, isOverCells }: { contours: Contours; isOverCells?: boolean }) {
  const contourFeatures = useMemo(() => createContourFeatures(contours), [contours]);
  const color = getContourColor(isOverCells);
  return (
    <Layer
      id="contours"
      data={contourFeatures}
      styles={[
        {
          level: "edges",
          type: "line",
          paint: {
            "line-color": color,
            "line-width": ["case", ["get", "isOutermost"], 1.3, 0.6],
            "line-opacity": ["case", ["get", "isOutermost"], 0.9, isOverCells ? 0.8 : 0.5],
          },
        },
        {
          ...createLabelStyle({ "symbol-placement": "line", "symbol-spacing": 400, "text-size": 10 }, color),
          minzoom: 5,
          filter: ["==", ["geometry-type"], "LineString"],
        },
        { ...createLabelStyle(), filter: ["==", ["geometry-type"], "Point"] },
      ]}
    />
  );
}

export function createContourSwatch(contours: Contours, isOverCells = false): Swatch {
  return {
    color: getContourColor(isOverCells),
    shape: "line",
    label: localizeMessage(describeContours({ contours })),
  };
}
