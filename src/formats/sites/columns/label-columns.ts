// Scores the text columns that identify a site: its name and its id. See column-scoring.ts for the selection rule.
import type { ReadOptions } from "../../source-file.js";
import { isBlank } from "../number-parser.js";
import { getRequestedColumn } from "./column-mapping.js";
import { computeShare, rankColumns, type SampledTable, selectBestColumn } from "./column-scoring.js";
import { FACILITY_KEYWORDS, SETTLEMENT_KEYWORDS } from "./header-keywords.js";
import { hasKeyword, normalizeHeader, removeKeywords, STOP_WORDS } from "./header-matching.js";

const NAME_KEYWORDS = "name|nombre|nome|nom|nombr?|nm|no|denominacion|denominacao|nam|glosa|nomgeo";
/** Prefixes that mark a column's data type or a HXL tag, as in C_NOMBRE, D_DIST and DS_NOME. */
const TYPE_PREFIXES = "[cdnst]|ds|tx|txt|str|tags?|properties";
const CODE_KEYWORDS = "id|code|codigo|cod\\w*|cve|cvegeo|cv|clave|co|cd|ubigeo|identificador|identifier|uuid";
/** National registers of schools and clinics, whose codes identify a site. */
const REGISTER_KEYWORDS = "inep|cct|clues|amie|dane|rbd|cue|cueanexo|cnes|renaes|mod|modular|unico|osm";
/** Streets, people, categories and remarks. Their columns do not identify a site, whatever else the header says. */
const OTHER_SUBJECT_KEYWORDS =
  "street|addr|address|road|via|vial|vialidad|calle|direccion|dir|domicilio|rua|logradouro|endereco|postal|zip|cep|" +
  "director|directora|diretor|diretora|rector|principal|teacher|docente|responsable|responsavel|contact|contacto|" +
  "contato|owner|propietario|sostenedor|sost|user|usuario|operator|operador|provider|proveedor|phone|telefono|telefone|" +
  "type|tipo|tp|class|clase|classe|category|categoria|amenity|healthcare|building|level|nivel|niv|act|actividad|" +
  "dependencia|turno|status|source|fuente|fonte|notes?|notas?|comments?|observaciones|file|archivo|layer";
/** Translations and variants of a name, as in OpenStreetMap's `name:es` and `alt_name`. */
const VARIANT_KEYWORDS = "en|es|pt|fr|qu|gn|ay|alt|alternate|old|short|ascii|corto|abreviado|anterior";

/** The header score of each kind of name. Official lists name a site's state, municipality and town beside it. */
const NAME_SCORES = {
  documented: 1.4,
  plain: 1,
  facilityName: 0.76,
  facility: 0.58,
  other: 0.44,
  variant: 0.3,
};
/**
 * Administrative levels with their header scores, from the smallest unit. Mexico's NOM_ENT is a state, while Brazil's
 * NO_ENTIDADE is a school.
 */
const ADMIN_LEVELS: readonly [keywords: string, score: number][] = [
  [SETTLEMENT_KEYWORDS, 0.33],
  [
    "distrito|district|dist|parroquia|corregimiento|vereda|barrio|bairro|colonia|asent?|adm(?:in)? [34]",
    0.24,
  ],
  ["municipio|municipality|mun|mpio|munic\\w*|comuna|com|canton|partido|county|adm(?:in)? 2", 0.18],
  ["provincia|province|prov", 0.13],
  [
    "state|estado|entidad federativa|entidad|ent|uf|departamento|department|dpto|depto|dep|region|regiao|reg|country|pais|adm(?:in)? [01]",
    0.09,
  ],
];
const BEAM_KEYWORDS = "beam|haz|feixe";

const FACILITY_NAME =
  /^(escuela|escola|esc\.|col[eé]gio|liceo|instituto|instituci[oó]n|unidade?|centro|jard[ií][nm]|creche|sede|i\.? ?e\.?|u\.? ?e\.?|em?e[fi]|posta|posto|puesto|hospital|cl[ií]nica|consultorio|cesfam|ubs) +\S|\S (school|clinic|hospital|cent(er|re))$/i;
const STREET_NAME =
  /^(calle|avenida|av|avda|jir[oó]n|jr|carrera|cra|carretera|camino|pasaje|rua|rodovia|estrada|travessa)[. ]|\d.* (street|st|road|rd|avenue|ave)\.?$/i;

function normalizeLabelHeader(header: string): string {
  // Peru's NOMBDIST and Colombia's MPIO_CNMBR concatenate their tokens, and a DBF truncates NO_ENTIDADE.
  return normalizeHeader(header)
    .replace(/^nom(?:bre|b|e)?(?=(dist|prov|dep|mun|estab|escuela|escola|sede|inst)\w*$)/, "nom ")
    .replace(/^no entidad$/, "no entidade")
    .replace(/\bcnmbr?e?\b/, "nom");
}

/** Returns the header score of `header` as a name: 0 if it denotes something else, undefined if it is unknown. */
function scoreNameHeader(header: string): number | undefined {
  if (header.toLowerCase() === "name") return NAME_SCORES.documented;
  const normalized = normalizeLabelHeader(header);
  if (hasKeyword(normalized, `${CODE_KEYWORDS}|${OTHER_SUBJECT_KEYWORDS}`)) return 0;
  const hasName = hasKeyword(normalized, NAME_KEYWORDS);
  const qualifiers = removeKeywords(normalized, NAME_KEYWORDS);
  if (hasName && qualifiers !== "" && removeKeywords(qualifiers, VARIANT_KEYWORDS) === "")
    return NAME_SCORES.variant;
  const subject = removeKeywords(qualifiers, `${STOP_WORDS}|${TYPE_PREFIXES}`);
  const isOnly = (keywords: string) => removeKeywords(subject, keywords) === "";
  if (subject === "") return hasName ? NAME_SCORES.plain : undefined;
  if (isOnly(`${FACILITY_KEYWORDS}|${BEAM_KEYWORDS}|official|oficial`))
    return hasName ? NAME_SCORES.facilityName : NAME_SCORES.facility;
  const level = ADMIN_LEVELS.find(([keywords]) =>
    hasName ? hasKeyword(subject, keywords) : isOnly(keywords),
  );
  // Without a word for "name", "estado" is as often a status as a state.
  if (level) return hasName || level !== ADMIN_LEVELS.at(-1) ? level[1] : 0;
  if (!hasName) return undefined;
  return hasKeyword(subject, FACILITY_KEYWORDS) ? NAME_SCORES.facility : NAME_SCORES.other;
}

/** Returns 0 if all `texts` are equal, and 1 if all are distinct. */
function computeDistinctShare(texts: readonly string[]): number {
  return texts.length > 1 ? (new Set(texts).size - 1) / (texts.length - 1) : 1;
}

/** Scores a column as a name, which is mostly present, mostly distinct, made of words, and not a street. */
function scoreNameColumn(header: string, sample: readonly string[]): number {
  const texts = sample.filter((text) => text !== "");
  const declaredScore = scoreNameHeader(header);
  if (declaredScore === 0 || texts.length === 0) return 0;
  // "No." above numbers is a row number, and LOC is a census code.
  const mayBeNumeric = (declaredScore ?? 0) >= NAME_SCORES.plain && normalizeHeader(header) !== "no";
  if (!mayBeNumeric && !texts.some((text) => /\p{L}/u.test(text))) return 0;
  const distinctShare = computeDistinctShare(texts);
  // Values such as "Escuela Alfa" identify the column even if its header does not.
  const isFacility = distinctShare > 0.5 && computeShare(texts, (text) => FACILITY_NAME.test(text)) > 0.5;
  return (
    Math.max(declaredScore ?? 0, isFacility ? NAME_SCORES.facility : 0) *
    // Many schools share a name, so a column that is half distinct loses little.
    (0.2 + 0.6 * Math.min(1, 2 * distinctShare) + 0.2 * distinctShare) *
    (0.5 + (0.5 * texts.length) / sample.length) *
    (0.7 + 0.3 * computeShare(texts, (text) => /(^|\s)\p{L}+[.,]?(\s|$)/u.test(text))) *
    (1 - 0.8 * computeShare(texts, (text) => STREET_NAME.test(text)))
  );
}

/** Scores a column as an id, which has a code's header and distinct values. */
function scoreIdColumn(header: string, sample: readonly string[]): number {
  const texts = sample.filter((text) => !isBlank(text));
  if (header.toLowerCase() === "id") return texts.length > 0 ? 1 : 0;
  const normalized = removeKeywords(normalizeLabelHeader(header), STOP_WORDS);
  const subject = removeKeywords(normalized, CODE_KEYWORDS);
  const isSiteCode = subject === "" || hasKeyword(subject, `${REGISTER_KEYWORDS}|${FACILITY_KEYWORDS}`);
  const isCode =
    subject !== normalized ||
    (subject !== "" &&
      removeKeywords(subject, `${REGISTER_KEYWORDS}|${FACILITY_KEYWORDS}|${SETTLEMENT_KEYWORDS}`) === "" &&
      texts.every((text) => /^\S*\d\S*$/.test(text)));
  const distinctShare = texts.length > sample.length / 2 ? computeDistinctShare(texts) : 0;
  if (!isCode || distinctShare < 0.9 || hasKeyword(subject, OTHER_SUBJECT_KEYWORDS)) return 0;
  const levelScore = ADMIN_LEVELS.find(([keywords]) => hasKeyword(subject, keywords))?.[1];
  return (isSiteCode ? 0.8 : (levelScore ?? 0.4)) * distinctShare;
}

/** Returns the requested or detected column of `role`, among those not in `usedColumns`. */
export function selectLabelColumn(
  table: SampledTable,
  role: "name" | "id",
  usedColumns: ReadonlySet<number>,
  options: ReadOptions,
): number | undefined {
  const requested = getRequestedColumn(table, role, [], options);
  if (requested !== undefined) return requested?.column;
  const scoreColumn = role === "name" ? scoreNameColumn : scoreIdColumn;
  const candidates = table.headers.map((header, column) => ({
    column,
    score: usedColumns.has(column) ? 0 : scoreColumn(header, table.getSample(column)),
  }));
  // Any distinct code identifies a site, and lists of sites keep the other codes too, so ids are never ambiguous.
  return (role === "id" ? rankColumns(candidates)[0] : selectBestColumn(table, role, candidates, options))
    ?.column;
}
