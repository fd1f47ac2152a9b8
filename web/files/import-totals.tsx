import { computeBounds, type Site, sumBy } from "../engine/api/model.js";
import type { FileContents } from "../engine/api/report.js";
import { formatCoordinates } from "../i18n/format.js";
import { createTranslator } from "../i18n/format-context.js";

const t = createTranslator("files.importTotals", {
  regions: [
    "Regions found: {count:0}.",
    "Regiones encontradas: {count:0}.",
    "Regiões encontradas: {count:0}.",
  ],
  sites: ["Places found: {count:0}.", "Lugares encontrados: {count:0}.", "Locais encontrados: {count:0}."],
  people: ["People: {count:0}.", "Habitantes: {count:0}.", "Habitantes: {count:0}."],
  forward: ["Committed rate: {gbps:gbps}.", "Tasa garantizada: {gbps:gbps}.", "Taxa garantida: {gbps:gbps}."],
  return: ["Return: {gbps:gbps}.", "Retorno: {gbps:gbps}.", "Retorno: {gbps:gbps}."],
  extent: [
    "They lie between {southWest} and {northEast}.",
    "Están entre {southWest} y {northEast}.",
    "Ficam entre {southWest} e {northEast}.",
  ],
});

function formatExtent(sites: readonly Site[]): string {
  const [west, south, east, north] = computeBounds([sites.map(({ lon, lat }) => [lon, lat] as const)]);
  return t("extent", {
    southWest: formatCoordinates({ lat: south, lon: west }),
    northEast: formatCoordinates({ lat: north, lon: east }),
  });
}

/** Renders the counts, totals and extent of `contents`, in which a wrong column, unit or sign is evident. */
export function ImportTotals({
  contents: { sites, regions },
  commonRateMbps = 0,
}: {
  contents: FileContents;
  commonRateMbps?: number;
}) {
  if (!sites) return regions ? <p>{t("regions", { count: regions.length })}</p> : null;
  const population = sumBy(sites, (site) => site.population ?? 0);
  const forwardGbps = sumBy(sites, (site) => site.committedMbps ?? commonRateMbps) / 1000;
  const returnGbps = sumBy(sites, (site) => site.committedReturnMbps ?? 0) / 1000;
  const totals = [
    t("sites", { count: sites.length }),
    population > 0 && t("people", { count: population }),
    forwardGbps > 0 && t("forward", { gbps: forwardGbps }),
    returnGbps > 0 && t("return", { gbps: returnGbps }),
  ];
  return (
    <p>
      <strong>{totals.filter(Boolean).join(" ")}</strong> {sites.length > 1 && formatExtent(sites)}
    </p>
  );
}
