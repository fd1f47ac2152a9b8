import { expect, test } from "vitest";
import { TRANSLATIONS_BY_CODE } from "../../src/i18n/message.js";
import { runCli } from "../support/cli.js";

const commands = Object.values(
  import.meta.glob("../../src/cli/commands/*.ts", { import: "command", eager: true }),
);
const CUBA = ["--region", "cuba"];
// Use the C locale, because a Spanish system locale would determine the decimal separator.
const runInCLocale = (args) => runCli(args, { env: { ...process.env, LC_ALL: "C" } });

test("--language localizes text, warnings and numbers, but not JSON", () => {
  const args = ["plan", ...CUBA, "--slot", "10W"];
  const { stdout, stderr } = runInCLocale([...args, "--language", "pt"]);
  expect(stdout).toMatch(/^\d+ feixes de 0,32° a partir de 10°O/);
  expect(stderr).toMatch(/aviso: .* de Cuba fica abaixo de 10° de elevação/);
  expect(runInCLocale([...args, "--language=es", "--json"]).stdout).toBe(
    runInCLocale([...args, "--json"]).stdout,
  );
});

test.each([
  [["plan", "--beamwidth", "0"], "antenna.beamwidthDeg es 0, pero debe ser un número de 0,02 a 20."],
  [["optimize", ...CUBA, "--set", 'layout.beams=[{"lat":22,"lon":-80}]'], "Quite --beams."],
  [["plan", "--regoin", "cuba"], "opción desconocida: '--regoin' (¿Quiso decir --region?)"],
])("rejects %j with a Spanish message", (args, text) => {
  expect(runInCLocale([...args, "--language", "es"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(text),
  });
});

test("--language localizes help, before or after the command name", () => {
  const { stdout } = runInCLocale(["plan", "--help", "--language", "es"]);
  expect(stdout).toMatch(
    /^Uso: [\s\S]*\nEscenario:[\s\S]*se puede\s+repetir\s+\(\.geojson[\s\S]*\nEjemplos:/,
  );
  expect(runInCLocale(["--language", "es", "plan", "--help"]).stdout).toBe(stdout);
});

test("every command and flag has help in three languages with identical numbers", () => {
  const extractNumbers = (text) => String(text.match(/\d+(\.\d+)?/g)?.sort());
  const catalog = [...TRANSLATIONS_BY_CODE]
    .filter(([code]) => code.startsWith("help."))
    .map(([, texts]) => texts);
  const isInCatalog = (text) =>
    catalog.some(
      ([english]) => english === text || (english.includes("{") && text.startsWith(english.split("{")[0])),
    );
  const descriptions = commands.flatMap((command) => [
    command.description(),
    ...command.options.map(({ description }) => description),
  ]);
  expect(descriptions.filter((text) => !isInCatalog(text))).toEqual([]);
  expect(catalog.filter((texts) => new Set(texts.map(extractNumbers)).size > 1)).toEqual([]);
});
