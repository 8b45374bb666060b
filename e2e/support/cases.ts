import fs from "node:fs";
import path from "node:path";
import { REPO, sandbox, UGLY, UGLY_CS } from "./sandbox";

export const CASES = ["design", "reports"].flatMap((name) =>
  JSON.parse(fs.readFileSync(`${REPO}/fixtures/cases/${name}.json`, "utf8")),
);

export const SCRIPT_ENDINGS = [".js", ".mjs", ".cjs", ".jsx", ".ts", ".tsx"];

const UNFORMATTED = {
  ...Object.fromEntries(SCRIPT_ENDINGS.map((ending) => [ending, UGLY])),
  ".cs": UGLY_CS,
  ".css": "a{color:red}\n",
  ".json": '{"a":1}\n',
  ".md": "*  a\n",
};

const ENCODERS = {
  "utf-8-sig": (text) => Buffer.from(`\ufeff${text}`),
  "utf-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  cp1252: (text) => Buffer.from(text, "latin1"),
};

export function buildCase(spec, options = {}) {
  const box = sandbox({}, { ...options, repository: false });
  for (const repository of spec.repos ?? ["."]) box.git(["init", "-q", repository]);
  for (const setting of Object.entries(spec.gitconfig ?? {})) box.git(["config", ...setting]);
  for (const worktree of spec.worktrees ?? []) {
    box.git(["commit", "--allow-empty", "-m", "start"]);
    box.git(["worktree", "add", "--detach", worktree]);
  }
  for (const [name, content] of Object.entries(spec.files)) {
    box.write({
      [name]: typeof content === "string" ? content : ENCODERS[content.encoding](content.text),
    });
  }
  for (const [name, link] of Object.entries(spec.symlinks ?? {})) box.write({ [name]: { link } });
  for (const name of [...spec.kept, ...spec.skipped]) {
    if (!spec.files[name] && !spec.symlinks?.[name])
      box.write({ [name]: UNFORMATTED[path.extname(name)] ?? "" });
  }
  box.write({ [spec.cwd ?? "."]: null });
  return box;
}

/** The cases that a formatter can show: its own and git's, with only files that it handles. */
export function casesFor(
  tool,
  endings = Object.keys(UNFORMATTED).filter((ending) => ending !== ".cs"),
) {
  return CASES.filter(
    (spec) =>
      [tool, "git"].includes(spec.tool) &&
      [...spec.kept, ...spec.skipped].every((name) => endings.includes(path.extname(name))),
  );
}

export const rootFlag = (spec) => (spec.root ? ["--root", spec.root] : []);

export function expectRewritesKept(spec, box, format) {
  const sources = [...spec.kept, ...spec.skipped].filter((name) => !spec.symlinks?.[name]);
  expect(box.watch(sources, () => format(spec.args ?? ["."], { cwd: spec.cwd })).changed).toEqual(
    spec.kept,
  );
}
