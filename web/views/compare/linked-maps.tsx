import type { MapLibreMap } from "maplibre-gl";
import { useEffect, useMemo } from "preact/hooks";
import {
  type Comparison,
  getComparisonCases,
  hasMixedAntennaModels,
  type ModeledPlan,
} from "../../engine/api/model.js";
import { describeAntennaKind } from "../../engine/api/report.js";
import { useMapImageText } from "../../files/map-image.js";
import { formatLongitude, formatNumber, formatPlainNumber } from "../../i18n/format.js";
import { createTranslator, localizeMessage, localizeRegionName } from "../../i18n/format-context.js";
import { Attribution, ServiceArea } from "../../map/base-map.js";
import { Camera, getCellOutlines } from "../../map/camera.js";
import { BeamTooltip, Cells } from "../../map/cells.js";
import { useMap } from "../../map/context.js";
import { FillLegend } from "../../map/fill-legend.js";
import { MapView } from "../../map/map-view.js";
import { Overlays } from "../../map/overlays.js";
import { useShading } from "../../map/shading.js";
import type { FillName } from "../../state/fills.js";
import { JobStatus } from "../../ui/status.js";
import { formatCardLines, SchemeCard } from "./scheme-card.js";

const t = createTranslator("compare.linkedMaps", {
  setUp: [
    "{area}: {beams} beams of {width}° from {slot}, {antenna}",
    "{area}: {beams} haces de {width}° desde {slot}, {antenna}",
    "{area}: {beams} feixes de {width}° a partir de {slot}, {antenna}",
  ],
  antennas: ["several antennas", "varias antenas", "várias antenas"],
  regions: ["{count} regions", "{count} regiones", "{count} regiões"],
});

const MAX_NAMED_REGIONS = 4;

/** Formats the settings that all `plans` share. */
function formatSharedSettings(plans: readonly ModeledPlan[]): string {
  const { scenario, summary } = plans[0];
  const { regions, beams, beamwidthDeg, slotDeg } = summary;
  const area =
    regions.length > MAX_NAMED_REGIONS
      ? t("regions", { count: formatNumber(regions.length) })
      : regions.map(({ name }) => localizeRegionName(name)).join(", ");
  return t("setUp", {
    area,
    antenna: hasMixedAntennaModels(plans) ? t("antennas") : localizeMessage(describeAntennaKind(scenario)),
    beams: formatNumber(beams),
    width: formatPlainNumber(beamwidthDeg, 3),
    slot: formatLongitude(slotDeg),
  });
}

function copyCamera(target: MapLibreMap, source: MapLibreMap): void {
  target.jumpTo({ center: source.getCenter(), zoom: source.getZoom() }, { isEcho: true });
}

/** Synchronizes the enclosing map's camera with the other maps in `group`. */
function CameraSync({ group }: { group: Set<MapLibreMap> }) {
  const { map } = useMap();
  useEffect(() => {
    const moveSubscription = map.on("move", (event) => {
      if (!("isEcho" in event)) for (const other of group) if (other !== map) copyCamera(other, map);
    });
    const [source] = group;
    if (source) copyCamera(map, source);
    group.add(map);
    return () => {
      moveSubscription.unsubscribe();
      group.delete(map);
    };
  }, [map]);
  return null;
}

interface Props {
  readonly comparison: Comparison;
  readonly fill: FillName;
  readonly onFill: (name: FillName) => void;
}

/** Renders a metrics card and a map for each scheme. The maps share one camera and one color scale. */
export function LinkedMaps({ comparison, fill, onFill }: Props) {
  const { plans } = comparison;
  const group = useMemo(() => new Set<MapLibreMap>(), []);
  const shading = useShading(plans, fill);
  const cases = getComparisonCases(plans);
  useMapImageText({
    title: formatSharedSettings(plans),
    captions: plans.map((_, index) => formatCardLines(comparison, index)),
  });
  return (
    <>
      <div class="schemes" style={{ "--count": plans.length }}>
        {plans.map((plan, index) => (
          <div class="scheme" key={index}>
            <SchemeCard comparison={comparison} index={index} />
            <div class="map-container">
              <MapView label={localizeMessage(cases[index].label)} slotDeg={plan.summary.slotDeg}>
                <CameraSync group={group} />
                <Cells plan={plan} shading={shading} index={index} />
                <ServiceArea regions={plan.scenario.regions} within={plan.scenario.layout.within} />
                <Overlays plan={plan} />
                <BeamTooltip plan={plan} fill={fill} />
                {index === 0 && <Camera rings={getCellOutlines(plan)} resetKey={plan.scenario.regions} />}
                {index === plans.length - 1 && <Attribution />}
              </MapView>
              <div class="map-overlay">{index === 0 && <JobStatus job={shading.job} canStop={false} />}</div>
            </div>
          </div>
        ))}
      </div>
      <FillLegend plans={plans} shading={shading} onChange={onFill} />
    </>
  );
}
