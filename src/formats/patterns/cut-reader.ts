import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { toDb } from "../../base/units.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { patternFileMessages } from "../../i18n/catalogs/inputs/pattern-files.js";
import type { Message } from "../../i18n/message.js";
import { decodeText } from "../containers/encoding.js";
import {
  countMatches,
  createInputError,
  emitImportReport,
  quoteText,
  type ReadOptions,
  type SourceFile,
} from "../source-file.js";
import { type FileCut, type PatternSamples, selectCut } from "./cut-selection.js";
import { parseNumbers } from "./grd-parser.js";

function isSpecification(numbers: readonly number[]): boolean {
  return (
    numbers.length === 7 &&
    numbers.every(Number.isFinite) &&
    [2, 4, 5, 6].every((i) => Number.isInteger(numbers[i]))
  );
}

function validateSpecification([, step, count, , components, sweep, fields]: readonly number[]):
  | Message
  | undefined {
  if (fields !== 2)
    return fields === 3 ? patternFileMessages.nearField() : patternFileMessages.components({ count: fields });
  if (![1, 2, 3, 4, 9].includes(Math.abs(components)))
    return patternFileMessages.ratios({ code: components });
  if (sweep !== 1) return patternFileMessages.notPolar({ code: sweep });
  return count < 1 || step === 0 ? patternFileMessages.noAngles() : undefined;
}

/** Parses the cuts of all frequencies. A repeated φ starts the next frequency. */
function parseCuts(text: string, name: string): FileCut[] {
  checkLimit("rows", countMatches(text, /\n/g), name);
  const lines = text.split("\n");
  const frequencies: Map<number, FileCut>[] = [];
  let titleLineCount = 0;
  for (let lineIndex = 0; lineIndex < lines.length; lineIndex++) {
    const numbers = parseNumbers(lines[lineIndex]);
    if (!isSpecification(numbers)) {
      if (lines[lineIndex].trim() !== "") titleLineCount++;
      if (frequencies.length === 0 || numbers.length < 4 || !numbers.every(Number.isFinite)) continue;
      throw createInputError(
        containerMessages.line({ name, line: lineIndex + 1 }),
        patternFileMessages.extraRows(),
      );
    }
    const cause = validateSpecification(numbers);
    if (cause) throw createInputError(containerMessages.line({ name, line: lineIndex + 1 }), cause);
    const [start, step, count, phiDeg, components] = numbers;
    const samples: PatternSamples = [];
    while (samples.length < count) {
      if (++lineIndex >= lines.length)
        throw new InputError(patternFileMessages.endsEarly({ name, count: samples.length, stated: count }));
      if (lines[lineIndex].trim() === "") continue;
      const parts = parseNumbers(lines[lineIndex]);
      if (parts.length !== 4 || !parts.every(Number.isFinite))
        throw createInputError(
          containerMessages.line({ name, line: lineIndex + 1 }),
          patternFileMessages.notComplex({ text: quoteText(lines[lineIndex].trim()) }),
        );
      // With ICOMP 9, the first component is the total field and the second is a ratio.
      const amplitude = Math.hypot(...(Math.abs(components) === 9 ? parts.slice(0, 2) : parts));
      samples.push([start + step * samples.length, 2 * toDb(amplitude)]);
    }
    if (frequencies.at(-1)?.has(phiDeg) ?? true) frequencies.push(new Map());
    frequencies[frequencies.length - 1].set(phiDeg, { frequency: frequencies.length, phiDeg, samples });
    titleLineCount = 0;
  }
  if (frequencies.length > 0 && titleLineCount <= 2) return frequencies.flatMap((cuts) => [...cuts.values()]);
  throw new InputError(patternFileMessages.notGrasp({ name }));
}

/** Reads one cut in dBi. The file declares no frequencies, so they are identified by one-based index. */
export function readGraspCut({ name, bytes }: SourceFile, options: ReadOptions): PatternSamples {
  const cuts = parseCuts(decodeText(bytes), name);
  emitImportReport(options, patternFileMessages.readCut({ name }));
  return selectCut(cuts, name, options, false);
}
