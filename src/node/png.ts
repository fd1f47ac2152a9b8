import { createRequire } from "node:module";

const FONT_NAMES = ["DejaVuSans", "DejaVuSans-Bold"];

/** Rasterizes `svg` at `pixelsPerUnit`. Only the packaged font is used, so the output is identical on every machine. */
export async function svgToPng(svg: string, pixelsPerUnit = 2): Promise<Uint8Array> {
  const { Resvg } = await import("@resvg/resvg-js");
  const { resolve } = createRequire(import.meta.url);
  return new Resvg(svg, {
    fitTo: { mode: "zoom", value: pixelsPerUnit },
    // Nearest-neighbor sampling preserves a field's legend colors and is faster than interpolation.
    imageRendering: 1,
    font: {
      loadSystemFonts: false,
      fontFiles: FONT_NAMES.map((name) => resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`)),
      defaultFontFamily: "DejaVu Sans",
      sansSerifFamily: "DejaVu Sans",
    },
  })
    .render()
    .asPng();
}
