import { formatMessage } from "../i18n/format-message.js";
import type { Message } from "../i18n/message.js";

/**
 * Verifiability of a published value.
 * - `stated`: the source gives all inputs needed to compute it.
 * - `inferred`: the source omits part of the configuration, which was inferred.
 * - `guessed`: most inputs are unpublished, and typical values stand for them.
 * - `misprint`: it is inconsistent with the source's inputs.
 * - `not reproducible`: the source gives too few inputs, and the computed value is for reference only.
 */
export type Basis = "stated" | "inferred" | "guessed" | "misprint" | "not reproducible";

/** A published value and the corresponding computed value. */
export interface PublishedRow {
  readonly quantity: string;
  /** "dB", "m", "°", or "" for a count. */
  readonly unit: string;
  readonly published: number;
  readonly computed: number;
  /** `computed - published`. */
  readonly difference: number;
  /** Number of decimals displayed for `published`. `computed` has one more, unless it is a count. */
  readonly decimals: number;
  readonly basis: Basis;
  /** Maximum absolute difference for agreement. Null if agreement is not expected. */
  readonly tolerance: number | null;
  readonly agrees: boolean | null;
}

/** A published table and its recomputed values. */
export interface PublishedTable {
  /** In kebab-case, such as `cornejo-table-1`. */
  readonly id: string;
  /** The title in English, and as a message code for translation. */
  readonly title: string;
  readonly titleCode: Message;
  readonly source: string;
  /** Describes how the values were computed, and explains any row whose basis is not `stated`. */
  readonly method: string;
  readonly rows: readonly PublishedRow[];
}

type PublishedRowInput = Pick<PublishedRow, "quantity" | "unit" | "published" | "computed" | "decimals"> & {
  readonly basis?: Basis;
  readonly tolerance?: number;
};

/** Allows for floating-point error when a value ending in 5 is exactly half a digit from its rounded form. */
const FLOAT_EPSILON = 1e-9;

export function createPublishedRow(input: PublishedRowInput): PublishedRow {
  const { quantity, unit, published, computed, decimals, basis = "stated", tolerance = null } = input;
  const difference = computed - published;
  const agrees = tolerance === null ? null : Math.abs(difference) <= tolerance + FLOAT_EPSILON;
  return { quantity, unit, published, computed, difference, decimals, basis, tolerance, agrees };
}

export function createTitleFields(titleCode: Message): Pick<PublishedTable, "title" | "titleCode"> {
  return { title: formatMessage(titleCode), titleCode };
}
