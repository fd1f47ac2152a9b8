import { FLEET_FORMATS, probe } from "../../engine/api/compute.js";
import type { Fleet, Site } from "../../engine/api/model.js";

export function writeFleetFile({ fleet, name }: { fleet: Fleet; name: string }) {
  return FLEET_FORMATS.write(fleet, name);
}

/** Probes `place` from the satellite of `fleet` that serves it, with all other satellites as interferers. */
export async function probeFleetLocation({ fleet, place }: { fleet: Fleet; place: Site }) {
  return (await probe(fleet, [place]))[0];
}
