import type * as Plot from "@observablehq/plot";
import { useEffect, useRef, useState } from "preact/hooks";
import { locale } from "../i18n/language.js";

interface Props {
  /** Description of the chart for screen readers. */
  readonly label: string;
  readonly options: (plot: typeof Plot, width: number) => Plot.PlotOptions;
  /** The chart is redrawn when one of these, the width or the locale changes. */
  readonly inputs: readonly unknown[];
}

/** Renders an Observable Plot at its container's width. `currentColor` follows the theme. */
export function Chart({ label, options, inputs }: Props) {
  const containerRef = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [plot, setPlot] = useState<typeof Plot>();
  useEffect(() => {
    void import("@observablehq/plot").then(setPlot);
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    observer.observe(containerRef.current as Element);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (!plot || width === 0) return;
    const style = { fontFamily: "inherit", fontSize: "11px", overflow: "visible" };
    const figure = plot.plot({ width, style, ...options(plot, width) });
    // Plot sets `aria-label` on groups whose role does not permit it.
    for (const group of figure.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
    containerRef.current?.replaceChildren(figure);
  }, [plot, width, locale.value, ...inputs]);
  return <div class="chart" role="img" aria-label={label} ref={containerRef} />;
}
