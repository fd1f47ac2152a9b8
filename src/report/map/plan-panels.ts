import type { Ring } from "../../geo/polygon/polygon.js";
import { mapMessages as messages } from "../../i18n/catalogs/results/maps.js";
import type { Message } from "../../i18n/message.js";
import type { Field } from "../../plan/field/field.js";
import type { Beam, Plan } from "../../plan/types.js";
import { getCellPolygons } from "../../plan/types.js";
import type { ColorScale } from "../charts/color-scale.js";
import { getReuseColor, MAP_COLORS } from "../charts/palette.js";
import { createMapHeading, createPlanCaption, type MapCaption } from "./caption.js";
import { CELL_FILLS, FIELD_FILLS, type MapFillName } from "./fills.js";
import type { MapArea, MapPanel } from "./panel.js";
import { createCellColoring, createFillScale, getFillNotes, getLegendTitle } from "./shading.js";

/** Returns the cells of `plans` as map areas. In a fleet, labels include the satellite number, as in "2.17". */
export function createCellAreas(
  plans: readonly Plan[],
  getColor: (beam: Beam, satellite: number) => string,
): MapArea[] {
  return plans.flatMap(({ beams, switchedOff, scenario }, satellite) => [
    ...switchedOff.map(({ outline }) => ({ polygons: [[outline]], color: MAP_COLORS.land })),
    ...beams.map((beam) => ({
      polygons: getCellPolygons(beam),
      color: getColor(beam, satellite),
      label:
        plans.length > 1
          ? `${satellite + 1}.${beam.beam}`
          : (scenario.operator.beams && beam.name) || String(beam.beam),
    })),
  ]);
}

export function getFillTitle(name: MapFillName): Message {
  return name === "reuse" ? messages.beamPlan() : CELL_FILLS[name].label;
}

/** Builds a panel of cells colored by satellite. Cells of two satellites overlap along their boundary. */
export function createSatellitesPanel(plans: readonly Plan[]): MapPanel {
  const keys = plans.map(({ summary: { slotDeg, beams } }, i) => ({
    label: messages.satelliteKey({ satellite: i + 1, slotDeg, beams }),
    color: getReuseColor(i + 1),
  }));
  return {
    ...createMapHeading(messages.fleet(), plans.map(createPlanCaption)),
    areas: createCellAreas(plans, (_, satellite) => keys[satellite].color).map(
      ({ label: _, ...area }) => area,
    ),
    isOverlapping: true,
    legend: { title: messages.satellite(), keys },
  };
}

/** Builds a panel of the cells of one plan or a fleet's `plans`, colored by the fill `name`. */
export function createCellsPanel(
  plans: readonly Plan[],
  name: MapFillName,
  levels?: readonly number[],
): MapPanel {
  const { getColor, legend } = createCellColoring(plans, name, { levels });
  const heading = createMapHeading(getFillTitle(name), plans.map(createPlanCaption));
  const areas = createCellAreas(plans, getColor);
  if (plans.length === 1) return { ...heading, areas, legend };
  const getAreaClassIndex = ({ color }: MapArea) => legend.scale?.colors.indexOf(color) ?? 0;
  const fleetNotes = [
    messages.othersCounted(),
    messages.fleetLabels(),
    ...(legend.scale ? [messages.seams()] : []),
  ];
  return {
    ...heading,
    areas: areas.toSorted((a, b) => getAreaClassIndex(b) - getAreaClassIndex(a)),
    legend: { ...legend, notes: legend.notes && [...legend.notes, ...fleetNotes] },
  };
}

/** Builds a panel of `field`. If the cell outlines are provided in `ground`, remote islands move into insets. */
export function createFieldPanel(
  captions: readonly MapCaption[],
  field: Field,
  { levels, ground }: { levels?: readonly number[]; ground?: readonly Ring[] } = {},
): MapPanel {
  const [fill, { scenario }] = [FIELD_FILLS[field.field], captions[0]];
  const scale = createFillScale(fill, [field.values], scenario, levels) as ColorScale;
  return {
    ...createMapHeading(fill.label, captions),
    raster: { field, scale, ground },
    legend: field.values.some(Number.isFinite)
      ? {
          title: getLegendTitle(fill),
          scale,
          notes: [
            ...getFillNotes(fill, scenario),
            ...(captions.length > 1 && ["ci", "ci-total", "rate"].includes(field.field)
              ? [messages.othersCounted()]
              : []),
          ],
        }
      : { title: messages.noPixel() },
  };
}
