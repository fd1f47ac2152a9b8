import { clamp } from "../../base/numbers.js";

/** Okabe and Ito's colorblind-safe palette, then Tol's muted one. The first four also differ in lightness. */
const REUSE_COLORS = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#f0e442",
  "#332288",
  "#88ccee",
  "#117733",
  "#999933",
  "#882255",
  "#aa4499",
];

/** Returns the fill for the 1-based reuse `color`. Above 13, hues repeat with increasing lightness. */
export function getReuseColor(color: number): string {
  const base = REUSE_COLORS[(color - 1) % REUSE_COLORS.length];
  const whiteFraction = clamp(Math.floor((color - 1) / REUSE_COLORS.length) / 4, 0, 1);
  return base.replace(/[0-9a-f]{2}/g, (hex) => {
    const channel = Number.parseInt(hex, 16);
    return Math.round(channel + (255 - channel) * whiteFraction)
      .toString(16)
      .padStart(2, "0");
  });
}

/** Light-theme map colors, shared by figures and the web page. */
export const MAP_COLORS = {
  sea: "#e2eaf1",
  land: "#fcfcfa",
  border: "#b4bfca",
  coast: "#27323f",
  cellEdge: "#ffffff",
  ink: "#16202c",
  halo: "#ffffff",
  guide: "#51627a",
  none: "#c5cbd3",
  belowTarget: "#b2182b",
};
