import { useEffect, useMemo } from "preact/hooks";
import { type Beam, getCellPolygons, type Plan, type Probe } from "../../engine/api/model.js";
import { useJob } from "../../engine/job.js";
import { createWorkerProxy } from "../../engine/worker-queue.js";
import { mapColors, useMap } from "../../map/context.js";
import { createFeatureCollection, line, point } from "../../map/features.js";
import { toMap } from "../../map/frame.js";
import { createLabelStyle, Layer } from "../../map/layer.js";
import { camera, probeLocation } from "../../state/display.js";
import type { Edit } from "./edits.js";
import type * as Tasks from "./tasks.js";

const planTasks = createWorkerProxy<typeof Tasks>("views/plan", "plan");

/** The probe result for a location in a plan. */
export interface Selection {
  readonly plan: Plan;
  readonly probe: Probe;
  readonly beam?: Beam;
  /** The edits in the probed cell, if it is switched off. */
  readonly offEdits?: readonly Edit[];
}

export function useSelection(plan: Plan | undefined): Selection | undefined {
  const place = probeLocation.value;
  const { result } = useJob(async () => {
    if (!plan || !place) return undefined;
    const { beam, ...probeResult } = await planTasks.probePlanLocation({ scenario: plan.scenario, place });
    return { ...probeResult, plan, beam: beam === undefined ? undefined : plan.beams[beam - 1] };
  }, [plan, place]);
  return place && result.value;
}

let lastProbeLocation: unknown;

function getBeamCenter({ center, anchor }: Beam): [lon: number, lat: number] {
  return center ? [center.lon, center.lat] : anchor;
}

export function selectBeam(beam: Beam): void {
  const [lon, lat] = getBeamCenter(beam);
  probeLocation.value = { lon, lat };
}

function getInterferers({ beams }: Plan, beam: Beam): Beam[] {
  if (beam.interferers === "all")
    return beams.filter((other) => other !== beam && other.color === beam.color);
  return beam.interferers.map((beamNumber) => beams[beamNumber - 1]);
}

/**
 * Marks the probe location and outlines its cell and that cell's interferers. Fills are unchanged, so they match the
 * legend.
 */
export function SelectionLayer({ selection: { plan, probe, beam } }: { selection: Selection }) {
  const { map, frame } = useMap();
  const { ink, halo } = mapColors.value;
  // The zoom level at which a cell is wide enough for its label.
  const labelZoom = Math.max(0, Math.log2((frame === null ? 3 : 18) / (plan.summary.beamwidthDeg ?? 1)));
  const data = useMemo(() => {
    const marker = point([probe.lon, probe.lat], { role: "place" });
    if (!beam) return createFeatureCollection([marker]);
    const highlightedBeams = new Set([beam, ...getInterferers(plan, beam)]);
    return createFeatureCollection([
      ...[...highlightedBeams].flatMap((other) =>
        getCellPolygons(other)
          .flat()
          .map((ring) => line(ring, { role: other === beam ? "serving" : "interferer", beam: other.beam })),
      ),
      ...[...highlightedBeams]
        .slice(1)
        .map((other) => point(getBeamCenter(other), { label: String(other.beam) })),
      marker,
    ]);
  }, [plan, probe]);
  useEffect(() => {
    const [lon, lat] = toMap(frame, [probe.lon, probe.lat]);
    const center: [number, number] = [lon + 360 * Math.round((map.getCenter().lng - lon) / 360), lat];
    // Pan only to a newly selected location. A previous location, or one from a URL with a camera, does not move the
    // map.
    const isNew = probeLocation.peek() !== lastProbeLocation && !(probeLocation.isFromUrl() && camera.peek());
    lastProbeLocation = probeLocation.peek();
    if (isNew && !map.getBounds().contains(center)) map.easeTo({ center });
  }, [probe.lon, probe.lat]);
  return (
    <Layer
      id="selection"
      data={data}
      styles={[
        {
          level: "selection",
          type: "line",
          filter: ["has", "beam"],
          layout: { "line-join": "round" },
          paint: { "line-color": halo, "line-width": ["match", ["get", "role"], "serving", 5.5, 3.2] },
        },
        {
          level: "selection",
          type: "line",
          filter: ["has", "beam"],
          layout: { "line-join": "round" },
          paint: { "line-color": ink, "line-width": ["match", ["get", "role"], "serving", 2.6, 1.2] },
        },
        {
          level: "selection",
          type: "circle",
          filter: ["==", ["get", "role"], "place"],
          paint: {
            "circle-color": ink,
            "circle-radius": 3.5,
            "circle-stroke-color": halo,
            "circle-stroke-width": 1.5,
          },
        },
        { ...createLabelStyle({ "text-size": 11 }), filter: ["has", "label"], minzoom: labelZoom },
      ]}
    />
  );
}
