import fs from "node:fs";
import path from "node:path";
import { UGLY, UGLY_CS } from "./repository";

export const CASES = ["design", "reports"].flatMap((name) =>
  JSON.parse(fs.readFileSync(`${__dirname}/../fixtures/cases/${name}.json`, "utf8")),
);

export const SCRIPT_ENDINGS = [".js", ".mjs", ".cjs", ".jsx", ".ts", ".tsx"];

export const UNFORMATTED = {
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

/** Builds a case's tree in a scratch folder that is no repository yet. */
export function writeCase(spec, box) {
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

/** A case's files as seen from its working directory, and whether each must be ignored. */
export function questionsOf(spec, box) {
  const cwd = path.resolve(box.top, spec.cwd ?? ".");
  const paths = [...spec.kept, ...spec.skipped].map((name) =>
    path.relative(cwd, `${box.top}/${name}`),
  );
  return { cwd, paths, expected: paths.map((_, index) => index >= spec.kept.length) };
}
