import assert from "node:assert/strict";
import { compare, git, monorepo, node, ours, output, scratch } from "../jobs.mjs";
import { write } from "../trees.mjs";

export default function () {
  const top = monorepo({ packages: 500 });
  const input = `${scratch}/paths`;
  write(input, output(git(top, "ls-files", "-o")));
  const [mine, theirs] = [ours, git].map((tool) => ({
    ...tool(top, "check-ignore", "--stdin", "-v", "-n"),
    input,
  }));
  assert.equal(output(mine), output(theirs));
  compare("`check-ignore --stdin -v -n`, every path", "git's", mine, theirs, 11);
  const query = ours(
    top,
    "check-ignore",
    "--tool",
    "prettier",
    "packages/pkg-5/src/area-2/part-2/a.min.js",
  );
  compare(
    "one `check-ignore --tool prettier` query",
    "`node -e 0`",
    query,
    node(top, "-e", "0"),
    51,
  );
}
