import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";

export interface Swatch {
  readonly color: string;
  readonly label: string;
  readonly shape?: "area" | "line" | "dashed" | "dot";
}

export interface LegendContent {
  /** Includes the unit. */
  readonly title: string;
  readonly note?: string;
  /** Each label marks the boundary between two adjacent colors. */
  readonly steps?: { readonly colors: readonly string[]; readonly labels: readonly string[] };
  readonly swatches?: readonly Swatch[];
}

/** The mounted legends, which are included in an exported map image. */
export const mountedLegends = new Set<LegendContent>();

export function Swatches({ swatches }: { swatches: readonly Swatch[] }) {
  return (
    <ul class="swatches">
      {swatches.map(({ color, label, shape = "area" }) => (
        <li key={label}>
          <span class={`swatch ${shape}`} style={{ color }} />
          {label}
        </li>
      ))}
    </ul>
  );
}

export function Legend({ content, children }: { content: LegendContent; children?: ComponentChildren }) {
  const { title, note, steps, swatches } = content;
  // Wide enough that adjacent labels such as −160 and −155 do not overlap, and narrow enough for a phone.
  const stepWidth =
    steps && steps.colors.length < 10 && steps.labels.some((label) => label.length > 3) ? "36px" : undefined;
  useEffect(() => {
    mountedLegends.add(content);
    return () => mountedLegends.delete(content);
  }, [content]);
  return (
    <figure class="legend">
      <figcaption>
        <strong>{title}</strong>
      </figcaption>
      {steps && (
        <div class="steps">
          {steps.colors.map((color, i) => (
            <span key={color} style={{ color, minWidth: stepWidth }}>
              <span>{steps.labels[i]}</span>
            </span>
          ))}
        </div>
      )}
      {swatches && swatches.length > 0 && <Swatches swatches={swatches} />}
      {note && <p class="note">{note}</p>}
      {children}
    </figure>
  );
}
