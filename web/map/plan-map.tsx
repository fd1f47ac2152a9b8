import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { describeScheme, type Plan, type Position, type Site } from "../engine/api/model.js";
import { createTranslator, localizeMessage } from "../i18n/format-context.js";
import type { FillName } from "../state/fills.js";
import { type PendingLayout, planJob } from "../state/scenario.js";
import { Legend } from "../ui/legend.js";
import { JobProgress, JobStatus } from "../ui/status.js";
import { Attribution, ServiceArea } from "./base-map.js";
import { Camera, getCellOutlines } from "./camera.js";
import { BeamTooltip, CellDetails, CellLayer, isBelowTargetShaded } from "./cells.js";
import { FillLegend } from "./fill-legend.js";
import { MapView } from "./map-view.js";
import { createOverlaySwatches, Overlays } from "./overlays.js";
import { useShading } from "./shading.js";

const t = createTranslator("map.planMap", {
  pending: [
    "The cells are laid out. C/I and capacity follow.",
    "Las celdas ya están trazadas. Faltan la C/I y la capacidad.",
    "As células já estão traçadas. Faltam a C/I e a capacidade.",
  ],
});

/** Renders the legend of cells whose metrics are still being computed. */
function PendingLegend({ layout: { scenario } }: { layout: PendingLayout }) {
  return <Legend content={{ title: localizeMessage(describeScheme(scenario.reuse)), note: t("pending") }} />;
}

/**
 * Returns whether the reuse legend of `plan` also describes the cells of `layout`: it has the same colors and
 * bandwidths, and no key of an overlay, which is hidden until the plan arrives.
 */
function hasSameReuseLegend(plan: Plan, layout: PendingLayout): boolean {
  const [previous, next] = [plan, layout].map(({ scenario, beams }) =>
    JSON.stringify([
      [...new Set(beams.map(({ color }) => color))].sort(),
      scenario.reuse,
      scenario.link.bandwidthMhz,
      scenario.allocation.mode,
      scenario.layout.edits,
      scenario.layout.beams,
      scenario.layout.sizesDeg,
    ]),
  );
  return previous === next && createOverlaySwatches(plan).length === 0 && !isBelowTargetShaded("reuse");
}

interface Props {
  readonly label: string;
  readonly plan: Plan | undefined;
  /** If set, it is rendered instead of `plan`. */
  readonly pendingLayout?: PendingLayout;
  /** Whether the view also frames the sites outside every cell. */
  readonly fitsSites?: boolean;
  readonly fill: FillName;
  /** Called when the user changes the fill in the legend. */
  readonly onFill?: (name: FillName) => void;
  readonly onPick?: (place: Site) => void;
  /** Additional layers and overlay cards. */
  readonly children?: ComponentChildren;
}

/** Renders the cells and service area of `plan`, with the enabled overlays. */
export function PlanMap({ label, plan, pendingLayout, fitsSites, fill, onFill, onPick, children }: Props) {
  const plans = useMemo(() => (plan ? [plan] : []), [plan]);
  const shading = useShading(plans, fill);
  const scenario = (pendingLayout ?? plan)?.scenario;
  const isLegendCurrent =
    fill === "reuse" && plan && pendingLayout && hasSameReuseLegend(plan, pendingLayout);
  const outlines = pendingLayout?.beams.map(({ outline }) => outline) ?? (plan && getCellOutlines(plan));
  // A site that cannot see the satellite is outside the satellite's projection.
  const sitePoints = ((fitsSites && plan?.sites) || [])
    .filter(({ reason }) => reason === "no-beam")
    .map(({ lon, lat }): Position[] => [[lon, lat]]);
  return (
    <div class="map-container">
      <MapView label={label} slotDeg={pendingLayout?.slotDeg ?? plan?.summary.slotDeg} onPick={onPick}>
        <CellLayer plan={plan} pendingLayout={pendingLayout} shading={shading} />
        {plan && !pendingLayout && (
          <>
            <CellDetails plan={plan} shading={shading} />
            <Overlays plan={plan} />
            <BeamTooltip plan={plan} fill={fill} />
          </>
        )}
        {pendingLayout && !isLegendCurrent ? (
          <PendingLegend layout={pendingLayout} />
        ) : (
          plan &&
          (onFill || fill !== "none") && <FillLegend plans={plans} shading={shading} onChange={onFill} />
        )}
        {scenario && outlines && (
          <>
            <ServiceArea regions={scenario.regions} within={scenario.layout.within} />
            <Camera rings={[...outlines, ...sitePoints]} resetKey={fitsSites ? plan : scenario.regions} />
          </>
        )}
        {children}
        <Attribution />
      </MapView>
      <div class="map-overlay">
        <JobProgress job={planJob} canStop />
        <JobStatus job={shading.job} canStop={false} />
      </div>
    </div>
  );
}
