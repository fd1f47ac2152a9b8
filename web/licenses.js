import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const DATA_CREDITS = `
## Data

Coastlines and borders: Natural Earth (public domain). Towns: GeoNames, https://www.geonames.org/ (CC BY 4.0).
The font of PDF reports: DejaVu Sans Condensed, https://dejavu-fonts.github.io/ (Bitstream Vera licence, which the font holds).
`;

function readLicenseNotice(directory) {
  const { name, version, license } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  const file = readdirSync(directory).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  const heading = `## ${name} - ${version}`;
  return {
    heading,
    text: `\n${heading} (${license})\n\n${file ? readFileSync(join(directory, file), "utf8").trim() : ""}\n`,
  };
}

/**
 * Creates plugins that append the packages used only by workers, which Vite omits, to the license file `fileName`. If
 * `isPage` is true, the list is also embedded in index.html.
 */
export function createLicensePlugins(fileName, isPage) {
  const packageDirectories = new Set();
  const createWorkerPlugin = () => ({
    name: "worker-licences",
    generateBundle(_, bundle) {
      for (const id of Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds)) {
        const directory = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
        if (directory) packageDirectories.add(directory);
      }
    },
  });
  const pagePlugin = {
    name: "all-licences",
    writeBundle({ dir }) {
      const licenseText = readFileSync(join(dir, fileName), "utf8");
      const missing = [...packageDirectories]
        .sort()
        .map(readLicenseNotice)
        .filter(({ heading }) => !licenseText.includes(heading));
      const additionalText = missing.map(({ text }) => text).join("") + DATA_CREDITS;
      appendFileSync(join(dir, fileName), additionalText);
      if (isPage)
        appendFileSync(
          join(dir, "index.html"),
          `<!--\n${(licenseText + additionalText).replace(/--!?>/g, "->")}-->\n`,
        );
    },
  };
  return { createWorkerPlugin, pagePlugin };
}
