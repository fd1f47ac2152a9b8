import { expect, test } from "vitest";
import { readFiles, writePlan } from "../../src/formats/registry.js";
import { plan } from "../../src/plan/plan.js";
import { compare } from "../../src/study/compare.js";

const CUBA = { regions: ["CU"] };

test("a colour override outside a scheme's range is ignored for that scheme only, with a warning", async () => {
  const [{ anchor, beam }] = (await plan(CUBA)).beams.filter(({ color }) => color !== 4);
  const layout = { edits: [{ lon: anchor[0], lat: anchor[1], color: 4 }] };
  const { plans, warnings } = await compare({ ...CUBA, layout }, [3, 4]);
  expect(warnings).toEqual([
    "3F1P has only 3 colours, so the colour set by hand on 1 beam (4) is set aside for that scheme.",
  ]);
  const getColors = ({ beams }) => beams.map(({ color }) => color);
  expect(getColors(plans[0])).toEqual(getColors(await plan({ ...CUBA, reuse: 3 })));
  expect(plans[1].beams[beam - 1].color).toBe(4);

  const beams = [1, 2, 3, 4].map((color) => ({ lat: 22, lon: -85 + 2 * color, color }));
  const customComparison = await compare({ ...CUBA, layout: { beams } }, [3, 4]);
  expect([customComparison.warnings.length, Math.max(...getColors(customComparison.plans[0]))]).toEqual([
    1, 3,
  ]);
});

test("a saved plan warns if its features were edited, but not if it was only reserialised", async () => {
  const saved = await writePlan(await plan(CUBA), "plan.geojson");
  const getWarningsAfterEdit = async (applyEdit) => {
    const file = JSON.parse(saved);
    applyEdit(file);
    const bytes = new TextEncoder().encode(JSON.stringify(file, null, 1));
    return (await readFiles([{ name: "plan.geojson", bytes }])).warnings;
  };
  const expectedWarnings = [expect.stringContaining("The features of plan.geojson were changed")];
  const reorderProperties = ({ features: [first] }) => {
    first.properties = Object.fromEntries(Object.entries(first.properties).reverse());
  };
  expect(await getWarningsAfterEdit(reorderProperties)).toEqual([]);
  expect(await getWarningsAfterEdit(({ features }) => features[0].properties.reuse_color++)).toEqual(
    expectedWarnings,
  );
  expect(await getWarningsAfterEdit(({ features }) => features[1].geometry.coordinates[0][1][0]++)).toEqual(
    expectedWarnings,
  );
  expect(await getWarningsAfterEdit((file) => delete file.spotbeam.featuresDigest)).toEqual([]);
  expect(
    await getWarningsAfterEdit((file) => delete file.spotbeam.featuresDigest && file.features.pop()),
  ).toEqual(expectedWarnings);
});
