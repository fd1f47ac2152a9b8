import { useMemo, useState } from "preact/hooks";
import {
  type LeasedSite,
  maxBy,
  type OfferLease,
  type Position,
  type Site,
  wrapLongitude,
} from "../../engine/api/model.js";
import { createFacts, groupLeasedSites, SITE_CARD_COLUMNS } from "../../engine/api/report.js";
import { formatNumber } from "../../i18n/format.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { Attribution } from "../../map/base-map.js";
import { Camera } from "../../map/camera.js";
import { mapColors } from "../../map/context.js";
import { createFeatureCollection, point } from "../../map/features.js";
import { Layer } from "../../map/layer.js";
import { MapView } from "../../map/map-view.js";
import { type Contours, createContourSwatch, OperatorContours } from "../../map/operator-contours.js";
import { CloseButton } from "../../ui/containers.js";
import { Facts } from "../../ui/document-view.js";
import { Legend, type Swatch } from "../../ui/legend.js";

const t = createTranslator("lease.map", {
  site: ["Site", "Sitio", "Local"],
});

/** A click selects the nearest site within this distance. */
const MAX_PICK_DISTANCE_DEG = 0.5;

function findNearestSite(sites: readonly LeasedSite[], { lon, lat }: Site): LeasedSite | undefined {
  const getDistanceDeg = (site: Site | LeasedSite) =>
    Math.hypot(wrapLongitude(site.lon - lon), site.lat - lat);
  const nearest = maxBy(sites, (site) => -getDistanceDeg(site));
  return nearest && getDistanceDeg(nearest) <= MAX_PICK_DISTANCE_DEG ? nearest : undefined;
}

interface Props {
  readonly title: string;
  readonly slotDeg?: number;
  readonly contours: Contours;
  readonly lease?: OfferLease;
}

/** Renders an operator's EIRP contours, and the sites of `lease` by kit or by cause of failure. */
export function LeaseMap({ title, slotDeg, contours, lease }: Props) {
  const [pickedLocation, setPickedLocation] = useState<Site>();
  const pickedSite = lease && pickedLocation && findNearestSite(lease.sites, pickedLocation);
  const groups = useMemo(() => (lease ? groupLeasedSites(lease) : []), [lease]);
  const siteFeatures = useMemo(
    () =>
      createFeatureCollection(
        groups.flatMap(({ color, sites }) => sites.map(({ lon, lat }) => point([lon, lat], { color }))),
      ),
    [groups],
  );
  const rings = useMemo(
    () => [
      ...contours.map((contour) => contour.line),
      ...groups.map(({ sites }) => sites.map(({ lon, lat }): Position => [lon, lat])),
    ],
    [contours, groups],
  );
  const { ink } = mapColors.value;
  const radius = Math.min(4, Math.max(1, 90 / Math.sqrt(lease?.sites.length ?? 1)));
  const swatches = groups.map(
    ({ label, color, sites }): Swatch => ({
      color,
      shape: "dot",
      label: `${localizeMessage(label)} (${formatNumber(sites.length)})`,
    }),
  );
  return (
    <div class="map-container">
      <MapView label={title} slotDeg={slotDeg} onPick={setPickedLocation}>
        <OperatorContours contours={contours} />
        <Layer
          id="sites"
          data={siteFeatures}
          styles={[
            {
              level: "lines",
              type: "circle",
              paint: {
                "circle-color": ["get", "color"],
                "circle-radius": ["interpolate", ["linear"], ["zoom"], 4, radius, 8, 5],
                "circle-stroke-color": "#fff",
                "circle-stroke-width": radius / 4,
              },
            },
          ]}
        />
        {pickedSite && (
          <>
            <Layer
              id="picked-site"
              data={createFeatureCollection([point([pickedSite.lon, pickedSite.lat])])}
              styles={[
                {
                  level: "selection",
                  type: "circle",
                  paint: {
                    "circle-opacity": 0,
                    "circle-radius": 8,
                    "circle-stroke-color": ink,
                    "circle-stroke-width": 2,
                  },
                },
              ]}
            />
            <section class="card site-card">
              <header>
                <strong>{pickedSite.name ?? t("site")}</strong>
                <CloseButton onClick={() => setPickedLocation(undefined)} />
              </header>
              <Facts facts={createFacts(SITE_CARD_COLUMNS, pickedSite)} />
            </section>
          </>
        )}
        {contours.length > 0 && (
          <>
            <Legend
              content={{
                title,
                swatches: [...swatches, createContourSwatch(contours)],
              }}
            />
            <Camera rings={rings} resetKey={`${slotDeg} ${contours.length} ${lease?.sites.length}`} />
          </>
        )}
        <Attribution />
      </MapView>
    </div>
  );
}
