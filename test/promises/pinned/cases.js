// Regression cases. Each library case takes the package's exports and returns a JSON-serialisable value.

const LIMA = { name: "Lima", lat: -12.05, lon: -77.04 };
const CUSCO = { name: "Cusco", lat: -13.53, lon: -71.97, altitudeM: 3400 };
const IQUITOS = { name: "Iquitos", lat: -3.75, lon: -73.25 };
const PIURA = { name: "Piura", lat: -5.19, lon: -80.63 };
const PUNO = { name: "Puno", lat: -15.84, lon: -70.02 };
const HUANUCO = { name: "Huánuco", lat: -9.93, lon: -76.24 };
const MADRID = { name: "Madrid", lat: 40.42, lon: -3.7 };
const POPULATED_SITES = [LIMA, CUSCO, IQUITOS, PIURA, PUNO].map((site, i) => ({
  ...site,
  population: 9e6 / 3 ** i,
}));

const createPeruScenario = ({ antenna, satellite, ...rest } = {}) => ({
  regions: ["peru"],
  satellite: { longitudeDeg: -85, ...satellite },
  antenna: { beamwidthDeg: 0.5, ...antenna },
  ...rest,
});

const PLAN_SCENARIOS = {
  defaults: { regions: ["peru"] },
  "two regions": { regions: ["peru", "bolivia"], antenna: { diameterM: 1.6 }, reuse: 3 },
  "turned lattice": createPeruScenario({ layout: { rotationDeg: 17, offset: [0.3, -0.2], spacing: 1 } }),
  "ground grid": createPeruScenario({ layout: { grid: "ground" } }),
  "H3 grid": createPeruScenario({ layout: { grid: "h3" } }),
  "low elevation": createPeruScenario({
    satellite: { longitudeDeg: -5, minElevationDeg: 8 },
    antenna: { beamwidthDeg: 0.3 },
  }),
  "uniform aperture": createPeruScenario({ antenna: { rolloff: 0 }, reuse: "4F2P" }),
  gaussian: createPeruScenario({ antenna: { pattern: "gaussian" }, reuse: "3F2P" }),
  "S.672": createPeruScenario({ antenna: { pattern: "s672", sideLobeDb: -20 }, reuse: 7 }),
  reflector: createPeruScenario({ antenna: { pattern: "reflector" }, reuse: "2F2P" }),
  "own pattern": {
    regions: ["peru"],
    antenna: {
      pattern: {
        name: "cut",
        anglesDeg: [0, 0.12, 0.25, 0.5, 0.7, 1, 3],
        gainsDb: [0, -0.7, -3, -13, -30, -26, -45],
      },
    },
  },
  "one colour": createPeruScenario({ reuse: 1, interference: { interferers: 18 } }),
  "one interferer": createPeruScenario({ interference: { interferers: 1, adjacentDb: 30, targetDb: 20 } }),
  "all interferers": createPeruScenario({ reuse: "2F2P", interference: { interferers: "all" } }),
  "per-beam path loss": createPeruScenario({
    satellite: { longitudeDeg: -120 },
    interference: { pathLoss: "per-beam" },
  }),
  "pointing error": createPeruScenario({ satellite: { pointingErrorDeg: 0.08 }, reuse: "2F2P" }),
  "own beams": createPeruScenario({
    layout: { beams: [LIMA, CUSCO, IQUITOS, PIURA, PUNO, HUANUCO] },
    reuse: 3,
  }),
  "own beams and colours": createPeruScenario({
    layout: { beams: [LIMA, CUSCO, IQUITOS, HUANUCO].map((site, i) => ({ ...site, color: 1 + (i % 2) })) },
    reuse: "2F2P",
  }),
  edits: createPeruScenario({
    layout: {
      edits: [
        { lat: IQUITOS.lat, lon: IQUITOS.lon, off: true },
        { lat: CUSCO.lat, lon: CUSCO.lon, color: 2 },
      ],
    },
  }),
  "edits with a move": createPeruScenario({
    layout: {
      edits: [
        { lat: IQUITOS.lat, lon: IQUITOS.lon, off: true },
        { lat: LIMA.lat, lon: LIMA.lon, moveTo: { lat: -12.3, lon: -76.6 } },
      ],
    },
  }),
  "coverage of the area": createPeruScenario({ layout: { coverage: 0.9, within: [-80, -16, -70, -3] } }),
  "coverage of own demand": createPeruScenario({
    layout: { coverage: 0.95, coverageOf: "people" },
    demand: { sites: POPULATED_SITES, takeUpPercent: 0.5 },
  }),
  rain: createPeruScenario({ rain: { rateMmH: 60, availabilityPercent: 99.5 }, reuse: "2F2P" }),
  "own link": createPeruScenario({
    antenna: { frequencyGhz: 12 },
    link: { totalPowerW: 1500, bandwidthMhz: 500, marginDb: 2 },
    terminal: { diameterM: 0.9 },
    demand: { sites: POPULATED_SITES },
  }),
};

/** Returns `count` evenly spaced elements of `list`, including the first and last. */
const sampleEvenly = (list, count) =>
  Array.from({ length: count }, (_, i) => list[Math.round((i * (list.length - 1)) / (count - 1))]);

const sampleBeam = ({ outline, ...beam }) => ({ ...beam, firstVertex: outline[0] });

const samplePlan = ({ summary, beams, switchedOff, percentiles }) => ({
  summary,
  colors: beams.map(({ color }) => color).join(" "),
  beams: sampleEvenly(beams, 3).map(sampleBeam),
  switchedOff: switchedOff.map(({ edit }) => edit),
  percentiles: { ciDb: sampleEvenly(percentiles.ciDb, 5), ciTotalDb: sampleEvenly(percentiles.ciTotalDb, 5) },
});

function sampleField({ values, ...field }) {
  const served = Array.from(values).filter(Number.isFinite);
  const toFourDecimals = (value) => Number(value.toFixed(4));
  const mean = served.reduce((sum, value) => sum + value / served.length, 0);
  return { ...field, mean: toFourDecimals(mean), values: sampleEvenly(served, 5).map(toFourDecimals) };
}

const ALL_FIELDS = ["ci", "ci-total", "gain", "eirp", "pfd", "elevation", "rate"];
const CASES_WITH_ALL_FIELDS = ["defaults", "per-beam path loss"];

const createPlanCase = (name, scenario) => async (spotbeam) => {
  const plan = await spotbeam.plan(scenario);
  const includesAllFields = CASES_WITH_ALL_FIELDS.includes(name);
  const fields = {};
  for (const field of includesAllFields ? ALL_FIELDS : ["ci-total"])
    fields[field] = sampleField(await spotbeam.field(plan, { field, width: 40 }));
  const probes = await spotbeam.probe(
    plan,
    includesAllFields ? [LIMA, CUSCO, IQUITOS, MADRID] : [LIMA, CUSCO],
  );
  return { ...samplePlan(plan), probes, fields };
};

export const LIBRARY_CASES = {
  ...Object.fromEntries(
    Object.entries(PLAN_SCENARIOS).map(([name, scenario]) => [name, createPlanCase(name, scenario)]),
  ),
  GeoJSON: async ({ plan, toGeoJSON }) =>
    sampleEvenly(toGeoJSON(await plan(PLAN_SCENARIOS.rain)).features, 3).map(({ properties }) => properties),
  "own gateways": ({ gateways }) =>
    gateways(
      createPeruScenario({
        satellite: { pointingErrorDeg: 0.05 },
        gateways: { sites: [LIMA, CUSCO, HUANUCO] },
      }),
    ),
  "gateways with per-beam path loss": ({ gateways }) =>
    gateways(
      createPeruScenario({
        interference: { pathLoss: "per-beam" },
        gateways: { count: 4, minDistanceKm: 400 },
      }),
    ),
  fleet: async ({ fleet }) => {
    const { summary, plans } = await fleet(createPeruScenario({ reuse: 3 }), { slots: [-86, -84] });
    return { summary, beams: plans.map(({ beams }) => sampleEvenly(beams, 3).map(sampleBeam)) };
  },
};

const SMALL_PLAN_FLAGS = "--region peru --slot 85W --beamwidth 0.6";

/** Each command is run with --json. */
export const COMMAND_CASES = [
  "plan --region mexico --slot 100W",
  "plan --preset cornejo-ka --region chile",
  `compare ${SMALL_PLAN_FLAGS}`,
  `probe ${SMALL_PLAN_FLAGS} --rain-rate 40 --at=-12.05,-77.04 --at=40,-3`,
  `map ${SMALL_PLAN_FLAGS} --field ci --width 200`,
  "antenna --beamwidth 0.5",
  "gateways --region peru --count 4",
  `sweep ${SMALL_PLAN_FLAGS} --vary reuse=3,4 --min-ci 10 --workers 1`,
  `optimize ${SMALL_PLAN_FLAGS} --workers 1`,
  "fleet --region peru --beamwidth 0.6 --max-beams 14 --workers 1",
  "reproduce",
  "regions",
];
