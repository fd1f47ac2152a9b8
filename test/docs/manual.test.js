import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { buildReferencePage, parseCommandHelp } from "../../scripts/reference.js";
import { ROOT } from "../../scripts/setup.js";
import { createTempDirectory, runCli } from "../support/cli.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const COMMANDS = parseCommandHelp();
const readPage = (page) => readFileSync(join(ROOT, page), "utf8");
const extractCodeBlocks = (page) =>
  [...readPage(page).matchAll(/^```(\w+)(?: (\S+))?\n([\s\S]*?)^```/gm)].map(([, language, file, text]) => ({
    language,
    file,
    text,
  }));

/**
 * Returns the arguments of each Spotbeam command in the shell `text`, except `serve`, which does not exit and is
 * tested separately.
 */
function extractCommands(text) {
  return [...text.replaceAll("\\\n", " ").matchAll(/^(?:spotbeam|npm start --) (.*?)(?: +#.*)?$/gm)]
    .map(([, line]) =>
      [...line.matchAll(/(?:"[^"]*"|'[^']*'|\S)+/g)].map(([token]) =>
        token.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"),
      ),
    )
    .filter(([name]) => name !== "serve");
}

const isRunnable = ({ language, text }) =>
  language === "js" || (language === "sh" && extractCommands(text).length > 0);

// A code block tagged with a file name, such as ```yaml study.yaml, is written to disk for the commands that follow
// it.
test.each(PAGES.filter((page) => extractCodeBlocks(page).some(isRunnable)))(
  "commands and scripts in %s exit 0",
  (page) => {
    const cwd = createTempDirectory();
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(ROOT, join(cwd, "node_modules/spotbeam"), "junction");
    symlinkSync(join(ROOT, "examples"), join(cwd, "examples"), "junction");
    for (const { language, file, text } of extractCodeBlocks(page)) {
      if (file) writeFileSync(join(cwd, file), text);
      const runs =
        language === "sh" ? extractCommands(text).map((args) => [args.join(" "), runCli(args, { cwd })]) : [];
      if (language === "js")
        runs.push([
          text,
          spawnSync(process.execPath, ["--input-type=module", "-e", text], { cwd, encoding: "utf8" }),
        ]);
      for (const [source, { status, stderr }] of runs) expect(status, `${source}\n${stderr}`).toBe(0);
    }
  },
);

test("every documented flag exists", () => {
  const flags = new Map(COMMANDS.map(({ name, flags }) => [name, flags.map(([flag]) => flag.split(" ")[0])]));
  const documentedCommands = PAGES.flatMap(extractCodeBlocks).flatMap(({ text }) => extractCommands(text));
  expect(documentedCommands.length).toBeGreaterThan(20);
  const unknown = documentedCommands.flatMap(([name, ...args]) =>
    args.filter((arg) => /^--[a-z]/.test(arg) && arg !== "--help" && !flags.get(name)?.includes(arg)),
  );
  expect(unknown).toEqual([]);
});

test("every internal link resolves to a file and a heading", () => {
  const extractAnchors = (page) =>
    [...readPage(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    [...readPage(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !extractAnchors(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("every source path that a page names exists", () => {
  const missing = [...PAGES, "data/README.md"].flatMap((page) =>
    [...readPage(page).matchAll(/`((?:src|web|test|scripts|bench|examples)\/[a-z\d_./-]+)`/g)]
      .filter(([, path]) => !existsSync(join(ROOT, path)))
      .map(([, path]) => `${page}: ${path}`),
  );
  expect(missing).toEqual([]);
});

test("docs/reference.md matches the output of npm run docs", () => {
  expect(readPage("docs/reference.md")).toBe(buildReferencePage(COMMANDS));
});

test("docs/library.md mentions every export", () => {
  const names = [...readPage("test/promises/names.txt").matchAll(/^export \w+ (\w+)/gm)].map(
    ([, name]) => name,
  );
  const page = readPage("docs/library.md");
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(page))).toEqual([]);
});
