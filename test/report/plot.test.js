import { DOMParser } from "@xmldom/xmldom";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { svgToPng } from "../../src/node/png.js";
import { renderPlotSvg } from "../../src/report/charts/plot.js";

const NAME = '<b>"Río" & \u00a0 sea</b>';

function renderChart(title, columnCount) {
  return renderPlotSvg(
    (plot) =>
      [1, 2].map(() => ({
        title,
        legend: [{ label: title, color: "#d55e00" }],
        options: {
          width: 300,
          height: 200,
          marks: [plot.barY([{ name: NAME, value: 3 }], { x: "name", y: "value" })],
        },
      })),
    columnCount,
  );
}

function parseSvg(svg) {
  const onError = (_level, message) => expect.unreachable(message);
  return new DOMParser({ onError }).parseFromString(svg, "image/svg+xml").documentElement;
}

test("chart is well-formed SVG with escaped names", async () => {
  const root = parseSvg(await renderChart(NAME));
  expect(root.namespaceURI).toBe("http://www.w3.org/2000/svg");
  expect(root.getElementsByTagName("b")).toHaveLength(0);
  expect([...root.getElementsByTagName("text")].filter((text) => text.textContent === NAME)).toHaveLength(6);
});

test("panels are laid out horizontally or vertically by column count", async () => {
  const [stacked, sideBySide] = [parseSvg(await renderChart("A", 1)), parseSvg(await renderChart("A", 2))];
  expect([stacked.getAttribute("width"), sideBySide.getAttribute("width")]).toEqual(["300", "600"]);
  expect(Number(stacked.getAttribute("height"))).toBe(2 * sideBySide.getAttribute("height"));
});

test("PNG is rendered at 2x scale with its text", async () => {
  const [short, long] = await Promise.all(
    ["ψ", "ψψψψ"].map(async (title) => decode(await svgToPng(await renderChart(title)))),
  );
  const countDarkBytes = ({ data }) => data.filter((value) => value < 128).length;
  expect(short.width).toBe(600);
  expect(countDarkBytes(long)).toBeGreaterThan(countDarkBytes(short) + 500);
});
