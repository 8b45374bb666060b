import assert from "node:assert/strict";
import { rgPath } from "@vscode/ripgrep";
import { compare, git, lines, listing, monorepo, ours } from "../jobs.mjs";

export default function () {
  const top = monorepo({ packages: 500 });
  const byGit = git(top, "ls-files", "-o", "--exclude-standard");
  const ripgrep = { cwd: top, command: [rgPath, "--files", "--hidden", "--glob", "!.git"] };
  const kept = lines(byGit);
  const keptByTool = new Set(
    lines(git(top, "ls-files", "-o", "--exclude-per-directory=.prettierignore")),
  );
  assert.deepEqual(lines(ours(top, "ls")), kept);
  assert.deepEqual(lines(ripgrep), kept);
  assert.deepEqual(
    lines(listing(top)),
    kept.filter((file) => keptByTool.has(file)),
  );
  compare("`ls --tool prettier`", "`git ls-files -o --exclude-standard`", listing(top), byGit, 11);
  compare("`ls --tool prettier`", "`rg --files --hidden`", listing(top), ripgrep, 11);
}
