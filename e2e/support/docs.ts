import fs from "node:fs";
import { REPO, sandbox } from "./sandbox";

export const PAGES = [
  "README.md",
  "CHANGELOG.md",
  ".github/CONTRIBUTING.md",
  ...fs.readdirSync(`${REPO}/docs`).map((name) => `docs/${name}`),
];

export const readPage = (page) => fs.readFileSync(`${REPO}/${page}`, "utf8");

export function blocksOf(page) {
  const fences = readPage(page).matchAll(/^```(\w+)(?: title="(.*)")?\n([^]*?)^```$/gm);
  return [...fences].map(([, language, title, text]) => ({ language, title, text }));
}

/** The text of each `sh` block of a page. */
export const scriptsOf = (page) =>
  blocksOf(page)
    .filter(({ language }) => language === "sh")
    .map(({ text }) => text);

/** A copy of tooling/fixtures/example, with each file that these pages show under a title. */
export function exampleWith(...pages) {
  const box = sandbox();
  fs.cpSync(`${REPO}/tooling/fixtures/example`, box.top, { recursive: true });
  box.write({ "../node_modules/.bin/prettier": { link: "../prettier/bin/prettier.cjs" } });
  box.env.npm_config_update_notifier = "false";
  for (const { title, text } of pages.flatMap(blocksOf)) if (title) box.write({ [title]: text });
  return box;
}
