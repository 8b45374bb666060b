import fs from "node:fs";
import { ancestors } from "@monoignore/core";

// The calls that prettier-vscode 11.0 and 12.4 and JetBrains' Prettier plugin make to format a file,
// in their order and with their arguments. Each prints what the editor would put in its buffer.
const HOST = `
const fs = require("node:fs");
const { createRequire } = require("node:module");
const { basename } = require("node:path");
const { pathToFileURL } = require("node:url");
const { editor, folder, requests, range, force } = JSON.parse(process.argv[1]);

async function load() {
  const [major] = require(folder + "/package.json").version.split(".");
  if (major < 3) throw new Error("not the API of Prettier 3");
  if (editor !== "VS Code 12") return require(folder);
  const entry = createRequire(folder + "/noop.js").resolve(basename(folder));
  const imported = await import(pathToFileURL(entry));
  return imported.default?.version ? imported.default : imported;
}

async function inVsCode(prettier, text, { file, ignorePath }) {
  const isEleven = editor === "VS Code 11";
  // Version 11 keeps Prettier in a worker thread.
  const pass = isEleven ? structuredClone : (value) => value;
  const configFile = (await prettier.resolveConfigFile(file)) ?? undefined;
  const config = pass(await prettier.resolveConfig(file, { config: configFile, editorconfig: true }));
  const plugins = config?.plugins?.map((name) => (isEleven ? require.resolve(name) : pathToFileURL(name).href));
  await prettier.getSupportInfo({ plugins });
  const info = await prettier.getFileInfo(file, { ignorePath, plugins, resolveConfig: isEleven, withNodeModules: false });
  if (info.ignored && !force) return text;
  const options = { filepath: file, parser: info.inferredParser ?? "babel", ...range, ...config, plugins };
  return prettier.format(text, force ? { ...options, requirePragma: false } : options);
}

async function inJetBrains(prettier, text, { file, ignorePath }) {
  prettier.prettierPath = folder;
  const resolved = await prettier.resolveConfig(file, { useCache: true, editorconfig: true });
  const config = { ...resolved, filepath: file, rangeStart: range?.rangeStart, rangeEnd: range?.rangeEnd };
  const info = await prettier.getFileInfo(file, { ignorePath, withNodeModules: true, plugins: config.plugins, resolveConfig: true });
  if (info.ignored || !info.inferredParser) return text;
  return (await prettier.formatWithCursor(text, { ...config, cursorOffset: 1 })).formatted;
}

load().then(async (prettier) => {
  const format = editor === "JetBrains" ? inJetBrains : inVsCode;
  const save = async (request) =>
    fs.writeFileSync(request.file, await format(prettier, fs.readFileSync(request.file, "utf8"), request));
  await Promise.all(requests.map(save));
});`;

export const EDITORS = ["VS Code 11", "VS Code 12", "JetBrains"];

function ignorePathOf(editor, workspace, file) {
  const own = `${workspace}/.prettierignore`;
  const nearest = (last) =>
    ancestors(file, last)
      .map((folder) => `${folder}/.prettierignore`)
      .find((path) => fs.existsSync(path));
  if (editor === "JetBrains") return nearest(workspace);
  return editor === "VS Code 11" || fs.existsSync(own) ? own : nearest(undefined);
}

/** Saves files in an editor whose process runs in `/`, and tells which of them changed. */
export function saveIn(editor, box, files, settings = {}) {
  const {
    prettierPath = `${box.scratch}/node_modules/prettier`,
    range,
    force,
    cwd = "/",
  } = settings;
  const workspace = settings.workspace ?? box.top;
  const requests = files
    .map((name) => `${settings.top ?? box.top}/${name}`)
    .map((file) => ({
      file,
      ignorePath: settings.ignorePath ?? ignorePathOf(editor, workspace, file),
    }));
  const job = JSON.stringify({ editor, folder: prettierPath, requests, range, force });
  return box.watch(files, () => box.node(["-e", HOST, job], { cwd }));
}
