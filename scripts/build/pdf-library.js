// Resolves PDFKit to its browser build in every bundle. That build reads no files and compresses with fflate, so the
// CLI, the library and the page write identical bytes. Reports use one TrueType font, so fontkit's other formats and
// scripts are excluded.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const { resolve } = createRequire(import.meta.url);
const resolvePackageFile = (name, path) => join(dirname(resolve(name)), path).replaceAll("\\", "/");
const quoteFontkitPath = (path) => JSON.stringify(resolvePackageFile("fontkit", `../browser/${path}`));

const TRUE_TYPE_MODULE_ID = "\0fontkit-true-type";
const MODULE_REPLACEMENTS = {
  pdfkit: resolvePackageFile("pdfkit", "pdfkit.browser.mjs"),
  fontkit: TRUE_TYPE_MODULE_ID,
  "png-js": resolvePackageFile("png-js", "png-js.browser.js"),
  "#zlib": resolvePackageFile("unicode-trie", "lib/zlib/browser.js"),
  "#binary-trie": resolvePackageFile("unicode-properties", "binaryTrie.browser.js"),
};

export const createPdfLibraryPlugin = () => ({
  name: "pdf-library",
  enforce: "pre",
  resolveId: (source) => (Object.hasOwn(MODULE_REPLACEMENTS, source) ? MODULE_REPLACEMENTS[source] : null),
  load: (id) =>
    id === TRUE_TYPE_MODULE_ID
      ? `import { create, registerFormat } from ${quoteFontkitPath("core.js")};
         import { TTFFont } from ${quoteFontkitPath("formats/TTFFont.js")};
         registerFormat(TTFFont);
         export { create };`
      : null,
});
