// Finds contours, peaks and beam names in the features of any GIS layer.
import { InputError } from "../../base/input-error.js";
import { isRecord } from "../../base/objects.js";
import { normalizeSearchText } from "../../base/text.js";
import { reprojectGeometries } from "../../geo/crs/reprojection.js";
import { parseGeometries } from "../../geo/polygon/geometry-parser.js";
import { footprintMessages as messages } from "../../i18n/catalogs/inputs/footprints.js";
import { type FeatureLayer, getRecordLocation, type LayerFeature, toCellText } from "../regions/layer.js";
import { parseLocalizedNumber } from "../sites/number-parser.js";
import { emitWarning, quoteText, type ReadOptions } from "../source-file.js";
import { type Diagram, detectQuantity, toBeamName } from "./diagram.js";

interface Level extends Pick<Diagram, "quantity" | "scale"> {
  readonly levelDb: number;
}

/** Attribute names are matched without case, accents, punctuation or spaces. */
const BEAM_KEY = /^(beam|spot|haz|feixe)(id|name|no|number)?$|^(nombre|nome)(del|do)?(haz|feixe)$/;
const LEVEL_KEY =
  /^(rel|relative)?(eirp|pire|gt|govert|level|nivel|gain|ganancia|ganho|contour|contorno|value|valor|elev|db[wk]?)(min|level|value)?(db[wk]?)?$/;
const NAME_KEY = /^(name|nombre|nome|label|title|etiqueta|rotulo)$/;
const DESCRIPTION_KEY = /^(desc|descr|descript|descriptio|description|descripcion|descricao)$/;

const NUMBER = String.raw`(?:(?<![\p{L}\d])[-+−–])?(?<![\d.,])\d{1,3}(?:[.,]\d+)?`;
const LEVEL_WITH_UNIT = new RegExp(
  String.raw`(${NUMBER}) ?(dB(?: ?/ ?K|K|W(?: ?/ ?\d* ?[kM]?Hz| ?/ ?m)?|i)?)(?!\p{L})`,
  "iu",
);
const LEVEL_RANGE = new RegExp(String.raw`^(${NUMBER}) ?(?:-|–|to|a) ?(${NUMBER}) ?(?:dB\S*)?$`, "iu");
const LEVEL_WITHOUT_UNIT = new RegExp(
  `(?:^|(?:gain|contour|level|nivel|contorno|eirp|pire|g/t|peak|pico)[ :=_]*)(${NUMBER})$`,
  "iu",
);
const PEAK_WORD = /peak|pico|m[aá]x|boresight/i;
/** A point with a unit and no word for a peak is one only if it is at most this far above the innermost contour. */
const MAX_UNNAMED_PEAK_GAP_DB = 6;

/** Parses a level from `text`. A range gives its lower end. Throws `InputError` for a density or a gain in dBi. */
function parseLevel(text: string, needsUnit: boolean, file: string): Level | undefined {
  const [, withUnit, unit = ""] = LEVEL_WITH_UNIT.exec(text) ?? [];
  if (/i$|W ?\//i.test(unit)) throw new InputError(messages.wrongUnit({ name: file, text: quoteText(text) }));
  if (needsUnit && !unit) return undefined;
  const numbers = LEVEL_RANGE.exec(text)?.slice(1) ?? [withUnit ?? LEVEL_WITHOUT_UNIT.exec(text)?.[1] ?? ""];
  const levelDb = Math.min(...numbers.map((number) => parseLocalizedNumber(number) ?? Number.NaN));
  if (Number.isNaN(levelDb)) return undefined;
  const unitQuantity = detectQuantity(unit.replaceAll(" ", ""));
  return { levelDb, quantity: unitQuantity ?? detectQuantity(text), scale: unitQuantity && "absolute" };
}

/** Returns the attributes of `feature` whose names match `pattern`, as plain text. */
function listAttributes({ properties }: LayerFeature, pattern: RegExp): [key: string, text: string][] {
  return Object.entries(properties).flatMap(([header, value]): [string, string][] => {
    const key = normalizeSearchText(header).replaceAll(" ", "");
    if (!pattern.test(key)) return [];
    // A KML description in HTML is an object.
    const text = toCellText(isRecord(value) ? value.value : value).slice(0, 2000);
    return text ? [[key, text.replace(/(<[^<>]*>|&nbsp;|\s)+/g, " ").trim()]] : [];
  });
}

/** Returns the levels of `feature`: two if it has attributes for both EIRP and G/T. */
function readLevels(feature: LayerFeature, file: string): Level[] {
  const attributeLevels = listAttributes(feature, LEVEL_KEY).flatMap(([key, text]): Level[] => {
    const level = parseLevel(text, false, file);
    const quantity = /eirp|pire|dbw/.test(key)
      ? "eirp"
      : /gt|govert|dbk/.test(key)
        ? "gOverT"
        : level?.quantity;
    const scale = key.startsWith("rel") ? "relative" : /db[wk]$/.test(key) ? "absolute" : level?.scale;
    return level ? [{ levelDb: level.levelDb, quantity, scale }] : [];
  });
  const quantified = (["eirp", "gOverT"] as const).flatMap(
    (quantity) => attributeLevels.find((level) => level.quantity === quantity) ?? [],
  );
  if (quantified.length > 0) return quantified;
  const texts = [
    ...[NAME_KEY, DESCRIPTION_KEY].flatMap((pattern) =>
      listAttributes(feature, pattern).map(([, text]) => text),
    ),
    ...(feature.folders?.slice(-1) ?? []).filter((folder) => LEVEL_WITH_UNIT.test(folder)),
  ];
  const findInTexts = (needsUnit: boolean) => {
    for (const text of texts) {
      const level = parseLevel(text, needsUnit, file);
      if (level) return level;
    }
    return undefined;
  };
  const level = findInTexts(true) ?? attributeLevels[0] ?? findInTexts(false);
  return level ? [level] : [];
}

/** Returns the beam's name for `feature`, from its attribute or else from its folders. Empty if it has neither. */
function readBeamName(feature: LayerFeature): string {
  const [attribute] = listAttributes(feature, BEAM_KEY);
  if (attribute) return attribute[1];
  const isLevel = (folder: string) => LEVEL_WITH_UNIT.test(folder);
  return (
    (feature.folders ?? [])
      .slice(1)
      .filter((folder) => !isLevel(folder))
      .map(toBeamName)
      .findLast(Boolean) ?? ""
  );
}

/** Returns the diagrams of `layer`, one for each beam and quantity. `stem` is the name of its file. */
export async function readLayerDiagrams(
  layer: FeatureLayer,
  stem: string,
  options: ReadOptions,
): Promise<Diagram[]> {
  const { name: file, features, crs } = layer;
  const getLocation = (feature: number) => getRecordLocation(layer, feature);
  const geometries = await reprojectGeometries(
    parseGeometries({ type: "FeatureCollection", features, crs }, file, getLocation).geometries,
    file,
    { ...options, getLocation, onWarning: (message) => emitWarning(options, message) },
  );
  const diagrams = new Map<string, Diagram>();
  const unlabeled = new Set<number>();
  // Points come last, so that each can be compared with its diagram's contours.
  for (const { kind, paths, feature: index } of geometries.sort(
    (a, b) => Number(a.kind === "points") - Number(b.kind === "points"),
  )) {
    const feature = features[index];
    const levels = readLevels(feature, file);
    if (levels.length === 0 && kind !== "points") unlabeled.add(index);
    const beam = readBeamName(feature);
    const folders = feature.folders ?? [];
    for (const level of levels) {
      const { levelDb, scale } = level;
      const quantity = level.quantity ?? detectQuantity(...folders.toReversed(), stem);
      const key = `${quantity} ${beam}`;
      const fileNames = [toBeamName(folders[0] ?? ""), toBeamName(stem) || stem].filter(Boolean);
      const diagram = diagrams.get(key) ?? {
        file,
        names: beam ? [beam] : fileNames,
        isNamedByFile: !beam,
        quantity,
        scale,
        contours: [],
        peaks: [],
      };
      if (kind !== "points") {
        diagrams.set(key, diagram);
        for (const path of paths)
          diagram.contours.push({ levelDb, points: kind === "polygon" ? [...path, path[0]] : path });
        continue;
      }
      const gapDb = diagram.contours.reduce(
        (gap, contour) => Math.min(gap, levelDb - contour.levelDb),
        Infinity,
      );
      const isNamedPeak = listAttributes(feature, NAME_KEY).some(([, text]) => PEAK_WORD.test(text));
      const [lon, lat] = paths[0][0];
      if (isNamedPeak || (level.quantity && gapDb > 0 && gapDb <= MAX_UNNAMED_PEAK_GAP_DB))
        diagram.peaks.push({ levelDb, lon, lat });
    }
  }
  if (unlabeled.size > 0 && diagrams.size > 0)
    emitWarning(options, messages.unlabeled({ name: file, count: unlabeled.size }));
  return [...diagrams.values()];
}
