import type { Command } from "commander";
import { getExtension } from "../formats/source-file.js";
import { type FigureContext, type FigureOptions, getSvgSize } from "../report/charts/svg.js";
import { createReportFormatContext } from "../report/render/report-format-context.js";
import { getActiveCommand, locale } from "./format-context.js";
import { getHelp } from "./usage.js";

/** The formats of `map` and `compare` figures. */
export const FIGURE_EXTENSIONS = ["png", "svg", "pdf"];

export function isFigurePath(path: string): boolean {
  return FIGURE_EXTENSIONS.includes(getExtension(path));
}

/** Adds the flags of a command that can write a figure. */
export function withFigureFlags(command: Command): Command {
  return command.option("--no-caption", getHelp("noCaption")).option("--no-labels", getHelp("noLabels"));
}

/** Returns the active command's figure context. It refers to settings by label, because a figure's reader has no flags. */
export function getFigureContext(): FigureContext {
  const { caption, labels } = getActiveCommand()?.opts<FigureOptions>() ?? {};
  return { ...createReportFormatContext(locale), caption, labels };
}

/** Converts `svg` to the format of `path`. A PNG is `widthPixels` wide, or has two pixels per SVG unit by default. */
export async function encodeFigure(
  svg: string,
  path: string,
  widthPixels?: number,
): Promise<string | Uint8Array> {
  switch (getExtension(path)) {
    case "png":
      return (await import("../node/png.js")).svgToPng(
        svg,
        widthPixels && widthPixels / getSvgSize(svg).width,
      );
    case "pdf":
      return (await import("../report/render/pdf/figure.js")).svgToPdf(svg, locale);
    default:
      return svg;
  }
}
