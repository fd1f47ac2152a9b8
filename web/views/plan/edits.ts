import { signal } from "@preact/signals";
import type { Beam, Plan, Scenario } from "../../engine/api/model.js";
import { scenario, setScenarioKey } from "../../state/scenario.js";

// An edit is identified by location and not by index, because the displayed plan can be from an earlier list of
// edits.

export type Edit = Scenario["layout"]["edits"][number];
type EditLocation = Pick<Edit, "lat" | "lon">;

/** A beam of a plan, and the location in its cell that the user selected. */
export interface PickedBeam {
  readonly plan: Plan;
  readonly beam: Beam;
  readonly place: EditLocation;
}

/** The tool that handles map clicks instead of the probe. */
export const activeTool = signal<{ name: "draw" } | ({ name: "move" } & PickedBeam)>();

export const createLocationMatcher = (a: EditLocation) => (b: EditLocation) =>
  a.lat === b.lat && a.lon === b.lon;

/** Returns the scenario's edits of `beam`. There are several if a settings change has moved them into one cell. */
export function findBeamEdits({ plan, beam, place }: PickedBeam): Edit[] {
  const locations = [place, ...plan.scenario.layout.edits.filter((_, i) => plan.edits[i].beam === beam.beam)];
  return scenario.value.layout.edits.filter((edit) => locations.some(createLocationMatcher(edit)));
}

/**
 * Applies `changes` to the edits at `locations`. A key set to undefined is removed, and so is an edit with no keys
 * left.
 */
export function updateEdits(locations: readonly EditLocation[], changes: Partial<Edit>): void {
  const updatedEdits = scenario.value.layout.edits.flatMap((edit) => {
    if (!locations.some(createLocationMatcher(edit))) return [edit];
    const definedEntries = Object.entries({ ...edit, ...changes }).filter(([, value]) => value !== undefined);
    return definedEntries.some(([key]) => key !== "lat" && key !== "lon")
      ? [Object.fromEntries(definedEntries)]
      : [];
  });
  setScenarioKey("layout.edits", updatedEdits);
}

/**
 * Returns the location to store in a new edit. It is the selected location, so the edit stays there when the slot or
 * the beamwidth changes. An edit refers to the unedited tiling, so the beam's anchor is used if edits have retiled
 * the cells.
 */
function getEditLocation({ plan, beam, place: { lat, lon } }: PickedBeam): EditLocation {
  const { edits, beams } = plan.scenario.layout;
  const isRetiled = edits.some(({ moveTo, beamwidthDeg }) => moveTo || (beams && beamwidthDeg));
  return isRetiled ? { lat: beam.anchor[1], lon: beam.anchor[0] } : { lat, lon };
}

/**
 * Applies `changes` to the beam's last edit, which takes precedence. If all values are undefined, clears those keys
 * from all its edits.
 */
export function editBeam(picked: PickedBeam, changes: Partial<Edit>): void {
  const beamEdits = findBeamEdits(picked);
  if (Object.values(changes).every((value) => value === undefined)) updateEdits(beamEdits, changes);
  else if (beamEdits.length > 0) updateEdits(beamEdits.slice(-1), changes);
  else
    setScenarioKey("layout.edits", [
      ...scenario.value.layout.edits,
      { ...getEditLocation(picked), ...changes },
    ]);
}

/** Gives the beam `color`. Its unedited colour needs no edit, so that removes the key instead. */
export function recolorBeam(picked: PickedBeam, color: number): void {
  const { plan, beam } = picked;
  const outcome = plan.edits.find((edit) => edit.beam === beam.beam && edit.uneditedColor !== undefined);
  editBeam(picked, { color: color === (outcome?.uneditedColor ?? beam.color) ? undefined : color });
}

export function removeEdits(locations: readonly EditLocation[]): void {
  setScenarioKey(
    "layout.edits",
    scenario.value.layout.edits.filter((edit) => !locations.some(createLocationMatcher(edit))),
  );
}
