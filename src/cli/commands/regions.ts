import { Command } from "commander";
import { buildRegionCatalogReport, getRegionCatalog } from "../../report/documents/region-catalog.js";
import { type OutputOptions, outputResult, withOutputFlags } from "../output.js";
import { getHelp, withExamples } from "../usage.js";

export const command = withOutputFlags(new Command("regions"))
  .description(getHelp("regionsCommand"))
  .option("--countries", getHelp("regionsCountries"))
  .action((options: OutputOptions & { countries?: boolean }) =>
    outputResult(options, { json: getRegionCatalog(), text: () => buildRegionCatalogReport(options) }),
  );

withExamples(command, ["spotbeam regions", "spotbeam regions --countries"]);
