import { plan, toGeoJSON } from "spotbeam";
import { loadScenario, savePlan } from "spotbeam/node";

await savePlan(await plan({ regions: ["mexico"], reuse: "4F1P" }), "mexico.geojson");
const again = await plan(await loadScenario("mexico.geojson"));
await savePlan(again, "mexico.kmz");
console.log(toGeoJSON(again).features.length);
