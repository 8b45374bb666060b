import assert from "node:assert/strict";
import fs from "node:fs";
import {
  compare,
  git,
  lines,
  listing,
  node,
  output,
  ours,
  prettier,
  repository,
  scratch,
} from "../jobs.mjs";
import { makeMonorepo, write } from "../trees.mjs";

const BY_HAND =
  '{ git diff -z --name-only --diff-filter=d HEAD; git ls-files -z -o --exclude-standard; } | xargs -0 "$@"';

export default function () {
  // A tree of its own, because the other groups need theirs untracked.
  const top = `${scratch}/committed`;
  makeMonorepo(top, { packages: 500 });
  write(`${top}/.prettierrc`, "{}\n");
  const settings = ["user.name=b", "user.email=b@example.com", "gc.auto=0"];
  output(git(top, "add", "-A"));
  output(git(top, ...settings.flatMap((setting) => ["-c", setting]), "commit", "-qm", "start"));

  const query = ours(top, "explain", "packages/pkg-5/src/area-2/part-2/a.min.js");
  assert.match(output(query), /kept for git[^]*ignored for prettier/);
  compare("`explain PATH` with no `--tool`", "`node -e 0`", query, node(top, "-e", "0"), 31);

  const glob = ours(top, "ls", "--tool", "prettier", "**/*.ts");
  const sources = lines(listing(top)).filter((file) => file.endsWith(".ts"));
  assert.deepEqual(lines(glob), sources);
  compare("`ls` with the glob `**/*.ts`", "`ls`", glob, listing(top), 11);

  compareDiff(top, "a package's `.prettierignore`", "packages/pkg-5/.prettierignore", "area-2/");
  compareDiff(top, "the top's `.prettierignore`", ".prettierignore", "packages/pkg-8/");
  compareDiff(top, "the top's `.gitignore`", ".gitignore", "public-0.d.ts");
  compareSince(
    top,
    Array.from({ length: 20 }, (_, index) => sources[index * 2000]),
  );
}

function compareDiff(top, title, file, line) {
  const text = fs.readFileSync(`${top}/${file}`, "utf8");
  write(`${top}/${file}`, `${text}${line}\n`);
  const diff = ours(top, "diff");
  assert.match(output(diff), /now ignored/);
  compare(`\`diff\` after one line added to ${title}`, "`ls`", diff, listing(top), 11);
  write(`${top}/${file}`, text);
}

function compareSince(top, files) {
  for (const file of files) write(`${top}/${file}`, "export const changed = 1;\n");
  for (const flags of [[], ["--no-widen"]])
    assert.deepEqual(
      lines(ours(top, "--since", "HEAD", ...flags, "ls", "--tool", "prettier")),
      files,
    );

  const title = "`--since HEAD prettier --check .`, 20 changed files";
  const since = ours(top, "--since", "HEAD", "prettier", "--check", ".");
  const piped = {
    cwd: top,
    command: ["sh", "-c", BY_HAND, "sh", ...prettier(top, "--check").command],
  };
  const prettyQuick = node(
    top,
    `${repository}/bench/node_modules/pretty-quick/lib/cli.mjs`,
    "--check",
    "--branch",
    "HEAD",
  );
  assert.match(output(prettyQuick), /Found 20 changed files/);
  const byHand = "`git diff` and `git ls-files -o`, piped to Prettier";
  compare(title, byHand, since, piped, 11);
  const narrow = ours(top, "--since", "HEAD", "--no-widen", "prettier", "--check", ".");
  compare("The same with `--no-widen`", byHand, narrow, piped, 11);
  compare(title, "pretty-quick", since, prettyQuick, 11);
}
