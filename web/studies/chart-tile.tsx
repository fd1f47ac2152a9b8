import type * as Plot from "@observablehq/plot";
import type { ComponentChildren } from "preact";
import { type Panel, renderPlotSvg } from "../engine/api/report.js";
import { DownloadButton } from "../files/downloads.js";

const PIXELS_PER_UNIT = 2;

async function rasterizeSvg(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PIXELS_PER_UNIT * image.width, PIXELS_PER_UNIT * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

interface SaveFigureProps {
  /** File name without the extension. */
  readonly name: string;
  readonly panels: (plot: typeof Plot) => readonly Panel[];
  readonly columns?: number;
}

/**
 * Renders buttons that save `panels` as one publication figure, with a white background and independent of theme and
 * window size.
 */
export function SaveFigureButtons({ name, panels, columns }: SaveFigureProps) {
  const renderFigure = async (extension: string) => {
    const svg = await renderPlotSvg(panels, columns);
    return extension === "svg" ? svg : rasterizeSvg(svg);
  };
  return (
    <>
      {["svg", "png"].map((extension) => (
        <DownloadButton
          key={extension}
          name={`${name}.${extension}`}
          label={extension.toUpperCase()}
          createContent={() => renderFigure(extension)}
        />
      ))}
    </>
  );
}

interface TileProps {
  readonly title: string;
  /** Rendered beside the title. */
  readonly buttons?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** Renders one chart or table in a grid of class "tiles". */
export function Tile({ title, buttons, children }: TileProps) {
  return (
    <div class="tile">
      <header>
        <h2>{title}</h2>
        {buttons && <div class="row">{buttons}</div>}
      </header>
      {children}
    </div>
  );
}
