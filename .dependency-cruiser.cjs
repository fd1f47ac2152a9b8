/** The directories of each tree, lowest first. Each may import only those before it (docs/architecture.md). */
const DIRECTORY_ORDER = {
  src: `(base|i18n) geo antenna propagation link regulation grid demand scenario system interference metrics layout
    gateways service coordination allocation plan study design lease validation report formats maplibre node cli`,
  web: "engine i18n state ui map files settings report studies shell views",
};

const orderRules = Object.entries(DIRECTORY_ORDER).flatMap(([tree, order]) =>
  order.split(/\s+/).map((directory, index, directories) => ({
    name: `${tree}-${directory}-imports-downward`,
    severity: "error",
    from: { path: `^${tree}/${directory}/` },
    to: { path: `^${tree}/`, pathNot: `^${tree}/(${directories.slice(0, index + 1).join("|")})/` },
  })),
);

const NODE_ONLY = "^src/(cli/|node/|node\\.ts)";
const WORKER_ONLY = "^web/.*/(tasks|plan-cache|result-codec)\\.ts";

module.exports = {
  forbidden: [
    ...orderRules,
    {
      name: "engine-does-not-import-the-page",
      severity: "error",
      from: { path: "^src/" },
      to: { path: "^web/" },
    },
    {
      name: "page-imports-the-engine-through-its-entry-points",
      comment: "A dynamic import is exempt, because it names the module that loads on demand.",
      severity: "error",
      from: { path: "^web/", pathNot: "^web/engine/api/" },
      to: {
        path: "^src/",
        pathNot: "^src/(maplibre/index|i18n/all-catalogs)\\.ts",
        dependencyTypesNot: ["dynamic-import"],
      },
    },
    {
      name: "only-workers-compute",
      severity: "error",
      from: { pathNot: WORKER_ONLY },
      to: { path: `${WORKER_ONLY}|^web/engine/api/compute\\.ts`, dependencyTypesNot: ["type-only"] },
    },
    {
      name: "runs-in-a-browser",
      severity: "error",
      from: { pathNot: [NODE_ONLY, "^web/[^/]+\\.js$"] },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "only-the-command-uses-the-node-entry",
      severity: "error",
      from: { pathNot: NODE_ONLY },
      to: { path: NODE_ONLY },
    },
    {
      name: "no-cycles",
      severity: "error",
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
