import { createContainmentTest, probe } from "../../engine/api/compute.js";
import { getCellPolygons, type Scenario, type Site } from "../../engine/api/model.js";
import { getCachedPlan } from "../../engine/plan-cache.js";

/**
 * Probes `place` and finds the cell that contains it, including a cell that does not serve it because it is switched
 * off or below the minimum elevation.
 */
export async function probePlanLocation({ scenario, place }: { scenario: Scenario; place: Site }) {
  const plan = await getCachedPlan(scenario);
  const [probeResult] = await probe(plan, [place]);
  const containsSite = (cell: Parameters<typeof getCellPolygons>[0], { lon, lat }: Site) =>
    createContainmentTest(getCellPolygons(cell))(
      lon + 360 * Math.round((plan.summary.slotDeg - lon) / 360),
      lat,
    );
  const switchedOffCell = plan.switchedOff.find((cell) => containsSite(cell, place));
  return {
    probe: probeResult,
    beam: probeResult.beam ?? plan.beams.find((beam) => containsSite(beam, place))?.beam,
    offEdits:
      switchedOffCell &&
      scenario.layout.edits.filter(
        (edit, i) =>
          i === switchedOffCell.edit || (plan.edits[i].beam === null && containsSite(switchedOffCell, edit)),
      ),
  };
}
